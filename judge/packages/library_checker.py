"""Load a problem of Library Checker, from its info.toml."""

import hashlib
import json
from collections.abc import Iterator
from functools import cached_property
from pathlib import Path

from judge.errors import BrokenProblem
from judge.files import plain_blocks
from judge.folders import Fence, Tree, find_entry
from judge.packages.conventions import TESTLIB
from judge.packages.making import Order
from judge.packages.plan import FAILURES, MAX_CASES, Plan, Planned, Tool, as_problem, expecting
from judge.packages.problem import Case, Problem, Solution, Verdict
from judge.packages.settings import Settings
from judge.running.languages import Language
from judge.running.limits import MAX_SECONDS, Limits
from judge.running.sources import Files, Source
from judge.tables import read_toml

MEMORY_MIB = OUTPUT_MIB = 1024

_KEYS = ("title", "timelimit", "forum", "tests", "solutions", "params", "checker", "verifier")
_VERDICTS = {"WA": {Verdict.WA}, "TLE": {Verdict.TLE}, "RE": {Verdict.RE, Verdict.MLE, Verdict.OLE}}
_CODE = (".cpp", ".cc", ".h", ".hpp")
_GRADER = "grader/grader.cpp"


def load_library_checker(folder: Path, fence: Fence) -> Problem:
    fence.check(folder)
    return as_problem(_Package(Tree(folder, fence)).plan())


class _Package:
    def __init__(self, tree: Tree) -> None:
        self.tree = tree
        path = tree.required("info.toml")
        table = read_toml(path)
        self.info = Settings.of(path, table)
        self.params = _params_header(self.info, table.get("params", {}))
        paths = (path for path in tree.fence.files(tree.path) if path.suffix.lower() in _CODE)
        self.code_paths = {str(path.relative_to(tree.path)): path for path in paths}

    def plan(self) -> Plan:
        info, (folder, fence) = self.info, self.tree
        checker = info.file("checker", self.tree, info.text("checker", "checker.cpp"))
        verifier = fence.reach(folder, info.text("verifier", "verifier.cpp"))
        return Plan(
            tree=self.tree,
            title=info.text("title"),
            limits=Limits(info.number("timelimit", None, MAX_SECONDS), MEMORY_MIB, OUTPUT_MIB),
            cases=list(self._cases()),
            checker=Tool(self._source(checker), TESTLIB),
            submission=Source(folder, fence),
            solutions=list(self._solutions()),
            validators=[self._source(verifier)] if verifier else [],
            faults_of=self._wrong_hashes,
            notes=info.unknown_keys(_KEYS),
        )

    def _cases(self) -> Iterator[Planned]:
        for test in self.info.items("tests"):
            name = Path(test.file_name("name") or test.refuse("name", "the name of a file in gen"))
            for seed in range(test.whole("number", None, 0, MAX_CASES)):
                case = f"{name.stem}_{seed:02}"
                if name.suffix.lower() == ".in":
                    yield Planned(case, test.file("name", self.tree, f"gen/{case}.in"))
                else:
                    generator = self._source(test.file("name", self.tree, f"gen/{name}"))
                    yield Planned(case, Order(generator, (str(seed),)))

    def _solutions(self) -> Iterator[Solution]:
        folder, fence = self.tree
        if not (correct := fence.reach(folder, "sol/correct.cpp")):
            raise BrokenProblem(
                f"{folder / 'sol/correct.cpp'} is missing, and it makes the answers"
            )
        yield expecting(self._source(correct), set())
        for listed in self.info.items("solutions"):
            path = listed.file("name", self.tree, f"sol/{listed.text('name')}")
            required = _VERDICTS.get(listed.choice("expect", "AC", *_VERDICTS), set())
            required = set(FAILURES) if listed.is_true("wrong") else required
            allowed = (
                v for word, v in _VERDICTS.items() if listed.is_true(f"allow_{word.lower()}")
            )
            if path != correct:
                source = self._source(path, is_function=listed.is_true("function"))
                yield expecting(source, required.union(*allowed), required)

    def _source(self, path: Path, is_function: bool = False) -> Source:
        """A program may include any of the problem's code, params.h and the shared headers."""
        folder, fence = self.tree
        main = str(path.relative_to(folder))
        if main not in self.code_paths:
            return Source(path, fence, shipped=True)

        def adapt(files: Files, language: Language | None) -> Files:
            return self._code | {"params.h": self.params}

        grader = (Tree(folder / "grader", fence),) if is_function else ()
        extras = frozenset(self.code_paths) - {main, _GRADER if is_function else main}
        include = (*grader, *self._shared_headers)
        return Source(
            path, fence, shipped=True, entry=main, adapt=adapt, extras=extras, include=include
        )

    @cached_property
    def _code(self) -> Files:
        return {name: b"".join(plain_blocks(path)) for name, path in self.code_paths.items()}

    @cached_property
    def _shared_headers(self) -> tuple[Tree, ...]:
        """The repository's common/ lies beside the problem's category. Only headers are taken."""
        above = self.tree.path.resolve().parents[:2]
        found = filter(None, (find_entry(folder, "common") for folder in above))
        return tuple(Tree.alone(path) for path in found if not path.is_symlink())

    def _wrong_hashes(self, cases: list[Case]) -> list[str]:
        if not (path := self.tree.fence.find(self.tree.path, "hash.json")):
            return []
        hashes, faults = Settings.read_json(path), []
        for case in cases:
            for name, made in (f"{case.name}.in", case.input), (f"{case.name}.out", case.answer):
                digest = hashlib.sha256()
                for block in plain_blocks(made) if made else ():
                    digest.update(block)
                if hashes.text(name) != digest.hexdigest():
                    faults.append(f"{path}: {name} as it was made here has another hash")
        return faults


def _params_header(info: Settings, params: object) -> bytes:
    if not isinstance(params, dict):
        info.refuse("params", "a table")
    lines = []
    for name, value in params.items():
        if not name.isidentifier() or not isinstance(value, int | float | str):
            info.section("params").refuse(name, "a number or a text, under a name of C++")
        text = f"(long long){value}" if type(value) is int else json.dumps(value)
        lines.append(f"#define {name} {text}\n")
    return "".join(lines).encode()
