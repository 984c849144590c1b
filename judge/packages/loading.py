"""Find problems by name or path."""

from pathlib import Path

from judge.errors import UserError, suggestion
from judge.files import find_child, visible_children
from judge.locations import PROBLEMS
from judge.packages.native import MANIFEST, load_native
from judge.packages.problem import Problem


def built_in_folders() -> list[Path]:
    return [folder for folder in visible_children(PROBLEMS) if _is_problem(folder)]


def load_problem(folder: Path) -> Problem:
    return load_native(folder)


def find_problems(typed: str) -> list[Path]:
    """The folder of the problem that a path or a built-in name means, or those of a set."""
    path = Path(typed)
    if path.is_file() and path.name.casefold() == MANIFEST:
        return [path.parent]
    if _is_problem(path):
        return [path]
    built_in = {folder.name: folder for folder in built_in_folders()}
    if folder := built_in.get(typed.casefold().replace("_", "-")):
        return [folder]
    if path.is_dir():
        if members := [child for child in visible_children(path) if _is_problem(child)]:
            return members
        raise UserError(f"{typed} holds no problem: there is no {MANIFEST} in it or its folders")
    if path.exists():
        raise UserError(f"{typed} is a file. A problem is a folder or a built-in name.")
    nearby = visible_children(path.parent) if path.parent.is_dir() else []
    known = [*built_in, *(str(folder) for folder in nearby if _is_problem(folder))]
    raise UserError(f"there is no problem named {typed}. {suggestion(typed, known)}")


def find_problem(typed: str) -> Problem:
    first, *others = find_problems(typed)
    if others:
        raise UserError(f"{typed} is a set of problems. Name one of them, such as {first}.")
    return load_problem(first)


def _is_problem(folder: Path) -> bool:
    try:
        return folder.is_dir() and find_child(folder, MANIFEST) is not None
    except PermissionError:
        return False
