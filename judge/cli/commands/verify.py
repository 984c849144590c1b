import json
import sys
from argparse import Namespace
from collections import Counter
from pathlib import Path
from typing import Any

from judge.cli import status
from judge.cli.options import as_asked, working_on
from judge.cli.reports import (
    heading,
    one_line,
    rerun_command,
    show_evidence,
    shown_score,
    solution_json,
    usage_cells,
)
from judge.cli.screen import Screen, counted, describe, show_notes, show_warnings
from judge.errors import UserError
from judge.folders import Fence
from judge.judging.verify import Finding, Verification, verify
from judge.packages.loading import find_problems, load_problem
from judge.packages.problem import Options, Problem, Verdict

_OUTCOMES = {status.AS_EXPECTED: "ok", status.NOT_AS_EXPECTED: "failed", status.BROKEN: "broken"}
_SHOWN_FAULTS = 10


def run(arguments: Namespace) -> int:
    paths, notes, fence = find_problems(arguments.problems, arguments.within)
    screen, reports, worst = Screen(sys.stdout), [], status.AS_EXPECTED
    for number, path in enumerate(paths, 1):
        name = path.resolve().name
        try:
            problem = as_asked(load_problem(path, fence), arguments)
            with working_on(f"{name} ({number}/{len(paths)})", arguments) as options:
                verification = verify(problem, options, fail_fast=arguments.fail_fast)
                verification.faults.extend(_faults_of_texts(problem, options))
        except (UserError, OSError) as error:
            Screen(sys.stderr).line(f"lpjudge: {describe(error)}\n", "red")
            outcome, details = status.BROKEN, _details(None) | {"faults": [describe(error)]}
        else:
            name, outcome = problem.name, _status(verification)
            details = _details(verification, with_cases=arguments.json)
            if not arguments.json:
                _show(screen, path, verification, arguments)
        reports.append(
            {"problem": name, "path": str(path), "status": _OUTCOMES[outcome], **details}
        )
        worst = max(worst, outcome)
    if arguments.json:
        print(json.dumps({"status": _OUTCOMES[worst], "problems": reports, "notes": notes}))
    else:
        show_notes(screen, notes)
        _show_summary(screen, reports)
    return worst


def _faults_of_texts(problem: Problem, options: Options) -> list[str]:
    if problem.authored:
        from judge.site.documents import document, languages_of

        try:
            if statements := languages_of(problem.authored):
                for language in statements | languages_of(problem.authored, "editorial"):
                    document(problem, options, language)
        except UserError as error:
            return [str(error)]
    return []


def _status(verification: Verification) -> int:
    findings = verification.findings
    if verification.faults or any(f.result.verdict is Verdict.JE for f in findings):
        return status.BROKEN
    return status.NOT_AS_EXPECTED if any(f.surprise for f in findings) else status.AS_EXPECTED


def _details(verification: Verification | None, with_cases: bool = False) -> dict[str, Any]:
    if verification is None:
        lists: dict[str, Any] = {key: [] for key in ("solutions", "skipped", "warnings", "notes")}
        return {"time_limit": None, **lists}
    solutions = [
        solution_json(f.solution.name, f.result)
        | {"as_expected": not f.surprise, "message": f.result.compile_error or f.surprise or ""}
        | ({} if with_cases else {"cases": []})
        for f in verification.findings
    ]
    return {
        "time_limit": verification.problem.limits.time,
        "solutions": solutions,
        "skipped": [{"solution": k, "message": why} for k, why in verification.skipped.items()],
        "warnings": verification.warnings,
        "notes": verification.notes,
        "faults": verification.faults,
    }


def _show(screen: Screen, path: Path, verification: Verification, arguments: Namespace) -> None:
    screen.line(heading(verification.problem, verification.case_count), "bold")
    rows = [_row(finding, verification.problem) for finding in verification.findings]
    rows += [(name, "skipped", "", "", "", why) for name, why in verification.skipped.items()]
    table = [("solution", "verdict", "score", "time", "memory", ""), *rows]
    if not verification.problem.groups:
        table = [(*row[:2], *row[3:]) for row in table]
    if rows:
        screen.table(table[0], table[1:])
    for finding in verification.findings:
        if finding.result.compile_error:
            screen.line(f"\n{finding.result.compile_error}")
        elif case := finding.culprit:
            source, within = finding.solution.source.path, _shared_folders(path, arguments)
            rerun = rerun_command(str(path), source, case.name, arguments, within=within)
            show_evidence(screen, case, rerun)
    for fault in verification.faults[:_SHOWN_FAULTS]:
        screen.line(f"fault: {fault}", "red")
    if more := verification.faults[_SHOWN_FAULTS:]:
        screen.line(f"... and {counted(len(more), 'more fault')}", "red")
    show_warnings(screen, verification.warnings)
    show_notes(screen, verification.notes)
    screen.line()


def _shared_folders(path: Path, arguments: Namespace) -> list[Path]:
    """Those of the named folders that the problem's links lead into."""
    links = list(Fence().around(path).escapes(path)) if path.is_dir() else []
    named = (*map(Path, arguments.problems), *arguments.within)
    return [folder for folder in named if any(map(Fence().around(folder).holds, links))]


def _row(finding: Finding, problem: Problem) -> tuple[str, ...]:
    result, notes = finding.result, []
    if problem.authored and finding.solution.source == problem.reference:
        notes.append("It made the answers.")
    if finding.surprise:
        notes.append(f"UNEXPECTED: {finding.surprise}.")
    if case := finding.culprit or result.decisive:
        got = "" if case.verdict is result.verdict else f"{case.verdict} on "
        notes.append(f"{got}{case.name}: {one_line(case.message)}")
    usage = usage_cells(result.time, result.memory)
    score = shown_score(result.score.points, result.score.max_score) if result.score else ""
    return finding.solution.name, result.verdict, score, *usage, " ".join(notes)


def _show_summary(screen: Screen, reports: list[dict[str, Any]]) -> None:
    tallies = [Counter(s["verdict"] for s in report["solutions"]) for report in reports]
    for tally, report in zip(tallies, reports):
        tally["skipped"] = len(report["skipped"])
    total = sum(tallies, Counter[str]())
    if len(reports) > 1:
        columns = [column for column in (*Verdict, "skipped") if total[column]]
        rows = [
            (report["problem"], report["status"], *(str(tally[c] or "") for c in columns))
            for report, tally in zip(reports, tallies)
        ]
        screen.table(("problem", "status", *columns), rows)
        screen.line()
    skipped = f" Skipped {counted(total['skipped'], 'solution')}." if total["skipped"] else ""
    if failed := [report["problem"] for report in reports if report["status"] != "ok"]:
        screen.line(f"Failed {len(failed)} of {len(reports)}: {', '.join(failed)}", "bold red")
    else:
        screen.line(f"Verified {counted(len(reports), 'problem')}.{skipped}", "bold green")
