"""Which files of a stranger's folder exist, and where their links may lead.

All that lists, copies, hashes or mounts such a folder asks this module. These are the rules:

- Hidden names, the litter of editors and systems, pipes and devices do not exist.
- A link may lead anywhere inside what the user named. One that leads out is refused on use.
- In a folder that a program has filled, no link is ever followed.
"""

import os
import re
import shutil
import stat
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from functools import cached_property
from pathlib import Path
from typing import BinaryIO, NamedTuple, Self

from judge.errors import BrokenProblem, UserError

MAX_DEPTH = 100
MAX_ENTRIES = 500_000  # Links that lead to one folder many times can make any number.
CACHE_NAME = "lpjudge-store"  # It may lie in a problem's folder, and is never a part of that.

_HIDDEN = re.compile(r"\..*|.*~|#.*#|__pycache__|__MACOSX|Thumbs\.db|desktop\.ini", re.I | re.S)
_TEST_DATA = re.compile(r"(?!a\.out$).*\.(in|ans|out)|\d+\.a", re.I | re.S)


class RefusedLink(UserError):
    """A link leads where it may not."""


class Listing(NamedTuple):
    """The sorted names in a folder. A link that cannot or may not be followed counts as a file."""

    files: list[str]
    folders: list[str]
    escapes: set[str]  # The links among the files that lead out.


class _Barred:
    """Files and folders, which are known by their inodes under whatever name."""

    def __init__(self, paths: tuple[Path, ...]) -> None:
        self.paths = paths

    def covers(self, real: Path) -> bool:
        with suppress(OSError):
            return any(_identity(step) in self._identities for step in (real, *real.parents))
        return False

    @cached_property
    def _identities(self) -> set[tuple[int, int]]:
        return {_identity(path) for path in self.paths if path.exists()}


