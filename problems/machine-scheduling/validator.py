from judge.authoring import Lines, constants

limits = constants(__file__)


def validate(data: Lines) -> None:
    n, m, _ = data.integers(
        n=(1, limits.max_n), m=(1, limits.max_m), K=(1, limits.max_n * limits.max_time)
    )
    for _ in range(n):
        data.row("p", m, 1, limits.max_time)
