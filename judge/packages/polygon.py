"""Load a package of Polygon, from its problem.xml."""

import re
import shlex
from collections.abc import Iterator
from pathlib import Path
from xml.etree.ElementTree import Element

from judge.checking.comparison import Comparison
from judge.errors import BrokenProblem
from judge.files import MIB
from judge.folders import Fence, Tree
from judge.packages.conventions import TESTLIB, TESTLIB_INTERACTOR, testlib_with_points
from judge.packages.graders import with_graders
from judge.packages.groups import Group, Leaf, all_or_nothing, bounded
from judge.packages.making import Order
from judge.packages.notes import Aspect, Note
from judge.packages.plan import FAILURES, Plan, Planned, Tool, as_problem, expecting, shipped_files
from judge.packages.problem import Problem, Solution, Verdict, Wiring
from judge.packages.settings import Settings
from judge.packages.standard import STANDARD_CHECKERS
from judge.packages.unused import unused_cases
from judge.packages.xml_text import read_xml, settings_of
from judge.running.limits import MAX_MIB, MAX_SECONDS, Limits
from judge.running.sources import Source

OUTPUT_MIB = 1024

# The failures that a solution with this tag may have. It must have one, unless the tag says so.
_TAGS: dict[str, set[Verdict]] = {
    "main": set(),
    "accepted": set(),
    "rejected": set(FAILURES),
    "wrong-answer": {Verdict.WA},
    "presentation-error": {Verdict.WA},
    "time-limit-exceeded": {Verdict.TLE},
    "time-limit-exceeded-or-accepted": {Verdict.TLE},
    "time-limit-exceeded-or-memory-limit-exceeded": {Verdict.TLE, Verdict.MLE},
    "memory-limit-exceeded": {Verdict.MLE},
}
_LANGUAGES = {"python.2": "python2", "python.pypy2": "python2", "python.pypy3": "pypy"}
_PATH_PATTERN = re.compile(r"[^%]*%(0\d)?d[^%]*")


def load_polygon(folder: Path, fence: Fence) -> Problem:
    fence.check(folder)
    return as_problem(_Package(Tree(folder, fence)).plan())


