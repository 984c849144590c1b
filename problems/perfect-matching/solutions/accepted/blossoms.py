from templates.network.blossom import perfect_matching


def main() -> None:
    n, m = map(int, input().split())
    rows = (map(int, input().split()) for _ in range(m))
    edges = [(u - 1, v - 1, w) for u, v, w in rows]
    best = perfect_matching(n, edges)
    if best.mate is None:
        print("impossible")
    else:
        print(best.value)
        print(*(v + 1 for v in best.mate))


main()
