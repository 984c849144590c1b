from random import Random

import hard_networks

from judge.authoring import Cases, constants, lines

limits = constants(__file__)
N, M, TOP = limits.max_n, limits.max_m, limits.max_capacity


def network(n: int, pipes: list[tuple[int, int, int]]) -> str:
    return lines((n, len(pipes)), *pipes)


def drawn(rng: Random, n: int, m: int, top: int) -> str:
    """The two ends get many pipes, so that the cut need not lie next to one of them."""
    tails, heads = ([*range(1, n + 1), *[end] * (n // 8)] for end in (1, n))
    return network(
        n, [(rng.choice(tails), rng.choice(heads), rng.randint(0, top)) for _ in range(m)]
    )


def grid(rng: Random, side: int) -> str:
    """From the left side to the right, with a cut that winds."""
    n = side * side + 2
    pipes = [(1, 2 + row * side, TOP) for row in range(side)]
    pipes += [(1 + (row + 1) * side, n, TOP) for row in range(side)]
    pairs = [(v, v + 1) for v in range(2, n) if (v - 1) % side]
    pairs += [(v, v + side) for v in range(2, n - side)]
    both_ways = pairs + [(v, u) for u, v in pairs]
    return network(n, pipes + [(u, v, rng.randint(1, TOP)) for u, v in both_ways])


def renumbered(rng: Random, given: hard_networks.Network) -> str:
    n, pipes, source, sink = given
    inner = [v for v in range(n) if v not in (source, sink)]
    name = {v: i for i, v in enumerate([source, *rng.sample(inner, n - 2), sink], 1)}
    return network(n, [(name[u], name[v], c) for u, v, c in rng.sample(pipes, len(pipes))])


def comb(n: int) -> str:
    """Every path has another length, so that each takes a round of its own."""
    spine = [(v, v + 1, TOP) for v in range(1, n - 1)]
    return network(n, spine + [(v, n, 1) for v in range(1, n)])


cases = Cases()
cases.sample(network(4, [(1, 2, 3), (1, 3, 2), (2, 3, 5), (2, 4, 1), (3, 4, 3)]))
cases.add("no-pipes", network(2, []))
cases.add("loops-and-parallels", network(2, [(1, 1, 5), (2, 1, 4), *[(1, 2, TOP)] * 5]))
detours = [(1, 2), (2, 3), (3, 8), (2, 4), (4, 5), (5, 8), (1, 6), (6, 7), (7, 3)]
cases.add("must-send-back", network(8, [(u, v, 1) for u, v in detours]))
cases.add("zigzag", network(4, [(1, 2, TOP), (2, 3, 1), (1, 3, TOP), (2, 4, TOP), (3, 4, TOP)]))
cases.add("small", drawn, count=3, n=8, m=30, top=9)
cases.add("long-path", network(N, [(v, v + 1, TOP - v % 7) for v in range(1, N)]))
cases.add("comb", comb(700))
cases.add("grid", grid, side=70)
cases.add("zadeh", renumbered, given=hard_networks.zadeh_network(120, 120, 1))
cases.add("stacked-frames", renumbered, given=hard_networks.stacked_frames(24, 8, 1))
cases.add("fed-chain", renumbered, given=hard_networks.fed_chain(N - 2, 1))
cases.add(
    "out-of-reach", network(6, [(1, 2, 5), (2, 1, 5), (3, 4, 7), (4, 3, 7), (4, 6, 9), (6, 1, 9)])
)
cases.add("no-capacity", network(3, [(1, 2, 0), (2, 3, TOP), (1, 3, 0)]))
cases.add("largest-unit", drawn, n=N, m=M, top=1)
cases.add("largest", drawn, n=N, m=M, top=TOP)
cases.stress(lambda rng, size: drawn(rng, size + 1, rng.randint(0, 5 * size), 5))
