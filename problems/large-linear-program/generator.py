from operator import mul
from random import Random

from judge.authoring import Cases, constants, lines

limits = constants(__file__)

LP = tuple[list[list[int]], list[int], list[int]]


def text(program: LP) -> str:
    A, b, c = program
    return lines((len(c), len(b)), c, *([*row, bound] for row, bound in zip(A, b)))


def planted(rng: Random, n: int, m: int, top: int, density: float = 1, slack: bool = True) -> LP:
    """It has a feasible x and a feasible y. Without slack, every row is tight at that x."""
    A = [[rng.randint(-top, top) * (rng.random() < density) for _ in range(n)] for _ in range(m)]
    x, y = ([rng.randint(0, 1) for _ in range(size)] for size in (n, m))
    b = [sum(map(mul, row, x)) + rng.randint(0, top) * slack for row in A]
    return A, b, [sum(map(mul, column, y)) - rng.randint(0, top) for column in zip(*A)]


def infeasible(rng: Random, n: int, m: int) -> str:
    """The rows add up to 0 <= -1."""
    A, b, c = planted(rng, n, m - 1, 1000)
    return text(([*A, [-sum(column) for column in zip(*A)]], [*b, -sum(b) - 1], c))


def unbounded(rng: Random, n: int, m: int) -> str:
    """Along (1, ..., 1) no row changes, and the objective gains 1."""
    A, b, c = planted(rng, n - 1, m, 1000)
    return text(([[*row, -sum(row)] for row in A], b, [*c, 1 - sum(c)]))


def close_call(rng: Random, n: int, m: int) -> str:
    """The objective is one row plus a trace of another, so the corners of that face nearly tie."""
    top = limits.max_value
    face = [rng.randint(top // 2, top - 1) for _ in range(n)]
    A = [[rng.randint(1, 100) for _ in range(n)] for _ in range(m - 1)]
    b = [rng.randint(75, 80) for _ in A]
    return text(([face, *A], [top, *b], [a + rng.randint(-1, 1) for a in face]))


def tower(n: int) -> str:
    """Each variable may be 10^9 times the last, so the optimum is beyond any float."""
    A = [[(j == i) - limits.max_value * (j == i - 1) for j in range(n)] for i in range(n)]
    return text((A, [1] + [0] * (n - 1), [0] * (n - 1) + [1]))


cases = Cases()
cases.sample("""
    3 2
    5 4 3
    2 3 1 5
    4 1 3 11
""")
cases.sample("""
    1 2
    1
    3 1
    -2 -1
""")
cases.add("both-infeasible", text(([[1, -1], [-1, 1]], [1, -2], [2, -1])))
cases.add("tower", tower(40))
largest = {"n": limits.max_n, "m": limits.max_m}
cases.add("no-rows", text(([], [], [-1, 0, 2])))
cases.add("dense", lambda rng: text(planted(rng, **largest, top=100)))
cases.add("large-entries", lambda rng: text(planted(rng, **largest, top=limits.max_value // 100)))
cases.add("sparse", lambda rng: text(planted(rng, **largest, top=100, density=0.03)))
cases.add("degenerate", lambda rng: text(planted(rng, **largest, top=2, slack=False)))
cases.add("infeasible", infeasible, **largest)
cases.add("unbounded", unbounded, **largest)
cases.add("close-call", close_call, count=2, **largest)
cases.stress(lambda rng, size: text(planted(rng, rng.randint(1, size), size, 3)))
