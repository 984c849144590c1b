from random import Random

from judge.authoring import Cases, constants, lines

limits = constants(__file__)


def matrix(rng: Random, n: int, m: int, top: int) -> list[list[int]]:
    return [[rng.randint(-top, top) for _ in range(m)] for _ in range(n)]


def anything(rng: Random, n: int, m: int, top: int) -> str:
    return lines((n, m), *matrix(rng, 2 * n, m, top))


def rivals(rng: Random, n: int, top: int) -> str:
    """Nearly zero-sum, so an equilibrium mixes about half of the strategies."""
    A, noise = matrix(rng, n, n, top - top // 4), matrix(rng, n, n, top // 4)
    return lines((n, n), *A, *([e - a for a, e in zip(*rows)] for rows in zip(A, noise)))


def chase(rng: Random, n: int) -> str:
    """Rosa wants to meet Colin, who wants to be one ahead. Only mixing everything is stable."""
    top = limits.max_value
    A = [[rng.randint(1, top) if i == j else -top for j in range(n)] for i in range(n)]
    B = [[rng.randint(1, top) if (i + 1) % n == j else -top for j in range(n)] for i in range(n)]
    return lines((n, n), *A, *B)


cases = Cases()
cases.sample("""
    2 2
    3 0
    4 1
    3 4
    0 1
""")
cases.sample("""
    2 2
    3 0
    0 1
    0 1
    2 0
""")
most = limits.max_n
cases.add("one-cell", lines((1, 1), -5, 5))
cases.add("all-zero", anything, n=3, m=2, top=0)
cases.add("one-row", anything, n=1, m=most, top=9)
cases.add("ties", anything, count=2, n=most, m=most, top=1)
cases.add("rivals-with-ties", rivals, count=2, n=most, top=4)
cases.add("rivals", rivals, count=2, n=most, top=limits.max_value)
cases.add("all-least", lines((2, 2), *[[-limits.max_value] * 2] * 4))
cases.add("one-column", anything, n=most, m=1, top=9)
cases.add("chase", chase, n=most)
cases.add("largest", anything, count=2, n=most, m=most, top=limits.max_value)
cases.stress(lambda rng, size: anything(rng, rng.randint(1, size), size, 2))
