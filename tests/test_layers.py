"""Imports point one way. docs/architecture.md has the picture."""

import ast
import re

from judge.locations import PACKAGE, PROBLEMS, TEMPLATES

BASICS = {"judge", "cache", "errors", "files", "folders", "locations", "tables", "writing"}
BOTTOM = {"running", "checking", "pasting"}
MAY_IMPORT = {
    "pasting": set(),
    "running": {"pasting"},
    "checking": set(),
    "authoring": BOTTOM,
    "packages": {"authoring", *BOTTOM},
    "judging": {"packages", "authoring", *BOTTOM},
    "site": {"packages", "authoring", *BOTTOM},
    "models": {"templates", "packages", "authoring", *BOTTOM},
    "cli": {"judging", "site", "models", "templates", "packages", "authoring", *BOTTOM},
    "__main__": {"cli"},
}
SOURCES = [path for path in PACKAGE.rglob("*.py") if "starter" not in path.parts]


def nodes(path):
    return ast.walk(ast.parse(path.read_text()))


def parts_imported(path):
    names = [a.name for node in nodes(path) if isinstance(node, ast.Import) for a in node.names]
    for node in nodes(path):
        if isinstance(node, ast.ImportFrom):
            assert not node.level, f"{path} has a relative import"
            names += [f"{node.module}.{alias.name}" for alias in node.names]
    steps = (name.replace("judge.__version__", "judge.judge").split(".") for name in names)
    return {s[1] if s[0] == "judge" else s[0] for s in steps if s[0] in ("judge", "templates")}


def part_of(path):
    return path.relative_to(PACKAGE).parts[0].removesuffix(".py")


def test_each_part_imports_only_those_below_it():
    assert {part_of(path) for path in SOURCES} == {*MAY_IMPORT, *BASICS, "__init__"} - {"judge"}
    for path in SOURCES:
        allowed = BASICS | {part_of(path)} | MAY_IMPORT.get(part_of(path), set())
        assert parts_imported(path) <= allowed, path


def test_proofs_are_checked_by_other_code_than_made_them():
    checkers = [*PROBLEMS.glob("*/checker.py"), *PROBLEMS.glob("*/validator.py")]
    assert set().union(*map(parts_imported, checkers)) == {"authoring", "checking"}


def test_templates_import_nothing_of_the_project():
    assert {bool(parts_imported(path)) for path in TEMPLATES.rglob("*.py")} == {False}


def test_only_the_command_line_prints():
    def prints(path):
        return any(isinstance(node, ast.Name) and node.id == "print" for node in nodes(path))

    # A problem's checker runs in a process of its own, whose output is its verdict.
    assert {part_of(path) for path in SOURCES if prints(path) and path.name != "roles.py"} == {
        "cli"
    }


def test_one_module_looks_into_the_folders_of_strangers():
    ways = {"iterdir", "glob", "rglob", "iglob", "scandir", "listdir", "fwalk", "copytree"}

    def looks(path):
        for node in nodes(path):
            match node:
                case ast.Attribute(attr="walk") if re.search(
                    "ast|fence|self", ast.unparse(node), re.I
                ):
                    pass
                case ast.Attribute(attr=name) | ast.alias(name=name) if name in {*ways, "walk"}:
                    yield ast.unparse(node)

    found = {str(path.relative_to(PACKAGE)): sorted(set(looks(path))) for path in SOURCES}
    # The others look only at the system, and at what ships with the judge.
    assert {name: calls for name, calls in found.items() if calls} == {
        "folders.py": ["os.listdir", "os.scandir"],
        "packages/export.py": ["PACKAGE.glob", "TEMPLATES.rglob"],
        "site/library.py": ["PACKAGE.glob"],
        "site/wording.py": ["Path(__file__).with_name('words').glob"],
        "running/launcher.py": ["os.listdir"],
        "running/sandbox.py": ["Path('/etc').glob", "Path('/proc').glob"],
        "pasting/templates.py": ["(root or TEMPLATES).glob"],
    }
