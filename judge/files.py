"""Read files as people save them: with any byte-order mark and line end."""

import codecs
import io
import os
import re
from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import BinaryIO

from judge.errors import UserError

MIB = 2**20
MAX_TEXT_SIZE = 16 * MIB
CHINESE = "gb18030"  # It holds GBK.
_BLOCK_SIZE = 2**16

# UTF-32 comes first because its little-endian mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_MARKS_ALONE = tuple(mark for mark, _ in _MARKS)
_LINE_END = re.compile(rb"\r?\n|\r")
_CODING_COMMENT = re.compile(r"\A((?:[ \t]*(?:#.*)?\r?\n)??[ \t]*#.*?coding[:=][ \t]*)([-\w.]+)")


def marked_encoding(head: bytes) -> str | None:
    """The encoding that the first bytes of a file announce, if they do."""
    return next((encoding for mark, encoding in _MARKS if head.startswith(mark)), None)


def is_file_name(name: str) -> bool:
    """Whether it can name a file, and no folder on the way to one."""
    is_plain = name.isprintable() and "/" not in name and name not in ("", ".", "..")
    return is_plain and len(name.encode()) <= 255


def read_small(path: Path) -> bytes:
    """The bytes of a source or settings file."""
    with path.open("rb") as file:
        data = file.read(MAX_TEXT_SIZE + 1)
    if len(data) > MAX_TEXT_SIZE:
        raise UserError(f"{path}: larger than the limit of {MAX_TEXT_SIZE // MIB} MiB")
    return data


def decode(path: Path, data: bytes, encoding: str = "utf-8") -> str:
    """Text with plain line ends. A byte-order mark overrides `encoding`."""
    encoding = marked_encoding(data) or encoding
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data[: error.start].decode(encoding, "replace").count("\n") + 1
        name = encoding.removesuffix("-sig").upper()
        raise UserError(f"{path}, line {line}: not {name} text. Save it as UTF-8.") from None
    if "\0" in text:
        line = text.count("\n", 0, text.index("\0")) + 1
        raise UserError(f"{path}, line {line}: a zero byte, so not text. Save it as UTF-8.")
    return text.replace("\r\n", "\n").replace("\r", "\n")


def read_text(path: Path, fallback: str | None = None) -> str:
    """A file that has no mark and is not UTF-8 is tried in the encoding `fallback`."""
    data = read_small(path)
    try:
        return decode(path, data)
    except UserError as error:
        with suppress(UserError):
            return decode(path, data, fallback or "utf-8")
        raise error from None


def read_python(path: Path, plain: bytes | None = None) -> str:
    """A Python source, decoded as its coding comment says, which then says UTF-8.

    `plain` stands in for the file's content, after plain_blocks and whatever else changed it.
    """
    original = read_small(path)
    data = original if plain is None else plain
    declared = _CODING_COMMENT.match(original[:1000].decode("latin-1"))
    encoding = declared[2] if declared else "utf-8"
    try:
        text = decode(path, data, encoding)
        text.encode()  # An odd encoding can spell half of a character.
    except LookupError:
        raise UserError(f"{path}: the coding comment names {encoding}, which is unknown") from None
    except UnicodeError:
        raise UserError(f"{path}: not {encoding} text. Save it as UTF-8.") from None
    return _CODING_COMMENT.sub(r"\1utf-8", text)


def plain_blocks(path: Path) -> Iterator[bytes]:
    """A file of any size as UTF-8 with plain line ends and no mark. Binary data is unchanged."""
    with path.open("rb", buffering=0) as file:
        head = file.read(_BLOCK_SIZE)
        is_plain = b"\r" not in head and not head.startswith(_MARKS_ALONE)
        if is_plain and len(head) < _BLOCK_SIZE and not file.read(1):
            yield head  # Most cases are small, and need no change.
            return
        file.seek(0)
        blocks: Iterator[bytes] = iter(partial(file.read, _BLOCK_SIZE), b"")
        if (encoding := marked_encoding(head)) == "utf-8-sig":
            file.seek(len(codecs.BOM_UTF8))
        elif encoding:
            blocks = (text.encode() for text in codecs.iterdecode(blocks, encoding))
        elif b"\0" in head:
            yield from blocks
            return
        try:
            yield from _with_plain_line_ends(blocks)
        except UnicodeError as error:
            reason = getattr(error, "reason", error)
            raise UserError(f"{path}: marked as {encoding}, but is not: {reason}") from None


def _with_plain_line_ends(blocks: Iterator[bytes]) -> Iterator[bytes]:
    """CR alone ends lines if the first line ends so. In any other file it may be data."""
    held, only_returns = b"", None
    for block in blocks:
        # A CR at the end of a block waits for the next, which may start with its LF.
        block = held + block
        held = b"\r" * block.endswith(b"\r")
        block = block.removesuffix(held).replace(b"\r\n", b"\n")
        if only_returns is None and (first := _LINE_END.search(block)):
            only_returns = first[0] == b"\r"
        yield block.replace(b"\r", b"\n") if only_returns else block
    yield held if only_returns is False else held.replace(b"\r", b"\n")


def create(path: Path) -> BinaryIO:
    """A new file that all can read. Truncating an old one would make ext4 write it to disk."""
    path.unlink(missing_ok=True)
    file = path.open("x+b")
    os.fchmod(file.fileno(), 0o644)
    return file


def plain_copy(source: Path, target: Path) -> Path:
    with create(target) as file:
        file.writelines(plain_blocks(source))
    return target


def open_plain(source: Path, spare: Path) -> BinaryIO:
    """What plain_blocks gives, as a file that a program can be handed.

    It is copied to `spare`, unless it is small and the system has files that live in memory.
    """
    if not hasattr(os, "memfd_create") or source.stat().st_size >= MIB:
        return plain_copy(source, spare).open("rb", buffering=0)
    data = b"".join(plain_blocks(source))
    descriptor = os.memfd_create(spare.name)
    os.pwrite(descriptor, data, 0)
    return os.fdopen(descriptor, "rb", buffering=0)


class Spool:
    """A file that is written to `path` only if it grows large, or its path is asked for."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self._file: BinaryIO = io.BytesIO()

    def write(self, data: bytes) -> None:
        self._file.write(data)
        if isinstance(self._file, io.BytesIO) and self._file.tell() >= MIB:
            self.saved()

    def rewound(self) -> BinaryIO:
        self._file.seek(0)
        return self._file

    def saved(self) -> Path:
        if isinstance(memory := self._file, io.BytesIO):
            self._file = create(self._path)
            self._file.write(memory.getvalue())
        self._file.flush()
        return self._path

    def close(self) -> None:
        self._file.close()
