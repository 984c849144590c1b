"""Inputs shaped like contest tests, which are built to hurt the usual methods.

Most families belong to the problem that they test, and are gathered here. All of them use only
the standard library, so that PyPy builds the same inputs.
"""

import runpy
from collections.abc import Callable
from heapq import heappop, heappush
from pathlib import Path
from random import Random
from time import process_time
from typing import Any, Optional

from tools.bench import workloads

_PROBLEMS = Path(__file__).parents[2] / "problems"
_FAMILIES = (
    "bipartite-cover/hard_graphs.py",
    "max-flow-min-cut/hard_networks.py",
    "min-cost-flow/hard_flows.py",
    "perfect-matching/hard_matchings.py",
)
Rows = list[list[int]]
Network = tuple[int, list[tuple[int, ...]], int, int]
Differences = tuple[list[int], list[tuple[Optional[int], ...]]]


def __getattr__(name: str) -> Callable[..., Any]:
    for file in _FAMILIES:
        family: Optional[Callable[..., Any]] = runpy.run_path(str(_PROBLEMS / file)).get(name)
        if family:
            return family
    raise AttributeError(name)


def yardstick() -> float:
    """The CPU seconds of a plain Dijkstra on a fixed graph. Budgets are multiples of this."""
    rng, n = Random(0), 200_000
    edges = [(rng.randrange(n), rng.randrange(n), rng.randint(1, 10**6)) for _ in range(5 * n)]
    start = process_time()
    out: list[list[tuple[int, int]]] = [[] for _ in range(n)]
    for u, v, w in edges:
        out[u].append((v, w))
    dist: list[Optional[int]] = [None] * n
    heap = [(0, 0)]
    while heap:
        d, u = heappop(heap)
        if dist[u] is None:
            dist[u] = d
            for v, w in out[u]:
                if dist[v] is None:
                    heappush(heap, (d + w, v))
    return process_time() - start


def collecting_paths(rooms: int, walkers: int, seed: int) -> Network:
    """A huge acyclic graph and a tiny flow: each room pays the first walker who enters it."""
    rng, n = Random(seed), 2 * rooms + 2
    edges: list[tuple[int, ...]] = [(n - 2, 0, walkers, 0)]
    for room in range(rooms):
        entry, leave = 2 * room, 2 * room + 1
        edges.append((entry, leave, 1, -rng.randint(1, 10**9)))
        edges += (entry, leave, walkers, 0), (leave, n - 1, walkers, 0)
        if room:
            edges.append((2 * max(0, room - rng.randint(1, 30)) + 1, entry, walkers, 0))
    return n, edges, n - 2, n - 1


def matching_of_each_size(side: int, pairs: int, seed: int) -> Network:
    rng, n = Random(seed), 2 * side + 2
    edges: list[tuple[int, ...]] = [(n - 2, v, 1, 0) for v in range(side)]
    edges += [(side + v, n - 1, 1, 0) for v in range(side)]
    for _ in range(pairs):
        edges.append((rng.randrange(side), side + rng.randrange(side), 1, -rng.randint(1, 10**9)))
    return n, edges, n - 2, n - 1


def smooth_picture(side: int, seed: int) -> Differences:
    """Pay for each change of a cell, and keep neighbours within 5 of each other."""
    rng = Random(seed)
    constraints: list[tuple[Optional[int], ...]] = []
    for v in range(side * side):
        level, price = rng.randint(0, 1000), rng.randint(1, 10)
        constraints += (v, None, level, price), (None, v, -level, price)
        for u in (v - side, v - 1 if v % side else -1):
            if u >= 0:
                constraints += (u, v, 5), (v, u, 5)
    return [0] * (side * side), constraints


def rising_chain(n: int, seed: int) -> Differences:
    """The cheapest changes that make a sequence rise."""
    rng = Random(seed)
    constraints: list[tuple[Optional[int], ...]] = [(v, v + 1, 0) for v in range(n - 1)]
    for v in range(n):
        level, price = rng.randint(0, 10**6) + v, rng.randint(1, 1000)
        constraints += (v, None, level, price), (None, v, -level, price)
    return [0] * n, constraints


def many_directions(n: int, queries: int, seed: int) -> tuple[list[Any], list[tuple[int, int]]]:
    """Tangents of a parabola, which are all on the boundary, and objectives."""
    rng = Random(seed)
    planes = [(2 * t, -1, t * t) for t in rng.sample(range(-(10**9), 10**9), n)]
    return planes, [(rng.randint(-(10**9), 10**9), -rng.randint(1, 9)) for _ in range(queries)]


def route_times(roads: int, trips: int, queries: int, seed: int) -> tuple[Rows, list[int], Rows]:
    """A, b and objectives. The time of each trip is known to two minutes, and others are asked."""
    rng = Random(seed)
    time = [rng.randint(60, 120) for _ in range(roads)]

    def route() -> list[int]:
        used = set(rng.sample(range(roads), rng.randint(2, 12)))
        return [int(j in used) for j in range(roads)]

    A = [[int(i == j) for j in range(roads)] for i in range(roads)]
    b = [120] * roads
    for _ in range(trips):
        row = route()
        total = sum(a * t for a, t in zip(row, time))
        A += row, [-a for a in row]
        b += total + 2, 2 - total
    return A, b, [[sign * a for a in route()] for _ in range(queries) for sign in (1, -1)]


def random_game(n: int, seed: int) -> tuple[Rows]:
    return workloads.random_game(n, seed, top=1000)


def dense_lp(n: int, seed: int) -> workloads.LP:
    return workloads.dense_lp(n, seed)


def shuffled(call: str, arguments: tuple[Any, ...], seed: int) -> tuple[Any, ...]:
    """The same input with its edges in a random order, and its nodes under random numbers."""
    rng = Random(seed)
    if call == "bipartite_matching":
        n, m, edges = arguments
        row, column = rng.sample(range(n), n), rng.sample(range(m), m)
        return n, m, [(row[u], column[v]) for u, v in rng.sample(edges, len(edges))]
    first, edges, *ends = arguments
    n = len(first) if call == "dual_flow" else first
    # A solution that contracts cycles numbers its acyclic graph in order.
    numbers = range(n) if call == "min_cost_slope" else rng.sample(range(n), n)
    name: dict[Optional[int], Optional[int]] = dict(enumerate(numbers))
    name[None] = None
    edges = [(name[u], name[v], *rest) for u, v, *rest in rng.sample(edges, len(edges))]
    if call == "dual_flow":
        first = [cost for _, cost in sorted(zip(numbers, first))]
    return first, edges, *(name[v] for v in ends)
