from collections import Counter
from itertools import pairwise
from random import Random

import pytest
from gmpy2 import mpq

from templates.lp import dual_simplex as template
from templates.lp.dual_simplex import DualSimplex, dual_simplex
from templates.lp.simplex import SimplexTableau
from tests.support.programs import hard_lps, prove, tiny, tiny_lp
from tools.bench.workloads import dense_lp, growing_lp


def test_each_new_row_gets_a_proof_through_every_change_of_status():
    rng, changes = Random(1), Counter()
    for _ in range(600):
        A, b, c = tiny_lp(rng)
        b = [mpq(abs(v), 2) for v in b]
        program, statuses = DualSimplex(A, b, c), []
        for _ in range(6):
            A.append([mpq(a, rng.randint(1, 2)) for a in tiny(rng, len(c))])
            b.append(mpq(rng.randint(-2, 9), 3))
            program.add_row(A[-1], b[-1])
            if rng.random() < 0.8:
                statuses.append(prove(A, b, c, program.solve(mpq)).status)
        changes.update(pairwise(statuses))
    assert len(changes) == 6


def test_every_basis_is_dual_feasible():
    class Watched(SimplexTableau):
        def pivot(self, r, s):
            super().pivot(r, s)
            lowest.append(min(column[-1] for column in self.T[:-1]))

    lowest = []
    dual_simplex(*dense_lp(15, 1), Tableau=Watched)
    assert (len(lowest) > 10, min(lowest) >= 0) == (True, True)


def test_a_new_row_takes_few_pivots():
    A, b, c = growing_lp(15, 100, 1)
    program = DualSimplex([], [], c)
    for row, bound in zip(A, b):
        program.add_row(row, bound)
        program.solve()
    assert program.tableau.pivots < 4 * len(A)


def dual_of(A, b, c):
    return [[-a for a in column] for column in zip(*A)], [-v for v in c], [-v for v in b]


@pytest.mark.parametrize("name", hard_lps.CYCLING)
def test_the_guard_ends_a_real_cycle(monkeypatch, name):
    guarded, leaving = [], template._dual_leaving

    def by_the_textbook(t, bland, steepest):
        guarded.append(bland)
        assert t.pivots < 100
        return leaving(t, bland, False)

    monkeypatch.setattr(template, "_dual_leaving", by_the_textbook)
    program = dual_of(*hard_lps.CYCLING[name])
    assert prove(*program, dual_simplex(*program, mpq)).status == "optimal"
    assert any(guarded)


def test_the_dual_of_a_klee_minty_cube_takes_few_pivots():
    program = DualSimplex(*dual_of(*hard_lps.klee_minty(30)))
    assert program.solve(mpq).value == -(5**30)
    assert program.tableau.pivots < 300


def test_a_bad_row_changes_nothing():
    program = DualSimplex([[1, 1]], [4], [1, 2])
    with pytest.raises(ValueError, match="row has 1 entries, not 2"):
        program.add_row([1], 1)
    with pytest.raises(ValueError, match="is nan"):
        program.add_row([1, 1], float("nan"))
    assert program.solve().value == 8
