from judge.authoring import Lines, constants

limits = constants(__file__)


def validate(data: Lines) -> None:
    n, m = data.integers(n=(1, limits.max_n), m=(1, limits.max_n))
    for _ in range(n):
        data.row("A", m, -limits.max_value, limits.max_value)
