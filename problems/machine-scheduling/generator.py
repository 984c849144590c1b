from random import Random

from judge.authoring import Cases, constants, lines

limits = constants(__file__)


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


cases = Cases()
cases.sample("""
    4 2 4
    2 3
    2 3
    2 9
    9 1
""")
largest = {"n": limits.max_n, "m": limits.max_m}
cases.add("one-job", lines((1, 3, 2), (9, 2, 9)))
cases.add("one-machine", planted, n=limits.max_n, m=1, low=1)
cases.add("one-long-job", one_long_job(5))
cases.add("specialists", planted, **largest, low=900)
cases.add("one-is-quicker", planted, count=2, **largest, low=500, lure=True)
cases.add("largest", planted, count=2, **largest, low=1)
cases.stress(lambda rng, size: planted(rng, size, rng.randint(1, 4), 1, lure=size % 2 == 0))
