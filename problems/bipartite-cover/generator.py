from random import Random

import hard_graphs

from judge.authoring import Cases, constants, lines

limits = constants(__file__)
N, K = limits.max_n, limits.max_k


def board(n: int, m: int, cells: list[tuple[int, int]]) -> str:
    return lines((n, m, len(cells)), *cells)


def drawn(rng: Random, n: int, m: int, k: int) -> str:
    return board(n, m, [(cell // m + 1, cell % m + 1) for cell in rng.sample(range(n * m), k)])


def staircases(*lengths: int) -> str:
    """In each, taking the first cell of every row leaves one path through the whole of it."""
    cells, start = [], 1
    for length in lengths:
        stop = start + length
        cells += [(i, j) for i in range(start, stop) for j in (i + 1, i) if j < stop]
        start = stop
    return board(start - 1, start - 1, cells)


def renumbered(rng: Random, given: hard_graphs.Graph) -> str:
    n, m, edges = given
    row, column = rng.sample(range(1, n + 1), n), rng.sample(range(1, m + 1), m)
    cells = [(row[u], column[v]) for u, v in sorted(set(edges))]
    return board(n, m, rng.sample(cells, len(cells)))


def cross(n: int, arm: int) -> str:
    """A few full rows and columns: the cover needs both kinds."""
    cells = {cell for i in range(1, arm + 1) for j in range(1, n + 1) for cell in ((i, j), (j, i))}
    return board(n, n, sorted(cells))


cases = Cases()
cases.sample(board(3, 3, [(1, 2), (1, 3), (1, 1), (2, 1), (3, 1)]))
cases.sample(board(2, 2, [(1, 1), (1, 2), (2, 1)]))
cases.add("nothing-marked", board(1, 1, []))
cases.add("small", drawn, count=3, n=7, m=6, k=11)
cases.add("full", drawn, n=120, m=100, k=12_000)
cases.add("cross", cross(2000, 5))
cases.add("many-staircases", staircases(*range(1, 200)))
cases.add("long-staircase", staircases(N))
cases.add("one-perfect-matching", renumbered, given=hard_graphs.one_perfect_matching(N, 1))
cases.add("dominoes", renumbered, given=hard_graphs.dominoes(160, 1))
cases.add("one-row", drawn, n=1, m=N, k=50)
cases.add("one-column", drawn, n=N, m=1, k=50)
cases.add("largest", drawn, n=N, m=N, k=K)
cases.stress(lambda rng, size: drawn(rng, size, size + 1, rng.randint(0, 2 * size)))
