"""Load a package of UOJ, from its problem.conf."""

import os
import re
from itertools import count, takewhile
from pathlib import Path

from judge.checking.comparison import Comparison
from judge.errors import BrokenProblem
from judge.files import CHINESE, read_text
from judge.folders import Fence, Tree
from judge.packages.conventions import exact_number, failure, has_crashed, ruled, shared
from judge.packages.graders import with_graders
from judge.packages.groups import Combine, Group, Leaf, all_or_nothing, bounded, cases_in
from judge.packages.plan import MAX_CASES, Plan, Planned, Tool, as_problem, expecting, shipped_files
from judge.packages.problem import (
    ANSWER,
    INPUT,
    OUTPUT,
    Convention,
    Problem,
    Reply,
    Ruling,
    Verdict,
    Wiring,
)
from judge.packages.settings import Settings
from judge.packages.standard import STANDARD_CHECKERS
from judge.packages.unused import unused_cases
from judge.running.languages import languages
from judge.running.limits import MAX_MIB, MAX_SECONDS, Limits
from judge.running.sources import Source

FULL_SCORE = 100
EXTRA_TEST_PENALTY = 3

_KEYS = (
    *("use_builtin_judger", "use_builtin_checker", "n_tests", "n_ex_tests", "n_sample_tests"),
    *("input_pre", "input_suf", "output_pre", "output_suf", "n_subtasks", "with_implementer"),
    *("interaction_mode", "submit_answer", "token", "validate_input_before_test", "point_score"),
    *("subtask_end", "subtask_score", "subtask_type", "subtask_dependence"),
    *(
        f"{who}{what}_limit"
        for what in ("time", "memory", "output")
        for who in ("", "test_", "subtask_", "checker_", "interactor_", "validator_", "standard_")
    ),
)


def _read_checker(reply: Reply) -> Ruling:
    """The first word of its standard error decides."""
    word, amount, *_ = *reply.said.split(), "", ""
    if not word or has_crashed(reply):
        return failure(reply)
    if word != "points":
        return ruled(Verdict.AC if word == "ok" else Verdict.WA, reply.said)
    if (share := exact_number(amount)) is None:
        return failure(reply)
    percent = (200 * share + 1) // 2
    return shared(exact_number(f"{percent}/100"), reply.said)


_CHECKER = Convention((INPUT, OUTPUT, ANSWER), _read_checker, prints=True)
_INTERACTOR = Convention((INPUT, "/dev/stdin", ANSWER), _read_checker)


def load_uoj(folder: Path, fence: Fence) -> Problem:
    fence.check(folder)
    return as_problem(_Package(Tree(folder, fence)).plan())


