"""Load a folder that holds only inputs and answers."""

import os
import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from judge.checking.comparison import Comparison
from judge.errors import UserError
from judge.files import find_child
from judge.packages.problem import Audit, Case, Checker, Problem
from judge.running.limits import Limits
from judge.running.sources import is_executable

LIMITS = Limits(time=10, memory=1024, output=1024)
TEST_FOLDERS = ("test", "tests")
RESERVED_FOLDERS = (*TEST_FOLDERS, "in", "out")

Pair = tuple[str, Path, Path | None]


def holds_cases(folder: Path) -> bool:
    return any(next(_inputs(place), None) for place in _places(folder))


def load_plain(folder: Path) -> Problem:
    cases = plain_cases(folder, Comparison())
    unanswered = [f"{case.input} has no answer file" for case in cases if case.answer is None]
    return replace(
        problem_without_cases(folder.resolve().name),
        cases=lambda options: cases,
        audit=lambda options: Audit(faults=unanswered),
    )


def problem_without_cases(name: str) -> Problem:
    return Problem(name, name, LIMITS, lambda options: [], lambda options: Comparison())


def plain_cases(folder: Path, checker: Checker | Comparison) -> list[Case]:
    """In natural order. Where several places hold cases, a name starts with its place."""
    found = {place: pairs for place in _places(folder) if (pairs := list(_pairs(place)))}
    if not found:
        raise UserError(f"{folder} holds no cases: they are files such as 1.in and 1.out")
    cases = []
    for place, pairs in found.items():
        prefix = f"{place.name}/" if len(found) > 1 and place != folder else ""
        cases += [Case(prefix + name, given, answer, checker) for name, given, answer in pairs]
    return sorted(cases, key=lambda case: _natural(case.name))


def _places(folder: Path) -> list[Path]:
    places = [folder, *(find_child(folder, name) for name in TEST_FOLDERS)]
    return [place for place in places if place and place.is_dir()]


def _inputs(place: Path) -> Iterator[tuple[str, Path]]:
    yield from _files(place, ".in")
    yield from _files(find_child(place, "in"), ".txt", "", ".in")


def _pairs(place: Path) -> Iterator[Pair]:
    """NAME.ans wins over NAME.out, which is often a program's output, or the program itself."""
    exact = dict(_files(find_child(place, "out"), ".txt", "", ".in", ".out", ".ans"))
    exact |= {stem: path for stem, path in _files(place, ".out", ".ans") if not _is_program(path)}
    loose = {stem.casefold(): path for stem, path in exact.items()}
    for stem, path in _inputs(place):
        yield stem, path, exact.get(stem) or loose.get(stem.casefold())


def _files(folder: Path | None, *suffixes: str) -> Iterator[tuple[str, Path]]:
    """The stems and paths of the visible files, in the order of their suffixes."""
    if folder and folder.is_dir():
        names = [e.name for e in os.scandir(folder) if e.name[0] != "." and e.is_file()]
        parts = [os.path.splitext(name) for name in names]  # noqa: PTH122, Path is slow
        for wanted in suffixes:
            yield from (
                (stem, folder / (stem + end)) for stem, end in parts if end.lower() == wanted
            )


def _is_program(path: Path) -> bool:
    if path.name != "a.out":
        return False
    with path.open("rb") as file:
        return is_executable(file.read(4))


def _natural(name: str) -> tuple[list[str | int], str]:
    parts = re.split(r"([0-9]+)", name.casefold())
    return [int(part) if i % 2 else part for i, part in enumerate(parts)], name
