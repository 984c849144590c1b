from random import Random

import hard_lps
from hard_lps import LP, dot

from judge.authoring import Cases, constants, lines

limits = constants(__file__)


def text(program: LP) -> str:
    A, b, c = program
    return lines((len(c), len(b)), c, *([*row, bound] for row, bound in zip(A, b)))


def vector(rng: Random, size: int, low: int, high: int) -> list[int]:
    return [rng.randint(low, high) for _ in range(size)]


def anything(rng: Random, n: int, m: int, top: int) -> str:
    A = [vector(rng, n, -top, top) for _ in range(m)]
    return text((A, vector(rng, m, -top, top), vector(rng, n, -top, top)))


def with_optimum(rng: Random, n: int, m: int, top: int) -> LP:
    """A feasible x and a feasible y are planted. The origin is not feasible."""
    A = [vector(rng, n, -top, top) for _ in range(m)]
    x, y = vector(rng, n, 0, 1), vector(rng, m, 0, 1)
    b = [dot(row, x) + rng.randint(0, top) for row in A]
    return A, b, [dot(list(column), y) - rng.randint(0, top) for column in zip(*A)]


def optimal(rng: Random, n: int, m: int, top: int) -> str:
    return text(with_optimum(rng, n, m, top))


def infeasible(rng: Random, n: int, m: int, top: int) -> str:
    """The rows add up to 0 <= -1."""
    A, b, c = with_optimum(rng, n, m - 1, top)
    return text(([*A, [-sum(column) for column in zip(*A)]], [*b, -sum(b) - 1], c))


def unbounded(rng: Random, n: int, m: int, top: int) -> str:
    """Along (1, ..., 1) no row changes, and the objective gains 1."""
    A, b, c = with_optimum(rng, n - 1, m, top)
    return text(([[*row, -sum(row)] for row in A], b, [*c, 1 - sum(c)]))


def packing(rng: Random, n: int, m: int, top: int) -> str:
    A = [vector(rng, n, 0, top) for _ in range(m)]
    return text((A, [top] * m, vector(rng, n, top // 2, top)))


def cone(rng: Random, n: int, m: int) -> str:
    """Every row passes through the origin, so no pivot moves."""
    return text(([vector(rng, n, -100, 100) for _ in range(m)], [0] * m, vector(rng, n, -100, 100)))


def tower(n: int) -> str:
    """Each variable may be 10^12 times the last, so the optimum is beyond any float."""
    A = [[(j == i) - limits.max_value * (j == i - 1) for j in range(n)] for i in range(n)]
    return text((A, [1] + [0] * (n - 1), [0] * (n - 1) + [1]))


cases = Cases()
cases.sample("""
    2 3
    1 1
    1 2 4
    4 2 12
    -1 1 1
""")
cases.sample("""
    2 2
    3 1
    1 1 1
    -2 -1 -3
""")
cases.sample("""
    2 2
    1 1
    1 -1 1
    -1 0 -2
""")
cases.add("no-rows", text(([], [], [0, -3])))
cases.add("no-rows-unbounded", text(([], [], [-1, 0, 2])))
cases.add("all-zero", text(([[0, 0], [0, 0]], [0, 0], [0, 0])))
cases.add("zero-row-infeasible", text(([[1, 1], [0, 0]], [5, -1], [1, 1])))
cases.add("both-infeasible", text(([[1, -1], [-1, 1]], [1, -2], [2, -1])))
cases.add("one-point", text(([[10, 1], [-10, -1], [1, 1]], [100, -100, 10], [-3, 12])))
cases.add("tiny", anything, count=3, n=3, m=4, top=2)
for family in hard_lps.FAMILIES:
    cases.add(family.__name__.replace("_", "-"), lambda rng, f=family: text(f(rng)), count=3)
for name, program in hard_lps.CYCLING.items():
    cases.add(f"cycling-{name}", text(program))
cases.add("klee-minty", text(hard_lps.klee_minty(17)))
cases.add("klee-minty-tall", text(hard_lps.small_klee_minty(39)))

cases.add("tower", tower(30))
largest = {"n": limits.max_n, "m": limits.max_m}
cases.add("cone", cone, **largest)
cases.add("dense", optimal, **largest, top=100)
cases.add("largest-optimal", optimal, **largest, top=limits.max_value // 100)
cases.add("largest-infeasible", infeasible, **largest, top=limits.max_value // 1000)
cases.add("largest-unbounded", unbounded, **largest, top=limits.max_value // 1000)
cases.add("largest-packing", packing, **largest, top=limits.max_value)
cases.stress(lambda rng, size: anything(rng, rng.randint(1, size), rng.randint(0, size), 3))
