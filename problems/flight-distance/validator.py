from judge.authoring import Lines, constants, require

limits = constants(__file__)


def validate(data: Lines) -> None:
    n, m = data.integers(n=(2, limits.max_n), m=(1, limits.max_n**2))
    joined = set()
    for _ in range(m):
        u, v, _ = data.integers(u=(1, n), v=(1, n), w=(1, limits.max_w))
        require(u != v, f"a flight joins city {u} to itself")
        require((u, v) not in joined, f"a second flight joins {u} and {v}")
        joined |= {(u, v), (v, u)}
