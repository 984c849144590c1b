"""Read MPS: with fields apart by blanks or, where that fails, in their fixed columns."""

import math
import re
from typing import Any

from judge.models.reading.draft import (
    BadSyntax,
    Draft,
    ModelFile,
    Number,
    is_infinite,
    lines_of,
    shown,
)

_SECTIONS = ("NAME", "OBJSENSE", "OBJSEN", "OBJNAME", "ROWS", "COLUMNS", "RHS", "RANGES", "BOUNDS")
_WITH_VALUE_ON_ITS_LINE = _SECTIONS[:4]
_UNSUPPORTED = ("QSECTION", "QCMATRIX", "CSECTION", "SOS", "QUADOBJ", "QMATRIX", "INDICATORS")
_WAYS = {"L": 1, "G": -1, "E": 0}
_FIXED_FIELDS = ((1, 3), (4, 12), (14, 22), (24, 36), (39, 47), (49, 61))
_FIXED_LINE = re.compile(r" .. .{8}  .{8}  .{12}   .{8}  .{12} ")

_NUMBER = re.compile(r"[-+]?[.0-9]+([eEdD][-+]?[0-9]+)?")
_OPENING_COMMENTS = re.compile(r"(?:\*.*+|\s)*+")
_PULP_SENSE = re.compile(r"^\*SENSE:(Min|Max)imize", re.MULTILINE | re.IGNORECASE)

# The lower and upper bound that each type sets. `...` is the value on the line.
_BOUND_TYPES: dict[str, tuple[Any, Any]] = {
    "LO": (..., None),
    "UP": (None, ...),
    "FX": (..., ...),
    "FR": (-math.inf, math.inf),
    "MI": (-math.inf, None),
    "PL": (None, math.inf),
    "BV": (0, 1),
    "LI": (..., None),
    "UI": (None, ...),
}


def read_mps(text: str, file: str) -> ModelFile:
    try:
        return _Reader(text, file, fixed=False).read()
    except BadSyntax as as_free:
        try:
            return _Reader(text, file, fixed=True).read()
        except BadSyntax as as_fixed:
            raise (as_fixed if as_fixed.line > as_free.line else as_free) from None


