"""Load a folder that holds only inputs and answers."""

import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from judge.checking.comparison import Comparison
from judge.errors import UserError
from judge.files import find_child, visible_children
from judge.packages.problem import Audit, Case, Checker, Problem
from judge.running.limits import Limits

LIMITS = Limits(time=10, memory=1024, output=1024)
TEST_FOLDERS = ("test", "tests")
RESERVED_FOLDERS = (*TEST_FOLDERS, "in", "out")
_DATA_SUFFIXES = (".txt", "", ".in", ".out", ".ans")

Pair = tuple[str, Path, Path | None]


def holds_cases(folder: Path) -> bool:
    return any(next(_pairs(place), None) for place in _places(folder))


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


def _pairs(place: Path) -> Iterator[Pair]:
    files = _files(place, (".in", ".out", ".ans"))
    yield from _matched([p for p in files if p.suffix.lower() == ".in"], files)
    inputs, outputs = find_child(place, "in"), find_child(place, "out")
    if inputs and inputs.is_dir():
        answers = _files(outputs, None) if outputs and outputs.is_dir() else []
        yield from _matched(_files(inputs, (".txt", "", ".in")), answers, beside=False)


def _files(folder: Path, suffixes: tuple[str, ...] | None) -> list[Path]:
    wanted = suffixes or _DATA_SUFFIXES
    return [p for p in visible_children(folder) if p.suffix.lower() in wanted and p.is_file()]


def _matched(inputs: list[Path], answers: list[Path], beside: bool = True) -> Iterator[Pair]:
    """NAME.ans wins over NAME.out, which is often a program's output, or the program itself."""
    answers = [p for p in answers if not (beside and (p.suffix.lower() == ".in" or _is_binary(p)))]
    answers.sort(key=lambda path: _DATA_SUFFIXES.index(path.suffix.lower()))
    exact = {path.stem: path for path in answers}
    loose = {path.stem.casefold(): path for path in answers}
    for path in inputs:
        yield path.stem, path, exact.get(path.stem) or loose.get(path.stem.casefold())


def _is_binary(path: Path) -> bool:
    if path.name != "a.out":
        return False
    with path.open("rb") as file:
        return file.read(4) == b"\x7fELF"


def _natural(name: str) -> tuple[list[str | int], str]:
    parts = re.split(r"([0-9]+)", name.casefold())
    return [int(part) if i % 2 else part for i, part in enumerate(parts)], name
