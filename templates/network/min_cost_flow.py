"""Minimum-cost flow, by the network simplex method. At each node, outflow - inflow = supply.

An edge is (u, v, lower, upper, cost), with upper=None for no bound. Any of these may be negative.

>>> best = min_cost_flow([3, 0, -3], [(0, 1, 0, 2, 1), (1, 2, 0, None, 1), (0, 2, 0, None, 5)])
>>> best.value, best.flow, best.potential
(9, [2, 2, 1], [0, 4, 5])
>>> most = min_cost_max_flow(3, [(0, 1, 2, 1), (1, 2, 9, 1), (0, 2, 1, 5)], 0, 2)
>>> most.amount, most.value
(3, 9)

Numbers: ints and rationals stay exact. Floats are read as they print, and rounded only at the end.

Certificate: the reduced cost of an edge is cost + potential[u] - potential[v].
    optimal      flow is at lower where the reduced cost is positive, and at upper where negative.
    infeasible   the edges into and out of the nodes in `cut` cannot carry their total supply.
    unbounded    flow is feasible, and cycle lists edges with no upper bound and a negative cost.

Cost: about 4n pivots of O(n) each, whatever the capacities. Exponentially many at worst.
In two seconds: 4,000 nodes and 40,000 random edges. On PyPy 7,000 and 70,000.
"""

import collections
import math
import operator
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple, Optional


class FlowResult(NamedTuple):
    status: str
    value: Any = None
    flow: Optional[list[Any]] = None
    potential: Optional[list[Any]] = None
    cut: Optional[list[int]] = None
    cycle: Optional[list[int]] = None


class MinCostMaxFlow(NamedTuple):
    amount: Any
    value: Any
    flow: list[Any]
    potential: list[Any]


def min_cost_flow(supply: Sequence[Any], edges: Iterable[Sequence[Any]]) -> FlowResult:
    us, vs, lower, given, cost = _columns(edges, "edges", 5)
    us, vs = _nodes(us, len(supply), "edges", 0), _nodes(vs, len(supply), "edges", 1)
    if math.inf in given:
        raise ValueError(f"upper[{given.index(math.inf)}] is inf. For no bound, write None")
    upper = [low if high is None else high for low, high in zip(lower, given)]
    amounts = {"supply": supply, "lower": lower, "upper": upper}
    [excess, lower, upper], f_scale = _exact_numbers(amounts)
    [cost], c_scale = _exact_numbers({"cost": cost})
    capacity = []
    for i, low in enumerate(lower):
        if upper[i] < low:
            raise ValueError(f"edges[{i}] has an upper bound below its lower bound")
        capacity.append(None if given[i] is None else upper[i] - low)
        excess[us[i]] -= low
        excess[vs[i]] += low
    # Start from potentials under which no edge without a bound has a negative cost. If there are
    # none, the cost is unbounded, and it only remains to see whether any flow exists.
    free = [i for i, high in enumerate(given) if high is None]
    _, x, cycle = difference_constraints(len(supply), [(us[i], vs[i], cost[i]) for i in free])
    reduced = [c - x[u] + x[v] for u, v, c in zip(us, vs, cost)] if x else [0] * len(cost)
    network = _FlowTree(excess, us, vs, capacity, reduced)
    network.optimize()
    # Nodes that still depend on the root for their demand have paid its price.
    cut = [v for v, p in enumerate(network.potential) if 2 * p < network.price]
    if sum(excess) or len(cut) < len(excess):
        return FlowResult("infeasible", cut=list(range(len(excess))) if sum(excess) else cut)
    flow = list(map(operator.add, lower, network.room[1::2]))
    if cycle:
        return FlowResult(
            "unbounded", flow=_unscaled(flow, f_scale), cycle=[free[i] for i in cycle]
        )
    potential = list(map(operator.sub, network.potential, x or []))
    [value] = _unscaled([sum(map(operator.mul, flow, cost))], f_scale, c_scale)
    return FlowResult("optimal", value, _unscaled(flow, f_scale), _unscaled(potential, c_scale))


def min_cost_max_flow(
    n: int, edges: Iterable[Sequence[Any]], source: int, sink: int
) -> MinCostMaxFlow:
    """The cheapest of the largest flows, over edges (u, v, capacity, cost)."""
    us, vs, upper, cost = _columns(edges, "edges", 4)
    [exact], f_scale = _exact_numbers({"capacity": [0 if v is None else v for v in upper]})
    upper = [None if v is None else amount for v, amount in zip(upper, exact)]
    [cost], c_scale = _exact_numbers({"cost": cost})
    source, sink = _terminals(source, sink, n)
    back = (sink, source, 0, None, -1 - sum(map(abs, cost)))  # It pays more than any path costs.
    best: Any = min_cost_flow([0] * n, [*zip(us, vs, [0] * len(us), upper, cost), back])
    if best.status == "unbounded":
        raise ValueError("edges with no bound join source and sink, or form a negative cycle")
    *flow, amount = _unscaled(best.flow, f_scale)
    [value] = _unscaled([sum(map(operator.mul, best.flow, cost))], f_scale, c_scale)
    return MinCostMaxFlow(amount, value, flow, _unscaled(best.potential, c_scale))


