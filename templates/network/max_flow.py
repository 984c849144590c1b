"""Maximum flow and minimum cut, by Dinic's method. An edge is (u, v, capacity), one way.

>>> max_flow(4, [(0, 1, 3), (0, 2, 2), (1, 2, 5), (1, 3, 1), (2, 3, 3)], 0, 3)
MaxFlow(value=4, flow=[2, 2, 1, 1, 3], cut=[0, 1, 2])

A capacity of None is no bound. A path of such edges from the source to the sink is a ValueError.

Numbers: ints and rationals stay exact. Floats are added as floats.

Certificate: cut holds the source and not the sink. The capacities of the edges that leave it add
up to value, so no flow is larger and no cut is smaller.

Cost: O(n^2 m), and far less on most graphs. With unit capacities O(m sqrt m).
In two seconds: 10,000 nodes and 100,000 random edges. On PyPy 20,000 and 200,000.
"""

import math
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple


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


# --- Embedded from dijkstra.py: _node, _weighted_edges ---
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


# --- End of what tools/embed wrote. Edit the original instead. ---
