import json
import sys
from argparse import Namespace
from dataclasses import replace
from pathlib import Path

from judge.cli import status
from judge.cli.options import chosen_checker, chosen_solution, with_limits, working_on
from judge.cli.reports import (
    heading,
    one_line,
    rerun_command,
    show_evidence,
    solution_json,
    usage_cells,
)
from judge.cli.screen import Screen, counted, show_notes, style_of
from judge.files import visible_children
from judge.judging.solution import FAILURES, SolutionResult, judge_solution, select_cases
from judge.judging.timing import with_time_limit
from judge.packages.loading import find_problem
from judge.packages.plain import plain_cases
from judge.packages.problem import Case, Options, Problem, Verdict


def run(arguments: Namespace) -> int:
    problem = with_limits(find_problem(arguments.problem), arguments)
    solution = chosen_solution(problem, arguments)
    show_notes(Screen(sys.stderr), [*problem.notes, *_notes_on_folder(arguments.solution)])
    with working_on(problem.name, arguments) as options:
        cases = _chosen_cases(problem, arguments, options)
        if problem.timing.inferred:
            problem = with_time_limit(
                problem, problem.cases(options), replace(options, python=None)
            )
        stop_at = FAILURES if arguments.fail_fast else ()
        result = judge_solution(problem, solution, cases, options, stop_at=stop_at)

    source = solution.path
    screen = Screen(sys.stderr if arguments.json else sys.stdout)
    if arguments.json:
        report = {"problem": problem.name, **solution_json(str(source), result)}
        if result.compile_error:
            report["message"] = result.compile_error
        print(json.dumps(report))
    elif result.cases:
        screen.line(heading(problem, len(cases)), "bold")
        rows = [
            (case.name, case.verdict, *usage_cells(case.time, case.memory), one_line(case.message))
            for case in result.cases
        ]
        screen.table(("case", "verdict", "time", "memory", ""), rows)
    for case in result.cases:
        if case.evidence:
            show_evidence(
                screen, case, rerun_command(arguments.problem, source, case.name, arguments)
            )
    if result.compile_error:
        screen.line(result.compile_error)
    if result.verdict is Verdict.RE and source.suffix.lower() == ".py" and source.is_file():
        from judge.running.bundle import clash_after_pasting

        show_notes(screen, filter(None, [clash_after_pasting(source)]))
    if not arguments.json:
        screen.line()
        screen.line(_summary(source, result, len(cases)), f"bold {style_of(result.verdict)}")
    statuses = {Verdict.AC: status.AS_EXPECTED, Verdict.JE: status.BROKEN}
    return statuses.get(result.verdict, status.NOT_AS_EXPECTED)


def _notes_on_folder(solution: Path | None) -> list[str]:
    if solution is None or not solution.is_dir():
        return []
    stems = [path.stem.casefold() for path in visible_children(solution)]
    if len(stems) < 2 or {"main", "__main__"} & set(stems):
        return []
    return [f"{solution} is judged as one program. To judge a file in it, name that file."]


def _chosen_cases(problem: Problem, arguments: Namespace, options: Options) -> list[Case]:
    folder = arguments.tests
    cases = plain_cases(folder, problem.checker(options)) if folder else problem.cases(options)
    cases = select_cases(cases, arguments.case)
    if not arguments.checker and arguments.tolerance is None:
        return cases
    instead = {own: chosen_checker(own, arguments, options) for own in {c.checker for c in cases}}
    return [replace(case, checker=instead[case.checker]) for case in cases]


def _summary(source: Path, result: SolutionResult, total: int) -> str:
    if result.verdict is Verdict.CE:
        return f"CE: {source.name} does not compile"
    passed = sum(case.verdict is Verdict.AC for case in result.cases)
    skipped = f" ({total - len(result.cases):,} not run)" if len(result.cases) < total else ""
    time, memory = usage_cells(result.time, result.memory)
    score = f"passed {passed:,} of {counted(total, 'case')}{skipped}"
    return f"{result.verdict}: {source.name} {score}, in at most {time} and {memory}"
