from operator import add

from judge.authoring import Lines, constants, require

limits = constants(__file__)


def validate(data: Lines) -> None:
    most = limits.max_n
    n, _, _ = data.integers(n=(2, most), kind=(0, 3), K=(0, most * limits.max_distance))
    d = [data.row("d", n, 0, limits.max_distance) for _ in range(n)]
    for u, row in enumerate(d):
        require(row[u] == 0 and row == [other[u] for other in d], f"row {u + 1} is no metric's")
        direct = all(row[v] <= min(map(add, row, d[v])) for v in range(u))
        require(direct, f"a detour from place {u + 1} is shorter")
