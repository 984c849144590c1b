from operator import mul
from random import Random

from judge.authoring import Cases, constants, lines

limits = constants(__file__)


def spanned(rng: Random, n: int, d: int, rank: int, top: int, offset: int = 0) -> str:
    """Small combinations of `rank` vectors. With a large offset, all are nearly parallel."""
    columns = [[rng.randint(-top, top) for _ in range(rank)] for _ in range(d)]
    mixes = ([rng.choice((-1, 0, 0, 0, 1)) for _ in range(rank)] for _ in range(n))
    vectors = [[offset + sum(map(mul, mix, column)) for column in columns] for mix in mixes]
    return lines((n, d), [rng.randint(0, limits.max_value) for _ in range(n)], *vectors)


cases = Cases()
cases.sample("""
    4 2
    5 4 3 9
    1 2
    2 4
    1 0
    0 0
""")
largest = {"n": limits.max_n, "d": limits.max_d}
cases.add("all-zero", spanned, n=3, d=2, rank=1, top=0)
cases.add("small", spanned, count=3, n=8, d=4, rank=3, top=2)
cases.add("low-rank", spanned, **largest, rank=5, top=limits.max_value // 5)
cases.add("full-rank", spanned, **largest, rank=12, top=limits.max_value // 12)
cases.add(
    "nearly-parallel", spanned, count=2, **largest, rank=6, top=1, offset=limits.max_value - 6
)
cases.add("lost-determinant", lines((2, 2), (1, 1), (10**9, 10**9 - 1), (10**9 - 1, 10**9 - 2)))
cases.stress(lambda rng, size: spanned(rng, size, rng.randint(1, 4), 3, 1))
