"""From a file or a stream, packed or not, to a model."""

import gzip
import io
import re
import zlib
from contextlib import suppress
from pathlib import Path
from typing import BinaryIO

from judge.errors import UserError
from judge.files import CHINESE, MIB, decode
from judge.models.reading.draft import ModelFile, TooLarge
from judge.models.reading.lp_format import read_lp
from judge.models.reading.lp_solve_format import read_lp_solve
from judge.models.reading.lp_written import read_written_lp
from judge.models.reading.mps_format import read_mps
from judge.models.reading.oversize import refuse_if_oversize

MAX_SIZE = 64 * MIB

_FIRST_WORD = re.compile(r"^[ \t]*+([^\s*\\]\S{0,20})", re.MULTILINE)
_MPS_OPENINGS = ("NAME", "ROWS", "OBJSENSE", "OBJSEN", "OBJNAME")
_C_COMMENT = r"//.*+|/\*(?s:.*?)\*/"
# An objective that ends in a semicolon.
_FIRST_STATEMENT = re.compile(rf"(?:{_C_COMMENT}|[^;\uff1b<>\u2264\u2265\\/]++|/(?!\*))*+[;\uff1b]")
_CPLEX_HEADING = re.compile(
    r"(?:^|(?<=\s))(?:st|s\.t\.?|subject\s+to|such\s+that|bounds|end)(?=\s*+(?::|\Z)|\s++[^;,<>=])",
    re.IGNORECASE,
)
_ROWS_HEADING = re.compile(r"(?im)^[ \t]*+(st|s\.t\.?|subject\s+to|such\s+that)[ \t:]*+$")
_COMMON_CHINESE = re.compile(rb"[\xa1-\xa3\xb0-\xd7][\xa1-\xfe]")


def read_model(stream: BinaryIO, name: str) -> ModelFile:
    """The content tells the format. The name only settles what to call a file that is neither."""
    text = _text(_unpacked(stream, name), name)
    opening = _FIRST_WORD.search(text)
    if opening is None:
        raise UserError(f"{name}: there is no model in it")
    word = opening[1].upper()
    named_mps = ".mps" in name.casefold() and not word.startswith(("MIN", "MAX", "/"))
    if word in _MPS_OPENINGS or named_mps:
        return read_mps(text, name)
    if written := read_written_lp(text, name):
        return written
    refuse_if_oversize(text, name)
    if word.startswith("/") or _FIRST_STATEMENT.match(text):
        return _with_semicolons(text, name)
    return read_lp(text, name)


def _with_semicolons(text: str, name: str) -> ModelFile:
    """People put them into the CPLEX format too, which has headings."""
    statements = re.sub(_C_COMMENT + r"|/\*(?s:.*)", " ", text).rstrip()
    objective, _, rest = statements.replace("\uff1b", ";").partition(";")
    has_headings = (
        _CPLEX_HEADING.match(rest.lstrip())
        or _ROWS_HEADING.search(objective)
        or statements[-3:].casefold() == "end"
        or "\\" in statements
    )
    return read_lp(text, name) if has_headings else read_lp_solve(text, name)


def _unpacked(stream: BinaryIO, name: str) -> bytes:
    data = stream.read(MAX_SIZE + 1)
    if len(data) <= MAX_SIZE and data.startswith(b"\x1f\x8b"):
        try:
            data = gzip.GzipFile(fileobj=io.BytesIO(data)).read(MAX_SIZE + 1)
        except (OSError, EOFError, zlib.error) as error:
            raise UserError(f"{name}: a damaged gzip file: {error}") from None
    if len(data) > MAX_SIZE:
        raise TooLarge(f"{name}: more than the limit of {MAX_SIZE // MIB} MiB, unpacked")
    return data


def _text(data: bytes, name: str) -> str:
    """Older tools write names and comments in a code page."""
    data = data.removesuffix(b"\x1a")  # DOS ends a file so.
    with suppress(UserError):
        return decode(Path(name), data)
    for encoding in (CHINESE, "cp1252") if _is_chinese(data) else ("cp1252",):
        with suppress(UserError):
            return decode(Path(name), data, encoding)
    return decode(Path(name), data, "latin-1")


def _is_chinese(data: bytes) -> bool:
    """Western text has few bytes above 127, and seldom two of them in a row."""
    high = len(data) - len(data.translate(None, bytes(range(128, 256))))
    has_run = re.search(rb"[\x81-\xfe][\x40-\xfe][\x81-\xfe]{2}", data)
    return bool(has_run) or 4 * len(_COMMON_CHINESE.findall(data)) >= high
