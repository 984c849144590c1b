"""Tell the headings of a typed CPLEX LP file from rows and variables of the same names."""

import re
from collections.abc import Container
from typing import NamedTuple

from judge.models.reading.draft import shown
from judge.models.reading.tokens import Token, Tokens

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
OBJECTIVES = ("min", "max")
LISTS = ("integers", "binaries")

_FIRST_WORDS = {phrase.split()[0] for phrase in SECTIONS}
_UNTIL_A_RELATION = re.compile(r"(?:[^<>=\u2264\u2265\\]++|\\.*+)*+")
_ROWS_HEADING = re.compile(r"(?im)^[ \t]*(?:st|s\.t|subject\s+to|such\s+that)\b")


class Heading(NamedTuple):
    section: str
    length: int  # In tokens.


class Headings:
    def __init__(self, tokens: Tokens, variables: Container[str]) -> None:
        self.section = "start"
        self._tokens, self._variables = tokens, variables
        self._margin = 1  # The column of the first heading.
        self._is_indented = False  # Whether what follows that heading stands further right.

    def enter(self) -> bool:
        """Take the heading that comes next, if one does."""
        tokens, first = self._tokens, self._tokens.next
        if (heading := self.ahead()) is None:
            return False
        is_last_on_its_line = tokens.peek(heading.length).starts_line
        if heading.section in LISTS and is_last_on_its_line and not first.starts_line:
            remedy = "List the variables after it, on a line of their own"
            raise tokens.error(first, f"{shown(first.text)} is a heading. {remedy}")
        for _ in range(heading.length):
            tokens.take()
        if self.section == "start":
            self._margin = tokens.column(first)
            self._is_indented = is_last_on_its_line and tokens.column(tokens.next) > self._margin
        self.section = heading.section
        if self.section == "unsupported" and tokens.next.kind != "end" and not self._spelled(0):
            raise tokens.error(first, f"the section {shown(first.text)} is not supported")
        return True

    def ahead(self) -> Heading | None:
        """The heading that comes next, where a statement could start too."""
        if (heading := self._spelled(0)) is None:
            return None
        after = self._tokens.peek(heading.length)
        if after.text == ":":
            with_colon = heading._replace(length=heading.length + 1)
            return with_colon if self._is_no_label(with_colon) else None
        if self.section == "start" or (self.section in OBJECTIVES and heading.section == "rows"):
            return heading
        if self.section in LISTS and heading.length == 1 and self._is_listed(heading):
            return None
        return None if _continues(after) and not after.starts_line else heading

    def ends_sum(self) -> bool:
        """Whether the next word is a heading, where it could be the variable of a term too."""
        if (heading := self._spelled(0)) is None:
            return False
        word, after = self._tokens.next, self._tokens.peek(heading.length)
        if word.starts_line or heading.length > 1:
            return self.ahead() is not None
        if word.text in self._variables:
            return False
        # As in "x <= 4 end" and "x + 5 st y <= 1", but not "2 bin" before "Subject To".
        is_followed = after.kind in ("name", "number") and not self._is_alone(1)
        return is_followed or (heading.section == "end" and after.kind == "end")

    def is_next_alone(self) -> bool:
        return self._is_alone(0) and not self._is_further_right(self._tokens.next)

    def _is_alone(self, distance: int) -> bool:
        """Whether a heading's words start a line there, and no term goes on after them."""
        heading, token = self._spelled(distance), self._tokens.peek(distance)
        if heading is None or not token.starts_line:
            return False
        after = self._tokens.peek(distance + heading.length)
        return heading.length > 1 or after.starts_line

    def _spelled(self, distance: int) -> Heading | None:
        first = self._tokens.peek(distance).word
        if first not in _FIRST_WORDS:
            return None
        if (self.section == "start") != (SECTIONS.get(first) in OBJECTIVES):
            return None
        second = self._tokens.peek(distance + 1)
        if not second.starts_line and (section := SECTIONS.get(f"{first} {second.word}")):
            return Heading(section, 2)
        if first == "semi" and self._tokens.peek(distance + 2).word == "continuous":
            return Heading("unsupported", 3)
        return Heading(SECTIONS[first], 1) if first in SECTIONS else None

    def _is_no_label(self, heading: Heading) -> bool:
        tokens = self._tokens
        following, second = tokens.peek(heading.length), tokens.peek(heading.length + 1)
        if self.section == "start" or heading.length > 2 or following.kind == "end":
            return True
        if self.section in OBJECTIVES and heading.section == "rows":
            # It is the name of the objective if the real heading comes before any relation.
            stretch = _UNTIL_A_RELATION.match(tokens.text, following.offset)
            assert stretch
            return not _ROWS_HEADING.search(tokens.text, following.offset, stretch.end())
        if heading.section in LISTS:
            return following.kind == "name" and not _continues(second)
        is_at_margin = following.starts_line and not self._is_further_right(tokens.next)
        return is_at_margin and heading.section in ("bounds", "unsupported")

    def _is_listed(self, heading: Heading) -> bool:
        """Whether the next word is one more variable of a list."""
        tokens, word = self._tokens, self._tokens.next
        if word.text not in self._variables:
            return False
        if not word.starts_line or self._is_further_right(word):
            return True
        if heading.section == "end":
            return tokens.peek(1).kind != "end"
        if self._is_indented:
            return False
        cause = "may be a heading or the variable. Indent the variables, and not the headings"
        raise tokens.error(word, f"{shown(word.text)} {cause}")

    def _is_further_right(self, token: Token) -> bool:
        return self._is_indented and self._tokens.column(token) > self._margin


def _continues(token: Token) -> bool:
    """Whether it goes on with a statement that a variable has started."""
    return token.kind in ("sign", "relation") or token.word in (",", "free")
