"""Runs a problem's own code. This is never done in the judge's process.

    generate GENERATOR                   writes NAME.in for each case, and prints the names
    samples GENERATOR                    the same, for the samples alone
    draw GENERATOR SEED:SIZE...          writes seed-SEED.in for each, for a stress test
    figure FIGURE INPUT                  prints a picture of the input, as SVG
    validate VALIDATOR INPUT...
    check CHECKER INPUT OUTPUT ANSWER

The exit status is testlib's: 0 passed, 1 rejected, 3 the problem is at fault. The reason goes
to standard error.
"""

import sys
import traceback
from pathlib import Path
from random import Random
from types import ModuleType
from typing import Any

from judge import authoring
from judge.authoring import Cases, Drawing, JudgeError, Lines, Rejected
from judge.authoring.cases import SAMPLE_PREFIX
from judge.checking.outcomes import abridged
from judge.errors import UserError
from judge.files import read_python
from judge.locations import PACKAGE

PASSED, REJECTED, AT_FAULT = 0, 1, 3


def generate(script: Path, prefix: str = "") -> None:
    for name, text in _load_cases(script).starting_with(prefix):
        Path(f"{name}.in").write_bytes(text.encode())
        print(name, file=sys.__stdout__, flush=True)


def samples(script: Path) -> None:
    generate(script, SAMPLE_PREFIX)


def draw(script: Path, *orders: Path) -> None:
    if not (sized := _load_cases(script).sized):
        raise JudgeError(
            "it has no cases for stress tests. Call cases.stress, or give --generator."
        )
    for order in orders:
        seed, size = map(int, str(order).split(":"))
        Path(f"seed-{seed}.in").write_bytes(sized(Random(seed), size).encode())


def figure(script: Path, data: Path) -> None:
    with data.open("rb") as given:
        drawing = _load(script, "draw")(authoring.Tokens(given, "input"))
    if not isinstance(drawing, Drawing):
        raise JudgeError("draw must return a judge.authoring.Drawing")
    print(drawing.svg(), file=sys.__stdout__, flush=True)


def validate(script: Path, *inputs: Path) -> None:
    validator = _load(script, "validate")
    for path in inputs:
        with path.open("rb") as file:
            data = Lines(file)
            try:
                validator(data)
                data.end()
            except Rejected as error:
                raise Rejected(f"case {path.stem}, line {data.line}: {error}") from None


def check(script: Path, data: Path, output: Path, answer: Path) -> None:
    checker = _load(script, "check")
    with data.open("rb") as given, output.open("rb") as printed, answer.open("rb") as expected:
        tokens = authoring.Tokens(printed, "output")
        returned = checker(
            authoring.Tokens(given, "input"), tokens, authoring.Tokens(expected, "answer")
        )
        if returned is not None:
            # `return False` must not pass for an acceptance.
            raise JudgeError("check returned a value, but must raise Rejected or return None")
        tokens.end()


def _load_cases(script: Path) -> Cases:
    cases = _load(script, "cases")
    if not isinstance(cases, Cases):
        raise JudgeError("`cases` must be a judge.authoring.Cases")
    return cases


def _load(script: Path, name: str) -> Any:
    sys.dont_write_bytecode = True
    sys.path.insert(0, str(script.parent))
    module = sys.modules[script.stem] = ModuleType(script.stem)
    module.__file__ = str(script)
    try:
        exec(compile(read_python(script), script, "exec", dont_inherit=True), vars(module))
    except (Rejected, UserError) as error:
        raise JudgeError(error) from None
    if not hasattr(module, name):
        raise JudgeError(f"{script.name} does not define `{name}`")
    return getattr(module, name)


def main(role: str, *arguments: str) -> int:
    sys.set_int_max_str_digits(0)
    sys.stdout = sys.stderr  # An author's debugging prints are shown, not parsed.
    functions = (generate, samples, draw, figure, validate, check)
    roles: dict[str, Any] = {function.__name__: function for function in functions}
    try:
        roles[role](*map(Path, arguments))
    except (Rejected, JudgeError) as error:
        print(abridged(str(error)))
        return REJECTED if isinstance(error, Rejected) else AT_FAULT
    except BaseException as error:  # Also sys.exit(), which must not pass for a verdict.
        frames = traceback.extract_tb(error.__traceback__)
        own = [frame for frame in frames if not frame.filename.startswith(str(PACKAGE))]
        print(*traceback.format_list(own), *traceback.format_exception_only(error), sep="", end="")
        return AT_FAULT
    return PASSED
