from judge.authoring import Lines, constants, require

limits = constants(__file__)


def validate(data: Lines) -> None:
    n, m, k = data.integers(n=(2, limits.max_n), m=(1, limits.max_m), k=(1, limits.max_k))
    for _ in range(m + k):
        u, v, _ = data.integers(start=(1, n), end=(1, n), amount=(1, limits.max_value))
        require(u != v, f"it leads from town {u} to itself")
