# Bellman-Ford with a queue. On a narrow grid it corrects each node thousands of times.
from collections import deque


def main() -> None:
    n, m = map(int, input().split())
    out: list[list[tuple[int, int]]] = [[] for _ in range(n + 1)]
    for _ in range(m):
        u, v, w = map(int, input().split())
        out[u].append((v, w))
    far = 10**18
    dist, parent, queued, queue = [far] * (n + 1), [0] * (n + 1), [False] * (n + 1), deque([1])
    dist[1] = 0
    while queue:
        u = queue.popleft()
        queued[u] = False
        for v, w in out[u]:
            if dist[u] + w < dist[v]:
                dist[v], parent[v] = dist[u] + w, u
                if not queued[v]:
                    queued[v] = True
                    queue.append(v)
    if dist[n] == far:
        print("unreachable", *(int(d == far) for d in dist[1:]))
        return
    path = [n]
    while path[-1] != 1:
        path.append(parent[path[-1]])
    print(dist[n], len(path), *reversed(path), *dist[1:])


main()
