from typing import Optional

from templates.network.min_cost_flow import min_cost_flow


def main() -> None:
    n, m = map(int, input().split())
    need = [0, *map(int, input().split()), 0]

    # Node i is the night after day i. A volunteer is a unit of flow that skips the days worked.
    edges: list[tuple[int, int, int, Optional[int], int]] = []
    for _ in range(m):
        first, last, cost = map(int, input().split())
        edges.append((first - 1, last, 0, None, cost))
    surplus = [(day, day - 1, 0, None, 0) for day in range(1, n + 1)]
    result = min_cost_flow([need[i + 1] - need[i] for i in range(n + 1)], edges + surplus)
    assert result.flow

    print(result.value)
    print(*result.flow[:m])


main()
