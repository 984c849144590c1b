"""A problem as Markdown files."""

import re

from judge.site.documents import Document
from judge.site.prose import Prose


def markdown_files(document: Document) -> dict[str, bytes]:
    """NAME/statement.md, NAME/editorial.md and their pictures."""
    files = {"statement.md": statement_text(document).encode()} | document.statement.pictures
    if editorial := document.editorial:
        files |= {"editorial.md": editorial_text(document, editorial).encode()} | editorial.pictures
    return {f"{document.problem.name}/{name}": content for name, content in files.items()}


def statement_text(document: Document) -> str:
    problem, (task, notes) = document.problem, document.statement.around_samples(html=False)
    limits = f"Time limit: {problem.limits.time:g} s. Memory limit: {problem.limits.memory:g} MiB."
    parts = [f"# {_literal(problem.title)}", limits, task]
    for number, sample in enumerate(document.samples, 1):
        parts += [f"## Sample {number}", "Input", _fenced(sample.input)]
        parts += ["Output", _fenced(sample.output)]
    return _joined([*parts, notes, _literal(document.authored.manifest.origin or "")])


def editorial_text(document: Document, editorial: Prose) -> str:
    parts = [f"# {_literal(document.problem.title)}: editorial", editorial.markdown]
    return _joined([*parts, "## Reference solution", *map(_fenced, document.reference.values())])


def _literal(text: str) -> str:
    return re.sub(r"[\\`*_\[\]$#|~&]", r"\\\g<0>", " ".join(text.split())).replace("<", "&lt;")


def _fenced(text: str) -> str:
    fence = "`" * max(3, 1 + max(map(len, re.findall("`+", text)), default=0))
    return f"{fence}\n{text.rstrip()}\n{fence}"


def _joined(parts: list[str]) -> str:
    return "\n\n".join(part.strip() for part in parts if part) + "\n"