class _Reader:
    def __init__(self, text: str, file: str, *, fixed: bool) -> None:
        self.text, self.fixed = text.rstrip(), fixed
        opening = _OPENING_COMMENTS.match(text)
        self.comments = opening[0] if opening else ""  # They tell which program wrote it.
        self.draft = Draft(file, is_by_scip="SCIP STATISTICS" in self.comments)
        self.pulp_sense = _PULP_SENSE.search(self.comments)
        if self.pulp_sense:
            self.draft.sense = self.pulp_sense[1].lower()
        self.last_column = ""
        self.section, self.number, self.line = "", 0, ""
        self.fields: list[str] = []
        self.kinds: dict[str, str] = {}
        self.objective: str | None = None
        self.in_integers = False
        self.first_sets: dict[str, str] = {}
        self.given: dict[str, dict[str, Number]] = {"RHS": {}, "RANGES": {}}
        self.bounded: tuple[set[str], set[str]] = set(), set()

    def read(self) -> ModelFile:
        lines = enumerate(lines_of(self.text), 1)
        for self.number, self.line in lines:
            self.fields = self.line.split(None, 8)
            if self.section == "COLUMNS" and self._plain_column():
                continue
            if not self.fields or self.line[0] == "*" or self.fields[0] == "*":
                continue
            word = self.fields[0].upper()
            if word == "ENDATA" and (len(self.fields) == 1 or not self.line[0].isspace()):
                return self._finish()
            if self._is_heading(word):
                self.section, self.fields = word, self.fields[1:]
            elif self.fixed and self.section not in _WITH_VALUE_ON_ITS_LINE:
                self.fields = self._fixed_fields()
            if self.fields:
                self._record()
        raise self._error(len(self.fields), "the file ends without ENDATA. Is it complete?")

    def _plain_column(self) -> bool:
        """A short way for nearly every line of a file. It leaves anything odd to `_column`."""
        fields, draft = self.fields, self.draft
        if self.fixed or len(fields) not in (3, 5) or fields[0][0] == "*":
            return False
        rows, name = draft.rows, fields[0]
        try:
            terms, value = rows[fields[1]].terms, draft.number(fields[2])
            if len(fields) == 5:
                other_terms, other_value = rows[fields[3]].terms, draft.number(fields[4])
                draft.add_term(other_terms, name, other_value)
        except (KeyError, ValueError):
            return False
        draft.add_term(terms, name, value)
        if self.in_integers:
            draft.integers[name] = None
        return True

    def _is_heading(self, word: str) -> bool:
        if word in _WITH_VALUE_ON_ITS_LINE and not self.kinds:
            return True
        if word in _SECTIONS:
            return len(self.fields) == 1 or (word in _SECTIONS[1:3] and len(self.fields) == 2)
        alone = len(self.fields) == 1 and self.section not in _WITH_VALUE_ON_ITS_LINE[1:]
        if not self.line[0].isspace() and (alone or word in _UNSUPPORTED):
            raise self._error(0, f"the section {shown(word)} is not supported")
        return False

    def _fixed_fields(self) -> list[str]:
        if not _FIXED_LINE.match(self.line.ljust(62)) or self.line[61:72].strip():
            raise self._error(0, "the fields are not in their columns")
        fields = [self.line[start:stop].strip() for start, stop in _FIXED_FIELDS]
        if self.section == "COLUMNS":  # A blank name continues the column above.
            fields[1] = self.last_column = fields[1] or self.last_column
        return [field for field in fields if field]

    def _record(self) -> None:
        fields = self.fields
        if "$" in self.line:  # It starts a comment, unless it starts a name.
            known = self.kinds.__contains__, self.draft.bounds.__contains__
            starts = (
                i for i, f in enumerate(fields) if f[0] == "$" and not any(k(f) for k in known)
            )
            del fields[next((i for i in starts if i > 1), len(fields)) :]
        if self.section == "COLUMNS":
            self._column()
        elif self.section == "ROWS":
            self._row()
        elif self.section in self.given:
            self._side()
        elif self.section == "BOUNDS":
            self._bound()
        elif self.section == "OBJNAME":
            self.objective = " ".join(fields)
        elif self.section.startswith("OBJSEN"):
            if not re.fullmatch("(MIN|MAX)(IMI[SZ]E)?", " ".join(fields).upper()):
                raise self._error(0, "expected MIN or MAX")
            self.draft.sense = fields[0][:3].lower()
        elif self.section != "NAME" or self.line.split()[0].upper() != "NAME":
            raise self._error(0, f"expected a section such as ROWS, but found {shown(fields[0])}")

    def _row(self) -> None:
        self._count((2,), "a type and a name")
        kind, name = self.fields[0].upper(), self.fields[1]
        if kind not in ("N", "L", "G", "E"):
            raise self._error(0, f"the type of a row is N, L, G or E, not {shown(self.fields[0])}")
        if name in self.kinds:
            raise self._error(1, f"a second row is named {shown(name)}")
        self.kinds[name] = kind
        self.draft.set_row(name, {}, -math.inf, math.inf)
        if kind == "N" and self.objective is None:
            self.objective = name

    def _column(self) -> None:
        fields = self.fields
        if len(fields) > 1 and fields[1].strip("'\"").upper() == "MARKER":
            marker = fields[-1].strip("'\"").upper()
            if marker in ("INTORG", "INTEND"):
                self.in_integers = marker == "INTORG"
                return
            if fields[1] not in self.kinds:
                raise self._error(len(fields) - 1, "expected 'INTORG' or 'INTEND'")
        self._count((3, 5), "a column, then one or two rows with a value each")
        for i in range(1, len(fields), 2):
            terms = self.draft.rows[self._row_name(i)].terms
            self.draft.add_term(terms, fields[0], self._value(i + 1, finite=True))
        if self.in_integers:
            self.draft.integers[fields[0]] = None

    def _side(self) -> None:
        self._count((2, 3, 4, 5), "a set, then one or two rows with a value each")
        start, given = len(self.fields) % 2, self.given[self.section]
        if start and self.fields[0] in self.kinds and self.fields[1] not in self.kinds:
            raise self._error(len(self.fields), "expected a value")
        pairs = [(i, self._row_name(i)) for i in range(start, len(self.fields), 2)]
        for i, name in pairs if self._in_first_set(self.fields[0] if start else "") else ():
            if name in given:
                raise self._error(i, f"{shown(name)} has a second value in {self.section}")
            given[name] = self._value(i + 1, finite=self.kinds[name] == "N")
            if self.section == "RHS" and is_infinite(given[name]):
                if given[name] * _WAYS.get(self.kinds[name], 0) > 0:
                    continue
                raise self._error(i + 1, "infinity is on the wrong side here")

    def _bound(self) -> None:
        fields, kind = self.fields, self.fields[0].upper()
        if kind not in _BOUND_TYPES:
            known = ", ".join(_BOUND_TYPES)
            raise self._error(
                0, f"the type {shown(fields[0])} is not supported. These are: {known}"
            )
        has_value = ... in _BOUND_TYPES[kind]
        self._count((3, 4) if has_value else (2, 3, 4), "a type, a set, a column and a value")
        at = 2 if self._names_a_set(has_value) else 1
        if has_value and at + 1 == len(fields):
            raise self._error(3, "expected a value")
        if fields[at] not in self.draft.bounds:
            self.draft.note_unused(fields[at])
        if self._in_first_set(fields[1] if at == 2 else ""):
            self._set_bounds(kind, fields[at], self._value(at + 1) if has_value else None)

    def _names_a_set(self, has_value: bool) -> bool:
        """The set may be left out, and a value may be given where none is needed."""
        fields, columns = self.fields, self.draft.bounds
        if len(fields) != 3:
            return len(fields) == 4
        if fields[2] in columns and fields[1] not in columns:
            return True
        return not has_value and (fields[2] in columns or not _NUMBER.fullmatch(fields[2]))

    def _set_bounds(self, kind: str, name: str, value: Number) -> None:
        bounds = self.draft.variable(name)
        for side, bound in enumerate(_BOUND_TYPES[kind]):
            if bound is not None:
                bounds[side] = value if bound is ... else bound
                self.bounded[side].add(name)
        if bounds[0] == math.inf or bounds[1] == -math.inf:
            raise self._error(len(self.fields) - 1, "infinity is on the wrong side here")
        if kind in ("BV", "LI", "UI"):
            self.draft.integers[name] = None

    def _in_first_set(self, name: str) -> bool:
        first = self.first_sets.setdefault(self.section, name) if name else name
        if name != first:
            self.draft.note(f"{self.section} uses its first set, {shown(first)}, not {shown(name)}")
        return name == first

    def _row_name(self, i: int) -> str:
        if self.fields[i] not in self.kinds:
            raise self._error(i, f"there is no row {shown(self.fields[i])}")
        return self.fields[i]

    def _value(self, i: int, *, finite: bool = False) -> Number:
        text = self.fields[i]
        if not finite and text.lstrip("+-").casefold() in ("inf", "infinity"):
            return -math.inf if text[0] == "-" else math.inf
        try:
            return self.draft.number(text.replace("D", "e").replace("d", "e"))  # Fortran's 1D5.
        except ValueError as error:
            raise self._error(i, f"{shown(text)} {error}") from None

    def _count(self, allowed: tuple[int, ...], wanted: str) -> None:
        if len(self.fields) not in allowed:
            raise self._error(min(len(self.fields), allowed[-1]), f"expected {wanted}")

    def _error(self, field: int, cause: str) -> BadSyntax:
        """At a field, or at the end of the line if there are not so many."""
        start = stop = 0
        for text in self.fields[: field + 1]:
            start = self.line.find(text, stop)
            stop = start + len(text)
        column = start if field < len(self.fields) else stop
        return BadSyntax(self.draft.file, self.number, column + 1, cause)

    def _finish(self) -> ModelFile:
        draft, sides, ranges = self.draft, self.given["RHS"], self.given["RANGES"]
        if self.objective is not None:
            if self.kinds.get(self.objective) != "N":
                raise self._error(0, f"OBJNAME names {shown(self.objective)}, which is no N row")
            draft.objective = draft.rows[self.objective].terms
            draft.constant = -sides.get(self.objective, 0)
        for name, kind in self.kinds.items():
            if kind == "N":
                del draft.rows[name]
            else:
                bounds = self._row_bounds(kind, sides.get(name, 0), ranges.get(name))
                draft.set_row(name, draft.rows[name].terms, *bounds)
        self._complete_bounds()
        return draft.finish()

    def _row_bounds(self, kind: str, side: Number, width: Number | None) -> tuple[Number, Number]:
        way = _WAYS[kind]
        if width is not None and not way:
            way = 1 if width < 0 else -1
        elif way:
            side = self.draft.side(side, way)
        if not way:
            return side, side
        width = math.inf if width is None else self.draft.side(abs(width), 1)
        other = -way * math.inf if is_infinite(side) or is_infinite(width) else side - way * width
        return (other, side) if way > 0 else (side, other)

    def _complete_bounds(self) -> None:
        """Programs disagree on what goes without saying."""
        draft, (has_lower, has_upper) = self.draft, self.bounded
        for name, bounds in draft.bounds.items():
            if bounds[1] < 0 and name not in has_lower and not self.pulp_sense:
                bounds[0] = -math.inf
                draft.note(f"{shown(name)} has a negative upper bound, so it gets no lower bound")
        unbounded = [
            name for name in draft.integers if not (name in has_lower or name in has_upper)
        ]
        if unbounded and "lp_solve" not in self.comments:
            draft.make_binary(unbounded)
            draft.note("integer columns with no bounds are 0 or 1. A bound PL makes one unbounded")
