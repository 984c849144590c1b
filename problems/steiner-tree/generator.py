from itertools import pairwise
from random import Random

from judge.authoring import Cases, constants, lines

limits = constants(__file__)
SHARE = 2**19  # What the best tree of each gadget costs at most.

Instance = tuple[int, list[tuple[int, int, int]], range, int]


def text(instance: Instance) -> str:
    n, edges, terminals, promised = instance
    rows = ((u + 1, v + 1, w) for u, v, w in edges)
    return lines((n, len(edges), len(terminals), promised), *rows)


def star(t: int) -> Instance:
    """The direct cables are a little cheaper than the way through the hub."""
    edges = [(v, t, 1000) for v in range(t)] + [(v - 1, v, 1999) for v in range(1, t)]
    return t + 1, edges, range(t), 1000 * t


def fan(t: int) -> Instance:
    """Each shortest path from the first town is a long cable of its own."""
    edges = [(0, v, 1000) for v in range(1, t)] + [(v - 1, v, 1) for v in range(2, t)]
    return t, edges, range(t), 1000 + t - 2


def planted(rng: Random, n: int, m: int, t: int) -> str:
    """A tree of cheap cables holds the terminals and as many other towns."""
    towns = rng.sample(range(min(n, 2 * t)), min(n, 2 * t))
    tree = [(towns[rng.randrange(i)], v, rng.randint(0, 1000)) for i, v in enumerate(towns) if i]
    others = (
        (rng.randrange(n), rng.randrange(n), rng.randint(0, 9000)) for _ in range(m - len(tree))
    )
    edges = [*tree, *others]
    rng.shuffle(edges)
    return text((n, edges, range(t), sum(w for _, _, w in tree)))


def long_way_round(hops: int) -> Instance:
    """The spanning tree of all towns joins the two terminals by many cables, each a bit cheaper."""
    way = [0, *range(2, hops + 1), 1]
    edges = [(u, v, SHARE - 1) for u, v in pairwise(way)]
    return hops + 1, [*edges, (0, 1, SHARE)], range(2), SHARE


def halving(levels: int) -> Instance:
    """Each terminal lies midway between earlier ones on a line, with a short cut to one of them."""
    length = 2**levels
    places = sorted(range(length + 1), key=lambda x: (-(x & -x or 2 * length), x))
    town, step = {x: v for v, x in enumerate(places)}, SHARE // length
    edges = [(town[x], town[x + 1], step) for x in range(length)]
    for x in places[1:]:
        span = x & -x
        edges.append((town[x - span], town[x], span * (step - span.bit_length())))
    return length + 1, edges, range(length + 1), SHARE


def spokes(t: int) -> Instance:
    """A cheap chain of terminals. From any town, most of them are nearest by the hub's spokes."""
    edges = [(v - 1, v, SHARE // t) for v in range(1, t)] + [(v, t, SHARE // 8) for v in range(t)]
    return t + 1, edges, range(t), SHARE


def in_a_row(rng: Random, gadgets: list[Instance], keeps_order: bool = False) -> str:
    """Their first terminals are joined for free."""
    towns = [(v not in g[2], k, v) for k, g in enumerate(gadgets) for v in range(g[0])]
    towns.sort(key=None if keeps_order else lambda town: (town[0], rng.random()))
    name = {town[1:]: i for i, town in enumerate(towns)}
    edges = [(name[k, u], name[k, v], w) for k, g in enumerate(gadgets) for u, v, w in g[1]]
    edges += [(name[k - 1, 0], name[k, 0], 0) for k in range(1, len(gadgets))]
    terminals, promised = range(sum(len(g[2]) for g in gadgets)), sum(g[3] for g in gadgets)
    return text((len(towns), rng.sample(edges, len(edges)), terminals, promised))


cases = Cases()
cases.sample("""
    4 5 3 6
    1 4 2
    2 4 2
    3 4 2
    1 2 3
    2 3 3
""")
cases.add("one-town", text((1, [], range(1), 0)))
cases.add("star", text(star(500)))
cases.add("fan", text(fan(500)))
cases.add("two-terminals", planted, n=1000, m=3000, t=2)
cases.add("all-terminals", planted, n=1000, m=3000, t=1000)
cases.add("long-way-round", in_a_row, gadgets=[long_way_round(3)])
cases.add("halving", in_a_row, gadgets=[halving(6)], keeps_order=True)
medley = [long_way_round(40), spokes(100), spokes(300)]
cases.add("medley", in_a_row, count=2, gadgets=medley)
cases.add("medley-in-order", in_a_row, gadgets=[halving(11), *medley[:2]], keeps_order=True)
cases.add("largest", planted, n=limits.max_n, m=limits.max_m, t=limits.max_n // 4)
cases.stress(lambda rng, size: planted(rng, size + 2, 2 * size + 2, rng.randint(1, size)))
