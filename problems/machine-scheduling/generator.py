from random import Random

from judge.authoring import Cases, constants, lines

limits = constants(__file__)
DEADLINE = 210
Gadget = list[dict[int, int]]  # As many jobs as machines, each with its times where it is quick.


def planted(rng: Random, n: int, m: int, low: int, lure: bool = False) -> str:
    """Job j is quick on machine j % m, and with a lure a little quicker on the first."""
    times = [[rng.randint(low, limits.max_time) for _ in range(m)] for _ in range(n)]
    for j, row in enumerate(times):
        row[j % m] = rng.randint(50, 100)
        row[0] = row[j % m] - 1 if lure else row[0]
    promised = max(sum(row[i] for row in times[i::m]) for i in range(m))
    rng.shuffle(times)
    return lines((n, m, promised), *times)


def one_long_job(m: int) -> str:
    """A vertex may spread the long job over all machines, which then ends at 2m - 1."""
    return lines((m * (m - 1) + 1, m, m), [m] * m, *[[1] * m] * (m * (m - 1)))


def knot() -> Gadget:
    """Job j belongs on machine j. Greedy rules end in a schedule that no move or swap improves."""
    times = [
        {0: 33, 1: 98, 4: 50, 5: 144},
        {1: 30, 2: 25, 3: 66, 4: 128},
        {0: 31, 2: 34, 5: 31},
        {0: 28, 1: 107, 2: 65, 3: 34, 5: 36},
        {1: 74, 4: 29, 5: 56},
        {0: 146, 2: 106, 3: 137, 4: 55, 5: 30},
    ]
    return [{i: 6 * time for i, time in job.items()} for job in times]


def tangle() -> Gadget:
    """Job j belongs on machine j. The greedy rule fails for half of all orders of the jobs."""
    times = [
        {0: 42, 3: 75, 5: 41},
        {1: 42, 2: 54, 4: 41, 5: 41},
        {2: 39},
        {1: 111, 3: 36},
        {0: 134, 2: 75, 3: 54, 4: 42, 5: 145},
        {2: 50, 3: 50, 4: 42, 5: 42},
    ]
    return [{i: 5 * time for i, time in job.items()} for job in times]


def funnel(slope: int) -> Gadget:
    """Each job is a little quicker on the parent of its own machine, until the root has three.

    The slope makes the deepest jobs the longest or the shortest, so that they are placed first.
    """
    parents, depths = [0, 0, 0, 1, 1, 2, 2, 3, 4, 5, 6], [0, 1, 1, 2, 2, 2, 2, 3, 3, 3, 3]
    jobs = [{j: DEADLINE, parents[j]: 200 + slope * depths[j]} for j in range(len(parents))]
    return jobs[::-1]


def side_by_side(rng: Random, gadgets: list[Gadget], keeps_order: bool = False) -> str:
    """Each has machines of its own, and a heuristic must get all of them right."""
    m = sum(map(len, gadgets))
    names, times = rng.sample(range(m), m), []
    for gadget in gadgets:
        own = [names.pop() for _ in gadget]
        for job in gadget:
            quick = {own[i]: time for i, time in job.items()}
            times.append([quick.get(i, limits.max_time) for i in range(m)])
    return lines((m, m, DEADLINE), *(times if keeps_order else rng.sample(times, m)))


cases = Cases()
cases.sample("""
    4 2 4
    2 3
    2 3
    2 9
    9 1
""")
cases.add("knot", side_by_side, gadgets=[knot()])
cases.add("funnel", side_by_side, gadgets=[funnel(0)], keeps_order=True)
cases.add("knots", side_by_side, gadgets=[knot()] * 8)
cases.add("tangles", side_by_side, gadgets=[tangle()] * 16)
medley = [*[knot()] * 4, *[tangle()] * 8, funnel(1), funnel(-1)]
cases.add("medley", side_by_side, count=2, gadgets=medley)
busy = {"n": 30, "m": 6}
cases.add("one-job", lines((1, 3, 2), (9, 2, 9)))
cases.add("one-machine", planted, n=limits.max_n, m=1, low=1)
cases.add("one-long-job", one_long_job(5))
cases.add("specialists", planted, **busy, low=900)
cases.add("one-is-quicker", planted, count=2, **busy, low=500, lure=True)
cases.add("busy", planted, count=2, **busy, low=1)
cases.add("most-machines", planted, n=limits.max_n, m=limits.max_m, low=500)
cases.stress(lambda rng, size: planted(rng, size, rng.randint(1, 4), 1, lure=size % 2 == 0))
