"""The package's output validators, which judge, and its input validators, which audit."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import Any

from judge.checking.comparison import Comparison
from judge.errors import BrokenProblem, Unsupported
from judge.files import create, plain_copy
from judge.packages.conventions import KATTIS_ACCEPTS
from judge.packages.kattis.data import JUDGED_GROUPS, VALIDATION_GROUPS, Entry, TestData, members
from judge.packages.kattis.metadata import Metadata
from judge.packages.notes import Aspect, Note
from judge.packages.problem import Audit, Options
from judge.packages.settings import substituted
from judge.running.limits import Limits
from judge.running.program import Program
from judge.running.runner import Call, Runner
from judge.running.sources import Source

INPUT_VALIDATOR_LIMITS = Limits(time=60, memory=4096)

_TOLERANCES = {
    "float_tolerance": ("absolute", "relative"),
    "float_absolute_tolerance": ("absolute",),
    "float_relative_tolerance": ("relative",),
}
_UNSUPPORTED_VALIDATORS = {".ctd": "Checktestdata", ".viva": "VIVA"}


def default_validator(flags: Sequence[str], place: object) -> Comparison:
    words, switches = iter(flags), set()
    tolerances: dict[str, Any] = {}
    for word in words:
        if word in ("case_sensitive", "space_change_sensitive"):
            switches.add(word)
        elif word in _TOLERANCES:
            from judge.checking.numbers import parse_number

            try:
                value = parse_number(next(words, "").encode())
            except ValueError:
                value = -1
            if value < 0:
                raise BrokenProblem(f"{place}: {word} must be followed by a number from 0 up")
            tolerances |= dict.fromkeys(_TOLERANCES[word], value)
        else:
            raise BrokenProblem(f"{place}: the default output validator has no flag {word}")
    return Comparison(
        ignore_case="case_sensitive" not in switches,
        exact_spaces="space_change_sensitive" in switches,
        fractions=False,
        **tolerances,
    )


def output_validators(metadata: Metadata, notes: list[Note]) -> list[Path]:
    """The paths of the custom ones, if the problem uses any."""
    found = _programs(metadata, "output_validators")
    if single := metadata.find("output_validator"):
        notes += [Note(f"{path} is not used beside {single}.", Aspect.CHECKER) for path in found]
        inside = members(metadata.fence, single)
        found = inside if len(inside) == 1 and inside[0].is_dir() else [single]
    if metadata.legacy and found and "custom" not in metadata.kinds:
        text = f"{found[0]} is not used, because problem.yaml lacks `validation: custom`."
        notes.append(Note(text, Aspect.CHECKER))
        found = []
    if not found and metadata.kinds & {"custom", "interactive", "multi-pass"}:
        raise BrokenProblem(f"{metadata.folder}: the output validator is missing")
    return found


def built(metadata: Metadata, options: Options, path: Path) -> Program:
    def adapt(files: dict[str, bytes], language: object) -> dict[str, bytes]:
        return {name: substituted(text, metadata.constants) for name, text in files.items()}

    return options.build_tool(
        Source(path, metadata.fence, shipped=True, scripted=True, adapt=adapt)
    )


def audit_inputs(metadata: Metadata, data: TestData, options: Options) -> Audit:
    audit, validators = Audit(), {}
    for path in _programs(metadata, "input_validators", "input_format_validators"):
        try:
            if kind := _UNSUPPORTED_VALIDATORS.get(path.suffix.lower()):
                raise Unsupported(f"{kind} is not supported")
            validators[path] = built(metadata, options, path)
        except Unsupported as error:
            audit.notes.append(f"The input validator {path.name} was not run: {error}")
    if not validators:
        audit.notes.append("No input validator was run, so the inputs are unchecked.")
        return audit
    entries, faults = data.entries(*JUDGED_GROUPS, *VALIDATION_GROUPS), {}

    def check(runner: Runner, index: int) -> bool:
        entry = entries[index]
        objections = filter(None, map(partial(_objection, runner, entry), validators.items()))
        objection = next(objections, None)
        if entry.name.startswith("invalid_input/"):
            objection = None if objection else "no input validator rejects it"
        faults[index] = objection and f"{entry.input}: {objection}"
        options.progress("Validating inputs", len(faults), len(entries))
        return True

    options.run_each(len(entries), check)
    audit.faults.extend(fault for _, fault in sorted(faults.items()) if fault)
    return audit


def _objection(runner: Runner, entry: Entry, validator: tuple[Path, Program]) -> str | None:
    path, program = validator
    given = runner.desk / "input"
    if entry.name.startswith("invalid_input/"):  # Its line ends may be just what is wrong.
        with create(given) as file:
            file.write(entry.input.read_bytes())
    else:
        plain_copy(entry.input, given)
    arguments = entry.arguments("input_validator_", path.stem) + entry.arguments("")
    call = Call(program, INPUT_VALIDATOR_LIMITS, arguments, entry.files)
    run = runner.run(call, stdin=given)
    if run.exit_code == KATTIS_ACCEPTS and not run.exceeded:
        return None
    reason = run.complaint or f"it exited with 0, and not {KATTIS_ACCEPTS}"
    return f"{path.name} rejects it: {reason}"


def _programs(metadata: Metadata, *folders: str) -> list[Path]:
    paths = (path for name in folders for path in members(metadata.fence, metadata.find(name)))
    return [path for path in paths if path.suffix.lower() not in (".h", ".hpp", ".md", ".txt")]
