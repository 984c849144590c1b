from judge.authoring import JudgeError, Tokens, check_best, require


def check(data: Tokens, output: Tokens, answer: Tokens) -> None:
    n, m = data.integer("n"), data.integer("m")
    costs = {(u, v): w for u, v, w in data.rows("pair", m, 3)}
    if output.skip("impossible"):
        require(answer.skip("impossible"), "it is possible")
        return
    value, mate = output.integer("the cost"), dict(enumerate(output.integers("mate", n, 1, n), 1))
    for u, v in mate.items():
        require(mate[v] == u, f"{u} shares with {v}, but {v} with {mate[v]}")
        require((min(u, v), max(u, v)) in costs, f"{u} and {v} are no pair")
    total = sum(costs[u, v] for u, v in mate.items() if u < v)
    require(total == value, f"the rooms cost {total}, not {value}")
    if answer.skip("impossible"):
        raise JudgeError("the output has a matching, and the answer says there is none")
    check_best(total, answer.integer("the cost"), maximise=False)
