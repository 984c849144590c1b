from judge.authoring import Tokens, check_best, require


def check(data: Tokens, output: Tokens, answer: Tokens) -> None:
    n, m = data.integer("n"), data.integer("m")
    edges = data.rows("edge", m, 3)
    claimed, weights = output.number("the sum of changes"), output.numbers("weight", m)
    part = list(range(n + 1))
    # Kruskal's method, with ties going to the given tree, must take no other edge.
    for i in sorted(range(m), key=weights.__getitem__):
        u, v, _ = edges[i]
        if part[u] != part[v]:
            require(i < n - 1, f"edge {i + 1} is lighter than a tree edge on its cycle")
            part = [part[u] if p == part[v] else p for p in part]
    changed = sum(abs(new - w) for (_, _, w), new in zip(edges, weights))
    require(changed == claimed, f"the changes add up to {changed}, not {claimed}")
    check_best(changed, answer.number("the sum of changes"), maximise=False)