class Fence(NamedTuple):
    """What the user named, and so where links may lead."""

    roots: tuple[Path, ...] = ()
    # A submission's fence bars it from these, although they lie inside.
    barred: _Barred = _Barred(())

    def around(self, *named: Path) -> Self:
        return self._replace(roots=(*self.roots, *(Path(os.path.realpath(p)) for p in named)))

    def barring(self, paths: Iterable[Path | None]) -> Self:
        return self._replace(barred=_Barred((*self.barred.paths, *filter(None, paths))))

    def holds(self, path: Path) -> bool:
        try:
            # Unless it is strict, realpath passes over links that lie too deep for it to see.
            real = Path(os.path.realpath(path, strict=os.path.exists(path)))  # noqa: PTH110
        except OSError:
            return False
        return any(real.is_relative_to(root) for root in self.roots)

    def admit(self, path: Path) -> Path:
        """The path, if it may be read."""
        if not self.holds(path):
            raise self.refusal(path)
        if self._bars(path):
            raise RefusedLink(f"{path}: a link to the problem's tests or solutions")
        return path

    def objection(self, path: Path) -> str:
        names = " and ".join(dict.fromkeys(root.name or str(root) for root in self.roots[:3]))
        return f"{path}: a link that leads out of {names}"

    def refusal(self, link: Path) -> RefusedLink:
        return RefusedLink(f"{self.objection(link)}. If it is meant, give that folder to --within.")

    def listing(self, folder: Path, *, hidden: bool = False) -> Listing:
        """For looking around: it refuses nothing. What is no folder has no entries."""
        found = Listing([], [], set())
        for entry in _scan(folder) if folder.is_dir() else ():
            if entry.name == CACHE_NAME or (not hidden and _HIDDEN.fullmatch(entry.name)):
                continue
            if entry.is_symlink() and not self.holds(Path(entry)):
                found.escapes.add(entry.name)
                found.files.append(entry.name)
            elif (kind := _kind(entry)) == stat.S_IFDIR:
                found.folders.append(entry.name)
            elif kind in (stat.S_IFREG, stat.S_IFLNK):
                found.files.append(entry.name)
        return found

    def children(self, folder: Path) -> list[Path]:
        """The entries of a folder that is used whole."""
        files, folders, escapes = self.listing(folder)
        if escapes:
            raise self.refusal(folder / min(escapes))
        return [folder / name for name in sorted(files + folders)]

    def find(self, folder: Path, *names: str) -> Path | None:
        """The entry with the first of these names that there is, in any letter case."""
        for name in names:
            if path := find_entry(folder, name):
                return self.admit(path)
        return None

    def reach(self, folder: Path, relative: str) -> Path | None:
        """The file or folder that a manifest names, if there is one inside this folder."""
        path: Path | None = folder
        for step in relative.replace("\\", "/").split("/"):
            if step == ".." or "\0" in step or relative[:1] in ("", "/", "\\"):
                return None
            if path and step not in ("", "."):
                path = self.find(path, step)
        return path if path and (path.is_file() or path.is_dir()) else None

    def files(
        self,
        top: Path,
        *,
        hidden: bool = False,
        skips: Callable[[Path], bool] = lambda folder: False,
    ) -> Iterator[Path]:
        """All files at any depth. With `hidden`, those too, but for their links that lead out."""
        for folder, listing in self.walk(top, hidden=hidden, skips=skips):
            for path in (folder / name for name in listing.files):
                if path.name in listing.escapes and _is_hidden(path, top):
                    continue
                if path.is_symlink():
                    self.admit(path)
                if path.is_file() and not self._bars(path):
                    yield path

    def walk(
        self,
        top: Path,
        *,
        hidden: bool = False,
        skips: Callable[[Path], bool] = lambda folder: False,
    ) -> Iterator[tuple[Path, Listing]]:
        """Each folder before those in it. One that may not be entered has no entries."""
        if not top.is_dir():
            return
        waiting, count = [(top, frozenset[tuple[int, int]]())], 0
        while waiting:
            folder, above = waiting.pop()
            if (identity := _identity(folder)) in above:
                continue  # A link to a folder that holds it leads to nothing new.
            listing = Listing([], [], set())
            with suppress(PermissionError):
                listing = self.listing(folder, hidden=hidden)
            count += len(listing.files) + len(listing.folders)
            _refuse_too_many(top, count, len(above))
            yield folder, listing
            inner = (folder / name for name in reversed(listing.folders))
            waiting += [(path, above | {identity}) for path in inner if not skips(path)]

    def escapes(self, top: Path) -> Iterator[Path]:
        """The links at any depth that lead out."""
        for folder, listing in self.walk(top):
            yield from (folder / name for name in sorted(listing.escapes))

    def check(self, package: Path) -> None:
        """Refuse a package at once for a link that leads out, and not halfway through judging."""
        if link := next(self.escapes(package), None):
            raise self.refusal(link)

    def _bars(self, path: Path) -> bool:
        if not self.barred.paths:
            return False
        real = Path(os.path.realpath(path))
        # Another problem's tests, and this one's that are not judged, are told by their names.
        leaves_its_folder = path.is_symlink() and not real.is_relative_to(path.parent.resolve())
        if leaves_its_folder and _TEST_DATA.fullmatch(real.name):
            return True
        return self.barred.covers(real)


class Tree(NamedTuple):
    """A file or folder, with the fence that its links must stay in."""

    path: Path
    fence: Fence

    @classmethod
    def alone(cls, path: Path) -> Self:
        return cls(path, Fence().around(path))

    def required(self, name: str) -> Path:
        if path := self.fence.find(self.path, name):
            return path
        raise BrokenProblem(f"{self.path}: {name} is missing")

    def copy_into(self, target: Path) -> None:
        """Copy the folder's entries for any user to read, with what its links lead to."""
        for folder, _ in self.fence.walk(self.path, hidden=True):
            if folder != self.path:
                _make_folder(target / folder.relative_to(self.path))
        for path in self.fence.files(self.path, hidden=True):
            _copy_file(path, target / path.relative_to(self.path))

    def mountable(self, spare: Path, *, by_anyone: bool) -> Path:
        """What a sandbox shows in its place: itself, or else a copy that is made at `spare`.

        A link that leaves it would lead nowhere there, and another user may be unable to read it.
        """
        if self.path.is_file():
            return _copy_file(self.path, spare) if by_anyone else self.path
        if not self._needs_a_copy(by_anyone):
            return self.path
        _make_folder(spare)
        self.copy_into(spare)
        return spare

    def _needs_a_copy(self, by_anyone: bool) -> bool:
        for folder, listing in Fence().around(self.path).walk(self.path, hidden=True):
            is_shared = any(self.fence.holds(folder / name) for name in listing.escapes)
            paths = (folder, *(folder / name for name in listing.files))
            is_private = by_anyone and not all(p.lstat().st_mode & stat.S_IROTH for p in paths)
            if is_shared or is_private or os.path.lexists(folder / CACHE_NAME):
                return True
        return False


