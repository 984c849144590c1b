"""Run a solution on a case as its problem wants: on streams, on named files, or in a dialogue."""

import shutil
from contextlib import closing
from pathlib import Path
from typing import BinaryIO, NamedTuple

from judge.cache import remove_tree
from judge.files import MIB, Spool, open_plain, plain_copy
from judge.folders import Tree, open_left_behind
from judge.packages.problem import (
    ANSWER,
    FEEDBACK,
    INPUT,
    OUTPUT,
    Case,
    Checker,
    Reply,
    Ruling,
    Verdict,
)
from judge.running.limits import Limits, Resource, Run
from judge.running.program import Program
from judge.running.runner import Call, Runner

_INTERACTORS_OUTPUT = "output"
_LIMIT_VERDICTS = {
    Resource.CPU: Verdict.TLE,
    Resource.WALL: Verdict.TLE,
    Resource.MEMORY: Verdict.MLE,
    Resource.OUTPUT: Verdict.OLE,
}


class Performance(NamedTuple):
    run: Run
    ruling: Ruling | None  # None if the output is still to be checked.


def perform(
    runner: Runner, program: Program, limits: Limits, case: Case, output: Spool
) -> Performance:
    """`output` gets what is to be checked."""
    if case.wiring.launcher:
        program = program._replace(command=(*case.wiring.launcher, *program.command))
    call = Call(program, limits, case.arguments, case.files)
    if case.wiring.interactor:
        return _interact(runner, call, case, case.wiring.interactor, output)
    if not case.wiring.password:
        return _run_alone(runner, call, case, output)
    with closing(Spool(runner.desk / "unchecked")) as printed:
        run, ruling = _run_alone(runner, call, case, printed)
        first_line, text = f"{case.wiring.password}\n".encode(), printed.rewound()
        if text.read(len(first_line)) != first_line:
            ruling = ruling or Ruling(Verdict.WA, "the output does not come from the grader")
        _pour(text, output)
    return Performance(run, ruling)


def checker_call(
    runner: Runner, case: Case, checker: Checker, program: Program, output: Path | None
) -> Call:
    """Without an output it is an interactor, which may write one."""
    program = program.seeing(runner.desk)
    folder = runner.workplace(program)
    # Copied afresh, because the solution could write to the copy that it read.
    paths = {
        INPUT: plain_copy(case.input, runner.desk / "input"),
        ANSWER: case.answer and plain_copy(case.answer, runner.desk / "answer"),
        OUTPUT: output or folder / _INTERACTORS_OUTPUT,
        FEEDBACK: f"{folder}/",
    }
    arguments = [str(path) for w in checker.convention.arguments if (path := paths.get(w, w))]
    files = checker.files
    if copies := checker.convention.copies:
        files = Tree.alone(empty_folder_at(runner.desk / "copies"))
        for name, role in copies:
            shutil.copyfile(str(paths[role]), files.path / name)
    return Call(program, checker.limits, [*arguments, *checker.arguments], files)


def ruling_of(runner: Runner, checker: Checker, call: Call, run: Run, printed: str = "") -> Ruling:
    if run.exceeded or run.exit_code < 0:
        return Ruling(Verdict.JE, f"the checker {run.failure}")
    return checker.convention.read(Reply(run, printed, runner.workplace(call.program)))


def empty_folder_at(path: Path) -> Path:
    remove_tree(path)
    path.mkdir()
    return path


def _run_alone(runner: Runner, call: Call, case: Case, output: Spool) -> Performance:
    input_name, output_name = case.wiring.input_name, case.wiring.output_name
    stdout = None if output_name else output
    if input_name:
        files = Tree.alone(empty_folder_at(runner.desk / "handed"))
        if call.files:
            call.files.copy_into(files.path)
        plain_copy(case.input, files.path / input_name)
        run = runner.run(call._replace(files=files), stdout=stdout)
    else:
        with open_plain(case.input, runner.desk / "input") as given:
            run = runner.run(call, stdin=given, stdout=stdout)
    if output_name and not run.failure:
        if not (written := open_left_behind(runner.workplace(call.program) / output_name)):
            return Performance(run, Ruling(Verdict.WA, f"it wrote no file named {output_name}"))
        with written:
            if not _pour(written, output, call.limits.output):
                run = run._replace(exceeded=Resource.OUTPUT)
    return Performance(run, _failure(run))


def _interact(
    runner: Runner, solution: Call, case: Case, interactor: Checker, output: Spool
) -> Performance:
    judge = checker_call(runner, case, interactor, interactor.programs[0], None)
    # The interactor may wait for as long as the solution may take.
    waiting = (judge.limits.wall + solution.limits.wall) / judge.limits.wall
    judge = judge._replace(limits=judge.limits._replace(crowding=waiting))

    def is_content(run: Run) -> bool:
        ruling = ruling_of(runner, interactor, judge, run)
        return ruling.verdict is Verdict.AC or bool(ruling.award and ruling.award.amount)

    run, judges_run, solution_failed_first = runner.interact(solution, judge, is_content)
    if solution_failed_first and run.failure:
        return Performance(run, _failure(run))
    ruling = ruling_of(runner, interactor, judge, judges_run)
    if ruling.verdict is not Verdict.AC or case.checker is None:
        return Performance(run, ruling)
    if written := open_left_behind(runner.workplace(judge.program) / _INTERACTORS_OUTPUT):
        with written:
            if not _pour(written, output, solution.limits.output):
                return Performance(run, Ruling(Verdict.JE, "the interactor wrote too much"))
    return Performance(run, None)


def _pour(source: BinaryIO, target: Spool, most_mib: float = float("inf")) -> bool:
    """Whether it all fitted."""
    size = 0
    while block := source.read(MIB):
        size += len(block)
        if size > most_mib * MIB:
            return False
        target.write(block)
    return True


def _failure(run: Run) -> Ruling | None:
    if not run.failure:
        return None
    return Ruling(_LIMIT_VERDICTS[run.exceeded] if run.exceeded else Verdict.RE, run.failure)
