from collections.abc import Sequence
from random import Random

from judge.authoring import Cases, constants, lines

limits = constants(__file__)
N, M, W, PRICE = limits.max_n, limits.max_m, limits.max_w, limits.max_price


def graph(n: int, edges: Sequence[Sequence[int]]) -> str:
    return lines((n, len(edges)), *edges)


def drawn(rng: Random, n: int, m: int, reach: int, top: int = W, price: int = PRICE) -> str:
    """A vertex hangs from one of the `reach` before it: 1 gives a path, and so long cycles."""
    name = rng.sample(range(1, n + 1), n)
    ends = [[name[v], name[rng.randrange(max(0, v - reach), v)]] for v in range(1, n)]
    ends += [rng.sample(name, 2) for _ in range(n - 1, m)]
    return graph(n, [(*e, rng.randint(1, top), *rng.choices(range(price + 1), k=2)) for e in ends])


def most_rows(rng: Random) -> str:
    """A heavy path, and light edges that span nearly all of it."""
    ends = [(v, v + 1) for v in range(1, N)]
    ends += [(rng.randint(1, 9), N - rng.randint(0, 9)) for _ in range(N - 1, M)]
    weights = [rng.randint(1, W // 2) + W // 2 * (i < N - 1) for i in range(M)]
    return graph(
        N, [(*e, w, *rng.choices(range(1, PRICE + 1), k=2)) for e, w in zip(ends, weights)]
    )


cases = Cases()
cases.sample(graph(3, [(1, 2, 5, 1, 3), (2, 3, 5, 1, 3), (1, 3, 2, 2, 1)]))
cases.sample(graph(3, [(1, 2, 5, 9, 1), (2, 3, 6, 9, 2), (1, 3, 2, 7, 9)]))
cases.add("only-the-tree", graph(2, [(2, 1, W, 0, 0)]))
cases.add("all-parallel", graph(2, [(1, 2, W, 1, PRICE)] + [(1, 2, w, 2, 1) for w in range(1, M)]))
cases.add("small", drawn, count=3, n=6, m=10, reach=3, top=9, price=5)
cases.add("free", drawn, n=50, m=200, reach=2, price=0)
cases.add("all-ties", drawn, n=N, m=M, reach=5, top=3, price=1)
cases.add("dearest", graph(2, [(1, 2, W, PRICE, PRICE)] + [(1, 2, 1, 1, PRICE)] * (M - 1)))
cases.add("largest-bushy", drawn, n=N, m=M, reach=N)
cases.add("largest-path", drawn, n=N, m=M, reach=1)
cases.add("most-rows", most_rows)
cases.stress(lambda rng, size: drawn(rng, size + 1, rng.randint(size, 3 * size), 3, 9, 5))
