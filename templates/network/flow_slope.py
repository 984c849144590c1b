"""The least cost of every amount of flow, by successive shortest paths.

>>> edges = [(0, 1, 2, 1), (1, 2, 9, 1), (0, 2, 1, 5)]
>>> best = min_cost_slope(3, edges, 0, 2)
>>> best.amount, best.value, best.slope
(3, 9, [(0, 0), (2, 4), (3, 9)])

An edge is (u, v, capacity, cost), with None for no bound. Costs may be negative, but a
negative cycle is a ValueError that lists its edges. slope lists the corners (amount,
cost) of the least cost, which is convex and is linear between them.

This is the primal-dual method. The dual solution is a potential on the nodes, under
which no arc with room has a negative reduced cost. Flow may use only the tight arcs,
whose reduced cost is 0, and then it is always the cheapest flow of its amount. When no
tight path is left, the dual raises all nodes that tight arcs cannot reach, together,
until one more arc is tight, and again, until the sink is reached. One run of Dijkstra
makes all of those steps: the distance of a node is how far it rose before its turn.

Take it where the flow is small, or where each amount is wanted. For a large flow,
min_cost_flow is much faster.

Numbers: ints and rationals stay exact. Floats are read as they print, and rounded only
at the end.

Certificate: the reduced cost of an edge is cost + potential[u] - potential[v]. Where it
is positive the flow is 0, and where it is negative the edge is full.

Cost: O(m log m) for each path, of which there are at most `amount`. The first potential
takes O(m) on an acyclic graph or without negative costs, and O(nm) at worst.
In two seconds: 10 paths through 800,000 edges on PyPy, if the graph is acyclic. On the
worst family known, 30 layers of 20 nodes with capacities up to 100, it is 6,000 edges.
"""

import heapq
import itertools
import math
import operator
from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple, Optional, SupportsFloat

_Number = SupportsFloat  # An int, a float or a rational, of Python, numpy or gmpy2.
_Edge = Iterable[Optional[_Number]]  # Its two ends, and then its numbers.
_Value = Any  # A number of the kind that the caller chose.


class FlowSlope(NamedTuple):
    amount: _Value
    value: _Value
    flow: list[_Value]
    potential: list[_Value]
    slope: list[tuple[_Value, _Value]]


