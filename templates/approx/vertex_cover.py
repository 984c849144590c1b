"""Nodes that touch every edge, at most twice as heavy as the lightest such set.

>>> path = [(0, 1), (1, 2), (2, 3)]
>>> cover_by_matching(4, path)
CoverResult(value=4, cover=[0, 1, 2, 3], bound=2, y=[1, 0, 1])
>>> cover_by_primal_dual([2, 3, 2, 3], path)
CoverResult(value=7, cover=[0, 1, 2], bound=4, y=[2, 1, 1])
>>> cover_by_rounding([2, 3, 2, 3], path)[:3]
(4, [0, 2], 4)

Rounding is the slowest and has the best bound. Taking the node of largest degree has no such
guarantee: it can be off by a factor of log n.

Numbers: ints and rationals stay exact. Floats are read as they print, and rounded only at the end.

Certificate: y is a price on each edge, and the prices at a node add up to at most its weight. Any
cover pays for them all, so none is lighter than bound, their sum rounded up. value <= 2 bound.

Cost: O(n + m), and for rounding one maximum flow.
In two seconds: 1,000,000 edges, or for rounding 50,000.
"""

import math
import operator
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, NamedTuple, Optional


class CoverResult(NamedTuple):
    value: Any
    cover: list[int]
    bound: Any
    y: list[Any]


def cover_by_matching(n: int, edges: Iterable[Sequence[int]]) -> CoverResult:
    """With no weights: both ends of a maximal matching, which is the edges with price 1."""
    return cover_by_primal_dual([1] * n, edges)


def cover_by_primal_dual(weights: Sequence[Any], edges: Iterable[Sequence[int]]) -> CoverResult:
    """Raise the price of each edge until one of its ends is paid for, and take those nodes."""
    [w] = (units := _Units({"weights": weights})).lists
    unpaid, y, cover = w[:], [], set[int]()
    for u, v in zip(*_endpoints(len(w), edges, 2)):
        y.append(price := min(unpaid[u], unpaid[v]))
        unpaid[u], unpaid[v] = unpaid[u] - price, unpaid[v] - price
        if not unpaid[u]:
            cover.add(u)
        if not unpaid[v]:
            cover.add(v)
    value = units.back(sum(w[v] for v in cover))
    return CoverResult(value, sorted(cover), units.back(sum(y)), [*map(units.back, y)])


