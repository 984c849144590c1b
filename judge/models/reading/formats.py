"""From a file or a stream, packed or not, to a model."""

import gzip
import io
import re
import zlib
from pathlib import Path
from typing import BinaryIO

from judge.errors import UserError
from judge.files import MIB, decode
from judge.models.reading.draft import ModelFile, TooLarge
from judge.models.reading.lp_format import read_lp
from judge.models.reading.mps_format import read_mps

MAX_SIZE = 64 * MIB

_FIRST_WORD = re.compile(r"^[ \t]*+([^\s*\\]\S{0,20})", re.MULTILINE)
_MPS_OPENINGS = ("NAME", "ROWS", "OBJSENSE", "OBJSEN", "OBJNAME")


def read_model(stream: BinaryIO, name: str) -> ModelFile:
    """The content tells the format. The name only settles what to call a file that is neither."""
    text = _text(_unpacked(stream, name), name)
    opening = _FIRST_WORD.search(text)
    if opening is None:
        raise UserError(f"{name}: there is no model in it")
    word = opening[1].upper()
    named_mps = ".mps" in name.casefold() and not word.startswith(("MIN", "MAX"))
    return (read_mps if word in _MPS_OPENINGS or named_mps else read_lp)(text, name)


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
    try:
        text = decode(Path(name), data)
    except UserError:  # Older tools write names and comments in a code page.
        text = decode(Path(name), data, "latin-1")
    return text.removesuffix("\x1a")  # DOS ends a file so.
