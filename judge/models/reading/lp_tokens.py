"""The words of a CPLEX LP file."""

import re
from collections import deque
from collections.abc import Iterator
from typing import NamedTuple

from judge.models.reading.draft import BadSyntax, shown

_SYMBOLS = r"""!"\#$%&(){}?@`'|~"""
# A comma or semicolon may stand inside a name, but one at its end is punctuation.
NAME = rf"(?!\d)[\w{_SYMBOLS}](?:[\w{_SYMBOLS}./]|[,;](?=[\w{_SYMBOLS}])|\[[^\[\]\s\\]*+\])*+"
_TOKEN = re.compile(
    rf"""(?:\s|\\.*+)*+(?:
        (?P<number>[0-9]++/[0-9]++|(?:[0-9]++\.?[0-9]*+|\.[0-9]++)(?:[eE][+-]?[0-9]++)?)
      | (?P<name>{NAME})
      | (?P<sign>[-+\u2212\u2013])
      | (?P<relation><=?|=<|>=?|=>|==?|[\u2264\u2265])
      | (?P<mark>.)
      | (?P<end>\Z))""",
    re.VERBOSE,
)


class Token(NamedTuple):
    kind: str  # The name of its group in _TOKEN.
    text: str
    offset: int
    starts_line: bool


class Tokens:
    def __init__(self, text: str, file: str) -> None:
        self._text, self._file = text, file
        self._source = self._scan()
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

    def error(self, token: Token, cause: str) -> BadSyntax:
        line = self._text.count("\n", 0, token.offset) + 1
        column = token.offset - self._text.rfind("\n", 0, token.offset)
        return BadSyntax(self._file, line, column, cause)

    def expected(self, wanted: str) -> BadSyntax:
        found = "the end of the file" if self.next.kind == "end" else shown(self.next.text)
        hint = ". Only linear terms are read" if self.next.text in ("[", "^", "*") else ""
        return self.error(self.next, f"expected {wanted}, but found {found}{hint}")

    def _scan(self) -> Iterator[Token]:
        for match in _TOKEN.finditer(self._text):
            kind = match.lastgroup or "end"
            if kind == "end":
                break
            start = match.start(kind)
            yield Token(kind, match[kind], start, "\n" in self._text[match.start() : start])
        end = Token("end", "", len(self._text.rstrip()), True)
        while True:
            yield end
