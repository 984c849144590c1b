from judge.authoring import Lines, constants, require

limits = constants(__file__)


def validate(data: Lines) -> None:
    n, m = data.integers(n=(2, limits.max_n), m=(0, limits.max_m))
    pairs = data.rows(m, u=(1, n), v=(1, n), w=(-limits.max_weight, limits.max_weight))
    require(all(u < v for u, v, _ in pairs), "a pair does not have u < v")
    require(len({(u, v) for u, v, _ in pairs}) == m, "a pair is listed twice")
