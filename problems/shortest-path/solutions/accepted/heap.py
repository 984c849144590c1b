import sys

from templates.network.dijkstra import dijkstra


def main() -> None:
    n, _ = map(int, input().split())
    dist, parent = dijkstra(n + 1, (tuple(map(int, line.split())) for line in sys.stdin), 1)

    if dist[n] is None:
        print("unreachable")
        print(*(int(d is None) for d in dist[1:]))
        return
    path = [n]
    while (before := parent[path[-1]]) is not None:
        path.append(before)
    furthest = max(d for d in dist if d is not None)
    print(dist[n], len(path))
    print(*reversed(path))
    print(*(furthest if d is None else d for d in dist[1:]))


main()
