# Joins each terminal to the first by a shortest path. Those paths need share nothing.
from templates.network.dijkstra import dijkstra


def main() -> None:
    n, m, t, _ = map(int, input().split())
    rows = (map(int, input().split()) for _ in range(m))
    edges = [(u - 1, v - 1, w) for u, v, w in rows]
    parent = dijkstra(n, edges + [(v, u, w) for u, v, w in edges], 0).parent
    by_cost = sorted(range(m), key=lambda e: -edges[e][2])
    cheapest = {frozenset(edges[e][:2]): e + 1 for e in by_cost}
    laid: dict[int, int] = {}
    for v in range(t):
        while v not in laid and (u := parent[v]) is not None:
            laid[v], v = cheapest[frozenset((u, v))], u
    print(len(laid), *laid.values())


main()
