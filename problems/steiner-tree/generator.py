from random import Random

from judge.authoring import Cases, constants, lines

limits = constants(__file__)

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
cases.add("largest", planted, n=limits.max_n, m=limits.max_m, t=limits.max_n // 4)
cases.stress(lambda rng, size: planted(rng, size + 2, 2 * size + 2, rng.randint(1, size)))
