"""The exact point and prices of a basis."""

from operator import mul

from gmpy2 import mpq

from judge.checking.rows import Number, is_finite
from judge.models.solving.sparse.factors import Factors
from judge.models.solving.sparse.lifting import LiftedFactors
from judge.models.solving.sparse.program import Basis, Program, Sparse, over_one_denominator

# Rationals are left for lifting once they have changed this many bits for each entry of the basis.
_BITS_AN_ENTRY = 3000


class Vertex:
    """A singular basis is mended: the rows that depend on others replace as many variables."""

    def __init__(self, program: Program, basis: Basis, *, may_lift: bool = True) -> None:
        self.program = program
        self._n = n = len(program.cost)
        self._factors = _factored(program, basis.basic, may_lift)
        self._tight = self._factors.pivots
        loose = (n + i for i in range(len(program.rows)) if i not in self._tight)
        self.basis = Basis({*self._tight.values(), *loose}, basis.at_upper)
        self.levels = self.follow(self._resting_levels())

    def follow(self, levels: list[Number]) -> list[Number]:
        """The levels of all lines, from those of the lines that rest, and 0 for the others."""
        n, rows = self._n, self.program.rows
        sides = {i: levels[n + i] for i in self._tight}
        if moved := {j for j in range(n) if levels[j]}:
            for i in sides:
                row = rows[i]
                sides[i] -= sum(row[j] * levels[j] for j in moved.intersection(row))
        levels = levels.copy()
        for j, level in self._factors.solve(sides).items():
            levels[j] = level
        numerators, d = over_one_denominator(levels[:n])
        numerator_of, d = numerators.__getitem__, mpq(d)
        for i, row in enumerate(rows):
            if i not in self._tight:
                levels[n + i] = sum(map(mul, row.values(), map(numerator_of, row))) / d
        return levels

    def prices(self, cost: list[Number]) -> list[Number]:
        """The reduced cost of each line, for a cost on each. That of a row is its price."""
        n, rows = self._n, self.program.rows
        cost = cost + [0] * (n + len(rows) - len(cost))
        for i, row in enumerate(rows):
            if weight := cost[n + i]:
                for j, a in row.items():
                    cost[j] += weight * a
        y = self._factors.solve_transposed({j: cost[j] for j in self._tight.values()})
        numerators, d = over_one_denominator(list(y.values()))
        charges: Sparse = {j: 0 for j in range(n) if j not in self.basis.basic}
        for i, weight in zip(y, numerators):
            if weight:
                for j, a in rows[i].items():
                    if j in charges:
                        charges[j] += weight * a
        d = mpq(d)
        reduced = [cost[j] - charges[j] / d if j in charges else 0 for j in range(n)]
        return reduced + [y.get(i, 0) for i in range(len(rows))]

    def violations(self) -> Sparse:
        """How far each line is above its upper bound, or minus how far below its lower."""
        _, _, lower, upper = self.program
        found = {}
        for k in self.basis.basic:
            if self.levels[k] < lower[k]:
                found[k] = self.levels[k] - lower[k]
            elif self.levels[k] > upper[k]:
                found[k] = self.levels[k] - upper[k]
        return found

    def improving(self, prices: list[Number]) -> list[int]:
        """The lines that can leave their rest so that the cost falls."""
        _, _, lower, upper = self.program
        return [
            k
            for k, price in enumerate(prices)
            if price and self.levels[k] != (lower[k] if price > 0 else upper[k])
        ]

    def _resting_levels(self) -> list[Number]:
        basic, at_upper = self.basis
        levels = []
        for k, (low, high) in enumerate(zip(self.program.lower, self.program.upper)):
            if k in basic:
                levels.append(0)
            elif is_finite(high) and (k in at_upper or not is_finite(low)):
                levels.append(high)
            else:
                levels.append(low if is_finite(low) else 0)
        return levels


def _factored(program: Program, basic: set[int], may_lift: bool) -> Factors | LiftedFactors:
    def matrix() -> dict[int, Sparse]:
        return {
            i: {j: a for j, a in row.items() if a and j in basic}
            for i, row in enumerate(program.rows)
            if len(program.cost) + i not in basic
        }

    rows = matrix()
    budget = _BITS_AN_ENTRY * sum(map(len, rows.values()))
    factors = Factors(rows)
    for changed, pivot in factors.eliminate():
        budget -= changed * pivot.numerator.bit_length()
        if budget < 0 and may_lift:
            return LiftedFactors(matrix())
    return factors
