from judge.authoring import Lines, constants, require

limits = constants(__file__)


def validate(data: Lines) -> None:
    n, m = data.integers(n=(1, limits.max_n), m=(2, limits.max_m))
    require(n < m, "so few rows enclose nothing")
    for _ in range(m):
        require(data.row("row", n + 1, -limits.max_value, limits.max_value)[n] > 0, "b is below 1")
