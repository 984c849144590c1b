"""Score the results of a solution's cases by a problem's tree of groups."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from gmpy2 import mpq

from judge.errors import BrokenProblem
from judge.judging.case import CaseResult
from judge.packages.groups import (
    Combine,
    Grade,
    Group,
    Leaf,
    Points,
    VerdictRule,
    as_decimal,
    cases_in,
    groups_in,
    requirements,
)
from judge.packages.problem import Verdict

_WORST_FIRST = (Verdict.JE, Verdict.RE, Verdict.MLE, Verdict.TLE, Verdict.OLE, Verdict.WA)


class GroupResult(NamedTuple):
    name: str
    verdict: Verdict
    score: Points
    max_score: Points | None
    remark: str = ""


class Score(NamedTuple):
    points: Points | None  # None if judging was cut short, or the problem is at fault.
    max_score: Points | None
    verdict: Verdict | None = None  # By the format's rules, which may accept a part of the points.
    groups: Sequence[GroupResult] = ()
    fault: str | None = None


class _CutShort(Exception):
    """A case that counts was not run."""


def score(root: Group, results: Sequence[CaseResult]) -> Score:
    scorer = _Scorer(root, results)
    try:
        verdict, points = scorer.grade(root)
    except _CutShort:
        return Score(None, root.max_score)
    except BrokenProblem as fault:
        return Score(None, root.max_score, fault=str(fault))
    reported = [scorer.reports[group.name] for group in groups_in(root) if group.name]
    return Score(points, root.max_score, verdict, reported)


def earns_nothing(result: CaseResult) -> bool:
    """Such a failure ends a group that stops."""
    return result.verdict is not Verdict.AC and not (result.award and result.award.amount > 0)


class _Scorer:
    def __init__(self, root: Group, results: Sequence[CaseResult]) -> None:
        self._results = {result.name: result for result in results}
        self._by_name = {group.name: group for group in groups_in(root)}
        self.reports: dict[str, GroupResult] = {}

    def grade(self, group: Group) -> Grade:
        for required in requirements(group, self._by_name):
            if verdict := self._first_failure(required):
                self._leave_out(group, verdict, f"It requires {required.name}.")
                return verdict, 0
        grades = self._grades_of_members(group)
        verdict, points = group.grader(grades) if group.grader else _combined(group, grades)
        if verdict is Verdict.AC:
            points = points if group.on_pass is None else group.on_pass
            _check_bounds(group, points)
        elif group.on_failure is not None:
            points = group.on_failure
        self.reports[group.name] = GroupResult(group.name, verdict, points, group.max_score)
        return verdict, points

    def _grades_of_members(self, group: Group) -> list[Grade]:
        counted: list[Grade] = []
        is_whole = True
        for place, member in enumerate(group.members):
            if isinstance(member, Group):
                grade = self.grade(member)
                has_failed = grade[0] is not Verdict.AC
            elif result := self._results.get(member.case):
                grade = result.verdict, _points_of(member, result)
                has_failed = earns_nothing(result)
            else:
                is_whole = False
                continue
            if isinstance(member, Leaf) or member.counts:
                counted.append(grade)
            if group.stops and has_failed:
                for later in group.members[place + 1 :]:
                    if isinstance(later, Group):
                        self._leave_out(later, grade[0], "It comes after a failure.")
                return counted or [grade]
        if not is_whole:
            raise _CutShort
        return counted

    def _first_failure(self, group: Group) -> Verdict | None:
        results = filter(None, map(self._results.get, cases_in(group)))
        return next((r.verdict for r in results if r.verdict is not Verdict.AC), None)

    def _leave_out(self, group: Group, verdict: Verdict, remark: str) -> None:
        for each in groups_in(group):
            self.reports[each.name] = GroupResult(each.name, verdict, 0, each.max_score, remark)


def _points_of(leaf: Leaf, result: CaseResult) -> Points:
    is_accepted = result.verdict is Verdict.AC
    if is_accepted and (objection := leaf.objection(result.award)):
        raise BrokenProblem(f"on {leaf.case}, {objection}")
    if result.award:
        amount, is_share = result.award
        return amount * leaf.points if is_share else amount
    return leaf.points if is_accepted else leaf.on_failure


def _combined(group: Group, grades: list[Grade]) -> Grade:
    failures = [verdict for verdict, _ in grades if verdict is not Verdict.AC]
    scores = [
        points // 1 if group.truncates and verdict is not Verdict.AC else points
        for verdict, points in grades
    ] or [0]
    match group.combine:
        case Combine.SUM:
            points = sum(scores)
        case Combine.MIN:
            points = min(scores)
        case Combine.MAX:
            points = max(scores)
        case Combine.AVERAGE:
            points = mpq(sum(scores)) / len(scores)
        case Combine.PRODUCT:
            points = math.prod(scores) * (group.max_score or 0)
        case Combine.ALL:
            points = 0 if failures else group.max_score
    is_forgiven = group.any_accepts and len(failures) < len(grades)
    if not failures or is_forgiven or group.verdict_rule is VerdictRule.ALWAYS_ACCEPT:
        return Verdict.AC, points
    if group.verdict_rule is VerdictRule.WORST_ERROR:
        return min(failures, key=_WORST_FIRST.index), points
    return failures[0], points


def _check_bounds(group: Group, points: Points) -> None:
    low, high = group.bounds
    scored = f"{group.name or 'the solution'} scores {as_decimal(points)}"
    if high is not None and points > high:
        raise BrokenProblem(f"{scored}, but its settings allow at most {as_decimal(high)}")
    if low is not None and points < low:
        raise BrokenProblem(f"{scored}, but its settings want at least {as_decimal(low)}")
