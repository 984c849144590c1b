"""Load a folder that holds only inputs and answers."""

import os
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from judge.checking.comparison import Comparison
from judge.errors import UserError
from judge.files import find_child
from judge.packages.problem import Audit, Case, Checker, Problem
from judge.running.limits import Limits
from judge.running.sources import is_executable

LIMITS = Limits(time=10, memory=1024, output=1024)
TEST_FOLDERS = ("test", "tests", "sample", "samples", "secret")
_SPLIT_FOLDERS = ("in", "out", "input", "output")
RESERVED_FOLDERS = (*TEST_FOLDERS, *_SPLIT_FOLDERS)

# Patterns for an input and its answer. NAME.out comes before NAME.ans, and so loses to it: it is
# often the output of a program.
_BESIDE_EACH_OTHER = (
    (r"(.+)\.in", (r"(.+)\.out", r"(.+)\.ans")),
    (r"input[_-]?(\d+)\.txt", (r"output[_-]?(\d+)\.txt",)),
)
_IN_INPUTS = (r"(?:input[_-]?(?=\d))?(.+)\.(?:txt|in)", r"([^.]+)")
_IN_OUTPUTS = (r"(?:output[_-]?(?=\d))?(.+)\.(?:txt|in|out)", r"([^.]+)", r"(.+)\.ans")
_CHECKER = re.compile(r"check(er)?\.(cpp|cc|c|py|java)", re.I)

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
        notes=tuple(_left_out(folder)),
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
        prefix = f"{place.relative_to(folder)}/" if len(found) > 1 and place != folder else ""
        cases += [Case(prefix + name, given, answer, checker) for name, given, answer in pairs]
    return sorted(cases, key=lambda case: _natural(case.name))


def _left_out(folder: Path) -> Iterator[str]:
    """What could change a verdict, and is not used."""
    for child in _subfolders(folder):
        with suppress(PermissionError):
            if child.name.casefold() not in RESERVED_FOLDERS and holds_cases(child):
                yield f"{child} holds cases too, which are not run with these."
    # Polygon has a copy of the checker beside testlib.h.
    places = filter(None, (find_child(folder, "files"), folder))
    files = (place / name for place in places for name in _file_names(place))
    if checker := next((path for path in files if _CHECKER.fullmatch(path.name)), None):
        yield f"{checker} is used only if you give it to --checker."
    if manifest := find_child(folder, "problem.xml") or find_child(folder, "domjudge-problem.ini"):
        yield f"{manifest} is not read. Give its limits to --time-limit and --memory-limit."


def _places(folder: Path) -> list[Path]:
    """The folder, its folders of tests, and the groups in those."""
    places = [child for child in _subfolders(folder) if child.name.casefold() in TEST_FOLDERS]
    for place in places:
        with suppress(PermissionError):
            groups = (group for group in _subfolders(place) if not group.is_symlink())
            places += [group for group in groups if group.name.casefold() not in _SPLIT_FOLDERS]
    return [folder, *places]


def _pairs(place: Path) -> Iterator[Pair]:
    names = _file_names(place)
    for given, answers in _BESIDE_EACH_OTHER:
        yield from _paired(_matching(place, names, given), _matching(place, names, *answers))
    # Polygon's 01 and 01.a. A number alone may be anything, so the answer must be there.
    answered = _matching(place, names, r"(\d+)\.a")
    yield from ((stem, place / stem, path) for stem, path in answered.items() if stem in names)
    for inputs, outputs in (_SPLIT_FOLDERS[:2], _SPLIT_FOLDERS[2:]):
        if source := find_child(place, inputs):
            target = find_child(place, outputs) or place / outputs
            expected = _matching(target, _file_names(target), *_IN_OUTPUTS)
            yield from _paired(_matching(source, _file_names(source), *_IN_INPUTS), expected)


def _paired(inputs: dict[str, Path], answers: dict[str, Path]) -> Iterator[Pair]:
    loose = {stem.casefold(): path for stem, path in answers.items()}
    for stem, path in inputs.items():
        yield stem, path, answers.get(stem) or loose.get(stem.casefold())


def _matching(folder: Path, names: list[str], *patterns: str) -> dict[str, Path]:
    """Paths by the group of their pattern. A later pattern wins."""
    matchers = [re.compile(pattern, re.I | re.S).fullmatch for pattern in patterns]
    found = ((m[1], folder / m[0]) for match in matchers for m in map(match, names) if m)
    return {stem: path for stem, path in found if not _is_program(path)}


def _file_names(folder: Path) -> list[str]:
    entries = os.scandir(folder) if folder.is_dir() else ()
    return sorted(entry.name for entry in entries if entry.name[0] != "." and entry.is_file())


def _subfolders(folder: Path) -> list[Path]:
    return sorted(folder / e.name for e in os.scandir(folder) if e.name[0] != "." and e.is_dir())


def _is_program(path: Path) -> bool:
    if path.name != "a.out":
        return False
    with path.open("rb") as file:
        return is_executable(file.read(4))


def _natural(name: str) -> tuple[list[str | int], str]:
    parts = re.split(r"([0-9]+)", name.casefold())
    return [int(part) if i % 2 else part for i, part in enumerate(parts)], name
