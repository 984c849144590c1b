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
cases.stress(lambda rng, size: correlated(rng, size, 20 * size))
