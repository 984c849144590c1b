"""What a validator reads an input with."""

import os
import re
from operator import le
from typing import BinaryIO

from judge.checking.outcomes import Rejected, quoted

_INTEGER = re.compile(rb"0|-?[1-9]\d{0,3999}")


class Lines:
    """Each call reads one line, strictly: single spaces, plain integers, a final newline."""

    def __init__(self, file: BinaryIO) -> None:
        self._file = file
        self.line = 0

    def integers(self, /, **ranges: tuple[int, int]) -> list[int]:
        """`n, m = data.integers(n=(1, 50), m=(0, 99))`. Ranges include both ends."""
        tokens = self._tokens(len(ranges))
        return [_integer(token, name, *span) for token, (name, span) in zip(tokens, ranges.items())]

    def rows(self, count: int, /, **ranges: tuple[int, int]) -> list[list[int]]:
        """`count` lines, each as `integers` reads it."""
        plain = re.compile(b" ".join([b"(%s)" % _INTEGER.pattern] * len(ranges)) + b"\n").fullmatch
        lows, highs = zip(*ranges.values())
        rows = []
        for _ in range(count):
            text = self._file.readline()
            row = list(map(int, match.groups())) if (match := plain(text)) else None
            if row and all(map(le, lows, row)) and all(map(le, row, highs)):
                self.line += 1
            else:  # The slow way says what is wrong.
                self._file.seek(-len(text), os.SEEK_CUR)
                row = self.integers(**ranges)
            rows.append(row)
        return rows

    def row(self, name: str, count: int, low: int, high: int) -> list[int]:
        """A line of `count` integers from `low` to `high`."""
        tokens = self._tokens(count)
        return [_integer(token, f"{name}[{i}]", low, high) for i, token in enumerate(tokens, 1)]

    def tokens(self, count: int | None = None) -> list[str]:
        """A line of `count` tokens of any kind, or of any number of them."""
        try:
            return [token.decode() for token in self._tokens(count)]
        except UnicodeDecodeError:
            raise Rejected("the line is not UTF-8") from None

    def _tokens(self, count: int | None) -> list[bytes]:
        text = self._file.readline()
        self.line += 1
        if not text:
            raise Rejected("the input ends too early")
        tokens = text.split()
        if count not in (None, len(tokens)):
            raise Rejected(f"{len(tokens)} values where {count} should be")
        if text != b" ".join(tokens) + b"\n":
            raise Rejected("values must stand one space apart and end in one newline")
        return tokens

    def end(self) -> None:
        if self._file.read(1):
            self.line += 1
            raise Rejected("the input goes on where it should end")


def _integer(token: bytes, name: str, low: int, high: int) -> int:
    if not _INTEGER.fullmatch(token):
        raise Rejected(f"{name} is {quoted(token)}, not a plain integer")
    value = int(token)
    if not low <= value <= high:
        raise Rejected(f"{name} is {value}, outside {low}..{high}")
    return value
