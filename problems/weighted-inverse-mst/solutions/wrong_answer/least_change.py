# Finds the least total change, as if all prices were 1, and only then looks at the prices.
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
    above = tree_paths(edges[: n - 1])
    cycles = [(above[u] ^ above[v], w) for u, v, w, _, _ in edges[n - 1 :]]
    gaps = [[edges[t][2] - w if t in cycle else None for cycle, w in cycles] for t in range(n - 1)]
    _, _, _, falls, rises, _ = kuhn_munkres(gaps, every_row=False)
    changes = [-fall for fall in falls or []] + (rises or [])
    print(sum(max(a * d, -b * d) for (*_, a, b), d in zip(edges, changes)))
    print(*(edge[2] + d for edge, d in zip(edges, changes)))


main()
