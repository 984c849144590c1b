"""Judge one program on one case."""

from contextlib import closing
from pathlib import Path
from typing import NamedTuple

from judge.files import Spool, plain_blocks
from judge.judging.checkers import check_output
from judge.judging.passes import NEXT_INPUT, most_passes, next_pass
from judge.packages.performance import perform
from judge.packages.problem import Award, Case, Verdict
from judge.running.limits import Limits
from judge.running.program import Program
from judge.running.runner import Runner

EXCERPT_BYTES = 2048


class Excerpt(NamedTuple):
    head: bytes
    size: int

    @classmethod
    def of(cls, path: Path) -> "Excerpt":
        with path.open("rb") as file:
            return cls(file.read(EXCERPT_BYTES), path.stat().st_size)

    @classmethod
    def of_plain(cls, path: Path) -> "Excerpt":
        """As programs get to read it."""
        return cls(next(plain_blocks(path))[:EXCERPT_BYTES], path.stat().st_size)


class Evidence(NamedTuple):
    """What a person wants to see of a run: the files too, if it failed."""

    stderr: str
    files: dict[str, Excerpt]


class CaseResult(NamedTuple):
    name: str
    verdict: Verdict
    time: float
    memory: float
    message: str
    evidence: Evidence | None
    warning: str | None = None
    award: Award | None = None


def judge_case(runner: Runner, limits: Limits, program: Program, case: Case) -> CaseResult:
    if case.answer is None and _needs_an_answer(case):
        return CaseResult(case.name, Verdict.JE, 0, 0, f"{case.input} has no answer file", None)
    limits = limits._replace(time=case.time or limits.time, memory=case.memory or limits.memory)
    result = _judge_pass(runner, limits, program, case)
    most, done = most_passes(case), 1
    # After any other verdict the checker has not had its say.
    while most > 1 and result.verdict in (Verdict.AC, Verdict.WA):
        if not (following := next_pass(runner, case)):
            break
        if result.verdict is Verdict.WA or done == most:
            fault = (
                "rejects the output" if result.verdict is Verdict.WA else f"had all {most} passes"
            )
            return result._replace(
                verdict=Verdict.JE, message=f"the checker {fault}, but wrote {NEXT_INPUT}"
            )
        case, done = following, done + 1
        later = _judge_pass(runner, limits, program, case)
        place = f"pass {done}: " * (later.verdict is not Verdict.AC)
        time, memory = max(result.time, later.time), max(result.memory, later.memory)
        result = later._replace(time=time, memory=memory, message=place + later.message)
    return result


def _needs_an_answer(case: Case) -> bool:
    interactor = case.wiring.interactor
    return case.checker is not None or not interactor or interactor.convention.needs_answer


def _judge_pass(runner: Runner, limits: Limits, program: Program, case: Case) -> CaseResult:
    with closing(Spool(runner.desk / "output")) as output:
        run, ruling = perform(runner, program, limits, case, output)
        verdict, message, warning, award = ruling or check_output(runner, case, output)
        files = {} if verdict is Verdict.AC else _excerpts(case, output)
    evidence = Evidence(run.stderr, files) if files or run.stderr else None
    return CaseResult(case.name, verdict, run.time, run.memory, message, evidence, warning, award)


def _excerpts(case: Case, output: Spool) -> dict[str, Excerpt]:
    """An output is bytes, whatever mark they may seem to start with."""
    files = {"input": Excerpt.of_plain(case.input)}
    if not case.wiring.interactor:
        files["output"] = Excerpt.of(output.saved())
    if case.answer:
        files["answer"] = Excerpt.of_plain(case.answer)
    return files
