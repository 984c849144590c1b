"""Seeded inputs on which the speed targets are stated.

Linear programs are (A, b, c): maximise c.x subject to A x <= b, x >= 0.
Flows are (supply, edges), an edge being (tail, head, lower, upper, cost).
Apart from `chefbook`, they need only the standard library, so that PyPy builds the same inputs.
"""

import math
import runpy
from pathlib import Path
from random import Random
from typing import Any, Optional

LP = tuple[list[list[int]], list[int], list[int]]
Edge = tuple[int, int, int, Optional[int], int]
Flow = tuple[list[int], list[Edge]]
Costs = tuple[list[list[int]], list[list[int]]]


def dense_lp(n: int, seed: int, top: int = 100) -> LP:
    """n by n with mixed signs. It has an optimum, and the origin is infeasible."""
    rng = Random(seed)
    A = [[rng.randint(-top, top) for _ in range(n)] for _ in range(n)]
    x = [rng.randint(0, 5) for _ in range(n)]
    y = [rng.randint(0, 5) for _ in range(n)]
    b = [sum(a * v for a, v in zip(row, x)) + rng.randint(0, top) for row in A]
    c = [sum(a * v for a, v in zip(col, y)) - rng.randint(0, top) for col in zip(*A)]
    return A, b, c


def wide_entries_lp(n: int, seed: int) -> LP:
    return dense_lp(n, seed, top=10**9)


def nearly_parallel_lp(n: int, seed: int) -> LP:
    """2n rows of size 10^9 that differ by a few units, which floats cannot tell apart."""
    rng = Random(seed)
    base = [rng.randint(10**8, 10**9) for _ in range(n)]
    A = [[sign * (a + rng.randint(-3, 3)) for a in base] for sign in (1, -1) * n]
    return A, [sum(row) + rng.randint(0, 2) for row in A], [rng.randint(-9, 9) for _ in base]


def mixed_scales_lp(n: int, seed: int) -> LP:
    """Each number has up to 100 digits, at random, so no scaling brings them near 1."""
    rng = Random(seed)

    def numbers(count: int) -> list[int]:
        return [rng.randint(1, 9) * 10 ** rng.randint(0, 100) for _ in range(count)]

    A = [[a * rng.choice((1, 1, -1)) for a in numbers(n)] for _ in range(n)]
    return [*A, [1] * n], numbers(n + 1), numbers(n)


def growing_lp(n: int, m: int, seed: int) -> LP:
    """Rows that close in on the origin, so that most of them cut off the optimum before them."""
    rng = Random(seed)
    A = [[rng.randint(1, 100) for _ in range(n)] for _ in range(m)]
    return A, [1000 * (2 * m - i) for i in range(m)], [rng.randint(80, 100) for _ in range(n)]


