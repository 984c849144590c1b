import hashlib
import json

import pytest

from tests.support.folders import write_files
from tests.support.packages import PARTIAL, judged, scored, verdicts, verified

INFO = """
    title = 'Sum'
    timelimit = 5.0
    tests = [{name = 'example.in', number = 1}, {name = 'large.cpp', number = 2}]
    solutions = [
        {name = 'function.cpp', function = true},
        {name = 'careless.py', expect = 'WA'},
        {name = 'crash.py', allow_tle = true},
    ]
    params.LARGEST = 1_000
"""
ADDS = 'int main() { int a, b; scanf("%d %d", &a, &b); printf("%d\\n", add(a, b)); }'
FUNCTION = "int add(int a, int b) { return a + b; }\n"
FILES = {
    "info.toml": INFO,
    "gen/example_00.in": "1 2\n",
    "gen/large.cpp": '#include "../params.h"\n#include "shared.h"\n'
    'int main(int, char **v) { printf("%lld 7\\n", *v[1] == 48 ? LARGEST : -LARGEST); }',
    "sol/correct.cpp": "#include <stdio.h>\n" + FUNCTION + ADDS,
    "sol/function.cpp": '#include "add.hpp"\n' + FUNCTION,
    "sol/careless.py": PARTIAL,
    "sol/crash.py": "exit(1)",
    "grader/grader.cpp": '#include "shared.h"\n#include "add.hpp"\n' + ADDS,
    "grader/add.hpp": "int add(int, int);",
    "checker.cpp": '#include "shared.h"\nint main(int, char **v) { int found, due; '
    'fscanf(fopen(v[2], "r"), "%d", &found); fscanf(fopen(v[3], "r"), "%d", &due); '
    "return found != due; }",
}


def test_a_problem_is_built_with_the_repositorys_headers(lpjudge, tmp_path, installed):
    installed("g++")
    folder = write_files(tmp_path / "repository/sample/sum", FILES)
    assert "needs shared.h" in lpjudge.refuses("test", folder)
    write_files(tmp_path / "repository/common", {"shared.h": "#include <stdio.h>"})
    report = judged(lpjudge, folder, PARTIAL)
    assert scored(report) == ("WA", None, None)
    assert verdicts(report) == {"example_00": "AC", "large_00": "AC", "large_01": "WA"}

    texts = {
        "example_00": ("1 2", "3"),
        "large_00": ("1000 7", "1007"),
        "large_01": ("-1000 7", "0"),
    }
    hashes = {
        f"{name}.{end}": hashlib.sha256(f"{text}\n".encode()).hexdigest()
        for name, pair in texts.items()
        for end, text in zip(("in", "out"), pair)
    }
    (folder / "hash.json").write_text(json.dumps(hashes))
    report, messages = verified(lpjudge, tmp_path / "repository")
    assert {name: bool(message) for name, message in messages.items()} == {
        "sol/correct.cpp": False,
        "sol/function.cpp": False,
        "sol/careless.py": False,
        "sol/crash.py": True,
    }
    assert [fault.partition(": ")[2][:12] for fault in report["faults"]] == ["large_01.out"]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("5.0", "'long'", "timelimit must be a number"),
        ("number = 1", "number = 2", "tests[1].name needs gen/example_01.in"),
        ("'WA'", "'PE'", "solutions[2].expect must be AC, WA, TLE or RE"),
        ("1_000", "[1]", "params.LARGEST must be a number or a text"),
        ("title = ", "title ", "not valid TOML"),
    ],
)
def test_a_broken_manifest_gets_its_key_and_cause(lpjudge, tmp_path, old, new, message):
    write_files(tmp_path / "p", FILES | {"info.toml": INFO.replace(old, new)})
    assert message in lpjudge.refuses("test", "p")
