"""Hold the result of a problem's own solution against what the problem expects of it."""

from collections.abc import Iterator
from itertools import chain

from judge.judging.case import CaseResult
from judge.judging.solution import SolutionResult, has_failed
from judge.packages.groups import Group, Points, as_decimal
from judge.packages.problem import Expectation, ScoreRange, Solution, Verdict

_MILLION = 10**6  # A manifest can state a score such as 100/3 only to so many parts.

# How it missed an expectation, and the case that is to blame if one is.
Surprise = tuple[str | None, CaseResult | None]


def surprise(solution: Solution, result: SolutionResult, groups: Group | None) -> Surprise:
    if result.verdict in (Verdict.CE, Verdict.JE):
        return result.fault or f"{result.verdict} is never expected", result.decisive
    cases = _decisive_cases(solution, result)
    by_verdict = (found for each in solution.expectations for found in _of_verdicts(each, cases))
    by_score = (
        (text, None) for each in solution.expectations for text in _of_scores(each, result, groups)
    )
    return next(chain(by_verdict, by_score), (None, None))


def lacks_a_verdict(solution: Solution, result: SolutionResult) -> bool:
    """Whether it owes a verdict or a message that a skipped case might give."""
    cases = _decisive_cases(solution, result)
    found = (found for each in solution.expectations for found in _of_verdicts(each, cases))
    return not solution.fail_fast and any(culprit is None for _, culprit in found)


def _decisive_cases(solution: Solution, result: SolutionResult) -> list[CaseResult]:
    """For its score a solution runs on, even if its first failure decides its verdict."""
    failures = (i for i, case in enumerate(result.cases) if solution.fail_fast and has_failed(case))
    return result.cases[: next(failures, len(result.cases)) + 1]


def _of_verdicts(expectation: Expectation, results: list[CaseResult]) -> Iterator[Surprise]:
    cases = [case for case in results if expectation.covers(case.name)]
    verdicts = expectation.required or expectation.permitted
    wanted = " or ".join(verdict for verdict in Verdict if verdict in verdicts)
    if culprit := next((c for c in cases if c.verdict not in expectation.permitted), None):
        yield f"expected {wanted}", culprit
    elif expectation.required and not any(c.verdict in expectation.required for c in cases):
        yield f"expected {wanted}", None
    elif expectation.message and not any(expectation.message in c.message for c in cases):
        yield f"expected the message {expectation.message}", None


def _of_scores(
    expectation: Expectation, result: SolutionResult, groups: Group | None
) -> Iterator[str]:
    score, wanted = result.score, expectation.score
    if not groups or not score or score.points is None:
        return
    if expectation.is_partial:
        best = groups.bounds[0] if groups.lower_is_better else groups.max_score
        if score.verdict is not Verdict.AC:
            yield f"expected a partial score, but the problem's rules give {score.verdict}"
        elif score.points == best:
            yield "expected a partial score, but it has the best"
    if wanted and not wanted.is_for and not _holds(wanted, score.points):
        yield f"expected the score {_shown(wanted)}"
    if wanted and wanted.is_for:
        meant = [group for group in score.groups if wanted.is_for(group.name)]
        if not meant:
            yield f"expected the score {_shown(wanted)} in something that is no group"
        for group in meant:
            if not _holds(wanted, group.score):
                found = as_decimal(group.score)
                yield f"expected the score {_shown(wanted)} in {group.name}, not {found}"


def _holds(wanted: ScoreRange, points: Points) -> bool:
    return bool(_MILLION * wanted.low - 1 <= _MILLION * points <= _MILLION * wanted.high + 1)


def _shown(wanted: ScoreRange) -> str:
    return " to ".join(dict.fromkeys(map(as_decimal, (wanted.low, wanted.high))))
