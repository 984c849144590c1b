from judge.authoring import Lines, constants

limits = constants(__file__)
VALUE = (1, limits.max_value)


def validate(data: Lines) -> None:
    n, q = data.integers(n=(1, limits.max_n), q=(1, limits.max_q))
    data.rows(n, a=VALUE, b=VALUE, c=VALUE)
    data.rows(q, s=VALUE, t=VALUE)
