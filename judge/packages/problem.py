"""A problem, whatever kind of folder it came from."""

import re
from collections.abc import Callable, Mapping, Sequence
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from judge.checking.comparison import Comparison
from judge.errors import BrokenProblem, CompileError, MissingHeader
from judge.folders import Tree
from judge.packages.notes import Note
from judge.running.build import BUILD_LIMITS, Builder
from judge.running.limits import Limits, Run
from judge.running.parallel import available_cores, run_each
from judge.running.program import Program
from judge.running.runner import Runner
from judge.running.sources import Source

if TYPE_CHECKING:
    from judge.packages.groups import Group
    from judge.packages.manifest import Manifest

# Called with the task at hand, the steps done and the steps in all.
Progress = Callable[[str, int, int], None]

CHECKER_LIMITS = Limits(time=10, memory=2048)
# Among a checker's arguments these stand for the files of a case, and for a folder to write in.
INPUT, OUTPUT, ANSWER, FEEDBACK = "{input}", "{output}", "{answer}", "{feedback}"
_MISSING_HEADER = re.compile(r"fatal error: '?([^\s:']+)(?:: No such file|' file not found)")


class Verdict(StrEnum):
    AC = "AC"
    WA = "WA"
    TLE = "TLE"
    MLE = "MLE"
    OLE = "OLE"
    RE = "RE"
    CE = "CE"
    JE = "JE"


RUN_VERDICTS = frozenset(Verdict) - {Verdict.CE, Verdict.JE}  # What a solution can earn on a case.


class Options(NamedTuple):
    """How the user wants work done, whatever the problem."""

    jobs: int = min(available_cores(), 8)
    python: str | None = None
    confine: bool = True  # Where that is possible.
    progress: Progress = lambda task, done, total: None
    include: tuple[Path, ...] = ()  # Folders of headers that programs may need.

    def run_each(self, total: int, work: Callable[[Runner, int], bool]) -> int:
        return run_each(total, work, self.jobs, self.confine)

    def build_solution(self, source: Source, limits: Limits = BUILD_LIMITS) -> Program:
        return Builder(self.python, self.confine, limits, self.include).build(source)

    def build_tool(self, source: Source) -> Program:
        """A reference, checker, validator or generator. --python does not touch these."""
        self.progress(f"Building {source.path.name}", 0, 1)
        try:
            return Builder(confine=self.confine, include=self.include).build(source)
        except CompileError as error:
            if missing := _MISSING_HEADER.search(str(error)):
                raise MissingHeader(
                    f"{source.path} needs {missing[1]}, which its package does not bring. "
                    "Put that header beside it, or give the header's folder to --include."
                ) from None
            raise BrokenProblem(f"{source.path} does not compile:\n{error}") from None


class Award(NamedTuple):
    """What a checker gives for a case, in place of all or nothing."""

    amount: Any  # An int or an mpq.
    is_share: bool = True  # Of the case's points. Otherwise it is points itself.


class Ruling(NamedTuple):
    verdict: Verdict
    message: str = ""
    warning: str | None = None  # Why the verdict may be too kind.
    award: Award | None = None


class Reply(NamedTuple):
    """All that a checker has left."""

    run: Run
    printed: str
    folder: Path

    @property
    def said(self) -> str:
        return self.run.stderr.strip()


class Convention(NamedTuple):
    """How a checker or an interactor is called, and how it is understood."""

    arguments: tuple[str, ...]
    read: Callable[[Reply], Ruling]
    prints: bool = False  # Whether its standard output is kept apart from its messages.
    copies: tuple[tuple[str, str], ...] = ()  # Names in its working folder, with what they hold.
    needs_answer: bool = True


class Checker(NamedTuple):
    programs: tuple[Program, ...]  # All must accept.
    convention: Convention
    arguments: tuple[str, ...] = ()  # After those of the convention.
    limits: Limits = CHECKER_LIMITS
    passes: int = 1  # How often it may have the solution run.
    files: Tree | None = None  # What it has kept from the pass before.


