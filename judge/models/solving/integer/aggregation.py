"""Look in floats for sums of a few rows whose rounding cuts off a point.

This is the heuristic of Marchand and Wolsey. A real variable is replaced by its distance from the
nearest bound, which may be a multiple of an integer variable, as in x <= 50 y. One that is far from
its bounds is cancelled by another row.
"""

import math
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from judge.models.solving.integer.relaxation import Relaxation
from judge.models.solving.sparse.guide import floats

_MOST_ROWS = 8
_MOST_DIVISORS = 8
_LONGEST_SUM = 1500
_LEAST_FRACTION = 1e-5  # A side nearer to an integer may be one.
_TINY = 1e-6
_ROW = -1

Weights = dict[int, float]


class Recipe(NamedTuple):
    weights: Weights  # By the position of a row in the relaxation.
    flipped: list[int]  # The variables that are measured from their farther bound.


class _Link(NamedTuple):
    """A row that bounds a real variable by an integer one, and is `distance` from doing so."""

    distance: float
    position: int
    is_upper: bool
    switch: float  # The level of the integer variable.


class _Distance(NamedTuple):
    """The term `coefficient` times t, where t >= 0 is now `level`."""

    coefficient: float
    level: float
    width: float
    variable: int  # Or _ROW.

    @property
    def is_movable(self) -> bool:
        return self.variable != _ROW and math.isfinite(self.width)


class Aggregator:
    """It is made for the point at which the relaxation stands."""

    def __init__(self, relaxation: Relaxation, count: int) -> None:
        proof, solution = relaxation.proof, relaxation.highs.getSolution()
        self.rows = relaxation.float_rows[:count]
        self.x, self.levels = solution.col_value, solution.row_value
        self.lower = floats(proof.root.lower).tolist()
        self.upper = floats(proof.root.upper).tolist()
        self.is_integer = proof.box.is_integer
        self.slacks = [min(v - row.lower, row.upper - v) for row, v in zip(self.rows, self.levels)]
        self.links: dict[int, list[_Link]] = defaultdict(list)
        self.holders: dict[int, list[int]] = defaultdict(list)
        self.starts = []
        for p, row in enumerate(self.rows):
            real = [j for j in row.terms if not self.is_integer[j]]
            if len(row.terms) == 2 and len(real) == 1:
                self._add_link(p, real[0])
            elif self.slacks[p] <= _TINY or not real:
                self.starts.append(p)
                for j in real:
                    self.holders[j].append(p)
        self.inside = {j: gap for j in self.holders if (gap := self._gap(j)) > _TINY}

    def recipes(self) -> Iterator[Recipe]:
        seen = set()
        for p in self.starts:
            weights, terms = {p: 1.0}, dict(self.rows[p].terms)
            while len(terms) <= _LONGEST_SUM and (used := frozenset(weights)) not in seen:
                seen.add(used)
                found = [self._rounded(weights, terms, sign) for sign in (1, -1)]
                yield from filter(None, found)
                if len(weights) == _MOST_ROWS or not self._extend(weights, terms):
                    break

    def _add_link(self, p: int, j: int) -> None:
        row = self.rows[p]
        takes_upper = row.upper - self.levels[p] < self.levels[p] - row.lower
        a = row.terms[j]
        [switch] = (self.x[k] for k in row.terms if k != j)
        self.links[j].append(_Link(self.slacks[p] / abs(a), p, takes_upper == (a > 0), switch))
        self.links[j].sort()

    def _gap(self, j: int) -> float:
        """The distance of a real variable from its nearest bound."""
        linked = self.links[j][0].distance if j in self.links else math.inf
        return float(min(self.x[j] - self.lower[j], self.upper[j] - self.x[j], linked))

    def _extend(self, weights: Weights, terms: Weights) -> bool:
        """Cancel the real variable that is farthest from its bounds."""
        for j in sorted(self.inside.keys() & terms, key=lambda j: -self.inside[j]):
            if others := [p for p in self.holders[j] if p not in weights]:
                p = min(others, key=lambda p: self._harm(p, j, terms))
                weights[p] = -terms[j] / self.rows[p].terms[j]
                _add_to(terms, weights[p], self.rows[p].terms)
                return True
        return False

    def _harm(self, p: int, j: int, terms: Weights) -> tuple[int, int]:
        row = self.rows[p].terms
        return sum(k in self.inside and k not in terms for k in row), len(row)

    def _rounded(self, weights: Weights, terms: Weights, sign: int) -> Recipe | None:
        weights = {p: sign * weight for p, weight in weights.items()}
        terms = {j: sign * a for j, a in terms.items()}
        side = abs(sum(a * self.x[j] for j, a in terms.items()))
        for j in [j for j in terms if j in self.links]:
            if link := self._link_for(j, terms[j], side):
                row = self.rows[link.position].terms
                weights[link.position] = -terms[j] / row[j]
                _add_to(terms, weights[link.position], row)
        equation = self._equation(weights, terms)
        if equation is None or (found := equation.best_rounding()) is None:
            return None
        divisor, flipped = found
        return Recipe({p: weight / divisor for p, weight in weights.items()}, flipped)

    def _link_for(self, j: int, a: float, side: float) -> _Link | None:
        """Between bounds that are equally near, take the one whose distance the cut will drop."""
        link = self.links[j][0]
        # Rounding may shrink the link's coefficient to the side, however far it is now.
        if link.is_upper and a < 0 and side * link.switch < -a * self.x[j] - _TINY:
            return link
        plain = min(self.x[j] - self.lower[j], self.upper[j] - self.x[j])
        if abs(link.distance - plain) > _TINY:
            return link if link.distance < plain else None
        is_at_upper = self.upper[j] - self.x[j] <= _TINY
        return link if is_at_upper == link.is_upper or link.is_upper == (a < 0) else None

    def _equation(self, weights: Weights, terms: Weights) -> "_Equation | None":
        equation = _Equation()
        for p, weight in weights.items():
            row = self.rows[p]
            unit = row.step if row.is_whole else 1
            bounds = row.lower / unit, row.upper / unit
            equation.add(-weight * unit, self.levels[p] / unit, *bounds, row.is_whole, _ROW)
        for j, a in terms.items():
            equation.add(a, self.x[j], self.lower[j], self.upper[j], self.is_integer[j], j)
        return equation if math.isfinite(equation.side) else None


