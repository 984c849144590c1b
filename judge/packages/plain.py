"""Load a folder that holds only inputs and answers."""

import re
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from judge.checking.comparison import Comparison
from judge.errors import UserError
from judge.folders import Fence, Listing
from judge.packages.formats import format_of
from judge.packages.problem import Audit, Case, Checker, Problem
from judge.packages.unused import unused_cases, unused_tools
from judge.running.limits import Limits
from judge.running.sources import Source, is_executable

LIMITS = Limits(time=10, memory=1024, output=1024)
COMPARISON = Comparison(fractions=False)  # No other judge takes 10/3 for a number.
CPH_FOLDER = ".cph"
TEST_FOLDERS = ("test", "tests", "sample", "samples", "secret")
_SPLIT_FOLDERS = ("in", "out", "input", "output")
RESERVED_FOLDERS = (*TEST_FOLDERS, *_SPLIT_FOLDERS)

# Patterns for an input and its answer. NAME.out comes before NAME.ans, and so loses to it: it is
# often the output of a program.
_BESIDE_EACH_OTHER = (
    (r"(.+)\.in", (r"(.+)\.out", r"(.+)\.ans")),
    (r"input[_-]?(\d+)\.txt", (r"output[_-]?(\d+)\.txt",)),
)
# As Polygon, cf-tool and COCI have them. Such a name may be anything, so the answer must be there.
_ONLY_IN_PAIRS = (
    (r"(\d+)", r"(\d+)\.a"),
    (r"in(\d+)\.txt", r"ans(\d+)\.txt"),
    (r"(.+)\.in(\.\d+[a-z]*)", r"(.+)\.out(\.\d+[a-z]*)"),
)
_SAMPLE_OF_COCI = ".dummy."
_IN_INPUTS = (r"(?:input[_-]?(?=\d))?(.+)\.(?:txt|in)", r"([^.]+)")
_IN_OUTPUTS = (r"(?:output[_-]?(?=\d))?(.+)\.(?:txt|in|out)", r"([^.]+)", r"(.+)\.ans")

Pair = tuple[str, Path, Path | None]


def holds_cases(folder: Path, fence: Fence) -> bool:
    return any(next(_pairs(*place, fence), None) for place in _places(folder, fence))


def load_plain(folder: Path, fence: Fence) -> Problem:
    cases = plain_cases(folder, fence, COMPARISON)
    unanswered = [f"{case.input} has no answer file" for case in cases if case.answer is None]
    return problem_without_cases(folder.resolve().name)._replace(
        cases=lambda options: cases,
        as_source=partial(Source, fence=fence.barring(files_of(cases))),
        audit=lambda options: Audit(faults=unanswered),
        notes=(*unused_cases(folder, fence, files_of(cases)), *unused_tools(folder, fence)),
    )


def problem_without_cases(name: str) -> Problem:
    return Problem(name, name, LIMITS, lambda options: [], lambda options: COMPARISON)


def plain_cases(folder: Path, fence: Fence, checker: Checker | Comparison | None) -> list[Case]:
    """In natural order. Where several places hold cases, a name starts with its place."""
    places = _places(folder, fence)
    found = {
        place: pairs for place, listing in places if (pairs := [*_pairs(place, listing, fence)])
    }
    if not found:
        raise UserError(f"{folder} holds no cases: they are files such as 1.in and 1.out")
    cases = []
    for place, pairs in found.items():
        prefix = f"{place.relative_to(folder)}/" if len(found) > 1 and place != folder else ""
        cases += [Case(prefix + name, given, answer, checker) for name, given, answer in pairs]
    return sorted(cases, key=lambda case: (_SAMPLE_OF_COCI not in case.name, natural(case.name)))


def files_of(cases: list[Case]) -> Iterator[Path]:
    return (path for case in cases for path in (case.input, case.answer) if path)


def _places(folder: Path, fence: Fence) -> Iterator[tuple[Path, Listing]]:
    """The folder, its folders of tests, and the groups in those."""

    def holds_no_group(inner: Path) -> bool:
        if inner.parent == folder:
            return inner.name.casefold() not in TEST_FOLDERS
        return inner.name.casefold() in _SPLIT_FOLDERS or bool(format_of(inner, fence))

    for place, listing in fence.walk(folder, skips=holds_no_group):
        for name in sorted(listing.escapes):
            if name.casefold() in RESERVED_FOLDERS:
                raise fence.refusal(place / name)
        yield place, listing


def _pairs(place: Path, listing: Listing, fence: Fence) -> Iterator[Pair]:
    here = partial(_matching, place, listing, fence)
    for given, answers in _BESIDE_EACH_OTHER:
        if inputs := here(given):
            yield from _paired(inputs, here(*answers))
    for given, answer in _ONLY_IN_PAIRS:
        if answered := here(answer):
            yield from (pair for pair in _paired(here(given), answered) if pair[2])
    folders = {name.casefold(): place / name for name in listing.folders}
    for input_folder, output_folder in (_SPLIT_FOLDERS[:2], _SPLIT_FOLDERS[2:]):
        if source := folders.get(input_folder):
            target = folders.get(output_folder, place / output_folder)
            inputs = _matching(source, fence.listing(source), fence, *_IN_INPUTS)
            yield from _paired(
                inputs, _matching(target, fence.listing(target), fence, *_IN_OUTPUTS)
            )


def _paired(inputs: dict[str, Path], answers: dict[str, Path]) -> Iterator[Pair]:
    loose = {stem.casefold(): path for stem, path in answers.items()}
    for stem, path in inputs.items():
        yield stem, path, answers.get(stem) or loose.get(stem.casefold())


def _matching(folder: Path, listing: Listing, fence: Fence, *patterns: str) -> dict[str, Path]:
    """Paths by the groups of their pattern. A later pattern wins."""
    found = {}
    for pattern in patterns:
        for match in filter(None, map(re.compile(pattern, re.I | re.S).fullmatch, listing.files)):
            path = folder / match[0]
            if match[0] in listing.escapes:
                raise fence.refusal(path)
            if not _is_program(path):
                found["".join(match.groups())] = path
    return found


def _is_program(path: Path) -> bool:
    if path.name != "a.out" or not path.is_file():
        return False
    with path.open("rb") as file:
        return is_executable(file.read(4))


def natural(name: str) -> tuple[list[str | int], str]:
    parts = re.split(r"([0-9]+)", name.casefold())
    return [int(part) if i % 2 else part for i, part in enumerate(parts)], name