def cover_by_rounding(
    weights: Sequence[Any],
    edges: Iterable[Sequence[int]],
    ratio: Callable[[int, int], Any] = operator.truediv,
) -> CoverResult:
    """Minimise w.x subject to x[u] + x[v] >= 1, and take each node with x >= 1/2.

    That program is half a minimum cut between two copies of the nodes. Prices come out as ratio.
    """
    [w] = (units := _Units({"weights": weights})).lists
    n, (us, vs) = len(w), _endpoints(len(w), edges, 2)
    source, sink = 2 * n, 2 * n + 1
    arcs = [(u, n + v, w[u] + 1) for u, v in zip(us + vs, vs + us)]  # More than can reach u.
    arcs += [arc for v in range(n) for arc in ((source, v, w[v]), (n + v, sink, w[v]))]
    total, flow, cut = max_flow(2 * n + 2, arcs, source, sink)
    near = set(cut)
    cover = [v for v in sorted({*us, *vs}) if v not in near or n + v in near]
    y = _quotients([*map(operator.add, flow[: len(us)], flow[len(us) :])], 2 * units.scale, ratio)
    return CoverResult(units.back(sum(w[v] for v in cover)), cover, units.back(-(-total // 2)), y)


# --- Embedded from knapsack.py: _Units ---
class _Units:
    """Lists of numbers as ints in one unit, and the way back to their own kind."""

    def __init__(
        self, groups: dict[str, Any], size: Optional[int] = None, signed: bool = False
    ) -> None:
        cleared = [
            _clear_denominators(group, name, len(group) if size is None else size)
            for name, group in groups.items()
        ]
        self.scale = math.lcm(*(q for _, q in cleared))
        self.lists = [[p * (self.scale // q) for p in whole] for whole, q in cleared]
        for (name, group), whole in zip(groups.items(), self.lists):
            if not signed and (least := min(whole, default=0)) < 0:
                j = whole.index(least)
                raise ValueError(f"{name}[{j}] is {group[j]}, which is negative")
        kinds = {type(v): v for group in groups.values() for v in group}.values()
        self.others = [v for v in kinds if not hasattr(v, "__index__")]

    def back(self, whole: int) -> Any:
        if not self.others:
            return int(whole)
        exact = all(hasattr(v, "denominator") for v in self.others)
        return self.others[0] ** 0 * whole / self.scale if exact else int(whole) / self.scale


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


# --- Embedded from steiner.py: _endpoints ---
def _endpoints(n: int, edges: Iterable[Sequence[Any]], width: int) -> list[list[Any]]:
    """The columns of the edges, of which the first two are checked to be nodes."""
    us, vs, *rest = _columns(edges, "edges", width)
    return [_nodes(us, n, "edges", 0), _nodes(vs, n, "edges", 1), *rest]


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


def _node(v: Any, n: int, name: str) -> int:
    if v is None or not 0 <= v < n or v != int(v):
        raise ValueError(f"{name} is {v}, not in range({n})")
    return int(v)


# --- End of what tools/embed wrote. Edit the original instead. ---


# --- Embedded from max_flow.py: max_flow ---
class MaxFlow(NamedTuple):
    value: Any
    flow: list[Any]
    cut: list[int]


def max_flow(n: int, edges: Iterable[Sequence[Any]], source: int, sink: int) -> MaxFlow:
    source, sink = _terminals(source, sink, n)
    # Edge i gives the arcs 2i and 2i + 1, forward and back. Arc e can take room[e] more.
    out: list[list[int]] = [[] for _ in range(n)]
    head: list[int] = []
    room: list[Any] = []
    edges = list(edges)
    free = [i for i, edge in enumerate(edges) if len(edge) == 3 and edge[2] is None]
    for i in free:
        edges[i] = edges[i][0], edges[i][1], 0
    for u, v, capacity in _weighted_edges(n, edges, "capacity"):
        out[u].append(len(head))
        out[v].append(len(head) + 1)
        head += v, u
        room += capacity, 0
    value, plenty = 0, 2 * sum(room) + 1 if free else 0  # More than any other cut can carry.
    for i in free:
        room[2 * i] = plenty
    while True:
        level, reached = [-1] * n, [source]
        level[source] = 0
        back: list[list[int]] = [[] for _ in range(n)]
        for u in reached:
            if level[u] == level[sink]:
                break
            for e in out[u]:
                if room[e]:
                    v = head[e]
                    if level[v] < 0:
                        level[v] = level[u] + 1
                        reached.append(v)
                    if level[v] > level[u]:
                        back[v].append(e)
        if level[sink] < 0:
            if any(level[head[2 * i]] < 0 <= level[head[2 * i + 1]] for i in free):
                raise ValueError("edges with no bound lead from the source to the sink")
            return MaxFlow(value, room[1::2], sorted(reached))
        value += _blocking_flow(back, head, room, source, sink)


def _blocking_flow(
    back: list[list[int]], head: list[int], room: list[Any], source: int, sink: int
) -> Any:
    """Fill all shortest paths, whose arcs into v are back[v]. From the sink few lead astray."""
    total, v = 0, sink
    path: list[int] = []
    while True:
        if v == source:
            amount = min(room[e] for e in path)
            for e in path:
                room[e] -= amount
                room[e ^ 1] += amount
            total, v, path = total + amount, sink, []
        elif back[v] and room[back[v][-1]]:
            path.append(back[v][-1])
            v = head[path[-1] ^ 1]
        elif back[v]:
            back[v].pop()
        elif path:
            v = head[path.pop()]
            back[v].pop()
        else:
            return total


def _terminals(source: Any, sink: Any, n: int) -> tuple[int, int]:
    if source == sink:
        raise ValueError(f"source and sink are both {source}")
    return _node(source, n, "source"), _node(sink, n, "sink")


def _weighted_edges(
    n: int, edges: Iterable[Sequence[Any]], name: str
) -> Iterator[tuple[int, int, Any]]:
    """Each edge, checked, in numbers that cannot overflow."""
    for i, edge in enumerate(edges):
        if len(edge) != 3:
            raise ValueError(f"edges[{i}] has {len(edge)} entries, not 3")
        u, v, w = edge
        if not (type(u) is type(v) is int and 0 <= u < n and 0 <= v < n):
            u, v = _node(u, n, f"edges[{i}][0]"), _node(v, n, f"edges[{i}][1]")
        if type(w) is not int or w < 0:
            if hasattr(w, "dtype"):
                w = float(str(w)) if w.dtype.kind == "f" else int(w)
            if w is None or w != w or not 0 <= w < math.inf:
                raise ValueError(f"edges[{i}] has the {name} {w}, not a finite number from 0 up")
        yield u, v, w


# --- End of what tools/embed wrote. Edit the original instead. ---


# --- Embedded from simplex.py: _quotients ---
def _quotients(numerators: list[int], q: int, ratio: Callable[[int, int], Any]) -> list[Any]:
    divisors = [math.gcd(p, q) for p in numerators]
    return [ratio(int(p // g), int(q // g)) for p, g in zip(numerators, divisors)]


# --- End of what tools/embed wrote. Edit the original instead. ---
