"""Write a problem of our own as a Kattis package that needs nothing of lpjudge."""

import io
import math
import shlex
import uuid
import zipfile
from itertools import count
from pathlib import Path

from judge.errors import BrokenProblem
from judge.files import plain_blocks, read_python
from judge.folders import Tree
from judge.locations import PACKAGE, TEMPLATES
from judge.packages.export_data import data_files
from judge.packages.generation import supporting_files
from judge.packages.problem import Authored, Case, Problem
from judge.packages.yaml_text import yaml_bytes
from judge.pasting.bundle import bundle_solution
from judge.running.sources import Source, gather

DRAFT = "2023-07-draft"

Files = dict[str, bytes | Path]

_NOT_FOR_VALIDATORS = (".in", ".ans", ".md", ".png", ".jpg", ".jpeg", ".svg", ".pdf")
_SUPPORTING_MODULES = ("__init__", "errors", "files", "folders", "locations")
_CRASHES = ("memory_limit_exceeded", "output_limit_exceeded")
# Here a solution's first failure decides. The format would judge it by all its cases.
_SUBMISSIONS = {
    folder: {"permitted": ["AC", "WA", "TLE", "RTE"], "required": [verdict]}
    for folder, verdict in (
        ("wrong_answer", "WA"),
        ("time_limit_exceeded", "TLE"),
        ("run_time_error", "RTE"),
    )
}
_BUILD = """#!/bin/sh
# There is nothing to compile, but problemtools looks for `run` only where this file is.
chmod +x run
"""
_RUN = """#!/bin/sh
# Some judges run Python files with PyPy, or even put it first on the PATH as python3.
here=$(dirname "$0")
export PYTHONPATH="$here/support.zip"
IFS=:
for folder in $PATH; do
    if "$folder/python3" -P -c 'import {modules}' 2>/dev/null </dev/null; then
        exec "$folder/python3" -B -P -m judge.authoring.exported {role} "$here"/{script} "$@"
    fi
done
echo "{needs}" >&2
exit 1
"""
_MODULES = {"validate": "tomllib", "check": "tomllib, gmpy2"}
_NEEDS = {
    "validate": "It needs a python3 on the PATH that is CPython 3.11 or later.",
    "check": "It needs a python3 on the PATH that is CPython 3.11 or later, with gmpy2 from PyPI.",
}


def kattis_files(
    problem: Problem,
    authored: Authored,
    cases: list[Case],
    texts: Files,
    titles: dict[str, str],
    version: str,
) -> Files:
    """`texts` are the rendered statements and their pictures, under their names in the package."""
    metadata = _metadata(problem, authored, titles, version)
    files: Files = {"problem.yaml": yaml_bytes(metadata), **texts}
    has_checker = authored.tree.fence.find(authored.tree.path, "checker.py")
    flags = [] if has_checker else _comparison_flags(authored.manifest.tolerance)
    files |= data_files(cases, authored.manifest.subtasks, flags, is_draft=version == DRAFT)
    files |= _submissions(problem, authored.manifest.scores)
    files |= _program(authored.tree, "validator.py", "validate", "input_validators/validator")
    if has_checker:
        target = "output_validator/checker" if version == DRAFT else "output_validator"
        files |= _program(authored.tree, "checker.py", "check", target)
        files["README.md"] = f"The checker is in `{target}`. {_NEEDS['check']}\n".encode()
    return files


def _comparison_flags(tolerance: float | None) -> list[str]:
    return ["case_sensitive", *(["float_tolerance", str(tolerance)] if tolerance else [])]


def _metadata(
    problem: Problem, authored: Authored, titles: dict[str, str], version: str
) -> dict[str, object]:
    time, memory, output = problem.limits.time, problem.limits.memory, problem.limits.output
    limits = {"time_limit": time, "memory": math.ceil(memory), "output": math.ceil(output)}
    manifest = authored.manifest
    metadata = {
        "problem_format_version": version,
        "type": "scoring" if manifest.subtasks else None,
        "name": titles,
        "uuid": str(uuid.uuid5(uuid.NAMESPACE_URL, f"lpjudge:{problem.name}:{problem.title}")),
        "source": manifest.origin,
        "credits": {"authors": list(manifest.authors)} if manifest.authors else None,
        "license": manifest.license,
        "keywords": list(problem.topics),
        "limits": limits | ({"time_resolution": time} if time % 1 else {}),
    }
    return {key: value for key, value in metadata.items() if value}


