"""Read problem.toml, and say which key is wrong and why."""

import tomllib
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from judge.errors import BrokenProblem, suggestion
from judge.files import read_text
from judge.running.limits import MAX_MIB, MAX_SECONDS, Limits

FORMAT = 1
DIFFICULTIES = ("easy", "medium", "hard")

Rule = tuple[str, Callable[[Any], object]]


def _amount(unit: str, most: int) -> Rule:
    return f"a number of {unit} above 0 and up to {most:,}", (
        lambda value: type(value) in (int, float) and 0 < value <= most
    )


_TEXT: Rule = ("text in quotes", lambda value: isinstance(value, str) and value.strip())
_TABLE: Rule = ("a table", lambda value: isinstance(value, dict))
_KEYS: dict[str, Rule] = {
    "format": (f"the number {FORMAT}", lambda value: type(value) is int and value == FORMAT),
    "title": _TEXT,
    "origin": _TEXT,
    "topics": (
        "a list of texts",
        lambda value: isinstance(value, list) and all(isinstance(v, str) for v in value),
    ),
    "difficulty": (" or ".join(DIFFICULTIES), lambda value: value in DIFFICULTIES),
    "reference": _TEXT,
    "limits": _TABLE,
    "constants": _TABLE,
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
    difficulty: str | None
    reference: str | None


def read_manifest(path: Path) -> Manifest:
    try:
        table = tomllib.loads(read_text(path))
    except (ValueError, RecursionError) as error:
        raise BrokenProblem(f"{path}: not valid TOML: {error}") from None
    if type(table.get("format")) is int and table["format"] > FORMAT:
        raise BrokenProblem(f"{path}: format {table['format']} needs a newer lpjudge")
    _check(path, "", table, _KEYS)
    _check(path, "limits.", table.get("limits", {}), _LIMIT_KEYS)
    for key in ("format", "title"):
        if key not in table:
            raise BrokenProblem(f"{path}: {key} is missing. It must be {_KEYS[key][0]}.")
    return Manifest(
        title=table["title"],
        limits=Limits(**table.get("limits", {})),
        constants=table.get("constants", {}),
        topics=tuple(table.get("topics", ())),
        origin=table.get("origin"),
        difficulty=table.get("difficulty"),
        reference=table.get("reference"),
    )


def _check(path: Path, prefix: str, table: dict[str, Any], rules: dict[str, Rule]) -> None:
    for key, value in table.items():
        if key not in rules:
            raise BrokenProblem(f"{path}: {prefix}{key} is no known key. {suggestion(key, rules)}")
        wanted, holds = rules[key]
        if not holds(value):
            raise BrokenProblem(f"{path}: {prefix}{key} must be {wanted}, not {value!r:.60}")
