from judge.authoring import Lines, constants, require

limits = constants(__file__)


def validate(data: Lines) -> None:
    n, m = data.integers(n=(1, limits.max_n), m=(1, limits.max_m))
    data.row("a", n, 0, limits.max_value)
    idle = set(range(1, n + 1))
    for _ in range(m):
        first, last, _ = data.integers(s=(1, n), t=(1, n), c=(1, limits.max_value))
        require(first <= last, f"s is {first}, after t")
        idle.difference_update(range(first, last + 1))
    require(not idle, f"no kind works on day {min(idle, default=0)}")