class _Package:
    def __init__(self, tree: Tree) -> None:
        self.tree = tree
        self.conf = _read_conf(tree.required("problem.conf"))
        self.is_interactive = self.conf.is_true("interaction_mode")
        self.required = tree.fence.find(tree.path, "require")

    def plan(self) -> Plan:
        conf, (folder, fence) = self.conf, self.tree
        self._refuse_unsupported()
        ends = self._subtask_ends(conf.whole("n_tests", 10, 1, MAX_CASES))
        starts = [0, *ends]
        tests = [
            self._case(number, subtask)
            for subtask, end in enumerate(ends, 1)
            for number in range(starts[subtask - 1] + 1, end + 1)
        ]
        extras = [self._case(-i - 1) for i in range(conf.whole("n_ex_tests", 0, 0, MAX_CASES))]
        cases = tests + extras
        time, memory = max(c.time or 0 for c in cases), max(c.memory or 0 for c in cases)
        submission = self._submission()
        standard, validator = self._program("std"), self._program("val")
        aside = filter(None, [self.required, fence.find(folder, "download")])
        used = [*shipped_files(cases), *(path for each in aside for path in fence.files(each))]
        known = [key for key in conf.values if re.sub(r"(_-?\d+)+$", "", key) in _KEYS]
        return Plan(
            tree=self.tree,
            title="",
            limits=Limits(time, memory, conf.number("output_limit", 64, MAX_MIB)),
            cases=cases,
            checker=None if self.is_interactive else self._checker(),
            submission=submission,
            interactor=self._tool("interactor", _INTERACTOR) if self.is_interactive else None,
            wiring=Wiring(password=conf.text("token")),
            groups=self._groups([c.name for c in tests], [c.name for c in extras], ends),
            solutions=[expecting(submission._replace(path=standard.path, shipped=True), set())]
            if standard
            else [],
            validators=[validator] if validator else [],
            notes=[*conf.unknown_keys([*_KEYS, *known]), *unused_cases(folder, fence, used)],
        )

    def _refuse_unsupported(self) -> None:
        conf, (folder, fence) = self.conf, self.tree
        has_own = fence.find(folder, "judger", "judger.cpp", "judger.py")
        if not conf.is_true("use_builtin_judger") and (has_own or "use_builtin_judger" in conf):
            conf.unsupported(
                "use_builtin_judger",
                "UOJ's problems with a judger of their own",
                "To judge just its inputs and answers, add --plain.",
            )
        if conf.is_true("submit_answer"):
            conf.unsupported("submit_answer", "output-only problems")

    def _subtask_ends(self, tests: int) -> list[int]:
        subtasks = self.conf.whole("n_subtasks", 0, 0, MAX_CASES)
        if subtasks < 2 and "subtask_end_1" not in self.conf:
            return [tests]
        ends = [0]
        for number in range(1, subtasks + 1):
            ends.append(self.conf.whole(f"subtask_end_{number}", None, ends[-1], tests))
        return ends[1:] or [tests]

    def _case(self, number: int, subtask: int = 0) -> Planned:
        """An extra test has a negative number."""
        conf, start = self.conf, "ex_" * (number < 0)

        def file_name(side: str) -> str:
            stem, suffix = conf.text(f"{side}_pre", side), conf.text(f"{side}_suf", "txt")
            return f"{start}{stem}{abs(number)}.{suffix}"

        given, answer = file_name("input"), file_name("output")
        key = "n_ex_tests" if number < 0 else "n_tests"
        is_spared = self.is_interactive and not self.tree.fence.reach(self.tree.path, answer)

        def limit(name: str, default: float, most: int) -> float:
            keys = f"test_{name}_{number}", f"{name}_{number}", f"subtask_{name}_{subtask}"
            return conf.number(next((key for key in keys if key in conf), name), default, most)

        return Planned(
            name=f"{start}{abs(number)}",
            input=conf.file(key, self.tree, given),
            answer=Path(os.devnull) if is_spared else conf.file(key, self.tree, answer),
            time=limit("time_limit", 1, MAX_SECONDS),
            memory=limit("memory_limit", 256, MAX_MIB),
        )

    def _groups(self, tests: list[str], extras: list[str], ends: list[int]) -> Group:
        """Shares are rounded down, but a full pass is 100. Only then do the extra tests count."""
        conf = self.conf
        if conf.whole("n_subtasks", 0):
            parts: dict[str, Group] = {}
            for number, (start, end) in enumerate(zip([0, *ends], ends), 1):
                parts[str(number)] = self._subtask(number, tests[start:end], len(ends), parts)
            main = bounded("", list(parts.values()))
        else:
            usual = conf.whole("point_score", FULL_SCORE // len(tests))
            leaves = [Leaf(name, conf.whole(f"point_score_{name}", usual)) for name in tests]
            main = Group("tests", tuple(leaves), truncates=True)
            parts = {"tests": main}
        members = [main._replace(on_pass=FULL_SCORE, max_score=FULL_SCORE)]
        if extras:
            penalties = tuple(Leaf(name, 0, -EXTRA_TEST_PENALTY) for name in extras)
            extra = Group("extra", penalties, Combine.ALL, 0, requires=tuple(parts), stops=True)
            members.append(extra._replace(on_failure=-EXTRA_TEST_PENALTY))
        return bounded("", members)

    def _subtask(
        self, number: int, cases: list[str], total: int, earlier: dict[str, Group]
    ) -> Group:
        conf = self.conf
        points = conf.whole(
            f"subtask_score_{number}", conf.whole("subtask_score", FULL_SCORE // total)
        )
        keys = [f"subtask_dependence_{number}"]
        if conf.text(keys[0]) == "many":
            keys = list(takewhile(conf.__contains__, (f"{keys[0]}_{i}" for i in count(1))))
        named = (conf.whole(key, 0, 0, number - 1) for key in keys if conf.text(key) != "none")
        needs = [earlier[str(each)] for each in named if each]
        if conf.choice(f"subtask_type_{number}", "packed", "min") == "packed":
            group = all_or_nothing(str(number), cases, points if total > 1 else FULL_SCORE)
            return group._replace(requires=tuple(need.name for need in needs), stops=True)
        # A minimum extends over the minima that it depends on.
        inherited = [c for need in needs if need.combine is Combine.MIN for c in cases_in(need)]
        leaves = tuple(Leaf(name, points) for name in dict.fromkeys(inherited + cases))
        return Group(str(number), leaves, Combine.MIN, points, truncates=True)

    def _checker(self) -> Tool | Comparison:
        if "use_builtin_checker" in self.conf:
            return STANDARD_CHECKERS[self.conf.choice("use_builtin_checker", *STANDARD_CHECKERS)]
        return self._tool("chk", _CHECKER)

    def _tool(self, stem: str, convention: Convention) -> Tool:
        if source := self._program(stem):
            return Tool(source, convention)
        hint = ", and problem.conf has no use_builtin_checker" * (stem == "chk")
        raise BrokenProblem(f"{self.tree.path / stem}.cpp is missing{hint}")

    def _program(self, stem: str) -> Source | None:
        folder, fence = self.tree
        suffixes = (suffix for language in languages().values() for suffix in language.suffixes)
        path = fence.find(folder, f"{stem}.cpp", *(stem + suffix for suffix in suffixes), stem)
        include = (Tree(self.required, fence),) if self.required else ()
        return Source(path, fence, shipped=True, include=include) if path else None

    def _submission(self) -> Source:
        """All of require/ lies beside a solution. Only an implementer is compiled with it."""
        fence = self.tree.fence
        files = [p for p in fence.children(self.required) if p.is_file()] if self.required else []
        graders = []
        if self.conf.is_true("with_implementer"):
            graders = [path for path in files if path.stem.casefold() == "implementer"]
            if not graders:
                raise BrokenProblem(f"{self.tree.path / 'require' / 'implementer.cpp'} is missing")
        helpers = [path for path in files if path not in graders]
        extras = frozenset(path.name for path in helpers)
        adapt = with_graders(graders, helpers, "answer")
        return Source(self.tree.path, fence, adapt=adapt, extras=extras)


def _read_conf(path: Path) -> Settings:
    values: dict[str, str] = {}
    for number, line in enumerate(read_text(path, fallback=CHINESE).split("\n"), 1):
        words = line.split()
        if not words or words[0].startswith("#"):
            continue
        if len(words) % 2:
            raise BrokenProblem(f"{path}, line {number}: {words[-1]} lacks its key or its value")
        values.update(zip(words[::2], words[1::2]))
    return Settings(path, values)
