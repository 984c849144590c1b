"""Run a solution again on an input that its checker has made."""

import shutil
import stat
from pathlib import Path

from judge.files import create
from judge.folders import Tree, left_behind, open_left_behind
from judge.packages.performance import empty_folder_at
from judge.packages.problem import Case, Checker
from judge.running.runner import Runner

NEXT_INPUT = "nextpass.in"


def most_passes(case: Case) -> int:
    judge = case.wiring.interactor or case.checker
    return judge.passes if isinstance(judge, Checker) else 1


def next_pass(runner: Runner, case: Case) -> Case | None:
    """The case as its checker has just continued it, if it has. The checker keeps its files."""
    judge = case.wiring.interactor or case.checker
    assert isinstance(judge, Checker)
    folder = runner.workplace(judge.programs[0].seeing(runner.desk))
    if not _copied(folder / NEXT_INPUT, runner.desk / NEXT_INPUT):
        return None
    kept = empty_folder_at(runner.desk / "kept")
    for path, status in left_behind(folder):
        if stat.S_ISDIR(status.st_mode):
            (kept / path.relative_to(folder)).mkdir()
        elif path != folder / NEXT_INPUT:
            _copied(path, kept / path.relative_to(folder))
    judge = judge._replace(files=Tree.alone(kept))
    case = case._replace(input=runner.desk / NEXT_INPUT)
    if case.wiring.interactor:
        return case._replace(wiring=case.wiring._replace(interactor=judge))
    return case._replace(checker=judge)


def _copied(source: Path, target: Path) -> bool:
    if not (file := open_left_behind(source)):
        return False
    with file, create(target) as copy:
        shutil.copyfileobj(file, copy)
    return True
