"""Put the parts of a task together as a Problem."""

import os
from collections.abc import Iterator
from pathlib import Path

from judge.checking.spacing import Spacing
from judge.errors import BrokenProblem
from judge.folders import Fence, Tree
from judge.packages.cms.listing import Line, Listing, read_groups, read_listing, states_its_scoring
from judge.packages.conventions import exact_number, failure, left_text, shared
from judge.packages.graders import with_graders
from judge.packages.making import Order
from judge.packages.notes import Aspect, Note
from judge.packages.plain import LIMITS
from judge.packages.plan import (
    FAILURES,
    MAX_CASES,
    Plan,
    Planned,
    Tool,
    as_problem,
    expecting,
    shipped_files,
)
from judge.packages.problem import (
    ANSWER,
    INPUT,
    OUTPUT,
    Convention,
    Problem,
    Reply,
    Ruling,
    Solution,
    Wiring,
)
from judge.packages.settings import Settings
from judge.packages.standard import by_lines
from judge.packages.unused import unused_cases
from judge.running.limits import MAX_MIB, MAX_SECONDS
from judge.running.sources import Source

_ITALIAN_KEYS = {
    "nome_breve": "name",
    "nome": "title",
    "timeout": "time_limit",
    "memlimit": "memory_limit",
}
_HEADERS = (".h", ".hpp")
_NO_SOURCES = (*_HEADERS, "", ".txt", ".md", ".o", ".class", ".exe")
_STOCK_MESSAGES = {
    "translate:success": "",
    "translate:wrong": "the output is not correct",
    "translate:partial": "the output is partially correct",
}
# CMS joins a manager and a solution by two named pipes. These give each the names of ours.
_ON_PIPES = 'exec "$@" /dev/fd/3 /dev/fd/4 3<&0 4>&1'
_MANAGER_LAUNCHER = "/bin/sh", "-c", f"{_ON_PIPES} <input.txt >outcome", "sh"
_SOLUTION_LAUNCHER = "/bin/sh", "-c", f"{_ON_PIPES} </dev/null >&2", "sh"


def _read_outcome(reply: Reply) -> Ruling:
    """It prints the share of the points, and a message on standard error."""
    first_line = reply.printed.strip().partition("\n")[0]
    if reply.run.exit_code:
        return failure(reply)
    if (share := exact_number(first_line)) is None:
        return failure(reply, f"it printed {first_line[:40]!r}, and not a number from 0 to 1")
    message = reply.said.partition("\n")[0]
    return shared(share, _STOCK_MESSAGES.get(message, reply.said))


def _read_manager(reply: Reply) -> Ruling:
    return _read_outcome(reply._replace(printed=left_text(reply.folder / "outcome") or ""))


_CHECKER = Convention((INPUT, ANSWER, OUTPUT), _read_outcome, prints=True)
_MANAGER = Convention((), _read_manager, copies=(("input.txt", INPUT),))


def load_cms(folder: Path, fence: Fence) -> Problem:
    fence.check(folder)
    return as_problem(_Package(Tree(folder, fence)).plan())


