"""The languages of a problem's texts: their tags, and what problem.toml says in each."""

import re
from collections.abc import Collection
from pathlib import Path
from typing import Any, NamedTuple

from judge.errors import BrokenProblem
from judge.tables import TABLE, TEXT, check_keys

ENGLISH = "en"

_TAG = re.compile(r"[a-z]{2,3}(?:[-_][a-z0-9]{2,8}){0,3}", re.IGNORECASE | re.ASCII)


class Translation(NamedTuple):
    title: str | None
    origin: str | None
    subtasks: dict[str, str]  # The text of each, by its name.


def as_tag(text: str) -> str | None:
    """In its usual spelling, such as zh-CN or zh-Hant, or None if it is no language tag."""
    if not _TAG.fullmatch(text):
        return None
    language, *rest = re.split("[-_]", text.lower())
    spellings = {2: str.upper, 4: str.title}
    return "-".join([language, *(spellings.get(len(part), str)(part) for part in rest)])


def nearest_tag(wanted: str, tags: Collection[str]) -> str | None:
    """The tag itself, or else the most general one of the same language."""
    language = wanted.partition("-")[0]
    related = [tag for tag in tags if tag.partition("-")[0] == language]
    return min(related, key=lambda tag: (tag != wanted, len(tag), tag), default=None)


def read_translations(
    path: Path, tables: dict[str, Any], subtasks: Collection[str]
) -> dict[str, Translation]:
    check_keys(path, "translations.", tables, dict.fromkeys(tables, TABLE))
    translations = {}
    for key, table in tables.items():
        prefix = f"translations.{key}"
        if (tag := as_tag(key)) is None:
            raise BrokenProblem(f"{path}: {prefix} is not named by a language tag, such as zh")
        check_keys(path, f"{prefix}.", table, {"title": TEXT, "origin": TEXT, "subtasks": TABLE})
        texts = table.get("subtasks", {})
        check_keys(path, f"{prefix}.subtasks.", texts, dict.fromkeys(subtasks, TEXT))
        translations[tag] = Translation(table.get("title"), table.get("origin"), texts)
    return translations
