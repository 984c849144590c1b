"""A problem as Markdown files."""

import re

from judge.site.documents import Document


def markdown_files(document: Document) -> dict[str, bytes]:
    """NAME/statement.md, NAME/editorial.md and their pictures."""
    problem, origin = document.problem, document.authored.origin
    title = _literal(problem.title)
    limits = f"Time limit: {problem.limits.time:g} s. Memory limit: {problem.limits.memory:g} MiB."
    parts = [f"# {title}", limits, document.statement.markdown.strip()]
    for number, sample in enumerate(document.samples, 1):
        parts += [f"## Sample {number}", "Input", _fenced(sample.input)]
        parts += ["Output", _fenced(sample.output)]
    files = {
        "statement.md": _joined([*parts, _literal(origin or "")])
    } | document.statement.pictures
    if editorial := document.editorial:
        parts = [f"# {title}: editorial", editorial.markdown.strip(), "## Reference solution"]
        files["editorial.md"] = _joined([*parts, *map(_fenced, document.reference.values())])
        files |= editorial.pictures
    return {f"{problem.name}/{name}": content for name, content in files.items()}


def _literal(text: str) -> str:
    return re.sub(r"[\\`*_\[\]$#|~&]", r"\\\g<0>", " ".join(text.split())).replace("<", "&lt;")


def _fenced(text: str) -> str:
    fence = "`" * max(3, 1 + max(map(len, re.findall("`+", text)), default=0))
    return f"{fence}\n{text.rstrip()}\n{fence}"


def _joined(parts: list[str]) -> bytes:
    return ("\n\n".join(filter(None, parts)) + "\n").encode()
