"""Replace a solution's imports of templates by plain assignments."""

import ast
from collections.abc import Iterator

from judge.errors import CompileError, suggestion
from judge.running.templates import Line, Template, all_templates

NAMESPACE = "_templates"


class TemplateImports:
    """`lines` is the solution without those imports, and `future` is what must go first."""

    def __init__(self, tree: ast.Module, lines: list[Line]) -> None:
        self.used: dict[str, Template] = {}
        self.imported_whole: dict[str, Template] = {}
        self.lines, self.future = list(lines), list[Line]()
        self._known = {template.module: template for template in all_templates()}
        self._file = lines[0].origin.file
        imports = [n for n in ast.walk(tree) if isinstance(n, ast.Import | ast.ImportFrom)]
        imports.sort(key=lambda node: (node.lineno, node.col_offset))
        edits = [(node, self._translate(node)) for node in imports]
        for node, replacement in reversed(edits):
            if replacement is not None:
                self._replace(node, "; ".join(replacement))

    def namespace(self) -> list[str]:
        """Source that lets `_templates.lp.simplex` stand for the module of that name."""
        if not self.imported_whole:
            return []
        rows = [f"from types import SimpleNamespace as {NAMESPACE}_module", ""]
        make = f"{NAMESPACE}_module"
        topics = dict.fromkeys(t.path.parent.name for t in self.imported_whole.values())
        rows.append(f"{NAMESPACE} = {make}({', '.join(f'{t}={make}()' for t in topics)})")
        for module, template in self.imported_whole.items():
            own = [name for name, binding in template.bindings.items() if not binding.imported]
            members = ", ".join(f"{name}={name}" for name in own)
            rows.append(f"_{module} = {make}({members})")
        return rows

    def _translate(self, node: ast.Import | ast.ImportFrom) -> list[str] | None:
        """The statements that do this import's job in a bundle, or None if it stays."""
        if isinstance(node, ast.Import):
            if any(_is_ours(alias.name) for alias in node.names):
                return [self._import(node, alias) for alias in node.names]
        elif node.module == "__future__":
            self.future.append(Line(ast.unparse(node), self.lines[node.lineno - 1].origin))
            return []
        elif node.module and not node.level and _is_ours(node.module):
            return list(self._import_from(node, node.module))
        return None

    def _import(self, node: ast.Import, alias: ast.alias) -> str:
        if not _is_ours(alias.name):
            return ast.unparse(ast.Import([alias]))
        self.imported_whole[alias.name] = self._use(node, alias.name)
        return f"{alias.asname} = _{alias.name}" if alias.asname else f"templates = {NAMESPACE}"

    def _import_from(self, node: ast.ImportFrom, module: str) -> Iterator[str]:
        for alias in node.names:
            if any(known.rpartition(".")[0] == module for known in self._known):
                whole = f"{module}.{alias.name}"
                self.imported_whole[whole] = self._use(node, whole)
                yield f"{alias.asname or alias.name} = _{whole}"
                continue
            template = self._use(node, module)
            if alias.name != "*" and alias.name not in template.bindings:
                hint = suggestion(alias.name, template.bindings)
                raise self._error(node, f"{module} has no {alias.name}. {hint}")
            if alias.asname not in (None, alias.name):
                yield f"{alias.asname} = {alias.name}"

    def _use(self, node: ast.stmt, module: str) -> Template:
        if module not in self._known:
            raise self._error(node, f"{module} is no template. {suggestion(module, self._known)}")
        return self.used.setdefault(module, self._known[module])

    def _error(self, node: ast.stmt, reason: str) -> CompileError:
        return CompileError(f"{self._file}, line {node.lineno}: {reason}")

    def _replace(self, node: ast.stmt, text: str) -> None:
        first, last = node.lineno - 1, (node.end_lineno or node.lineno) - 1
        # The parser counts columns in bytes.
        before = self.lines[first].text.encode()[: node.col_offset].decode()
        after = self.lines[last].text.encode()[node.end_col_offset :].decode()
        if text or before or after.lstrip().startswith(";"):
            kept = [Line(before + (text or "pass") + after, self.lines[first].origin)]
        else:
            kept = []
        self.lines[first : last + 1] = kept


def _is_ours(module: str) -> bool:
    return module.partition(".")[0] == "templates"
