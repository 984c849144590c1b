import filecmp
import shutil
import sys
from argparse import Namespace

from judge.cli import status
from judge.cli.options import working_on
from judge.cli.screen import Screen, counted, show_leftovers
from judge.errors import UserError
from judge.packages.loading import find_problem


def run(arguments: Namespace) -> int:
    problem, folder = find_problem(arguments.problem), arguments.output
    if folder.exists() and not folder.is_dir():
        raise UserError(f"{folder} is a file, not a folder")
    with working_on(problem.name, arguments) as options:
        cases = problem.cases(options)
    copies = {folder / f"{case.name}.in": case.input for case in cases}
    copies |= {folder / f"{case.name}.ans": case.answer for case in cases if case.answer}
    for target, source in copies.items():
        if not arguments.force and target.exists() and not filecmp.cmp(source, target, False):
            raise UserError(f"{target} holds something else. Add --force to replace it.")
    for target, source in copies.items():
        target.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(source, target)
    show_leftovers(Screen(sys.stderr), sorted({*folder.glob("*.in")} - copies.keys()))
    Screen(sys.stdout).line(f"Wrote {counted(len(cases), 'case')} to {folder}")
    return status.AS_EXPECTED
