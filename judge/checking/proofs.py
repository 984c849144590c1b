"""Read a printed status and its certificate, for: maximise c.x subject to Ax <= b, x >= 0."""

from judge.checking.certificates import (
    Matrix,
    Vector,
    check_infeasible,
    check_optimal,
    check_unbounded,
    dot,
)
from judge.checking.outcomes import JudgeError, require
from judge.checking.tokens import Tokens

STATUSES = ("optimal", "infeasible", "unbounded")


def read_program(data: Tokens) -> tuple[list[list[int]], list[int], list[int]]:
    """A, b and c from: n, m, c, and then each row with its bound."""
    n, m = data.integer("n"), data.integer("m")
    c, rows = data.integers("c", n), data.rows("row", m, n + 1)
    return [row[:n] for row in rows], [row[n] for row in rows], c


def check_printed_proof(
    A: Matrix, b: Vector, c: Vector, output: Tokens, answer: Tokens, *, equations: bool = False
) -> None:
    """The output is `optimal` value x y, `infeasible` y, or `unbounded` x ray."""
    m, n = len(b), len(c)
    if equations:  # Each is two rows, and its y belongs to the one or the other by its sign.
        A, b = [*A, *([-a for a in row] for row in A)], [*b, *(-v for v in b)]

    def prices() -> Vector:
        y = output.numbers("y", m)
        return [max(sign * v, 0) for sign in (1, -1) for v in y] if equations else y

    def point(name: str, sides: Vector) -> Vector:
        x = output.numbers(name, n)
        for i, (row, side) in enumerate(zip(A[:m], sides) if equations else (), 1):
            require(dot(row, x) == side, f"{name} breaks row {i}: {dot(row, x)} is not {side}")
        return x

    status = output.word("the status", *STATUSES)
    if status == "optimal":
        value = output.number("the value")
        check_optimal(A, b, c, value, point("x", b), prices())
    elif status == "infeasible":
        check_infeasible(A, b, c, prices())
    else:
        check_unbounded(A, b, c, point("x", b), point("ray", [0] * m))

    if status != answer.word("the status", *STATUSES):
        raise JudgeError(f"the output proves the program {status}, and the answer disagrees")
    if status == "optimal" and value != answer.number("the value"):
        raise JudgeError(f"the output proves the optimum {value}, and the answer disagrees")
