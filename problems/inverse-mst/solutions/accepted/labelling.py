from templates.network.km import kuhn_munkres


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
    tree, others = edges[: n - 1], edges[n - 1 :]
    above = tree_paths(tree)
    cycles = [(above[u] ^ above[v], w) for u, v, w in others]

    # The fall of a tree edge and the rise of another must together cover their gap.
    gaps = [[tree[t][2] - w if t in cycle else None for cycle, w in cycles] for t in range(n - 1)]
    result = kuhn_munkres(gaps, every_row=False)
    assert result.row_label is not None and result.col_label is not None

    changes = [-fall for fall in result.row_label] + result.col_label
    print(result.value)
    print(*(w + change for (_, _, w), change in zip(edges, changes)))


main()
