from random import Random

from judge.authoring import Cases, constants, lines

limits = constants(__file__)

Edges = list[tuple[int, int]]
Gadget = tuple[list[int], Edges]
SHARE = 90_000  # What the best cover of each gadget costs.


def text(costs: list[int], edges: Edges, promised: int) -> str:
    return lines((len(costs), len(edges), promised), costs, *((u + 1, v + 1) for u, v in edges))


def logarithmic(k: int) -> tuple[int, Edges]:
    """The last k nodes are a cover, but one of the others always has the largest degree."""
    blocks = [range(j * i, j * i + i) for i in range(k, 1, -1) for j in range(k // i)]
    return len(blocks) + k, [(u, len(blocks) + v) for u, block in enumerate(blocks) for v in block]


def planted(rng: Random, n: int, m: int, top: int) -> str:
    """A tenth of the crossings are a cover."""
    cover = rng.sample(range(n), n // 10 + 1)
    costs, ends = [rng.randint(1, top) for _ in range(n)], rng.choices(cover, k=m)
    edges = [((v + rng.randrange(1, n)) % n, v) for v in ends]
    return text(costs, edges, sum(costs[v] for v in cover))


def hubs_and_leaves(hubs: int, leaves: list[int]) -> Gadget:
    """The hubs are a cover. Each is joined to every leaf, so no one of them frees a leaf."""
    edges = [(u, hubs + v) for u in range(hubs) for v in range(len(leaves))]
    return [SHARE // hubs] * hubs + leaves, edges


def harmonic(count: int) -> Gadget:
    """A leaf is always the best buy for its streets, and all cost about ln(count) shares."""
    return hubs_and_leaves(3, [SHARE // i - 1 for i in range(2, count + 2)])


def screened(count: int) -> Gadget:
    """The centre has the fewest streets for its cost, and leaving it out costs all its leaves."""
    costs, edges = hubs_and_leaves(count // 2, [SHARE // 3] * count)
    edges += [(v, len(costs)) for v in range(count // 2, len(costs))]
    return [1] * (count // 2) + costs[count // 2 :] + [SHARE - count // 2], edges


def dear_hubs() -> Gadget:
    """Here the leaves are the cheap cover."""
    costs, edges = hubs_and_leaves(2, [SHARE // 30] * 30)
    return [10 * SHARE] * 2 + costs[2:], edges


def side_by_side(rng: Random, gadgets: list[Gadget]) -> str:
    """A rule that fails badly on one of them fails on all together."""
    n = sum(len(costs) for costs, _ in gadgets)
    names, all_costs, all_edges = rng.sample(range(n), n), [0] * n, []
    for costs, edges in gadgets:
        own = [names.pop() for _ in costs]
        all_edges += [(own[u], own[v]) if rng.randrange(2) else (own[v], own[u]) for u, v in edges]
        for v, cost in zip(own, costs):
            all_costs[v] = cost
    return text(all_costs, rng.sample(all_edges, len(all_edges)), SHARE * len(gadgets))


cases = Cases()
cases.sample("""
    4 3 4
    2 3 2 3
    1 2
    2 3
    3 4
""")
cases.add("no-streets", text([5, 5], [], 0))
cases.add("separate-streets", text([7] * 100, [(v, v + 50) for v in range(50)], 350))
cases.add("dear-hub", text([limits.max_weight] + [1] * 99, [(0, v) for v in range(1, 100)], 99))
cases.add("cheap-hub", text([2] + [1] * 99, [(0, v) for v in range(1, 100)], 2))
for k in (30, 100):
    nodes, streets = logarithmic(k)
    cases.add(f"logarithmic-{k}", text([1] * nodes, streets, k))
cases.add("equal-costs", planted, n=limits.max_n, m=limits.max_m, top=1)
cases.add("harmonic", side_by_side, gadgets=[harmonic(40)])
medley = [harmonic(900), screened(40), dear_hubs(), hubs_and_leaves(3, [SHARE // 40] * 280)]
cases.add("medley", side_by_side, count=3, gadgets=medley)
cases.add("largest", planted, n=limits.max_n, m=limits.max_m, top=limits.max_weight)
cases.stress(lambda rng, size: planted(rng, size + 1, size, 9))