def find_entry(folder: Path, name: str) -> Path | None:
    """The entry that has this name in any letter case. To read it, ask a fence instead."""
    if os.path.lexists(folder / name):
        return folder / name
    wanted = name.casefold()
    found = [other for other in names_in(folder) if other.casefold() == wanted]
    return folder / found[0] if found else None


def names_in(folder: Path) -> list[str]:
    """All of them, hidden or not. What is no folder has none."""
    try:
        return sorted(os.listdir(folder))  # noqa: PTH208, Paths are slow
    except OSError:
        if folder.is_dir():
            raise
        return []


def left_behind(top: Path) -> Iterator[tuple[Path, os.stat_result]]:
    """All in a folder that a program has filled, each folder before its entries."""
    waiting, count = [(top, 0)], 0
    while waiting:
        folder, depth = waiting.pop()
        with suppress(PermissionError):
            for entry in _scan(folder):
                count += 1
                _refuse_too_many(top, count, depth)
                yield Path(entry), entry.stat(follow_symlinks=False)
                if entry.is_dir(follow_symlinks=False):
                    waiting.append((Path(entry), depth + 1))


def open_left_behind(path: Path) -> BinaryIO | None:
    """A file that a program wrote. It could be a link to the user's, or a pipe that never ends."""
    try:
        descriptor = os.open(path, os.O_RDONLY | os.O_NOFOLLOW | os.O_NONBLOCK)
    except OSError:
        return None
    if stat.S_ISREG(os.fstat(descriptor).st_mode):
        return os.fdopen(descriptor, "rb")
    os.close(descriptor)
    return None


def copy_left_behind(source: Path, target: Path) -> None:
    """Links stay links. They are for programs, in whose sandbox they can lead to nothing new."""
    for path, status in left_behind(source):
        copy = target / path.relative_to(source)
        if stat.S_ISDIR(status.st_mode):
            _make_folder(copy)
        elif stat.S_ISREG(status.st_mode):
            _copy_file(path, copy)
        elif stat.S_ISLNK(status.st_mode):
            link = path.readlink()
            copy.symlink_to(
                os.path.relpath(link, path.parent) if link.is_relative_to(source) else link
            )


def _scan(folder: Path) -> list[os.DirEntry[str]]:
    with os.scandir(folder) as entries:
        return sorted(entries, key=lambda entry: entry.name)


def _kind(entry: os.DirEntry[str]) -> int:
    """Of what it leads to. Only a link that leads nowhere is a link."""
    try:
        return stat.S_IFREG if entry.is_file() else stat.S_IFMT(entry.stat().st_mode)
    except OSError:
        return stat.S_IFLNK


def _identity(path: Path) -> tuple[int, int]:
    status = path.stat()
    return status.st_dev, status.st_ino


def _is_hidden(path: Path, top: Path) -> bool:
    return any(map(_HIDDEN.fullmatch, path.relative_to(top).parts))


def _refuse_too_many(top: Path, count: int, depth: int) -> None:
    if depth > MAX_DEPTH:
        raise UserError(f"{top}: its folders lie more than {MAX_DEPTH} deep")
    if count > MAX_ENTRIES:
        raise UserError(f"{top}: it has more than {MAX_ENTRIES:,} entries, with those behind links")


def _make_folder(path: Path) -> None:
    path.mkdir(exist_ok=True)
    path.chmod(0o755)


def _copy_file(source: Path, target: Path) -> Path:
    shutil.copyfile(source, target)
    target.chmod(0o755 if source.stat().st_mode & stat.S_IXUSR else 0o644)
    return target
