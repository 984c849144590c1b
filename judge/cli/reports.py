"""How results are shown to a person."""

import os
import shlex
from argparse import Namespace
from pathlib import Path

from judge.cli.screen import Screen, counted, style_of
from judge.judging.case import EXCERPT_BYTES, CaseResult, Excerpt
from judge.judging.solution import SolutionResult
from judge.packages.groups import Points, as_decimal
from judge.packages.problem import Problem, Verdict

EXCERPT_LINES = 8
STDERR_LINES = 24
EXCERPT_WIDTH = 160
SUMMARY_WIDTH = 100

# The options that can change a verdict, and so belong in a command that repeats it.
_REPEATED_OPTIONS = (
    *("tests", "python", "language", "time_limit", "memory_limit", "tolerance", "checker"),
    *("no_sandbox", "within", "include", "compare", "interactor", "plain"),
)


def heading(problem: Problem, case_count: int) -> str:
    inferred = " (inferred)" if problem.timing.inferred else ""
    limits = f"{problem.limits.time:g} s{inferred}, {problem.limits.memory:g} MiB"
    return f"{problem.name}: {counted(case_count, 'case')}, {limits}"


def usage_cells(time: float, memory: float) -> tuple[str, str]:
    return f"{time:.2f} s", f"{memory:.0f} MiB"


def one_line(message: str) -> str:
    """Short enough for a table. A traceback names its cause last."""
    is_traceback = 'File "' in message
    words = (message.rstrip().rpartition("\n")[2] if is_traceback else message).split()
    return _clipped(" ".join(words), SUMMARY_WIDTH)


def solution_json(name: str, result: SolutionResult) -> dict[str, object]:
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
    score = result.score
    groups = [
        {
            "name": group.name,
            "verdict": group.verdict,
            "score": _exact(group.score),
            "max_score": _exact(group.max_score),
        }
        for group in (score.groups if score else ())
    ]
    return {
        "solution": name,
        "verdict": result.verdict,
        "score": score and _exact(score.points),
        "max_score": score and _exact(score.max_score),
        "groups": groups,
        "cases": cases,
    }


def shown_score(points: Points | None, most: Points | None) -> str:
    """Such as 32.5 of 100. A fraction that has no short decimal is shown both ways."""

    def shown(amount: Points) -> str:
        if amount * 10**6 % 1 == 0:
            return as_decimal(amount)
        return f"{amount} (about {as_decimal(amount, places=2)})"

    if points is None:
        return ""
    return shown(points) if most is None else f"{shown(points)} of {shown(most)}"


def _exact(points: Points | None) -> str | None:
    return None if points is None else str(points)


def own_command() -> str:
    return os.environ.get("LPJUDGE_COMMAND", "lpjudge")


def rerun_command(
    problem: str, solution: Path, case: str, arguments: Namespace, **changes: object
) -> str:
    words = [own_command(), "test"]
    words += [f"./{path}" if path[:1] == "-" else path for path in (problem, str(solution))]
    options = {"case": case} | {name: getattr(arguments, name, None) for name in _REPEATED_OPTIONS}
    for name, value in (options | changes).items():
        flag = "--" + name.replace("_", "-")
        if isinstance(value, bool):
            words += [flag] * value
        elif value is not None:
            for text in map(str, value if isinstance(value, list) else [value]):
                words += [f"{flag}={text}"] if text[:1] == "-" else [flag, text]
    if files := getattr(arguments, "files", None):
        words += ["--files", *files]
    return shlex.join(words)


def show_evidence(screen: Screen, result: CaseResult, rerun: str) -> None:
    if result.evidence is None:
        return
    screen.line()
    title = f"{result.verdict} on {result.name}"
    screen.line(f"{title}: {result.message}" if result.message else title, style_of(result.verdict))
    for label, excerpt in result.evidence.files.items():
        _show_block(screen, label, _excerpt_lines(excerpt))
    if result.evidence.stderr:
        _show_block(screen, "standard error", _stderr_lines(result.evidence.stderr))
    if result.verdict is not Verdict.AC:
        screen.line(f"  rerun: {rerun}")


def _show_block(screen: Screen, label: str, lines: list[str]) -> None:
    screen.line(f"  {label}:{'' if lines else ' empty'}", "dim")
    for line in lines:
        screen.line(f"    {line}")


def _excerpt_lines(excerpt: Excerpt) -> list[str]:
    text = excerpt.head.decode(errors="backslashreplace")
    lines = text.removesuffix("\n").split("\n") if text else []
    shown = [_clipped(line, EXCERPT_WIDTH) for line in lines[:EXCERPT_LINES]]
    whole = shown == lines and len(excerpt.head) < EXCERPT_BYTES
    return shown if whole else [*shown, f"[{excerpt.size:,} bytes in all]"]


def _stderr_lines(stderr: str) -> list[str]:
    lines = [_clipped(line, 2 * EXCERPT_WIDTH) for line in stderr.rstrip("\n").split("\n")]
    if len(lines) <= STDERR_LINES:
        return lines
    return [*lines[: STDERR_LINES // 3], "[...]", *lines[-2 * STDERR_LINES // 3 :]]


def _clipped(line: str, width: int) -> str:
    return line if len(line) <= width else line[: width - 3] + "..."
