# Successive shortest paths. Right, but Zadeh's network of 52 nodes takes it millions of paths.
from collections import deque


def main() -> None:
    n, m = map(int, input().split())
    excess = [0, *map(int, input().split())]
    edges = [list(map(int, input().split())) for _ in range(m)]
    out: list[list[tuple[int, int, int]]] = [[] for _ in excess]
    room: list[int] = []
    for u, v, low, high, cost in edges:
        flow = high if cost < 0 else low
        excess[u] -= flow
        excess[v] += flow
        out[u].append((v, cost, len(room)))
        out[v].append((u, -cost, len(room) + 1))
        room += high - flow, flow - low
    while True:
        dist = {v: 0 for v in range(1, n + 1) if excess[v] > 0 or not any(excess)}
        queue, via = deque(dist), {}
        while queue:
            u = queue.popleft()
            for v, cost, e in out[u]:
                if room[e] and (v not in dist or dist[u] + cost < dist[v]):
                    dist[v], via[v] = dist[u] + cost, (u, e)
                    queue.append(v)
        if not (sinks := [v for v in dist if excess[v] < 0]):
            break
        v = sink = min(sinks, key=dist.__getitem__)
        path = []
        while v in via:
            v, e = via[v]
            path.append(e)
        amount = min(excess[v], -excess[sink], *(room[e] for e in path))
        excess[v] -= amount
        excess[sink] += amount
        for e in path:
            room[e] -= amount
            room[e ^ 1] += amount
    if any(excess):
        print("infeasible", len(dist), *dist)
        return
    flows = [edge[2] + extra for edge, extra in zip(edges, room[1::2])]
    print("optimal", sum(f * edge[4] for f, edge in zip(flows, edges)), *flows, *dist.values())


main()
