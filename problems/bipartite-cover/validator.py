from judge.authoring import Lines, constants, require

limits = constants(__file__)


def validate(data: Lines) -> None:
    n, m, k = data.integers(n=(1, limits.max_n), m=(1, limits.max_n), k=(0, limits.max_k))
    cells = data.rows(k, row=(1, n), column=(1, m))
    require(len(set(map(tuple, cells))) == k, "a cell is listed twice")
