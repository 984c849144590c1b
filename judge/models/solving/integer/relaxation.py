"""The linear relaxation inside HiGHS, and the way from its floats to the proof's integers."""

import math
from collections.abc import Iterable
from typing import Any, NamedTuple

import numpy as np
from gmpy2 import f2q, lcm, mpq

from judge.checking.rows import Number, Row, is_finite
from judge.checking.search import Proof, Region
from judge.models.solving.progress import Progress
from judge.models.solving.sparse.guide import LEAST_ENTRY, Floats, Guide, Status, floats
from judge.models.solving.sparse.program import (
    Basis,
    Outcome,
    Program,
    common_denominator,
    slack_basis,
)
from judge.models.solving.sparse.simplex import finish_from, solve_sparse

_PRICE_BITS = 64  # A price is cut off this far after the point.
_LARGEST_ENTRY_BITS = 12
_LARGEST_COST_BITS = 20
_TOLERANCE = 1e-8
_SIMPLE = 2**40  # A fraction is simple if its numerator times its denominator is below this.


class FloatRow(NamedTuple):
    """A row of the proof, divided by 2 ** shift."""

    terms: dict[int, float]
    lower: float
    upper: float
    is_whole: bool
    shift: int

    @property
    def step(self) -> float:
        """If the row is whole, its level is a multiple of this."""
        return 2.0 ** -min(self.shift, 1000)


