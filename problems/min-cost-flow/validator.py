from judge.authoring import Lines, constants, require

limits = constants(__file__)
VALUE = (-limits.max_value, limits.max_value)


def validate(data: Lines) -> None:
    n, m = data.integers(n=(1, limits.max_n), m=(0, limits.max_m))
    supply = data.row("b", n, -limits.max_supply, limits.max_supply)
    require(sum(supply) == 0, f"the supplies add up to {sum(supply)}")
    for _ in range(m):
        _, _, low, high, _ = data.integers(u=(1, n), v=(1, n), l=VALUE, h=VALUE, c=VALUE)
        require(low <= high, f"l is {low}, above h")
