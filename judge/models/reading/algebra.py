"""Sums and comparisons, which CPLEX's format and lp_solve's share."""

import math
import unicodedata
from dataclasses import dataclass, field
from typing import NamedTuple

from gmpy2 import mpq

from judge.models.reading.doubts import Doubts
from judge.models.reading.draft import Draft, Number, is_infinite, shown
from judge.models.reading.tokens import Token, Tokens

INFINITIES = ("inf", "infinity")

_LARGEST_FRACTION_DENOMINATOR = 10  # Of the signs such as one half.


@dataclass
class Sum:
    start: Token
    terms: dict[str, Number] = field(default_factory=dict)
    constant: Number = 0
    length: int = 0  # How many terms and constants were written.
    is_quantity: bool = False  # It is one number and one word.


class Comparison(NamedTuple):
    """A bound is None if it is not given, and infinite if it is given as none."""

    terms: dict[str, Number]
    lower: Number
    upper: Number


class Algebra:
    def __init__(self, tokens: Tokens, draft: Draft) -> None:
        self.tokens, self.draft = tokens, draft
        self.doubts = Doubts(tokens, draft)
        self._has_strict_relation = False

    def sign(self) -> int:
        sign = 1
        while self.tokens.next.kind == "sign":
            sign *= 1 if self.tokens.take().text == "+" else -1
        return sign

    def number(self) -> Number:
        token = self.tokens.take()
        self.doubts.number(token)
        text, part = token.text.replace("_", ""), 0
        if not text.isascii():
            size = unicodedata.numeric(text[-1])
            whole = math.lcm(*range(1, _LARGEST_FRACTION_DENOMINATOR + 1))
            text, part = text[:-1] or "0", mpq(round(size * whole), whole)
        try:
            return self.draft.number(text) + part
        except ValueError as error:
            raise self.tokens.error(token, f"{shown(token.text)} {error}") from None

    def add_variable(self, total: Sum, coefficient: Number) -> None:
        self.draft.add_term(total.terms, self.doubts.variable(self.tokens.take()), coefficient)

    def relation(self) -> int:
        """1 for <=, -1 for >= and 0 for =."""
        if self.tokens.next.kind != "relation":
            raise self.tokens.expected("+, -, <=, >= or =")
        marks = set(self.tokens.take().text)
        self._has_strict_relation |= marks in ({"<"}, {">"})
        return bool(marks & {"<", "\u2264"}) - bool(marks & {">", "\u2265"})

    def compared(self, left: Sum, way: int, right: Sum) -> Comparison:
        if right.terms and not left.terms:
            return self._bounded(right, (-way, left))
        if right.terms:
            for name in next((s.terms for s in (right, left) if s.is_quantity), ()):
                self.doubts.may_be_unit(name)
            for name, coefficient in right.terms.items():
                left.terms[name] = left.terms.get(name, 0) - coefficient
        return self._bounded(left, (way, right))

    def ranged(self, sums: list[Sum], ways: list[int], second_relation: Token) -> Comparison:
        left, middle, right = sums
        if left.terms or right.terms or ways[0] != ways[1] or not ways[0]:
            raise self.tokens.error(second_relation, "a range must read: number <= terms <= number")
        return self._bounded(middle, (-ways[0], left), (ways[0], right))

    def as_bounds(self, comparison: Comparison) -> tuple[str, list[Number]]:
        """The one variable of a comparison, and its bounds."""
        [(name, factor)] = comparison.terms.items()
        bounds = list(comparison[1:] if factor > 0 else comparison[:0:-1])
        for side, bound in enumerate(bounds):
            if is_infinite(bound):
                bounds[side] = math.inf if side else -math.inf
            elif bound is not None and factor != 1:
                bounds[side] = mpq(bound) / factor
        return name, bounds

    def add_row(self, name: str, comparison: Comparison) -> None:
        terms, lower, upper = comparison
        lower, upper = -math.inf if lower is None else lower, math.inf if upper is None else upper
        self.draft.set_row(name, terms, lower, upper)

    def settle(self) -> None:
        self.doubts.settle()
        if self._has_strict_relation and self.draft.integers:
            self.draft.note("< and > mean <= and >=, for integers too")

    def _bounded(self, inner: Sum, *sides: tuple[int, Sum]) -> Comparison:
        lower = upper = None
        for direction, side in sides:
            bound = self.draft.side(side.constant, direction)
            if is_infinite(inner.constant) or (is_infinite(bound) and bound * direction <= 0):
                first = min(inner.start, side.start, key=lambda token: token.offset)
                raise self.tokens.error(first, "infinity is on the wrong side here")
            if not is_infinite(bound):
                bound -= inner.constant
            if direction <= 0:
                lower = bound
            if direction >= 0:
                upper = bound
        return Comparison(inner.terms, lower, upper)
