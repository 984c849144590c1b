from operator import mul
from random import Random

from judge.authoring import Cases, constants, lines

limits = constants(__file__)


def vector(rng: Random, size: int, low: int, high: int) -> list[int]:
    return [rng.randint(low, high) for _ in range(size)]


def anything(rng: Random, n: int, m: int, top: int) -> str:
    rows = ([*vector(rng, n, -top, top), rng.randint(-top, 3 * top)] for _ in range(m))
    return lines((n, m), vector(rng, n, -top, top), *rows)


def packing(rng: Random, n: int, m: int, sign: int = 1) -> str:
    """With sign -1 it is a covering program."""
    rows = [[*vector(rng, n, 1, 100), rng.randint(500, limits.max_value)] for _ in range(m)]
    return lines((n, m), *([sign * v for v in row] for row in [vector(rng, n, 50, 100), *rows]))


def needle(rng: Random, n: int) -> str:
    """Two equations leave very few points, with no path of small steps between them."""
    x = vector(rng, n, 0, 4)
    rows: list[list[int]] = []
    for _ in range(2):
        a = vector(rng, n, 10, limits.max_value // (4 * n))
        row = [*a, sum(map(mul, a, x))]
        rows += row, [-v for v in row]
    return lines((n, 4), vector(rng, n, -50, 20), *rows)


cases = Cases()
cases.sample("""
    2 2
    3 2
    2 1 12
    1 2 9
""")
cases.sample("""
    2 2
    3 2
    2 3 14
    2 1 9
""")
cases.sample("""
    2 2
    1 1
    2 -2 1
    -2 2 -1
""")
cases.add("no-rows", lines((3, 0), (5, 0, -5)))
cases.add("no-real-point", lines((1, 1), 1, (-1, -limits.max_x - 1)))
cases.add(
    "odd-cycle", lines((3, 3), (-1, -1, -1), (-1, -1, 0, -1), (-1, 0, -1, -1), (0, -1, -1, -1))
)
cases.add("thin-wedge", lines((2, 2), (1, 1), (-18, 19, 0), (19, -20, 0)))
cases.add("tiny", anything, count=3, n=3, m=3, top=5)
cases.add("no-objective", lines((2, 2), (0, 0), (3, 5, 7), (-3, -5, -6)))
cases.add("needle", needle, count=2, n=6)
largest = {"n": limits.max_n, "m": limits.max_m}
cases.add("knapsack", packing, n=limits.max_n, m=1)
cases.add("packing", packing, count=2, **largest)
cases.add("covering", packing, count=2, **largest, sign=-1)
cases.add("mixed-signs", anything, count=2, **largest, top=30)
cases.stress(lambda rng, size: anything(rng, min(size, 4), rng.randint(0, size), 5))