def min_cost_slope(
    n: int,
    edges: Iterable[_Edge],
    source: int,
    sink: int,
    limit: Optional[_Number] = None,
) -> FlowSlope:
    """Send as much as fits, or at most limit. An edge is (u, v, capacity, cost). slope
    lists the corners (amount, least cost), from (0, 0) on."""
    n = _read_size(n, "n")
    source, sink = _read_terminals(source, sink, n)
    edges, limit, flow_unit, cost_unit = _read_limited_edges(edges, n, limit)
    # Each edge gives an arc forward and its twin back. The arcs out of v lie together,
    # from first[v] to first[v + 1], which makes a pass over them several times faster.
    degree = [0] * (n + 1)
    plenty = 1 + (limit or 0)  # It is above any flow that has a bound.
    for u, v, capacity, _ in edges:
        degree[u] += 1
        degree[v] += 1
        plenty += capacity or 0
    first = list(itertools.accumulate(degree))
    head = [0] * first[n]
    twin = head[:]
    room = head[:]
    cost = head[:]
    backward = []
    for u, v, capacity, unit_cost in edges:
        first[u] -= 1
        e = first[u]
        first[v] -= 1
        f = first[v]
        head[e], head[f] = v, u
        twin[e], twin[f] = f, e
        cost[e], cost[f] = unit_cost, -unit_cost
        room[e] = plenty if capacity is None else capacity
        backward.append(f)
    potential = [0] * n
    back = [-1] * n  # The twin of the arc by which the best path reaches each node.

    def way_back(v: int, start: int) -> list[int]:
        arcs = [back[v]]
        while head[arcs[-1]] != start:
            arcs.append(back[head[arcs[-1]]])
        return arcs

    def make_feasible() -> None:
        """The first potential is the distance from all nodes (Bellman and Ford)."""
        # In the order of a depth-first search, an acyclic graph needs only one pass.
        queue = []
        is_due = [False] * n
        stack = list(range(n))
        while stack:
            u = stack.pop()
            if u < 0:
                queue.append(~u)
            elif not is_due[u]:
                is_due[u] = True
                stack.append(~u)
                stack += [head[e] for e in range(first[u], first[u + 1]) if room[e]]
        queue.reverse()
        for turn, u in enumerate(queue, 1):
            is_due[u] = False
            for e in range(first[u], first[u + 1]):
                v = head[e]
                if room[e] and potential[u] + cost[e] < potential[v]:
                    potential[v] = potential[u] + cost[e]
                    back[v] = twin[e]
                    if not is_due[v]:
                        is_due[v] = True
                        queue.append(v)
            if turn % n == 0:  # If n steps back find no start, they are on a cycle.
                for _ in range(n):
                    if back[u] < 0:
                        break
                    u = head[back[u]]
                else:
                    edge_of = {f: i for i, f in enumerate(backward)}
                    cycle = [edge_of[f] for f in reversed(way_back(u, u))]
                    raise ValueError(f"the edges {cycle} form a negative cycle")

    def raise_potential() -> bool:
        """The dual step. It leaves a tight path to the sink, if there is any path."""
        dist = [-1] * n
        dist[source] = 0
        heap = [source]  # One number, d * n + v, is much faster than a pair.
        settled: list[int] = []
        tight: list[int] = []  # They are at the distance d too, and skip the heap.
        while tight or heap:
            if tight:
                u = tight.pop()
            else:
                d, u = divmod(heapq.heappop(heap), n)
                if d > dist[u]:
                    continue
            if u == sink:  # All others would rise by d, so these fall behind instead.
                for v in settled:
                    potential[v] += dist[v] - d
                return True
            settled.append(u)
            for e in range(first[u], first[u + 1]):
                if room[e]:
                    v = head[e]
                    far = d + cost[e] + potential[u] - potential[v]
                    if not 0 <= dist[v] <= far:
                        dist[v] = far
                        back[v] = twin[e]
                        if far == d:
                            tight.append(v)
                        else:
                            heapq.heappush(heap, far * n + v)
        return False

    make_feasible()
    amount = value = 0
    corners = {}  # The last point at each cost for a unit, which only rises.
    while amount != limit and raise_potential():
        # The primal step fills the path.
        path = way_back(sink, source)
        more = min(min(room[twin[f]] for f in path), (limit or plenty) - amount)
        for f in path:
            room[twin[f]] -= more
            room[f] += more
        rate = potential[sink] - potential[source]
        amount += more
        value += more * rate
        if amount == plenty:
            raise ValueError("edges with no bound lead from the source to the sink")
        corners[rate] = flow_unit.back(amount), flow_unit.times(cost_unit).back(value)
    return FlowSlope(
        flow_unit.back(amount),
        flow_unit.times(cost_unit).back(value),
        flow_unit.back([room[f] for f in backward]),
        cost_unit.back(potential),
        [(flow_unit.back(0), flow_unit.times(cost_unit).back(0)), *corners.values()],
    )


def _read_limited_edges(
    edges: Iterable[_Edge], n: int, limit: Optional[_Number]
) -> tuple[list[Sequence[_Value]], Optional[int], "_Unit", "_Unit"]:
    """Edges (u, v, capacity, cost), the limit, and the units of flow and of cost."""
    given = _read_rows(edges, "edges", 4)
    if (limit is None or (type(limit) is int and limit >= 0)) and _are_whole(given, n):
        return given, limit, _Unit(), _Unit()
    us, vs, capacity, cost = _read_columns(given, "edges", 4)
    us = _read_indices(us, n, "edges[*][0]")
    vs = _read_indices(vs, n, "edges[*][1]")
    amounts = {"edges[*][2]": capacity, "limit": [limit]}
    [capacity, [most]], flow_unit = _read_amounts(amounts, optional=amounts)
    [cost], cost_unit = _read_amounts({"edges[*][3]": cost}, signed=True)
    return list(zip(us, vs, capacity, cost)), most, flow_unit, cost_unit


def _are_whole(edges: list[Sequence[_Value]], n: int) -> bool:
    """The quick test, which most input passes."""
    for u, v, capacity, cost in edges:
        if not (type(u) is type(v) is type(capacity) is type(cost) is int):
            return False
        if not (0 <= u < n and 0 <= v < n and capacity >= 0):
            return False
    return True


# --- Embedded from intake.py: _read_size, _read_terminals, _read_columns ---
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
