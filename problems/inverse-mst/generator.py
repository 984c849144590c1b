from random import Random

from judge.authoring import Cases, constants, lines

limits = constants(__file__)
N, M, W = limits.max_n, limits.max_m, limits.max_w
ANY, LIGHT, HEAVY = (1, W), (1, W // 2), (W // 2, W)


def graph(n: int, edges: list[tuple[int, int, int]]) -> str:
    return lines((n, len(edges)), *edges)


def drawn(
    rng: Random, n: int, m: int, reach: int, tree: tuple[int, int], others: tuple[int, int]
) -> str:
    """A vertex hangs from one of the `reach` before it: 1 gives a path, and so long cycles."""
    name = rng.sample(range(1, n + 1), n)
    ends = [[name[v], name[rng.randrange(max(0, v - reach), v)]] for v in range(1, n)]
    ends += [rng.sample(name, 2) for _ in range(n - 1, m)]
    return graph(
        n, [(u, v, rng.randint(*(tree if i < n - 1 else others))) for i, (u, v) in enumerate(ends)]
    )


cases = Cases()
cases.sample(graph(3, [(1, 2, 5), (2, 3, 6), (1, 3, 2)]))
cases.sample(graph(4, [(1, 2, 1), (2, 3, 9), (3, 4, 1), (1, 3, 4), (2, 4, 3), (1, 4, 5)]))
cases.add("only-the-tree", graph(2, [(2, 1, W)]))
cases.add("all-parallel", graph(2, [(1, 2, W)] + [(1, 2, w) for w in range(1, M)]))
cases.add("one-long-cycle", graph(N, [(v, v + 1, W - v) for v in range(1, N)] + [(1, N, 1)]))
cases.add("small", drawn, count=3, n=6, m=10, reach=3, tree=(1, 9), others=(1, 9))
cases.add("already-minimum", drawn, n=N, m=M, reach=5, tree=LIGHT, others=HEAVY)
cases.add("few-others", drawn, n=N, m=N + 20, reach=2, tree=ANY, others=ANY)
cases.add("all-ties", drawn, n=N, m=M, reach=3, tree=(2, 3), others=(1, 2))
cases.add("two-others", drawn, n=N, m=N + 1, reach=1, tree=ANY, others=ANY)
cases.add("largest-path", drawn, n=N, m=M, reach=1, tree=HEAVY, others=LIGHT)
cases.add("largest", drawn, count=2, n=N, m=M, reach=N, tree=ANY, others=ANY)
cases.stress(lambda rng, size: drawn(rng, size + 1, rng.randint(size, 3 * size), 3, (1, 9), (1, 9)))
