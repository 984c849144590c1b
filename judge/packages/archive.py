"""Unpack a zip into the cache, within bounds."""

import errno
import hashlib
import os
import shutil
import stat
import zipfile
from contextlib import suppress
from functools import cache, partial
from pathlib import Path, PurePosixPath

from judge.cache import cache_root, cached, fingerprint
from judge.errors import BrokenProblem, UserError
from judge.files import MIB
from judge.folders import Fence, Tree, names_in
from judge.packages.plain import RESERVED_FOLDERS

MAX_UNPACKED_MIB = 2048
MAX_ENTRIES = 100_000
_MAX_DEPTH = 50


def unpacked(archive: Path, shown: Path | None = None) -> Tree:
    """The folder with the archive's content, or the one folder that is all of its content.

    Messages call it `shown`, which differs where it lies in another archive.
    """
    status = archive.stat()
    version = (cache_root(), status.st_ino, status.st_size, status.st_ctime_ns)
    return _unpacked(archive, shown or archive, version)


@cache
def _unpacked(archive: Path, shown: Path, version: object) -> Tree:
    """Each problem of a set asks for the archive, which is hashed only once."""
    with archive.open("rb") as file:
        key = fingerprint(archive.name, hashlib.file_digest(file, "sha256").digest())
    entry = cached("archives", key, partial(_unpack, archive, shown))
    root = entry / names_in(entry)[0]
    fence = Fence().around(root)
    files, folders, _ = fence.listing(root)
    if files or len(folders) != 1 or folders[0].casefold() in ("data", *RESERVED_FOLDERS):
        return Tree(root, fence)
    return Tree(root / folders[0], fence)


def _unpack(archive: Path, shown: Path, entry: Path) -> None:
    root = entry / (archive.stem.strip("._~") or "problem")
    root.mkdir()
    try:
        with zipfile.ZipFile(archive) as opened:
            _extract(opened, root)
        fence = Fence().around(root)
        if link := next(fence.escapes(root), None):
            raise UserError(fence.objection(link))
    except UserError as error:
        reason = str(error).removeprefix(str(root)).lstrip("/: ")
        raise BrokenProblem(f"{shown}: {reason}") from None
    except (FileExistsError, NotADirectoryError, IsADirectoryError) as error:
        name = Path(error.filename2 or error.filename).name
        raise BrokenProblem(f"{shown}: it holds two different things named {name}") from None
    except Exception as error:  # Each method of compression has its own errors, and no base class.
        if getattr(error, "errno", None) == errno.ENOSPC:
            raise
        reason = getattr(error, "strerror", None) or str(error) or "it is damaged"
        raise BrokenProblem(f"{shown}: cannot be unpacked: {reason}") from None


def _name_of(member: zipfile.ZipInfo) -> str:
    """Info-ZIP and the Finder write UTF-8 without saying so, and a Chinese Windows GB 2312."""
    says_utf_8 = member.flag_bits & 0x800
    for encoding in () if says_utf_8 else ("utf-8", "gb2312"):
        with suppress(UnicodeError):
            return member.filename.encode("cp437").decode(encoding)
    return member.filename


def _extract(opened: zipfile.ZipFile, root: Path) -> None:
    members = opened.infolist()
    # zipfile stops reading a member at its declared size, so these figures cannot lie.
    if sum(member.file_size for member in members) > MAX_UNPACKED_MIB * MIB:
        raise UserError(f"it unpacks to more than {MAX_UNPACKED_MIB:,} MiB")
    if len(members) > MAX_ENTRIES:
        raise UserError(f"it holds more than {MAX_ENTRIES:,} entries")
    links = {}
    for member in members:
        name = PurePosixPath(_name_of(member).replace("\\", "/"))
        if name.is_absolute() or ".." in name.parts or len(name.parts) > _MAX_DEPTH:
            raise UserError(f"the entry {member.filename} leads out of its folder")
        is_folder, target = member.filename.endswith(("/", "\\")), root / name
        (target if is_folder else target.parent).mkdir(parents=True, exist_ok=True)
        if is_folder:
            continue
        with opened.open(member) as source:
            if stat.S_ISLNK(member.external_attr >> 16):
                links[target] = os.fsdecode(source.read(1024))
                continue
            with target.open("wb") as file:
                shutil.copyfileobj(source, file)
    for link, destination in links.items():  # Last, so that nothing is written through one.
        link.symlink_to(destination)
