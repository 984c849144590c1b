"""Read what people type when they mean the CPLEX LP format."""

import math

from judge.models.reading.algebra import INFINITIES, Algebra, Comparison, Sum
from judge.models.reading.draft import Draft, ModelFile, Number, is_infinite, shown
from judge.models.reading.lp_headings import LISTS, OBJECTIVES, Headings
from judge.models.reading.tokens import CPLEX, Token, Tokens


def read_lp(text: str, file: str) -> ModelFile:
    return _Reader(text, file).read()


class _Reader:
    def __init__(self, text: str, file: str) -> None:
        self.tokens, self.draft = Tokens(text, file, CPLEX), Draft(file)
        self.algebra = Algebra(self.tokens, self.draft)
        self.headings = Headings(self.tokens, self.draft.bounds)
        self.binaries: list[str] = []
        self.rows_like_bounds: list[Comparison] = []

    def read(self) -> ModelFile:
        tokens, headings = self.tokens, self.headings
        if not headings.enter():
            raise tokens.expected("Minimize or Maximize")
        self._objective()
        while tokens.next.kind != "end" and headings.section != "end":
            if not (tokens.skip(";,") or headings.enter()):
                self._statement()
        if headings.section != "end":
            self.draft.note("there is no End. Is the file complete?")
        elif tokens.next.kind != "end":
            raise tokens.expected("nothing after End")
        self.algebra.settle()
        self.draft.make_binary(self.binaries)
        self._note_rows_that_are_no_bounds()
        return self.draft.finish()

    def _objective(self) -> None:
        tokens, self.draft.sense = self.tokens, self.headings.section
        if tokens.next.kind == "name" and tokens.peek(1).text == "=":  # As in "max z = 3x + 2y".
            tokens.take()
            tokens.take()
        elif not self.headings.ahead():
            self._label()
        starts_sum = tokens.peek(1).kind == "sign" and not tokens.peek(1).starts_line
        is_empty = self.headings.ends_sum() and not (starts_sum and tokens.next.word != "st")
        if tokens.next.kind != "end" and not is_empty:
            objective = self._sum(one_line=False)
            if is_infinite(objective.constant):
                raise tokens.error(objective.start, "the objective is infinite")
            self.draft.objective, self.draft.constant = objective.terms, objective.constant

    def _statement(self) -> None:
        section = self.headings.section
        if section == "rows":
            self._rows()
        elif section == "bounds":
            self._bounds()
        elif section not in LISTS:
            raise self.tokens.expected("+, - or Subject To")
        elif self.tokens.next.kind == "name":
            name = self._mentioned(self.tokens.take())
            self.draft.integers[name] = None
            if section == "binaries":
                self.binaries.append(name)
        else:
            raise self.tokens.expected("a variable")

    def _label(self) -> Token | None:
        tokens = self.tokens
        if tokens.next.kind in ("name", "number") and tokens.peek(1).text == ":":
            label = tokens.take()
            tokens.take()
            return label
        return None

    def _rows(self) -> None:
        label = self._label()
        if label and label.text in self.draft.rows:
            raise self.tokens.error(label, f"a second row is named {shown(label.text)}")
        if label and self.tokens.next.kind == "relation":  # A row with no terms.
            empty, way = Sum(self.tokens.next), self.algebra.relation()
            comparisons = [self.algebra.compared(empty, way, self._sum(one_line=True))]
        else:
            comparisons = self._comparisons()
        for comparison in comparisons:
            if not label and len(comparison.terms) == 1 and all(comparison.terms.values()):
                self.rows_like_bounds.append(comparison)
            self.algebra.add_row(label.text if label else self.draft.no_name(), comparison)
            label = None

    def _bounds(self) -> None:
        tokens, start = self.tokens, self.tokens.next
        count = self._list_length()
        if count and tokens.peek(2 * count - 1).word == "free":
            for token in self._list(count):
                self.draft.variable(self._mentioned(token))[:] = -math.inf, math.inf
            tokens.take()
            return
        for comparison in self._comparisons():
            if len(comparison.terms) != 1 or not all(comparison.terms.values()):
                raise tokens.error(start, "a bound is on one variable. Rows go under Subject To")
            name, given = self.algebra.as_bounds(comparison)
            bounds = self.draft.variable(name)
            bounds[:] = (old if new is None else new for old, new in zip(bounds, given))

    def _comparisons(self) -> list[Comparison]:
        """One, or one for each variable of a list, as in "x, y >= 0"."""
        algebra, tokens = self.algebra, self.tokens
        lefts = self._listed() or [self._sum(one_line=False, may_be_variable=True)]
        way = algebra.relation()
        # An unlabelled row may start with a sign, so a line break ends the last sum.
        is_last = bool(lefts[0].terms)
        middles = [] if is_last else self._listed()
        middles = middles or [self._sum(one_line=is_last, may_be_variable=not is_last)]
        if tokens.next.kind == "relation":
            second, again, right = tokens.next, algebra.relation(), self._sum(one_line=True)
            found = [algebra.ranged([lefts[0], m, right], [way, again], second) for m in middles]
        else:
            found = [algebra.compared(left, way, middle) for left in lefts for middle in middles]
        if tokens.next.kind == "number" and not tokens.next.starts_line:
            raise tokens.expected("the end of the line")
        return found

    def _list_length(self) -> int:
        """How many names come next with commas between them, on one line."""
        peek, count = self.tokens.peek, 0
        while peek(2 * count).kind == "name" and not (count and peek(2 * count).starts_line):
            count += 1
            if peek(2 * count - 1).text != ",":
                break
        return count

    def _list(self, count: int) -> list[Token]:
        return [self.tokens.take() for _ in range(2 * count - 1)][::2]

    def _listed(self) -> list[Sum]:
        count = self._list_length()
        if count < 2:
            return []
        after = self.tokens.peek(2 * count - 1)
        if after.kind != "relation" and not after.starts_line and after.text != ";":
            return []
        return [Sum(token, {self._mentioned(token): 1}) for token in self._list(count)]

    def _sum(self, *, one_line: bool, may_be_variable: bool = False) -> Sum:
        tokens, total = self.tokens, Sum(self.tokens.next)
        while True:
            sign = self.algebra.sign()
            if tokens.next.word in INFINITIES and not self._is_variable(total, may_be_variable):
                if total.length:
                    raise tokens.error(tokens.next, "infinity cannot be part of a sum")
                tokens.take()
                return Sum(total.start, constant=sign * math.inf)
            self._term(total, sign, one_line)
            if tokens.next.kind != "sign" or (one_line and tokens.next.starts_line):
                return total

    def _is_variable(self, total: Sum, may_be_variable: bool) -> bool:
        """Whether the word inf, which comes next, is a variable of that name."""
        word, after = self.tokens.next, self.tokens.peek(1)
        if word.text not in self.draft.bounds:
            return False
        if total.length or (after.kind == "sign" and not after.starts_line):
            return True
        is_signed = word != total.start
        return may_be_variable and not (is_signed and self.headings.section == "bounds")

    def _term(self, total: Sum, coefficient: Number, one_line: bool) -> None:
        tokens = self.tokens
        total.length += 1
        total.is_quantity = False
        if tokens.next.kind == "number":
            coefficient *= self.algebra.number()
            if not tokens.skip("*"):
                if not self._variable_follows(one_line):
                    total.constant += coefficient
                    return
                total.is_quantity = total.length == 1
        elif self.headings.is_next_alone():
            raise tokens.expected("a number or a variable")
        if tokens.next.kind != "name" or tokens.peek(1).text == ":":
            raise tokens.expected("a number or a variable")
        self._note_if_new(tokens.next)
        self.algebra.add_variable(total, coefficient)

    def _variable_follows(self, one_line: bool) -> bool:
        token = self.tokens.next
        if token.kind != "name" or (one_line and token.starts_line):
            return False
        if one_line and token.text not in self.draft.bounds and self.headings.ahead():
            return False
        return not self.headings.ends_sum() and self.tokens.peek(1).text != ":"

    def _mentioned(self, token: Token) -> str:
        self._note_if_new(token)
        return self.algebra.doubts.variable(token)

    def _note_if_new(self, token: Token) -> None:
        is_late = self.headings.section not in (*OBJECTIVES, "rows")
        if is_late and token.text not in self.draft.bounds:
            self.draft.note_unused(token.text)

    def _note_rows_that_are_no_bounds(self) -> None:
        for name, (lower, upper) in map(self.algebra.as_bounds, self.rows_like_bounds):
            allows_negatives = -math.inf < (lower or 0) < 0 or (upper is not None and upper <= 0)
            if allows_negatives and self.draft.bounds[name][0] == 0:
                self.draft.note(f"{shown(name)} is at least 0, until Bounds says otherwise")