class _FlowTree:
    """A basis: a tree in which each node can send more flow to the root, so no basis recurs.

    Edge i gives the arcs 2i and 2i + 1, forward and back, and arc e can take room[e] more.
    The root n is artificial. At first it takes in all supply and meets all demand, at a price.
    """

    def __init__(
        self, supply: list[Any], us: list[int], vs: list[int], upper: list[Any], cost: list[Any]
    ) -> None:
        n, m = len(supply), len(us)
        # No basis puts `most` on an edge, and no path costs half of `price`.
        most = int(sum(map(abs, supply)) + 2 * sum(filter(None, upper))) + 1
        self.price = price = 2 * n * (int(max(map(abs, cost), default=0)) + 1)
        self.room: list[Any] = [0] * (2 * m)
        self.room[::2] = [most if high is None else high for high in upper]
        self.arcs = list(zip(us, vs, cost, range(0, 2 * m, 2)))  # Outside the tree, one with room.
        supply = supply[:]
        for u, v, c, e in self.arcs:
            if c < 0 and (high := upper[e >> 1]):  # It will more likely end up full.
                self.room[e], self.room[e + 1], self.arcs[e >> 1] = 0, high, (v, u, -c, e + 1)
                supply[u] -= high
                supply[v] += high
        for s in supply:
            self.room += (most - s, s) if s >= 0 else (-s, most + s)
        self.potential = [0 if s >= 0 else price for s in supply]
        self.parent, self.up = [n] * n, list(range(2 * m, 2 * (m + n), 2))
        self.size = [1] * n + [n + 1]
        self.children: list[list[int]] = [[] for _ in range(n)]

    def optimize(self) -> None:
        """Pivot on the best arcs of each block in turn, while they stay nearly as good."""
        arcs, p = self.arcs, self.potential
        blocks, turn, idle = len(arcs) // (2 * len(p) + 1) + 1, 0, 0
        while idle < blocks:
            block = arcs[turn % blocks :: blocks]
            best = sorted([(c + p[u] - p[v], e) for u, v, c, e in block if c + p[u] < p[v]])
            turn, idle = turn + 1, 0 if best else idle + 1
            for before, e in best[:40]:
                u, v, c, e = arcs[e >> 1]
                if 3 * (now := c + p[u] - p[v]) < 2 * before:
                    self.pivot(u, v, e, now)

    def pivot(self, u: int, v: int, e: int, reduced_cost: Any) -> None:
        """Send flow over the arc e from u to v, and back through the tree."""
        parent, up, size, children = self.parent, self.up, self.size, self.children
        a, b, left, right, room = u, v, [], [], self.room
        while a != b:
            if size[a] < size[b]:
                left.append(a)
                a = parent[a]
            else:
                right.append(b)
                b = parent[b]
        # Backward from the top of the cycle: of the arcs that fill up, the first must leave.
        cycle = [*[up[w] for w in reversed(right)], e, *[up[w] ^ 1 for w in left]]
        full = min(cycle, key=room.__getitem__)
        amount = room[full]
        for f in cycle if amount else ():
            room[f] -= amount
            room[f ^ 1] += amount
        if full >> 1 < len(self.arcs) and (arc := self.arcs[full >> 1])[3] == full:
            self.arcs[full >> 1] = arc[1], arc[0], -arc[2], full ^ 1
        if not (steps := cycle.index(full) - len(right)):
            return
        if steps < 0:
            u, v, left, right = v, u, right, left
            e, reduced_cost, steps = e ^ 1, -reduced_cost, -steps
        # The subtree below the full arc now hangs from v, by u.
        moved, below = size[left[steps - 1]], 0
        for w in left[steps:]:
            size[w] -= moved
        for w in right:
            size[w] += moved
        for w in left[:steps]:
            if parent[w] < len(parent):
                children[parent[w]].remove(w)
            children[v].append(w)
            parent[w], v, up[w], e, size[w], below = v, w, e, up[w] ^ 1, moved - below, size[w]
        subtree, potential = [u], self.potential
        for w in subtree:
            potential[w] -= reduced_cost
            subtree += children[w]


# --- Embedded from difference_constraints.py: difference_constraints ---
class Differences(NamedTuple):
    status: str
    x: Optional[list[Any]] = None
    cycle: Optional[list[int]] = None


