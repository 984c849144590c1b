"""Minimum-cost flow, by the network simplex method.

>>> edges = [(0, 1, 0, 2, 1), (1, 2, 0, None, 1), (0, 2, 0, None, 5)]
>>> best = min_cost_flow([3, 0, -3], edges)
>>> best.value, best.flow, best.potential
(9, [2, 2, 1], [0, 4, 5])
>>> most = min_cost_max_flow(3, [(0, 1, 2, 1), (1, 2, 9, 1), (0, 2, 1, 5)], 0, 2)
>>> most.amount, most.value
(3, 9)

At each node, outflow - inflow = supply. An edge is (u, v, lower, upper, cost), with
upper=None for no bound. Any of these numbers may be negative.

Numbers: ints and rationals stay exact. Floats are read as they print, and rounded only
at the end.

Certificate: the reduced cost of an edge is cost + potential[u] - potential[v].
    optimal      flow is at lower where the reduced cost is positive, and at upper where
                 it is negative.
    infeasible   the edges into and out of the nodes in cut cannot carry their supply.
    unbounded    flow is feasible, and cycle lists edges with no upper bound whose costs
                 add up to less than 0.

Cost: about 3m pivots of O(n) whatever the capacities, and exponentially many at worst.
In two seconds: 26,000 edges on PyPy, on the worst family known: a ring with rising
supplies. If only a few units flow, or if every amount is wanted, take flow_slope.
"""

import math
import operator
from collections.abc import Callable, Iterable, Sequence
from random import Random
from typing import Any, NamedTuple, Optional, SupportsFloat

_Number = SupportsFloat  # An int, a float or a rational, of Python, numpy or gmpy2.
_Vector = Iterable[_Number]
_Edge = Iterable[Optional[_Number]]  # Its two ends, and then its numbers.
_Value = Any  # A number of the kind that the caller chose.
_BoundedEdge = tuple[int, int, int, Optional[int], int]

# Each pivot takes the best of a block of this many times sqrt(m) edges. Larger blocks
# give fewer pivots, but take longer to read.
_BLOCK_FACTOR = 2


class FlowResult(NamedTuple):
    status: str
    value: _Value = None
    flow: Optional[list[_Value]] = None
    potential: Optional[list[_Value]] = None
    cut: Optional[list[int]] = None
    cycle: Optional[list[int]] = None


class MinCostMaxFlow(NamedTuple):
    amount: _Value
    value: _Value
    flow: list[_Value]
    potential: list[_Value]


def min_cost_flow(supply: _Vector, edges: Iterable[_Edge]) -> FlowResult:
    """At each node, outflow - inflow = supply. An edge is (u, v, lower, upper, cost),
    with upper=None for no bound. Any of these numbers may be negative."""
    supply, edges, flow_unit, cost_unit = _read_network(supply, edges)
    if sum(supply):
        return FlowResult("infeasible", cut=list(range(len(supply))))
    # No path costs half of this price, at which an artificial root meets any demand.
    price = 1 + 2 * sum(abs(edge[4]) for edge in edges)
    flow, potential, cycle = _network_simplex(supply, edges, price)
    if cycle:  # The cost is unbounded, provided that there is any flow at all.
        free = [(u, v, lower, upper, 0) for u, v, lower, upper, _ in edges]
        flow, potential, _ = _network_simplex(supply, free, price)
    # The nodes that still depend on the root for their demand have paid its price.
    cut = [v for v, p in enumerate(potential) if 2 * p < price]
    if len(cut) < len(supply):
        return FlowResult("infeasible", cut=cut)
    if cycle:
        return FlowResult("unbounded", flow=flow_unit.back(flow), cycle=cycle)
    value = sum(amount * edge[4] for amount, edge in zip(flow, edges))
    value = flow_unit.times(cost_unit).back(value)
    return FlowResult("optimal", value, flow_unit.back(flow), cost_unit.back(potential))