class _Package:
    def __init__(self, tree: Tree) -> None:
        self.tree = tree
        task = Settings.read(tree.required("task.yaml"))
        values = {_ITALIAN_KEYS.get(key, key): value for key, value in task.values.items()}
        self.task = task.with_values(**values)
        self.notes: list[Note] = []
        self.manager = self._tool(_MANAGER, "check/manager", "cor/manager")
        self.listing_path = tree.fence.reach(tree.path, "gen/GEN")

    def plan(self) -> Plan:
        task = self.task
        self._refuse_unsupported()
        listing = read_listing(self.listing_path) if self.listing_path else Listing([], [])
        cases = list(self._cases(listing))
        submission = self._submission()
        checker = self._tool(_CHECKER, "check/checker", "cor/correttore")
        validator = self._program("gen/validator", "gen/valida")
        time = task.number("time_limit", LIMITS.time, MAX_SECONDS)
        memory = task.number("memory_limit", LIMITS.memory, MAX_MIB)
        if inputs := self.tree.fence.find(self.tree.path, "input"):
            self.notes += unused_cases(inputs, self.tree.fence, shipped_files(cases))
        return Plan(
            tree=self.tree,
            title=task.text("title"),
            limits=LIMITS._replace(time=time, memory=memory),
            cases=cases,
            checker=None if self.manager else checker or by_lines(Spacing.WORDS_BY_LINE),
            submission=submission,
            interactor=self.manager and self.manager._replace(launcher=_MANAGER_LAUNCHER),
            wiring=self._wiring(),
            groups=read_groups(task, listing, [case.name for case in cases]),
            solutions=list(self._solutions(submission)),
            validators=[validator] if validator else [],
            notes=self.notes,
        )

    def _refuse_unsupported(self) -> None:
        task, (folder, fence) = self.task, self.tree
        if task.is_true("output_only"):
            task.unsupported("output_only", "output-only problems")
        if "output_only_testcases" in task:
            task.unsupported("output_only_testcases", "output-only cases")
        if self.manager and task.whole("num_processes", 1) != 1:
            task.unsupported("num_processes", "problems that run several copies of a solution")
        if (other := fence.reach(folder, "gen/cases.gen")) and not self.listing_path:
            if not states_its_scoring(task):
                raise BrokenProblem(
                    f"{other}: task-maker's list is not supported. Let it write GEN."
                )
        elif not states_its_scoring(task) and {"score_type", "score_type_parameters"} & {
            *task.values
        }:
            needs = "score_type, score_type_parameters and n_input"
            self.notes.append(Note(f"{task.path}: its scoring is not used without all of {needs}."))
        for key, about in ("time_limit", Aspect.TIME), ("memory_limit", Aspect.MEMORY):
            if key not in task:
                self.notes.append(Note(f"{task.path} has no {key}, so ours is used.", about))

    def _cases(self, listing: Listing) -> Iterator[Planned]:
        task, (folder, fence) = self.task, self.tree
        lines = listing.lines
        count = task.whole("n_input", len(lines) or None, 1, MAX_CASES)
        if lines and count != len(lines) and not states_its_scoring(task):
            task.refuse("n_input", f"the number of cases in gen/GEN, which is {len(lines)}")
        for i in range(count):
            line, name = lines[i] if i < len(lines) else None, f"input/input{i}.txt"
            given = fence.reach(folder, name) or (line and self._made(line))
            answer = fence.reach(folder, f"output/output{i}.txt")
            yield Planned(
                name=f"{i:03}",
                input=given or task.file("n_input", self.tree, name),
                answer=answer or (Path(os.devnull) if self.manager else None),
                validator_arguments=(INPUT, str(line.subtask if line else 0)),
            )

    def _made(self, line: Line) -> Path | Order | None:
        if line.copied is None:
            generator = self._program("gen/generator", "gen/generatore")
            return generator and Order(generator, line.arguments)
        if path := self.tree.fence.reach(self.tree.path, line.copied):
            return path
        raise BrokenProblem(f"{self.listing_path}, line {line.number}: {line.copied} is missing")

    def _wiring(self) -> Wiring:
        task = self.task
        if self.manager:
            usual = ("fifo_io", "std_io") if self._graders() else ("std_io", "fifo_io")
            is_named = task.choice("user_io", *usual) == "fifo_io"
            return Wiring(launcher=_SOLUTION_LAUNCHER if is_named else ())
        # Only an empty name means a standard stream.
        given = task.file_name("infile") if "infile" in task.values else "input.txt"
        written = task.file_name("outfile") if "outfile" in task.values else "output.txt"
        return Wiring(given, written)

    def _graders(self) -> list[Path]:
        stem = "stub" if self.manager else "grader"
        return [path for path in self._sources_in("sol") if path.stem.casefold() == stem]

    def _submission(self) -> Source:
        headers = [path for path in self._files_in("sol") if path.suffix.lower() in _HEADERS]
        module = self.task.file_name("name") or "solution"
        adapt = with_graders(self._graders(), headers, module) if self._graders() else None
        return Source(self.tree.path, self.tree.fence, adapt=adapt)

    def _solutions(self, submission: Source) -> Iterator[Solution]:
        """Only of the official ones does the format say that they pass."""
        paths = self._sources_in("sol")
        for path in sorted(paths, key=lambda path: path.suffix.lower() != ".cpp"):
            stem, source = path.stem.casefold(), submission._replace(path=path, shipped=True)
            if stem in ("solution", "soluzione"):
                yield expecting(source, set())
            elif stem not in ("grader", "stub") and not stem.startswith("template"):
                yield expecting(source, set(FAILURES))

    def _tool(self, convention: Convention, *names: str) -> Tool | None:
        """Its source comes first, since the binary beside it may be for another system."""
        folder, fence = self.tree
        path = next(filter(None, (fence.reach(folder, name) for name in names)), None)
        binary = Source(path, fence, shipped=True) if path else None
        if source := self._program(*names):
            return Tool(source, convention, binary)
        return binary and Tool(binary, convention)

    def _program(self, *names: str) -> Source | None:
        for place, _, stem in (name.partition("/") for name in names):
            for path in self._sources_in(place):
                if path.stem.casefold() == stem:
                    return self._with_neighbours(path)
        return None

    def _with_neighbours(self, path: Path) -> Source:
        """A script may import the modules beside it."""
        others = [p for p in self._files_in(path.parent.name) if p.suffix == ".py" and p != path]
        others *= path.suffix == ".py"
        extras = frozenset(other.name for other in others)
        adapt = with_graders([], others, path.stem)
        return Source(path, self.tree.fence, shipped=True, adapt=adapt, extras=extras)

    def _sources_in(self, place: str) -> list[Path]:
        return [path for path in self._files_in(place) if path.suffix.lower() not in _NO_SOURCES]

    def _files_in(self, place: str) -> list[Path]:
        folder = self.tree.fence.find(self.tree.path, place)
        return list(filter(Path.is_file, self.tree.fence.children(folder))) if folder else []
