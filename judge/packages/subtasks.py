"""The subtasks of a problem in lpjudge's own format."""

import re
from fnmatch import fnmatchcase
from pathlib import Path
from typing import Any, NamedTuple

from judge.authoring.cases import SAMPLE_PREFIX
from judge.errors import BrokenProblem, suggestion
from judge.packages.groups import Group, all_or_nothing, bounded
from judge.tables import TEXT, TEXTS, Rule, check_keys

POINTS: Rule = ("a whole number from 0 up", lambda value: type(value) is int and value >= 0)

_KEYS: dict[str, Rule] = {
    "name": (
        "letters, digits, - and _",
        lambda value: isinstance(value, str) and re.fullmatch(r"\w[\w-]*", value, re.ASCII),
    ),
    "points": POINTS,
    "cases": TEXTS,
    "text": TEXT,
    "requires": TEXTS,
}


class Subtask(NamedTuple):
    name: str
    points: int
    cases: list[str]  # Patterns of names.
    text: str = ""
    requires: tuple[str, ...] = ()

    def holds(self, case: str) -> bool:
        return any(fnmatchcase(case, pattern) for pattern in self.cases)


def read_subtasks(path: Path, tables: list[dict[str, Any]]) -> tuple[Subtask, ...]:
    subtasks: dict[str, Subtask] = {}
    for number, table in enumerate(tables, 1):
        place = f"{path}: subtasks[{number}]"
        check_keys(path, f"subtasks[{number}].", table, _KEYS)
        for key in ("name", "points", "cases"):
            if table.get(key) in (None, []):
                raise BrokenProblem(f"{place}.{key} is missing. It must be {_KEYS[key][0]}.")
        subtask = Subtask(**table)._replace(requires=tuple(table.get("requires", ())))
        if subtask.name in subtasks:
            raise BrokenProblem(f"{place}.name is {subtask.name}, as is that of an earlier one")
        for name in subtask.requires:
            if name not in subtasks:
                hint = suggestion(name, subtasks)
                raise BrokenProblem(f"{place}.requires names {name}, no earlier subtask. {hint}")
        subtasks[subtask.name] = subtask
    return tuple(subtasks.values())


def subtask_groups(path: Path, subtasks: tuple[Subtask, ...], cases: list[str]) -> Group:
    """A subtask gives its points if all of its cases pass, and those of all that it requires."""
    groups = []
    for subtask in subtasks:
        for pattern in subtask.cases:
            if not any(fnmatchcase(case, pattern) for case in cases):
                hint = suggestion(pattern.strip("*"), cases)
                raise BrokenProblem(
                    f"{path}: {pattern} of subtask {subtask.name} matches no case. {hint}"
                )
        group = all_or_nothing(subtask.name, list(filter(subtask.holds, cases)), subtask.points)
        groups.append(group._replace(requires=subtask.requires, stops=True))
    for case in cases:
        if not case.startswith(SAMPLE_PREFIX) and not any(each.holds(case) for each in subtasks):
            raise BrokenProblem(f"{path}: the case {case} is in no subtask")
    return bounded("", groups)