def min_cost_max_flow(
    n: int, edges: Iterable[_Edge], source: int, sink: int
) -> MinCostMaxFlow:
    """The cheapest of the largest flows. An edge is (u, v, capacity, cost), with None
    for no bound. amount is the size of the flow, and value is its cost."""
    n = _read_size(n, "n")
    source, sink = _read_terminals(source, sink, n)
    edges, flow_unit, cost_unit = _read_priced_edges(edges, n)
    # More is sent than can fit. The rest takes a bypass that costs more than any path.
    plenty = 1 + sum(edge[2] or 0 for edge in edges)
    supply = [plenty * ((v == source) - (v == sink)) for v in range(n)]
    toll = 1 + sum(abs(edge[3]) for edge in edges)
    network = [(u, v, 0, capacity, cost) for u, v, capacity, cost in edges]
    best = min_cost_flow(supply, [*network, (source, sink, 0, None, toll)])
    assert best.flow is not None
    *flow, rest = best.flow
    if best.status == "unbounded" or not rest:
        raise ValueError("edges with no bound join the ends, or form a negative cycle")
    return MinCostMaxFlow(
        flow_unit.back(plenty - rest),
        flow_unit.times(cost_unit).back(best.value - toll * rest),
        flow_unit.back(flow),
        cost_unit.back(best.potential),
    )


def _network_simplex(
    supply: list[int], edges: list[_BoundedEdge], price: int
) -> tuple[list[int], list[int], list[int]]:
    """The flow, the potentials, and a cycle that nothing limits if one was found.

    A basis is a spanning tree, outside which every edge is empty or full.
    """
    n, m = len(supply), len(edges)
    most = sum(map(abs, supply))  # No basis puts more on an edge.
    for _, _, lower, upper, _ in edges:
        most += 2 * abs(lower) + 2 * abs(upper or 0)
    endless = 2 * most + 1
    # Arc k is edge order[k], turned so that it has room. In a shuffled order, each
    # block of arcs is a fair sample.
    order = list(range(m))
    Random(1).shuffle(order)
    tail: list[int] = []
    head: list[int] = []
    cost: list[int] = []
    capacity: list[int] = []
    is_turned = [False] * (m + n)

    def add_arc(u: int, v: int, unit_cost: int, bound: int) -> None:
        tail.append(u)
        head.append(v)
        cost.append(unit_cost)
        capacity.append(bound)

    def turn(k: int) -> None:
        tail[k], head[k] = head[k], tail[k]
        cost[k] = -cost[k]
        is_turned[k] = not is_turned[k]

    excess = list(supply)
    for k, i in enumerate(order):
        u, v, start, upper, unit_cost = edges[i]
        add_arc(u, v, unit_cost, endless if upper is None else upper - start)
        if unit_cost < 0 and upper is not None:  # It will more likely end up full.
            turn(k)
            start = upper
        excess[u] -= start
        excess[v] += start

    # The first tree is a star around the root n. In every tree each arc has the
    # reduced cost 0, and node v can send room[v] > 0 to its parent, over arc[v].
    # Because of that room no basis recurs.
    for v, s in enumerate(excess):
        if s < 0:
            add_arc(n, v, price, endless)
        else:
            add_arc(v, n, 0, endless)
    room = [-s if s < 0 else endless - s for s in excess]
    potential = [*cost[m:], 0]
    parent = [n] * n
    arc = list(range(m, m + n))
    size = [1] * n + [n + 1]
    # All nodes form a ring, in which each subtree follows its top node.
    after = [*range(1, n + 1), 0]
    before = [n, *range(n)]

    def link(u: int, v: int) -> None:
        after[u] = v
        before[v] = u

    def hang(path: list[int], v: int, k: int, left: int, shift: int) -> None:
        """Cut off the subtree of path[-1], and hang it from v by arc k and path[0].
        The path turns over, `left` is the room on k, and the potentials shift."""
        moved = size[path[-1]]
        done = 0
        end = v
        for w in path:
            # What is still below w runs from w to `last`. It moves behind `end`.
            last = w
            potential[w] += shift
            for _ in range(size[w] - done - 1):
                last = after[last]
                potential[last] += shift
            link(before[w], after[last])
            link(last, after[end])
            link(end, w)
            end = last
            size[w], done = moved - done, size[w]
            parent[w], v = v, w
            arc[w], k = k, arc[w]
            room[w], left = left, capacity[k] - room[w]

    # Pivots would grow the tree one node at a time, which is slow along a chain. So
    # the nodes without an excess start on their shortest ways to a demand.
    entering_arcs: list[list[int]] = [[] for _ in range(n)]
    for k in range(m):
        if capacity[k] and not excess[tail[k]]:
            entering_arcs[head[k]].append(k)
    reached = [v for v in range(n) if excess[v] < 0]
    for v in reached:
        for k in entering_arcs[v]:
            if parent[tail[k]] == n:
                hang([tail[k]], v, k, capacity[k], potential[v] - cost[k])
                reached.append(tail[k])
    for v in reversed(reached):
        if parent[v] < n:
            size[parent[v]] += size[v]

    def pivot(k: int, reduced_cost: int) -> list[int]:
        """Send flow over arc k and back through the tree. Return that cycle if nothing
        limits the flow."""
        # The flow goes down through `falling`, over k, and up through `rising`.
        falling, rising = [], []
        u, v = tail[k], head[k]
        while u != v:
            if size[u] < size[v]:
                falling.append(u)
                u = parent[u]
            else:
                rising.append(v)
                v = parent[v]
        # The ratio test. The last arc on that way to fill up leaves the tree.
        amount = capacity[k]
        top = -1  # The node below that arc.
        for w in falling:
            if capacity[arc[w]] - room[w] < amount:
                amount = capacity[arc[w]] - room[w]
                top = w
        for w in rising:
            if room[w] <= amount:
                amount = room[w]
                top = w
        if amount > most:
            return [k] + [arc[w] for w in rising + falling[::-1]]
        if amount:
            for w in falling:
                room[w] += amount
            for w in rising:
                room[w] -= amount
        if top < 0:
            turn(k)
            return []
        is_rising = top in rising
        if (tail[arc[top]] == top) == is_rising:
            turn(arc[top])
        old_side, new_side = (rising, falling) if is_rising else (falling, rising)
        steps = old_side.index(top) + 1
        for w in old_side[steps:]:
            size[w] -= size[top]
        for w in new_side:
            size[w] += size[top]
        if is_rising:
            hang(rising[:steps], tail[k], k, amount, reduced_cost)
        else:
            hang(falling[:steps], head[k], k, capacity[k] - amount, -reduced_cost)
        return []

    start = 0
    passed = 0  # How many arcs were read since the last pivot.
    while passed < m:
        stop = min(start + _BLOCK_FACTOR * math.isqrt(m), m)
        least = 0
        for k in range(start, stop):
            if cost[k] + potential[tail[k]] - potential[head[k]] < least:
                least = cost[k] + potential[tail[k]] - potential[head[k]]
                entering = k
        passed += stop - start
        start = stop % m
        if least:
            passed = 0
            cycle = pivot(entering, least)
            if cycle:
                return [], [], [order[k] for k in cycle]

    carried = [0] * (m + n)
    for v, k in enumerate(arc):
        carried[k] = capacity[k] - room[v] if tail[k] == v else room[v]
    flow = [edge[2] for edge in edges]
    for k, i in enumerate(order):
        flow[i] += capacity[k] - carried[k] if is_turned[k] else carried[k]
    return flow, potential[:n], []


