"""Verify the proofs for: maximise c.x subject to Ax <= b, x >= 0.

Each function raises Rejected with the first fact that fails. Messages count from 1.
"""

from collections.abc import Sequence
from typing import Any

from gmpy2 import lcm, mpq

from judge.checking.outcomes import JudgeError, Rejected, require

Vector = Sequence[Any]
Matrix = Sequence[Vector]


def dot(u: Vector, v: Vector) -> mpq:
    return sum((p * q for p, q in zip(u, v, strict=True) if p and q), mpq(0))


def check_optimal(A: Matrix, b: Vector, c: Vector, value: Any, x: Vector, y: Vector) -> None:
    _check_primal(A, b, x, len(c), "x")
    require(dot(c, x) == value, f"c.x is {dot(c, x)}, not the value {value}")
    check_prices(A, b, c, value, y)


def check_prices(A: Matrix, b: Vector, c: Vector, value: Any, y: Vector) -> None:
    """That no x beats the value."""
    _check_dual(A, c, y)
    require(dot(b, y) == value, f"y.b is {dot(b, y)}, so y does not prove the value {value}")


def check_infeasible(A: Matrix, b: Vector, c: Vector, y: Vector) -> None:
    _check_dual(A, [0] * len(c), y)
    require(dot(b, y) < 0, f"y.b is {dot(b, y)}, not negative")


def check_unbounded(A: Matrix, b: Vector, c: Vector, x: Vector, ray: Vector) -> None:
    _check_primal(A, b, x, len(c), "x")
    _check_primal(A, [0] * len(b), ray, len(c), "ray")
    require(dot(c, ray) > 0, f"c.ray is {dot(c, ray)}, not positive")


def check_best(value: Any, best: Any, *, maximise: bool) -> None:
    """Hold the value of a verified plan against the reference answer's."""
    if value == best:
        return
    if (value > best) == maximise:
        raise JudgeError(f"the output reaches {mpq(value)} and beats the answer {mpq(best)}")
    raise Rejected(f"the output reaches {mpq(value)}, but {mpq(best)} is possible")


def _check_primal(A: Matrix, b: Vector, x: Vector, n: int, name: str) -> None:
    numerators, d = _over_one_denominator(x, n, name)
    for i, (row, bound) in enumerate(zip(A, b), 1):
        if (total := dot(row, numerators)) > bound * d:
            raise Rejected(f"{name} breaks row {i}: {total / d} > {bound}")


def _check_dual(A: Matrix, c: Vector, y: Vector) -> None:
    numerators, d = _over_one_denominator(y, len(A), "y")
    used = [(row, weight) for row, weight in zip(A, numerators) if weight]
    for j, cost in enumerate(c):
        if (total := sum(row[j] * weight for row, weight in used)) < cost * d:
            raise Rejected(f"y breaks column {j + 1}: {mpq(total) / d} < {cost}")


def _over_one_denominator(vector: Vector, size: int, name: str) -> tuple[list[Any], Any]:
    """Check a vector's size and signs. Sums of its numerators then need no gcd at each step."""
    require(len(vector) == size, f"{name} has {len(vector)} entries, not {size}")
    for i, entry in enumerate(vector, 1):
        if entry < 0:
            raise Rejected(f"{name}[{i}] is {mpq(entry)}, which is negative")
    d = lcm(1, *{entry.denominator for entry in vector})
    return [entry.numerator * (d // entry.denominator) for entry in vector], d
