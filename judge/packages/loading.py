"""Find problems by name or path, and load each by its kind."""

from collections.abc import Iterator
from pathlib import Path

from judge.errors import UserError, suggestion
from judge.files import find_child, visible_children
from judge.locations import PROBLEMS
from judge.packages.plain import RESERVED_FOLDERS, holds_cases, load_plain
from judge.packages.problem import Problem

NATIVE_MANIFEST, KATTIS_MANIFEST = "problem.toml", "problem.yaml"
ARCHIVE_SUFFIXES = (".zip", ".kpp")
SET_DEPTH = 3  # As in season/contest/problem.


def built_in_folders() -> list[Path]:
    return [folder for folder in visible_children(PROBLEMS) if _is_package(folder)]


def load_problem(path: Path) -> Problem:
    """Each loader is imported only when needed, so that a plain folder is judged at once."""
    if _is_archive(path):
        from judge.packages.archive import unpacked

        folder = unpacked(path)
        if not (_is_package(folder) or holds_cases(folder)):
            raise UserError(f"{path} is not one problem. If it is a set of them, unpack it first.")
        return load_problem(folder)
    if find_child(path, NATIVE_MANIFEST):
        from judge.packages.native import load_native

        return load_native(path)
    if _is_package(path):
        from judge.packages.kattis.package import load_kattis

        return load_kattis(path)
    return load_plain(path)


def find_problems(typed: str) -> list[Path]:
    """The problem that a path or a built-in name means, or those of a set."""
    path = _located(typed)
    if members := list(_members(path, SET_DEPTH)):
        return members
    raise UserError(
        f"{typed} holds no problem: no {NATIVE_MANIFEST}, no {KATTIS_MANIFEST} and no .in files"
    )


def find_problem(typed: str) -> Problem:
    path = _located(typed)
    if not _is_problem(path):
        path, *others = find_problems(typed)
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
    if path.is_dir():
        return path
    if path.exists():
        raise UserError(f"{typed} is a file. A problem is a folder, a zip or a built-in name.")
    nearby = visible_children(path.parent) if path.parent.is_dir() else []
    known = [*built_in, *(str(folder) for folder in nearby if _is_problem(folder))]
    raise UserError(f"there is no problem named {typed}. {suggestion(typed, known)}")


def _members(path: Path, depth: int) -> Iterator[Path]:
    if _is_problem(path):
        yield path
    if depth and path.is_dir() and not _is_package(path):
        for child in visible_children(path):
            if child.name.casefold() not in RESERVED_FOLDERS or _is_package(child):
                yield from _members(child, depth - 1)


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
