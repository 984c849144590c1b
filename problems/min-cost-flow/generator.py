from random import Random

import hard_flows

from judge.authoring import Cases, constants, lines

limits = constants(__file__)
N, M, TOP = limits.max_n, limits.max_m, limits.max_value
Edge = tuple[int, int, int, int, int]


def network(supply: list[int], edges: list[Edge]) -> str:
    return lines((len(supply), len(edges)), supply, *edges)


def around_a_flow(rng: Random, n: int, ends: list[tuple[int, int]], top: int, miss: int) -> str:
    """Bounds around a hidden flow. Then `miss` units of supply move from the last node to 1."""
    supply, edges = [miss] + [0] * (n - 1), []
    supply[-1] -= miss
    for u, v in ends:
        low, flow, high = sorted(rng.randint(-top, top) for _ in range(3))
        supply[u - 1] += flow
        supply[v - 1] -= flow
        edges.append((u, v, low, high, rng.randint(-top, top)))
    return network(supply, edges)


def drawn(rng: Random, n: int, m: int, top: int, miss: int = 0) -> str:
    ends = [(rng.randint(1, n), rng.randint(1, n)) for _ in range(m)]
    return around_a_flow(rng, n, ends, top, miss)


def band(rng: Random) -> str:
    """Long and thin, so that every spanning tree is deep."""
    starts = (rng.randint(1, N - 3) for _ in range(M))
    return around_a_flow(rng, N, [(u, u + rng.randint(1, 3)) for u in starts], TOP, 0)


def transport(side: int) -> str:
    """One unit from each source to some sink: nearly every pivot is degenerate."""
    pairs = [(u + 1, side + v + 1) for u in range(side) for v in range(side)]
    return network([1] * side + [-1] * side, [(u, v, 0, 1, u * v % 97) for u, v in pairs])


def with_a_way_back(rng: Random, given: hard_flows.Network) -> str:
    """The cheapest largest flow, as a circulation. The way back pays more than any path costs."""
    n, edges, source, sink = given
    name = rng.sample(range(1, n + 1), n)
    bounded = [(name[u], name[v], 0, capacity, cost) for u, v, capacity, cost in edges]
    bounded.append((name[sink], name[source], 0, TOP, -TOP))
    return network([0] * n, rng.sample(bounded, len(bounded)))


def doubling(k: int) -> str:
    """Zadeh's network, in which each pair of nodes doubles the number of shortest paths."""
    sizes = [1, 3] + [5 * 2**i for i in range(k - 2)]
    sinks = [2, 2, *sizes[2:]]
    edges = [
        (i + 1, k + j + 1, 0, TOP, 2 ** max(i, j) - 1)
        for i in range(k)
        for j in range(k)
        if i != j or i == 0
    ]
    return network(sizes + [-size for size in sinks], edges)


def dear_path(cost: int) -> str:
    """The only way costs a thousand times the dearest edge, and the total is beyond 64 bits."""
    return network([TOP] + [0] * (N - 2) + [-TOP], [(v, v + 1, 0, TOP, cost) for v in range(1, N)])


def islands(miss: int) -> str:
    """The second has a negative cycle, and the third may lack what the fourth has."""
    edges = [(1, 2, 0, 5, 1), (3, 4, -2, 7, -3), (4, 3, 0, 6, 1), (5, 6, 1, 9, 2)]
    return network([2, -2, 0, 0, 4, -4 - miss, miss], edges)


cases = Cases()
cases.sample(network([3, 0, -3], [(1, 2, 0, 2, 1), (2, 3, 1, 5, 1), (1, 3, 0, 9, 5)]))
cases.sample(network([1, -1], [(1, 2, 0, 3, 4), (2, 1, 3, 5, -1)]))
cases.add("no-edges", network([0], []))
cases.add("loops", network([0], [(1, 1, -TOP, TOP, TOP), (1, 1, -TOP, TOP, -TOP), (1, 1, 2, 2, 3)]))
cases.add("negative-cycle", network([0, 0], [(1, 2, 0, TOP, -1), (2, 1, 0, TOP - 1, 0)]))
cases.add("small", drawn, count=3, n=5, m=9, top=4, miss=2)
cases.add("doubling", doubling(26))
cases.add("transport", transport(100))
cases.add("layers", with_a_way_back, given=hard_flows.layered_network(24, 25, 10, 1))
cases.add("thin-grid", with_a_way_back, given=hard_flows.priced_grid(4, 249, 1))
cases.add("products", with_a_way_back, given=hard_flows.product_transport(98, 1))
cases.add("all-ties", drawn, n=N, m=M, top=1)
cases.add("band", band)
cases.add("dear-path", dear_path(TOP))
cases.add("gainful-path", dear_path(-TOP))
cases.add("islands", islands(0))
cases.add("islands-infeasible", islands(1))
cases.add("largest-infeasible", drawn, n=N, m=M, top=TOP, miss=40 * TOP)
cases.add("largest", drawn, n=N, m=M, top=TOP)
cases.stress(lambda rng, size: drawn(rng, size, rng.randint(0, 3 * size), 4, rng.randint(0, 2)))
