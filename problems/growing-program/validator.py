from judge.authoring import Lines, constants

limits = constants(__file__)


def validate(data: Lines) -> None:
    n, m = data.integers(n=(1, limits.max_n), m=(1, limits.max_m))
    data.row("c", n, -limits.max_value, limits.max_value)
    for _ in range(m):
        data.row("row", n + 1, -limits.max_value, limits.max_value)
