from judge.authoring import Tokens, check_best, require


def check(data: Tokens, output: Tokens, answer: Tokens) -> None:
    n, m = data.integer("n"), data.integer("m")
    edges = data.rows("edge", m, 5)
    claimed, weights = output.number("the cost"), output.numbers("weight", m)
    part = list(range(n + 1))
    # Kruskal's method, with ties going to the given tree, must take no other edge.
    for i in sorted(range(m), key=weights.__getitem__):
        u, v, *_ = edges[i]
        if part[u] != part[v]:
            require(i < n - 1, f"edge {i + 1} is lighter than a tree edge on its cycle")
            part = [part[u] if p == part[v] else p for p in part]
    cost = sum(max(a * (x - w), b * (w - x)) for (_, _, w, a, b), x in zip(edges, weights))
    require(cost == claimed, f"the changes cost {cost}, not {claimed}")
    check_best(cost, answer.number("the cost"), maximise=False)
