from itertools import pairwise

from judge.authoring import Lines, constants, require

limits = constants(__file__)


def validate(data: Lines) -> None:
    n, m = data.integers(n=(1, limits.max_days), m=(1, limits.max_kinds))
    data.row("a", n, 0, limits.max_need)
    idle = set(range(1, n + 1))
    for _ in range(m):
        _, k = data.integers(c=(1, limits.max_cost), k=(1, limits.max_shifts))
        ends = data.row("shifts", 2 * k, 1, n)
        in_order = all(u + i % 2 <= v for i, (u, v) in enumerate(pairwise(ends)))
        require(in_order, "the shifts overlap or are out of order")
        idle -= {day for s, t in zip(ends[::2], ends[1::2]) for day in range(s, t + 1)}
    require(not idle, f"no kind works on day {min(idle, default=0)}")
