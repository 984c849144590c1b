from itertools import accumulate, combinations
from random import Random

from judge.authoring import Cases, constants, lines

N = constants(__file__).max_n
Pair = tuple[int, int]


def graph(n: int, pairs: list[Pair]) -> str:
    return lines((n, len(pairs)), *((u + 1, v + 1) for u, v in pairs))


def renumbered(rng: Random, n: int, pairs: list[Pair]) -> str:
    name = rng.sample(range(n), n)
    return graph(n, [(name[u], name[v]) for u, v in rng.sample(pairs, len(pairs))])


def drawn(rng: Random, n: int, m: int) -> str:
    return graph(n, rng.sample(list(combinations(range(n), 2)), m))


def chained_triangles(rng: Random, length: int) -> str:
    """Triangles in a row, so that an augmenting path runs through many blossoms."""
    pairs = [(3 * k + u, 3 * k + v) for k in range(length) for u, v in ((0, 1), (0, 2), (1, 2))]
    return renumbered(rng, 3 * length, pairs + [(3 * k - 1, 3 * k) for k in range(1, length)])


def cliques_around_hubs(rng: Random, hubs: int, size: int) -> str:
    """More odd cliques than hubs, which are the only valid U."""
    starts = range(hubs, N - size + 1, size)
    pairs = [pair for first in starts for pair in combinations(range(first, first + size), 2)]
    pairs += [(hub, first + rng.randrange(size)) for hub in range(hubs) for first in starts]
    return renumbered(rng, N, pairs)


def one_perfect_matching(rng: Random) -> str:
    """Half of all pairs are willing, and yet each person has only one possible partner."""
    return renumbered(rng, N, [(u, v) for u in range(0, N, 2) for v in range(u + 1, N)])


def odd_rings(rng: Random, sizes: range) -> str:
    """They are not connected, and each leaves one person over."""
    starts = accumulate(sizes, initial=0)
    pairs = [(s + v, s + (v + 1) % k) for s, k in zip(starts, sizes) for v in range(k)]
    return renumbered(rng, sum(sizes) + 2, pairs)


cases = Cases()
cases.sample(graph(5, [(0, 1), (1, 2), (1, 3), (3, 4)]))
cases.sample(graph(3, [(0, 1), (1, 2), (0, 2)]))
cases.add("alone", graph(1, []))
cases.add("small", drawn, count=3, n=11, m=14)
cases.add("sparse", drawn, count=2, n=N, m=700)
cases.add("chained-triangles", chained_triangles, length=N // 3)
cases.add("cliques-around-hubs", cliques_around_hubs, hubs=20, size=11)
cases.add("one-perfect-matching", one_perfect_matching)
cases.add("odd-rings", odd_rings, sizes=range(3, 40, 2))
cases.add("largest", drawn, n=N - 1, m=(N - 1) * (N - 2) // 2)
cases.stress(lambda rng, size: drawn(rng, size + 2, rng.randint(0, size + 2)))
