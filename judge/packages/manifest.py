"""The keys of problem.toml."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from judge.errors import BrokenProblem
from judge.packages.subtasks import POINTS, Subtask, read_subtasks
from judge.packages.translations import Translation, read_translations
from judge.running.limits import MAX_MIB, MAX_SECONDS, Limits
from judge.tables import TABLE, TEXT, TEXTS, Rule, check_keys, read_toml

FORMAT = 1
DIFFICULTIES = ("easy", "medium", "hard")
LICENSES = ("unknown", "public domain", "cc0", "cc by", "cc by-sa", "educational", "permission")


def _amount(unit: str, most: int) -> Rule:
    return f"a number of {unit} above 0 and up to {most:,}", (
        lambda value: type(value) in (int, float) and 0 < value <= most
    )


_KEYS: dict[str, Rule] = {
    "format": (f"the number {FORMAT}", lambda value: type(value) is int and value == FORMAT),
    "title": TEXT,
    "origin": TEXT,
    "authors": TEXTS,
    "license": (" or ".join(LICENSES), lambda value: str(value).lower() in LICENSES),
    "topics": TEXTS,
    "difficulty": (" or ".join(DIFFICULTIES), lambda value: str(value).lower() in DIFFICULTIES),
    "reference": TEXT,
    "tolerance": ("a number above 0 and below 1", lambda v: type(v) is float and 0 < v < 1),
    "limits": TABLE,
    "constants": TABLE,
    "subtasks": (
        "a list of tables, each under [[subtasks]]",
        lambda value: isinstance(value, list) and all(isinstance(v, dict) for v in value),
    ),
    "scores": TABLE,
    "translations": TABLE,
}
_LIMIT_KEYS = {
    "time": _amount("seconds", MAX_SECONDS),
    "memory": _amount("MiB", MAX_MIB),
    "output": _amount("MiB", MAX_MIB),
}


@dataclass(frozen=True)
class Manifest:
    title: str
    limits: Limits
    constants: dict[str, Any]
    topics: tuple[str, ...]
    origin: str | None
    authors: tuple[str, ...]
    license: str | None
    tolerance: float | None
    difficulty: str | None
    reference: str | None
    subtasks: tuple[Subtask, ...]
    scores: dict[str, int]  # What solutions should get, by their folder and name.
    translations: dict[str, Translation]  # By language tag.


def read_manifest(path: Path) -> Manifest:
    table = read_toml(path)
    if type(table.get("format")) is int and table["format"] > FORMAT:
        raise BrokenProblem(f"{path}: format {table['format']} needs a newer lpjudge")
    check_keys(path, "", table, _KEYS)
    check_keys(path, "limits.", table.get("limits", {}), _LIMIT_KEYS)
    scores = table.get("scores", {})
    check_keys(path, "scores.", scores, dict.fromkeys(scores, POINTS))
    if scores and not table.get("subtasks"):
        raise BrokenProblem(f"{path}: it has scores, but no subtasks")
    for key in ("format", "title"):
        if key not in table:
            raise BrokenProblem(f"{path}: {key} is missing. It must be {_KEYS[key][0]}.")
    subtasks = read_subtasks(path, table.get("subtasks", []))
    names = [subtask.name for subtask in subtasks]
    return Manifest(
        title=table["title"],
        limits=Limits(**table.get("limits", {})),
        constants=table.get("constants", {}),
        topics=tuple(table.get("topics", ())),
        origin=table.get("origin"),
        authors=tuple(table.get("authors", ())),
        license=table.get("license", "").lower() or None,
        tolerance=table.get("tolerance"),
        difficulty=table.get("difficulty", "").lower() or None,
        reference=table.get("reference"),
        subtasks=subtasks,
        scores=scores,
        translations=read_translations(path, table.get("translations", {}), names),
    )
