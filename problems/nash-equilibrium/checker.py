from judge.authoring import Tokens, dot, require


def check(data: Tokens, output: Tokens, answer: Tokens) -> None:
    n, m = data.integer("n"), data.integer("m")
    A, B = data.rows("A", n, m), data.rows("B", n, m)
    p, q = output.numbers("p", n), output.numbers("q", m)
    of_rows, of_columns = [dot(row, q) for row in A], [dot(p, column) for column in zip(*B)]
    for player, strategy in (("Rosa", p), ("Colin", q)):
        require(min(strategy) >= 0, f"{player} has the probability {min(strategy)}")
        require(sum(strategy) == 1, f"{player}'s add up to {sum(strategy)}, not exactly to 1")
    for player, strategy, earnings in (("Rosa", p, of_rows), ("Colin", q, of_columns)):
        expected, best = dot(strategy, earnings), max(earnings)
        better = f"{best} with strategy {earnings.index(best) + 1}"
        require(expected == best, f"{player} expects {expected}, but could have {better}")
