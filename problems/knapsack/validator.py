from judge.authoring import Lines, constants

limits = constants(__file__)


def validate(data: Lines) -> None:
    amount = (0, limits.max_value)
    n, _, _ = data.integers(n=(1, limits.max_n), C=amount, K=amount)
    data.rows(n, weight=amount, value=amount)
