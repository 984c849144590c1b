from random import Random

from judge.authoring import Cases, constants, lines

limits = constants(__file__)
N, M, W = limits.max_n, limits.max_m, limits.max_w


def graph(n: int, k: int, edges: list[tuple[int, int, int, int]]) -> str:
    return lines((n, len(edges), k), *edges)


def drawn(rng: Random, n: int, m: int, k: int, top: int) -> str:
    ends = [(rng.randint(1, v - 1), v) for v in range(2, n + 1)]
    ends += [(rng.randint(1, n), rng.randint(1, n)) for _ in range(m - n + 1)]
    return graph(
        n, k, [(u, v, rng.randint(1, top), rng.randrange(2)) for u, v in rng.sample(ends, m)]
    )


def twins(n: int, k: int, white: int, black: int) -> str:
    """Each step of a path can be had in both colours, so all counts tie at one price."""
    return graph(
        n, k, [(v - 1, v, *kind) for v in range(2, n + 1) for kind in ((white, 1), (black, 0))]
    )


cases = Cases()
cases.sample(graph(3, 1, [(1, 2, 1, 1), (2, 3, 2, 1), (1, 3, 7, 0), (2, 3, 9, 0)]))
cases.sample(graph(3, 0, [(1, 2, 4, 1), (2, 3, 2, 0)]))
cases.add("one-node", graph(1, 0, [(1, 1, W, 1)]))
cases.add("too-many-wanted", graph(3, 2, [(1, 2, 1, 1), (2, 1, 1, 1), (2, 3, 1, 0)]))
cases.add("no-white", twins(9, 0, 1, W))
cases.add("all-white", twins(9, 8, W, 1))
cases.add("all-tie", twins(9, 3, 5, 2))
cases.add("small", drawn, count=3, n=7, m=15, k=3, top=6)
cases.add("middle", drawn, n=2000, m=9000, k=100, top=W)
cases.add("long-path", twins(N, N // 3, 1, W))
cases.add("only-black", graph(3, 0, [(1, 2, 5, 0), (2, 3, W, 0), (1, 3, 7, 0)]))
cases.add("too-few-wanted", drawn, n=300, m=400, k=20, top=W)
cases.add("dear-white-tie", twins(9, 4, W, 1))
cases.add("few-weights", drawn, count=2, n=60, m=200, k=13, top=3)
cases.add("largest", drawn, n=N, m=M, k=N // 3, top=W)
cases.stress(lambda rng, size: drawn(rng, size, 2 * size, rng.randrange(size), 4))
