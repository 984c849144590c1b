import sys
from argparse import Namespace
from pathlib import Path

from judge.cli import status
from judge.cli.options import working_on
from judge.cli.reports import counted, heading, one_line, rerun_command, show_evidence, usage_cells
from judge.cli.screen import Screen, describe
from judge.errors import UserError
from judge.judging.verify import Finding, verify
from judge.packages.loading import built_in_folders, find_problems, load_problem
from judge.packages.problem import Verdict


def run(arguments: Namespace) -> int:
    folders = [folder for typed in arguments.problems for folder in find_problems(typed)]
    screen = Screen(sys.stdout)
    statuses = {
        folder: _verify_one(screen, folder, arguments)
        for folder in dict.fromkeys(folders or built_in_folders())
    }
    if failed := [folder.resolve().name for folder, outcome in statuses.items() if outcome]:
        screen.line(f"Failed {len(failed)} of {len(statuses)}: {', '.join(failed)}", "bold red")
    else:
        screen.line(f"Verified {counted(len(statuses), 'problem')}.", "bold green")
    return max(statuses.values())


def _verify_one(screen: Screen, folder: Path, arguments: Namespace) -> int:
    try:
        problem = load_problem(folder)
        with working_on(problem.name, arguments) as options:
            verification = verify(problem, options)
    except (UserError, OSError) as error:
        Screen(sys.stderr).line(f"lpjudge: {describe(error)}\n", "red")
        return status.BROKEN
    findings = verification.findings
    screen.line(heading(problem, verification.case_count), "bold")
    screen.table(("solution", "verdict", "time", "memory", ""), [_row(f) for f in findings])
    surprises = [finding for finding in findings if not finding.as_expected]
    for finding in surprises:
        if finding.result.compile_error:
            screen.line(f"\n{finding.result.compile_error}")
        elif case := finding.result.decisive:
            rerun = rerun_command(str(folder), finding.solution.path, case.name, arguments)
            show_evidence(screen, case, rerun)
    screen.line()
    if any(finding.result.verdict is Verdict.JE for finding in surprises):
        return status.BROKEN
    return status.NOT_AS_EXPECTED if surprises else status.AS_EXPECTED


def _row(finding: Finding) -> tuple[str, ...]:
    result, notes = finding.result, []
    if not finding.as_expected:
        notes.append(f"EXPECTED {finding.solution.expected}.")
    if case := result.decisive:
        notes.append(f"{case.name}: {one_line(case.message)}")
    usage = usage_cells(result.time, result.memory)
    return finding.solution.name, result.verdict, *usage, " ".join(notes)
