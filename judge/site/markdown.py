"""A problem as Markdown files."""

from judge.site.documents import Document
from judge.site.inert import fenced, literal
from judge.site.prose import Prose
from judge.site.wording import Words


def markdown_files(document: Document) -> dict[str, bytes]:
    """NAME/statement.md, NAME/editorial.md and their pictures."""
    files = {"statement.md": statement_text(document).encode()} | document.statement.pictures
    if editorial := document.editorial:
        files |= {"editorial.md": editorial_text(document, editorial).encode()} | editorial.pictures
    return {f"{document.problem.name}/{name}": content for name, content in files.items()}


def statement_text(document: Document) -> str:
    problem, (task, notes) = document.problem, document.statement.around_samples(html=False)
    say = Words(document.statement.language)
    limits = say(
        "Time limit: {:g} s. Memory limit: {:g} MiB.", problem.limits.time, problem.limits.memory
    )
    parts = [f"# {literal(document.title)}", limits, task]
    for number, sample in enumerate(document.samples, 1):
        parts += [f"## {say('Sample {}', number)}", say("Input"), fenced(sample.input)]
        parts += [say("Output"), fenced(sample.output)]
    return _joined([*parts, notes, literal(document.origin or "")])


def editorial_text(document: Document, editorial: Prose) -> str:
    say = Words(editorial.language)
    parts = [f"# {say('{}: editorial', literal(document.title))}", editorial.markdown]
    return _joined(
        [*parts, f"## {say('Reference solution')}", *map(fenced, document.reference.values())]
    )


def _joined(parts: list[str]) -> str:
    return "\n\n".join(filter(None, parts)) + "\n"
