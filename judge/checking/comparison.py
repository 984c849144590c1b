"""Compare an output with the answer token by token, for problems that have no checker."""

import os
import re
from collections import Counter
from collections.abc import Callable
from math import inf
from typing import Any, BinaryIO, NamedTuple

from judge.checking.outcomes import Rejected, quoted
from judge.checking.spacing import Spacing, tidied
from judge.checking.stream import BLOCK_SIZE, TokenStream

_INTEGER = re.compile(rb"[+-]?\d+")


class Comparison(NamedTuple):
    """Numbers match if they are within either tolerance, both included. Those are rationals."""

    ignore_case: bool = False
    exact_spaces: bool = False
    absolute: Any = None
    relative: Any = None
    fractions: bool = True  # Whether 1/3 is a number.
    spacing: Spacing | None = None  # Which whitespace matters, if the comparison is by lines.
    in_any_order: bool = False

    @property
    def has_tolerance(self) -> bool:
        return self.absolute is not None or self.relative is not None


def compare(
    output_file: BinaryIO, answer_file: BinaryIO, how: Comparison | None = None
) -> str | None:
    """Raise Rejected at the first difference. Return a warning if a wrong integer has passed."""
    if _identical(output_file, answer_file):
        return None
    how = how or Comparison()
    if how.in_any_order:
        _compare_unordered(output_file, answer_file)
        return None
    # A wrong token makes a better message than the whitespace around it.
    warning = _compare_tokens(output_file, answer_file, how)
    if how.spacing:
        _compare_lines(output_file, answer_file, how, how.spacing)
    return warning


def _compare_lines(
    output_file: BinaryIO, answer_file: BinaryIO, how: Comparison, spacing: Spacing
) -> None:
    from tempfile import TemporaryFile  # It is slow to import.

    with TemporaryFile() as output, TemporaryFile() as answer:
        for file, tidy in (output_file, output), (answer_file, answer):
            file.seek(0)
            tidy.writelines(tidied(file, spacing))
            tidy.seek(0)
        if not _identical(output, answer):
            _compare_tokens(output, answer, how._replace(exact_spaces=True))


def _compare_unordered(output_file: BinaryIO, answer_file: BinaryIO) -> None:
    due = Counter(iter(TokenStream(answer_file).next, None))
    output = TokenStream(output_file, longest=max(map(len, due), default=0))
    for token in iter(output.next, None):
        if not due[token]:
            raise Rejected(f"output line {output.line}: {quoted(token)} is one too many")
        due[token] -= 1
    if missing := next(due.elements(), None):
        raise Rejected(f"the output lacks {quoted(missing)}")


def _compare_tokens(output_file: BinaryIO, answer_file: BinaryIO, how: Comparison) -> str | None:
    # A token that is longer than the whole answer can match only as a number.
    longest = inf if how.has_tolerance else answer_file.seek(0, os.SEEK_END)
    answer_file.seek(0)
    output = TokenStream(output_file, how.exact_spaces, longest)
    answer = TokenStream(answer_file, how.exact_spaces)
    matches, warning = _matcher(how), None
    while True:
        found = output.peek(BLOCK_SIZE)
        expected = answer.peek(max(1, len(found)))
        if not found and not expected:
            return warning
        if not found:
            raise Rejected(f"the output ends where {quoted(expected[0])} should be")
        if not expected:
            output.skip(1)
            raise Rejected(
                f"output line {output.line}: {quoted(found[0])} follows where it should end"
            )
        for i, (token, due) in enumerate(zip(found, expected) if found != expected else ()):
            if token == due:
                continue
            if not matches(token, due):
                output.skip(i + 1)
                reason = f"found {quoted(token)}, expected {quoted(due)}"
                raise Rejected(f"output line {output.line}: {reason}")
            if not warning and how.has_tolerance and _are_two_integers(token, due):
                warning = f"the tolerance lets {quoted(token)} pass for the integer {quoted(due)}"
        output.skip(len(expected))
        answer.skip(len(expected))


def _identical(one: BinaryIO, other: BinaryIO) -> bool:
    while (block := one.read(BLOCK_SIZE)) == other.read(BLOCK_SIZE):
        if not block:
            return True
    one.seek(0)
    other.seek(0)
    return False


def _are_two_integers(token: bytes, due: bytes) -> bool:
    """For tokens that match: whether an integer is due, and another one was printed."""
    from judge.checking.numbers import parse_any_length

    if not _INTEGER.fullmatch(due):
        return False
    value = parse_any_length(token)
    return bool(value.denominator == 1 and value != parse_any_length(due))


def _matcher(how: Comparison) -> Callable[[bytes, bytes], bool]:
    def same_word(token: bytes, due: bytes) -> bool:
        return how.ignore_case and token.lower() == due.lower()

    if not how.has_tolerance:
        return same_word
    from judge.checking.numbers import parse_any_length  # gmpy2 is slow to import.

    def near(token: bytes, due: bytes) -> bool:
        if not how.fractions and (b"/" in token or b"/" in due):
            return same_word(token, due)
        try:
            value, exact = parse_any_length(token), parse_any_length(due)
        except ValueError:
            return same_word(token, due)
        return bool(abs(value - exact) <= max(how.absolute or 0, (how.relative or 0) * abs(exact)))

    return near
