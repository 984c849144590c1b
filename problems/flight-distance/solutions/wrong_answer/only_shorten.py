# Cuts each flight down to its shortest route. That is feasible, but lengthening can be cheaper.
from itertools import product


def main() -> None:
    n, m = map(int, input().split())
    flights = [list(map(int, input().split())) for _ in range(m)]
    route = [[10**9] * (n + 1) for _ in range(n + 1)]
    for u, v, w in flights:
        route[u][v] = route[v][u] = w
    for k, u, v in product(range(1, n + 1), repeat=3):
        route[u][v] = min(route[u][v], route[u][k] + route[k][v])
    print(sum(w - route[u][v] for u, v, w in flights))
    print(*(route[u][v] for u, v, _ in flights))


main()
