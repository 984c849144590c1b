"""A model while its file is read: exact numbers, the size limits, and errors with their place."""

import math
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any

from gmpy2 import mpq

from judge.checking.numbers import parse_number
from judge.errors import UserError
from judge.files import MIB
from judge.models.notation import unused
from templates.lp.model import LinearModel, ModelRow

MAX_ROWS = 100_000
MAX_VARIABLES = 100_000
MAX_COEFFICIENTS = 1_000_000
MAX_DIGITS = 1000
INFINITE_BOUND = 10**30  # What most programs write for no bound.
SCIP_INFINITE_BOUND = 10**20

_SHORT_DECIMAL = re.compile(r"(-?[0-9]{0,18}+)(?![0-9])\.?([0-9]{0,18})")
_LONG_EXPONENT = re.compile(r"[eE][+-]?0*[1-9]\d{3}")

Number = Any  # An int or an mpq. Only a bound may be math.inf or its negative.


class BadSyntax(UserError):
    def __init__(self, file: str, line: int, column: int, cause: str) -> None:
        super().__init__(f"{file}, line {line}, column {column}: {cause}")
        self.line = line


class TooLarge(UserError):
    """A model is past a limit of the readers or of a method."""


@dataclass
class ModelFile:
    name: str
    model: LinearModel
    integers: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


class Draft:
    def __init__(self, file: str, *, is_by_scip: bool = False, unnamed_rows: str = "c") -> None:
        self.file, self.sense = file, "min"
        self.objective: dict[str, Number] = {}
        self.constant: Number = 0
        self.rows: dict[str, ModelRow] = {}
        self.bounds: dict[str, list[Number]] = {}
        self.integers: dict[str, None] = {}
        self.notes: list[str] = []
        self._numbers: dict[str, Number] = {}
        self.coefficients = 0
        self._infinity = SCIP_INFINITE_BOUND if is_by_scip else INFINITE_BOUND
        self._written_as_infinite: set[Number] = set()
        self._row_prefix = unnamed_rows

    def number(self, text: str) -> Number:
        """A ValueError ends the sentence "the token ..."."""
        if (value := self._numbers.get(text)) is None:
            value = self._parsed(text)
            self._numbers[text] = value = int(value) if value.denominator == 1 else value
        return value

    def side(self, value: Number, way: int) -> Number:
        """A row's upper bound if way is 1, or lower if -1. 1e30 is none, unless written out."""
        is_none = way * value >= self._infinity and abs(value) in self._written_as_infinite
        return way * math.inf if is_none else value

    def variable(self, name: str) -> list[Number]:
        """Its bounds. The first mention makes it."""
        if name not in self.bounds:
            if len(self.bounds) >= MAX_VARIABLES:
                raise too_many(self.file, MAX_VARIABLES, "variables")
            self.bounds[name] = [0, math.inf]
        return self.bounds[name]

    def add_term(self, terms: dict[str, Number], name: str, coefficient: Number) -> None:
        if self.coefficients >= MAX_COEFFICIENTS:
            raise too_many(self.file, MAX_COEFFICIENTS, "coefficients")
        self.coefficients += 1
        if name not in self.bounds:
            self.variable(name)
        terms[name] = terms[name] + coefficient if name in terms else coefficient

    def set_row(self, name: str, terms: dict[str, Number], lower: Number, upper: Number) -> None:
        if name not in self.rows and len(self.rows) >= MAX_ROWS:
            raise too_many(self.file, MAX_ROWS, "rows")
        self.rows[name] = ModelRow(terms, lower, upper)

    def no_name(self) -> str:
        """What stands for the name of the next row, until all the others are known."""
        return f"\n{len(self.rows) + 1}"

    def row_called(self, name: str) -> str | None:
        by_number = "\n" + name.removeprefix(self._row_prefix)
        return next((key for key in (name, by_number) if key in self.rows), None)

    def make_binary(self, names: Iterable[str]) -> None:
        for name in names:
            lower, upper = self.bounds[name]
            self.bounds[name] = [max(lower, 0), min(upper, 1)]

    def note_unused(self, name: str) -> None:
        self.note(f"{shown(name)} is in no row, and not in the objective")

    def note(self, text: str) -> None:
        if len(self.notes) < 10 and (note := f"{self.file}: {text}") not in self.notes:
            self.notes.append(note)

    def finish(self) -> ModelFile:
        model = LinearModel(self.sense, _nonzero(self.objective), self.constant)
        model.variables = {
            name: (
                None if lower <= -self._infinity else lower,
                None if upper >= self._infinity else upper,
            )
            for name, (lower, upper) in self.bounds.items()
        }
        for name, (terms, lower, upper) in self.rows.items():
            if name[0] == "\n":
                name = unused(self._row_prefix + name[1:], self.rows, "_")
            lower = None if is_infinite(lower) else lower
            upper = None if is_infinite(upper) else upper
            model.rows[name] = ModelRow(_nonzero(terms), lower, upper)
        return ModelFile(self.file, model, list(self.integers), self.notes)

    def _parsed(self, text: str) -> Number:
        if (short := _SHORT_DECIMAL.fullmatch(text)) and text.strip("-."):  # Nearly all are.
            return mpq(int(short[1] + short[2]), 10 ** len(short[2]))
        if len(text) > MAX_DIGITS or _LONG_EXPONENT.search(text):
            raise ValueError(f"is past the limit of {MAX_DIGITS:,} digits")
        value = parse_number(text.encode(errors="replace"))
        if abs(value) >= self._infinity and "e" in text.lower():
            self._written_as_infinite.add(abs(value))
        return value


def too_many(file: str, limit: int, things: str) -> TooLarge:
    return TooLarge(f"{file}: more than the limit of {limit:,} {things}")


def lines_of(text: str) -> Iterator[str]:
    """A block at a time, so that a model past a limit is refused before it is all in memory."""
    start = 0
    while (stop := text.find("\n", start + MIB)) >= 0:
        yield from text[start:stop].split("\n")
        start = stop + 1
    yield from text[start:].split("\n")


def is_infinite(value: Number) -> bool:
    return isinstance(value, float)


def shown(text: str) -> str:
    """A piece of the file, short enough for a message."""
    return f"'{text}'" if len(text) <= 40 else f"'{text[:40]}...'"


def _nonzero(terms: dict[str, Number]) -> dict[str, Number]:
    return terms if all(terms.values()) else {name: a for name, a in terms.items() if a}
