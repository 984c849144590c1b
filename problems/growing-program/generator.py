from random import Random

from judge.authoring import Cases, constants, lines

limits = constants(__file__)


def vector(rng: Random, size: int, low: int, high: int) -> list[int]:
    return [rng.randint(low, high) for _ in range(size)]


def anything(rng: Random, n: int, m: int, top: int, least: int) -> str:
    """Rules whose bounds start at `least`. If that is 0 or more, the origin stays feasible."""
    rules = ([*vector(rng, n, -top, top), rng.randint(least, top)] for _ in range(m))
    return lines((n, m), vector(rng, n, -top, top), *rules)


def closing_in(rng: Random, n: int, m: int) -> str:
    """The bounds fall, so that most rules cut off the optimum before them."""
    rules = ([*vector(rng, n, 1, 30), 1000 * (2 * m - i)] for i in range(m))
    return lines((n, m), vector(rng, n, 24, 30), *rules)


def tower(n: int) -> str:
    """Each variable is at most a huge multiple of the last, and the first is bounded late."""
    top = limits.max_value
    rules = [[(j == i) - top * (j == i - 1) for j in range(n)] + [0] for i in range(1, n)]
    rules += [[3] + [0] * (n - 1) + [top], [1] + [0] * (n - 1) + [0]]
    return lines((n, len(rules)), [0] * (n - 1) + [1], *rules)


def nearly_parallel(rng: Random, n: int, m: int) -> str:
    top = limits.max_value
    return lines((n, m), *(vector(rng, n + (i > 0), top - 3, top) for i in range(m + 1)))


cases = Cases()
cases.sample("""
    2 5
    3 2
    1 -1 4
    2 1 12
    1 2 9
    1 1 20
    -1 -1 -8
""")
cases.add("all-zero", lines((1, 2), 0, (0, 0), (0, -1)))
cases.add("tiny", anything, count=3, n=3, m=12, top=2, least=-1)
cases.add("degenerate", anything, n=10, m=100, top=1, least=0)
cases.add("turns-infeasible", anything, n=12, m=100, top=100, least=-40)
cases.add("large-values", anything, n=12, m=100, top=limits.max_value, least=1)
cases.add("closing-in", closing_in, n=limits.max_n, m=limits.max_m)
cases.add("tower", tower(limits.max_n))
cases.add("unbounded-then-infeasible", lines((2, 3), (1, 0), (0, 1, 5), (0, -1, -5), (0, -1, -6)))
cases.add("nearly-parallel", nearly_parallel, n=6, m=40)
cases.stress(lambda rng, size: anything(rng, rng.randint(1, size), 2 * size, 3, -1))
