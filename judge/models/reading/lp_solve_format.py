"""Read the LP format of lp_solve, in which each statement ends in a semicolon."""

import math
import re

from judge.models.reading.algebra import Algebra, Comparison, Sum
from judge.models.reading.draft import Draft, ModelFile, is_infinite, shown
from judge.models.reading.tokens import LP_SOLVE, Token, Tokens

_SENSE = re.compile(r"(min|max)(imi[sz]e|imum)?")
_DECLARATIONS = {"int": "int", "integer": "int", "bin": "bin", "binary": "bin", "free": "free"}
_UNSUPPORTED = ("sec", "sin", "sos", "sos1", "sos2")


def read_lp_solve(text: str, file: str) -> ModelFile:
    return _Reader(text, file).read()


class _Reader:
    def __init__(self, text: str, file: str) -> None:
        self.tokens, self.draft = Tokens(text, file, LP_SOLVE), Draft(file, unnamed_rows="R")
        self.algebra = Algebra(self.tokens, self.draft)
        self.has_lower_bound: set[str] = set()

    def read(self) -> ModelFile:
        self._objective()
        while True:
            if not self.tokens.skip(";"):
                raise self.tokens.expected("the ; that ends a statement in lp_solve's format")
            if self.tokens.next.kind == "end":
                break
            if self.tokens.next.text != ";":
                self._statement()
        self.algebra.settle()
        return self.draft.finish()

    def _objective(self) -> None:
        tokens, sense = self.tokens, _SENSE.fullmatch(self.tokens.next.word)
        if sense and tokens.peek(1).kind != "sign":
            tokens.take()
            tokens.skip(":")
            self.draft.sense = sense[1]
        elif tokens.peek(1).text == ":":
            raise tokens.expected("max: or min:, as lp_solve's format has it")
        elif tokens.next.text != ";":
            self.draft.sense = "max"
            self.draft.note("with no max: or min:, the objective is maximised, as by lp_solve 5.5")
        if tokens.next.kind == "name" and tokens.peek(1).text == "=":  # As in "max: z = 3x + 2y".
            tokens.take()
            tokens.take()
        if tokens.next.text != ";":
            objective = self._sum()
            if is_infinite(objective.constant):
                raise tokens.error(objective.start, "the objective is infinite")
            self.draft.objective, self.draft.constant = objective.terms, objective.constant

    def _statement(self) -> None:
        tokens = self.tokens
        first, second = tokens.next, tokens.peek(1)
        if second.kind == "name" and first.word in _UNSUPPORTED:
            raise tokens.error(first, f"lp_solve's section {shown(first.text)} is not supported")
        if first.word in _DECLARATIONS and (second.kind == "name" or second.text == ";"):
            self._declare(_DECLARATIONS[tokens.take().word])
        elif first.kind == "name" and second.text == ":":
            tokens.take()
            tokens.take()
            self._labelled(first)
        else:
            comparison, mentions = self._comparison()
            if mentions == 1:
                self._bound(comparison, first)
            else:
                self.algebra.add_row(self.draft.no_name(), comparison)

    def _labelled(self, label: Token) -> None:
        if self.tokens.next.kind == "relation":
            self._other_side(label)
        elif label.text in self.draft.rows:
            self.draft.note(f"a second row is named {shown(label.text)}")
            self.algebra.add_row(self.draft.no_name(), self._comparison()[0])
        else:
            self.algebra.add_row(label.text, self._comparison()[0])

    def _other_side(self, label: Token) -> None:
        """As in "cap: >= 2", which makes a range of the row of that name."""
        name = self.draft.row_called(label.text)
        if name is None:
            raise self.tokens.error(label, f"there is no row {shown(label.text)} above")
        way, side = self.algebra.relation(), self._sum()
        terms, lower, upper = self.draft.rows[name]
        if side.terms or not way or not is_infinite(upper if way > 0 else lower):
            raise self.tokens.error(label, "a range gives a row the one bound that it lacks")
        _, low, high = self.algebra.compared(Sum(label), way, side)
        self.draft.set_row(name, terms, *((lower, high) if way > 0 else (low, upper)))

    def _bound(self, comparison: Comparison, start: Token) -> None:
        """Of two bounds on one side, the tighter holds."""
        if not all(comparison.terms.values()):
            raise self.tokens.error(start, "the variable of a bound has the coefficient 0")
        name, (lower, upper) = self.algebra.as_bounds(comparison)
        bounds = self.draft.variable(name)
        if lower is not None:
            bounds[0] = max(bounds[0], lower) if name in self.has_lower_bound else lower
            self.has_lower_bound.add(name)
        if upper is not None:
            bounds[1] = min(bounds[1], upper)

    def _declare(self, kind: str) -> None:
        while self.tokens.next.kind == "name":
            token = self.tokens.take()
            self.tokens.skip(",")
            if token.text not in self.draft.bounds:
                if token.starts_line and token.word in _DECLARATIONS:
                    raise self.tokens.error(token, "the statement before this lacks its ;")
                self.draft.note_unused(token.text)
            name = self.algebra.doubts.variable(token)
            if kind != "int":
                self._replace_bounds(name, [0, 1] if kind == "bin" else [-math.inf, math.inf])
            if kind != "free":
                self.draft.integers[name] = None

    def _replace_bounds(self, name: str, bounds: list[float]) -> None:
        if self.draft.bounds[name] not in ([0, math.inf], bounds):
            self.draft.note(f"the declaration of {shown(name)} replaces its bounds, as in lp_solve")
        self.draft.bounds[name] = bounds
        self.has_lower_bound.add(name)

    def _comparison(self) -> tuple[Comparison, int]:
        """With the number of times that it mentions a variable."""
        algebra, before = self.algebra, self.draft.coefficients
        left, way, middle = self._sum(), algebra.relation(), self._sum()
        if self.tokens.next.kind == "relation":
            second, again, right = self.tokens.next, algebra.relation(), self._sum()
            found = algebra.ranged([left, middle, right], [way, again], second)
        else:
            found = algebra.compared(left, way, middle)
        return found, self.draft.coefficients - before

    def _sum(self) -> Sum:
        tokens, total = self.tokens, Sum(self.tokens.next)
        while True:
            is_signed, sign = tokens.next.kind == "sign", self.algebra.sign()
            is_alone = not total.length and tokens.peek(1).kind not in ("sign", "name", "number")
            if (
                is_alone
                and tokens.next.word in ("inf", "infinity")
                and self._is_infinity(is_signed)
            ):
                tokens.take()
                return Sum(total.start, constant=sign * math.inf)
            self._term(total, sign)
            if tokens.next.kind != "sign" and not self._goes_on_without_sign():
                return total

    def _is_infinity(self, is_signed: bool) -> bool:
        return is_signed or self.tokens.next.text not in self.draft.bounds

    def _term(self, total: Sum, coefficient: int) -> None:
        tokens = self.tokens
        total.length += 1
        total.is_quantity = False
        if tokens.next.kind == "number":
            coefficient *= self.algebra.number()
            if not tokens.skip("*"):
                if not self._variable_follows():
                    total.constant += coefficient
                    return
                total.is_quantity = total.length == 1
        if tokens.next.kind != "name":
            raise tokens.expected("a number or a variable")
        self.algebra.add_variable(total, coefficient)

    def _variable_follows(self) -> bool:
        token, after = self.tokens.next, self.tokens.peek(1)
        starts_statement = after.text == ":" or (token.starts_line and after.kind == "name")
        return token.kind == "name" and not starts_statement

    def _goes_on_without_sign(self) -> bool:
        """lp_solve adds up "3 x 2 y". On a new line, a ; was more likely forgotten."""
        token, after = self.tokens.next, self.tokens.peek(1)
        is_term = after.kind == "name" if token.kind == "number" else self._variable_follows()
        if is_term and not token.starts_line:
            self.draft.note("terms with no sign between them are added, as in lp_solve")
            return True
        return False
