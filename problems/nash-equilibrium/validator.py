from judge.authoring import Lines, constants

limits = constants(__file__)


def validate(data: Lines) -> None:
    n, m = data.integers(n=(1, limits.max_n), m=(1, limits.max_n))
    for name in "A" * n + "B" * n:
        data.row(name, m, -limits.max_value, limits.max_value)