def knapsack_ip(n: int, seed: int, top: int = 1000) -> LP:
    """0-1 items whose value follows their weight loosely, and room for half of them."""
    rng = Random(seed)
    weights = [rng.randint(1, top) for _ in range(n)]
    values = [w + rng.randint(0, top // 5) for w in weights]
    once = [[int(i == j) for j in range(n)] for i in range(n)]
    return [weights, *once], [sum(weights) // 2] + [1] * n, values


def covering_ip(n: int, seed: int, top: int = 100) -> LP:
    """The cheapest of n sets that cover 2n elements, each of which is in a fifth of them."""
    rng = Random(seed)
    holders = [rng.sample(range(n), max(2, n // 5)) for _ in range(2 * n)]
    A = [[-(j in sets) for j in range(n)] for sets in holders]
    return A, [-1] * len(A), [-rng.randint(top // 2, top) for _ in range(n)]


def random_game(n: int, seed: int, top: int = 100) -> tuple[list[list[int]]]:
    rng = Random(seed)
    return ([[rng.randint(-top, top) for _ in range(n)] for _ in range(n)],)


def intervals(days: int, kinds: int, seed: int) -> tuple[list[int], list[tuple[int, int, int]]]:
    """A number for each day, and (first day, last day, number) for each interval."""
    rng = Random(seed)
    spans = [(0, days - 1, 10**9)]
    while len(spans) < kinds:
        first = rng.randrange(days)
        last = min(days - 1, first + rng.randrange(max(1, days // 10)))
        spans.append((first, last, (last - first + 1) * rng.randint(500, 1000)))
    return [rng.randint(1, 10_000) for _ in range(days)], spans


def interval_lp(days: int, kinds: int, seed: int) -> LP:
    """The dual of the volunteers problem: one row of consecutive ones for each interval."""
    need, spans = intervals(days, kinds, seed)
    A = [[0] * s + [1] * (t - s + 1) + [0] * (days - t - 1) for s, t, _ in spans]
    return A, [cost for _, _, cost in spans], need


def interval_flow(days: int, kinds: int, seed: int) -> Flow:
    """The volunteers problem as a flow, with the optimum of interval_lp."""
    need, spans = intervals(days, kinds, seed)
    padded = [0, *need, 0]
    supply = [padded[day + 1] - padded[day] for day in range(days + 1)]
    edges: list[Edge] = [(s, t + 1, 0, None, cost) for s, t, cost in spans]
    return supply, edges + [(day + 1, day, 0, None, 0) for day in range(days)]


def random_flow(nodes: int, arcs: int, seed: int) -> Flow:
    """A feasible capacitated flow on a random multigraph."""
    rng = Random(seed)
    supply = [0] * nodes
    edges: list[Edge] = []
    for _ in range(arcs):
        u, v = rng.sample(range(nodes), 2)
        upper = rng.randint(1, 1000)
        carried = rng.randint(0, upper) if rng.random() < 0.2 else 0
        supply[u] += carried
        supply[v] -= carried
        edges.append((u, v, 0, upper, rng.randint(0, 10_000)))
    return supply, edges


def _both_signs(costs: list[list[int]]) -> Costs:
    """Some solvers minimise and some maximise. Neither should be timed negating."""
    return costs, [[-cost for cost in row] for row in costs]


def random_costs(n: int, seed: int) -> Costs:
    rng = Random(seed)
    return _both_signs([[rng.randint(-(10**9), 10**9) for _ in range(n)] for _ in range(n)])


def product_costs(n: int, seed: int) -> Costs:
    """The multiplication table, whatever the seed: every augmenting path is long."""
    return _both_signs([[(i + 1) * (j + 1) for j in range(n)] for i in range(n)])


def chefbook(n: int, m: int, seed: int) -> tuple[list[int], list[tuple[int, int, int]]]:
    """The arguments of dual_flow for a case made like the largest ones of that problem."""
    generator = runpy.run_path(str(Path(__file__).parents[2] / "problems/chefbook/generator.py"))
    c, constraints = [0] * (2 * n), []
    for line in generator["planted"](Random(seed), n, m, generator["SLACK"]).splitlines()[1:]:
        u, v, length, low, high = map(int, line.split())
        constraints += [(u - 1, n + v - 1, high - length), (n + v - 1, u - 1, length - low)]
        c[u - 1] += 1
        c[n + v - 1] -= 1
    return c, constraints


def random_graph(n: int, m: int, seed: int) -> tuple[int, list[tuple[int, int, int]]]:
    """No two edges are parallel, and node 0 has a way out."""
    rng = Random(seed)
    pairs = dict.fromkeys([1, *rng.sample(range(n * n), m - 1)])
    return n, [(pair // n, pair % n, rng.randint(1, 10**9)) for pair in pairs]


def tangents(n: int, queries: int, seed: int) -> tuple[list[Any], list[tuple[int, int]]]:
    """Tangents of the parabola y = x^2, all on the boundary, and directions with an optimum."""
    rng = Random(seed)
    planes = [(2 * t, -1, t * t) for t in rng.sample(range(-(10**6), 10**6), n)]
    return planes, [(rng.randint(-(10**9), 10**9), -1000) for _ in range(queries)]


def plane_points(n: int, seed: int) -> tuple[list[list[int]]]:
    """Distances rounded up, which keeps the triangle inequality."""
    rng = Random(seed)
    points = [(rng.randrange(10**6), rng.randrange(10**6)) for _ in range(n)]
    return ([[math.ceil(math.dist(p, q)) for q in points] for p in points],)


def steiner_graph(n: int, m: int, k: int, seed: int) -> tuple[int, list[Any], list[int]]:
    """Connected, with no parallel edges, and with k terminals."""
    rng = Random(seed)
    pairs = dict.fromkeys((rng.randrange(v), v) for v in range(1, n))
    while len(pairs) < m:
        u, v = sorted(rng.sample(range(n), 2))
        pairs[u, v] = None
    return n, [(u, v, rng.randint(1, 1000)) for u, v in pairs], rng.sample(range(n), k)


def random_items(n: int, seed: int) -> tuple[list[int], int]:
    """Between a tenth and six tenths of a bin."""
    rng = Random(seed)
    return [rng.randint(100, 600) for _ in range(n)], 1000
