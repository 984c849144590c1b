from typing import Optional

from templates.network.dual_flow import dual_flow


def tree_paths(tree: list[list[int]]) -> dict[int, set[int]]:
    """The tree edges above each vertex. Those above just one of u and v lie between them."""
    above: dict[int, set[int]] = {1: set()}
    while len(above) <= len(tree):
        for t, (u, v, *_) in enumerate(tree):
            if (u in above) != (v in above):
                above[v if u in above else u] = above[u if u in above else v] | {t}
    return above


def main() -> None:
    n, m = map(int, input().split())
    edges = [list(map(int, input().split())) for _ in range(m)]
    above = tree_paths(edges[: n - 1])

    # x[i] is the new weight. A tree edge may fall at its price, and another edge may rise.
    constraints: list[tuple[Optional[int], ...]] = []
    for i, (u, v, w, raising, lowering) in enumerate(edges):
        if i < n - 1:
            constraints += [(i, None, w), (None, i, -w, lowering)]
        else:
            constraints += [(i, None, w, raising), (None, i, -w)]
            constraints += [(t, i, 0) for t in above[u] ^ above[v] if edges[t][2] > w]
    result = dual_flow([0] * m, constraints)
    assert result.x

    print(-result.value)
    print(*result.x)


main()
