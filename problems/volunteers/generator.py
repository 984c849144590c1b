from random import Random

from judge.authoring import Cases, constants, lines

limits = constants(__file__)
N, M, TOP = limits.max_n, limits.max_m, limits.max_value


def festival(need: list[int], kinds: list[tuple[int, int, int]]) -> str:
    return lines((len(need), len(kinds)), need, *kinds)


def drawn(rng: Random, n: int, m: int, longest: int, need: int, wages: tuple[int, int]) -> str:
    """A kind costs about the same for each of its days, so that few are plainly useless."""
    kinds = [(1, n, min(TOP, 2 * n * wages[1]))]
    while len(kinds) < m:
        first = rng.randint(1, n)
        last = min(n, first + rng.randrange(longest))
        kinds.append((first, last, (last - first + 1) * rng.randint(*wages)))
    return festival([rng.randint(0, need) for _ in range(n)], rng.sample(kinds, m))


cases = Cases()
cases.sample(festival([2, 3, 4], [(1, 2, 2), (2, 3, 5), (3, 3, 2)]))
cases.sample(festival([1, 0, 0, 2], [(1, 4, 8), (1, 1, 3), (4, 4, 3)]))
cases.add("one-day", festival([TOP], [(1, 1, TOP)]))
cases.add("nobody-needed", festival([0, 0], [(1, 2, 5)]))
cases.add("small", drawn, count=3, n=8, m=12, longest=4, need=9, wages=(1, 5))
cases.add("beyond-64-bits", festival([TOP] * 50, [(i, i, TOP) for i in range(1, 51)]))
cases.add("nested", festival([*range(1, 201)], [(i, 200, (201 - i) ** 2) for i in range(1, 201)]))
cases.add("all-ties", drawn, n=200, m=2000, longest=20, need=2, wages=(1, 1))
cases.add("long-shifts", drawn, n=200, m=2000, longest=200, need=TOP, wages=(900, 1000))
cases.add(
    "chain", festival([TOP - i % 7 for i in range(N)], [(i, i + 1, TOP) for i in range(1, N)])
)
cases.add("twins", festival([3, 0, 3], [(1, 3, 9), (1, 3, 7), (1, 3, 8), (1, 1, 4), (3, 3, 4)]))
cases.add("one-peak", festival([0] * 40 + [TOP] + [0] * 40, [(1, 81, TOP), (41, 41, TOP - 1)]))
cases.add("largest", drawn, n=N, m=M, longest=100, need=TOP, wages=(500_000, 1_000_000))
cases.stress(lambda rng, size: drawn(rng, size, rng.randint(1, 2 * size), size, 5, (1, 5)))
