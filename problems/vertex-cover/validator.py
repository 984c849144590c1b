from judge.authoring import Lines, constants, require

limits = constants(__file__)


def validate(data: Lines) -> None:
    n, m, promised = data.integers(
        n=(2, limits.max_n), m=(0, limits.max_m), K=(0, limits.max_n * limits.max_weight)
    )
    require(promised <= sum(data.row("w", n, 1, limits.max_weight)), "K is above all costs")
    require(all(u != v for u, v in data.rows(m, u=(1, n), v=(1, n))), "a street is a loop")
