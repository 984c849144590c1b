"""Rows of integers, and how one follows from others for all the integer points of a box."""

import math
from collections import defaultdict
from collections.abc import Container, Iterable, Mapping
from typing import Any, NamedTuple

from gmpy2 import lcm

Number = Any  # An int or an mpq. Only a bound may be math.inf or its negative.
Terms = dict[int, int]

MAX_CUT_BITS = 40  # A cut with longer coefficients is rounded, so that floats can hold it.
_NEGLIGIBLE_BITS = 20  # A term that can move a rounded cut by only this many units is dropped.


class Box(NamedTuple):
    lower: list[Number]
    upper: list[Number]
    is_integer: list[bool]


class Row(NamedTuple):
    """If it is whole, all its variables are integer, and so is its level."""

    terms: Terms
    lower: Number
    upper: Number
    is_whole: bool


class Rounding(NamedTuple):
    """Weighed rows. Each row and variable is measured from a bound, by default its lower."""

    weights: list[tuple[Row, Number, bool]]  # Each with whether to take its upper bound.
    at_upper: Container[int]


def is_finite(bound: Number) -> bool:
    return not isinstance(bound, float)


def in_integers(terms: Mapping[int, Number], lower: Number, upper: Number, box: Box) -> Row:
    """The row in lowest terms, with no fixed variable. A whole row's bounds are rounded inward."""
    fixed = sum(a * box.lower[j] for j, a in terms.items() if box.lower[j] == box.upper[j])
    terms = {j: a for j, a in terms.items() if a and box.lower[j] != box.upper[j]}
    lower, upper = (side - fixed if is_finite(side) else side for side in (lower, upper))
    is_whole = all(box.is_integer[j] for j in terms)
    numbers = [*terms.values(), *(() if is_whole else filter(is_finite, (lower, upper)))]
    scale = int(lcm(1, *{number.denominator for number in numbers}))
    common = math.gcd(*(int(number * scale) for number in numbers)) or 1
    return Row(
        {j: int(a * scale) // common for j, a in terms.items()},
        -int(-lower * scale // common) if is_finite(lower) else lower,
        int(upper * scale // common) if is_finite(upper) else upper,
        is_whole,
    )


def simplified(row: Row, box: Box) -> Row:
    """Drop a bound that holds anyway. If one is left, shrink the terms that overshoot it."""
    least, most = _least(row.terms.items(), box), -_least(_negated(row.terms).items(), box)
    lower = -math.inf if least >= row.lower else row.lower
    upper = math.inf if most <= row.upper else row.upper
    if is_finite(lower) and not is_finite(upper):
        return _clipped(row.terms, lower, least, box)
    if is_finite(upper) and not is_finite(lower):
        return _clipped(_negated(row.terms), -upper, -most, box)
    return in_integers(row.terms, lower, upper, box)


def mixed_integer_cut(rounding: Rounding, box: Box) -> Row | None:
    """Gomory's mixed-integer cut, if the weighed rows give one.

    Each row says that its terms minus its level are 0. With t >= 0 for the distance of a variable
    or a level from its bound, their weighed sum is: sum of a t = b. If b is fractional, the part
    that is not integer must make up either its fraction or the rest to the next integer.
    """
    unit = int(lcm(1, *{weight.denominator for _, weight, _ in rounding.weights}))
    total: Terms = defaultdict(int)
    lines = []
    for row, weight, takes_upper in rounding.weights:
        weight = int(weight * unit)
        lines.append((row.terms, -weight, row.lower, row.upper, row.is_whole, takes_upper))
        for j, a in row.terms.items():
            total[j] += weight * a
    for j, a in total.items():
        if a and not (box.is_integer[j] and a % unit == 0):
            bounds = box.lower[j], box.upper[j]
            lines.append(({j: 1}, a, *bounds, box.is_integer[j], j in rounding.at_upper))

    distances, b = [], 0
    for terms, a, lower, upper, is_whole, takes_upper in lines:
        sign, bound = (-1, upper) if takes_upper else (1, lower)
        if not is_finite(bound):
            return None
        b -= a * bound
        if lower != upper:
            distances.append((terms, sign, bound, sign * a, is_whole))
    below, above = b % unit, -b % unit
    if not below:
        return None

    cut: dict[int, Number] = defaultdict(int)
    side = below * above
    for terms, sign, bound, a, is_whole in distances:
        if is_whole:
            share = min(a % unit * above, -a % unit * below)
        else:
            share = a * above if a > 0 else -a * below
        side += share * sign * bound
        for j, entry in terms.items():
            cut[j] += share * sign * entry
    return _shortened(in_integers(cut, side, math.inf, box), box)


def _clipped(terms: Terms, side: Number, least: Number, box: Box) -> Row:
    """For terms >= side. One step of an integer variable need never give more than is missing."""
    if is_finite(least):
        missing = side - least
        clipped: dict[int, Number] = dict(terms)
        for j, a in terms.items():
            if box.is_integer[j] and abs(a) > missing:
                clipped[j] = missing if a > 0 else -missing
                side += (clipped[j] - a) * (box.lower[j] if a > 0 else box.upper[j])
        terms = clipped
    return in_integers(terms, side, math.inf, box)


def _shortened(cut: Row, box: Box) -> Row | None:
    """A cut that is a little weaker, since its side allows for the worst of each rounding."""
    excess = max(map(abs, cut.terms.values()), default=0).bit_length() - MAX_CUT_BITS
    if excess <= 0:
        return cut
    unit, terms, errors = 1 << excess, {}, []
    for j, a in cut.terms.items():
        lower, upper = box.lower[j], box.upper[j]
        if not is_finite(upper):
            terms[j] = -(-a // unit)
        elif not is_finite(lower):
            terms[j] = a // unit
        elif abs(a) * (upper - lower) < unit << _NEGLIGIBLE_BITS:
            terms[j] = 0
        else:
            terms[j] = (a + unit // 2) // unit
        errors.append((j, terms[j] * unit - a))
    worst = _least(errors, box)
    if not is_finite(worst):
        return None
    return in_integers(terms, (cut.lower + worst) // unit, math.inf, box)


def _least(terms: Iterable[tuple[int, int]], box: Box) -> Number:
    total = 0
    for j, a in terms:
        if a:
            bound = box.lower[j] if a > 0 else box.upper[j]
            if not is_finite(bound):
                return -math.inf
            total += a * bound
    return total


def _negated(terms: Terms) -> Terms:
    return {j: -a for j, a in terms.items()}
