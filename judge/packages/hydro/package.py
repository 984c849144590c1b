"""Load a package of Hydro, from its testdata/config.yaml."""

import os
import re
from pathlib import Path

from judge.checking.comparison import Comparison
from judge.checking.spacing import Spacing
from judge.errors import BrokenProblem, CompileError
from judge.files import CHINESE
from judge.folders import Fence, Tree
from judge.packages.graders import contents
from judge.packages.groups import Combine, Group, Leaf, Points, bounded
from judge.packages.hydro.checkers import CONVENTIONS, lemon
from judge.packages.hydro.subtasks import read_subtasks, shares
from judge.packages.notes import Aspect, Note
from judge.packages.plan import Plan, Planned, Tool, as_problem, shipped_files
from judge.packages.problem import Problem, Wiring
from judge.packages.settings import Settings
from judge.packages.standard import STANDARD_CHECKERS, by_lines
from judge.packages.unused import unused_cases, unused_tools
from judge.running.languages import Language
from judge.running.limits import MAX_MIB, MAX_SECONDS, Limits
from judge.running.sources import Files, Source

OUTPUT_MIB = 256

_KEYS = (
    *("type", "subType", "target", "score", "time", "memory", "filename", "cases", "subtasks"),
    *("checker_type", "checker", "interactor", "validator", "user_extra_files", "detail", "langs"),
    *("judge_extra_files", "time_limit_rate", "memory_limit_rate", "key", "multi_pass", "redirect"),
)
_COMPARISONS = {"default": Spacing.TRIMMED_LINES, "strict": Spacing.ALL_LINES}
_COMBINE = {"min": Combine.MIN, "sum": Combine.SUM, "max": Combine.MAX}
# By its unit, a quantity in seconds or MiB.
_TIME_UNITS = {"": 1e-3, "s": 1, "ms": 1e-3, "m": 1e-3, "us": 1e-6, "u": 1e-6}
_MEMORY_UNITS = {"": 1, "k": 2**-10, "m": 1, "g": 2**10, "kb": 2**-10, "mb": 1, "gb": 2**10}
_SCRIPTED_LANGUAGES = {"c": "c", "cpp": "cc"}  # Under Hydro's names.


def load_hydro(folder: Path, fence: Fence) -> Problem:
    fence.check(folder)
    return as_problem(_Package(Tree(folder, fence)).plan())


