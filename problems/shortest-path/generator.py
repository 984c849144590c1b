from itertools import pairwise
from random import Random

from judge.authoring import Cases, constants, lines

limits = constants(__file__)
N, M, W = limits.max_n, limits.max_m, limits.max_w


def graph(n: int, edges: list[tuple[int, int, int]]) -> str:
    return lines((n, len(edges)), *edges)


def drawn(rng: Random, n: int, m: int, top: int) -> str:
    nodes, weights = range(1, n + 1), range(top + 1)
    return graph(n, list(zip(*(rng.choices(values, k=m) for values in (nodes, nodes, weights)))))


def narrow_grid(rng: Random, n: int, width: int) -> str:
    """Cheap rungs and dear rails: the best path has many more edges than the first one found."""
    edges = [(v, v + width, rng.randint(1, W)) for v in range(1, n - width + 1)]
    edges += [(u, v, 1) for k in range(1, n) if k % width for u, v in ((k, k + 1), (k + 1, k))]
    rng.shuffle(edges)
    return graph(n, edges)


def stale_entries(k: int) -> str:
    """A hub of many edges is improved k times. It must be expanded only once."""
    edges = [edge for v in range(2, k + 2) for edge in ((1, v, v), (v, k + 2, 2 * (k + 2 - v)))]
    return graph(2 * k + 2, edges + [(k + 2, v, W) for v in range(k + 3, 2 * k + 3)])


def with_an_island(rng: Random, n: int, holds_the_end: bool) -> str:
    """Edges run within the island and out of it, so its potentials must fit too."""
    island = list(range(n // 2, n + holds_the_end))
    land = [v for v in range(1, n + 1) if v not in island]
    pairs = [*pairwise(land), *pairwise(island), *zip(island, rng.sample(land, len(land)))]
    return graph(n, [(u, v, rng.choice((0, 1, W))) for u, v in rng.sample(pairs, len(pairs))])


cases = Cases()
cases.sample(graph(4, [(1, 2, 4), (1, 3, 1), (3, 2, 2), (2, 4, 5), (3, 4, 9)]))
cases.sample(graph(3, [(1, 2, 1), (3, 2, 1)]))
cases.add("no-edges", graph(2, []))
cases.add("loops-and-parallels", graph(3, [(1, 1, 0), (1, 3, 7), (1, 3, 2), (1, 3, 5), (2, 3, 0)]))
cases.add("small", drawn, count=3, n=8, m=20, top=9)
cases.add("all-zero", drawn, n=1000, m=5000, top=0)
cases.add("chain", graph(20_000, [(v, v + 1, W) for v in range(1, 20_000)]))
cases.add("stale-entries", stale_entries(15_000))
cases.add("narrow-grid", narrow_grid, n=100_000, width=10)
cases.add("island-aside", with_an_island, n=200, holds_the_end=False)
cases.add("island-at-the-end", with_an_island, n=200, holds_the_end=True)
cases.add("largest", drawn, n=N, m=M, top=W)
cases.stress(lambda rng, size: drawn(rng, size + 1, rng.randint(0, 4 * size), 9))
