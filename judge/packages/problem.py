"""A problem, whatever kind of folder it came from."""

from collections.abc import Callable
from dataclasses import dataclass
from enum import StrEnum
from pathlib import Path

from judge.running.limits import Limits
from judge.running.parallel import available_cores
from judge.running.program import Program

# Called with the task at hand, the steps done and the steps in all.
Progress = Callable[[str, int, int], None]


class Verdict(StrEnum):
    AC = "AC"
    WA = "WA"
    TLE = "TLE"
    MLE = "MLE"
    OLE = "OLE"
    RE = "RE"
    CE = "CE"
    JE = "JE"


@dataclass(frozen=True)
class Options:
    """How the user wants work done, whatever the problem."""

    jobs: int = min(available_cores(), 8)
    python: str | None = None
    progress: Progress = lambda task, done, total: None


@dataclass(frozen=True, slots=True)
class Case:
    name: str
    input: Path
    answer: Path


@dataclass(frozen=True)
class Solution:
    path: Path
    expected: Verdict

    @property
    def name(self) -> str:
        return f"{self.path.parent.name}/{self.path.name}"


@dataclass(frozen=True)
class Problem:
    name: str
    title: str
    limits: Limits
    cases: Callable[[Options], list[Case]]  # May take long: tests are made when first needed.
    checker: Program | None
    solutions: list[Solution]
    reference: Path
    topics: tuple[str, ...] = ()
