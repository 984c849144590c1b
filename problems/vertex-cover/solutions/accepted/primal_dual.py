from templates.approx.vertex_cover import cover_by_primal_dual


def main() -> None:
    _, m, _ = map(int, input().split())
    costs = list(map(int, input().split()))
    edges = [[int(v) - 1 for v in input().split()] for _ in range(m)]
    cover = cover_by_primal_dual(costs, edges).cover
    print(len(cover))
    print(*(v + 1 for v in cover))


main()
