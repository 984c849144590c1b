"""The subtasks of a package: those that config.yaml lists, or that the files' names imply."""

import re
from collections.abc import Iterator

from judge.folders import Tree
from judge.packages.groups import Points
from judge.packages.plain import natural
from judge.packages.settings import Settings

_NUMBERED_INPUT = re.compile(r"(?P<stem>.*\d)\.(?:in|txt|in\.txt)|(?P<led>\d+[-_].*)\.in", re.I)
_NUMBERS = re.compile(r"(?:(\d{0,9})[-_])?(\d{1,9})$")
_NUMBER_LAST = re.compile(r"(\D*)\.in(\d{1,9})", re.I)


def read_subtasks(config: Settings, data: Tree) -> list[Settings]:
    """Each has its cases under the key `cases`."""
    if config.items("cases"):
        return [Settings(config.path, {"cases": config.values["cases"], "type": "sum"})]
    listed = config.items("subtasks")
    if any(subtask.items("cases") for subtask in listed):
        return listed
    by_id = {subtask.whole("id", place): subtask for place, subtask in enumerate(listed, 1)}
    cases: dict[int, list[dict[str, str]]] = {}
    for number, _, given, answer in sorted(_found(data), key=lambda c: (c[1], natural(c[2]))):
        own = 1 if number is None else number
        cases.setdefault(own, []).append({"input": given, "output": answer})
        implied = {"id": str(own), "type": "sum" if number is None else "min"}
        by_id.setdefault(own, Settings(config.path, implied))
    return [by_id[own].with_values(cases=cases[own], id=str(own)) for own in sorted(cases)]


def shares(total: Points, count: int) -> Iterator[Points]:
    """Whole numbers that add up to the total, the larger ones last."""
    return ((max(total, 0) + place) // count for place in range(count))


def _found(data: Tree) -> Iterator[tuple[int | None, int, str, str]]:
    """The subtask if the name has one, the number of the case, its input and its answer."""
    folder, fence = data
    places = [folder, *filter(None, (fence.find(folder, name) for name in ("input", "output")))]
    paths = (place / name for place in places for name in fence.listing(place).files)
    names = {name.casefold(): name for name in (str(path.relative_to(folder)) for path in paths)}
    for folded, name in names.items():
        subtask, number, answers = _reading(folded)
        answers += [answer.replace("input", "output") for answer in answers]
        if found := next((a for a in answers if a in names and a != folded), None):
            yield subtask, number, name, names[found]


def _reading(name: str) -> tuple[int | None, int, list[str]]:
    """What the name of an input tells, and the names that its answer may have."""
    if match := _NUMBER_LAST.fullmatch(name):
        return None, int(match[2]), [f"{match[1]}.{word}{match[2]}" for word in ("ou", "out")]
    if not (match := _NUMBERED_INPUT.fullmatch(name)):
        return None, 0, []
    stem = match["stem"] or match["led"]
    answers = [f"{stem}.{end}" for end in ("out", "out.txt", "ans", "ans.txt")]
    answers += [f"{stem}.txt"] * ("input" in stem)
    if numbers := _NUMBERS.search(stem):
        return int(numbers[1]) if numbers[1] else None, int(numbers[2]), answers
    return None, int(re.split("[-_]", stem)[0]), answers
