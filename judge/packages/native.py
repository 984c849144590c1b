"""Load a folder in lpjudge's own format."""

from functools import partial
from pathlib import Path

from judge.checking.comparison import Comparison
from judge.errors import BrokenProblem, suggestion
from judge.files import find_child, visible_children
from judge.packages.generation import Recipe, draw_inputs, make_cases
from judge.packages.manifest import read_manifest
from judge.packages.problem import Authored, Checker, Expectation, Problem, Solution, Verdict
from judge.running.program import problem_script
from judge.running.sources import Source

SOLUTION_FOLDERS = {
    "accepted": Verdict.AC,
    "wrong_answer": Verdict.WA,
    "time_limit_exceeded": Verdict.TLE,
    "memory_limit_exceeded": Verdict.MLE,
    "output_limit_exceeded": Verdict.OLE,
    "run_time_error": Verdict.RE,
}


def load_native(folder: Path) -> Problem:
    manifest_path = _required(folder, "problem.toml")
    manifest = read_manifest(manifest_path)
    solutions = _solutions(_required(folder, "solutions"))
    reference = _reference(manifest_path, manifest.reference, solutions)
    generator, validator = _required(folder, "generator.py"), _required(folder, "validator.py")
    checker = _checker(folder, manifest.tolerance)
    recipe = Recipe(generator, validator, reference, manifest.limits, checker)
    return Problem(
        name=folder.resolve().name,
        title=manifest.title,
        limits=manifest.limits,
        cases=partial(make_cases, recipe),
        checker=lambda options: checker,
        draw=partial(draw_inputs, recipe),
        solutions=solutions,
        reference=reference,
        topics=manifest.topics,
        authored=Authored(folder, manifest, partial(make_cases, recipe, only_samples=True)),
    )


def _checker(folder: Path, tolerance: float | None) -> Checker | Comparison:
    if script := find_child(folder, "checker.py"):
        if tolerance:
            raise BrokenProblem(f"{folder}: give a tolerance or a checker.py, and not both")
        return Checker((problem_script("check", script),))
    if tolerance is None:
        return Comparison()
    from judge.checking.numbers import parse_number

    exact = parse_number(str(tolerance).encode())
    return Comparison(absolute=exact, relative=exact, fractions=False)  # As other judges do.


def _required(folder: Path, name: str) -> Path:
    if path := find_child(folder, name):
        return path
    raise BrokenProblem(f"{folder}: {name} is missing")


def _solutions(root: Path) -> list[Solution]:
    solutions: dict[Verdict, list[Solution]] = {verdict: [] for verdict in Verdict}
    for folder in visible_children(root):
        if not folder.is_dir():
            continue
        if (expected := SOLUTION_FOLDERS.get(folder.name.casefold())) is None:
            hint = suggestion(folder.name, SOLUTION_FOLDERS)
            raise BrokenProblem(f"{folder}: the name of this folder is no verdict. {hint}")
        expectation = Expectation(frozenset({Verdict.AC, expected}), frozenset({expected}))
        solutions[expected] += [
            Solution(Source(path), (expectation,), should_pass=expected is Verdict.AC)
            for path in visible_children(folder)
        ]
    return [solution for group in solutions.values() for solution in group]


def _reference(manifest: Path, name: str | None, solutions: list[Solution]) -> Source:
    accepted = {s.source.path.name.casefold(): s.source for s in solutions if s.should_pass}
    if not accepted:
        raise BrokenProblem(f"{manifest.parent}: solutions/accepted holds no solution")
    if name is None:
        return next(iter(accepted.values()))
    if name.casefold() not in accepted:
        hint = suggestion(name, accepted)
        raise BrokenProblem(
            f"{manifest}: reference names {name}, which is not in solutions/accepted. {hint}"
        )
    return accepted[name.casefold()]
