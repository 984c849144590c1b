"""Read the cases that CPH, an extension of VS Code, keeps in .cph/ for each source file."""

import hashlib
import os
import re
from pathlib import Path

from judge.cache import cached, fingerprint
from judge.errors import UserError
from judge.folders import Fence
from judge.packages.notes import Aspect, Note
from judge.packages.plain import (
    COMPARISON,
    CPH_FOLDER,
    LIMITS,
    holds_cases,
    load_plain,
    problem_without_cases,
)
from judge.packages.problem import Case, Options, Problem
from judge.packages.settings import Settings
from judge.running.limits import MAX_MIB, MAX_SECONDS
from judge.running.sources import Source

_SAVED = re.compile(r"\.(.+)_([0-9a-f]{32})\.prob", re.I | re.S)


def load_cph(folder: Path, fence: Fence, solution: Path | None) -> Problem:
    """The cases of this solution, after any that lie in the folder as files."""
    has_files = holds_cases(folder, fence)
    plain = load_plain(folder, fence) if has_files else problem_without_cases(folder.resolve().name)
    saved = _saved_files(folder, fence)
    if not (path := _chosen(saved, solution)):
        sources = ", ".join(sorted(set(saved.values()))[:9]) or "no file"
        text = f"{folder / CPH_FOLDER} holds cases for {sources}."
        if not has_files:
            raise UserError(f"{text} Name one of those as the solution.")
        notes = [Note(f"{text} They are not run.", Aspect.CASES)] if saved else []
        return plain._replace(notes=(*plain.notes, *notes))
    problem = Settings.read_json(path)
    time = problem.number("timeLimit", 1000 * LIMITS.time, 1000 * MAX_SECONDS) / 1000
    memory = problem.number("memoryLimit", LIMITS.memory, MAX_MIB)
    texts = [test.text(key) for test in problem.items("tests") for key in ("input", "output")]
    if not texts and not has_files:
        problem.refuse("tests", "a list of at least one case")
    prefix = "cph/" * has_files
    source = fence.find(folder, saved[path])

    def cases(options: Options) -> list[Case]:
        return plain.cases(options) + _written(texts, prefix)

    return plain._replace(
        limits=LIMITS._replace(time=time, memory=memory),
        cases=cases,
        reference=Source(source, fence) if source else None,
        notes=(*plain.notes, *_notes(problem)),
    )


def _saved_files(folder: Path, fence: Fence) -> dict[Path, str]:
    """Each with the name of its source."""
    place = fence.admit(folder / CPH_FOLDER)
    matches = filter(None, map(_SAVED.fullmatch, fence.listing(place, hidden=True).files))
    return {place / match[0]: match[1] for match in matches if fence.holds(place / match[0])}


def _chosen(saved: dict[Path, str], solution: Path | None) -> Path | None:
    """The hash is of the source's whole path, and so is stale in a folder that was moved."""
    name = solution.name.casefold() if solution else ""
    fitting = [path for path, source in saved.items() if source.casefold() == name]
    if not fitting and len(set(saved.values())) == 1 and not solution:
        fitting = list(saved)
    digest = hashlib.md5(
        os.fsencode(solution.absolute() if solution else ""), usedforsecurity=False
    )
    return max(
        fitting, key=lambda p: (digest.hexdigest() in p.name, p.stat().st_mtime), default=None
    )


def _written(texts: list[str], prefix: str) -> list[Case]:
    """The texts are an input and its answer in turn."""
    contents = [text.encode(errors="replace") for text in texts]

    def path(folder: Path, i: int) -> Path:
        return folder / f"{i // 2 + 1}.{'ans' if i % 2 else 'in'}"

    def write(folder: Path) -> None:
        for i, content in enumerate(contents):
            path(folder, i).write_bytes(content)

    folder = cached("inputs", fingerprint(CPH_FOLDER, *contents), write)
    inputs = range(0, len(texts), 2)
    return [
        Case(f"{prefix}{i // 2 + 1}", path(folder, i), path(folder, i + 1), COMPARISON)
        for i in inputs
    ]


def _notes(problem: Settings) -> list[Note]:
    notes = []
    if problem.is_true("interactive"):
        notes.append(
            Note(
                f"{problem.path}: the problem is interactive. Give --interactor.", Aspect.INTERACTOR
            )
        )
    if "customCheckerPath" in problem:
        notes.append(Note(f"{problem.path}: its customCheckerPath is not used.", Aspect.CHECKER))
    return notes
