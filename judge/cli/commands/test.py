import json
import sys
from argparse import Namespace
from dataclasses import replace
from pathlib import Path

from judge.cli import status
from judge.cli.options import working_on
from judge.cli.reports import counted, heading, one_line, rerun_command, show_evidence, usage_cells
from judge.cli.screen import Screen, style_of
from judge.judging.solution import SolutionResult, judge_solution, select_cases
from judge.packages.loading import find_problem
from judge.packages.problem import Problem, Verdict


def run(arguments: Namespace) -> int:
    problem = _with_overrides(find_problem(arguments.problem), arguments)
    source = arguments.solution or problem.reference
    with working_on(problem.name, arguments) as options:
        cases = select_cases(problem.cases(options), arguments.case)
        result = judge_solution(problem, source, cases, options, fail_fast=arguments.fail_fast)

    screen = Screen(sys.stderr if arguments.json else sys.stdout)
    if arguments.json:
        print(json.dumps(_as_json(problem, source, result)))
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
    if not arguments.json:
        screen.line()
        screen.line(_summary(source, result, len(cases)), f"bold {style_of(result.verdict)}")
    statuses = {Verdict.AC: status.AS_EXPECTED, Verdict.JE: status.BROKEN}
    return statuses.get(result.verdict, status.NOT_AS_EXPECTED)


def _with_overrides(problem: Problem, arguments: Namespace) -> Problem:
    limits = replace(
        problem.limits,
        time=arguments.time_limit or problem.limits.time,
        memory=arguments.memory_limit or problem.limits.memory,
    )
    return replace(problem, limits=limits)


def _summary(source: Path, result: SolutionResult, total: int) -> str:
    if result.verdict is Verdict.CE:
        return f"CE: {source.name} does not compile"
    passed = sum(case.verdict is Verdict.AC for case in result.cases)
    skipped = f" ({total - len(result.cases):,} not run)" if len(result.cases) < total else ""
    time, memory = usage_cells(result.time, result.memory)
    score = f"passed {passed:,} of {counted(total, 'case')}{skipped}"
    return f"{result.verdict}: {source.name} {score}, in at most {time} and {memory}"


def _as_json(problem: Problem, source: Path, result: SolutionResult) -> dict[str, object]:
    cases = [
        {
            "name": case.name,
            "verdict": case.verdict,
            "time": round(case.time, 4),
            "memory": round(case.memory, 1),
            "message": case.message,
        }
        for case in result.cases
    ]
    return {
        "problem": problem.name,
        "solution": str(source),
        "verdict": result.verdict,
        "cases": cases,
    }
