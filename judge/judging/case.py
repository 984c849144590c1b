"""Judge one program on one case."""

from dataclasses import dataclass
from pathlib import Path

from judge.checking.comparison import compare
from judge.checking.outcomes import Rejected
from judge.packages.problem import Case, Problem, Verdict
from judge.running.limits import Limits, Resource
from judge.running.program import Program
from judge.running.runner import Runner

CHECKER_LIMITS = Limits(time=10, memory=2048)
EXCERPT_BYTES = 2048

_LIMIT_VERDICTS = {
    Resource.CPU: Verdict.TLE,
    Resource.WALL: Verdict.TLE,
    Resource.MEMORY: Verdict.MLE,
    Resource.OUTPUT: Verdict.OLE,
}


@dataclass(frozen=True, slots=True)
class Excerpt:
    head: bytes
    size: int

    @classmethod
    def of(cls, path: Path) -> "Excerpt":
        with path.open("rb") as file:
            return cls(file.read(EXCERPT_BYTES), path.stat().st_size)


@dataclass(frozen=True, slots=True)
class Evidence:
    """What a person wants to see of a run: the files too, if it failed."""

    stderr: str
    files: dict[str, Excerpt]


@dataclass(frozen=True, slots=True)
class CaseResult:
    name: str
    verdict: Verdict
    time: float
    memory: float
    message: str
    evidence: Evidence | None


def judge_case(runner: Runner, problem: Problem, program: Program, case: Case) -> CaseResult:
    output = runner.scratch / "output"
    with output.open("wb") as file:
        run = runner.run(program, problem.limits, stdin=case.input, stdout=file)
    if run.failure:
        verdict = _LIMIT_VERDICTS[run.exceeded] if run.exceeded else Verdict.RE
        message = run.failure
    elif problem.checker:
        verdict, message = _ask_checker(runner, problem.checker, case, output)
    else:
        verdict, message = _compare(case, output)
    shown = {"input": case.input, "output": output, "answer": case.answer}
    files = {} if verdict is Verdict.AC else {k: Excerpt.of(path) for k, path in shown.items()}
    evidence = Evidence(run.stderr, files) if files or run.stderr else None
    return CaseResult(case.name, verdict, run.time, run.memory, message, evidence)


def _compare(case: Case, output: Path) -> tuple[Verdict, str]:
    with output.open("rb") as found, case.answer.open("rb") as expected:
        try:
            compare(found, expected)
        except Rejected as error:
            return Verdict.WA, str(error)
    return Verdict.AC, ""


def _ask_checker(runner: Runner, checker: Program, case: Case, output: Path) -> tuple[Verdict, str]:
    run = runner.run(checker, CHECKER_LIMITS, [case.input, output, case.answer])
    said = run.stderr.strip()
    if not run.failure:
        return Verdict.AC, ""
    if run.exceeded or run.exit_code < 0 or not said:
        return Verdict.JE, f"the checker {run.failure}"
    if run.exit_code == 1:
        return Verdict.WA, said
    return Verdict.JE, f"the checker failed: {said}"
