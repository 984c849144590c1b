from random import Random

from judge.authoring import Cases, constants, lines

limits = constants(__file__)


def polytope(rng: Random, n: int, m: int, stretch: int = 0, top: int = 1000) -> str:
    """The first n rows are triangular and the last is minus the sum of all, so it is bounded.

    With a stretch, each row is mostly a multiple of (1, ..., 1), and the region is a thin slab.
    """
    A = [[rng.randint(-9, 9) for _ in range(n)] for _ in range(m - 1)]
    for i in range(n):
        A[i][i:] = [rng.randint(20, 40)] + [0] * (n - 1 - i)
    A = [[a + stretch * sum(row) for a in row] for row in A]
    A.append([-sum(column) for column in zip(*A)])
    return lines((n, m), *([*row, rng.randint(1, top)] for row in A))


def speck(rng: Random, n: int) -> str:
    """The region is about a millionth wide, so six decimals cannot name its center."""
    top = limits.max_value
    rows = [[*(-rng.randint(top // 2, top) * (i == j) for j in range(n)), 1] for i in range(n)]
    return lines((n, n + 1), *rows, [*(rng.randint(top // 2, top) for _ in range(n)), 3])


def horn(n: int) -> str:
    """Each variable may be 4 times the one before, so the center is far from the origin."""
    floors = [[*(-(i == j) for j in range(n)), 1] for i in range(n)]
    roofs = [[*((i == j) - 4 * (i == j + 1) for j in range(n)), 9] for i in range(n)]
    return lines((n, 2 * n), *floors, *roofs)


cases = Cases()
cases.sample("""
    2 3
    -1 0 1
    0 -1 1
    1 1 4
""")
cases.add("speck", speck, n=4)
cases.add("horn", horn(limits.max_n))
largest = {"n": limits.max_n, "m": limits.max_m}
cases.add("interval", lines((1, 2), (1, limits.max_value), (-limits.max_value, 1)))
cases.add("repeated-row", lines((1, 51), *[(1, 1)] * 50, (-1, 100)))
cases.add("small", polytope, count=2, n=3, m=6)
cases.add("simplex", polytope, n=limits.max_n, m=limits.max_n + 1, top=limits.max_value)
cases.add("round", polytope, **largest)
cases.add("thin", polytope, count=2, **largest, stretch=300, top=limits.max_value)
cases.stress(lambda rng, size: polytope(rng, size, 2 * size + 1))
