"""Judge one solution on many cases."""

import threading
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, NamedTuple

from judge.errors import CompileError, UserError, suggestion
from judge.judging.case import CaseResult, judge_case
from judge.packages.problem import Case, Options, Problem, Verdict
from judge.running.parallel import available_cores
from judge.running.runner import Runner
from judge.running.sources import Source

if TYPE_CHECKING:  # A pass-fail problem does without gmpy2, which is slow to import.
    from judge.judging.scoring import Score
    from judge.packages.groups import Group

# Of failed cases and of accepted ones, only so many keep their evidence: memory stays flat.
KEPT_EVIDENCE = 3


class SolutionResult(NamedTuple):
    cases: list[CaseResult]
    compile_error: str | None = None
    score: "Score | None" = None  # None if the problem is pass-fail.
    has_skipped: bool = False  # Whether cases were left out that could not change the score.

    @property
    def fault(self) -> str | None:
        """Why the problem's own rules give no score."""
        return self.score.fault if self.score else None

    @property
    def decisive(self) -> CaseResult | None:
        """The first case that failed. A fault of the problem comes before the solution's."""
        failed = filter(has_failed, self.cases)
        return min(failed, key=lambda case: case.verdict is not Verdict.JE, default=None)

    @property
    def verdict(self) -> Verdict:
        if self.compile_error is not None:
            return Verdict.CE
        if self.fault:
            return Verdict.JE
        return decisive.verdict if (decisive := self.decisive) else Verdict.AC

    @property
    def warning(self) -> str | None:
        """The first that any case gave rise to."""
        warned = (case for case in self.cases if case.warning)
        return next((f"on {case.name}, {case.warning}" for case in warned), None)

    @property
    def time(self) -> float:
        return max((case.time for case in self.cases), default=0)

    @property
    def memory(self) -> float:
        return max((case.memory for case in self.cases), default=0)


def has_failed(case: CaseResult) -> bool:
    return case.verdict is not Verdict.AC


def is_too_slow(case: CaseResult) -> bool:
    return case.verdict is Verdict.TLE


def select_cases(cases: list[Case], names: Sequence[str]) -> list[Case]:
    """The named cases, or all if none is named."""
    known = [case.name for case in cases]
    for name in names:
        if name not in known:
            raise UserError(f"there is no case named {name}. {suggestion(name, known)}")
    return [case for case in cases if case.name in names or not names]


def judge_solution(
    problem: Problem,
    source: Source,
    cases: list[Case],
    options: Options,
    *,
    is_last: Callable[[CaseResult], bool] = lambda case: False,
    is_skipped: Callable[[Case], bool] = lambda case: False,
) -> SolutionResult:
    try:
        options.progress(f"Building {source.path.name}", 0, 1)
        program = options.build_solution(source, problem.build_limits)
    except CompileError as error:
        return SolutionResult([], str(error))
    crowding = max(1, min(options.jobs, len(cases)) / available_cores())
    limits = problem.limits._replace(crowding=crowding)
    results: dict[int, CaseResult] = {}
    with_evidence: dict[bool, list[int]] = {True: [], False: []}
    lock = threading.Lock()

    def judge(runner: Runner, index: int) -> bool:
        if is_skipped(cases[index]):
            return True
        result = judge_case(runner, limits, program, cases[index])
        accepted = result.verdict is Verdict.AC
        with lock:
            results[index] = result
            kept = with_evidence[accepted]
            if result.evidence:
                kept.append(index)
            if len(kept) > KEPT_EVIDENCE:
                kept.remove(last := max(kept))
                results[last] = results[last]._replace(evidence=None)
            options.progress(f"Judging {source.path.name}", len(results), len(cases))
        return not is_last(result)

    options.progress(f"Judging {source.path.name}", 0, len(cases))
    judged = options.run_each(len(cases), judge)
    return SolutionResult([results[index] for index in range(judged) if index in results])


def score_solution(
    problem: Problem,
    source: Source,
    cases: list[Case],
    groups: "Group | None",
    options: Options,
    *,
    is_last: Callable[[CaseResult], bool] = lambda case: False,
    skips: bool = True,
) -> SolutionResult:
    """Judge it, and score it if there are groups. It `skips` cases that their rules leave out."""
    if groups is None:
        return judge_solution(problem, source, cases, options, is_last=is_last)
    from judge.judging.scoring import Score, score
    from judge.judging.skipping import Skipper

    skipper, lock = Skipper(groups, cases), threading.Lock()

    def record(result: CaseResult) -> bool:
        with lock:
            if skips:
                skipper.record(result)
            return is_last(result) and not skipper.skips(result.name)

    def is_skipped(case: Case) -> bool:
        with lock:
            return skipper.skips(case.name)

    result = judge_solution(problem, source, cases, options, is_last=record, is_skipped=is_skipped)
    if result.compile_error is not None:
        return result._replace(score=Score(0, groups.max_score))
    # Some were run only because an earlier failure was not yet known.
    kept = [case for case in result.cases if not skipper.skips(case.name)]
    return SolutionResult(kept, None, score(groups, kept), any(map(is_skipped, cases)))
