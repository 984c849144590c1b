from random import Random

from judge.authoring import Cases, constants, lines

limits = constants(__file__)
most, top = limits.max_n, limits.max_value


def anything(rng: Random, n: int, m: int, low: int, high: int) -> str:
    return lines((n, m), *([rng.randint(low, high) for _ in range(m)] for _ in range(n)))


def tournament(rng: Random, n: int) -> str:
    """Of any two strategies one beats the other. The game is fair, and full of ties."""
    A = [[0] * n for _ in range(n)]
    for i in range(n):
        for j in range(i):
            A[i][j] = rng.choice((-1, 1))
            A[j][i] = -A[i][j]
    return lines((n, n), *A)


def diagonal(rng: Random, n: int) -> str:
    """Every strategy is played, and the value has hundreds of digits."""
    gains = rng.sample(range(1, 2 * top), n)
    return lines((n, n), *([gains[i] * (i == j) - top for j in range(n)] for i in range(n)))


def worst_column(rng: Random, n: int) -> str:
    """The value is the least that the limits allow."""
    j = rng.randrange(n)
    rows = ([-top if k == j else rng.randint(-top, top) for k in range(n)] for _ in range(n))
    return lines((n, n), *rows)


cases = Cases()
cases.sample("""
    2 2
    -2 3
    3 -4
""")
cases.sample("""
    3 3
    0 -1 1
    1 0 -1
    -1 1 0
""")
cases.add("one-cell", lines((1, 1), -7))
cases.add("all-zero", anything, n=3, m=4, low=0, high=0)
cases.add("one-row", anything, n=1, m=most, low=-top, high=top)
cases.add("one-column", anything, n=most, m=1, low=-top, high=top)
cases.add("rosa-loses", anything, n=10, m=20, low=-top, high=-1)
cases.add("nearly-flat", anything, n=30, m=30, low=top - 2, high=top)
cases.add("tournament", tournament, n=most)
cases.add("all-least", anything, n=2, m=3, low=-top, high=-top)
cases.add("all-greatest", anything, n=3, m=2, low=top, high=top)
cases.add("worst-column", worst_column, n=7)
cases.add("diagonal", diagonal, n=30)
cases.add("largest", anything, count=2, n=most, m=most, low=-top, high=top)
cases.stress(lambda rng, size: anything(rng, rng.randint(1, size), size, -3, 3))
