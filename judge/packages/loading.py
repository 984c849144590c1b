"""Find problems by name or path, and load each by its kind.

A path may lead into a zip, as contest.zip/A does.
"""

from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from judge.errors import BrokenProblem, UserError, suggestion
from judge.files import find_child, visible_children
from judge.locations import PROBLEMS
from judge.packages.plain import RESERVED_FOLDERS, holds_cases, load_plain
from judge.packages.problem import Problem

NATIVE_MANIFEST, KATTIS_MANIFEST = "problem.toml", "problem.yaml"
ARCHIVE_SUFFIXES = (".zip", ".kpp")
SET_DEPTH = 3  # As in season/contest/problem.
_NO_PROBLEM = f"no {NATIVE_MANIFEST}, no {KATTIS_MANIFEST}, and no cases such as 1.in and 1.out"


class ProblemSet(NamedTuple):
    paths: list[Path]
    notes: list[str]  # About the folders beside them that hold no problem.


def built_in_folders() -> list[Path]:
    return [folder for folder in visible_children(PROBLEMS) if _is_package(folder)]


def load_problem(path: Path) -> Problem:
    """Each loader is imported only when needed, so that a plain folder is judged at once."""
    folder = _opened(path)
    if find_child(folder, NATIVE_MANIFEST):
        from judge.packages.native import load_native

        return load_native(folder)
    if _is_package(folder):
        from judge.packages.kattis.package import load_kattis

        return load_kattis(folder)
    return load_plain(folder)


def find_problems(typed: list[str]) -> ProblemSet:
    """The problems that paths and built-in names mean, each once. By default the built-in ones."""
    paths: dict[Path, Path] = {}
    for each in typed:
        if not (members := list(_members(_located(each), SET_DEPTH))):
            raise UserError(f"{each} holds no problem: {_NO_PROBLEM}")
        paths |= {path.resolve(): path for path in members}
    given = {Path(each) for each in typed}
    sets = dict.fromkeys(path.parent for path in paths.values() if given & {*path.parents})
    notes = [f"{path} is left out: {_NO_PROBLEM}." for each in sets for path in _strays(each)]
    return ProblemSet([*paths.values()] or built_in_folders(), notes)


def find_problem(typed: str) -> Problem:
    path = _located(typed)
    if not _is_problem(_opened(path)):
        path, *others = find_problems([typed]).paths
        if others:
            raise UserError(f"{typed} is a set of problems. Name one of them, such as {path}.")
    return load_problem(path)


def _located(typed: str) -> Path:
    path = Path(typed)
    if path.is_file() and path.name.casefold() in (NATIVE_MANIFEST, KATTIS_MANIFEST):
        return path.parent
    if _is_package(path) or _is_archive(path):
        return path
    built_in = {folder.name: folder for folder in built_in_folders()}
    if (folder := built_in.get(typed.casefold().replace("_", "-"))) and not _is_problem(path):
        return folder
    if _opened(path).is_dir():
        return path
    if path.exists():
        raise UserError(
            f"{typed} is a file. The problem comes first: a folder, a zip or a built-in name."
        )
    nearby = [str(other) for other in _children(path.parent) if _is_problem(_inside(other))]
    known = nearby if nearby and len(path.parts) > 1 else [*built_in, *nearby]
    raise UserError(f"there is no problem named {typed}. {suggestion(typed, known)}")


def _members(path: Path, depth: int) -> Iterator[Path]:
    try:
        folder = _opened(path)
    except BrokenProblem:  # It is reported in its turn, and does not stop the others.
        yield path
        return
    if _is_problem(folder):
        yield path
    if depth and not _is_package(folder):
        for child in _children(path):
            if child.name.casefold() not in RESERVED_FOLDERS or _is_package(_inside(child)):
                yield from _members(child, depth - 1)


def _strays(folder: Path) -> Iterator[Path]:
    for child in () if _is_problem(_opened(folder)) else _children(folder):
        could_hold_one = _inside(child).is_dir() or _is_archive(_inside(child))
        if could_hold_one and not any(_members(child, SET_DEPTH)):
            yield child


def _children(path: Path) -> list[Path]:
    with suppress(PermissionError):
        if (folder := _opened(path)).is_dir():
            return [path / child.name for child in visible_children(folder)]
    return []


def _inside(path: Path) -> Path:
    """Where a path really is, if it leads through an archive."""
    return path if path.exists() or not path.name else _opened(path.parent) / path.name


def _opened(path: Path) -> Path:
    """The same, and unpacked if it is an archive itself."""
    if _is_archive(path := _inside(path)):
        from judge.packages.archive import unpacked

        return unpacked(path)
    return path


def _is_problem(path: Path) -> bool:
    try:
        return _is_archive(path) or _is_package(path) or (path.is_dir() and holds_cases(path))
    except PermissionError:
        return False


def _is_archive(path: Path) -> bool:
    return path.suffix.lower() in ARCHIVE_SUFFIXES and path.is_file()


def _is_package(folder: Path) -> bool:
    try:
        marks = (find_child(folder, name) for name in (NATIVE_MANIFEST, KATTIS_MANIFEST))
        return any(marks) or (folder / "data" / "secret").is_dir()
    except PermissionError:
        return False
