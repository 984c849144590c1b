from judge.authoring import Lines, constants

limits = constants(__file__)


def validate(data: Lines) -> None:
    [n] = data.integers(n=(1, limits.max_n))
    data.row("A", n, 0, limits.max_value)
    data.row("B", n, 0, limits.max_value)
