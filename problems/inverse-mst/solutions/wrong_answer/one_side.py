# Raises each other edge to the heaviest on its cycle, or else lowers each tree edge to the
# lightest across it, whichever is cheaper. The best plan often does some of both.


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
    above, w = tree_paths(edges[: n - 1]), [edge[2] for edge in edges]
    raised, lowered = w[:], w[:]
    for e, (u, v, _) in enumerate(edges):
        for t in above[u] ^ above[v]:
            raised[e], lowered[t] = max(raised[e], w[t]), min(lowered[t], w[e])
    cost, weights = min((sum(raised) - sum(w), raised), (sum(w) - sum(lowered), lowered))
    print(cost)
    print(*weights)


main()
