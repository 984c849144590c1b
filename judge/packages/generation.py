"""Make the tests of a native problem, and cache them under a hash of all that made them."""

import sys
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

from judge.cache import cached, fingerprint
from judge.errors import BrokenProblem, CompileError
from judge.files import visible_children
from judge.locations import PACKAGE, TEMPLATES
from judge.packages.problem import Case, Options
from judge.running.build import build
from judge.running.limits import Limits, Run
from judge.running.parallel import run_each
from judge.running.program import Program, problem_script
from judge.running.runner import Runner

SCRIPT_LIMITS = Limits(time=300, memory=4096, output=1024)
# A reference that is too slow here should get TLE from `verify`, not leave the problem unusable.
REFERENCE_SLACK = 10
_NAMES = "names.txt"


@dataclass(frozen=True)
class Recipe:
    generator: Path
    validator: Path
    reference: Path
    limits: Limits


def make_cases(recipe: Recipe, options: Options) -> list[Case]:
    inputs_key = fingerprint(sys.version, *_ingredients(recipe.generator.parent))
    inputs = cached("inputs", inputs_key, partial(_write_inputs, recipe, options))
    names = (inputs / _NAMES).read_text("utf-8").split()
    try:
        reference = build(recipe.reference)
    except CompileError as error:
        raise BrokenProblem(f"the reference solution does not compile:\n{error}") from None

    def cases_in(answers: Path) -> list[Case]:
        return [Case(name, inputs / f"{name}.in", answers / f"{name}.ans") for name in names]

    # The command holds the hash of the bundle, and so of every template in it.
    answers_key = fingerprint(inputs_key, *reference.command, *_stamps(inputs))
    return cases_in(
        cached(
            "answers",
            answers_key,
            lambda folder: _write_answers(recipe, reference, cases_in(folder), options),
        )
    )


def _stamps(inputs: Path) -> list[str]:
    """Changes if the inputs are made again, which a careless generator may do differently."""
    return [str((inputs / _NAMES).stat().st_mtime_ns)]


def _ingredients(folder: Path) -> Iterator[str | bytes]:
    """The name and content of each file that a generator or validator may depend on."""
    roots = [folder, PACKAGE / "authoring", PACKAGE / "checking"]
    for root in roots:
        for path in _files_below(root):
            content = path.read_bytes()
            yield from (str(path.relative_to(root)), content)
            if path.suffix.lower() == ".py" and b"templates" in content and TEMPLATES not in roots:
                roots.append(TEMPLATES)


def _files_below(folder: Path) -> Iterator[Path]:
    for path in sorted([*visible_children(folder), *folder.glob("__*.py")]):
        if path.is_file() and path.suffix.lower() != ".j2":
            yield path
        elif path.is_dir() and not path.is_symlink() and path.name.casefold() != "solutions":
            yield from _files_below(path)


def _write_inputs(recipe: Recipe, options: Options, folder: Path) -> None:
    options.progress("Generating inputs", 0, 1)
    with Runner() as runner:
        generator = problem_script("generate", recipe.generator)
        with (folder / _NAMES).open("wb") as listing:
            run = runner.run(generator, SCRIPT_LIMITS, [folder], stdout=listing)
        _require_success(recipe.generator, "failed", run)
        inputs = [folder / f"{name}.in" for name in (folder / _NAMES).read_text("utf-8").split()]
        if not inputs:
            raise BrokenProblem(f"{recipe.generator} adds no cases")
        options.progress("Validating inputs", 0, 1)
        run = runner.run(problem_script("validate", recipe.validator), SCRIPT_LIMITS, inputs)
        _require_success(recipe.validator, "did not pass the inputs", run)


def _write_answers(recipe: Recipe, reference: Program, cases: list[Case], options: Options) -> None:
    limits = recipe.limits
    limits = replace(
        limits, time=limits.time * REFERENCE_SLACK, memory=limits.memory * REFERENCE_SLACK
    )
    done: list[Case] = []

    def answer(runner: Runner, index: int) -> bool:
        case = cases[index]
        with case.answer.open("wb") as file:
            run = runner.run(reference, limits, stdin=case.input, stdout=file)
        _require_success(recipe.reference, f"failed on case {case.name}", run)
        done.append(case)
        options.progress("Computing answers", len(done), len(cases))
        return True

    run_each(len(cases), answer, options.jobs)


def _require_success(script: Path, what: str, run: Run) -> None:
    if run.failure:
        reason = run.stderr.rstrip() if run.stderr and not run.exceeded else f"it {run.failure}"
        raise BrokenProblem(f"{script} {what}:\n{reason}")
