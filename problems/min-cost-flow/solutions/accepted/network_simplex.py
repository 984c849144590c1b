from templates.network.min_cost_flow import min_cost_flow


def main() -> None:
    _, m = map(int, input().split())
    supply = list(map(int, input().split()))
    edges = [list(map(int, input().split())) for _ in range(m)]

    result = min_cost_flow(supply, [(u - 1, v - 1, *rest) for u, v, *rest in edges])

    print(result.status)
    if result.cut:
        print(len(result.cut))
        print(*(v + 1 for v in result.cut))
    else:
        print(result.value)
        print(*result.flow or [])
        print(*result.potential or [])


main()
