"""Make the tests of a native problem, and cache them under a hash of all that made them."""

import shutil
import sys
from collections.abc import Iterator, Mapping
from contextlib import closing
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from judge.cache import cached, fingerprint
from judge.checking.comparison import Comparison
from judge.errors import BrokenProblem
from judge.files import Spool, create
from judge.folders import Tree
from judge.locations import PACKAGE, TEMPLATES
from judge.packages.performance import perform
from judge.packages.problem import Case, Checker, Options
from judge.running.limits import Limits, Run
from judge.running.program import Program, problem_script
from judge.running.runner import Call, Runner
from judge.running.sources import Source
from judge.writing import LEDGER

SCRIPT_LIMITS = Limits(time=300, memory=4096, output=1024)
# A reference that is too slow here should get TLE from `verify`, not leave the problem unusable.
REFERENCE_SLACK = 10
_NAMES = "names.txt"


@dataclass(frozen=True)
class Recipe:
    tree: Tree
    generator: Path
    validator: Path
    reference: Source
    limits: Limits
    checker: Checker | Comparison


def make_cases(recipe: Recipe, options: Options, *, only_samples: bool = False) -> list[Case]:
    role = "samples" if only_samples else "generate"
    inputs_key = fingerprint(sys.version, role, *_ingredients(recipe.tree))
    inputs = cached("inputs", inputs_key, partial(_write_inputs, recipe, role, options))
    names = (inputs / _NAMES).read_text("utf-8").split()
    reference = options.build_tool(recipe.reference)

    def cases_in(answers: Path) -> list[Case]:
        return [Case(n, inputs / f"{n}.in", answers / f"{n}.ans", recipe.checker) for n in names]

    # The command holds the hash of the bundle, and so of every template in it.
    answers_key = fingerprint(inputs_key, *reference.command, *_stamps(inputs))
    return cases_in(
        cached(
            "answers",
            answers_key,
            lambda folder: write_answers(
                recipe.reference, reference, recipe.limits, cases_in(folder), options
            ),
        )
    )


def _stamps(inputs: Path) -> list[str]:
    """Changes if the inputs are made again, which a careless generator may do differently."""
    return [str((inputs / _NAMES).stat().st_mtime_ns)]


def _ingredients(problem: Tree) -> Iterator[str | bytes]:
    """The name and content of each file that a generator or validator may depend on."""
    trees = [problem, Tree.alone(PACKAGE / "authoring"), Tree.alone(PACKAGE / "checking")]
    templates = Tree.alone(TEMPLATES)
    for tree in trees:
        for path in supporting_files(tree):
            content = path.read_bytes()
            yield from (str(path.relative_to(tree.path)), content)
            if path.suffix.lower() == ".py" and b"templates" in content and templates not in trees:
                trees.append(templates)


def supporting_files(tree: Tree) -> Iterator[Path]:
    """All but the texts, the solutions, and a site or a package that was written here."""

    def is_left_out(folder: Path) -> bool:
        return folder.name.casefold() == "solutions" or (folder / LEDGER).exists()

    paths = tree.fence.files(tree.path, skips=is_left_out)
    return (path for path in paths if path.suffix.lower() != ".j2")


def draw_inputs(recipe: Recipe, runner: Runner, sizes: Mapping[int, int]) -> list[bytes]:
    generator = problem_script("draw", recipe.generator, recipe.tree)
    orders = [f"{seed}:{size}" for seed, size in sizes.items()]
    _require_success(recipe.generator, "failed", runner.run(Call(generator, SCRIPT_LIMITS, orders)))
    inputs = [_collect(runner, generator, f"seed-{seed}", runner.desk) for seed in sizes]
    _validate(recipe, runner, inputs, "the inputs of cases.stress")
    texts = [path.read_bytes() for path in inputs]
    for path in inputs:
        path.unlink()
    return texts


def write_answer(runner: Runner, reference: Program, limits: Limits, case: Case) -> str | None:
    """Run the reference solution for the case's answer. If it fails, say why."""
    assert case.answer
    roomy = limits._replace(
        time=limits.time * REFERENCE_SLACK, memory=limits.memory * REFERENCE_SLACK
    )
    with closing(Spool(case.answer)) as answer:
        run, ruling = perform(runner, reference, roomy, case._replace(answer=None), answer)
        answer.saved()
    return ruling and (run.complaint or ruling.message)


def write_answers(
    source: Source, reference: Program, limits: Limits, cases: list[Case], options: Options
) -> None:
    done: list[Case] = []

    def answer(runner: Runner, index: int) -> bool:
        case = cases[index]
        if reason := write_answer(runner, reference, limits, case):
            raise BrokenProblem(f"{source.path} failed on case {case.name}:\n{reason}")
        done.append(case)
        options.progress("Computing answers", len(done), len(cases))
        return True

    options.run_each(len(cases), answer)


def _write_inputs(recipe: Recipe, role: str, options: Options, folder: Path) -> None:
    options.progress("Generating inputs", 0, 1)
    with Runner(options.confine) as runner:
        generator = problem_script(role, recipe.generator, recipe.tree)
        with (folder / _NAMES).open("wb") as listing:
            run = runner.run(Call(generator, SCRIPT_LIMITS), stdout=listing)
        _require_success(recipe.generator, "failed", run)
        names = (folder / _NAMES).read_text("utf-8", "replace").split()
        if not names and role == "generate":
            raise BrokenProblem(f"{recipe.generator} adds no cases")
        options.progress("Validating inputs", 0, 1)
        if inputs := [_collect(runner, generator, name, folder) for name in names]:
            _validate(recipe, runner, inputs, "the inputs")


def _collect(runner: Runner, generator: Program, name: str, folder: Path) -> Path:
    """Take over a file that the generator wrote. Its word on what that is cannot be trusted."""
    made = runner.workplace(generator) / f"{name}.in"
    if "/" in name or made.is_symlink() or not made.is_file():
        raise BrokenProblem(f"{generator.command[-1]} did not write the case {name}")
    with made.open("rb") as source, create(folder / made.name) as target:
        shutil.copyfileobj(source, target)
    return folder / made.name


def _validate(recipe: Recipe, runner: Runner, inputs: list[Path], what: str) -> None:
    validator = problem_script("validate", recipe.validator, recipe.tree)
    run = runner.run(Call(validator.seeing(inputs[0].parent), SCRIPT_LIMITS, inputs))
    _require_success(recipe.validator, f"did not pass {what}", run)


def _require_success(script: Path, what: str, run: Run) -> None:
    if reason := run.complaint:
        raise BrokenProblem(f"{script} {what}:\n{reason}")
