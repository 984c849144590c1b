from itertools import pairwise
from random import Random

from judge.authoring import Cases, constants, lines

limits = constants(__file__)

Instance = tuple[list[int], int, int]


def text(instance: Instance) -> str:
    sizes, capacity, promised = instance
    return lines((len(sizes), capacity, promised), sizes)


def sixths(k: int) -> Instance:
    """One item of each kind fills a bin. In this order, six, two and one of a kind do."""
    return [19] * k + [43] * k + [64] * k, 126, k


def cut_bins(rng: Random, k: int, pieces: int, capacity: int) -> str:
    cuts = ([0, *sorted(rng.sample(range(1, capacity), pieces - 1)), capacity] for _ in range(k))
    sizes = [stop - start for ends in cuts for start, stop in pairwise(ends)]
    rng.shuffle(sizes)
    return text((sizes, capacity, k))


def halves_among_crumbs(rng: Random, k: int, crumbs: int) -> str:
    """In nearly any order, a crumb comes between two halves."""
    sizes = [5 * 10**6] * (2 * k) + [rng.randint(1, 9) for _ in range(crumbs)]
    return text((rng.sample(sizes, len(sizes)), 10**7, k + 1))


def one_of_each_class(rng: Random, k: int) -> str:
    """Each bin holds a half, a quarter, an eighth and so on."""
    sizes = [2**i for i in range(29)] * k
    return text((rng.sample(sizes, len(sizes)), 2**29 - 1, k))


cases = Cases()
cases.sample("""
    7 10 3
    2 5 4 7 1 3 8
""")
cases.add("one-item", text(([1], 1, 1)))
cases.add("halves-and-crumbs", text(([100, 1] * 200, 200, 101)))
cases.add("sixths", text(sixths(600)))
cases.add("many-pieces", cut_bins, k=50, pieces=40, capacity=1000)
cases.add("exact-halves", text(([limits.max_capacity // 2] * 40, limits.max_capacity, 20)))
cases.add("crumbs-and-halves", text(([1, 100] * 50 + [1] * 50, 200, 26)))
for k in (1, 2, 3):
    cases.add(f"classes-{k}", one_of_each_class, k=k)
    cases.add(f"few-bins-{k}", cut_bins, k=k, pieces=3, capacity=100)
for k in (20, 50):
    cases.add(f"halves-among-crumbs-{k}", halves_among_crumbs, k=k, crumbs=400 * k)
cases.add("largest", cut_bins, k=limits.max_n // 2, pieces=2, capacity=limits.max_capacity)
cases.stress(lambda rng, size: cut_bins(rng, size, rng.randint(1, 3), 20))
