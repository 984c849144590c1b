from math import prod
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


def with_determinant(rng: Random, factors: list[int]) -> str:
    """A basis whose determinant is their product: its last row has that number's digits."""
    d, base = limits.max_d, limits.max_value
    vectors = [[base * (j == i) - (j == i + 1) for j in range(d)] for i in range(d - 1)]
    vectors.append([prod(factors) // base**j % base for j in range(d)])
    assert prod(factors) < base**d
    return lines((d, d), [rng.randint(1, base) for _ in range(d)], *rng.sample(vectors, d))


# Moduli that contestants like.
MODULI = [
    [10**9 + 7, 10**9 + 9, 998_244_353, 2**31 - 1, 2**61 - 1, 2**64, 10**18 + 9],
    [2**127 - 1, 2**89 - 1, 10**18 + 3, 10**6 + 3, 10_007, 65_521, 65_537],
    [19_260_817, 167_772_161, 469_762_049, 1_004_535_809, 999_999_937, 2**32 - 5, 2**63 - 25],
    [10**9 + 21, 10**9 + 33, 10**9 + 87, 10**8 + 7, 10**7 + 19, 10**5 + 3, 2**64 - 59, 2**26 - 5],
]


cases = Cases()
cases.sample("""
    4 2
    5 4 3 9
    1 2
    2 4
    1 0
    0 0
""")
cases.add("no-weight", lines((3, 2), (0, 0, 7), (1, 0), (0, 1), (0, 0)))
for number, moduli in enumerate(MODULI, 1):
    cases.add(f"singular-modulo-{number}", with_determinant, factors=moduli)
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
