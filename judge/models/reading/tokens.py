"""The words of an LP file that a person may have typed."""

import re
from collections import deque
from collections.abc import Iterator
from typing import NamedTuple

from judge.models.reading.draft import BadSyntax, shown

FRACTION_SIGNS = "\u00bc-\u00be\u2150-\u215e"  # For a class of characters.

_SYMBOLS = r"""!"\#$%&(){}?@`'|~"""
_DIGITS = r"[0-9]{1,3}+(?:_[0-9]{3})++(?![0-9])|[0-9]++"
_NUMBER = rf"""
    [0-9]*+[{FRACTION_SIGNS}]
  | [0-9]++/[0-9]++
  | (?:(?:{_DIGITS})\.?[0-9]*+|\.[0-9]++)(?:[eE][+-]?[0-9]++)?"""

# What word processors and Chinese keyboards put for ASCII. One for one, so that columns stay.
_PLAIN_FORMS = {wide: wide - 0xFEE0 for wide in range(0xFF01, 0xFF5F)} | str.maketrans(
    "\u2212\u2013\u2010\u2011\u00b7\u00d7\u22c5\u2217\u2044\u2266\u2a7d\u2267\u2a7e",
    "----****/\u2264\u2264\u2265\u2265",
)


def _pattern(comment: str, name: str) -> re.Pattern[str]:
    return re.compile(
        rf"""(?:\s|{comment})*+(?:
            (?P<number>{_NUMBER})
          | (?P<name>{name})
          | (?P<sign>\+|-(?!-\ [^\W\d]))  # Two dashes and a word are a remark.
          | (?P<relation><=?|=<|>=?|=>|==?|[\u2264\u2265])
          | (?P<mark>.)
          | (?P<end>\Z))""",
        re.VERBOSE,
    )


# A comma or semicolon may stand inside a name, but one at its end is punctuation.
CPLEX = _pattern(
    comment=r"\\.*+",
    name=rf"(?!\d)[\w{_SYMBOLS}](?:[\w{_SYMBOLS}./]|[,;](?=[\w{_SYMBOLS}])|\[[^\[\]\s\\]*+\])*+",
)
LP_SOLVE = _pattern(
    comment=r"//.*+|/\*(?s:.*?)\*/",
    name=r"[^\W\d](?:\[[\w,.]*+\]|[\w\[\]{}.&\#$%~'@^]|/(?![/*]))*+",
)


class Token(NamedTuple):
    kind: str  # The name of its group in the pattern.
    text: str
    offset: int
    starts_line: bool

    @property
    def word(self) -> str:
        return self.text.casefold()

    def touches(self, following: "Token") -> bool:
        return following.offset == self.offset + len(self.text)


class Tokens:
    def __init__(self, text: str, file: str, pattern: re.Pattern[str]) -> None:
        self.text = text if text.isascii() else text.translate(_PLAIN_FORMS)
        self._file = file
        self._source = self._scan(pattern)
        self._ahead: deque[Token] = deque()
        self.next = next(self._source)

    def take(self) -> Token:
        token = self.next
        self.next = self._ahead.popleft() if self._ahead else next(self._source)
        return token

    def skip(self, marks: str) -> bool:
        found = self.next.kind == "mark" and self.next.text in marks
        if found:
            self.take()
        return found

    def peek(self, distance: int) -> Token:
        while len(self._ahead) < distance:
            self._ahead.append(next(self._source))
        return self._ahead[distance - 1] if distance else self.next

    def column(self, token: Token) -> int:
        return token.offset - self.text.rfind("\n", 0, token.offset)

    def error(self, token: Token, cause: str) -> BadSyntax:
        line = self.text.count("\n", 0, token.offset) + 1
        return BadSyntax(self._file, line, self.column(token), cause)

    def expected(self, wanted: str) -> BadSyntax:
        found = "the end of the file" if self.next.kind == "end" else shown(self.next.text)
        hint = ". Only linear terms are read" if self.next.text in ("[", "^", "*") else ""
        return self.error(self.next, f"expected {wanted}, but found {found}{hint}")

    def _scan(self, pattern: re.Pattern[str]) -> Iterator[Token]:
        for match in pattern.finditer(self.text):
            kind = match.lastgroup or "end"
            if kind == "end":
                break
            start = match.start(kind)
            yield Token(kind, match[kind], start, "\n" in self.text[match.start() : start])
        end = Token("end", "", len(self.text.rstrip()), True)
        while True:
            yield end
