import importlib.util
import sys

import pytest
from gmpy2 import mpq

from templates.lp import simplex as template
from templates.lp.simplex import SimplexTableau
from tests.support.programs import hard_lps, prove
from tools.bench.workloads import dense_lp


class Cycled(Exception):
    pass


class LargestCoefficient(SimplexTableau):
    """The rule that the cycling examples were made for."""

    guarded = True

    def entering(self, z, bland):
        if bland and self.guarded:
            return super().entering(z, bland)
        improving = [j for j in range(len(self.nonbasic)) if self.T[j][-1] < 0]
        return min(improving, key=lambda j: (self.T[j][-1], self.nonbasic[j]), default=None)

    def pivot(self, r, s):
        if self.pivots > 100:  # More than there are bases.
            raise Cycled
        super().pivot(r, s)


@pytest.mark.parametrize("program", hard_lps.CYCLING.values())
def test_the_guard_ends_a_real_cycle(program):
    unguarded = LargestCoefficient(*program)
    unguarded.guarded = False
    with pytest.raises(Cycled):
        unguarded.optimize()
    guarded = LargestCoefficient(*program)
    assert prove(*program, guarded.result(guarded.optimize(), mpq)).status == "optimal"


@pytest.mark.parametrize("cube", [hard_lps.klee_minty, hard_lps.small_klee_minty])
def test_a_klee_minty_cube_takes_few_pivots(cube):
    tableau = SimplexTableau(*cube(50))
    tableau.optimize()
    assert tableau.pivots < 200


def test_results_are_the_same_without_gmpy2(monkeypatch):
    monkeypatch.setitem(sys.modules, "gmpy2", None)
    spec = importlib.util.spec_from_file_location("bare", template.__file__)
    bare = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(bare)
    assert bare._divide_exactly is not template._divide_exactly
    for program in [dense_lp(15, 1), *(lp for _, lp in hard_lps.hard_lps(20, seed=2))]:
        assert bare.simplex(*program, ratio=mpq) == template.simplex(*program, ratio=mpq)
