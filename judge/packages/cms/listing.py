"""The cases and subtasks of a task: from gen/GEN, or from the score type in task.yaml."""

import re
import shlex
from pathlib import Path
from typing import NamedTuple

from gmpy2 import mpq

from judge.errors import BrokenProblem
from judge.files import read_text
from judge.packages.conventions import exact_number
from judge.packages.groups import Combine, Group, Leaf, Points, bounded
from judge.packages.settings import Settings


class Line(NamedTuple):
    """A line of GEN that stands for a case."""

    number: int
    subtask: int  # From 1, or 0 if there are none.
    arguments: tuple[str, ...]
    copied: str | None


class Listing(NamedTuple):
    lines: list[Line]
    points: list[Points]  # Of each subtask.


def read_listing(path: Path) -> Listing:
    lines: list[Line] = []
    points: list[Points] = []
    for number, line in enumerate(read_text(path, fallback="latin-1").split("\n"), 1):
        command, _, comment = (part.strip() for part in line.partition("#"))
        word, _, rest = (part.strip() for part in comment.partition(":"))
        if command and word in ("ST", "COPY"):
            raise BrokenProblem(f"{path}, line {number}: {word} must have a line of its own")
        if word == "ST":
            if lines and not points:
                raise BrokenProblem(f"{path}, line {number}: cases come before the first subtask")
            if (worth := exact_number(rest)) is None or worth < 0:
                raise BrokenProblem(f"{path}, line {number}: ST must be followed by its points")
            points.append(worth)
        elif command or word == "COPY":
            try:
                arguments = tuple(shlex.split(command))
            except ValueError:
                arguments = tuple(command.split())
            lines.append(Line(number, len(points), arguments, None if command else rest))
    return Listing(lines, points)


def states_its_scoring(task: Settings) -> bool:
    return all(key in task for key in ("score_type", "score_type_parameters", "n_input"))


def read_groups(task: Settings, listing: Listing, names: list[str]) -> Group:
    if states_its_scoring(task):
        return _stated_groups(task, names)
    if not listing.points:
        each = mpq(task.points("total_value", 100)) / max(len(names), 1)
        return bounded("", [Leaf(name, each) for name in names])
    members: list[list[str]] = [[] for _ in listing.points]
    for name, line in zip(names, listing.lines):
        members[line.subtask - 1].append(name)
    return _subtasks(list(zip(listing.points, members)), Combine.MIN)


def _stated_groups(task: Settings, names: list[str]) -> Group:
    kind, key = task.text("score_type"), "score_type_parameters"
    if kind == "Sum":
        return bounded("", [Leaf(name, task.points(key, 0)) for name in names])
    if kind not in ("GroupMin", "GroupMul"):
        task.unsupported("score_type", f"scores of the type {kind}")
    if not isinstance(task.values[key], list):
        task.refuse(key, "a list of subtasks")
    subtasks, taken = [], 0
    for place, entry in enumerate(task.values[key], 1):
        if not isinstance(entry, list | dict):
            task.refuse(key, "a list of pairs: points, and which cases")
        values = entry if isinstance(entry, dict) else dict(zip(("max_score", "testcases"), entry))
        subtask = Settings(task.path, values, f"{key}[{place}].")
        chosen = _chosen(subtask, names, taken)
        taken += len(chosen)
        subtasks.append((subtask.points("max_score", None), chosen))
    return _subtasks(subtasks, Combine.MIN if kind == "GroupMin" else Combine.PRODUCT)


def _chosen(subtask: Settings, names: list[str], taken: int) -> list[str]:
    """By a count, a list of names or a pattern."""
    key = "testcases"
    if isinstance(subtask.values.get(key), list):
        if not set(subtask.words(key)) <= set(names):
            subtask.refuse(key, "a list of cases, such as 000")
        return list(subtask.words(key))
    if re.fullmatch(r"0|[1-9]\d*", subtask.text(key)):
        return names[taken : taken + subtask.whole(key, None, 0, len(names) - taken)]
    try:
        chosen = list(filter(re.compile(subtask.text(key)).match, names))
    except (re.error, RecursionError, OverflowError):
        chosen = []
    if key not in subtask or not chosen:
        subtask.refuse(key, "a number of cases, or a pattern that matches some")
    return chosen


def _subtasks(subtasks: list[tuple[Points, list[str]]], combine: Combine) -> Group:
    groups = []
    for number, (points, names) in enumerate(subtasks, 1):
        leaves = tuple(Leaf(name, points if combine is Combine.MIN else 1) for name in names)
        groups.append(Group(str(number), leaves, combine if leaves else Combine.ALL, points))
    return bounded("", groups)
