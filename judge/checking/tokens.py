"""What a checker reads its three files with."""

import re
from typing import BinaryIO, NoReturn

from gmpy2 import mpq

from judge.checking.numbers import parse_number
from judge.checking.outcomes import JudgeError, Rejected, quoted
from judge.checking.stream import TokenStream

# A short token such as 1e99999 stands for a long number, so the file's size is no bound.
MAX_TOTAL_BITS = 2**30
_SHORT_INTEGER = 20
_SHORT_INTEGERS = re.compile(rb"(?:-?\d{1,20} )++")


class Tokens:
    """Reads values in order, whatever the whitespace. `name` says in messages what was due.

    A fault is the solution's in the file labelled "output", and the problem's in any other.
    """

    def __init__(self, file: BinaryIO, label: str) -> None:
        self._stream = TokenStream(file)
        self._label = label
        self._bits = 0

    def word(self, name: str, *choices: str) -> str:
        """One of the choices, in any letter case, returned as it is spelt here. Or any token."""
        token = self._next(name)
        if not choices:
            return token.decode(errors="replace")
        spellings = {choice.encode().lower(): choice for choice in choices}
        if token.lower() not in spellings:
            self._fail(f"{name} is {quoted(token)}, not {' or '.join(choices)}")
        return spellings[token.lower()]

    def skip(self, word: str) -> bool:
        """Whether the next token is this word, in any letter case. If so, pass over it."""
        found = [token.lower() for token in self._stream.peek(1)] == [word.encode().lower()]
        self._stream.skip(found)
        return found

    def number(self, name: str) -> mpq:
        return self._parse(self._next(name), name)

    def numbers(self, name: str, count: int) -> list[mpq]:
        plain = list(map(mpq, self._plain_integers(count, None, None)))
        return plain + [self.number(f"{name}[{i}]") for i in range(len(plain) + 1, count + 1)]

    def integer(self, name: str, low: int | None = None, high: int | None = None) -> int:
        token = self._next(name)
        if len(token) <= _SHORT_INTEGER and token.removeprefix(b"-").isdigit():
            value = int(token)
        elif (number := self._parse(token, name)).denominator == 1:
            value = int(number)
        else:
            self._fail(f"{name} is {quoted(token)}, not an integer")
        if low is not None and value < low:
            self._fail(f"{name} is {quoted(token)}, less than {low}")
        if high is not None and value > high:
            self._fail(f"{name} is {quoted(token)}, more than {high}")
        return value

    def integers(
        self, name: str, count: int, low: int | None = None, high: int | None = None
    ) -> list[int]:
        plain = self._plain_integers(count, low, high)
        rest = range(len(plain) + 1, count + 1)
        return plain + [self.integer(f"{name}[{i}]", low, high) for i in rest]

    def rows(self, name: str, count: int, width: int) -> list[list[int]]:
        values = self.integers(name, count * width)
        return [values[i * width : (i + 1) * width] for i in range(count)]

    def end(self) -> None:
        if (token := self._stream.next()) is not None:
            self._fail(f"{quoted(token)} follows where it should end")

    def _plain_integers(self, most: int, low: int | None, high: int | None) -> list[int]:
        """The fast way: whole blocks, until one holds a token that needs a closer look."""
        found: list[int] = []
        while _SHORT_INTEGERS.fullmatch(b" ".join([*self._stream.peek(most - len(found)), b""])):
            block = list(map(int, self._stream.peek(most - len(found))))
            if (low is not None and min(block) < low) or (high is not None and max(block) > high):
                break
            self._stream.skip(len(block))
            found += block
        return found

    def _next(self, name: str) -> bytes:
        token = self._stream.next()
        if token is None:
            self._raise(f"the {self._label} ends where {name} should be")
        return token

    def _parse(self, token: bytes, name: str) -> mpq:
        try:
            number = parse_number(token)
        except ValueError as error:
            self._fail(f"{name} is {quoted(token)}, which {error}")
        self._bits += number.numerator.bit_length() + number.denominator.bit_length()
        if self._bits > MAX_TOTAL_BITS:
            self._fail(f"the numbers up to {name} take more than {MAX_TOTAL_BITS >> 23} MiB")
        return number

    def _fail(self, reason: str) -> NoReturn:
        self._raise(f"{self._label} line {self._stream.line}: {reason}")

    def _raise(self, message: str) -> NoReturn:
        raise (Rejected if self._label == "output" else JudgeError)(message)