class _Package:
    def __init__(self, tree: Tree) -> None:
        self.tree = tree
        self.path = tree.required("problem.xml")
        self.root = read_xml(self.path)
        self.notes: list[Note] = []
        self.judging = self._settings(self._required("judging"), "judging")
        self.testset = self._main_testset()
        self.tests = self._each("tests/test", self.testset)
        resources = self._each("files/resources/file")
        # A header that is listed may be missing, and then the compiler says who needs it.
        places = ("files", *(str(Path(each.text("path")).parent) for each in resources))
        folders = (tree.fence.reach(tree.path, place) for place in dict.fromkeys(places))
        self.include = tuple(Tree(folder, tree.fence) for folder in folders if folder)

    def plan(self) -> Plan:
        if self.judging.whole("run-count", 1) != 1:
            self.judging.unsupported("run-count", "problems that run a solution twice")
        limits = self._settings(self.testset, "testset")
        time = limits.number("time-limit", None, 1000 * MAX_SECONDS) / 1000
        memory = limits.number("memory-limit", None, MIB * MAX_MIB) / MIB
        cases = list(self._cases(limits))
        submission = self._submission()
        interactor = self._each("assets/interactor/source")
        names = self.root.findall("names/name")
        names.sort(key=lambda name: name.get("language") != "english")
        self._note_unused_cases(cases)
        return Plan(
            tree=self.tree,
            title=names[0].get("value", "") if names else "",
            limits=Limits(time, memory, OUTPUT_MIB),
            cases=cases,
            checker=self._checker(),
            submission=submission,
            interactor=Tool(self._source(interactor[0]), TESTLIB_INTERACTOR)
            if interactor
            else None,
            wiring=Wiring(self._stream("input-file"), self._stream("output-file")),
            groups=self._groups([case.name for case in cases]),
            solutions=list(self._solutions(submission)),
            validators=[self._source(each) for each in self._each("assets//validator/source")],
            notes=self.notes,
        )

    def _main_testset(self) -> Element:
        self._required("judging/testset")
        testsets = self.root.findall("judging/testset")
        main, *others = sorted(testsets, key=lambda testset: testset.get("name") != "tests")
        for other in others:
            text = f"{self.path}: the testset {other.get('name')} is not run."
            self.notes.append(Note(text, Aspect.CASES))
        return main

    def _cases(self, testset: Settings) -> Iterator[Planned]:
        inputs = _path_pattern(testset, "input-path-pattern", "tests/%02d")
        answers = _path_pattern(testset, "answer-path-pattern", f"{inputs}.a")
        count = testset.whole("test-count", len(self.tests))
        if not self.tests:  # The oldest packages only count them.
            self.tests = [Settings(self.path, {}, f"test {i + 1}/") for i in range(count)]
        if count != len(self.tests):
            testset.refuse("test-count", f"the number of tests, which is {len(self.tests)}")
        in_percent = self.judging.is_true("treat-points-from-checker-as-percent")
        folder, fence = self.tree
        for number, test in enumerate(self.tests, 1):
            given = fence.reach(folder, inputs % number)
            if not given and "cmd" not in test:
                raise BrokenProblem(
                    f"{folder / (inputs % number)} is missing, and has no generator"
                )
            group = ("--group", test.text("group")) if "group" in test else ()
            yield Planned(
                name=f"{number:0{max(2, len(str(count)))}}",
                input=given or self._order(test),
                answer=fence.reach(folder, answers % number),
                convention=testlib_with_points(test.points("points", 0), in_percent),
                validator_arguments=("--testset", testset.text("name", "tests"), *group),
            )

    def _order(self, test: Settings) -> Order:
        try:
            command, *arguments = shlex.split(test.text("cmd").replace("\\", "\\\\"))
        except ValueError:
            test.refuse("cmd", "a command whose quotes are closed")
        sources = self._each("files/executables/executable/source")
        by_name = {Path(source.text("path")).stem.casefold(): source for source in sources}
        if not (generator := by_name.get(Path(command).stem.casefold())):
            test.refuse("cmd", "a call of one of the package's executables")
        file = test.file_name("from-file")
        files = (file, f"0{file}", f"00{file}") if file else ()
        return Order(self._source(generator), tuple(arguments), files)

    def _groups(self, names: list[str]) -> Group | None:
        leaves: dict[str, list[Leaf]] = {}
        for name, test in zip(names, self.tests):
            leaves.setdefault(test.text("group"), []).append(Leaf(name, test.points("points", 0)))
        elements = {each.get("name"): each for each in self.testset.findall("groups/group")}
        groups = []
        for name, members in leaves.items():
            element = elements.get(name, Element("group"))
            rules, group = self._settings(element, f"group {name}"), bounded(name, members)
            if rules.choice("points-policy", "each-test", "complete-group") == "complete-group":
                points = rules.points("points", 0) or group.max_score
                group = all_or_nothing(name, [leaf.case for leaf in members], points)
                group = group._replace(stops=rules.text("feedback-policy") != "complete")
            needs = self._each("dependencies/dependency", element, f"group {name}/")
            for need in needs:
                if need.text("group") not in {*leaves, *elements}:
                    need.refuse("group", "the name of a group")
            groups.append(group._replace(requires=tuple(need.text("group") for need in needs)))
        root = bounded("", groups)
        return root if root.max_score else None

    def _checker(self) -> Tool | Comparison:
        checker = self._settings(self._required("assets/checker"), "checker")
        standard = re.fullmatch(r"std::(\w+)\.cpp", checker.text("name"))
        spare = STANDARD_CHECKERS.get(standard[1]) if standard else None
        if checker.text("type", "testlib") != "testlib":
            checker.unsupported("type", f"checkers of the type {checker.text('type')}")
        sources = self._each("assets/checker/source")
        folder, fence = self.tree
        if spare and not (sources and fence.reach(folder, sources[0].text("path"))):
            return spare
        self._required("assets/checker/source")
        return Tool(self._source(sources[0]), TESTLIB, spare)

    def _submission(self) -> Source:
        """Resources that are meant for solutions are graders, or their headers."""
        meant = [
            self._settings(element, "files/resources/file")
            for element in self.root.findall("files/resources/file")
            if element.find("assets/asset[@name='solution']") is not None
        ]
        meant.sort(key=lambda resource: not resource.is_true("main"))
        paths = [resource.file("path", self.tree) for resource in meant]
        headers = [path for path in paths if path.suffix.lower() in (".h", ".hpp")]
        graders = [path for path in paths if path not in headers]
        adapt = with_graders(graders, headers, "solution") if paths else None
        return Source(self.path, self.tree.fence, adapt=adapt)

    def _solutions(self, submission: Source) -> Iterator[Solution]:
        elements = self.root.findall("assets/solutions/solution")
        for element in sorted(elements, key=lambda each: each.get("tag") != "main"):
            tag = element.get("tag", "")
            for described in self._each("source", element, f"solution {tag}/")[:1]:
                name = described.text("path")
                if tag not in _TAGS:
                    self.notes.append(Note(f"{name} is not run, because its tag is {tag}."))
                elif not self.tree.fence.reach(self.tree.path, name):
                    self.notes.append(Note(f"{self.path} lists {name}, which is missing."))
                else:
                    source = self._source(described)._replace(adapt=submission.adapt)
                    required = None if tag.endswith("accepted") else _TAGS[tag]
                    yield expecting(source, _TAGS[tag], required)

    def _source(self, described: Settings) -> Source:
        kind = described.text("type")
        language = next((v for start, v in _LANGUAGES.items() if kind.startswith(start)), None)
        path = described.file("path", self.tree)
        return Source(path, self.tree.fence, shipped=True, language=language, include=self.include)

    def _stream(self, key: str) -> str | None:
        name = self.judging.file_name(key)
        return None if name in ("stdin", "stdout") else name

    def _note_unused_cases(self, cases: list[Planned]) -> None:
        used = shipped_files(cases)
        for folder in {path.parent for path in used} - {self.tree.path}:
            self.notes += unused_cases(folder, self.tree.fence, used)

    def _required(self, place: str) -> Element:
        if (element := self.root.find(place)) is None:
            raise BrokenProblem(f"{self.path}: {place} is missing")
        return element

    def _settings(self, element: Element, place: str) -> Settings:
        return settings_of(self.path, element, place)

    def _each(self, place: str, within: Element | None = None, prefix: str = "") -> list[Settings]:
        found = (self.root if within is None else within).findall(place)
        return [self._settings(e, f"{prefix}{place}[{i}]") for i, e in enumerate(found, 1)]


def _path_pattern(testset: Settings, key: str, default: str) -> str:
    if not _PATH_PATTERN.fullmatch(pattern := testset.text(key, default)):
        testset.refuse(key, "a path with one number in it, such as tests/%02d")
    return pattern
