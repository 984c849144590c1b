from gmpy2 import mpq

from templates.lp.primal_dual import primal_dual
from templates.lp.simplex import SimplexTableau
from tools.bench.workloads import dense_lp


def test_prices_stay_feasible_and_improve_and_only_admissible_columns_enter():
    A, b, c = dense_lp(12, 1)
    bounds = []

    class Watched(SimplexTableau):
        def pivot(self, r, s):
            reduced, q = self.prices
            assert (reduced[self.nonbasic[s]], min(reduced)) == (0, 0)
            if self.m == len(A):
                y = [mpq(v, q) for v in reduced[self.n :]]
                earned = [sum(u * a for u, a in zip(y, column)) for column in zip(*A)]
                assert [u - v for u, v in zip(earned, c)] == [mpq(v, q) for v in reduced[: self.n]]
                bounds.append(sum(u * v for u, v in zip(y, b)))
            super().pivot(r, s)

    value = primal_dual(A, b, c, mpq, Watched).value
    assert bounds == sorted(bounds, reverse=True)
    assert bounds[0] > bounds[-1] == value