def _submissions(problem: Problem, scores: dict[str, int]) -> Files:
    files: Files = {}
    taken: set[str] = set()
    stated = {name.casefold(): points for name, points in scores.items()}
    rules: dict[str, object] = {}
    for solution in problem.solutions:
        verdict = solution.source.path.parent.name.casefold()
        folder = f"submissions/{'run_time_error' if verdict in _CRASHES else verdict}"
        placed = _placed(solution.source, folder, taken)
        files |= placed
        if (points := stated.get(solution.name.casefold())) is not None:
            rules["/".join(next(iter(placed)).split("/")[1:3])] = {"score": points}
    used = {name.split("/")[1] for name in files}
    rules |= {folder: rule for folder, rule in _SUBMISSIONS.items() if folder in used}
    if rules:
        files["submissions/submissions.yaml"] = yaml_bytes(rules)
    return files


def _placed(source: Source, folder: str, taken: set[str]) -> Files:
    """A solution's files, under a name that no other in the folder has in any letter case."""
    path, parts = source.path, gather(source)
    stem, suffix = (path.name, "") if path.is_dir() else (path.stem, path.suffix)
    if suffix.lower() == ".py":
        suffix = ".py"
        parts = {path.name: bundle_solution(path, read_python(path)).text.encode()}
    # Java ties a file's name to its class, so a second Main.java moves into a folder.
    is_bound = suffix.lower() == ".java" and f"{folder}/{path.name}".casefold() in taken
    is_file = path.is_file() and len(parts) == 1 and not is_bound
    stems = (stem if copy == 1 else f"{stem}-{copy}" for copy in count(1))
    places = (f"{folder}/{each}{suffix if is_file else ''}" for each in stems)
    place = next(place for place in places if place.casefold() not in taken)
    taken.add(place.casefold())
    return {place if is_file else f"{place}/{name}": content for name, content in parts.items()}


def _program(tree: Tree, name: str, role: str, target: str) -> Files:
    """The script, what it may read beside it, and the part of the judge that it imports."""
    folder = tree.path
    script = tree.fence.find(folder, name)
    if script is None:
        raise BrokenProblem(f"{folder}: {name} is missing")
    unwanted = {"generator.py", "validator.py", "checker.py", "figure.py"} - {name}
    paths = {str(path.relative_to(folder)): path for path in supporting_files(tree)}
    own = {
        file: b"".join(plain_blocks(path))
        for file, path in paths.items()
        if file.casefold() not in unwanted and path.suffix.lower() not in _NOT_FOR_VALIDATORS
    }
    quoted = shlex.quote(script.name)
    run = _RUN.format(role=role, script=quoted, modules=_MODULES[role], needs=_NEEDS[role])
    added: Files = {
        "support.zip": _support(with_templates=any(b"templates." in text for text in own.values())),
        "build": _BUILD.encode(),
        "run": run.encode(),
        "README.md": f"`run` starts `{script.name}`. {_NEEDS[role]}\n".encode(),
    }
    for file in own:
        if file.partition("/")[0].casefold() in added:
            raise BrokenProblem(f"{folder / file}: the package needs that name. Rename yours.")
    return {f"{target}/{file}": content for file, content in {**own, **added}.items()}


def _support(with_templates: bool) -> bytes:
    """Modules that Python imports straight from a zip, since BAPCtools allows no folders here."""
    paths = [PACKAGE / f"{module}.py" for module in _SUPPORTING_MODULES]
    paths += [*PACKAGE.glob("authoring/*.py"), *PACKAGE.glob("checking/*.py")]
    paths += TEMPLATES.rglob("*.py") if with_templates else []
    paths.remove(PACKAGE / "authoring" / "host.py")
    with zipfile.ZipFile(packed := io.BytesIO(), "w") as archive:
        for path in sorted(paths):
            member = zipfile.ZipInfo(str(path.relative_to(PACKAGE.parent)))  # With a fixed date.
            archive.writestr(member, path.read_bytes(), zipfile.ZIP_DEFLATED)
    return packed.getvalue()
