from judge.authoring import Lines, constants

limits = constants(__file__)
VALUE = (1, limits.max_value)


def validate(data: Lines) -> None:
    n, _ = data.integers(n=(1, limits.max_n), W=VALUE)
    data.rows(n, w=VALUE, v=VALUE)
