from random import Random

from judge.authoring import Cases, constants, lines

limits = constants(__file__)


def festival(rng: Random, n: int, m: int, shifts: int, need: int) -> str:
    """A kind costs about what its days do, so none is plainly best. The first works every day."""
    kinds: list[object] = [(limits.max_cost, 1), (1, n)]
    for _ in range(m - 1):
        borders = sorted(rng.sample(range(n + 1), 2 * min(shifts, (n + 1) // 2)))
        days = sum(borders[1::2]) - sum(borders[::2])
        ends = [border + 1 - i % 2 for i, border in enumerate(borders)]
        kinds += [(30 * days + rng.randint(1, 40), len(ends) // 2), ends]
    return lines((n, m), [rng.randint(need // 2, need) for _ in range(n)], *kinds)


def cover(rng: Random, rings: tuple[int, ...], need: int) -> str:
    """A day is an edge of an odd ring, and a kind a node. Each ring widens the relaxation's gap."""
    n = sum(rings)
    days = iter(rng.sample(range(1, n + 1), n))
    kinds: list[object] = []
    for size in rings:
        ring = [next(days) for _ in range(size)]
        for first, second in map(sorted, zip(ring, ring[1:] + ring[:1])):
            kinds += [(rng.randint(90, 110), 2), (first, first, second, second)]
    return lines((n, n), [need] * n, *kinds)


cases = Cases()
cases.sample("""
    4 3
    2 1 1 1
    3 2
    1 1 4 4
    4 1
    1 3
    4 1
    2 4
""")
cases.sample("""
    3 3
    1 1 1
    2 1
    1 2
    2 1
    2 3
    2 2
    1 1 3 3
""")
cases.add("nobody-needed", lines((1, 1), 0, (5, 1), (1, 1)))
cases.add("odd-rings", cover, rings=(3, 5, 3, 9), need=1)
cases.add("odd-rings-crowded", cover, rings=(7, 3, 5), need=limits.max_need)
largest = {"n": limits.max_days, "m": limits.max_kinds}
cases.add("small", festival, count=2, n=6, m=8, shifts=2, need=3)
cases.add("one-shift", festival, **largest, shifts=1, need=limits.max_need)
cases.add("set-cover", festival, count=2, **largest, shifts=limits.max_shifts, need=1)
cases.add("largest", festival, count=5, **largest, shifts=limits.max_shifts, need=limits.max_need)
cases.stress(lambda rng, size: festival(rng, size, size + 1, 2, 3))
