from judge.authoring import Lines, constants

limits = constants(__file__)


def validate(data: Lines) -> None:
    n, d = data.integers(n=(1, limits.max_n), d=(1, limits.max_d))
    data.row("weight", n, 0, limits.max_value)
    for _ in range(n):
        data.row("vector", d, -limits.max_value, limits.max_value)
