import math
from itertools import accumulate, combinations
from random import Random

import hard_matchings

from judge.authoring import Cases, constants, lines

limits = constants(__file__)


def text(n: int, pairs: list[tuple[int, int, int]]) -> str:
    return lines((n, len(pairs)), *((min(u, v) + 1, max(u, v) + 1, w) for u, v, w in pairs))


def sparse(rng: Random, n: int, m: int, top: int) -> str:
    pairs = rng.sample(list(combinations(range(n), 2)), m)
    return text(n, [(u, v, rng.randint(-top, top)) for u, v in pairs])


def plane(rng: Random, n: int) -> str:
    points = [(rng.randrange(10**8), rng.randrange(10**8)) for _ in range(n)]
    pairs = combinations(range(n), 2)
    return text(n, [(u, v, round(math.dist(points[u], points[v]))) for u, v in pairs])


def nested_triangles(rng: Random, n: int) -> str:
    """Groups of 3, 9, 27 and so on, each far from the next: blossoms within blossoms."""
    pairs = combinations(range(n), 2)
    levels = ((u, v, next(k for k in range(9) if u // 3**k == v // 3**k)) for u, v in pairs)
    return text(n, [(u, v, 20**k + rng.randrange(10**k)) for u, v, k in levels])


def forced_path(rng: Random, n: int) -> str:
    """The only way takes every dear pair. Without the two ends, all could have the cheap ones."""
    name, top = rng.sample(range(n), n), limits.max_weight
    return text(n, [(name[v], name[v + 1], -top if v % 2 else top) for v in range(n - 1)])


def islands(*sizes: int) -> str:
    starts = accumulate(sizes, initial=0)
    parts = (range(start, start + size) for start, size in zip(starts, sizes))
    return text(sum(sizes), [(u, v, u * v % 7) for p in parts for u, v in combinations(p, 2)])


cases = Cases()
cases.sample("""
    4 4
    1 2 3
    2 3 5
    3 4 1
    1 4 2
""")
cases.sample("""
    6 7
    1 2 1
    2 3 1
    1 3 1
    4 5 1
    5 6 1
    4 6 1
    3 4 9
""")
cases.add("no-pairs", text(2, []))
cases.add("odd", sparse, n=9, m=36, top=9)
cases.add("claw", text(4, [(0, 1, 1), (0, 2, 1), (0, 3, 1)]))
cases.add("small", sparse, count=3, n=12, m=30, top=5)
cases.add("ties", sparse, n=60, m=300, top=1)
cases.add("sparse", sparse, count=2, n=limits.max_n, m=700, top=limits.max_weight)
cases.add("nested-triangles", nested_triangles, n=54)
cases.add("products", text(*hard_matchings.product_weights(80, 1)))
cases.add("noisy-sums", text(*hard_matchings.noisy_sums(120, 1)))
cases.add("nested-odd-sets", text(*hard_matchings.nested_odd_sets(120, 1)))
cases.add("streets", text(*hard_matchings.street_distances(limits.max_n, 1)))
cases.add("plane", plane, n=limits.max_n)
cases.add("forced-path", forced_path, n=limits.max_n)
cases.add("even-islands", islands(4, 6, 2))
cases.add("odd-islands", islands(4, 5, 7))
cases.stress(lambda rng, size: sparse(rng, 2 * size, rng.randint(size, size * (2 * size - 1)), 5))
