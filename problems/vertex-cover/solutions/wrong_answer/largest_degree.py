# Always buys the camera that watches the most new streets for its cost: only within log n.
def main() -> None:
    _, m, _ = map(int, input().split())
    costs = list(map(int, input().split()))
    edges = [[int(v) - 1 for v in input().split()] for _ in range(m)]
    unwatched: list[set[int]] = [set() for _ in costs]
    for u, v in edges:
        unwatched[u].add(v)
        unwatched[v].add(u)
    cover = []
    while any(unwatched):
        u = max(range(len(costs)), key=lambda v: len(unwatched[v]) / costs[v])
        cover.append(u + 1)
        while unwatched[u]:
            unwatched[unwatched[u].pop()].remove(u)
    print(len(cover), *cover)


main()
