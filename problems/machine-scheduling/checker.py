from judge.authoring import Tokens, require


def check(data: Tokens, output: Tokens, answer: Tokens) -> None:
    n, m, promised = data.integers("n, m and K", 3)
    loads = [0] * m
    for times, i in zip(data.rows("p", n, m), output.integers("machine", n, 1, m)):
        loads[i - 1] += times[i - 1]
    for i, load in enumerate(loads, 1):
        require(load <= 2 * promised, f"machine {i} ends at {load} > 2 * {promised}")
