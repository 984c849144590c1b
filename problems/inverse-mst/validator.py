from judge.authoring import Lines, constants, require

limits = constants(__file__)


def validate(data: Lines) -> None:
    n, m = data.integers(n=(2, limits.max_n), m=(1, limits.max_m))
    require(m >= n - 1, f"m is {m}, too few for a tree")
    part = list(range(n + 1))
    for i in range(m):
        u, v, _ = data.integers(u=(1, n), v=(1, n), w=(1, limits.max_w))
        require(u != v, f"an edge joins {u} to itself")
        if i < n - 1:
            require(part[u] != part[v], "the first edges close a cycle")
            part = [part[u] if p == part[v] else p for p in part]
