"""Find problems by name or path, and load each by its kind.

A path may lead into a zip, as contest.zip/A does.
"""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from judge.errors import UserError, suggestion
from judge.folders import Fence, RefusedLink, Tree
from judge.locations import PROBLEMS
from judge.packages.formats import MANIFEST_NAMES, format_of
from judge.packages.plain import CPH_FOLDER, RESERVED_FOLDERS, holds_cases, load_plain
from judge.packages.problem import Problem
from judge.packages.unused import is_any_archive

ARCHIVE_SUFFIXES = (".zip", ".kpp")
SET_DEPTH = 3  # As in season/contest/problem.
_NO_PROBLEM = "no manifest of a known format, and no cases such as 1.in and 1.out"


class ProblemSet(NamedTuple):
    paths: list[Path]
    notes: list[str]  # About the folders beside them that hold no problem.
    fence: Fence


def built_in_folders() -> list[Path]:
    return list(filter(_is_package, Fence().around(PROBLEMS).children(PROBLEMS)))


def load_problem(path: Path, fence: Fence | None = None, solution: Path | None = None) -> Problem:
    """A folder of CPH has cases for each of several solutions."""
    folder, fence = _opened(path, fence or Fence().around(path))
    if found := format_of(folder, fence):
        return found.load(folder, fence)
    if (folder / CPH_FOLDER).is_dir():
        from judge.packages.cph import load_cph

        return load_cph(folder, fence, solution)
    return load_plain(folder, fence)


def find_problems(typed: list[str], within: Sequence[Path] = ()) -> ProblemSet:
    """The problems that paths and built-in names mean, each once. By default the built-in ones.

    Their links may lead into any of these, and into the folders `within`.
    """
    located = {each: _located(each) for each in typed}
    fence = Fence().around(*(located.values() or [PROBLEMS]), *within)
    paths: dict[Path, Path] = {}
    for each, place in located.items():
        if not (members := list(_members(place, fence, SET_DEPTH))):
            reasons = [f"{each} holds no problem: {_NO_PROBLEM}.", *_strays(place, fence)]
            raise UserError("\n".join(reasons[:5]))
        paths |= {path.resolve(): path for path in members}
    given = {Path(each) for each in typed}
    sets = dict.fromkeys(path.parent for path in paths.values() if given & {*path.parents})
    notes = [note for each in sets for note in _strays(each, fence)]
    return ProblemSet([*paths.values()] or built_in_folders(), notes, fence)


def find_problem(
    typed: str, within: Sequence[Path] = (), solution: Path | None = None, as_plain: bool = False
) -> Problem:
    """With `as_plain`, only its inputs and answers are read, whatever its manifest says."""
    path = _located(typed)
    fence = Fence().around(path, *within)
    if as_plain:
        return load_plain(*_opened(path, fence))
    if not _is_problem(*_opened(path, fence)):
        path, *others = find_problems([typed], within).paths
        if others:
            raise UserError(f"{typed} is a set of problems. Name one of them, such as {path}.")
    return load_problem(path, fence, solution)


def _located(typed: str) -> Path:
    path = Path(typed)
    fence = Fence().around(path)
    if path.is_file() and path.name.casefold() in MANIFEST_NAMES:
        return path.parent
    if _is_package(path) or _is_archive(path):
        return path
    built_in = PROBLEMS / typed.casefold().replace("_", "-")
    if "/" not in typed and _is_package(built_in) and not _is_problem(path, fence):
        return built_in
    if _opened(path, fence).path.is_dir():
        return path
    if path.exists():
        raise UserError(
            f"{typed} is a file. The problem comes first: a folder, a zip or a built-in name."
        )
    fence = Fence().around(path.parent)
    nearby = [str(p) for p in _children(path.parent, fence) if _is_problem(*_inside(p, fence))]
    own = [] if nearby and len(path.parts) > 1 else [each.name for each in built_in_folders()]
    raise UserError(f"there is no problem named {typed}. {suggestion(typed, own + nearby)}")


def _members(path: Path, fence: Fence, depth: int) -> Iterator[Path]:
    try:
        tree = _opened(path, fence)
    except (UserError, OSError):  # It is reported in its turn, and does not stop the others.
        yield path
        return
    if _is_problem(*tree):
        yield path
    if depth and not _is_package(*tree):
        for child in _children(path, fence):
            is_reserved = child.name.casefold() in RESERVED_FOLDERS
            if not is_reserved or _is_package(tree.path / child.name, tree.fence):
                yield from _members(child, fence, depth - 1)
            elif depth > 1:  # Its cases are its parent's, but it may also be a category.
                inside = _children(child, fence)
                yield from (p for p in inside if _is_package(*_inside(p, fence)))


def _strays(path: Path, fence: Fence) -> Iterator[str]:
    folder, inner = _opened(path, fence)
    if _is_problem(folder, inner):
        return
    files, folders, escapes = inner.listing(folder)
    for name in sorted(files + folders):
        if name in escapes:
            yield f"{inner.objection(path / name)}, and is left out."
        elif name in folders or _is_archive(folder / name):
            if not any(_members(path / name, fence, SET_DEPTH)):
                yield f"{path / name} is left out: {_NO_PROBLEM}."
        elif is_any_archive(name):
            yield f"{path / name} is left out: of archives, only zips are opened."


def _children(path: Path, fence: Fence) -> list[Path]:
    """Those that could hold a problem."""
    with suppress(PermissionError):
        folder, inner = _opened(path, fence)
        files, folders, escapes = inner.listing(folder)
        archives = [name for name in files if name not in escapes and _is_archive(folder / name)]
        return [path / name for name in sorted(folders + archives)]
    return []


def _inside(path: Path, fence: Fence) -> Tree:
    """Where a path really is, if it leads through an archive. An archive is its own fence."""
    if path.exists() or not path.name:
        return Tree(path, fence)
    folder, inner = _opened(path.parent, fence)
    return Tree(folder / path.name, inner)


def _opened(path: Path, fence: Fence) -> Tree:
    """The same, and unpacked if it is an archive itself."""
    tree = _inside(path, fence)
    if _is_archive(tree.path):
        from judge.packages.archive import unpacked

        return unpacked(tree.path, path)
    return tree


def _is_problem(path: Path, fence: Fence) -> bool:
    try:
        is_marked = _is_package(path, fence) or (path / CPH_FOLDER).is_dir()
        return _is_archive(path) or is_marked or holds_cases(path, fence)
    except PermissionError:
        return False
    except RefusedLink:  # Its loader says which.
        return True


def _is_archive(path: Path) -> bool:
    return path.suffix.lower() in ARCHIVE_SUFFIXES and path.is_file()


def _is_package(folder: Path, fence: Fence | None = None) -> bool:
    return format_of(folder, fence or Fence().around(folder)) is not None
