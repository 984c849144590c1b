from judge.authoring import JudgeError, Tokens
from judge.checking.certificates import check_infeasible, check_optimal, check_unbounded

STATUSES = ("optimal", "infeasible", "unbounded")


def check(data: Tokens, output: Tokens, answer: Tokens) -> None:
    n, m = data.integer("n"), data.integer("m")
    c = data.integers("c", n)
    rows = [data.integers("row", n + 1) for _ in range(m)]
    A, b = [row[:n] for row in rows], [row[n] for row in rows]

    status = output.word("the status", *STATUSES)
    if status == "optimal":
        value = output.number("the value")
        check_optimal(A, b, c, value, output.numbers("x", n), output.numbers("y", m))
    elif status == "infeasible":
        check_infeasible(A, b, c, output.numbers("y", m))
    else:
        check_unbounded(A, b, c, output.numbers("x", n), output.numbers("ray", n))

    if status != answer.word("the status", *STATUSES):
        raise JudgeError(f"the output proves the program {status}, and the answer disagrees")
    if status == "optimal" and value != answer.number("the value"):
        raise JudgeError(f"the output proves the optimum {value}, and the answer disagrees")
