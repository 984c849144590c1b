# Prunes a minimum spanning tree of all towns, which can cost any multiple of the optimum.


def main() -> None:
    n, m, t, _ = map(int, input().split())
    cables = [tuple(map(int, input().split())) for _ in range(m)]
    leader = list(range(n + 1))

    def find(v: int) -> int:
        while leader[v] != v:
            leader[v] = leader[leader[v]]
            v = leader[v]
        return v

    near: list[dict[int, int]] = [{} for _ in range(n + 1)]
    for e in sorted(range(m), key=lambda e: cables[e][2]):
        u, v, _ = cables[e]
        if find(u) != find(v):
            leader[find(u)] = find(v)
            near[u][v] = near[v][u] = e
    spare = list(range(t + 1, n + 1))
    for v in spare:
        if v > t and len(near[v]) == 1:
            u, _ = near[v].popitem()
            del near[u][v]
            spare.append(u)
    laid = sorted({e for edges in near for e in edges.values()})
    print(len(laid))
    print(*(e + 1 for e in laid))


main()
