"""Linear programs over differences, solved as the flow that is their dual.

dual_flow maximises c.x over free x. The constraint (u, v, w) is x[u] - x[v] <= w, where None is
the constant 0. (u, v, w, p) may be broken at the price p a unit. Integer data gives integer x.

>>> dual_flow([2, -1], [(0, 1, 3), (0, None, 5)])
LPResult(status='optimal', value=8, x=[5, 2], y=[1, 1], ray=None)

lp_as_flow takes and returns what simplex does, if A is a network in disguise: each row holds
at most two entries of 1 or -1, or each row is one run of 1s or of -1s, or the columns are so.

>>> lp_as_flow([[1, 1, 0], [0, 1, 1]], [4, 3], [1, 3, 1])
LPResult(status='optimal', value=10, x=[1, 3, 0], y=[1, 2], ray=None)

Numbers: ints and rationals stay exact. Floats are read as they print, and rounded only at the end.

Certificate: y sends a flow from u to v, of at most p, over each constraint.
    optimal      outflow - inflow = c at each variable and y.w = value, so no x does better.
    infeasible   y marks a cycle of constraints with no price that add up to 0 <= y.w < 0.
    unbounded    x is feasible, and stays so along ray, while the objective grows.

Cost: one minimum-cost flow, with a node for each variable and an edge for each constraint.
In two seconds: 4,000 variables and 40,000 random constraints.
"""

import collections
import math
import operator
from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple, Optional


def dual_flow(c: Sequence[Any], constraints: Iterable[Sequence[Any]]) -> "LPResult":
    n = len(c)
    rows = [(*row, None) if len(row) == 3 else row for row in constraints]
    us, vs, ws, given = _columns(rows, "constraints", 4)
    us, vs = (_nodes(ends, n, "constraints", k, ground=n) for k, ends in enumerate((us, vs)))
    [c, ps], y_scale = _exact_numbers({"c": c, "p": [0 if p is None else p for p in given]})
    [ws], x_scale = _exact_numbers({"w": ws})
    if min(ps, default=0) < 0:
        raise ValueError(f"constraints[{ps.index(min(ps))}] has a negative price")
    upper = [None if g is None else p for g, p in zip(given, ps)]
    edges = list(zip(us, vs, [0] * len(rows), upper, ws))

    dual: Any = min_cost_flow([*c, -sum(c)], edges)
    cut = None if dual.cut is None else set(dual.cut)
    if cut is not None:  # With no dual solution, any x will do to show that there is one.
        dual = min_cost_flow([0] * (n + 1), edges)
    if dual.cycle:
        cycle = set(dual.cycle)
        return LPResult("infeasible", y=[int(i in cycle) for i in range(len(rows))])
    # A reduced cost is the slack of its constraint, so minus the potentials are optimal.
    x = _unscaled([dual.potential[n] - p for p in dual.potential[:n]], x_scale)
    if cut is not None:
        return LPResult("unbounded", x=x, ray=[(v in cut) - (n in cut) for v in range(n)])
    [value] = _unscaled([dual.value], x_scale, y_scale)
    return LPResult("optimal", value, x, _unscaled(dual.flow, y_scale))


def lp_as_flow(
    A: Sequence[Sequence[Any]],
    b: Sequence[Any],
    c: Sequence[Any],
    ratio: Optional[Callable[[int, int], Any]] = None,
) -> "LPResult":
    """Maximise c.x subject to Ax <= b, x >= 0. ValueError says why A is no network."""
    if len(b) != len(A):
        raise ValueError(f"b has {len(b)} entries, not {len(A)}")
    ([b], x_scale), ([c], y_scale) = _exact_numbers({"b": b}), _exact_numbers({"c": c})
    rows = [_unit_entries(row, i, len(c)) for i, row in enumerate(A)]
    try:
        status, value, x, y, ray = _solve_differences(as_differences(rows, len(c), "row"), b, c)
    except ValueError as by_rows:
        columns: list[list[tuple[int, int]]] = [[] for _ in c]
        for i, row in enumerate(rows):
            for j, sign in row:
                columns[j].append((i, -sign))
        try:
            network = as_differences(columns, len(b), "column")
        except ValueError as by_columns:
            raise ValueError(f"A is no network: {by_rows}, and {by_columns}") from None
        status, value, x, y, ray = _solve_through_dual(network, b, c)

    def given_back(numbers: Optional[list[Any]], *scales: Optional[int]) -> Any:
        if numbers is None or ratio is None:
            return numbers and _unscaled(numbers, *scales)
        scale = math.prod(filter(None, scales))
        return [_quotients([v.numerator], v.denominator * scale, ratio)[0] for v in numbers]

    value = None if value is None else given_back([value], x_scale, y_scale)[0]
    return LPResult(status, value, given_back(x, x_scale), given_back(y, y_scale), given_back(ray))


