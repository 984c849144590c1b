from random import Random

from judge.authoring import Cases, constants, lines

limits = constants(__file__)
N, LENGTH, BOUND = limits.max_n, limits.max_length, limits.max_bound
SLACK = (BOUND - LENGTH - 1) // 2  # The most that keeps planted bounds within the limits.


def network(n: int, ties: list[tuple[int, ...]]) -> str:
    return lines((n, len(ties)), *ties)


def planted(rng: Random, n: int, m: int, slack: int, miss: int = 0) -> str:
    """Bounds around a hidden choice of P and Q. With `miss`, they may exclude it."""
    P, Q = ([rng.randint(0, slack + 1) for _ in range(n)] for _ in range(2))
    ties: list[tuple[int, ...]] = []
    for u, v in (divmod(pair, n) for pair in rng.sample(range(n * n), m)):
        length = rng.randint(-1, 1) * rng.randint(0, min(LENGTH, 3 * slack + 3))
        new = length + P[u] - Q[v] + rng.randint(-miss, miss)
        low, high = new - rng.randint(0, slack), new + rng.randint(0, slack)
        ties.append((u + 1, v + 1, length, low, high))
    return network(n, ties)


def ring(excess: int) -> str:
    """One cycle through all 2n variables, whose bounds add up to `excess`."""
    ties: list[tuple[int, ...]] = [(u, u, 0, -BOUND, 7) for u in range(1, N + 1)]
    ties += [(u % N + 1, u, 0, 7 - excess * (u == N), BOUND) for u in range(1, N + 1)]
    return network(N, ties)


def staircase() -> str:
    """Each tie forces the next variable further away."""
    ties: list[tuple[int, ...]] = [(u, u, -LENGTH, BOUND, BOUND) for u in range(1, N + 1)]
    return network(N, ties + [(u + 1, u, LENGTH, -BOUND, -BOUND) for u in range(1, N)])


def islands(rng: Random, parts: int, broken: int | None = None) -> str:
    """Parts with no tie between them, and members with none at all. One may be impossible."""
    members = iter(rng.sample(range(1, N + 1), 2 * parts))
    ties: list[tuple[int, ...]] = []
    for island, (u, v) in enumerate(sorted(zip(members, members), key=min)):
        shift, room = rng.randint(-LENGTH // 2, LENGTH // 2), rng.randint(0, 9)
        ties += [(p, q, shift, 0, room) for p, q in ((u, u), (u, v), (v, u))]
        low = 2 * room + (island == broken)
        ties.append((v, v, shift, low, low + 9))
    return network(N, ties)


cases = Cases()
cases.sample(network(2, [(1, 1, 2, 4, 4), (1, 2, 1, 3, 3), (2, 1, 4, 0, 6)]))
cases.sample(network(2, [(1, 1, 0, 1, 1), (1, 2, 0, 0, 0), (2, 1, 0, 0, 0), (2, 2, 0, 0, 5)]))
cases.sample(network(2, [(1, 1, 2, 0, 4), (1, 2, 1, 0, 9), (2, 1, 3, 1, 8), (2, 2, 5, 2, 6)]))
cases.add("one-loop", network(1, [(1, 1, LENGTH, -BOUND, -BOUND)]))
cases.add("small", planted, count=3, n=4, m=9, slack=3, miss=1)
cases.add("ring-just-possible", ring(0))
cases.add("ring-just-impossible", ring(-1))
cases.add("staircase", staircase())
cases.add("sparse", planted, n=N, m=2 * N, slack=150)
cases.add("rigid", planted, n=N, m=N * N, slack=0)
cases.add("degenerate", planted, n=N, m=N * N, slack=2)
cases.add("islands", islands, parts=40)
for place in (0, 1, 17, 39):
    cases.add(f"islands-broken-{place}", islands, parts=40, broken=place)
cases.add("largest-impossible", planted, n=N, m=N * N, slack=190, miss=5)
cases.add("largest", planted, count=2, n=N, m=N * N, slack=SLACK)
cases.stress(lambda rng, size: planted(rng, size, rng.randint(1, size**2), 4, rng.randint(0, 1)))
