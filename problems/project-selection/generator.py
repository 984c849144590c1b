from random import Random

from judge.authoring import Cases, constants, lines

limits = constants(__file__)
N, M, TOP = limits.max_n, limits.max_m, limits.max_value
Need = tuple[int, int, int]


def company(gains: list[int], needs: list[Need]) -> str:
    return lines((len(gains), len(needs)), gains, *((u + 1, v + 1, p) for u, v, p in needs))


def renumbered(rng: Random, n: int, needs: list[Need], top: int) -> str:
    name = rng.sample(range(n), n)
    shuffled = [(name[u], name[v], p) for u, v, p in rng.sample(needs, len(needs))]
    return company([rng.randint(-top, top) for _ in range(n)], shuffled)


def drawn(rng: Random, n: int, m: int, top: int) -> str:
    """The prices are about as large as makes it hard to tell which needs to break."""
    dearest = top * n // max(m, 1) + 1
    prices = (-1 if rng.randrange(m + n) < n // 3 else rng.randint(0, dearest) for _ in range(m))
    return renumbered(rng, n, [(rng.randrange(n), rng.randrange(n), p) for p in prices], top)


def chain(rng: Random, n: int) -> str:
    """Each project needs the next, so gains must be carried very far."""
    return renumbered(rng, n, [(v - 1, v, -1) for v in range(1, n)], TOP)


def open_pit(rng: Random, side: int) -> str:
    """To dig a cell, dig the three above it."""
    cells = range(side, side * side)
    needs = [(v, v - side + d, -1) for v in cells for d in (-1, 0, 1) if 0 <= v % side + d < side]
    return renumbered(rng, side * side, needs, TOP)


def hourglass(side: int) -> str:
    """All gains pass through one need, so no price of a few billions can stand in for a ban."""
    needs = [(v, 0, -1) for v in range(2, side + 2)] + [(0, 1, -1)]
    needs += [(1, v, -1) for v in range(side + 2, 2 * side + 2)]
    return company([0, 0] + [TOP] * side + [1 - TOP] * side, needs)


cases = Cases()
cases.sample(company([5, -3, 2, -4], [(0, 1, -1), (2, 3, -1)]))
cases.sample(company([5, -3, -4], [(0, 1, -1), (0, 2, 1)]))
cases.add("nothing-pays", company([-1], [(0, 0, -1)]))
cases.add("free-to-break", company([TOP, -TOP], [(0, 1, 0), (1, 0, -1)]))
cases.add("cycle", company([4, 4, -7], [(0, 1, -1), (1, 2, -1), (2, 0, -1)]))
cases.add("small", drawn, count=3, n=8, m=14, top=9)
cases.add("chain", chain, n=N)
cases.add("open-pit", open_pit, side=100)
cases.add("no-needs", company([0, 3, -3], []))
cases.add("hourglass", hourglass(N // 2 - 1))
cases.add("largest", drawn, n=N, m=M, top=TOP)
cases.stress(lambda rng, size: drawn(rng, size, 2 * size, 9))
