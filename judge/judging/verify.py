"""Check that every solution of a problem gets the verdict of its folder."""

from dataclasses import dataclass

from judge.judging.solution import SolutionResult, judge_solution
from judge.packages.problem import Options, Problem, Solution


@dataclass(frozen=True)
class Finding:
    solution: Solution
    result: SolutionResult

    @property
    def as_expected(self) -> bool:
        return self.result.verdict is self.solution.expected


@dataclass(frozen=True)
class Verification:
    problem: Problem
    case_count: int
    findings: list[Finding]


def verify(problem: Problem, options: Options) -> Verification:
    cases = problem.cases(options)
    findings = [
        Finding(solution, judge_solution(problem, solution.path, cases, options, fail_fast=True))
        for solution in problem.solutions
    ]
    return Verification(problem, len(cases), findings)
