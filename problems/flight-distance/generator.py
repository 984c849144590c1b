from itertools import combinations
from random import Random

from judge.authoring import Cases, constants, lines

limits = constants(__file__)
N, W = limits.max_n, limits.max_w
ALL_PAIRS = N * (N - 1) // 2


def timetable(n: int, flights: list[tuple[int, int, int]]) -> str:
    return lines((n, len(flights)), *flights)


def drawn(rng: Random, n: int, m: int, lengths: range | tuple[int, ...] = range(1, W + 1)) -> str:
    pairs = rng.sample(list(combinations(rng.sample(range(1, n + 1), n), 2)), m)
    return timetable(n, [(u, v, rng.choice(lengths)) for u, v in pairs])


def small(rng: Random, n: int) -> str:
    return drawn(rng, n, rng.randint(1, n * (n - 1) // 2))


def bipartite(rng: Random) -> str:
    """No triangle at all, and many broken squares."""
    left, right = range(1, N // 2 + 1), range(N // 2 + 1, N + 1)
    return timetable(N, [(u, v, rng.choice((1, 2, W))) for u in left for v in right])


def spelled(rng: Random, lengths: str) -> str:
    """A sign for each pair of cities: a length, W for the longest, or a dot for no flight."""
    pairs = combinations(rng.sample(range(1, N + 1), N), 2)
    flights = [(*pair, W if c == "W" else int(c)) for pair, c in zip(pairs, lengths) if c != "."]
    return timetable(N, rng.sample(flights, len(flights)))


# Most optima are whole or halves. A search found these, by the denominator of theirs.
FRACTIONAL = {
    3: "W9.W9.9W.W.W1133331193W1W3.1W1.W91.W1993W.31W",
    8: "11WW.1.1W1.1W1WW.11WW11W111.W1.1W.1W11W111W.1",
    13: "311.3WWW9...91WW.39W99W.31311393.3939.991193W",
    29: "1WW91W11313.1W39W.W.19W..W9199WW93W1W199933..",
}


cases = Cases()
cases.sample(timetable(3, [(1, 2, 1), (2, 3, 2), (1, 3, 7)]))
cases.sample(timetable(4, [(1, 2, 1), (1, 3, 1), (1, 4, 1), (2, 3, 5), (2, 4, 5), (3, 4, 5)]))
cases.add("one-flight", timetable(2, [(2, 1, W)]))
cases.add("tree", timetable(N, [(v // 2, v, v) for v in range(2, N + 1)]))
cases.add("long-cycle", timetable(N, [(1, N, W)] + [(v, v + 1, 1) for v in range(1, N)]))
cases.add(
    "two-islands",
    timetable(7, [(1, 2, 1), (2, 3, 1), (1, 3, 9), (4, 5, 2), (5, 6, 2), (4, 6, W)]),
)
cases.add(
    "hub",
    timetable(N, [(u, v, 1 if u == 1 else W - 1) for u, v in combinations(range(1, N + 1), 2)]),
)
cases.add("already-metric", drawn, n=N, m=ALL_PAIRS, lengths=range(W // 2, W + 1))
cases.add("small", drawn, count=3, n=5, m=8)
cases.add("sparse", drawn, count=2, n=N, m=15)
cases.add("bipartite", bipartite, count=2)
cases.add("half", drawn, count=2, n=N, m=30)
cases.add("extremes", drawn, count=3, n=N, m=ALL_PAIRS, lengths=(1, W))
for denominator, signs in FRACTIONAL.items():
    cases.add(f"denominator-{denominator}", spelled, lengths=signs)
cases.add("largest", drawn, count=4, n=N, m=ALL_PAIRS)
cases.stress(lambda rng, size: small(rng, min(N, size + 1)))
