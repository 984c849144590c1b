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


cases = Cases()
cases.sample("""
    7 10 3
    2 5 4 7 1 3 8
""")
cases.add("one-item", text(([1], 1, 1)))
cases.add("halves-and-crumbs", text(([100, 1] * 200, 200, 101)))
cases.add("sixths", text(sixths(600)))
cases.add("many-pieces", cut_bins, k=50, pieces=40, capacity=1000)
cases.add("largest", cut_bins, k=limits.max_n // 2, pieces=2, capacity=limits.max_capacity)
cases.stress(lambda rng, size: cut_bins(rng, size, rng.randint(1, 3), 20))
