import json
import sys
from argparse import Namespace
from functools import cache
from pathlib import Path

from judge.cli import status
from judge.cli.options import as_asked, chosen_checker, chosen_solution, chosen_wiring, working_on
from judge.cli.reports import (
    heading,
    one_line,
    rerun_command,
    show_evidence,
    shown_score,
    solution_json,
    usage_cells,
)
from judge.cli.screen import Screen, counted, show_notes, show_warnings, style_of
from judge.folders import Fence
from judge.judging.solution import SolutionResult, has_failed, score_solution, select_cases
from judge.judging.timing import with_time_limit
from judge.judging.tolerances import tolerance_warnings
from judge.packages.loading import find_problem
from judge.packages.plain import files_of, plain_cases
from judge.packages.problem import Case, Options, Problem, Verdict
from judge.packages.unused import unused_cases


def run(arguments: Namespace) -> int:
    found = find_problem(arguments.problem, arguments.within, arguments.solution, arguments.plain)
    problem = as_asked(found, arguments)
    solution = chosen_solution(problem, arguments)
    notes = [note.text for note in problem.notes] + _notes_on_folder(arguments.solution)
    show_notes(Screen(sys.stderr), notes)
    with working_on(problem.name, arguments) as options:
        cases = _given_cases(problem, arguments, options)
        if arguments.tests:
            solution = solution._replace(fence=solution.fence.barring(files_of(cases)))
        cases = _as_chosen(select_cases(cases, arguments.case), arguments, options)
        if problem.timing.inferred:
            problem = with_time_limit(
                problem, problem.cases(options), options._replace(python=None)
            )
        is_last = has_failed if arguments.fail_fast else lambda case: False
        is_whole = not (arguments.case or arguments.tests)  # A part of the cases has no score.
        groups = problem.groups(cases, options) if problem.groups and is_whole else None
        result = score_solution(problem, solution, cases, groups, options, is_last=is_last)

    source = solution.path
    screen = Screen(sys.stderr if arguments.json else sys.stdout)
    if arguments.json:
        report = {"problem": problem.name, **solution_json(str(source), result)}
        if message := result.compile_error or result.fault:
            report["message"] = message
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
    if message := result.compile_error or result.fault:
        screen.line(message)
    if result.verdict is Verdict.RE and source.suffix.lower() == ".py" and source.is_file():
        from judge.pasting.flat import clash_after_pasting

        show_notes(screen, filter(None, [clash_after_pasting(source)]))
    slips = tolerance_warnings(case.checker for case in cases)
    show_warnings(Screen(sys.stderr), [*slips, result.warning])
    if not arguments.json:
        screen.line()
        _show_groups(screen, result)
        screen.line(_summary(source, result, len(cases)), f"bold {style_of(result.verdict)}")
    statuses = {Verdict.AC: status.AS_EXPECTED, Verdict.JE: status.BROKEN}
    return statuses.get(result.verdict, status.NOT_AS_EXPECTED)


def _notes_on_folder(solution: Path | None) -> list[str]:
    if solution is None or not solution.is_dir():
        return []
    files, folders, _ = Fence().around(solution).listing(solution)
    stems = [Path(name).stem.casefold() for name in files + folders]
    if len(stems) < 2 or {"main", "__main__"} & set(stems):
        return []
    return [f"{solution} is judged as one program. To judge a file in it, name that file."]


def _given_cases(problem: Problem, arguments: Namespace, options: Options) -> list[Case]:
    if not (folder := arguments.tests):
        return problem.cases(options)
    fence = Fence().around(folder, Path(arguments.problem), *arguments.within)
    wiring = problem.wiring(options)
    cases = [
        c._replace(wiring=wiring) for c in plain_cases(folder, fence, problem.checker(options))
    ]
    if not arguments.case:
        left_out = unused_cases(folder, fence, files_of(cases))
        show_notes(Screen(sys.stderr), (note.text for note in left_out))
    return cases


def _as_chosen(cases: list[Case], arguments: Namespace, options: Options) -> list[Case]:
    """With the checker and the wiring that the user's options ask for."""
    checker = cache(lambda own: chosen_checker(own, arguments, options))
    wiring = cache(lambda own: chosen_wiring(own, arguments, options))
    return [c._replace(checker=checker(c.checker), wiring=wiring(c.wiring)) for c in cases]


def _show_groups(screen: Screen, result: SolutionResult) -> None:
    groups = result.score.groups if result.score else ()
    rows = [(g.name, g.verdict, shown_score(g.score, g.max_score), g.remark) for g in groups]
    if rows:
        screen.table(("group", "verdict", "score", ""), rows)
        screen.line()


def _summary(source: Path, result: SolutionResult, total: int) -> str:
    if result.verdict is Verdict.CE:
        return f"CE: {source.name} does not compile"
    passed = sum(case.verdict is Verdict.AC for case in result.cases)
    skipped = f" ({total - len(result.cases):,} not run)" if len(result.cases) < total else ""
    time, memory = usage_cells(result.time, result.memory)
    tally = f"passed {passed:,} of {counted(total, 'case')}{skipped}"
    if result.score and result.score.points is not None:
        tally = f"scored {shown_score(result.score.points, result.score.max_score)} and {tally}"
    return f"{result.verdict}: {source.name} {tally}, in at most {time} and {memory}"