class DifferenceForm(NamedTuple):
    """Each variable and each row of a program as a difference z[u] - z[v], given as (u, v)."""

    variables: list[tuple[int, int]]
    rows: list[tuple[int, int]]


def _unit_entries(row: Sequence[Any], i: int, n: int) -> list[tuple[int, int]]:
    if len(row) != n:
        raise ValueError(f"A[{i}] has {len(row)} entries, not {n}")
    entries = [(j, a) for j, a in enumerate(row) if a != 0]
    for j, a in entries:
        if a not in (1, -1):
            raise ValueError(f"A is no network: A[{i}][{j}] is {a}, not 0, 1 or -1")
    return [(j, int(a)) for j, a in entries]


def as_differences(rows: list[list[tuple[int, int]]], n: int, name: str) -> DifferenceForm:
    """Each row is given as its (column, 1 or -1), in order. ValueError says why there is none."""
    broken = [i for i, row in enumerate(rows) if row and not _is_run(row)]
    if not broken:  # z holds the prefix sums of x.
        runs = [(row[0][0], row[-1][0] + 1, row[0][1]) if row else (0, 0, 1) for row in rows]
        ends = [(stop, start) if a > 0 else (start, stop) for start, stop, a in runs]
        return DifferenceForm([(j + 1, j) for j in range(n)], ends)
    # Otherwise z[j] - z[n] is x[j] or -x[j], so that the two entries of each row differ in sign.
    reason = f"{name} {broken[0]} is not one run"
    linked: list[list[tuple[int, int]]] = [[] for _ in range(n)]
    for i, row in enumerate(rows):
        if len(row) > 2:
            raise ValueError(f"{reason} while {name} {i} has more than two entries")
        for (j, a), (k, b) in zip(row, row[::-1]) if len(row) == 2 else ():
            linked[j].append((k, -a * b))
    sign = [0] * n
    for start in range(n):
        sign[start], group = sign[start] or 1, [] if sign[start] else [start]
        for j in group:
            for k, relation in linked[j]:
                if not sign[k]:
                    sign[k] = sign[j] * relation
                    group.append(k)
                elif sign[k] != sign[j] * relation:
                    raise ValueError(f"{reason} while sums of two in the {name}s form an odd cycle")
    signed = [{a * sign[j]: j for j, a in row} for row in rows]
    variables = [(j, n) if sign[j] > 0 else (n, j) for j in range(n)]
    return DifferenceForm(variables, [(row.get(1, n), row.get(-1, n)) for row in signed])


def _is_run(row: list[tuple[int, int]]) -> bool:
    return row[-1][0] - row[0][0] + 1 == abs(sum(a for _, a in row))


def _solve_differences(network: DifferenceForm, b: list[Any], c: list[Any]) -> "LPResult":
    gain = [0] * (len(c) + 1)
    for (u, v), cost in zip(network.variables, c):
        gain[u] += cost
        gain[v] -= cost
    bounds = [(u, v, bound) for (u, v), bound in zip(network.rows, b)]
    status, value, z, y, ray = dual_flow(gain, bounds + [(v, u, 0) for u, v in network.variables])
    x, ray = (t and [t[u] - t[v] for u, v in network.variables] for t in (z, ray))
    return LPResult(status, value, x, y and y[: len(b)], ray)


def _solve_through_dual(network: DifferenceForm, b: list[Any], c: list[Any]) -> "LPResult":
    """The network is that of the dual: maximise -b.y subject to -yA <= -c, y >= 0."""
    dual = _solve_differences(network, [-v for v in c], [-v for v in b])
    if dual.status == "optimal":
        return LPResult("optimal", -dual.value, dual.y, dual.x)
    ray = dual.y
    if dual.status == "infeasible":
        dual = _solve_differences(network, [0] * len(c), [-v for v in b])
    if dual.status == "unbounded":
        return LPResult("infeasible", y=dual.ray)
    return LPResult("unbounded", x=dual.y, ray=ray)


# --- Embedded from simplex.py: LPResult, _quotients ---
class LPResult(NamedTuple):
    status: str
    value: Any = None
    x: Optional[list[Any]] = None
    y: Optional[list[Any]] = None
    ray: Optional[list[Any]] = None


def _quotients(numerators: list[int], q: int, ratio: Callable[[int, int], Any]) -> list[Any]:
    divisors = [math.gcd(p, q) for p in numerators]
    return [ratio(int(p // g), int(q // g)) for p, g in zip(numerators, divisors)]


# --- End of what tools/embed wrote. Edit the original instead. ---


# --- Embedded from min_cost_flow.py: min_cost_flow ---
class FlowResult(NamedTuple):
    status: str
    value: Any = None
    flow: Optional[list[Any]] = None
    potential: Optional[list[Any]] = None
    cut: Optional[list[int]] = None
    cycle: Optional[list[int]] = None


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
