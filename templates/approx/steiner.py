"""A tree that joins the terminals of a graph, at most twice as heavy as the lightest.

>>> steiner_tree(4, [(0, 3, 2), (1, 3, 2), (2, 3, 2), (0, 1, 3), (1, 2, 3)], terminals=[0, 1, 2])
SteinerResult(value=6, edges=[3, 4], bound=5)

An edge is (u, v, w) and has no direction. The result lists the indices of its edges. It follows the
minimum spanning tree of the terminals under shortest-path distance.

Numbers: ints and rationals stay exact. Floats are read as they print, and rounded only at the end.

Certificate: no tree is lighter than bound, and value <= 2 bound. A walk around the best tree is a
tour of the terminals, which is as long as their spanning tree and its longest edge once more.

Cost: O(m log m), by one Dijkstra from all terminals at once (Mehlhorn).
In two seconds: 50,000 nodes and 200,000 edges.
"""

import heapq
import math
import operator
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple, Optional


class SteinerResult(NamedTuple):
    value: Any
    edges: list[int]
    bound: Any


def steiner_tree(n: int, edges: Iterable[Sequence[Any]], terminals: Iterable[int]) -> SteinerResult:
    us, vs, weights = _endpoints(n, edges, 3)
    [w] = (units := _Units({"weights": weights})).lists
    terminals = {_node(v, n, f"terminals[{i}]") for i, v in enumerate(terminals)}
    touching: list[list[int]] = [[] for _ in range(n)]
    for e, (u, v) in enumerate(zip(us, vs)):
        touching[u].append(e)
        touching[v].append(e)
    dist: list[Any] = [0 if v in terminals else None for v in range(n)]
    nearest, parent, heap = list(range(n)), [-1] * n, [(0, v) for v in sorted(terminals)]
    while heap:
        d, u = heapq.heappop(heap)
        for e in touching[u] if d == dist[u] else ():
            if dist[v := us[e] + vs[e] - u] is None or d + w[e] < dist[v]:
                dist[v], nearest[v], parent[v] = d + w[e], nearest[u], e
                heapq.heappush(heap, (dist[v], v))

    # The spanning tree of the terminals needs only paths that cross from one's region to another's.
    starts, stops = [nearest[u] for u in us], [nearest[v] for v in vs]
    crossing = (e for e in range(len(w)) if starts[e] != stops[e] and dist[us[e]] is not None)
    length = {e: dist[us[e]] + w[e] + dist[vs[e]] for e in crossing}
    bridges = _spanning_forest(n, starts, stops, sorted(length, key=length.__getitem__))
    if len(bridges) < len(terminals) - 1:
        raise ValueError("the terminals cannot all reach each other")
    used = set(terminals)
    for v in [end for e in bridges for end in (us[e], vs[e])]:
        while v not in used:
            used.add(v)
            v = us[parent[v]] + vs[parent[v]] - v

    # The lightest tree on the nodes of those paths is no heavier, and its spare leaves can go.
    inside = (e for e in range(len(w)) if us[e] in used and vs[e] in used)
    tree = set(_spanning_forest(n, us, vs, sorted(inside, key=w.__getitem__)))
    branches = {v: tree.intersection(touching[v]) for v in used}
    for v in used:
        while v not in terminals and len(branches[v]) == 1:
            tree.remove(e := branches[v].pop())
            branches[v := us[e] + vs[e] - v].remove(e)
    tour = sum(length[e] for e in bridges + bridges[-1:])
    return SteinerResult(
        units.back(sum(w[e] for e in tree)), sorted(tree), units.back(-(-tour // 2))
    )


def _endpoints(n: int, edges: Iterable[Sequence[Any]], width: int) -> list[list[Any]]:
    """The columns of the edges, of which the first two are checked to be nodes."""
    us, vs, *rest = _columns(edges, "edges", width)
    return [_nodes(us, n, "edges", 0), _nodes(vs, n, "edges", 1), *rest]


def _spanning_forest(n: int, us: list[int], vs: list[int], order: Iterable[int]) -> list[int]:
    """Kruskal's choice: the edges that close no cycle with those before them."""
    above, forest = list(range(n)), []
    for e in order:
        u, v = us[e], vs[e]
        while above[u] != u:
            above[u] = u = above[above[u]]
        while above[v] != v:
            above[v] = v = above[above[v]]
        if u != v:
            above[u] = v
            forest.append(e)
    return forest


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


# --- Embedded from difference_constraints.py: _columns, _nodes ---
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
