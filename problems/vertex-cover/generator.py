from random import Random

from judge.authoring import Cases, constants, lines

limits = constants(__file__)

Edges = list[tuple[int, int]]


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
cases.add("largest", planted, n=limits.max_n, m=limits.max_m, top=limits.max_weight)
cases.stress(lambda rng, size: planted(rng, size + 1, size, 9))
