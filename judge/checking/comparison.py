"""Compare an output with the answer token by token, for problems that have no checker."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, BinaryIO

from judge.checking.outcomes import Rejected, quoted
from judge.checking.stream import BLOCK_SIZE, TokenStream


@dataclass(frozen=True)
class Comparison:
    """Numbers match if they are within either tolerance, both included. Those are rationals."""

    ignore_case: bool = False
    exact_spaces: bool = False
    absolute: Any = None
    relative: Any = None
    fractions: bool = True  # Whether 1/3 is a number.


def compare(output_file: BinaryIO, answer_file: BinaryIO, how: Comparison | None = None) -> None:
    """Raise Rejected at the first difference."""
    if _identical(output_file, answer_file):
        return
    how = how or Comparison()
    output, answer = (TokenStream(file, how.exact_spaces) for file in (output_file, answer_file))
    matches = _matcher(how)
    while True:
        found = output.peek(BLOCK_SIZE)
        expected = answer.peek(max(1, len(found)))
        if not found and not expected:
            return
        if not found:
            raise Rejected(f"the output ends where {quoted(expected[0])} should be")
        if not expected:
            output.skip(1)
            raise Rejected(
                f"output line {output.line}: {quoted(found[0])} follows where it should end"
            )
        for i, (token, due) in enumerate(zip(found, expected) if found != expected else ()):
            if token != due and not matches(token, due):
                output.skip(i + 1)
                reason = f"found {quoted(token)}, expected {quoted(due)}"
                raise Rejected(f"output line {output.line}: {reason}")
        output.skip(len(expected))
        answer.skip(len(expected))


def _identical(one: BinaryIO, other: BinaryIO) -> bool:
    while (block := one.read(BLOCK_SIZE)) == other.read(BLOCK_SIZE):
        if not block:
            return True
    one.seek(0)
    other.seek(0)
    return False


def _matcher(how: Comparison) -> Callable[[bytes, bytes], bool]:
    def same_word(token: bytes, due: bytes) -> bool:
        return how.ignore_case and token.lower() == due.lower()

    if how.absolute is None and how.relative is None:
        return same_word
    from judge.checking.numbers import parse_number  # gmpy2 is slow to import.

    def near(token: bytes, due: bytes) -> bool:
        if not how.fractions and b"/" in token + due:
            return same_word(token, due)
        try:
            value, exact = parse_number(token), parse_number(due)
        except ValueError:
            return same_word(token, due)
        return bool(abs(value - exact) <= max(how.absolute or 0, (how.relative or 0) * abs(exact)))

    return near
