from itertools import accumulate

from judge.authoring import Tokens, check_best, dot, require


def check(data: Tokens, output: Tokens, answer: Tokens) -> None:
    n, m = data.integer("n"), data.integer("m")
    costs, orders = data.integers("c", n), data.rows("order", m, 3)
    claimed, towers = output.number("the cost"), output.integers("towers", n, low=0)
    up_to = [0, *accumulate(towers)]
    for j, (left, right, demand) in enumerate(orders, 1):
        built = up_to[right] - up_to[left - 1]
        require(built >= demand, f"order {j}: {built} towers < {demand}")
    require(dot(costs, towers) == claimed, f"the plan costs {dot(costs, towers)}, not {claimed}")
    check_best(claimed, answer.number("the cost"), maximise=False)
