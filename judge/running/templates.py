"""The template files: finding one by name, and taking it apart."""

import ast
import re
import sys
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from judge.errors import UserError, suggestion
from judge.files import read_text
from judge.locations import TEMPLATES
from judge.running.names import Binding, bindings
from judge.running.program import Origin

SECTION_START = re.compile(r"# --- Embedded from (\S+\.py): (.+) ---")
SECTION_END = "# --- End of what tools/embed wrote. Edit the original instead. ---"

_FOREMOST = ("simplex", "dual_flow", "half_planes", "km", "dijkstra")
_FOLDERS = {
    "lp": "More linear programming",
    "network": "More networks",
    "integer": "Integer programming",
    "games": "Games",
    "approx": "Greedy and approximation",
    "convex": "Convex optimisation",
}


class Line(NamedTuple):
    text: str
    origin: Origin


class Section(NamedTuple):
    """The copy of a part of another template. Lines count from 0, and both markers are inside."""

    source: str
    names: list[str]
    span: range


class Statement(NamedTuple):
    node: ast.stmt
    code: str
    lines: list[Line]  # With the comments and blank lines above it.


def numbered(text: str, file: str) -> list[Line]:
    rows = text.removesuffix("\n").split("\n")
    return [Line(row, Origin(file, number)) for number, row in enumerate(rows, 1)]


@dataclass(frozen=True)
class Template:
    path: Path

    @property
    def name(self) -> str:
        return self.path.stem

    @property
    def title(self) -> str:
        return f"{self.path.parent.name}/{self.path.name}"

    @property
    def group(self) -> str:
        folder = self.path.parent.name
        return "Start here" if self.name in _FOREMOST else _FOLDERS.get(folder, folder)

    @property
    def module(self) -> str:
        return f"templates.{self.path.parent.name}.{self.name}"

    @property
    def summary(self) -> str:
        return (ast.get_docstring(self.tree) or "").partition("\n")[0]

    @property
    def packages(self) -> set[str]:
        """Those outside the standard library that it cannot do without."""
        imports = (node for node in self.tree.body if isinstance(node, ast.Import))
        return {alias.name for node in imports for alias in node.names} - sys.stdlib_module_names

    @cached_property
    def text(self) -> str:
        return read_text(self.path)

    @cached_property
    def tree(self) -> ast.Module:
        return ast.parse(self.text, self.path)

    @cached_property
    def lines(self) -> list[Line]:
        return numbered(self.text, f"templates/{self.title}")

    @cached_property
    def bindings(self) -> dict[str, Binding]:
        return {binding.name: binding for binding in bindings(self.tree)}

    @cached_property
    def sections(self) -> list[Section]:
        rows = [line.text for line in self.lines]
        return [
            Section(match[1], match[2].split(", "), range(i, rows.index(SECTION_END, i) + 1))
            for i, row in enumerate(rows)
            if (match := SECTION_START.fullmatch(row))
        ]

    @property
    def own_span(self) -> range:
        return range(self.sections[0].span.start if self.sections else len(self.lines))

    def statements(self, span: range) -> list[Statement]:
        found, start = [], span.start
        for node in self.tree.body:
            if node.lineno - 1 in span and node.end_lineno:
                code = "\n".join(
                    line.text for line in self.lines[node.lineno - 1 : node.end_lineno]
                )
                found.append(Statement(node, code, self.lines[start : node.end_lineno]))
                start = node.end_lineno
        return found


def all_templates() -> list[Template]:
    """Those that most people come for are first, and the rest follow in their groups."""
    found = [Template(path) for path in sorted(TEMPLATES.glob("*/[!_.]*.py"))]
    order = (*_FOREMOST, *_FOLDERS.values())
    return sorted(
        found, key=lambda t: (*order, t.group).index(t.name if t.name in _FOREMOST else t.group)
    )


def find_template(typed: str) -> Template:
    """By its name, path or module, or what it defines: km, network/km.py, kuhn_munkres."""
    wanted = typed.casefold().removesuffix(".py").replace("/", ".").replace("-", "_")
    templates = all_templates()
    for template in templates:
        if f".{template.module}".endswith(f".{wanted}"):
            return template
    for template in templates:
        own = (statement.node for statement in template.statements(template.own_span))
        if wanted in (node.name.casefold() for node in own if hasattr(node, "name")):
            return template
    hint = suggestion(wanted.rpartition(".")[2], (template.name for template in templates))
    raise UserError(f"there is no template named {typed}. {hint}")
