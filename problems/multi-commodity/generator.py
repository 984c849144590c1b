from collections.abc import Sequence
from itertools import pairwise
from random import Random

from judge.authoring import Cases, constants, lines

limits = constants(__file__)
N, M, K, TOP = limits.max_n, limits.max_m, limits.max_k, limits.max_value


def country(n: int, roads: Sequence[Sequence[int]], goods: Sequence[Sequence[int]]) -> str:
    return lines((n, len(roads), len(goods)), *roads, *goods)


def drawn(rng: Random, n: int, m: int, k: int, top: int) -> str:
    pairs = [rng.sample(range(1, n + 1), 2) for _ in range(m + k)]
    roads = [(u, v, rng.randint(1, top)) for u, v in pairs[:m]]
    return country(n, roads, [(s, t, rng.randint(1, (top + 1) // 2)) for s, t in pairs[m:]])


def planted(rng: Random, extra: int) -> str:
    """The capacities just fit a hidden plan. Then each demand grows by `extra`."""
    ends = [rng.sample(range(1, N + 1), 2) for _ in range(K)]
    load: dict[tuple[int, int], int] = {}
    demand = [0] * K
    for turn in range(M):
        s, t = ends[turn % K]
        route = [s, *rng.sample([v for v in range(1, N + 1) if v not in (s, t)], 2), t]
        if len(load.keys() | set(pairwise(route))) <= M:
            amount = rng.randint(1, TOP // 12)
            demand[turn % K] += amount
            load |= {road: load.get(road, 0) + amount for road in pairwise(route)}
    goods = [(s, t, d + extra) for (s, t), d in zip(ends, demand)]
    return country(N, [(u, v, c) for (u, v), c in load.items()], goods)


def crossing(capacity: int, demand: int) -> str:
    """Four bridges. Each of the two routes of one kind shares a bridge with each of the other's."""
    bridges = [(v, v + 4, capacity) for v in range(1, 5)]
    links = [(9, 1), (5, 2), (6, 10), (9, 3), (7, 4), (8, 10)]
    links += [(11, 1), (5, 3), (7, 12), (11, 2), (6, 4), (8, 12)]
    return country(
        12, bridges + [(u, v, TOP) for u, v in links], [(9, 10, demand), (11, 12, demand)]
    )


def three_ways(demand: int) -> str:
    """Each kind takes two roads of a ring, and shares each with another kind."""
    ring = [(v, v % 3 + 1, 2 * TOP // 3) for v in (1, 2, 3)]
    return country(3, ring, [(v, (v + 1) % 3 + 1, demand) for v in (1, 2, 3)])


cases = Cases()
cases.sample(country(3, [(1, 2, 5), (2, 3, 4), (1, 3, 1)], [(1, 2, 2), (1, 3, 4)]))
cases.sample(country(3, [(1, 2, 3), (2, 3, 9)], [(1, 2, 2), (1, 3, 2)]))
cases.add("no-route", country(2, [(1, 2, TOP)], [(2, 1, 1)]))
cases.add("only-in-halves", crossing(1, 1))
cases.add("one-too-many", crossing(TOP - 1, TOP))
cases.add("small", drawn, count=3, n=4, m=10, k=2, top=5)
cases.add("just-fits", planted, count=2, extra=0)
cases.add("just-fails", planted, count=2, extra=1)
cases.add("ring-just-fits", three_ways(TOP // 3))
cases.add("ring-just-fails", three_ways(TOP // 3 + 1))
cases.add("twice-the-same", country(2, [(1, 2, 3), (1, 2, 4)], [(1, 2, 5), (1, 2, 2)]))
cases.add("one-has-no-route", country(4, [(1, 2, 9), (4, 3, 9)], [(1, 2, 1), (3, 4, 1)]))
cases.add("largest", drawn, count=3, n=N, m=M, k=K, top=TOP)
cases.stress(lambda rng, size: drawn(rng, size + 1, 4 * size, rng.randint(1, 3), 4))
