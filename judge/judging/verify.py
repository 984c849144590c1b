"""Check a whole problem: its data, its checker, and the verdict of each of its solutions."""

from collections.abc import Callable, Iterator
from contextlib import closing
from dataclasses import dataclass
from functools import partial

from judge.checking.comparison import Comparison
from judge.errors import Unsupported
from judge.files import Spool, plain_blocks
from judge.judging.case import CaseResult
from judge.judging.checkers import check_output
from judge.judging.expectations import lacks_a_verdict, surprise
from judge.judging.solution import (
    SolutionResult,
    has_failed,
    is_too_slow,
    judge_solution,
    score_solution,
)
from judge.judging.timing import with_time_limit
from judge.judging.tolerances import tolerance_warnings
from judge.packages.problem import (
    RUN_VERDICTS,
    Case,
    Expectation,
    Options,
    Probe,
    Problem,
    Solution,
    Verdict,
)
from judge.running.runner import Runner

NEAR_THE_LIMIT = 2  # An accepted solution should have this factor to spare.


@dataclass(frozen=True)
class Finding:
    solution: Solution
    result: SolutionResult
    surprise: str | None  # How it missed what was expected of it.
    culprit: CaseResult | None


@dataclass(frozen=True)
class Verification:
    problem: Problem
    case_count: int
    findings: list[Finding]
    skipped: dict[str, str]  # Solutions that cannot be run here, and why.
    faults: list[str]
    warnings: list[str]
    notes: list[str]


def verify(problem: Problem, options: Options, *, fail_fast: bool = False) -> Verification:
    cases = problem.cases(options)
    audit = problem.audit(options)
    faults = [*audit.faults, *_failed_probes(audit.probes, options)]
    problem = with_time_limit(problem, cases, options)
    findings, skipped, warnings = [], {}, tolerance_warnings(case.checker for case in cases)
    groups = problem.groups(cases, options) if problem.groups else None
    for solution in problem.solutions:
        is_last = _stopping_rule(solution, cases, fail_fast, is_scored=bool(groups))
        judge = partial(score_solution, problem, solution.source, cases, groups, options)
        try:
            result = judge(is_last=is_last)
            if result.has_skipped and lacks_a_verdict(solution, result):
                result = judge(is_last=is_last, skips=False)
        except Unsupported as reason:
            skipped[solution.name] = str(reason).removeprefix(f"{solution.source.path}: ")
            continue
        findings.append(Finding(solution, result, *surprise(solution, result, groups)))
        if result.warning:
            warnings.append(f"{solution.name}: {result.warning}")
        if not findings[-1].surprise:
            warnings += _timing_warnings(problem, solution, result, cases, options)
    notes = [*(note.text for note in problem.notes), *audit.notes]
    if not any(finding.solution.should_pass for finding in findings):
        notes.append("No accepted solution was run, so the answers are unchecked.")
    return Verification(problem, len(cases), findings, skipped, faults, warnings, notes)


def _stopping_rule(
    solution: Solution, cases: list[Case], fail_fast: bool, is_scored: bool
) -> Callable[[CaseResult], bool]:
    """With `fail_fast`, a solution stops only where no later case could change the conclusion."""
    if is_scored and (not fail_fast or any(e.score or e.is_partial for e in solution.expectations)):
        return lambda case: case.verdict is Verdict.JE
    if solution.fail_fast:
        return has_failed
    # A checker that is a program could still turn out to be broken.
    may_stop = fail_fast and all(isinstance(case.checker, Comparison) for case in cases)
    return lambda case: case.verdict is Verdict.JE or (may_stop and _settles(solution, case))


def _settles(solution: Solution, case: CaseResult) -> bool:
    """Whether this case breaks an expectation, or meets them all and no other can break one."""

    def is_broken(expectation: Expectation) -> bool:
        return expectation.covers(case.name) and case.verdict not in expectation.permitted

    def is_met(expectation: Expectation) -> bool:
        if expectation.permitted < RUN_VERDICTS or expectation.must_exceed:
            return False
        has_verdict = case.verdict in (expectation.required or expectation.permitted)
        return expectation.covers(case.name) and has_verdict and expectation.message in case.message

    expectations = solution.expectations
    return any(map(is_broken, expectations)) or (
        has_failed(case) and all(map(is_met, expectations))
    )


def _failed_probes(probes: list[Probe], options: Options) -> Iterator[str]:
    with Runner(options.confine) as runner:
        for done, probe in enumerate(probes):
            options.progress("Testing the checker", done, len(probes))
            with closing(Spool(runner.desk / "output")) as output:
                for block in plain_blocks(probe.output):
                    output.write(block)
                verdict, message, *_ = check_output(runner, probe.case, output)
            if verdict is not (due := Verdict.AC if probe.accepted else Verdict.WA):
                yield f"{probe.output} gets {verdict}, and should get {due}. {message}".rstrip()


def _timing_warnings(
    problem: Problem,
    solution: Solution,
    result: SolutionResult,
    cases: list[Case],
    options: Options,
) -> Iterator[str]:
    limit, timing = problem.limits.time, problem.timing
    if solution.should_pass and result.time * NEAR_THE_LIMIT > limit:
        yield f"{solution.name} takes {result.time:.2f} s, which is near the limit of {limit:g} s"
    if timing.excess > 1 and any(e.must_exceed for e in solution.expectations):
        slow = {case.name for case in result.cases if case.verdict is Verdict.TLE}
        relaxed = problem._replace(limits=problem.limits._replace(time=limit * timing.excess))
        again = [case for case in cases if case.name in slow]
        retried = judge_solution(relaxed, solution.source, again, options, is_last=is_too_slow)
        if not any(case.verdict is Verdict.TLE for case in retried.cases):
            margin = f"less than {timing.excess:g} times the limit"
            yield f"{solution.name} takes only {retried.time:.2f} s, which is {margin}"
