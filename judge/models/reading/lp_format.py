"""Read the CPLEX LP format, and what people type when they mean it."""

import math
import re
from dataclasses import dataclass, field

from gmpy2 import mpq

from judge.models.notation import unused
from judge.models.reading.draft import Draft, ModelFile, Number, is_infinite, shown
from judge.models.reading.lp_tokens import Token, Tokens

_SPELLINGS = {
    "max": "max, maximize, maximise, maximum",
    "min": "min, minimize, minimise, minimum",
    "rows": "st, st., s.t., s.t, subject to, such that",
    "bounds": "bounds, bound",
    "integers": "general, generals, gen, integer, integers, int",
    "binaries": "binary, binaries, bin",
    "unsupported": "semi, semis, sos, lazy constraints, user cuts, general constraints, pwlobj",
    "end": "end",
}
SECTIONS = {word: section for section, words in _SPELLINGS.items() for word in words.split(", ")}
INFINITIES = ("inf", "infinity")
_FIRST_WORDS = {phrase.split()[0] for phrase in SECTIONS}
_NOT_ONE_NAME = re.compile(r"[,;]|/(?=[\d.]+$)")


@dataclass
class _Sum:
    start: Token
    terms: dict[str, Number] = field(default_factory=dict)
    constant: Number = 0


def read_lp(text: str, file: str) -> ModelFile:
    return _Reader(text, file).read()


