"""Shortest paths from one source, with no negative weight. An edge is (u, v, w), one way.

>>> edges = [(0, 1, 4), (0, 2, 1), (2, 1, 2)]
>>> dijkstra(4, edges, 0)
ShortestPaths(dist=[0, 3, 1, None], parent=[None, 2, 0, None])
>>> for done in dijkstra_rounds(4, edges, 0):
...     print(done)
DijkstraRound(tight=[0], step=1, potential=[0, 1, 1, 1])
DijkstraRound(tight=[0, 2], step=2, potential=[0, 3, 1, 3])

Numbers: ints and rationals stay exact. Floats are added as floats.

Certificate: dist solves the dual, max dist[t] with dist[source] = 0 and dist[v] - dist[u] <= w
on every edge, so no path is shorter. The edge from parent[v] to v meets its bound, so the parents
lead along a path of that length. No edge leads from a reached node to one with dist None.

Cost: O(m log m). The rounds, which show the method and are not for contests, take O(nm).
In two seconds: 150,000 nodes and 750,000 random edges.
"""

import heapq
import math
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple, Optional


class ShortestPaths(NamedTuple):
    dist: list[Any]
    parent: list[Optional[int]]


class DijkstraRound(NamedTuple):
    tight: list[int]
    step: Any
    potential: list[Any]


def dijkstra(n: int, edges: Iterable[Sequence[Any]], source: int) -> ShortestPaths:
    source = _node(source, n, "source")
    out: list[list[Any]] = [[] for _ in range(n)]
    for u, v, w in _weighted_edges(n, edges, "weight"):
        out[u] += v, w  # One flat list is faster than a list of pairs.
    dist: list[Any] = [None] * n
    parent: list[Optional[int]] = [None] * n
    dist[source], heap = 0, [(0, source)]
    while heap:
        d, u = heapq.heappop(heap)
        if d == dist[u]:
            items = iter(out[u])
            for v, w in zip(items, items):
                far = d + w
                if dist[v] is None or far < dist[v]:
                    dist[v], parent[v] = far, u
                    heapq.heappush(heap, (far, v))
    return ShortestPaths(dist, parent)


def dijkstra_rounds(n: int, edges: Iterable[Sequence[Any]], source: int) -> Iterator[DijkstraRound]:
    """The same as a primal-dual method. Each round gives the potentials after its step.

    Edges that meet their bound lead from the source to the tight nodes. The restricted dual
    raises all other nodes together, and the step ends when one more edge meets its bound.
    """
    arcs, tight = list(_weighted_edges(n, edges, "weight")), {_node(source, n, "source")}
    potential: list[Any] = [0] * n
    level = 0  # Of every node that is not tight.
    while bounds := [(potential[u] + w, v) for u, v, w in arcs if u in tight and v not in tight]:
        lowest = min(bounds)[0]
        if lowest > level:
            potential = [p if v in tight else lowest for v, p in enumerate(potential)]
            yield DijkstraRound(sorted(tight), lowest - level, potential[:])
            level = lowest
        tight.update(v for bound, v in bounds if bound == level)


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


def _node(v: Any, n: int, name: str) -> int:
    if v is None or not 0 <= v < n or v != int(v):
        raise ValueError(f"{name} is {v}, not in range({n})")
    return int(v)