def difference_constraints(n: int, constraints: Iterable[Sequence[Any]]) -> Differences:
    """Bellman-Ford with Tarjan's rule: when x[u] falls, all that was derived from it waits."""
    us, vs, ws = _columns(constraints, "constraints", 3)
    us, vs = (_nodes(ends, n, "constraints", k, ground=n) for k, ends in enumerate((us, vs)))
    [ws], scale = _exact_numbers({"w": ws})
    bounded_by: list[list[int]] = [[] for _ in range(n + 1)]
    for i, v in enumerate(vs):
        bounded_by[v].append(i)
    x: list[Any] = [0] * (n + 1)
    reason = [-1] * (n + 1)  # The constraint that last lowered a variable.
    derived: list[set[int]] = [set() for _ in x]
    queue, due = collections.deque(range(n + 1)), [True] * (n + 1)
    while queue:
        v = queue.popleft()
        if not due[v]:
            continue
        due[v] = False
        for i in bounded_by[v]:
            u = us[i]
            if x[v] + ws[i] >= x[u]:
                continue
            if reason[u] >= 0:
                derived[vs[reason[u]]].discard(u)
            x[u], reason[u], stale = x[v] + ws[i], i, [u]
            for t in stale:
                if t == v:
                    cycle = [i]
                    while vs[cycle[-1]] != u:
                        cycle.append(reason[vs[cycle[-1]]])
                    return Differences("infeasible", cycle=cycle)
                stale += derived[t]
                derived[t].clear()
                due[t] = False
            derived[v].add(u)
            due[u] = True
            queue.append(u)
    return Differences("optimal", _unscaled([level - x[n] for level in x[:n]], scale))


def _columns(rows: Iterable[Sequence[Any]], name: str, width: int) -> list[list[Any]]:
    rows = list(rows)
    for i, row in enumerate(rows):
        if len(row) != width:
            raise ValueError(f"{name}[{i}] has {len(row)} entries, not {width}")
    return [[row[k] for row in rows] for k in range(width)]


def _nodes(ends: list[Any], n: int, name: str, k: int, ground: Optional[int] = None) -> list[int]:
    """Column k of the rows called `name`, checked. `ground` is the node that None stands for."""
    nodes = ends[:]
    for i, v in enumerate(ends):
        if not (type(v) is int and 0 <= v < n):
            is_ground = v is None and ground is not None
            nodes[i] = ground if is_ground else _node(v, n, f"{name}[{i}][{k}]")
    return nodes


def _exact_numbers(groups: dict[str, Sequence[Any]]) -> tuple[list[list[Any]], Optional[int]]:
    """Numbers that add without rounding or overflow. If some are floats, ints times a scale."""
    try:
        return [list(map(operator.index, group)) for group in groups.values()], None
    except TypeError:
        lists = list(groups.values())
    if all(hasattr(v, "denominator") for group in lists for v in group):
        return [[int(v) if hasattr(v, "dtype") else v for v in group] for group in lists], None
    cleared = [_clear_denominators(group, name, len(group)) for name, group in groups.items()]
    scale = math.lcm(*(q for _, q in cleared))
    return [[p * (scale // q) for p in group] for group, q in cleared], scale


def _unscaled(numbers: list[Any], *scales: Optional[int]) -> list[Any]:
    scale = math.prod(filter(None, scales))
    return [v / scale for v in numbers] if any(scales) else numbers


def _node(v: Any, n: int, name: str) -> int:
    if v is None or not 0 <= v < n or v != int(v):
        raise ValueError(f"{name} is {v}, not in range({n})")
    return int(v)


def _clear_denominators(numbers: Sequence[Any], name: str, size: int) -> tuple[list[int], int]:
    """The numbers as ints over their least common denominator, and that denominator."""
    if len(numbers) != size:
        raise ValueError(f"{name} has {len(numbers)} entries, not {size}")
    try:
        return [operator.index(v) for v in numbers], 1  # On PyPy, twice as fast as map.
    except TypeError:
        from decimal import Decimal  # Slow to import on PyPy, and integers do without it.
    pairs = []
    for j, v in enumerate(numbers):
        try:
            if isinstance(v, float) or hasattr(v, "dtype"):  # Read it as it prints.
                v = int(v) if v in (0, 1) else Decimal(str(v))
            pairs.append(v.as_integer_ratio())
        except (ArithmeticError, AttributeError, ValueError):
            found = f"the text {v!r}" if isinstance(v, (str, bytes)) else str(numbers[j])
            shown = found if len(found) <= 40 else f"{found[:40]}..."
            raise ValueError(f"{name}[{j}] is {shown}, not a finite number") from None
    scale = math.lcm(*(q for _, q in pairs))
    return [int(p) * (scale // int(q)) for p, q in pairs], scale


# --- End of what tools/embed wrote. Edit the original instead. ---


# --- Embedded from max_flow.py: _terminals ---
def _terminals(source: Any, sink: Any, n: int) -> tuple[int, int]:
    if source == sink:
        raise ValueError(f"source and sink are both {source}")
    return _node(source, n, "source"), _node(sink, n, "sink")


# --- End of what tools/embed wrote. Edit the original instead. ---
