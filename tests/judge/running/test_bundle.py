import subprocess
import sys

import pytest

from judge.errors import CompileError
from judge.running.bundle import bundle_solution
from judge.running.templates import find_template
from tests.support.folders import write

CALL = "([[2]], [3], [1]).value)"


@pytest.fixture
def bundled(tmp_path):
    return lambda source: bundle_solution(write(tmp_path / "mine.py", source)).text


def run_alone(text):
    return subprocess.check_output([sys.executable, "-I", "-S", "-"], input=text, text=True)


@pytest.mark.parametrize(
    "source",
    [
        "from templates.lp.simplex import simplex\nprint(simplex",
        "from templates.lp.simplex import simplex as solve\nprint(solve",
        "from templates.lp.simplex import *\nprint(simplex",
        "from templates.lp.simplex import (\n  LPResult,\n  simplex,\n)\nprint(simplex",
        "import templates.lp.simplex as lp\nprint(lp.simplex",
        "import json, templates.lp.simplex\njson.dumps(1)\nprint(templates.lp.simplex.simplex",
        "from templates.lp import simplex\nprint(simplex.simplex",
        "s = 'é'; from templates.lp.simplex import simplex; print(simplex",
        "def f():\n    from templates.lp.simplex import simplex\n    return simplex\nprint(f()",
        "from __future__ import annotations\nfrom templates.lp.simplex import *\nprint(simplex",
        "import math\nfrom typing import Any\nfrom templates.lp.simplex import *\nprint(simplex",
        "from templates.lp.simplex import *\nimport templates.lp.simplex as lp\nprint(lp.simplex",
    ],
)
def test_every_form_of_import_is_inlined_once(bundled, source):
    text = bundled(source + CALL)
    assert run_alone(text) == "1.5\n"
    assert text.count("def simplex(") == 1


def test_a_file_without_templates_is_unchanged(bundled):
    source = 'import sys\nprint("from templates.lp.simplex import simplex")\n'
    assert bundled(source) == source


@pytest.mark.parametrize(
    ("line", "name"),
    [
        ("def _quotients(): pass", "_quotients"),
        ("LPResult = 1", "LPResult"),
        ("for math in []: pass", "math"),
        ("import json as operator", "operator"),
        ("def f(): global heapq", "heapq"),
        ("min = 0", "min"),
    ],
)
def test_a_clash_is_refused_by_name(bundled, line, name):
    with pytest.raises(CompileError, match=rf"mine.py, line 2: the name `{name}` clashes"):
        bundled(f"from templates.lp.simplex import simplex\n{line}")


def test_local_names_do_not_clash(bundled):
    source = "from templates.lp.simplex import *\ndef f(math): min = [0 for len in math]\n"
    assert run_alone(bundled(source + "print(simplex" + CALL)) == "1.5\n"


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("from templates.lp.simplx import simplex", "Did you mean templates.lp.simplex?"),
        ("from templates.lp.simplex import simplx", "has no simplx. Did you mean simplex?"),
        ("from templates.lp.simplex import simplex\n(", "mine.py, line 2"),
    ],
)
def test_a_mistake_is_explained(bundled, source, message):
    with pytest.raises(CompileError, match=message):
        bundled(source)


@pytest.mark.parametrize(("line", "hinted"), [("sum = 0", True), ("total = 0", False)])
def test_a_crash_after_pasting_names_the_clash(lpjudge, plain, line, hinted):
    pasted = "".join(find_template(name).text for name in ("simplex", "km"))
    mine = write(plain / "mine.py", f"{pasted}{line}\nkuhn_munkres([[1]]) / 0".encode())
    out = lpjudge("test", plain, mine).out
    assert ("RE on 1" in out, "clashes" in out) == (True, hinted)
    assert (f"line {pasted.count(chr(10)) + 1}: the name `sum`" in out) == hinted
