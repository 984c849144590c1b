import json
import sys
from argparse import Namespace
from pathlib import Path

from judge.cli import status
from judge.cli.answers import answer_json, show_answer, show_steps
from judge.cli.screen import Screen, print_source, show_notes, ticking
from judge.cli.stopping import INTERRUPT, stoppable
from judge.errors import UserError
from judge.models.choices import TABLEAU_METHODS, TEXTBOOK_INTEGER_METHODS
from judge.models.reading.draft import ModelFile
from judge.models.reading.formats import read_model
from judge.models.showing.dual_file import dual_text
from judge.models.showing.plot import plot
from judge.models.showing.steps import steps
from judge.models.solving.dispatch import solve
from judge.models.solving.methods import refuse_past, standard_cells
from judge.models.solving.progress import Progress, Stopped
from judge.models.solving.solution import Solution

MAX_SHOWN_CELLS = 2500


def run(arguments: Namespace) -> int:
    progress = Progress(wants_account=arguments.steps or arguments.plot is not None)
    with ticking(lambda: progress.report()):
        file = _read(arguments.file)
        show_notes(Screen(sys.stderr), file.notes)
        if arguments.relax:
            file.integers = []
        if arguments.dual:
            return _write_dual(file, arguments)
        method = _method_to_show(file, arguments) if progress.wants_account else arguments.method
        solution = _solve(file, method, progress, arguments)
    if progress.account and not progress.stopped_by:
        progress.account.trace.finish()
        if arguments.steps:
            show_steps(
                Screen(sys.stderr if arguments.json else sys.stdout), steps(progress.account)
            )
    if arguments.json:
        print(json.dumps(answer_json(solution)))
    else:
        show_answer(Screen(sys.stdout), file, solution)
    if arguments.plot:
        arguments.plot.write_text(plot(file, solution, progress.account), encoding="utf-8")
    if solution.status != "limit":
        return status.AS_EXPECTED
    return status.INTERRUPTED if solution.limit == INTERRUPT else status.NOT_AS_EXPECTED


def _solve(
    file: ModelFile, method: str | None, progress: Progress, arguments: Namespace
) -> Solution:
    try:
        with stoppable(progress, arguments.time_limit):
            return solve(file, method, progress, arguments.node_limit)
    except Stopped:
        return Solution("limit", progress.method or method or "none", limit=progress.stopped_by)


def _read(typed: str | None) -> ModelFile:
    if typed is not None and typed != "-":
        with Path(typed).open("rb") as stream:
            return read_model(stream, typed)
    if sys.stdin is None or (typed is None and sys.stdin.isatty()):
        raise UserError("name an LP or MPS file, or pipe one in")
    return read_model(sys.stdin.buffer, "standard input")


def _write_dual(file: ModelFile, arguments: Namespace) -> int:
    others = ("method", "steps", "plot", "json", "node_limit", "time_limit")
    if any(vars(arguments)[name] for name in others):
        raise UserError("--dual only prints the dual. To solve that, pipe it into lpjudge solve")
    if file.integers:
        raise UserError(f"{file.name} has integer variables. With --relax it has a dual")
    print_source(dual_text(file.model))
    return status.AS_EXPECTED


def _method_to_show(file: ModelFile, arguments: Namespace) -> str | None:
    """By default one that has tableaux, and for a picture one that has cuts."""
    method: str | None = arguments.method
    count, cells = len(file.model.variables), standard_cells(file.model)
    if arguments.plot and count != 2:
        raise UserError(f"{file.name}: --plot needs 2 variables, not {count:,}")
    if arguments.steps and method not in (None, *TABLEAU_METHODS, *TEXTBOOK_INTEGER_METHODS):
        raise UserError(f"{method} has no tableaux to show. Leave out --method or --steps")
    if arguments.steps:
        refuse_past(cells, MAX_SHOWN_CELLS, "--steps")
    if method or cells > MAX_SHOWN_CELLS:
        return method
    if file.integers:
        return "gomory" if arguments.plot and len(file.integers) == 2 else "branch-and-bound"
    return "simplex"
