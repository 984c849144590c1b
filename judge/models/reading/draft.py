"""A model while its file is read: exact numbers, the size limits, and errors with their place."""

import math
import re
from dataclasses import dataclass, field
from typing import Any

from judge.checking.numbers import parse_number
from judge.errors import UserError
from templates.lp.model import LinearModel, ModelRow

MAX_ROWS = 100_000
MAX_VARIABLES = 100_000
MAX_COEFFICIENTS = 1_000_000
MAX_DIGITS = 1000
INFINITE_BOUND = 10**30  # What most programs write for a variable with no bound.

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
    def __init__(self, file: str) -> None:
        self.file, self.sense = file, "min"
        self.objective: dict[str, Number] = {}
        self.constant: Number = 0
        self.rows: dict[str, ModelRow] = {}
        self.bounds: dict[str, list[Number]] = {}
        self.integers: dict[str, None] = {}
        self.notes: list[str] = []
        self._numbers: dict[str, Number] = {}
        self._coefficients = 0

    def number(self, text: str) -> Number:
        """A ValueError ends the sentence "the token ..."."""
        if (value := self._numbers.get(text)) is None:
            if len(text) > MAX_DIGITS or _LONG_EXPONENT.search(text):
                raise ValueError(f"is past the limit of {MAX_DIGITS:,} digits")
            value = parse_number(text.encode(errors="replace"))
            self._numbers[text] = value = int(value) if value.denominator == 1 else value
        return value

    def variable(self, name: str) -> list[Number]:
        """Its bounds. The first mention makes it."""
        if name not in self.bounds:
            self._refuse_past(len(self.bounds), MAX_VARIABLES, "variables")
            self.bounds[name] = [0, math.inf]
        return self.bounds[name]

    def add_term(self, terms: dict[str, Number], name: str, coefficient: Number) -> None:
        self._refuse_past(self._coefficients, MAX_COEFFICIENTS, "coefficients")
        self._coefficients += 1
        self.variable(name)
        terms[name] = terms[name] + coefficient if name in terms else coefficient

    def set_row(self, name: str, terms: dict[str, Number], lower: Number, upper: Number) -> None:
        if name not in self.rows:
            self._refuse_past(len(self.rows), MAX_ROWS, "rows")
        self.rows[name] = ModelRow(terms, lower, upper)

    def note(self, text: str) -> None:
        if len(self.notes) < 10 and (note := f"{self.file}: {text}") not in self.notes:
            self.notes.append(note)

    def finish(self) -> ModelFile:
        model = LinearModel(self.sense, _nonzero(self.objective), self.constant)
        model.variables = {
            name: (
                None if lower <= -INFINITE_BOUND else lower,
                None if upper >= INFINITE_BOUND else upper,
            )
            for name, (lower, upper) in self.bounds.items()
        }
        model.rows = {
            name: ModelRow(_nonzero(terms), *(None if is_infinite(v) else v for v in sides))
            for name, (terms, *sides) in self.rows.items()
        }
        return ModelFile(self.file, model, list(self.integers), self.notes)

    def _refuse_past(self, count: int, limit: int, things: str) -> None:
        if count >= limit:
            raise TooLarge(f"{self.file}: more than the limit of {limit:,} {things}")


def is_infinite(value: Number) -> bool:
    return isinstance(value, float)


def shown(text: str) -> str:
    """A piece of the file, short enough for a message."""
    return f"'{text}'" if len(text) <= 40 else f"'{text[:40]}...'"


def _nonzero(terms: dict[str, Number]) -> dict[str, Number]:
    return terms if all(terms.values()) else {name: a for name, a in terms.items() if a}
