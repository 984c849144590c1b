from judge.authoring import JudgeError, Tokens, check_best, require


def check(data: Tokens, output: Tokens, answer: Tokens) -> None:
    n, m = data.integer("n"), data.integer("m")
    said, truth = (file.word("the reply", "possible", "impossible") for file in (output, answer))
    if said == "impossible":
        require(truth == said, "the bounds can all be met")
        return
    claimed, P, Q = output.number("the sum"), output.numbers("P", n), output.numbers("Q", n)
    require(min(P + Q) >= 0, f"P or Q holds the negative number {min(P + Q)}")
    total = 0
    for i, (u, v, length, low, high) in enumerate(data.rows("tie", m, 5), 1):
        new = length + P[u - 1] - Q[v - 1]
        require(low <= new <= high, f"tie {i}: {new} is outside {low}..{high}")
        total += new
    require(total == claimed, f"the strengths add up to {total}, not {claimed}")
    if truth != said:
        raise JudgeError("the output meets all bounds, and the answer says that none can")
    check_best(total, answer.number("the sum"), maximise=True)
