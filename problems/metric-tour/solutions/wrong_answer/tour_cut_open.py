# Makes each kind of path by cutting a good tour open, but the best path can be half the best tour.
from templates.approx.tsp import christofides


def main() -> None:
    n, kind, _ = map(int, input().split())
    d = [list(map(int, input().split())) for _ in range(n)]
    tour = list(christofides(d).order)
    routes = [way[i:] + way[:i] for way in (tour, tour[::-1]) for i in range(n)]
    if kind >= 2:
        routes = [route for route in routes if route[0] == 0]
    if kind == 3:
        routes = [[v for v in route if v != n - 1] + [n - 1] for route in routes]
    order = min(routes, key=lambda route: sum(d[u][v] for u, v in zip(route, route[1:])))
    print(*(v + 1 for v in order))


main()
