from collections.abc import Sequence
from math import isqrt
from random import Random

from judge.authoring import Cases, constants, lines

limits = constants(__file__)
N, Q, TOP = limits.max_n, limits.max_q, limits.max_value


def system(columns: Sequence[Sequence[int]], queries: Sequence[Sequence[int]]) -> str:
    return lines((len(columns), len(queries)), *columns, *queries)


def table(rng: Random, count: int, width: int, low: int = 1, high: int = TOP) -> list[list[int]]:
    return [rng.choices(range(low, high + 1), k=width) for _ in range(count)]


def drawn(rng: Random, n: int, q: int, low: int = 1, high: int = TOP) -> str:
    return system(table(rng, n, 3, low, high), table(rng, q, 2, 1, high))


def near_ties(rng: Random) -> str:
    """The ratios a/b differ by 1e-8, and the queries lie on them and just outside."""
    pairs = [(TOP - k, TOP - k - 1) for k in range(40)]
    return system([(*pair, rng.randint(1, TOP)) for pair in pairs[5:35]], pairs)


def rounded(rng: Random) -> str:
    """Thousands of planes touch the region, and all others come within one unit of it."""
    roots = range(1, isqrt(TOP) + 1)
    columns = [(u * u, v * v, u * v) for u in roots for v in roots]
    columns += [(a, b, isqrt(a * b)) for a, b in table(rng, N - len(columns), 2)]
    return system(rng.sample(columns, N), table(rng, Q, 2))


def same_ratios(rng: Random) -> str:
    """Only three directions, each many times. The queries lie on them and between them."""
    pairs = [(a * k, b * k) for a, b in ((1, 7), (2, 3), (9, 4)) for k in range(1, 30)]
    columns = [(*pair, rng.randint(1, TOP)) for pair in rng.sample(pairs, len(pairs))]
    return system(columns, pairs[::7] + table(rng, 30, 2))


cases = Cases()
cases.sample(system([(1, 2, 3), (2, 1, 4), (1, 1, 2)], [(3, 3), (1, 1), (1, 3), (2, 4)]))
cases.add("one-column", system([(2, 3, 5)], [(2, 3), (4, 6), (3, 2), (1, 1)]))
cases.add("all-parallel", system([(k, 2 * k, k * k) for k in range(1, 9)], [(7, 14), (7, 13)]))
cases.add("one-corner", system([(k, 20 - k, 20 + k) for k in range(1, 20)], [(1, 19), (5, 5)]))
cases.add(
    "extremes", system([(1, TOP, TOP), (TOP, 1, 1)], [(1, TOP), (TOP, 1), (TOP, TOP), (1, 1)])
)
cases.add("small", drawn, count=3, n=5, q=30, high=6)
cases.add("near-ties", near_ties)
cases.add("narrow", drawn, n=1000, q=1000, low=TOP // 2)
cases.add("same-ratios", same_ratios)
cases.add("largest", drawn, n=N, q=Q)
cases.add("largest-rounded", rounded)
cases.stress(lambda rng, size: drawn(rng, size, size, high=9))
