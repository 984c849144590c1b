"""Verify a search for the best integer point, step by step while it runs.

A search proposes each step, and `Proof` works out exactly what follows from it, which may be
nothing. One fact stays true: every solution that is better than the best so far meets all the rows
and lies in an open region. When no region is open, the best is optimal, or there is none.
"""

import itertools
import math
from collections import defaultdict
from collections.abc import Collection, Container, Iterable, Mapping

from gmpy2 import gcd, lcm, mpq

from judge.checking import general
from judge.checking.outcomes import require
from judge.checking.rows import (
    Box,
    Number,
    Rounding,
    Row,
    in_integers,
    is_finite,
    mixed_integer_cut,
    simplified,
)

_FINEST_BOUND = 2**20  # The largest denominator of a derived bound.


class Region:
    """A box, and a cost that no point in it is below. Only `Proof` changes one."""

    __slots__ = ("least", "lower", "upper")

    def __init__(self, lower: list[Number], upper: list[Number], least: Number) -> None:
        self.lower, self.upper, self.least = lower, upper, least


class Proof:
    """The cost is the objective in lowest integers, and is to be minimised."""

    def __init__(self, model: general.Program, integers: Collection[str]) -> None:
        self._model, self._integers = model, set(integers)
        self.best: dict[str, Number] | None = None
        self.best_cost: Number = math.inf

        index = {name: j for j, name in enumerate(model.variables)}
        self.root = Region([], [], -math.inf)
        self.box = Box(self.root.lower, self.root.upper, [v in self._integers for v in index])
        for bounds, is_integer in zip(model.variables.values(), self.box.is_integer):
            lower, upper = _with_infinities(*bounds)
            self.root.lower.append(_rounded_up(lower) if is_integer else lower)
            self.root.upper.append(-_rounded_up(-upper) if is_integer else upper)
        is_empty = any(lower > upper for lower, upper in zip(self.root.lower, self.root.upper))
        self._open = set() if is_empty else {self.root}

        self.rows: dict[int, Row] = {}
        self._numbers = itertools.count()
        self._load((({index[v]: a for v, a in t.items()}, *s) for t, *s in model.rows.values()))

        costs = [mpq(model.objective.get(name, 0)) for name in index]
        size = mpq(gcd(0, *(c.numerator for c in costs)), lcm(1, *(c.denominator for c in costs)))
        self._unit = (size or 1) * (-1 if model.sense == "max" else 1)
        self.cost = [int(c / self._unit) for c in costs]
        self.is_cost_whole = all(whole for c, whole in zip(self.cost, self.box.is_integer) if c)

    @property
    def open_count(self) -> int:
        return len(self._open)

    @property
    def cutoff(self) -> Number:
        """No better solution costs more."""
        return self.best_cost - self.is_cost_whole

    def is_open(self, region: Region) -> bool:
        """It is closed here, if a solution has overtaken it."""
        if region.least >= self.best_cost:
            self._open.discard(region)
        return region in self._open

    def is_complete(self) -> bool:
        """Whether the best is optimal, or else there is no solution."""
        return not any(self.is_open(region) for region in list(self._open))

    def bound(self) -> Number | None:
        """A value that no solution beats, in the model's own terms."""
        least = min([region.least for region in list(self._open)] + [self.best_cost])
        return least * self._unit + self._model.constant if is_finite(least) else None

    def value(self) -> Number | None:
        cost = self.best_cost
        return cost * self._unit + self._model.constant if is_finite(cost) else None

    def offer(self, levels: Iterable[Number]) -> None:
        """It must be a solution of the model. It is kept if it is the best."""
        x = dict(zip(self._model.variables, map(mpq, levels), strict=True))
        require(all(x[name].denominator == 1 for name in self._integers), "x is fractional")
        general.check_point(self._model, x)
        cost = (general.objective_at(self._model, x) - self._model.constant) / self._unit
        if cost < self.best_cost:
            self.best = x  # First, so that a stop between the two claims too little.
            self.best_cost = _plain(cost)

    def split(self, region: Region, j: int, floor: int) -> tuple[Region, Region]:
        """Into x[j] <= floor and x[j] >= floor + 1."""
        is_inside = isinstance(floor, int) and region.lower[j] <= floor < region.upper[j]
        require(self.box.is_integer[j] and is_inside, "a branching misses integer points")
        down, up = (Region(region.lower[:], region.upper[:], region.least) for _ in range(2))
        down.upper[j], up.lower[j] = floor, floor + 1
        if region in self._open:
            self._open.update((down, up))
            self._open.remove(region)
        return down, up

    def narrow(self, region: Region, weights: Mapping[int, int], cost_weight: int) -> list[int]:
        """Weigh the rows against the cost, to bound that, and to close or shrink the region.

        cost_weight cost.x = weights.(Ax) + reduced.x, and each term is least at one of its bounds.
        Return the variables whose bounds have moved.
        """
        require(cost_weight >= 0, "the cost has a negative weight")
        reduced = [cost_weight * c for c in self.cost]
        total = 0
        for i, weight in weights.items():
            terms, lower, upper, _ = self.rows[i]
            if is_finite(side := lower if weight > 0 else upper):
                total += weight * side
                for j, a in terms.items():
                    reduced[j] -= weight * a
        return self._shrink(region, list(enumerate(reduced)), total, cost_weight)

    def propagate(self, region: Region, i: int) -> list[int]:
        """The same for one row alone."""
        terms, lower, upper, _ = row = self.rows[i]
        moved = self._shrink(region, terms.items(), -upper, 0) if is_finite(upper) else []
        if is_finite(lower):
            moved += self._shrink(region, [(j, -a) for j, a in terms.items()], lower, 0)
        if _is_absurd(row):
            self._open.discard(region)
        return moved

    def refute(self, region: Region, weights: Mapping[int, Number]) -> None:
        """Close it by a sum of equations that has whole terms and a fractional side."""
        total: dict[int, Number] = defaultdict(int)
        side = 0
        for i, weight in weights.items():
            terms, lower, upper, _ = self.rows[i]
            require(lower == upper, "a proof by divisibility uses an inequality")
            side += weight * lower
            for j, a in terms.items():
                total[j] += weight * a
        row = in_integers(
            total, side, side, self.box._replace(lower=region.lower, upper=region.upper)
        )
        require(_is_absurd(row), "the equations do not add up to a contradiction")
        self._open.discard(region)

    def simplify(self, i: int) -> None:
        """Put a row in its simplest form for the root's box, or forget it if it holds anyway."""
        row = self.rows[i] = simplified(self.rows[i], self.box)
        if not is_finite(row.lower) and not is_finite(row.upper):
            self.forget(i)
        elif _is_absurd(row):
            self._open.discard(self.root)

    def cut(
        self, weights: Mapping[int, Number], rows_at_upper: Container[int], at_upper: Container[int]
    ) -> int | None:
        """Add the mixed-integer cut of these rows, if they give one, and return its number."""
        weighed = [(self.rows[i], weight, i in rows_at_upper) for i, weight in weights.items()]
        row = mixed_integer_cut(Rounding(weighed, at_upper), self.box)
        return None if row is None else self._add(row)

    def forget(self, i: int) -> None:
        del self.rows[i]

    def _add(self, row: Row) -> int:
        i = next(self._numbers)
        self.rows[i] = row
        return i

    def _load(self, rows: Iterable[tuple[Number, ...]]) -> None:
        """Rows with the same terms become one, since two of them may be an equation."""
        seen: dict[frozenset[tuple[int, int]], int] = {}
        for terms, *sides in rows:
            row = in_integers(terms, *_with_infinities(*sides), self.box)
            if row.terms and row.terms[min(row.terms)] < 0:
                row = Row(
                    {j: -a for j, a in row.terms.items()}, -row.upper, -row.lower, row.is_whole
                )
            key = frozenset(row.terms.items())
            if key in seen:
                twin = self.rows[seen[key]]
                lower, upper = max(row.lower, twin.lower), min(row.upper, twin.upper)
                self.rows[seen[key]] = row._replace(lower=lower, upper=upper)
            else:
                seen[key] = self._add(row)
        for row in self.rows.values():
            self._find_integer(row)

    def _find_integer(self, row: Row) -> None:
        """A variable that equals a sum of integers is one."""
        others = [j for j in row.terms if not self.box.is_integer[j]]
        if row.lower == row.upper and len(others) == 1 and abs(row.terms[others[0]]) == 1:
            [j] = others
            lower, upper = _rounded_up(self.root.lower[j]), -_rounded_up(-self.root.upper[j])
            if lower <= upper:
                self.box.is_integer[j], self.root.lower[j], self.root.upper[j] = True, lower, upper

    def _shrink(
        self, region: Region, terms: Collection[tuple[int, int]], total: Number, cost_weight: int
    ) -> list[int]:
        """From: total + terms.x <= cost_weight cost.x."""
        lower, upper = region.lower, region.upper
        endless = []
        for j, a in terms:
            if a:
                bound = lower[j] if a > 0 else upper[j]
                if isinstance(bound, float):
                    endless.append((j, a))
                elif bound:
                    total += a * bound
        if cost_weight and not endless:
            least = mpq(total, cost_weight)
            region.least = max(region.least, _rounded_up(least) if self.is_cost_whole else least)
        if len(endless) > 1 or not self.is_open(region) or (cost_weight and self.best is None):
            return []
        room = (cost_weight * self.cutoff if cost_weight else 0) - total
        if endless:
            [(j, a)] = endless
            return [j] * self._move(region, j, a, mpq(room, a))
        if room < 0:
            self._open.discard(region)
            return []
        moved = []
        # Below the root, only the bounds of integers are worth their time.
        is_wanted = [True] * len(lower) if region is self.root else self.box.is_integer
        for j, a in terms:
            if a and is_wanted[j] and lower[j] != upper[j]:
                start, end = (lower[j], upper[j]) if a > 0 else (upper[j], lower[j])
                can_move = isinstance(end, float) or a * (end - start) > room
                if can_move and self._move(region, j, a, start + mpq(room, a)):
                    moved.append(j)
        return moved

    def _move(self, region: Region, j: int, sign: int, bound: Number) -> bool:
        """x[j] is at most the bound if the sign is positive, and otherwise at least."""
        sign, bounds = (1, region.upper) if sign > 0 else (-1, region.lower)
        limit = sign * bound
        if self.box.is_integer[j]:
            limit = limit // 1
        elif limit.denominator > _FINEST_BOUND:
            limit = mpq(math.ceil(limit * _FINEST_BOUND), _FINEST_BOUND)
        if limit >= sign * bounds[j]:
            return False
        bounds[j] = _plain(sign * limit)
        if region.lower[j] > region.upper[j]:
            self._open.discard(region)
        return True


def _is_absurd(row: Row) -> bool:
    return bool(row.lower > row.upper or not (row.terms or row.lower <= 0 <= row.upper))


def _with_infinities(lower: Number, upper: Number) -> tuple[Number, Number]:
    lower = -math.inf if lower is None else _plain(lower)
    upper = math.inf if upper is None else _plain(upper)
    return lower, upper


def _rounded_up(bound: Number) -> Number:
    return -int(-bound // 1) if is_finite(bound) else bound


def _plain(number: Number) -> Number:
    """Python's own integers are faster."""
    return int(number) if number.denominator == 1 else number
