# Takes the best of four rules, each without needless cameras. Each rule has its own bad town.
from collections.abc import Callable


def main() -> None:
    n, m, _ = map(int, input().split())
    costs = list(map(int, input().split()))
    near: list[set[int]] = [set() for _ in range(n)]
    for _ in range(m):
        u, v = map(int, input().split())
        near[u - 1].add(v - 1)
        near[v - 1].add(u - 1)

    def cover_without(appeal: Callable[[int], float]) -> set[int]:
        """Leave out the crossings in this order, where all neighbours still have a camera."""
        cover = set(range(n))
        for v in sorted(range(n), key=appeal, reverse=True):
            if near[v] <= cover:
                cover.remove(v)
        return cover

    rules: list[Callable[[int], float]] = [
        lambda v: costs[v],
        lambda v: -len(near[v]),
        lambda v: costs[v] / (len(near[v]) + 1),
        lambda v: costs[v] / (sum(costs[u] for u in near[v]) + 1),
    ]
    best = min(map(cover_without, rules), key=lambda cover: sum(costs[v] for v in cover))
    print(len(best), *(v + 1 for v in best))


main()
