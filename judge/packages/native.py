"""Load a folder in lpjudge's own format."""

import re
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from judge.checking.comparison import Comparison
from judge.errors import BrokenProblem, suggestion
from judge.files import plain_blocks
from judge.folders import Fence, Tree
from judge.packages.conventions import TESTLIB
from judge.packages.generation import Recipe, draw_inputs, make_cases
from judge.packages.groups import Group
from judge.packages.manifest import Manifest, read_manifest
from judge.packages.notes import Aspect, Note
from judge.packages.problem import (
    Authored,
    Case,
    Checker,
    Expectation,
    Options,
    Problem,
    ScoreRange,
    Solution,
    Verdict,
)
from judge.packages.subtasks import subtask_groups
from judge.packages.unused import unused_cases, unused_tools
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


def load_native(folder: Path, fence: Fence) -> Problem:
    fence.check(folder)
    tree = Tree(folder, fence)
    manifest_path = tree.required("problem.toml")
    manifest = read_manifest(manifest_path)
    solutions = _solutions(tree.required("solutions"), fence)
    solutions = _with_scores(manifest_path, manifest, solutions)
    reference = _reference(manifest_path, manifest.reference, solutions)
    generator, validator = tree.required("generator.py"), tree.required("validator.py")
    checker = _checker(tree, manifest.tolerance)
    recipe = Recipe(tree, generator, validator, reference, manifest.limits, checker)
    return Problem(
        name=folder.resolve().name,
        title=manifest.title,
        limits=manifest.limits,
        cases=partial(make_cases, recipe),
        checker=lambda options: checker,
        groups=partial(_groups, manifest_path, manifest) if manifest.subtasks else None,
        draw=partial(draw_inputs, recipe),
        solutions=solutions,
        reference=reference,
        as_source=partial(Source, fence=fence),
        notes=tuple(_left_out(recipe)),
        topics=manifest.topics,
        authored=Authored(tree, manifest, partial(make_cases, recipe, only_samples=True)),
    )


def _checker(tree: Tree, tolerance: float | None) -> Checker | Comparison:
    if script := tree.fence.find(tree.path, "checker.py"):
        if tolerance:
            raise BrokenProblem(f"{tree.path}: give a tolerance or a checker.py, and not both")
        return Checker((problem_script("check", script, tree),), TESTLIB)
    if tolerance is None:
        return Comparison()
    from judge.checking.numbers import parse_number

    exact = parse_number(str(tolerance).encode())
    return Comparison(absolute=exact, relative=exact, fractions=False)  # As other judges do.


def _groups(path: Path, manifest: Manifest, cases: list[Case], options: Options) -> Group:
    return subtask_groups(path, manifest.subtasks, [case.name for case in cases])


def _with_scores(path: Path, manifest: Manifest, solutions: list[Solution]) -> list[Solution]:
    """The same solutions, each expected to get the score that the manifest states for it."""
    by_name = {solution.name.casefold(): solution for solution in solutions}
    for name, points in manifest.scores.items():
        if not (solution := by_name.get(name.casefold())):
            hint = suggestion(name, (each.name for each in solutions))
            raise BrokenProblem(f"{path}: scores names {name}, which is no solution. {hint}")
        expectations = *solution.expectations, Expectation(score=ScoreRange(points, points))
        by_name[name.casefold()] = solution._replace(expectations=expectations)
    stated = {solution.source.path: solution for solution in by_name.values()}
    return [stated.get(solution.source.path, solution) for solution in solutions]


def _left_out(recipe: Recipe) -> Iterator[Note]:
    """A file or folder that one of the problem's scripts names is taken to be read by it."""
    folder, fence = recipe.tree
    scripts = [recipe.generator, recipe.validator, fence.find(folder, "checker.py")]
    code = b"".join(b"".join(plain_blocks(path)) for path in scripts if path).decode(
        errors="replace"
    )

    def is_named(path: Path) -> bool:
        names = [path.name, f"*{path.suffix}", *path.relative_to(folder).parts[:-1]]
        patterns = [rf"""["'/]{re.escape(name)}["'/]""" for name in names]
        return bool(
            re.search("|".join([*patterns, rf"(import|from) {re.escape(path.stem)}\b"]), code)
        )

    used = filter(is_named, fence.files(folder))
    yield from unused_cases(folder, fence, used, "which generator.py does not add")
    for note in unused_tools(folder, fence, read=("problem.toml", "checker.py")):
        is_helper = note.file and note.file.suffix == ".py" and is_named(note.file)
        if not (
            is_helper or (note.about is Aspect.CHECKER and isinstance(recipe.checker, Checker))
        ):
            yield note


def _solutions(root: Path, fence: Fence) -> list[Solution]:
    solutions: dict[Verdict, list[Solution]] = {verdict: [] for verdict in Verdict}
    for folder in fence.children(root):
        if not folder.is_dir():
            continue
        if (expected := SOLUTION_FOLDERS.get(folder.name.casefold())) is None:
            hint = suggestion(folder.name, SOLUTION_FOLDERS)
            raise BrokenProblem(f"{folder}: the name of this folder is no verdict. {hint}")
        expectation = Expectation(frozenset({Verdict.AC, expected}), frozenset({expected}))
        should_pass = expected is Verdict.AC
        solutions[expected] += [
            Solution(Source(path, fence, shipped=True), (expectation,), should_pass=should_pass)
            for path in fence.children(folder)
            if path.name != "__init__.py"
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