class _Equation:
    """A sum of distances equals the side."""

    def __init__(self) -> None:
        self.side = 0.0
        self.whole: list[_Distance] = []
        self.real_loss = 0.0  # What the real distances with negative coefficients are now.
        self.real_norm = 0.0  # The sum of the squares of those coefficients.
        self._flipped: frozenset[int] = frozenset()

    def add(
        self, a: float, level: float, lower: float, upper: float, is_whole: bool, j: int
    ) -> None:
        if upper - level < level - lower:
            self.side -= a * upper
            a, distance = -a, upper - level
        else:
            self.side -= a * lower
            distance = level - lower
        if lower == upper:
            return
        if is_whole:
            self.whole.append(_Distance(a, distance, upper - lower, j))
        elif a < 0:
            self.real_loss += a * distance
            self.real_norm += a * a

    def best_rounding(self) -> tuple[float, list[int]] | None:
        """The divisor, and the variables to measure from their other bound."""
        inside = [k for k, term in enumerate(self.whole) if term.level > _TINY]
        inside.sort(key=lambda k: -self.whole[k].level)
        sizes = dict.fromkeys(abs(self.whole[k].coefficient) for k in inside)
        divisors = [size for size in sizes if size > _TINY][:_MOST_DIVISORS]
        if not divisors:
            return None
        movable = [k for k in inside if self.whole[k].is_movable][:_MOST_DIVISORS]
        # At first each is measured from its nearer bound, or all so that they count one way.
        starts = {
            frozenset(k for k in movable if way * self.whole[k].coefficient > 0)
            for way in (0, 1, -1)
        }
        depth, divisor, flipped = 0.0, 0.0, frozenset[int]()
        for start in sorted(starts, key=sorted):
            self._measure_from_afar(start)
            for size in divisors:
                if (deeper := self._depth(size, inside)) > depth:
                    depth, divisor, flipped = deeper, size, start
        if not depth:
            return None
        for k in movable:
            self._measure_from_afar(flipped ^ {k})
            if (deeper := self._depth(divisor, inside)) > depth + _TINY:
                depth, flipped = deeper, flipped ^ {k}
        self._measure_from_afar(flipped)
        for smaller in (divisor / 2, divisor / 4, divisor / 8):
            if (deeper := self._depth(smaller, inside)) > depth + _TINY:
                depth, divisor = deeper, smaller
        return divisor, [self.whole[k].variable for k in flipped]

    def _measure_from_afar(self, flipped: frozenset[int]) -> None:
        """These from their farther bound, and the others from their nearer."""
        for k in flipped ^ self._flipped:
            a, level, width, j = self.whole[k]
            self.side -= a * width
            self.whole[k] = _Distance(-a, width - level, width, j)
        self._flipped = flipped

    def _depth(self, divisor: float, inside: list[int]) -> float:
        """How far the point is beyond the mixed-integer rounding of the equation by the divisor."""
        floor, fraction = divmod(self.side / divisor, 1)
        if not _LEAST_FRACTION < fraction < 1 - _LEAST_FRACTION:
            return 0
        rest = 1 - fraction

        def rounded(a: float) -> float:
            whole, part = divmod(a / divisor, 1)
            return whole + (part - fraction) / rest if part > fraction else whole

        excess = self.real_loss / divisor / rest - floor
        excess += sum(rounded(self.whole[k].coefficient) * self.whole[k].level for k in inside)
        if excess < _TINY:
            return 0
        norm = self.real_norm / (divisor * rest) ** 2
        norm += sum(rounded(term.coefficient) ** 2 for term in self.whole)
        return excess / math.sqrt(norm + _TINY)


def _add_to(terms: Weights, times: float, others: Weights) -> None:
    for j, a in others.items():
        total = terms.get(j, 0) + times * a
        if abs(total) > 1e-10 * abs(times * a):
            terms[j] = total
        else:
            terms.pop(j, None)
