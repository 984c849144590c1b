from random import Random

from judge.authoring import Cases, constants, lines

limits = constants(__file__)
N, M, TOP = limits.max_n, limits.max_m, limits.max_cost
Offer = tuple[int, int, int, int]


def offered(n: int, offers: list[Offer]) -> str:
    return lines((n, len(offers)), *offers)


def drawn(rng: Random, n: int, m: int, top: int, reach: int = N) -> str:
    """A dear tree is hidden among the offers. There are no spare firms."""
    firms = rng.sample(range(1, n), n - 1)
    offers = [(rng.randint(max(1, v - reach), v - 1), v, firms.pop(), top) for v in range(2, n + 1)]
    while len(offers) < m:
        u = rng.randint(1, n)
        v = rng.randint(max(1, u - reach), u)
        offers.append((u, v, rng.randint(1, n - 1), rng.randint(0, top)))
    return offered(n, rng.sample(offers, m))


def dominoes(n: int) -> str:
    """The last town can be joined only if every road changes its firm."""
    cheap = [(v, v + 1, v + 1, 0) for v in range(1, n - 1)]
    return offered(n, cheap + [(v, v + 1, v, TOP) for v in range(1, n)])


def too_few_firms(rng: Random, half: int) -> str:
    """There are firms enough in all, but the towns beyond `half` can draw on one too few."""
    offers = [(rng.randint(1, half), rng.randint(1, half), f, 1) for f in range(half, 4 * half)]
    for v in [*range(half + 1, 2 * half + 1)] * 3:
        offers.append((rng.randint(1, v - 1), v, rng.randint(1, half - 1), 1))
    return offered(2 * half, offers)


cases = Cases()
cases.sample(offered(3, [(1, 2, 1, 1), (2, 3, 1, 2), (1, 3, 2, 5)]))
cases.sample(offered(3, [(1, 2, 1, 1), (2, 3, 1, 2)]))
cases.add("one-town", offered(1, [(1, 1, 1, 5)]))
cases.add("apart", offered(3, [(1, 2, 1, 0), (2, 1, 2, 0)]))
cases.add("small", drawn, count=3, n=6, m=13, top=9)
cases.add("dominoes", dominoes(N))
cases.add("too-few-firms", too_few_firms, half=N // 2)
cases.add("no-offers", offered(2, []))
cases.add(
    "free-and-far-firms", offered(3, [(1, 2, M, 0), (2, 3, M, 0), (3, 3, 7, 0), (2, 1, M - 1, 0)])
)
cases.add("largest-ties", drawn, n=N, m=M, top=2)
cases.add("largest-deep", drawn, n=N, m=M, top=TOP, reach=6)
cases.add("largest", drawn, n=N, m=M, top=TOP)
cases.stress(lambda rng, size: drawn(rng, size + 1, 3 * size, 9))
