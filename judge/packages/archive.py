"""Unpack a zip into the cache, within bounds."""

import hashlib
import os
import shutil
import stat
import zipfile
import zlib
from functools import cache, partial
from pathlib import Path, PurePosixPath

from judge.cache import cache_root, cached, fingerprint
from judge.errors import BrokenProblem, UserError
from judge.files import MIB, refuse_outside_links, visible_children
from judge.packages.plain import RESERVED_FOLDERS

MAX_UNPACKED_MIB = 2048
MAX_ENTRIES = 100_000
_MAX_DEPTH = 50


def unpacked(archive: Path) -> Path:
    """The folder with the archive's content, or the one folder that is all of its content."""
    status = archive.stat()
    return _unpacked(archive, (cache_root(), status.st_ino, status.st_size, status.st_ctime_ns))


@cache
def _unpacked(archive: Path, version: object) -> Path:
    """Each problem of a set asks for the archive, which is hashed only once."""
    with archive.open("rb") as file:
        key = fingerprint(archive.name, hashlib.file_digest(file, "sha256").digest())
    [root] = visible_children(cached("archives", key, partial(_unpack, archive)))
    inside = visible_children(root)
    if len(inside) != 1 or inside[0].name.casefold() in ("data", *RESERVED_FOLDERS):
        return root
    return inside[0] if inside[0].is_dir() else root


def _unpack(archive: Path, entry: Path) -> None:
    root = entry / (archive.stem.strip("._~") or "problem")
    root.mkdir()
    try:
        with zipfile.ZipFile(archive) as opened:
            _extract(archive, opened, root)
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError) as error:
        raise BrokenProblem(f"{archive}: cannot be unpacked: {error}") from None
    except (FileExistsError, NotADirectoryError, IsADirectoryError) as error:
        name = Path(error.filename2 or error.filename).name
        raise BrokenProblem(f"{archive}: it holds two different things named {name}") from None
    try:
        refuse_outside_links(root)
    except UserError as error:
        raise BrokenProblem(str(error).replace(f"{root}/", f"{archive}: ")) from None


def _name_of(member: zipfile.ZipInfo) -> str:
    """Info-ZIP and the Finder write UTF-8 without saying so."""
    try:
        says_utf_8 = member.flag_bits & 0x800
        return member.filename if says_utf_8 else member.filename.encode("cp437").decode()
    except UnicodeError:
        return member.filename


def _extract(archive: Path, opened: zipfile.ZipFile, root: Path) -> None:
    members = opened.infolist()
    # zipfile stops reading a member at its declared size, so these figures cannot lie.
    if sum(member.file_size for member in members) > MAX_UNPACKED_MIB * MIB:
        raise BrokenProblem(f"{archive}: it unpacks to more than {MAX_UNPACKED_MIB:,} MiB")
    if len(members) > MAX_ENTRIES:
        raise BrokenProblem(f"{archive}: it holds more than {MAX_ENTRIES:,} entries")
    links = {}
    for member in members:
        name = PurePosixPath(_name_of(member).replace("\\", "/"))
        if name.is_absolute() or ".." in name.parts or len(name.parts) > _MAX_DEPTH:
            raise BrokenProblem(f"{archive}: the entry {member.filename} leads out of its folder")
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
