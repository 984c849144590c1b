"""Load a folder in lpjudge's own format."""

from functools import partial
from pathlib import Path

from judge.errors import BrokenProblem, suggestion
from judge.files import find_child, visible_children
from judge.packages.generation import Recipe, make_cases
from judge.packages.manifest import read_manifest
from judge.packages.problem import Problem, Solution, Verdict
from judge.running.program import problem_script

MANIFEST = "problem.toml"
SOLUTION_FOLDERS = {
    "accepted": Verdict.AC,
    "wrong_answer": Verdict.WA,
    "time_limit_exceeded": Verdict.TLE,
    "memory_limit_exceeded": Verdict.MLE,
    "output_limit_exceeded": Verdict.OLE,
    "run_time_error": Verdict.RE,
}


def load_native(folder: Path) -> Problem:
    manifest_path = _required(folder, MANIFEST)
    manifest = read_manifest(manifest_path)
    solutions = _solutions(_required(folder, "solutions"))
    reference = _reference(manifest_path, manifest.reference, solutions)
    generator, validator = _required(folder, "generator.py"), _required(folder, "validator.py")
    checker = find_child(folder, "checker.py")
    return Problem(
        name=folder.resolve().name,
        title=manifest.title,
        limits=manifest.limits,
        cases=partial(make_cases, Recipe(generator, validator, reference, manifest.limits)),
        checker=problem_script("check", checker) if checker else None,
        solutions=solutions,
        reference=reference,
        topics=manifest.topics,
    )


def _required(folder: Path, name: str) -> Path:
    if path := find_child(folder, name):
        return path
    raise BrokenProblem(f"{folder}: {name} is missing")


def _solutions(root: Path) -> list[Solution]:
    solutions = []
    for folder in visible_children(root):
        if not folder.is_dir():
            continue
        if (expected := SOLUTION_FOLDERS.get(folder.name.casefold())) is None:
            hint = suggestion(folder.name, SOLUTION_FOLDERS)
            raise BrokenProblem(f"{folder}: the name of this folder is no verdict. {hint}")
        solutions += [Solution(path, expected) for path in visible_children(folder)]
    return sorted(solutions, key=lambda solution: list(Verdict).index(solution.expected))


def _reference(manifest: Path, name: str | None, solutions: list[Solution]) -> Path:
    accepted = {s.path.name.casefold(): s.path for s in solutions if s.expected is Verdict.AC}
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
