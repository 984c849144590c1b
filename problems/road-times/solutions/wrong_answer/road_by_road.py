# Bound the time of each road once, and add up the bounds along a route.
from itertools import product

from gmpy2 import mpq

from templates.lp.polyhedron import Polyhedron


def shortest_routes(n: int, roads: list[list[int]]) -> dict[tuple[int, int], tuple[int, set[int]]]:
    """The length and the roads of the route between each two towns."""
    route: dict[tuple[int, int], tuple[int, set[int]]] = {}
    for e, (u, v, length) in enumerate(roads):
        if (u, v) not in route or length < route[u, v][0]:
            route[u, v] = length, {e}
    for via, s, d in product(range(1, n + 1), repeat=3):
        if (s, via) in route and (via, d) in route:
            (first, before), (second, after) = route[s, via], route[via, d]
            if (s, d) not in route or first + second < route[s, d][0]:
                route[s, d] = first + second, before | after
    return route


def main() -> None:
    n, m, r, q = map(int, input().split())
    roads = [list(map(int, input().split())) for _ in range(m)]
    route = shortest_routes(n, roads)

    # x[e] is how many minutes road e takes beyond its length.
    A = [[int(e == f) for f in range(m)] for e in range(m)]
    b = [length for _, _, length in roads]
    for _ in range(r):
        s, d, time = map(int, input().split())
        length, used = route[s, d]
        for sign in 1, -1:
            A.append([sign * (e in used) for e in range(m)])
            b.append(sign * (time - length))

    region = Polyhedron(A, b)
    if region.empty:
        print("impossible")
        return
    least = [region.minimize(unit, mpq).value for unit in A[:m]]
    most = [region.maximize(unit, mpq).value for unit in A[:m]]
    for _ in range(q):
        s, d = map(int, input().split())
        length, used = route[s, d]
        print(*(length + sum(delay[e] for e in used) for delay in (least, most)))


main()
