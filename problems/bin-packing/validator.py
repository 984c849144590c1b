from judge.authoring import Lines, constants, require

limits = constants(__file__)


def validate(data: Lines) -> None:
    n, capacity, promised = data.integers(
        n=(1, limits.max_n), C=(1, limits.max_capacity), K=(1, limits.max_n)
    )
    require(promised <= n, "K is above n")
    require(sum(data.row("size", n, 1, capacity)) <= promised * capacity, "K bins are too few")