class Wiring(NamedTuple):
    """How a solution gets its input and gives its output. By default they are its streams."""

    input_name: str | None = None
    output_name: str | None = None
    interactor: Checker | None = None
    launcher: tuple[str, ...] = ()  # It comes before the solution's command.
    password: str = ""  # A grader prints this line first, to show that the output is its own.


class Case(NamedTuple):
    name: str
    input: Path
    answer: Path | None
    checker: Checker | Comparison | None  # None if the interactor has the last word.
    arguments: tuple[str, ...] = ()
    files: Tree | None = None  # Its entries are copied to the solution's working folder.
    wiring: Wiring = Wiring()
    time: float | None = None  # These two replace the problem's limits.
    memory: float | None = None


class ScoreRange(NamedTuple):
    low: Any
    high: Any
    is_for: Callable[[str], bool] | None = None  # Which groups, if it is not for the total.


class Expectation(NamedTuple):
    """On the cases that it covers, each verdict is permitted and at least one is required."""

    permitted: frozenset[Verdict] = RUN_VERDICTS
    required: frozenset[Verdict] = frozenset()
    message: str = ""  # The checker says this about some case.
    covers: Callable[[str], bool] = lambda case: True
    must_fit: bool = False  # An inferred time limit leaves it room.
    must_exceed: bool = False  # It should be too slow by a margin.
    score: ScoreRange | None = None
    is_partial: bool = False  # The format's rules accept it, with less than the best score.


class Solution(NamedTuple):
    source: Source
    expectations: tuple[Expectation, ...]
    fail_fast: bool = True  # Whether the first failure decides.
    should_pass: bool = False

    @property
    def name(self) -> str:
        return f"{self.source.path.parent.name}/{self.source.path.name}"


class Timing(NamedTuple):
    """The margins between the time limit and the problem's own solutions."""

    inferred: bool = False  # Whether the limit is still to be found from them.
    room: float = 2  # The limit is at least this many times the slowest that must fit.
    excess: float = 1  # A slow solution takes at least this many times the limit.
    resolution: float = 1


class Probe(NamedTuple):
    """An output that the checker must accept, or must not."""

    case: Case
    output: Path
    accepted: bool


class Audit:
    """What a look at the problem's data found, and what remains to be asked of its checker."""

    def __init__(self, faults: Sequence[str] = (), notes: Sequence[str] = ()) -> None:
        self.faults = list(faults)
        self.notes = list(notes)
        self.probes: list[Probe] = []


# Given a size for each seed, makes a valid input for each.
Draw = Callable[[Runner, Mapping[int, int]], list[bytes]]


class Authored(NamedTuple):
    """What only a folder in lpjudge's own format has, and rendering and exporting need."""

    tree: Tree
    manifest: "Manifest"
    samples: Callable[[Options], list[Case]]  # Quicker than all cases.


class Problem(NamedTuple):
    name: str
    title: str
    limits: Limits
    cases: Callable[[Options], list[Case]]  # May take long: tests are made when first needed.
    # These two are for cases that are not its own.
    checker: Callable[[Options], Checker | Comparison | None]
    wiring: Callable[[Options], Wiring] = lambda options: Wiring()
    groups: Callable[[list[Case], Options], "Group"] | None = None  # None if it is pass-fail.
    solutions: Sequence[Solution] = ()
    reference: Source | None = None
    as_source: Callable[[Path], Source] = Source  # For a solution that is not its own.
    audit: Callable[[Options], Audit] = lambda options: Audit()
    draw: Draw | None = None
    timing: Timing = Timing()
    build_limits: Limits = BUILD_LIMITS
    notes: tuple[Note, ...] = ()  # What the judge leaves out of this problem.
    topics: tuple[str, ...] = ()
    authored: Authored | None = None
