"""Ask a checker about an output."""

import io
from pathlib import Path

from judge.checking.comparison import Comparison, compare
from judge.checking.outcomes import Rejected, quoted
from judge.files import Spool, open_plain, read_small
from judge.folders import Tree
from judge.judging.printed import printed_verdict
from judge.packages.conventions import TESTLIB, read_testlib
from judge.packages.performance import checker_call, ruling_of
from judge.packages.problem import Case, Checker, Options, Reply, Ruling, Verdict
from judge.running.pipes import KEPT_OF_STDERR
from judge.running.program import problem_script
from judge.running.runner import Runner
from judge.running.sources import Source


def checker_from_file(path: Path, options: Options) -> Checker:
    """A checker in testlib's style, or one that is written against judge.authoring."""
    if path.suffix.lower() == ".py" and b"judge.authoring" in read_small(path).replace(b"\0", b""):
        return Checker((problem_script("check", path, Tree.alone(path)),), TESTLIB)
    assumed = TESTLIB._replace(read=_read_foreign, prints=True)
    return Checker((options.build_tool(Source(path)),), assumed)


def check_output(runner: Runner, case: Case, printed: Spool) -> Ruling:
    """`printed` must belong on the runner's desk."""
    assert case.answer
    assert case.checker is not None
    if isinstance(case.checker, Comparison):
        with open_plain(case.answer, runner.desk / "answer") as expected:
            try:
                warning = compare(printed.rewound(), expected, case.checker)
            except Rejected as error:
                return Ruling(Verdict.WA, str(error))
        return Ruling(Verdict.AC, warning=warning)
    output = printed.saved()
    ruling = Ruling(Verdict.AC)
    for program in case.checker.programs:
        call = checker_call(runner, case, case.checker, program, output)
        stdout = io.BytesIO()
        run = runner.run(call, output, stdout if case.checker.convention.prints else None)
        text = stdout.getvalue()[:KEPT_OF_STDERR].decode(errors="backslashreplace")
        ruling = ruling_of(runner, case.checker, call, run, text)
        if ruling.verdict is not Verdict.AC:
            break
    return ruling


def _read_foreign(reply: Reply) -> Ruling:
    """It may be another judge's, which prints its verdict and then exits with 0."""
    run = reply.run
    ruling = read_testlib(reply._replace(run=run._replace(stderr=run.stderr + reply.printed)))
    if ruling.verdict is Verdict.AC and (line := printed_verdict(reply.printed, run.stderr)):
        reason = f"the checker printed {quoted(line.encode())} and exited with 0"
        return Ruling(Verdict.JE, f"{reason}. It must report by its exit status, as testlib's do")
    return ruling
