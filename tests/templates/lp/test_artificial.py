"""Equations. test_solvers.py has the rows with a slack."""

from collections import Counter
from random import Random

import pytest
from gmpy2 import mpq

from templates.lp.artificial import big_m, two_phase
from templates.lp.simplex import SimplexTableau
from tests.support.programs import hard_lps, prove, tiny_lp

each_method = pytest.mark.parametrize("method", [two_phase, big_m])


def proved(method, A, b, c, at_most=()):
    """As a program in which each equation is two rows."""
    result = method(A, b, c, mpq, at_most)
    equations = [i for i in range(len(A)) if i not in at_most]
    y = result.y
    if y is not None:
        above = [v if i in at_most else max(v, 0) for i, v in enumerate(y)]
        y = above + [max(-y[i], 0) for i in equations]
    A, b = A + [[-a for a in A[i]] for i in equations], b + [-b[i] for i in equations]
    prove(A, b, c, result._replace(y=y))
    return result


@each_method
def test_textbook_answers(method):
    assert proved(method, [[1, 2, 3], [2, 3, 2]], [1, 2], [4, -1, 1])[1:3] == (4, [1, 0, 0])
    assert proved(method, [[1, 1, -1], [1, -2, 2]], [7, 4], [2, -3, 3], [1]).value == 9


@each_method
def test_tiny_programs_with_redundant_and_inconsistent_rows(method):
    rng, statuses = Random(1), Counter()
    for _ in range(3000):
        A, b, c = tiny_lp(rng)
        at_most = [i for i in range(len(A)) if rng.random() < 0.4]
        if rng.random() < 0.5:
            x = [rng.randint(0, 1) for _ in c]
            b = [hard_lps.dot(row, x) for row in A]
        if A:
            A.append([mpq(u - 2 * v, 3) for u, v in zip(A[0], A[-1])])
            b.append(mpq(b[0] - 2 * b[-1], 3) + (rng.random() < 0.1))
        statuses[proved(method, A, b, c, at_most).status] += 1
    assert min(statuses.values()) > 300


def test_two_phase_drops_the_redundant_rows():
    made = []
    A = [[1, 1, 0], [0, 1, 1], [1, 2, 1], [2, 2, 0]]
    two_phase(
        A, [1, 1, 2, 2], [1, 3, 1], Tableau=lambda *p: made.append(SimplexTableau(*p)) or made[0]
    )
    assert (made[0].m, min(made[0].basic) >= 0) == (2, True)


def test_no_m_is_too_small():
    assert proved(big_m, [[1]], [1], [-(10**500)]).value == -(10**500)
    assert proved(big_m, [[mpq(1, 10**500), 0]], [1], [-1, 0]).value == -(10**500)


@each_method
def test_a_row_that_is_not_there(method):
    with pytest.raises(ValueError, match=r"not in range\(1\)"):
        method([[1]], [1], [1], at_most=[1])
