"""Find and read files as people save them: any letter case, byte-order mark and line end."""

import codecs
import re
from pathlib import Path

from judge.errors import UserError

MIB = 2**20
MAX_TEXT_SIZE = 16 * MIB

# UTF-32 comes first because its little-endian mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_CODING_COMMENT = re.compile(r"\A((?:[ \t]*(?:#.*)?\r?\n)??[ \t]*#.*?coding[:=][ \t]*)([-\w.]+)")


def find_child(folder: Path, name: str) -> Path | None:
    """The entry of a folder that has this name in any letter case."""
    if (folder / name).exists():
        return folder / name
    if not folder.is_dir():
        return None
    return min((p for p in folder.iterdir() if p.name.casefold() == name.casefold()), default=None)


def visible_children(folder: Path) -> list[Path]:
    """The entries of a folder, without those that editors and systems leave behind."""
    return sorted(
        path
        for path in folder.iterdir()
        if not (path.name.startswith((".", "__")) or path.name.endswith("~"))
    )


def marked_encoding(head: bytes) -> str | None:
    """The encoding that the first bytes of a file announce, if they do."""
    return next((encoding for mark, encoding in _MARKS if head.startswith(mark)), None)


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


def read_text(path: Path) -> str:
    return decode(path, read_small(path))


def read_python(path: Path) -> str:
    """A Python source, decoded as its coding comment says, which then says UTF-8."""
    data = read_small(path)
    declared = _CODING_COMMENT.match(data[:1000].decode("latin-1"))
    encoding = declared[2] if declared else "utf-8"
    try:
        return _CODING_COMMENT.sub(r"\1utf-8", decode(path, data, encoding))
    except LookupError:
        raise UserError(f"{path}: the coding comment names {encoding}, which is unknown") from None
