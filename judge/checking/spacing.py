"""Rewrite a text without the whitespace that a comparison by lines does not mind."""

from collections.abc import Iterator
from enum import Enum, auto
from typing import BinaryIO

from judge.checking.stream import BLOCK_SIZE

_LONGEST_GAP = 2**20  # Of a longer run of whitespace only so much is kept.


class Spacing(Enum):
    """None of these minds a CR before a line break, or whether the last line has a break."""

    WORDS_BY_LINE = auto()  # Only the line breaks between tokens matter.
    TRIMMED_LINES = auto()  # Whitespace at the end of a line or of the text does not.
    WHOLE_LINES = auto()  # Only blank lines at the end do not.
    ALL_LINES = auto()


def tidied(file: BinaryIO, spacing: Spacing) -> Iterator[bytes]:
    # The last character that is no whitespace waits for the next block, with all after it.
    held = b""
    while block := file.read(BLOCK_SIZE):
        text = held + block
        body = text.rstrip()
        held = text[max(len(body) - 1, 0) :][:_LONGEST_GAP]
        yield _tidy_lines(body, spacing)[:-1]
    last = held.rstrip()
    end = _tidy_lines(held[len(last) :], spacing)
    if spacing is Spacing.ALL_LINES:
        yield last + end.removesuffix(b"\n")
    else:
        yield last + end.partition(b"\n")[0]


def _tidy_lines(text: bytes, spacing: Spacing) -> bytes:
    lines = text.split(b"\n")
    if spacing is Spacing.WORDS_BY_LINE:
        return b"\n".join([b" ".join(line.split()) for line in lines])
    idle = None if spacing is Spacing.TRIMMED_LINES else b"\r"
    return b"\n".join([line.rstrip(idle) for line in lines])