def _read_network(
    supply: _Vector, edges: Iterable[_Edge]
) -> tuple[list[int], list[_BoundedEdge], "_Unit", "_Unit"]:
    """The supplies and the edges, and then the units of flow and of cost."""
    supplies = _read_list(supply, "supply")
    us, vs, lower, upper, cost = _read_columns(edges, "edges", 5)
    us = _read_indices(us, len(supplies), "edges[*][0]")
    vs = _read_indices(vs, len(supplies), "edges[*][1]")
    amounts = {"supply[*]": supplies, "edges[*][2]": lower, "edges[*][3]": upper}
    counted, flow_unit = _read_amounts(amounts, signed=True, optional=["edges[*][3]"])
    supplies, lower, upper = counted
    [cost], cost_unit = _read_amounts({"edges[*][4]": cost}, signed=True)
    for i, high in enumerate(upper):
        if high is not None and high < lower[i]:
            raise ValueError(f"edges[{i}] has an upper bound below its lower bound")
    return supplies, list(zip(us, vs, lower, upper, cost)), flow_unit, cost_unit


def _read_priced_edges(
    edges: Iterable[_Edge], n: int
) -> tuple[list[tuple[int, int, Optional[int], int]], "_Unit", "_Unit"]:
    """Edges (u, v, capacity, cost), and then the units of flow and of cost."""
    us, vs, capacity, cost = _read_columns(edges, "edges", 4)
    us = _read_indices(us, n, "edges[*][0]")
    vs = _read_indices(vs, n, "edges[*][1]")
    amounts = {"edges[*][2]": capacity}
    [capacity], flow_unit = _read_amounts(amounts, optional=amounts)
    [cost], cost_unit = _read_amounts({"edges[*][3]": cost}, signed=True)
    return list(zip(us, vs, capacity, cost)), flow_unit, cost_unit


