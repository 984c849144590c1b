from judge.authoring import Lines, constants

limits = constants(__file__)


def validate(data: Lines) -> None:
    [n] = data.integers(n=(1, limits.max_n))
    for _ in range(n):
        data.row("w", n, -limits.max_w, limits.max_w)
