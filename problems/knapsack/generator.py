from itertools import pairwise
from random import Random

from judge.authoring import Cases, constants, lines

limits = constants(__file__)


def solved(items: list[tuple[int, int]], capacity: int, unit: int = 1) -> str:
    """K is the optimum, found over small weights, which are then counted in `unit`s."""
    best = [0] * (capacity + 1)
    for w, v in items:
        best = [max(old, best[k - w] + v) if k >= w else old for k, old in enumerate(best)]
    return lines((len(items), capacity * unit, best[-1]), *((w * unit, v) for w, v in items))


def correlated(rng: Random, n: int, capacity: int, giant: bool = False) -> str:
    """Values follow weights. A giant is worth the most, and does not fit."""
    weights = [rng.randint(1, 100) for _ in range(n - giant)]
    items = [(w, w * 10**7 + rng.randrange(10**8)) for w in weights]
    items += [(capacity + 1, limits.max_value)] * giant
    return solved(items, capacity, unit=rng.randint(10**7, 10**8))


def exact_fit(rng: Random, units: int, pieces: int) -> str:
    """Only the hidden pieces fill all units. Each decoy is denser, and a trace too heavy for that.

    One unit less is worth under 95 percent, so no choice is near the optimum but the optimum.
    """
    unit = limits.max_value // 20 + rng.randrange(10**9)
    cuts = [0, *sorted(rng.sample(range(1, units), pieces - 1)), units]
    traces = [rng.randint(-99, 99) for _ in range(pieces - 1)]
    hidden = zip((stop - start for start, stop in pairwise(cuts)), [*traces, -sum(traces)])
    items = [(size * unit + trace, size * unit) for size, trace in hidden]
    for size in rng.choices(range(1, units // 2 + 1), k=limits.max_n - pieces):
        bonus = rng.randint(unit // 1000, unit // 100)
        items.append((size * unit + rng.randint(2000, 9000), size * (unit + bonus)))
    return lines((len(items), units * unit, units * unit), *rng.sample(items, len(items)))


def crumbs(rng: Random) -> str:
    """Each is worth too little to survive a coarse rounding, but together they are a third."""
    small = [(1, rng.randint(8 * 10**8, 10**9)) for _ in range(limits.max_n - 2)]
    return solved(rng.sample([*small, (60, 10**11), (61, 10**11 + 1)], limits.max_n), 118)


cases = Cases()
cases.sample("""
    3 8 90
    3 30
    4 40
    5 60
""")
cases.add("nothing-fits", solved([(5, 9), (7, 9)], 4))
cases.add("no-weight", solved([(0, 9), (0, 0), (1, 99)], 0))
cases.add("one-large-item", solved([(1, 2), (1000, 1000)], 1000))
cases.add("two-halves", solved([(501, 510), (500, 500), (500, 500)], 1000))
cases.add("giant", correlated, n=limits.max_n, capacity=100, giant=True)
cases.add("few-fit", correlated, count=2, n=limits.max_n, capacity=150)
cases.add("most-fit", correlated, count=2, n=limits.max_n, capacity=2500)
for units, pieces in ((7, 3), (11, 4), (13, 6), (16, 5), (16, 9)):
    cases.add(f"exact-fit-{pieces}-of-{units}", exact_fit, units=units, pieces=pieces)
cases.add("crumbs", crumbs)
cases.stress(lambda rng, size: correlated(rng, size, 20 * size))
