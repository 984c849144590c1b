from collections.abc import Sequence
from random import Random

from routes import Road, only_routes

from judge.authoring import Cases, constants, lines

limits = constants(__file__)
N, M, L = limits.max_n, limits.max_m, limits.max_length
R, Q = limits.max_trips, limits.max_questions


def text(
    n: int, roads: list[Road], trips: Sequence[Sequence[int]], planned: list[tuple[int, int]]
) -> str:
    return lines((n, len(roads), len(trips), len(planned)), *roads, *trips, *planned)


def ring(rng: Random, n: int, m: int) -> list[Road]:
    """Roads skip few towns, and are about as long as the skip. So routes are long and overlap."""
    hops = [(u, skip) for skip in range(1, n) for u in range(n)][:m]
    unit = L // (hops[-1][1] + 1)
    return [
        (u + 1, (u + skip) % n + 1, skip * unit + rng.randint(0, unit // 9)) for u, skip in hops
    ]


def grid(rng: Random, n: int, m: int) -> list[Road]:
    """Two-way streets, five towns wide."""
    pairs = [(v - 5, v) for v in range(6, n + 1)] + [(v, v + 1) for v in range(1, n) if v % 5]
    return [(*ends, rng.randint(L // 2, L)) for u, v in pairs for ends in ((u, v), (v, u))][:m]


def scattered(rng: Random, n: int, m: int) -> list[Road]:
    ends = [(1, 2)] + [(rng.randint(1, n), rng.randint(1, n)) for _ in range(m - 1)]
    return [(u, v, length) for (u, v), length in zip(ends, rng.sample(range(1, L + 1), m))]


SHAPES = {"ring": ring, "grid": grid, "scattered": scattered}


def drawn(rng: Random, pairs: list[tuple[int, int]], count: int) -> list[tuple[int, int]]:
    """Pairs repeat only if there are too few."""
    return rng.sample(pairs, count) if count <= len(pairs) else rng.choices(pairs, k=count)


def logged(
    rng: Random, shape: str, n: int, m: int, r: int, q: int, extreme: bool = False, lie: int = 0
) -> str:
    """Extreme times are all at an end of their range. A lie is added to a trip that is repeated."""
    roads = SHAPES[shape](rng, n, m)
    routes = only_routes(n, roads)
    pairs = sorted(routes)
    time = [k * rng.randint(1, 2) if extreme else rng.randint(k, 2 * k) for _, _, k in roads]
    trips = [(*pair, sum(time[e] for e in routes[pair])) for pair in drawn(rng, pairs, r)]
    if lie:
        s, d, t = trips[0]
        trips[-1] = s, d, t + lie
    return text(n, roads, trips, drawn(rng, pairs, q))


def odd_cycle(n: int) -> str:
    """Each trip takes two roads of a ring, and the times of single roads are halves."""
    roads = [(v, v % n + 1, 10) for v in range(1, n + 1)]
    trips = [(v, (v + 1) % n + 1, 29) for v in range(1, n + 1)]
    return text(n, roads, trips, [(1, v) for v in range(2, n + 1)])


def even_cycle(n: int) -> str:
    """Each trip is possible and none repeats. But the odd and the even ones cover the same ring."""
    roads = [(v, v % n + 1, L // 2) for v in range(1, n + 1)]
    trips = [(v, (v + 1) % n + 1, 3 * L // 2 + (v == n)) for v in range(1, n + 1)]
    return text(n, roads, trips, [(1, 2)])


cases = Cases()
line = [(1, 2, 10), (2, 3, 20), (3, 4, 5)]
cases.sample(text(4, line, [(1, 3, 55)], [(1, 2), (2, 4)]))
cases.sample(text(4, line, [(1, 3, 55), (2, 3, 30)], [(1, 4)]))
cases.add("known-route", text(4, line, [(1, 3, 45)], [(1, 3), (1, 4)]))
cases.add("too-fast", text(4, line, [(1, 4, 34)], [(1, 2)]))
cases.add("empty-log", logged, shape="ring", n=8, m=16, r=0, q=9)
cases.add("odd-cycle", odd_cycle(N - 1))
cases.add("small", logged, count=2, shape="scattered", n=6, m=14, r=6, q=10)
cases.add("too-slow", text(4, line, [(1, 4, 71)], [(1, 2)]))
cases.add("even-cycle", even_cycle(N))
largest = {"n": N, "m": M, "q": Q}
cases.add("grid", logged, shape="grid", r=R, **largest)
cases.add("short-log", logged, shape="ring", r=R // 2, **largest)
cases.add("extreme-times", logged, shape="grid", n=15, m=M, r=25, q=30, extreme=True)
cases.add("one-minute-off", logged, shape="ring", r=R, lie=1, **largest)
cases.stress(lambda rng, size: logged(rng, "scattered", size + 1, 2 * size, size, size))
