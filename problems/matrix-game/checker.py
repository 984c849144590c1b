from judge.authoring import JudgeError, Tokens, dot, require


def check(data: Tokens, output: Tokens, answer: Tokens) -> None:
    n, m = data.integer("n"), data.integer("m")
    A = data.rows("A", n, m)
    value, p, q = output.number("v"), output.numbers("p", n), output.numbers("q", m)
    for player, strategy in (("Rosa", p), ("Colin", q)):
        require(min(strategy) >= 0, f"{player} has the probability {min(strategy)}")
        require(sum(strategy) == 1, f"{player}'s add up to {sum(strategy)}, not exactly to 1")
    for j, column in enumerate(zip(*A), 1):
        require(dot(p, column) >= value, f"column {j}: Rosa expects {dot(p, column)} < {value}")
    for i, row in enumerate(A, 1):
        require(dot(row, q) <= value, f"row {i}: Colin expects to pay {dot(row, q)} > {value}")
    if value != answer.number("v"):
        raise JudgeError(f"the output proves the value {value}, and the answer disagrees")
