from random import Random

from judge.authoring import Cases, constants, lines

limits = constants(__file__)
N, SIDE, TOP = limits.max_n, limits.max_side, limits.max_power


def listed(people: list[tuple[int, int, int]]) -> str:
    return lines(len(people), *people)


def drawn(rng: Random, n: int, side: int, top: int) -> str:
    return listed(
        [(rng.randint(1, side), rng.randint(1, side), rng.randint(1, top)) for _ in range(n)]
    )


def staircase(side: int) -> str:
    """The largest team has none of the strong programmers, and is the weakest of all."""
    weak = [(i, i, 1) for i in range(1, side + 1)]
    return listed(weak + [(i, i + 1, TOP - i) for i in range(1, side)])


def products(side: int) -> str:
    """Each new member changes the partner of every earlier one."""
    span = range(1, side + 1)
    return listed([(a, b, TOP - a * b) for a in span for b in span])


cases = Cases()
cases.sample(listed([(1, 1, 10), (1, 2, 7), (2, 2, 4), (3, 2, 6)]))
cases.add("one", listed([(SIDE, SIDE, TOP)]))
cases.add("on-one-line", listed([(i, i, 5) for i in range(1, 7)]))
cases.add("small", drawn, count=3, n=14, side=6, top=9)
cases.add("staircase", staircase(SIDE))
cases.add("products", products(90))
cases.add("one-university", listed([(7, b, b) for b in range(1, SIDE + 1)]))
cases.add("namesakes", listed([(1, 1, 3), (1, 1, 9), (1, 1, 5), (SIDE, 2, 8), (SIDE, 2, 1)]))
cases.add("largest-ties", drawn, n=N, side=SIDE, top=3)
cases.add("largest", drawn, n=N, side=SIDE, top=TOP)
cases.stress(lambda rng, size: drawn(rng, 2 * size, size, 9))
