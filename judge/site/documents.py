"""All that is shown of a problem: its texts, filled in, and its real samples."""

import io
import json
import re
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from judge.errors import BrokenProblem, UserError
from judge.files import create, plain_copy, read_small, read_text
from judge.folders import Tree, names_in
from judge.locations import PACKAGE
from judge.packages.problem import Authored, Case, Options, Problem
from judge.packages.translations import ENGLISH, Translation, as_tag, nearest_tag
from judge.running.limits import Limits
from judge.running.program import Habitat, Program, own_function, problem_script
from judge.running.runner import Call, Runner
from judge.running.sources import gather
from judge.site.prose import Prose
from judge.site.wording import Words

RENDERING_LIMITS = Limits(time=10, memory=1024, output=4)

_TEXT_FILE = re.compile(r"(statement|editorial)(?:\.([^.]+))??\.md(\.j2)?", re.IGNORECASE)


class Sample(NamedTuple):
    input: str
    output: str


@dataclass(frozen=True)
class Document:
    problem: Problem
    authored: Authored
    title: str
    origin: str | None
    statement: Prose
    editorial: Prose | None
    samples: list[Sample]
    reference: dict[str, str]  # Its files by name.
    templates: list[str]  # Those that its accepted solutions import.


def languages_of(authored: Authored, name: str = "statement") -> dict[str, Path]:
    """The file of that text for each language tag. One with no tag is in English."""
    tree, found = authored.tree, {}
    matches = filter(None, map(_TEXT_FILE.fullmatch, names_in(tree.path)))
    # The last one counts: a file with .j2 before one without, and one with no tag before .en.
    for match in sorted(matches, key=lambda match: (not match[2], bool(match[3]))):
        if match[1].lower() == name and (tag := as_tag(match[2] or ENGLISH)):
            found[tag] = tree.fence.admit(tree.path / match[0])
    return dict(sorted(found.items(), key=lambda item: (item[0] != ENGLISH, item[0])))


def document(problem: Problem, options: Options, language: str = ENGLISH) -> Document:
    """A text that is missing in the language is taken in English, or else in any other."""
    if not (authored := problem.authored) or not problem.reference:
        raise UserError(f"{problem.name} is not in lpjudge's own format, which this command needs")
    samples = authored.samples(options)
    options.progress("Rendering", 0, 1)
    with Runner(options.confine) as runner:
        writer = _Writer(problem, authored, samples, runner, language)
        statement, editorial = writer.prose("statement"), writer.prose("editorial")
    if statement is None:
        raise BrokenProblem(f"{authored.tree.path}: statement.md.j2 is missing")
    accepted = [problem.reference, *(s.source for s in problem.solutions if s.should_pass)]
    code = b"\n".join(text for source in accepted for text in gather(source).values())
    imported = re.findall(rb"\btemplates\.\w+(?:\.| import )(\w+)", code)
    return Document(
        problem=problem,
        authored=authored,
        title=writer.title(statement.language),
        origin=writer.translation(statement.language).origin or authored.manifest.origin,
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
    language: str

    def prose(self, name: str) -> Prose | None:
        if not (paths := languages_of(self.authored, name)):
            return None
        tag = nearest_tag(self.language, paths) or next(iter(paths))
        path = paths[tag]
        prose = Prose(path, self._filled(path, tag), self._picture, tag)
        if name == "statement" and self.authored.manifest.subtasks:
            section = self._filled(
                path.with_name("problem.toml, subtasks"), tag, self._subtasks(tag)
            )
            return Prose(path, prose.text_with(section), self._picture, tag)
        return prose

    def translation(self, language: str) -> Translation:
        translations = self.authored.manifest.translations
        tag = nearest_tag(language, translations)
        return translations[tag] if tag else Translation(None, None, {})

    def title(self, language: str) -> str:
        return self.translation(language).title or self.problem.title

    def _subtasks(self, language: str) -> str:
        """As Markdown that Jinja has yet to fill."""
        say, translated = Words(language), self.translation(language).subtasks
        lines = [f"## {say('Subtasks')}", ""]
        for name, points, _, text, requires in self.authored.manifest.subtasks:
            limits = " ".join(translated.get(name, text).split()) or say(
                "There are no further limits."
            )
            if requires:
                limits += say(" You must also pass {}.", say(", ").join(f"`{r}`" for r in requires))
            phrase = "`{}`, {} point: {}" if points == 1 else "`{}`, {} points: {}"
            lines.append(f"- {say(phrase, name, points, limits)}")
        return "\n".join(lines)

    def _filled(self, path: Path, language: str, text: str | None = None) -> str:
        problem, fence = self.problem, self.authored.tree.fence
        folder = self.authored.tree.path.resolve()
        limits = {"time_limit": problem.limits.time, "memory_limit": problem.limits.memory}
        manifest = self.authored.manifest
        tolerance = {"tolerance": manifest.tolerance} if manifest.tolerance else {}
        values = {"title": self.title(language), **limits, **tolerance, **manifest.constants}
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