class _Reader:
    def __init__(self, text: str, file: str) -> None:
        self.tokens, self.draft = Tokens(text, file), Draft(file)
        self.section = "start"
        self.unnamed: list[str] = []
        self.binaries: list[str] = []
        self.doubtful: dict[str, Token] = {}

    def read(self) -> ModelFile:
        tokens = self.tokens
        if not self._enter_section() or self.section not in ("min", "max"):
            raise tokens.expected("Minimize or Maximize")
        self._objective()
        while tokens.next.kind != "end" and self.section != "end":
            if not (tokens.skip(";,") or self._enter_section()):
                self._statement()
        if self.section != "end":
            self.draft.note("there is no End. Is the file complete?")
        elif tokens.next.kind != "end":
            raise tokens.expected("nothing after End")
        return self._finish()

    def _keyword(self) -> tuple[str, int] | None:
        """The section that starts here and the length of its heading, unless that is a name."""
        first = self.tokens.next.text.casefold()
        if first not in _FIRST_WORDS:
            return None
        second = self.tokens.peek(1)
        length = 2 if f"{first} {second.text.casefold()}" in SECTIONS else 1
        section = SECTIONS.get(f"{first} {second.text.casefold()}" if length > 1 else first)
        if (self.section == "start") != (section in ("min", "max")) or section is None:
            return None
        if first == "semi" and self.tokens.peek(2).text.casefold() == "continuous":
            length = 3
        after = self.tokens.peek(length)
        due = self.section == "start" or (self.section in ("min", "max") and section == "rows")
        if after.text == ":" and (due or self.tokens.peek(length + 1).starts_line):
            return section, length + 1
        is_name = after.kind in ("sign", "relation") or after.text.casefold() in (":", "free")
        return None if is_name and not due and not after.starts_line else (section, length)

    def _enter_section(self) -> bool:
        heading, keyword = self.tokens.next, self._keyword()
        if keyword is None:
            return False
        self.section, length = keyword
        for _ in range(length):
            self.tokens.take()
        if self.section == "unsupported" and self.tokens.next.kind != "end" and not self._keyword():
            raise self.tokens.error(heading, f"the section {shown(heading.text)} is not supported")
        return True

    def _objective(self) -> None:
        tokens, self.draft.sense = self.tokens, self.section
        if tokens.next.kind == "name" and tokens.peek(1).text == "=":  # As in "max z = 3x + 2y".
            tokens.take()
            tokens.take()
        elif not self._keyword():
            self._label()
        if tokens.next.kind != "end" and not self._keyword():
            objective = self._sum(one_line=False)
            if is_infinite(objective.constant):
                raise tokens.error(objective.start, "the objective is infinite")
            self.draft.objective, self.draft.constant = objective.terms, objective.constant

    def _statement(self) -> None:
        if self.section == "rows":
            self._row()
        elif self.section == "bounds":
            self._bound()
        elif self.section not in ("integers", "binaries"):
            raise self.tokens.expected("+, - or Subject To")
        elif self.tokens.next.kind == "name":
            name = self._variable(self.tokens.take())
            self.draft.integers[name] = None
            self.binaries += [name] * (self.section == "binaries")
        else:
            raise self.tokens.expected("a variable")

    def _label(self) -> Token | None:
        tokens = self.tokens
        if tokens.next.kind in ("name", "number") and tokens.peek(1).text == ":":
            label = tokens.take()
            tokens.take()
            return label
        return None

    def _row(self) -> None:
        label = self._label()
        if label and label.text in self.draft.rows:
            raise self.tokens.error(label, f"a second row is named {shown(label.text)}")
        name = label.text if label else f":{len(self.draft.rows) + 1}"  # No label has a colon.
        self.unnamed += [] if label else [name]
        terms, lower, upper = self._comparison()
        self.draft.set_row(name, terms, _or(lower, -math.inf), _or(upper, math.inf))

    def _bound(self) -> None:
        tokens, start = self.tokens, self.tokens.next
        if start.kind == "name" and tokens.peek(1).text.casefold() == "free":
            self.draft.variable(self._variable(tokens.take()))[:] = -math.inf, math.inf
            tokens.take()
            return
        terms, lower, upper = self._comparison()
        if len(terms) != 1 or not all(terms.values()):
            raise tokens.error(start, "a bound is on one variable. Rows go under Subject To")
        [(name, factor)] = terms.items()
        bounds = self.draft.variable(name)
        for side, value in enumerate((lower, upper) if factor > 0 else (upper, lower)):
            if value is not None:
                infinite = math.inf if side else -math.inf
                bounds[side] = infinite if is_infinite(value) else mpq(value) / factor

    def _comparison(self) -> tuple[dict[str, Number], Number, Number]:
        """Terms with their lower and upper bound, each None if it is not given."""
        left = self._sum(one_line=False)
        way = self._relation()
        # An unlabelled row may start with a sign, so a line break ends the last sum.
        middle = self._sum(one_line=bool(left.terms))
        inner = middle if middle.terms and not left.terms else left
        sides = [(way, middle.constant) if inner is left else (-way, left.constant)]
        if self.tokens.next.kind == "relation":
            second, again, right = self.tokens.next, self._relation(), self._sum(one_line=True)
            if inner is left or right.terms or again != way or not way:
                raise self.tokens.error(second, "a range must read: number <= terms <= number")
            sides.append((way, right.constant))
        for name, coefficient in middle.terms.items() if left.terms else ():
            left.terms[name] = left.terms.get(name, 0) - coefficient
        lower = upper = None
        for direction, bound in sides:
            if is_infinite(inner.constant) or (is_infinite(bound) and bound * direction <= 0):
                raise self.tokens.error(left.start, "infinity is on the wrong side here")
            bound = bound if is_infinite(bound) else bound - inner.constant
            lower, upper = bound if direction <= 0 else lower, bound if direction >= 0 else upper
        if self.tokens.next.kind == "number" and not self.tokens.next.starts_line:
            raise self.tokens.expected("the end of the line")
        return inner.terms, lower, upper

    def _relation(self) -> int:
        """1 for <=, -1 for >= and 0 for =."""
        if self.tokens.next.kind != "relation":
            raise self.tokens.expected("+, -, <=, >= or =")
        marks = set(self.tokens.take().text)
        return bool(marks & {"<", "\u2264"}) - bool(marks & {">", "\u2265"})

    def _sum(self, *, one_line: bool) -> _Sum:
        tokens, total = self.tokens, _Sum(self.tokens.next)
        while True:
            sign = 1
            while tokens.next.kind == "sign":
                sign *= 1 if tokens.take().text == "+" else -1
            if tokens.next.text.casefold() in INFINITIES:
                if total.terms or total.constant:
                    raise tokens.error(tokens.next, "infinity cannot be part of a sum")
                tokens.take()
                return _Sum(total.start, constant=sign * math.inf)
            self._term(total, sign, one_line)
            if tokens.next.kind != "sign" or (one_line and tokens.next.starts_line):
                return total

    def _term(self, total: _Sum, coefficient: Number, one_line: bool) -> None:
        tokens = self.tokens
        if tokens.next.kind == "number":
            number = tokens.take()
            try:
                coefficient *= self.draft.number(number.text)
            except ValueError as error:
                raise tokens.error(number, f"{shown(number.text)} {error}") from None
            if tokens.next.text == "," and tokens.peek(1).offset == tokens.next.offset + 1:
                raise tokens.error(tokens.next, "a number has a point in it, and never a comma")
            if not tokens.skip("*\u00b7") and not self._variable_follows(one_line):
                total.constant += coefficient
                return
        elif tokens.next.starts_line and tokens.peek(1).starts_line and self._keyword():
            raise tokens.expected("a number or a variable")
        if tokens.next.kind != "name" or tokens.peek(1).text == ":":
            raise tokens.expected("a number or a variable")
        self.draft.add_term(total.terms, self._variable(tokens.take()), coefficient)

    def _variable_follows(self, one_line: bool) -> bool:
        token = self.tokens.next
        if token.kind != "name" or (one_line and token.starts_line):
            return False
        # A keyword is a variable in "2 bin + x", but not in "x <= 4 end" or "x + 5 st y <= 1".
        after = self.tokens.peek(1)
        heading = (token.starts_line or token.text not in self.draft.bounds) and self._keyword()
        ends_sum = heading and (token.starts_line or one_line or after.kind in ("name", "number"))
        return not ends_sum and after.text != ":"

    def _variable(self, token: Token) -> str:
        name = token.text
        if name not in self.draft.bounds:
            if name.startswith("(") or name.count("(") != name.count(")"):
                raise self.tokens.error(token, "brackets are not read. Multiply them out")
            if _NOT_ONE_NAME.search(name):
                self.doubtful[name] = token
            if self.section in ("bounds", "integers", "binaries"):
                self.draft.note(f"{shown(name)} is in no row, and not in the objective")
            self.draft.variable(name)
        return name

    def _finish(self) -> ModelFile:
        draft = self.draft
        # The format reads x/2 and x,y as new names. Beside an x, nobody means that.
        for name, token in self.doubtful.items():
            if (stem := _NOT_ONE_NAME.split(name)[0]) in draft.bounds:
                cause = f"{shown(name)} would be a new variable, apart from {shown(stem)}"
                raise self.tokens.error(token, cause)
        for name in self.binaries:
            lower, upper = draft.bounds[name]
            draft.bounds[name] = [max(lower, 0), min(upper, 1)]
        names = {key: unused(f"c{key[1:]}", draft.rows, "_") for key in self.unnamed}
        draft.rows = {names.get(key, key): row for key, row in draft.rows.items()}
        return draft.finish()


def _or(value: Number, otherwise: Number) -> Number:
    return otherwise if value is None else value