# --- Embedded from intake.py: _read_terminals, _read_size, _read_columns ---
# --- Embedded from intake.py: _read_amounts ---
_Ratio = Callable[[int, int], _Value]


def _refusal(value: object, name: str, i: Optional[int], reason: str) -> ValueError:
    try:
        shown = f"the text {value!r}" if isinstance(value, (str, bytes)) else str(value)
    except ValueError:  # Python will not print so many digits.
        shown = "very long"
    if len(shown) > 40:
        shown = shown[:40] + "..."
    place = name if i is None else name.replace("*", str(i))
    return ValueError(f"{place} is {shown}, {reason}")


def _read_list(
    items: Any, name: str, size: Optional[int] = None, keys: bool = False
) -> list[Any]:
    """Any iterable as a list. A dict stands for its keys only if `keys` allows it."""
    if type(items) is not list:
        name = name.removesuffix("[*]")
        if isinstance(items, str) or (isinstance(items, dict) and not keys):
            raise _refusal(items, name, None, "not a list")
        try:
            is_whole = getattr(getattr(items, "dtype", None), "kind", "") in ("i", "u")
            items = list(items.tolist() if is_whole else items)
        except (TypeError, ValueError) as error:
            raise ValueError(f"{name} cannot be read as a list: {error}") from error
    if size is not None and len(items) != size:
        name = name.removesuffix("[*]")
        raise ValueError(f"{name} has {len(items)} entries, not {size}")
    listed: list[Any] = items
    return listed


def _read_rows(
    rows: Iterable[object], name: str, width: Optional[int] = None
) -> list[Sequence[Any]]:
    """Rows of one width, which is by default that of the first."""
    given = _read_list(rows, name, keys=True)
    for row in given:
        if (type(row) is not tuple and type(row) is not list) or len(row) != width:
            break
    else:
        return given
    listed: list[Sequence[Any]] = []
    for i, row in enumerate(given):
        listed.append(_read_list(row, f"{name}[{i}]", width))
        width = len(listed[i])
    return listed


def _read_columns(rows: Iterable[object], name: str, width: int) -> list[list[Any]]:
    listed = _read_rows(rows, name, width)
    return [[row[k] for row in listed] for k in range(width)]


def _read_fraction(number: Any, name: str, i: Optional[int] = None) -> tuple[int, int]:
    """The number as p / q in lowest terms. A float is the decimal that it prints as."""
    if hasattr(number, "adjusted") and abs(number.adjusted()) > 10**6:  # A Decimal.
        raise _refusal(number, name, i, "which has over a million digits")
    try:
        if hasattr(number, "denominator"):
            return int(number.numerator), int(number.denominator)
        is_printed = isinstance(number, float) or hasattr(number, "dtype")
        if isinstance(number, str) or not is_printed:
            p, q = number.as_integer_ratio()
            return int(p), int(q)
        text = str(number).replace("True", "1").replace("False", "0")
        mantissa, _, exponent = text.partition("e")
        whole, _, decimals = mantissa.partition(".")
        power = int(exponent or 0) - len(decimals)
        p = int(whole + decimals) * 10 ** max(power, 0)
        q = 10 ** max(-power, 0)
    except (ArithmeticError, AttributeError, TypeError, ValueError):
        reason = "not a finite number"
        if isinstance(number, float) and math.isinf(number):
            reason += ". Where there may be no bound, write None"
        raise _refusal(number, name, i, reason) from None
    common = math.gcd(p, q)
    return p // common, q // common


def _read_denominator(denominators: Iterable[int], count: int, name: str) -> int:
    """Their least common multiple, unless so many numbers over it would fill 1 GiB."""
    common = 1
    for q in denominators:
        common = math.lcm(common, q)
        if common.bit_length() * count > 2**33:
            name = name.partition("[")[0]
            cause = "have too long a common denominator. Round them, or pass floats"
            raise ValueError(f"the numbers of {name} {cause}")
    return common


