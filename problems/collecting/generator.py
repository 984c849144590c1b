from random import Random

from judge.authoring import Cases, constants, lines

limits = constants(__file__)
N, M, K, TOP = limits.max_n, limits.max_m, limits.max_k, limits.max_coins
Door = tuple[int, int]


def museum(coins: list[int], doors: list[Door], k: int) -> str:
    return lines((len(coins), len(doors), k), coins, *((u + 1, v + 1) for u, v in doors))


def renumbered(rng: Random, n: int, doors: list[Door], k: int, top: int = TOP) -> str:
    name = [0, *rng.sample(range(1, n), n - 1)]
    shuffled = [(name[u], name[v]) for u, v in rng.sample(doors, len(doors))]
    return museum([rng.randint(0, top) for _ in range(n)], shuffled, k)


def drawn(rng: Random, n: int, m: int, k: int) -> str:
    """Most doors lead forward, so that there are some cycles and not just one."""
    pairs = [sorted((rng.randrange(n), rng.randrange(n))) for _ in range(m)]
    return renumbered(rng, n, [(u, v) if rng.random() < 0.9 else (v, u) for u, v in pairs], k, 9)


def braid(rng: Random, n: int, ring: int) -> str:
    """Rings of rooms, each reached from two of the 30 before it. The best walks cross often."""
    doors = [(v, v + 1 if (v + 1) % ring else v + 1 - ring) for v in range(n) if ring > 1]
    for first in range(ring, n, ring):
        doors += [(max(0, first - ring * rng.randint(1, 30)), first) for _ in range(2)]
    return renumbered(rng, n, doors, K)


def necklace(rng: Random, n: int) -> str:
    """One deep cycle with a tail. A rich cycle that leads into it is out of reach."""
    doors = [(v, v + 1) for v in range(n - 1) if v != n - 10] + [(n // 2, 0), (n - 1, n - 9)]
    return renumbered(rng, n, [*doors, (n - 1, 1)], 1)


cases = Cases()
cases.sample(museum([1, 4, 5, 2, 8], [(0, 1), (1, 2), (2, 1), (0, 3), (0, 4)], 2))
cases.add("one-room", museum([TOP], [(0, 0)], K))
cases.add("out-of-reach", museum([0, TOP, 1], [(1, 0), (0, 2)], 3))
cases.add("must-revise", museum([0, 9, 1, 1, 9], [(0, 1), (0, 2), (1, 3), (1, 4), (2, 4)], 2))
cases.add("small", drawn, count=3, n=14, m=24, k=3)
cases.add("middle", braid, n=400, ring=2)
cases.add("acyclic", braid, n=15_000, ring=1)
cases.add("no-doors", museum([0, TOP], [], K))
cases.add("many-branches", museum([0, *range(TOP - 30, TOP)], [(0, v) for v in range(1, 31)], K))
cases.add("necklace", necklace, n=5000)
cases.add("largest", braid, n=N, ring=20)
cases.stress(lambda rng, size: drawn(rng, size, 2 * size, rng.randint(1, 3)))
