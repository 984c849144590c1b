"""Rewrite the embedded sections at the end of each template from their originals.

A section starts with a comment that names a template and some of its definitions. It holds
those, and all that they need, but no imports: the file's own imports must cover them.
"""

import argparse
import ast
import sys
from collections.abc import Iterator
from pathlib import Path

from judge.errors import UserError
from judge.locations import TEMPLATES
from judge.running.names import bindings, globals_read
from judge.running.templates import SECTION_END, Section, Template


def current_text(path: Path) -> str:
    """What the file should hold."""
    template = Template(path)
    own = "".join(line.text + "\n" for line in template.lines[: template.own_span.stop])
    parts, present = [own.rstrip("\n")], set()
    for section in template.sections:
        new = [code for code in _needed(path, section) if code not in present]
        present.update(new)
        parts += [template.lines[section.span.start].text + "\n" + "\n\n\n".join(new), SECTION_END]
    return "\n\n\n".join(parts) + "\n"


def _needed(host: Path, section: Section) -> list[str]:
    """The source of the named definitions and of those that they use, in their order."""
    source = next(host.parent.parent.glob(f"*/{section.source}"), None)
    if source is None:
        raise UserError(f"{host}: there is no template {section.source} to embed")
    text = current_text(source)
    definitions = dict(_definitions(text))
    wanted = list(section.names)
    for name in wanted:
        if name not in definitions:
            raise UserError(f"{host}: {section.source} does not define {name}")
        wanted += (globals_read(definitions[name]) & definitions.keys()) - set(wanted)
    return list(dict.fromkeys(code for name, code in definitions.items() if name in wanted))


def _definitions(text: str) -> Iterator[tuple[str, str]]:
    lines = text.split("\n")
    for node in ast.parse(text).body:
        if not isinstance(node, ast.Import | ast.ImportFrom):
            code = "\n".join(lines[node.lineno - 1 : node.end_lineno])
            yield from ((binding.name, code) for binding in bindings(node))


def stale_files(root: Path = TEMPLATES) -> dict[Path, str]:
    texts = {path: current_text(path) for path in sorted(root.glob("*/[!_]*.py"))}
    return {path: text for path, text in texts.items() if text != path.read_text()}


def main() -> None:
    argparse.ArgumentParser(prog="tools/embed", description=__doc__).parse_args()
    try:
        for path, text in stale_files().items():
            path.write_text(text)
            print(f"Rewrote {path.relative_to(TEMPLATES.parent)}")
    except UserError as error:
        sys.exit(str(error))


if __name__ == "__main__":
    main()
