"""Small integer LPs on which floating-point solvers, or careless pivot rules, go wrong.

Each is (A, b, c): maximise c.x subject to A x <= b, x >= 0. Every number fits a double exactly.
"""

from collections.abc import Iterator
from math import lcm
from random import Random

LP = tuple[list[list[int]], list[int], list[int]]


def dot(u: list[int], v: list[int]) -> int:
    return sum(p * q for p, q in zip(u, v))


def degenerate(rng: Random) -> LP:
    """Every row passes through one point, and some rows are equations."""
    n = rng.randint(5, 20)
    x = [rng.choice((0, 0, 1, 2)) for _ in range(n)]
    A = [[rng.choice((0, 0, rng.randint(-100, 100))) for _ in range(n)] for _ in range(n)]
    A += [[-a for a in row] for row in A[: n // 3]]
    return A, [dot(row, x) for row in A], [rng.randint(-100, 100) for _ in range(n)]


def chain(rng: Random) -> LP:
    """Each variable is at most a multiple of the last: small input, huge or tiny optimum."""
    n, step = rng.randint(6, 20), rng.randint(10, 100)
    own, last = rng.choice(((1, step), (step, 1)))
    A = [[own * (j == i) - last * (j == i - 1) for j in range(n)] for i in range(n)]
    b = [rng.randint(1, 100)] + [0] * (n - 1)
    if rng.random() < 0.5:
        A, b = [[-a for a in row] for row in A], [-v for v in b]
        return A, b, [0] * (n - 1) + [-1]
    return A, b, [0] * (n - 1) + [1]


def nearly_parallel(rng: Random) -> LP:
    """Rows of size 10^9 that differ by a few units."""
    n = rng.randint(2, 8)
    base = [rng.randint(10**8, 10**9) for _ in range(n)]
    x = [rng.randint(0, 3) for _ in range(n)]
    A = [[s * (a + rng.randint(-3, 3)) for a in base] for s in (1, -1) * n]
    return A, [dot(row, x) + rng.randint(-1, 2) for row in A], [rng.randint(-9, 9) for _ in x]


def hilbert(rng: Random) -> LP:
    """Equations with a scaled Hilbert matrix: the feasible region is one point."""
    n = rng.randint(4, 12)
    scale = lcm(*range(1, 2 * n))
    H = [[scale // (i + j + 1) for j in range(n)] for i in range(n)]
    x = [rng.randint(0, 9) for _ in range(n)]
    A = H + [[-a for a in row] for row in H]
    return A, [dot(row, x) for row in A], [rng.randint(-9, 9) for _ in x]


def mixed_scales(rng: Random) -> LP:
    """Entries from 1 to 10^9, any status."""
    n, m = rng.randint(3, 15), rng.randint(3, 15)

    def entry() -> int:
        return rng.choice((0, 1, 1, -1)) * rng.randint(1, 10 ** rng.randint(0, 9))

    A = [[entry() for _ in range(n)] for _ in range(m)]
    return A, [entry() for _ in range(m)], [entry() for _ in range(n)]


FAMILIES = (degenerate, chain, nearly_parallel, hilbert, mixed_scales)


def hard_lps(each: int, seed: int) -> Iterator[tuple[str, LP]]:
    rng = Random(seed)
    for family in FAMILIES:
        for _ in range(each):
            yield family.__name__, family(rng)


def klee_minty(n: int) -> LP:
    """A squashed cube, all of whose 2^n corners the largest-coefficient rule visits."""
    A = [[2 ** (i - j + 1) if j < i else int(i == j) for j in range(n)] for i in range(n)]
    return A, [5 ** (i + 1) for i in range(n)], [2 ** (n - 1 - j) for j in range(n)]


def small_klee_minty(n: int) -> LP:
    """Kitahara and Mizuno's form of the cube. Its numbers only reach 2^n."""
    A = [[2 if j < i else int(i == j) for j in range(n)] for i in range(n)]
    return A, [2 ** (i + 1) - 1 for i in range(n)], [1] * n


# The largest-coefficient rule cycles on these when ties go to the lowest index. Clearing the
# fractions of the published examples would rescale their slacks and break the cycle. So the last
# two variables stand in for those slacks, and the objective rewards keeping their rows tight.
CYCLING: dict[str, LP] = {
    "beale": (
        [[-1, 32, 4, -36, -4, 0], [-1, 24, 1, -6, 0, -2], [0, 0, 1, 0, 0, 0]],
        [0, 0, 1],
        [-197, 5520, 502, -4224, -400, -200],
    ),
    "chvatal": (
        [[-1, 11, 5, -18, -2, 0], [-1, 3, 1, -2, 0, -2], [1, 0, 0, 0, 0, 0]],
        [0, 0, 1],
        [-190, 1343, 591, -2024, -200, -200],
    ),
}