class _Package:
    def __init__(self, tree: Tree) -> None:
        folder, fence = self.tree = tree
        self.data = Tree(fence.find(folder, "testdata") or folder, fence)
        self.config = self._read(self.data.path, "config.yaml", "config.yml")
        self.notes = self.config.unknown_keys(_KEYS)
        self.checker_type = self.config.choice("checker_type", *_COMPARISONS, *CONVENTIONS)
        self.cases: dict[tuple[object, ...], Planned] = {}
        self.names: set[str] = set()
        self.programs = [self.config.path]

    def plan(self) -> Plan:
        config = self.config
        is_interactive = self._kind() == "interactive"
        groups = self._groups()
        cases = list(self.cases.values())
        if not cases:
            raise BrokenProblem(
                f"{self.data.path} holds no cases: they are files such as 1.in and 1.out"
            )
        time, memory = max(c.time or 0 for c in cases), max(c.memory or 0 for c in cases)
        name = config.file_name("filename")
        interactor = (
            Tool(self._source("interactor"), CONVENTIONS["testlib"]) if is_interactive else None
        )
        plan = Plan(
            tree=self.tree,
            title=self._read(self.tree.path, "problem.yaml").text("title"),
            limits=Limits(time, memory, OUTPUT_MIB),
            cases=cases,
            checker=None if is_interactive else self._checker(),
            submission=self._submission(),
            interactor=interactor,
            wiring=Wiring(f"{name}.in", f"{name}.out") if name else Wiring(),
            groups=groups,
            validators=[self._source("validator")] if "validator" in config else [],
        )
        read = {path.name.casefold() for path in self.programs} | {"problem.yaml"}
        self.notes += unused_cases(*self.data, [*shipped_files(cases), *self.programs])
        self.notes += unused_tools(*self.data, read=read)
        return plan._replace(notes=self.notes)

    def _read(self, folder: Path, *names: str) -> Settings:
        path = self.tree.fence.find(folder, *names)
        return Settings.read(path, fallback=CHINESE) if path else Settings(folder / names[0], {})

    def _kind(self) -> str:
        config = self.config
        kind = config.text("type", "default")
        if kind not in ("default", "interactive"):
            config.unsupported("type", f"problems of the type {kind}")
        if config.whole("multi_pass", 0) > 1:
            config.unsupported("multi_pass", "Hydro's multi-pass problems")
        if "redirect" in config:
            config.unsupported("redirect", "problems whose tests lie in another problem")
        for key, about in ("time_limit_rate", Aspect.TIME), ("memory_limit_rate", Aspect.MEMORY):
            if key in config:
                self.notes.append(Note(f"{config.path}: {key} is not applied.", about))
        return kind

    def _groups(self) -> Group:
        subtasks = read_subtasks(self.config, self.data)
        ids = [subtask.whole("id", place) for place, subtask in enumerate(subtasks, 1)]
        if all("id" in subtask for subtask in subtasks):
            subtasks.sort(key=lambda subtask: subtask.whole("id", 0))
            ids.sort()
        groups = []
        for own, subtask, points in zip(ids, subtasks, _points(subtasks, 100)):
            if ids.count(own) > 1:
                subtask.refuse("id", "a number that no other subtask has")
            combine = _COMBINE[subtask.choice("type", *_COMBINE)]
            cases = subtask.items("cases")
            if all("id" in case for case in cases):
                cases.sort(key=lambda case: case.whole("id", 0))
            if combine is Combine.SUM:
                worths = _points(cases, points)
            else:
                worths = [case.points("score", 0) or points for case in cases]
            if combine is Combine.MIN:
                worths = [min(worth, points) for worth in worths]
            leaves = [Leaf(self._case(c, subtask, w), w) for c, w in zip(cases, worths)]
            requires = subtask.words("if")
            if not set(requires) <= set(map(str, ids)):
                subtask.refuse("if", "a list of the ids of subtasks")
            group = bounded(str(own), leaves, combine)._replace(truncates=True)
            groups.append(group._replace(requires=requires, stops=combine is Combine.MIN))
        return bounded("", groups)

    def _case(self, case: Settings, subtask: Settings, points: Points) -> str:
        """Its name. A case that several subtasks list alike is run once."""
        given, answer = (
            Path(os.devnull)
            if case.text(key, os.devnull) == os.devnull
            else case.file(key, self.data)
            for key in ("input", "output")
        )
        levels = case, subtask, self.config
        time = _quantity(levels, "time", _TIME_UNITS, MAX_SECONDS) or 1
        memory = _quantity(levels, "memory", _MEMORY_UNITS, MAX_MIB) or 256
        convention = lemon(points) if self.checker_type == "lemon" else None
        key = given, answer, time, memory, points if convention else None
        if key not in self.cases:
            name = stem = re.sub(r"(?i)\.(in|txt|in\.txt)$", "", given.name)
            while name in self.names:
                name = f"{stem}-{len(self.names) + 1}" if name == stem else f"{name}+"
            self.names.add(name)
            self.cases[key] = Planned(name, given, answer, time, memory, convention)
        return self.cases[key].name

    def _checker(self) -> Tool | Comparison:
        if spacing := _COMPARISONS.get(self.checker_type):
            return by_lines(spacing)
        named = self.config.values.get("checker")
        if isinstance(named, str) and named in STANDARD_CHECKERS:
            return STANDARD_CHECKERS[named]
        return Tool(self._source("checker"), CONVENTIONS[self.checker_type])

    def _source(self, key: str) -> Source:
        """The key holds a file's name, or a map with the key `file`."""
        config = self.config
        if isinstance(config.values.get(key), dict):
            config, key = config.section(key), "file"
        self.programs.append(path := config.file(key, self.data))
        extras = self._extra_files("judge_extra_files", but=path)
        return Source(
            path,
            self.tree.fence,
            shipped=True,
            adapt=lambda files, language: files | contents(extras),
            extras=frozenset(extra.name for extra in extras),
        )

    def _submission(self) -> Source:
        extras = self._extra_files("user_extra_files")
        names = frozenset(extra.name for extra in extras)

        def adapt(files: Files, language: Language | None) -> Files:
            if language and "compile.sh" in names:
                files = _for_script(files, language, has_runner="execute.sh" in names)
            return files | contents(extras)

        if "execute.sh" in names and "compile.sh" not in names:
            self.config.unsupported(
                "user_extra_files", "packages with execute.sh but no compile.sh"
            )
        scripted = "compile.sh" in names
        return Source(self.tree.path, self.tree.fence, scripted=scripted, adapt=adapt, extras=names)

    def _extra_files(self, key: str, but: Path | None = None) -> list[Path]:
        paths = [self.config.file(key, self.data, name) for name in self.config.words(key)]
        self.programs += paths
        return [path for path in paths if path != but]


def _for_script(files: Files, language: Language, has_runner: bool) -> Files:
    """Hydro calls a solution foo, and lets the package's script compile it."""
    if language.name not in _SCRIPTED_LANGUAGES:
        raise CompileError("the package's compile.sh is used only for C and C++")
    code = _SCRIPTED_LANGUAGES[language.name]
    main = next(name for name in files if language.owns(name))
    start = "bash execute.sh" if has_runner else "./foo"
    return {name: text for name, text in files.items() if name != main} | {
        f"foo.{code}": files[main],
        "build": f"#!/bin/sh\nHYDRO_LANG={code} exec bash compile.sh\n".encode(),
        "run": f"#!/bin/sh\nHYDRO_LANG={code} exec {start}\n".encode(),
    }


def _points(parts: list[Settings], total: Points) -> list[Points]:
    """Those that state no score share what the others leave of the total."""
    stated = [part.points("score", 0) for part in parts]
    rest = shares(total - sum(stated), stated.count(0))
    return [points or next(rest) for points in stated]


def _quantity(levels: tuple[Settings, ...], key: str, units: dict[str, float], most: int) -> float:
    """From the first level that has the key, or else 0."""
    for settings in levels:
        if key in settings:
            match = re.fullmatch(r"(\d{1,12}(?:\.\d*)?) *([a-z]*)", settings.text(key).lower())
            amount = float(match[1]) * units.get(match[2].replace("ib", "b"), 0) if match else 0
            if not 0 < amount <= most:
                settings.refuse(
                    key, f"an amount such as {'1s or 500ms' if key == 'time' else '256m'}"
                )
            return round(amount, 6)
    return 0
