"""Read a TOML file, and say which key is wrong and why."""

import tomllib
from collections.abc import Callable
from pathlib import Path
from typing import Any

from judge.errors import UserError, suggestion
from judge.files import read_text

# What a value must be, in words and as a test.
Rule = tuple[str, Callable[[Any], object]]

TEXT: Rule = ("text in quotes", lambda value: isinstance(value, str) and value.strip())
TABLE: Rule = ("a table", lambda value: isinstance(value, dict))
TEXTS: Rule = (
    "a list of texts",
    lambda value: isinstance(value, list) and all(isinstance(v, str) for v in value),
)


def read_toml(path: Path) -> dict[str, Any]:
    try:
        return tomllib.loads(read_text(path))
    except (ValueError, RecursionError) as error:
        raise UserError(f"{path}: not valid TOML: {error}") from None


def check_keys(path: Path, prefix: str, table: dict[str, Any], rules: dict[str, Rule]) -> None:
    for key, value in table.items():
        if key not in rules:
            raise UserError(f"{path}: {prefix}{key} is no known key. {suggestion(key, rules)}")
        wanted, holds = rules[key]
        if not holds(value):
            raise UserError(f"{path}: {prefix}{key} must be {wanted}, not {value!r:.60}")