class Relaxation:
    """HiGHS sees each row, and the cost, divided by a power of two that brings it near 1."""

    def __init__(self, proof: Proof, rows: Iterable[int], progress: Progress) -> None:
        self.proof, self._progress = proof, progress
        self.rows: list[int] = []
        self.float_rows: list[FloatRow] = []
        self.shifts: list[int] = []
        self._cost_shift = _shift_of(proof.cost, _LARGEST_COST_BITS)
        self.cost = floats(c / (1 << self._cost_shift) for c in proof.cost)
        self._lower, self._upper = proof.root.lower[:], proof.root.upper[:]
        self._guide = Guide(Program([], list(self.cost), self._lower, self._upper), progress)
        self._guide.set(presolve="off", dual_feasibility_tolerance=_TOLERANCE)
        self.highs = self._guide.highs
        self.add(rows)

    def add(self, rows: Iterable[int]) -> None:
        rows = list(rows)
        scaled = [_in_floats(self.proof.rows[i]) for i in rows]
        self.rows += rows
        self.float_rows += scaled
        self.shifts += [row.shift for row in scaled]
        lower, upper = floats(row.lower for row in scaled), floats(row.upper for row in scaled)
        self._guide.add_rows([row.terms for row in scaled], lower, upper)

    def remove(self, positions: list[int]) -> None:
        self.highs.deleteRows(len(positions), np.array(positions, np.int32))
        for position in reversed(positions):
            self.proof.forget(self.rows.pop(position))
            del self.float_rows[position], self.shifts[position]

    def scaled(self, cost: Number) -> float:
        """A cost as HiGHS sees it."""
        return _divided(cost, self._cost_shift)

    def solve(self, region: Region, cutoff: float = math.inf) -> Any:
        """It may stop as soon as it sees that the cost is above the cutoff."""
        pairs = zip(region.lower, self._lower, region.upper, self._upper)
        moved = [j for j, (a, b, c, d) in enumerate(pairs) if a is not b or c is not d]
        for j in moved:
            self.set_bounds(j, region.lower[j], region.upper[j])
        self._guide.set(objective_bound=cutoff)
        return self._guide.run()

    def try_bounds(self, j: int, lower: Number, upper: Number, pivots: int) -> float:
        """About the cost with these bounds, from at most so many pivots."""
        before = self._lower[j], self._upper[j]
        self.set_bounds(j, lower, upper)
        self._guide.set(simplex_iteration_limit=pivots)
        status = self._guide.run()
        cost = math.inf if status in (Status.kInfeasible, Status.kObjectiveBound) else self.value()
        self._guide.set(simplex_iteration_limit=2**31 - 1)
        self.set_bounds(j, *before)
        return cost

    def set_bounds(self, j: int, lower: Number, upper: Number) -> None:
        self._lower[j], self._upper[j] = lower, upper
        self.highs.changeColBounds(j, _divided(lower, 0), _divided(upper, 0))

    def basis(self) -> Basis | None:
        return self._guide.basis()

    def value(self) -> float:
        return float(self.highs.getObjectiveValue())

    def point(self) -> Floats:
        return np.array(self.highs.getSolution().col_value)

    def narrow(self, region: Region, *, weighs_cost: bool = True) -> None:
        """Give the prices to the proof."""
        weights, unit = self._in_integers(self.highs.getSolution().row_dual)
        self.proof.narrow(region, weights, (unit >> self._cost_shift) * weighs_cost)

    def narrow_by_ray(self, region: Region) -> None:
        _, has_ray, ray = self.highs.getDualRay()
        if has_ray and (largest := np.abs(ray).max(initial=0)):
            self.proof.narrow(region, self._in_integers((ray / largest).tolist())[0], 0)

    def narrow_by_fractions(self, region: Region) -> None:
        """Simple fractions near the prices may be the exact ones."""
        prices = self.highs.getSolution().row_dual
        if weights := self.as_simple_fractions(dict(enumerate(prices)), self._cost_shift):
            self._narrow_exactly(region, weights, weighs_cost=True)

    def solve_exactly(self, region: Region) -> Outcome:
        """And give the exact prices to the proof."""
        rows = [self.proof.rows[i] for i in self.rows]
        units = [mpq(1, 1 << shift) for shift in self.shifts]
        cost_unit = mpq(1, 1 << self._cost_shift)
        program = Program(
            [{j: a * unit for j, a in row.terms.items()} for row, unit in zip(rows, units)],
            [c * cost_unit for c in self.proof.cost],
            region.lower + [_times(row.lower, unit) for row, unit in zip(rows, units)],
            region.upper + [_times(row.upper, unit) for row, unit in zip(rows, units)],
        )
        if self.highs.getModelStatus() == Status.kOptimal:
            outcome = finish_from(program, self.basis() or slack_basis(program), self._progress)
        else:
            outcome = solve_sparse(program, self._progress)
        if outcome.y is not None:
            weights = {i: y * u / cost_unit for i, y, u in zip(self.rows, outcome.y, units) if y}
            self._narrow_exactly(region, weights, weighs_cost=outcome.status == "optimal")
        return outcome

    def as_weights(self, weights: dict[int, float]) -> dict[int, Number]:
        """From weights on HiGHS's rows, by position, to weights on the proof's."""
        return self.as_simple_fractions(weights, 0) or {
            self.rows[p]: mpq(
                round(math.ldexp(weight, _PRICE_BITS)), 1 << _PRICE_BITS + self.shifts[p]
            )
            for p, weight in weights.items()
        }

    def as_simple_fractions(self, weights: dict[int, float], shift: int) -> dict[int, Number]:
        """The same times 2 ** shift, or nothing if they are not simple."""
        found, common = {}, 1
        for p, weight in weights.items():
            if abs(weight) > 1e-11:
                exact = mpq(weight) * mpq(2) ** (shift - self.shifts[p])
                simple = found[self.rows[p]] = mpq(f2q(exact, abs(exact) * 1e-13))
                common = lcm(common, simple.denominator)
                if abs(simple.numerator) * simple.denominator > _SIMPLE or common > _SIMPLE:
                    return {}
        return found

    def _in_integers(self, prices: list[float]) -> tuple[dict[int, int], int]:
        """The weights on the proof's rows, and their denominator."""
        top = max(self._cost_shift, max(self.shifts, default=0))
        scale = 2.0**_PRICE_BITS
        weights = {
            i: int(price * scale) << top - shift
            for i, price, shift in zip(self.rows, prices, self.shifts)
            if 0 < abs(price) < 1e100
        }
        return weights, 1 << top + _PRICE_BITS

    def _narrow_exactly(
        self, region: Region, weights: dict[int, Number], weighs_cost: bool
    ) -> None:
        unit = int(common_denominator(weights.values()))
        whole = {i: int(weight * unit) for i, weight in weights.items()}
        self.proof.narrow(region, whole, unit * weighs_cost)


def _in_floats(row: Row) -> FloatRow:
    shift = _shift_of(row.terms.values())
    unit = 1 << shift
    terms = {j: entry for j, a in row.terms.items() if abs(entry := a / unit) > LEAST_ENTRY}
    lower, upper = _divided(row.lower, shift), _divided(row.upper, shift)
    return FloatRow(terms, lower, upper, row.is_whole, shift)


def _shift_of(entries: Iterable[int], largest_bits: int = _LARGEST_ENTRY_BITS) -> int:
    sizes = [abs(a) for a in entries if a] or [1]
    least, most = min(sizes).bit_length() - 1, max(sizes).bit_length() - 1
    return max((least + most) // 2, most - largest_bits)


def _divided(number: Number, shift: int) -> float:
    """By 2 ** shift. HiGHS takes 1e20 for infinite, so a finite number stays below that."""
    if not is_finite(number):
        return float(number)
    limit = 10**19 << shift
    return float(max(-limit, min(number, limit)) / (1 << shift))


def _times(bound: Number, unit: Number) -> Number:
    return bound * unit if is_finite(bound) else bound