def _read_integers(
    numbers: Iterable[object],
    name: str,
    size: Optional[int] = None,
    optional: bool = False,
) -> tuple[list[Any], int]:
    """The numbers times their least common denominator, and that scale.

    Each comes back as an int, or as None if it was None and `optional` allows that.
    """
    given = _read_list(numbers, name, size)
    for number in given:
        if type(number) is not int and not (optional and number is None):
            break
    else:
        return given, 1
    pairs = [
        (None, 1) if optional and number is None else _read_fraction(number, name, i)
        for i, number in enumerate(given)
    ]
    scale = _read_denominator({q for _, q in pairs}, len(pairs), name)
    return [p and p * (scale // q) for p, q in pairs], scale


def _read_indices(
    numbers: Iterable[object], n: int, name: str, optional: bool = False
) -> list[Any]:
    """Each as an int in range(n), or as None if `optional` allows that."""
    given = _read_list(numbers, name, keys=True)
    indices, scale = _read_integers(given, name, None, optional)
    for i, index in enumerate(indices):
        if index is not None and (index % scale or not 0 <= index < n * scale):
            raise _refusal(given[i], name, i, f"not in range({n})")
    return indices


def _read_index(number: object, n: int, name: str) -> int:
    index: int = _read_indices([number], n, name)[0]
    return index


def _read_count(number: object, name: str) -> int:
    p, q = _read_fraction(number, name)
    if p < 0 or q > 1:
        raise _refusal(number, name, None, "not a whole number from 0 up")
    return p


def _read_size(number: object, name: str) -> int:
    """How many nodes there are. Each gets its place in some lists."""
    size = _read_count(number, name)
    if size > 10**8:
        advice = "too many to list. Number only the nodes that occur, from 0 up"
        raise _refusal(number, name, None, advice)
    return size


def _read_terminals(source: object, sink: object, n: int) -> tuple[int, int]:
    source = _read_index(source, n, "source")
    sink = _read_index(sink, n, "sink")
    if source == sink:
        raise ValueError(f"source and sink are both {source}")
    return source, sink


class _Unit(NamedTuple):
    """The core counts in steps of 1 / scale. `ratio` makes the caller's numbers."""

    scale: int = 1
    ratio: Optional[_Ratio] = None  # None if the caller gave integers.

    def back(self, counts: _Value) -> _Value:
        """A count, a list of counts or None, as numbers of the caller's kind."""
        if self.ratio is None or counts is None:
            return counts
        if isinstance(counts, list):
            return [self.ratio(count, self.scale) for count in counts]
        return self.ratio(counts, self.scale)

    def times(self, other: "_Unit") -> "_Unit":
        """The unit of a product. It is a float if either factor is."""
        ratio = self.ratio or other.ratio
        if other.ratio is operator.truediv:
            ratio = other.ratio
        return _Unit(self.scale * other.scale, ratio)


def _read_amounts(
    groups: dict[str, list[Any]], signed: bool = False, optional: Iterable[str] = ()
) -> tuple[list[list[Any]], "_Unit"]:
    """Named lists of numbers, all counted in one unit.

    They may be negative if `signed`, and those that `optional` names may hold None.
    """
    counted, scales = [], []
    samples = {}  # One number of each type that is not a plain int.
    for name, given in groups.items():
        counts, scale = _read_integers(given, name, None, name in optional)
        if not signed and min(filter(None, counts), default=0) < 0:
            i = counts.index(min(filter(None, counts)))
            raise _refusal(given[i], name, i, "which is negative")
        if counts is not given:
            samples.update({type(number): number for number in given})
        counted.append(counts)
        scales.append(scale)
    scale = _read_denominator(scales, sum(map(len, counted)), next(iter(groups), ""))
    for k, own in enumerate(scales):
        if own != scale:
            counted[k] = [count and count * (scale // own) for count in counted[k]]

    kinds = [v for v in samples.values() if not (v is None or hasattr(v, "__index__"))]
    if not kinds and scale == 1:
        return counted, _Unit()
    if kinds and all(hasattr(v, "denominator") for v in kinds):
        one = kinds[0] ** 0
        return counted, _Unit(scale, lambda p, q: one * p / q)
    return counted, _Unit(scale, operator.truediv)


# --- End of what tools/embed wrote. Edit the original instead. ---
