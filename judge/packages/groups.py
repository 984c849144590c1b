"""The tree of groups by which a solution is scored, whatever format its rules came from."""

from collections.abc import Callable, Iterator, Sequence
from enum import Enum, auto
from typing import Any, NamedTuple

from judge.packages.problem import Award, Verdict

Points = Any  # An int or an mpq, so every score is exact.
Grade = tuple[Verdict, Points]


class Combine(Enum):
    SUM = auto()
    MIN = auto()
    MAX = auto()
    AVERAGE = auto()
    PRODUCT = auto()  # Of the members' scores and the group's max_score.
    ALL = auto()  # The group's max_score if every member is accepted, and otherwise 0.


class VerdictRule(Enum):
    FIRST_ERROR = auto()
    WORST_ERROR = auto()
    ALWAYS_ACCEPT = auto()


class Leaf(NamedTuple):
    """A case in a group. One case may be in several."""

    case: str
    points: Points = 0  # For a pass, unless its checker awards something else.
    on_failure: Points = 0
    # Why the format forbids this award for a pass, if it does.
    objection: Callable[[Award | None], str | None] = lambda award: None


class Group(NamedTuple):
    name: str  # One without a name is not reported.
    members: tuple["Group | Leaf", ...]
    combine: Combine = Combine.SUM
    max_score: Points | None = None
    requires: tuple[str, ...] = ()  # Unless all cases of these groups pass, it scores 0.
    stops: bool = False  # Whether the members after a failure are left out.
    truncates: bool = False  # Whether a part of a member's points is rounded down.
    counts: bool = True  # Whether the group around it minds its result.
    verdict_rule: VerdictRule = VerdictRule.FIRST_ERROR
    any_accepts: bool = False  # Whether one accepted member makes it accepted.
    on_pass: Points | None = None  # These two replace the score that its members make.
    on_failure: Points | None = None
    bounds: tuple[Points | None, Points | None] = (None, None)  # Past them the problem is broken.
    lower_is_better: bool = False
    grader: Callable[[list[Grade]], Grade] | None = None  # It replaces both ways of combining.


def all_or_nothing(name: str, cases: Sequence[str], points: Points) -> Group:
    return Group(name, tuple(map(Leaf, cases)), Combine.ALL, points)


def bounded(name: str, members: Sequence[Group | Leaf], combine: Combine = Combine.SUM) -> Group:
    """A sum, a minimum or a maximum, whose max_score follows from its members."""
    bests = [m.points if isinstance(m, Leaf) else m.max_score or 0 for m in members] or [0]
    ways: dict[Combine, Any] = {Combine.SUM: sum, Combine.MIN: min, Combine.MAX: max}
    return Group(name, tuple(members), combine, ways[combine](bests))


def groups_in(group: Group) -> Iterator[Group]:
    """Itself, and then those inside it at any depth."""
    yield group
    for member in group.members:
        if isinstance(member, Group):
            yield from groups_in(member)


def cases_in(group: Group) -> Iterator[str]:
    return (m.case for each in groups_in(group) for m in each.members if isinstance(m, Leaf))


def requirements(group: Group, by_name: dict[str, Group]) -> list[Group]:
    """The groups that it requires, and those that they require in turn."""
    found: dict[str, Group] = {}
    waiting = [group]
    for each in waiting:
        for name in each.requires:
            if name in by_name and name not in found:
                found[name] = by_name[name]
                waiting.append(by_name[name])
    return list(found.values())


def as_decimal(points: Points, places: int = 15) -> str:
    """Rounded, and without zeros at its end."""
    whole, part = divmod(abs(round(points * 10**places)), 10**places)
    return f"{'-' * (points < 0)}{whole}.{int(part):0{places}}".rstrip("0").rstrip(".")
