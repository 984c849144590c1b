import math
from itertools import pairwise
from random import Random

from judge.authoring import Cases, constants, lines

limits = constants(__file__)

Instance = tuple[list[list[int]], int]


def tour(instance: Instance) -> str:
    dist, promised = instance
    return lines((len(dist), 0, promised), *dist)


def ladder(n: int) -> Instance:
    """For odd n. The tree zigzags between two rails, along which the best tour runs."""

    def distance(steps: int) -> int:
        return steps // 2 * 1001 + steps % 2 * 1000

    return [[distance(abs(u - v)) for v in range(n)] for u in range(n)], 1001 * (n - 2) + 2000


def wheel(n: int) -> Instance:
    """The tree is the spokes. Places with neighbouring numbers are not neighbours on the rim."""
    rim = [*range(1, n, 2), *range(2, n, 2)]
    dist = [[0 if u == v else 200 if u and v else 100 for v in range(n)] for u in range(n)]
    for u, v in pairwise(rim):
        dist[u][v] = dist[v][u] = 101
    return dist, 101 * (n - 2) + 200


def ring(rng: Random, n: int, kind: int) -> str:
    """Points near a circle, whose order around it is a short route."""
    angles = sorted(rng.uniform(0, math.tau) for _ in range(n))
    radii = (rng.uniform(0.95, 1) * limits.max_distance / 3 for _ in range(n))
    route = [0, *rng.sample(range(1, n - 1), n - 2), n - 1]
    at = {v: (r * math.cos(a), r * math.sin(a)) for v, r, a in zip(route, radii, angles)}
    # Adding 2 outweighs the rounding, so the triangle inequality holds.
    dist = [[int(math.dist(at[u], at[v])) + 2 * (u != v) for v in range(n)] for u in range(n)]
    length = sum(dist[u][v] for u, v in pairwise(route + route[: kind == 0]))
    return lines((n, kind, length), *dist)


def line(n: int) -> str:
    """The two fixed ends lie side by side in the middle."""
    at = [n // 2, *(x for x in range(n) if x not in (n // 2, n // 2 + 1)), n // 2 + 1]
    return lines((n, 3, 2 * n - 3), *([abs(x - y) for y in at] for x in at))


cases = Cases()
cases.sample("""
    4 0 4
    0 1 2 1
    1 0 1 2
    2 1 0 1
    1 2 1 0
""")
cases.add("one-spot", tour(([[0] * 3] * 3, 0)))
cases.add("two-places", ring, n=2, kind=3)
cases.add("ladder", tour(ladder(99)))
cases.add("wheel", tour(wheel(limits.max_n)))
cases.add("line", line(50))
for number in range(4):
    cases.add(f"kind-{number}", ring, n=limits.max_n, kind=number)
cases.stress(lambda rng, size: ring(rng, size + 1, rng.randrange(4)))
