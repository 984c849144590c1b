from judge.authoring import Lines, constants, require

limits = constants(__file__)


def validate(data: Lines) -> None:
    n, m = data.integers(n=(1, limits.max_n), m=(1, limits.max_m))
    data.row("c", n, 1, limits.max_value)
    for _ in range(m):
        left, right, _ = data.integers(l=(1, n), r=(1, n), d=(1, limits.max_value))
        require(left <= right, f"l is {left}, above r")
