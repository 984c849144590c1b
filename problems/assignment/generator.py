from collections.abc import Callable
from random import Random

from judge.authoring import Cases, constants, lines

limits = constants(__file__)
N, W = limits.max_n, limits.max_w


def table(n: int, weight: Callable[[int, int], int]) -> str:
    return lines(n, *([weight(i, j) for j in range(n)] for i in range(n)))


def drawn(rng: Random, n: int, top: int) -> str:
    return table(n, lambda i, j: rng.randint(-top, top))


def same_tastes(rng: Random, n: int) -> str:
    """All workers rank the jobs alike, so only the noise decides."""
    pay = [rng.randint(0, W - 99) for _ in range(n)]
    return table(n, lambda i, j: pay[j] + rng.randint(0, 99))


def on_a_line(rng: Random, n: int) -> str:
    homes, sites = ([rng.randint(0, 30_000) for _ in range(n)] for _ in range(2))
    return table(n, lambda i, j: -((homes[i] - sites[j]) ** 2))


def few_good_jobs(rng: Random, n: int) -> str:
    """Most workers must take a job that pays 2W less than their best."""
    good = rng.sample(range(n), n // 3 + 1)
    return table(n, lambda i, j: (W - rng.randint(0, 1)) * (1 if j in good else -1))


def one_way(rng: Random, n: int) -> str:
    """Each worker has one good job, and is tempted by that of the next."""
    job = rng.sample(range(n), n)
    return table(n, lambda i, j: {i: W - 2, i + 1: W}.get(job[j], -W))


cases = Cases()
cases.sample(lines(3, (7, 1, 2), (3, 6, 1), (2, 2, 4)))
cases.sample(lines(2, (9, 8), (7, -1)))
cases.add("one-worker", lines(1, -W))
cases.add("small", drawn, count=3, n=6, top=9)
cases.add("all-equal", table(100, lambda i, j: W))
cases.add("triangle", table(100, lambda i, j: W if i + j < 100 else -W))
cases.add("same-tastes", same_tastes, n=200)
cases.add("on-a-line", on_a_line, n=200)
cases.add("all-negative", table(3, lambda i, j: i * j - W))
cases.add("one-good-job", few_good_jobs, n=2)
cases.add("few-good-jobs", few_good_jobs, n=40)
cases.add("one-way", one_way, n=60)
cases.add("largest-ties", drawn, n=N, top=1)
cases.add("largest", drawn, n=N, top=W)
cases.add("largest-products", table(N, lambda i, j: -(i + 1) * (j + 1)))
cases.stress(lambda rng, size: drawn(rng, size, 9))
