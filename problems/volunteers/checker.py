from itertools import accumulate

from judge.authoring import Tokens, check_best, dot, require


def check(data: Tokens, output: Tokens, answer: Tokens) -> None:
    n, m = data.integer("n"), data.integer("m")
    need, kinds = data.integers("a", n), data.rows("kind", m, 3)
    claimed, hired = output.number("the cost"), output.integers("hired", m, low=0)
    arriving = [0] * (n + 1)
    for (first, last, _), count in zip(kinds, hired):
        arriving[first - 1] += count
        arriving[last] -= count
    for day, (present, needed) in enumerate(zip(accumulate(arriving), need), 1):
        require(present >= needed, f"day {day}: {present} work, and {needed} are needed")
    cost = dot([kind[2] for kind in kinds], hired)
    require(cost == claimed, f"the plan costs {cost}, not {claimed}")
    check_best(cost, answer.number("the cost"), maximise=False)
