"""Find and read files as people save them: any letter case, byte-order mark and line end."""

import codecs
import io
import os
import re
import shutil
import stat
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import BinaryIO

from judge.errors import UserError

MIB = 2**20
MAX_TEXT_SIZE = 16 * MIB
_BLOCK_SIZE = 2**16

# UTF-32 comes first because its little-endian mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_LITTER = re.compile(
    r"\..*|.*~|#.*#|__pycache__|__init__\.py|__MACOSX|Thumbs\.db|desktop\.ini", re.I | re.S
)
_CODING_COMMENT = re.compile(r"\A((?:[ \t]*(?:#.*)?\r?\n)??[ \t]*#.*?coding[:=][ \t]*)([-\w.]+)")


def find_child(folder: Path, name: str) -> Path | None:
    """The entry of a folder that has this name in any letter case."""
    if (folder / name).exists():
        return folder / name
    if not folder.is_dir():
        return None
    wanted = name.casefold()
    return next((folder / n for n in _names(folder) if n.casefold() == wanted), None)


def visible_children(folder: Path) -> list[Path]:
    """The entries of a folder, without those that editors and systems leave behind."""
    return [folder / name for name in _names(folder) if not _LITTER.fullmatch(name)]


def _names(folder: Path) -> list[str]:
    return sorted(os.listdir(folder))  # noqa: PTH208, a Path for each of 10,000 names is slow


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


def read_python(path: Path, plain: bytes | None = None) -> str:
    """A Python source, decoded as its coding comment says, which then says UTF-8.

    `plain` stands in for the file's content, after plain_blocks and whatever else changed it.
    """
    original = read_small(path)
    data = original if plain is None else plain
    declared = _CODING_COMMENT.match(original[:1000].decode("latin-1"))
    encoding = declared[2] if declared else "utf-8"
    try:
        return _CODING_COMMENT.sub(r"\1utf-8", decode(path, data, encoding))
    except LookupError:
        raise UserError(f"{path}: the coding comment names {encoding}, which is unknown") from None


def plain_blocks(path: Path) -> Iterator[bytes]:
    """A file of any size as UTF-8 with plain line ends and no mark. Binary data is unchanged."""
    with path.open("rb", buffering=0) as file:
        head = file.read(_BLOCK_SIZE)
        file.seek(0)
        blocks: Iterator[bytes] = iter(partial(file.read, _BLOCK_SIZE), b"")
        if (encoding := marked_encoding(head)) == "utf-8-sig":
            file.seek(len(codecs.BOM_UTF8))
        elif encoding:
            blocks = (text.encode() for text in codecs.iterdecode(blocks, encoding))
        elif b"\0" in head:
            yield from blocks
            return
        held = b""
        try:
            for block in blocks:
                block, held = held + block, b"\r" * block.endswith(b"\r")
                yield block.removesuffix(held).replace(b"\r\n", b"\n")
        except UnicodeError as error:
            reason = getattr(error, "reason", error)
            raise UserError(f"{path}: marked as {encoding}, but is not: {reason}") from None
        yield held


def create(path: Path) -> BinaryIO:
    """A new file that all can read. Truncating an old one would make ext4 write it to disk."""
    path.unlink(missing_ok=True)
    file = path.open("xb")
    os.fchmod(file.fileno(), 0o644)
    return file


def plain_copy(source: Path, target: Path) -> Path:
    with create(target) as file:
        file.writelines(plain_blocks(source))
    return target


def open_plain(source: Path, spare: Path) -> BinaryIO:
    """What plain_blocks gives, as a file. Only a large one is copied to `spare` for that."""
    if source.stat().st_size < MIB:
        return io.BytesIO(b"".join(plain_blocks(source)))
    return plain_copy(source, spare).open("rb")


def copy_readable(source: Path, target: Path, *, follow_links: bool) -> None:
    """Copy a folder's entries for any user to read, leaving out pipes and the like.

    Links that come out of a sandbox must not be followed.
    """
    for entry in source.iterdir():
        copy, mode = target / entry.name, entry.stat(follow_symlinks=follow_links).st_mode
        if stat.S_ISLNK(mode):
            link = entry.readlink()
            copy.symlink_to(link.relative_to(source) if link.is_relative_to(source) else link)
            continue
        if stat.S_ISDIR(mode):
            copy.mkdir()
            copy_readable(entry, copy, follow_links=follow_links)
        elif stat.S_ISREG(mode):
            shutil.copyfile(entry, copy)
        else:
            continue
        copy.chmod(0o755 if mode & stat.S_IXUSR else 0o644)


def refuse_outside_links(root: Path) -> None:
    """A stranger's link must not make the judge read the user's files for their programs."""
    inside = root.resolve()
    for folder, folders, files in os.walk(root):
        for path in (Path(folder, name) for name in folders + files):
            steps = os.path.relpath(os.path.realpath(path), inside) if path.is_symlink() else ""
            # Hidden folders are not searched, so they count as outside, as .. does.
            if any(step.startswith(".") for step in Path(steps).parts):
                raise UserError(f"{path}: a link that leads out of {inside.name}")
        folders[:] = [name for name in folders if not name.startswith(".")]
