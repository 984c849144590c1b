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


def relabelled(rng: Random, dist: list[list[int]], route: list[int], kind: int) -> str:
    """The route gives K. Its ends become the first place and the last."""
    order = [route[0], *rng.sample(route[1:-1], len(route) - 2), route[-1]]
    length = sum(dist[u][v] for u, v in pairwise(route + route[: kind == 0]))
    return lines((len(dist), kind, length), *([dist[u][v] for v in order] for u in order))


def triangles(rng: Random, levels: int, kind: int) -> str:
    """A chain of triangles. The nearest place always leaves a tip behind, to be fetched later."""
    n = 2**levels - 1

    def lure(low: int, high: int) -> list[int]:
        middle = (low + high) // 2
        return [low] if low == high else [*lure(low, middle - 1), *lure(middle + 1, high), middle]

    def hops(u: int, v: int) -> int:
        along = abs(u - v) + u % 2 + v % 2
        around = n + 1 - abs(u - v) + u % 2 + v % 2
        return (min(along, around) if kind == 0 else along) // 2

    dist = [[1000 * hops(u, v) + 2 if u != v else 0 for v in range(n)] for u in range(n)]
    for u, v in pairwise(lure(0, n - 1)):
        dist[u][v] = dist[v][u] = dist[u][v] - 1
    return relabelled(rng, dist, list(range(n)), kind)


def inner_ends(rng: Random, n: int, kind: int) -> str:
    """Places on a line. A path must first step back from its start, and the best tour does not."""
    at = sorted(rng.sample(range(limits.max_distance), n))
    route = [2, 1, 0, *range(3, n - 2), n - 1, n - 2]
    return relabelled(rng, [[abs(x - y) for y in at] for x in at], route, kind)


def hidden_rim(rng: Random, n: int, kind: int) -> str:
    """The wheel under other numbers, so that no order of the spokes is lucky."""
    return relabelled(rng, wheel(n)[0], [*range(1, n, 2), *range(2, n, 2), 0], kind)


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
for number in range(4):
    cases.add(f"triangles-{number}", triangles, levels=6, kind=number)
    cases.add(f"hidden-rim-{number}", hidden_rim, n=30 + 20 * number, kind=number)
for number in (2, 3):
    cases.add(f"inner-ends-{number}", inner_ends, count=2, n=20 * number, kind=number)
cases.stress(lambda rng, size: ring(rng, size + 1, rng.randrange(4)))
