from judge.authoring import Lines, constants, require

limits = constants(__file__)


def validate(data: Lines) -> None:
    most = limits.max_n
    n, m, t, _ = data.integers(
        n=(1, most), m=(0, limits.max_m), t=(1, most), K=(0, most * limits.max_weight)
    )
    require(t <= n, "t is above n")
    data.rows(m, u=(1, n), v=(1, n), cost=(0, limits.max_weight))
