from templates.network.dual_flow import dual_flow


def main() -> None:
    n, m = map(int, input().split())
    cost = [0, *map(int, input().split()), 0]

    # z[i] counts the towers on the first i sites. It never falls.
    constraints = [(i, i + 1, 0) for i in range(n)]
    for _ in range(m):
        left, right, demand = map(int, input().split())
        constraints.append((left - 1, right, -demand))
    result = dual_flow([cost[i + 1] - cost[i] for i in range(n + 1)], constraints)
    assert result.x

    print(-result.value)
    print(*(after - before for before, after in zip(result.x, result.x[1:])))


main()
