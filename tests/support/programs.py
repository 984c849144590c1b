"""Linear programs with known answers, and a check of any result against its certificate."""

import json
from importlib import import_module
from pathlib import Path

from gmpy2 import mpq

from judge.checking.certificates import check_infeasible, check_optimal, check_unbounded

hard_lps = import_module("problems.linear-program.hard_lps")

# Name: (A, b, c), the maximum, and the point where it is the only one. A minimum is negated, an
# equation is two rows, and a free variable is a difference of two.
TEXTBOOK = {
    "three rows": (([[1, 1, 3], [2, 2, 5], [4, 1, 2]], [30, 24, 36], [3, 1, 2]), 28, [8, 4, 0]),
    "needs initialization": (([[2, -1], [1, -5]], [2, -4], [2, -1]), 2, None),
    "thirds": (([[1, 2], [4, 2], [-1, 1]], [4, 12, 1], [1, 1]), mpq(10, 3), [mpq(8, 3), mpq(2, 3)]),
    "two pivots": (([[2, 1], [1, 2]], [12, 9], [3, 2]), 19, [5, 2]),
    "diet": (([[-1, 1, -3], [-5, -2, 1]], [-10, -6], [-7, -1, -5]), -26, [1.75, 0, 2.75]),
    "free variable": (([[1, 1, -1], [-1, -1, 1], [1, -2, 2]], [7, -7, 4], [2, -3, 3]), 9, None),
    "degenerate phase 1": (
        ([[1, 2, 3], [-1, -2, -3], [2, 3, 2], [-2, -3, -2]], [1, -1, 2, -2], [4, -1, 1]),
        4,
        [1, 0, 0],
    ),
    "dual feasible": (([[-3, -2, 3], [-2, 0, -1]], [-3, -5], [-9, -5, -3]), -21, [2, 0, 1]),
    "relaxation": (([[2, 3], [2, 1]], [14, 9], [3, 2]), mpq(59, 4), [3.25, 2.5]),
    "triangle": (([[-1, -1, 0], [-1, 0, -1], [0, -1, -1]], [-1] * 3, [-1] * 3), -1.5, [0.5] * 3),
    "game": (([[1, 2, -3], [1, -3, 4], [0, 1, 1]], [0, 0, 1], [1, 0, 0]), mpq(1, 12), None),
}


def reported(kind):
    """(address, input, expected) for each public report of another solver's failure."""
    cases = json.loads((Path(__file__).parents[1] / "data" / "reported.json").read_text())
    return [(c["source"], exact(c["input"]), c["expected"]) for c in cases if c["kind"] == kind]


def exact(value):
    if isinstance(value, dict):
        return {key: exact(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [exact(item) for item in value]
    if value is None:
        return None
    number = mpq(str(value))
    return int(number) if number.denominator == 1 else number


def tiny(rng, count):
    """Entries so small that ties, zeros and every status are common."""
    return [rng.randint(-2, 2) for _ in range(count)]


def tiny_lp(rng):
    m, n = rng.randint(0, 5), rng.randint(0, 5)
    return [tiny(rng, n) for _ in range(m)], tiny(rng, m), tiny(rng, n)


def prove(A, b, c, result):
    """Check the certificate, and that no other field is set."""
    status, value, x, y, ray = result
    if status == "optimal":
        assert ray is None
        check_optimal(A, b, c, value, x, y)
    elif status == "infeasible":
        assert (value, x, ray) == (None, None, None)
        check_infeasible(A, b, c, y)
    else:
        assert (status, value, y) == ("unbounded", None, None)
        check_unbounded(A, b, c, x, ray)
    return result
