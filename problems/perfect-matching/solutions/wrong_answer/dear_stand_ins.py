# Gives each missing pair the cost 10^11. Saving 2 * 10^9 in each of 99 rooms pays for one.
from templates.network.blossom import perfect_matching


def main() -> None:
    n, m = map(int, input().split())
    rows = (map(int, input().split()) for _ in range(m))
    edges = [(u - 1, v - 1, w) for u, v, w in rows]
    listed = {(u, v) for u, v, _ in edges}
    edges += [(u, v, 10**11) for v in range(n) for u in range(v) if (u, v) not in listed]
    best = perfect_matching(n, edges)
    if best.mate is None or any(u < v and (u, v) not in listed for u, v in enumerate(best.mate)):
        print("impossible")
    else:
        print(best.value)
        print(*(v + 1 for v in best.mate))


main()
