"""All that is shown of a problem: its texts, filled in, and its real samples."""

import io
import json
import re
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from judge.errors import BrokenProblem, UserError
from judge.files import create, plain_copy, read_small, read_text
from judge.folders import Tree
from judge.locations import PACKAGE
from judge.packages.problem import Authored, Case, Options, Problem
from judge.packages.subtasks import subtasks_section
from judge.running.limits import Limits
from judge.running.program import Habitat, Program, own_function, problem_script
from judge.running.runner import Call, Runner
from judge.running.sources import gather
from judge.site.prose import Prose

RENDERING_LIMITS = Limits(time=10, memory=1024, output=4)


class Sample(NamedTuple):
    input: str
    output: str


@dataclass(frozen=True)
class Document:
    problem: Problem
    authored: Authored
    statement: Prose
    editorial: Prose | None
    samples: list[Sample]
    reference: dict[str, str]  # Its files by name.
    templates: list[str]  # Those that its accepted solutions import.


def find_text(authored: Authored, name: str) -> Path | None:
    return authored.tree.fence.find(authored.tree.path, f"{name}.md.j2", f"{name}.md")


def document(problem: Problem, options: Options) -> Document:
    if not (authored := problem.authored) or not problem.reference:
        raise UserError(f"{problem.name} is not in lpjudge's own format, which this command needs")
    samples = authored.samples(options)
    options.progress("Rendering", 0, 1)
    with Runner(options.confine) as runner:
        writer = _Writer(problem, authored, samples, runner)
        statement, editorial = writer.prose("statement"), writer.prose("editorial")
    if statement is None:
        raise BrokenProblem(f"{authored.tree.path}: statement.md.j2 is missing")
    accepted = [problem.reference, *(s.source for s in problem.solutions if s.should_pass)]
    code = b"\n".join(text for source in accepted for text in gather(source).values())
    imported = re.findall(rb"\btemplates\.\w+(?:\.| import )(\w+)", code)
    return Document(
        problem=problem,
        authored=authored,
        statement=statement,
        editorial=editorial,
        samples=[Sample(read_text(c.input), read_text(c.answer)) for c in samples if c.answer],
        reference={n: t.decode(errors="replace") for n, t in gather(problem.reference).items()},
        templates=[name.decode() for name in dict.fromkeys(imported)],
    )


@dataclass(frozen=True)
class _Writer:
    problem: Problem
    authored: Authored
    samples: list[Case]
    runner: Runner

    def prose(self, name: str) -> Prose | None:
        if not (path := find_text(self.authored, name)):
            return None
        prose = Prose(path, self._filled(path), self._picture)
        if name == "statement" and (section := subtasks_section(self.authored.manifest.subtasks)):
            section = self._filled(path.with_name("problem.toml, subtasks"), section)
            return Prose(path, prose.text_with(section), self._picture)
        return prose

    def _filled(self, path: Path, text: str | None = None) -> str:
        problem, fence = self.problem, self.authored.tree.fence
        folder = self.authored.tree.path.resolve()
        limits = {"time_limit": problem.limits.time, "memory_limit": problem.limits.memory}
        manifest = self.authored.manifest
        tolerance = {"tolerance": manifest.tolerance} if manifest.tolerance else {}
        values = {"title": problem.title, **limits, **tolerance, **manifest.constants}
        with create(request := self.runner.desk / "request") as file:
            parts = [folder, fence.roots, path.name, values, text]
            file.write(json.dumps(parts, default=str).encode())
        command = own_function("judge.site.filling", "main")
        filler = Program(command, Habitat(documents=Tree(folder, fence))).seeing(PACKAGE)
        return self._output(path, Call(filler, RENDERING_LIMITS), request).decode(errors="replace")

    def _picture(self, name: str) -> bytes:
        """A file of the problem, or NAME.svg as NAME.py draws it from the first sample."""
        tree = self.authored.tree
        path = tree.path / name
        if Path(name).is_absolute() or any(part.startswith(".") for part in Path(name).parts):
            raise ValueError(f"the picture {name} is not in the problem's folder")
        if path.is_file():
            return read_small(tree.fence.admit(path))
        if path.suffix != ".svg" or not path.with_suffix(".py").is_file() or not self.samples:
            raise ValueError(
                f"there is no picture {name}, and no script and sample to draw it from"
            )
        script = path.with_suffix(".py")
        artist = problem_script("figure", script, tree).seeing(self.runner.desk)
        sample = plain_copy(self.samples[0].input, self.runner.desk / "input")
        return self._output(script, Call(artist, RENDERING_LIMITS, [sample]), None)

    def _output(self, source: Path, call: Call, stdin: Path | None) -> bytes:
        output = io.BytesIO()
        run = self.runner.run(call, stdin=stdin, stdout=output)
        if complaint := run.complaint:
            names_its_place = complaint.startswith(str(self.authored.tree.path.resolve()))
            raise BrokenProblem(complaint if names_its_place else f"{source}: {complaint}")
        return output.getvalue()
