from judge.authoring import Tokens, check_best, require


def check(data: Tokens, output: Tokens, answer: Tokens) -> None:
    n, m = data.integer("n"), data.integer("m")
    need = data.integers("a", n)
    value, staff, cost = output.integer("the cost"), [0] * n, 0
    for count in output.integers("x", m, low=0):
        cost += count * data.integer("c")
        for first, last in data.rows("shifts", data.integer("k"), 2):
            staff[first - 1 : last] = [present + count for present in staff[first - 1 : last]]
    for day, (present, needed) in enumerate(zip(staff, need), 1):
        require(present >= needed, f"day {day}: {present} < {needed}")
    require(cost == value, f"the plan costs {cost}, not {value}")
    check_best(cost, answer.integer("the cost"), maximise=False)
