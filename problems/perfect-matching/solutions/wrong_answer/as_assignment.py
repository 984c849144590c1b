# Assigns each person a roommate, as if the graph were bipartite. The answer may hold odd cycles.
from typing import Any

from templates.network.km import kuhn_munkres


def main() -> None:
    n, m = map(int, input().split())
    rows = (map(int, input().split()) for _ in range(m))
    edges = [(u - 1, v - 1, w) for u, v, w in rows]
    gains: list[list[Any]] = [[None] * n for _ in range(n)]
    for u, v, w in edges:
        gains[u][v] = gains[v][u] = -w
    best: Any = kuhn_munkres(gains)
    print(*([-best.value // 2, *(v + 1 for v in best.match)] if best.match else ["impossible"]))


main()
