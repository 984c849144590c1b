"""The rules that let a template be pasted anywhere. They apply to every file in templates/."""

import ast
import builtins
import re
import subprocess
import sys
from itertools import combinations, permutations
from pathlib import Path

import pytest

from judge.running.bundle import join_templates
from judge.running.names import bindings, globals_read
from judge.running.templates import all_templates

TEMPLATES = all_templates()
CONTESTANTS_NAMES = {"INF", "MOD", "solve", "main", "ans", "adj", "graph", "edges", "data", "dp"}
MOST_LINES_OF_CODE = 165
LONGER = {"fast_simplex": 435, "bin_packing": 170}

each_template = pytest.mark.parametrize("template", TEMPLATES, ids=lambda t: t.name)


def functions(tree):
    return [node for node in ast.walk(tree) if isinstance(node, ast.FunctionDef)]


def imported_packages(node):
    if isinstance(node, ast.Import):
        return {alias.name.partition(".")[0] for alias in node.names}
    return {node.module.partition(".")[0]} if isinstance(node, ast.ImportFrom) else set()


def paste_and_try(command, path):
    script = Path(__file__).with_name("paste_and_try.py")
    done = subprocess.run([*command, script, path], capture_output=True, text=True)
    return done.returncode, done.stdout + done.stderr


@pytest.fixture(params=["cpython with packages", "bare cpython", "bare pypy"])
def interpreter(request):
    path = request.getfixturevalue("pypy") if "pypy" in request.param else sys.executable
    return [path, "-I", *(["-S"] if "bare" in request.param else [])]


def runs_on(interpreter, template):
    return "-S" not in interpreter or not template.packages


@each_template
def test_runs_alone_and_its_examples_hold(template, interpreter):
    status, output = paste_and_try(interpreter, template.path)
    if runs_on(interpreter, template):
        assert (status, output) == (0, "")
    else:
        assert "No module named" in output


@pytest.mark.parametrize("way", ["by hand", "by hand, backward", "by the command"])
def test_all_examples_hold_with_all_templates_in_one_file(interpreter, way, lpjudge, tmp_path):
    templates = [template for template in TEMPLATES if runs_on(interpreter, template)]
    if way == "by the command":
        text = lpjudge("template", *(template.name for template in templates)).out
    else:
        text = "".join(t.text for t in (templates if way == "by hand" else templates[::-1]))
    examples = {template.name: ast.get_docstring(template.tree) for template in templates}
    (tmp_path / "all.py").write_text(f"{text}\n__test__ = {examples!r}")
    assert paste_and_try(interpreter, tmp_path / "all.py") == (0, "")


def test_the_usual_star_imports_replace_nothing_that_a_template_needs():
    usual = "math bisect heapq collections itertools functools random copy decimal string sys time"
    starred = {}
    for module in usual.split():
        exec(f"from {module} import *", starred)
    for template in TEMPLATES:
        pasted = {}
        exec(template.text, pasted)
        needed = {name for name in globals_read(template.text) | {*pasted} if name[:2] != "__"}
        known = vars(builtins) | pasted
        assert [n for n in needed & {*starred} if starred[n] is not known[n]] == [], template.name


def test_any_two_join_with_each_definition_once():
    for pair in permutations(TEMPLATES, 2):
        defined = re.findall(r"^(?:def|class) (\w+)", join_templates(pair).text, re.MULTILINE)
        expected = {node.name for t in pair for node in t.tree.body if hasattr(node, "name")}
        assert sorted(defined) == sorted(expected)


@each_template
def test_needs_only_python_3_9_and_its_library(template):
    tree = ast.parse(template.text, feature_version=(3, 9))
    packages = set().union(*map(imported_packages, ast.walk(tree)))
    library = sys.stdlib_module_names - {"__future__", "sys", "os", "io"}
    assert packages - {"gmpy2"} - template.packages <= library
    if template.packages:
        assert template.name == "fast_simplex" or template.path.parent.name == "convex"
        assert all(package in template.summary for package in template.packages)
    assert template.text.isascii()


@each_template
def test_only_defines_things(template):
    kinds = (ast.Import, ast.ImportFrom, ast.Try, ast.FunctionDef, ast.ClassDef, ast.Assign)
    assert all(isinstance(node, kinds) for node in template.tree.body[1:])
    assert not globals_read(template.text) & {"print", "input", "open", "exit", "__name__"}
    assert not any(isinstance(node, ast.Global) for node in ast.walk(template.tree))


@each_template
def test_does_not_recurse(template):
    for function in functions(template.tree):
        calls = [node.func for node in ast.walk(function) if isinstance(node, ast.Call)]
        assert not {function.name, f"self.{function.name}"} & set(map(ast.unparse, calls))


@each_template
def test_leaves_the_usual_names_to_the_contestant(template):
    assert not {name for name in template.bindings if len(name) < 3} - {"np"}
    assert not set(template.bindings) & (CONTESTANTS_NAMES | set(dir(builtins)))


def test_a_name_means_one_thing_in_all_templates():
    def meanings(template):
        statements = template.statements(range(len(template.lines)))
        return {b.name: b.imported or s.code for s in statements for b in bindings(s.node)}

    for one, other in combinations(map(meanings, TEMPLATES), 2):
        assert [name for name in one.keys() & other.keys() if one[name] != other[name]] == []
    assert TEMPLATES


@each_template
def test_is_short_and_annotated(template):
    own = template.lines[template.tree.body[0].end_lineno : template.own_span.stop]
    most = LONGER.get(template.name, MOST_LINES_OF_CODE)
    assert sum(bool(line.text.strip()) for line in own) <= most
    for function in functions(template.tree):
        assert function.returns, function.name
        assert all(a.annotation or a.arg == "self" for a in function.args.args), function.name


@each_template
def test_docstring_says_what_a_contestant_needs(template):
    docstring = ast.get_docstring(template.tree)
    for part in (">>> ", "\nCertificate:", "\nCost:", "In two seconds"):
        assert part in docstring
    assert "\nNumbers:" in docstring or template.name == "bipartite"  # It takes only indices.
