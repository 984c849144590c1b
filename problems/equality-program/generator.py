from operator import mul
from random import Random

from judge.authoring import Cases, constants, lines

limits = constants(__file__)


def vector(rng: Random, size: int, low: int, high: int) -> list[int]:
    return [rng.randint(low, high) for _ in range(size)]


def anything(rng: Random, n: int, m: int) -> str:
    return lines((n, m), *(vector(rng, n + (i > 0), -2, 2) for i in range(m + 1)))


def planted(
    rng: Random, n: int, m: int, rank: int, top: int, off: int = 0, bounded: bool = True
) -> str:
    """Past `rank`, each row is the difference of two others. The last misses by `off`."""
    A = [vector(rng, n, -top, top) for _ in range(rank)]
    A += [[p - q for p, q in zip(*rng.sample(A, 2))] for _ in range(m - rank)]
    x, y = [int(rng.random() < 0.3) for _ in range(n)], vector(rng, rank, -1, 1)
    rows = [[*row, sum(map(mul, row, x))] for row in A]
    rows[-1][-1] += off
    rng.shuffle(rows)
    c = [sum(map(mul, column, y)) - rng.randint(0, top) for column in zip(*A)]
    return lines((n, m), c if bounded else vector(rng, n, 1, top), *rows)


def chain(n: int, factor: int = 100) -> str:
    """x[0] = 1 and each variable is a factor times the last, which is to be small."""
    rows = ([(j == i) - factor * (j == i - 1) for j in range(n)] + [int(i == 0)] for i in range(n))
    return lines((n, n), [0] * (n - 1) + [-1], *rows)


cases = Cases()
cases.sample("""
    3 3
    4 -1 1
    1 2 3 1
    2 3 2 2
    3 5 5 3
""")
cases.sample("""
    2 2
    1 1
    1 1 1
    2 2 3
""")
cases.sample("""
    2 1
    1 0
    1 -1 -2
""")
cases.add("no-rows", lines((2, 0), (0, -3)))
cases.add("zero-rows", lines((2, 2), (-1, -1), (0, 0, 0), (0, 0, 0)))
cases.add("negative-solution", lines((2, 2), (1, 1), (1, 1, 1), (1, -1, 3)))
cases.add("tiny", anything, count=3, n=5, m=3)
cases.add("chain", chain(limits.max_m))
cases.add("steep-chain", chain(limits.max_m, limits.max_value))
cases.add("no-point-and-no-prices", lines((3, 1), (1, 1, 0), (0, 0, 1, -1)))
cases.add("artificial-at-zero", lines((3, 2), (5, 1, 1), (-1, 0, 0, 0), (1, 1, 2, 2)))
cases.add("more-rows-than-variables", planted, n=3, m=12, rank=3, top=9)
largest = {"n": limits.max_n, "m": limits.max_m}
cases.add("redundant", planted, **largest, rank=15, top=100)
cases.add("inconsistent", planted, **largest, rank=25, top=100, off=1)
cases.add("unbounded", planted, **largest, rank=10, top=100, bounded=False)
cases.add("full-rank", planted, **largest, rank=limits.max_m, top=limits.max_value // 200)
cases.stress(lambda rng, size: anything(rng, size, rng.randint(0, size)))
