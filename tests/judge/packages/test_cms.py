import pytest

from tests.support.folders import write_files
from tests.support.packages import (
    ECHOES,
    PARTIAL,
    READS,
    RIGHT,
    group_scores,
    judged,
    scored,
    sums,
    verified,
)

STREAMS = 'infile: ""\noutfile: ""\n'
HALVES = """
    import sys
    due, found = (int(open(name).read()) for name in sys.argv[2:])
    print(1.0 if found == due else 0.5 * (found > due))
    print("translate:partial", file=sys.stderr)
"""


@pytest.fixture
def task(tmp_path):
    def write(keys, firsts=(), files=None):
        own = {"task.yaml": "name: add\ntime_limit: 5\nmemory_limit: 256\n" + keys}
        own |= sums("input/input{}.txt", "output/output{}.txt", firsts, start=0)
        return write_files(tmp_path / "p", own | (files or {}))

    return write


def test_tests_are_made_from_gen_and_subtasks_take_the_minimum(lpjudge, task):
    files = {
        "gen/GEN": "# ST: 25\n#COPY: testo/example.txt\n\n# ST: 75\n-3 4 # a comment\n5 6\n",
        "gen/generator.py": "import shared",
        "gen/shared.py": ECHOES,
        "gen/validator.py": "import sys\nexit('-' in input() and sys.argv[2] != '2')",
        "testo/example.txt": "1 2\n",
        "check/checker.py": HALVES,
        "sol/solution.py": RIGHT,
        "sol/careless.py": PARTIAL,
    }
    report, messages = verified(lpjudge, task(STREAMS, files=files))
    assert (report["status"], set(messages.values())) == ("ok", {""})
    careless, official = report["solutions"]
    assert (scored(careless), scored(official)) == (("WA", "125/2", "100"), ("AC", "100", "100"))
    assert group_scores(careless) == {"1": ("AC", "25"), "2": ("WA", "75/2")}


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ("", ("200/3", "100")),
        ("total_value: 30", ("20", "30")),
        ("score_type: Sum\nscore_type_parameters: 2.5", ("5", "15/2")),
        ("score_type: GroupMin\nscore_type_parameters: [[40, 1], [60, 2]]", ("70", "100")),
        (
            "score_type: GroupMul\nscore_type_parameters: [[40, '00[12]'], [60, '000']]",
            ("70", "100"),
        ),
    ],
)
def test_score_types(lpjudge, task, keys, expected):
    folder = task(f"{STREAMS}n_input: 3\n{keys}", [1, -2, -3], {"check/checker.py": HALVES})
    assert scored(judged(lpjudge, folder, PARTIAL))[1:] == expected


def test_without_a_word_on_them_the_files_are_named_and_lines_matter(lpjudge, task):
    folder = task("n_input: 1", [1], {"output/output0.txt": "1 1\n"})
    for text, verdict in (" 1  1 ", "AC"), ("1\n1", "WA"):
        code = f"open('input.txt')\nprint({text!r}, file=open('output.txt', 'w'))"
        assert judged(lpjudge, folder, code)["verdict"] == verdict


def test_a_grader_and_its_header_are_built_with_the_solution(lpjudge, task, installed):
    installed("gcc")
    grader = '#include <stdio.h>\n#include "add.h"\nint main() { printf("%d\\n", add(1, 10)); }'
    files = {"sol/grader.c": grader, "sol/add.h": "int add(int, int);"}
    code = '#include "add.h"\nint add(int a, int b) { return a + b; }'
    report = judged(lpjudge, task(STREAMS + "n_input: 2", [1, 2], files), code, name="grader.c")
    assert scored(report) == ("WA", "50", "100")


MANAGER = """
    import sys
    a, b = input().split()
    with open(sys.argv[2], "w") as questions:
        print(a, b, file=questions, flush=True)
        print(float(int(open(sys.argv[1]).readline()) == int(a) + int(b)))
"""
STUB = """
    import sys
    from add import add
    print("a debugging line")
    a, b = map(int, open(sys.argv[1]).readline().split())
    print(add(a, b), file=open(sys.argv[2], "w"), flush=True)
"""


@pytest.mark.parametrize(
    ("files", "code"),
    [({}, PARTIAL), ({"sol/stub.py": STUB}, "def add(a, b):\n    return abs(a) + b")],
)
def test_a_manager_talks_over_streams_or_named_pipes(lpjudge, task, files, code, sandbox_flags):
    folder = task("n_input: 2", [1, -2], {"check/manager.py": MANAGER, **files})
    assert scored(judged(lpjudge, folder, code, *sandbox_flags)) == ("WA", "50", "100")


def test_older_tasks_use_the_two_pipes_the_other_way_round(lpjudge, task):
    def swapped(code):
        return code.replace("import sys", "import sys, time; sys.argv[1:] = sys.argv[:0:-1]")

    manager = swapped(MANAGER).replace("print(float", "time.sleep(0.3); print(float")
    folder = task("n_input: 1", [1], {"check/manager.py": manager, "sol/stub.py": swapped(STUB)})
    assert judged(lpjudge, folder, "add = int.__add__")["verdict"] == "AC"


def test_a_checker_that_prints_no_number_is_at_fault(lpjudge, task):
    folder = task(STREAMS + "n_input: 1", [1], {"check/checker": "#!/bin/sh\necho OK"})
    [case] = judged(lpjudge, folder, READS)["cases"]
    assert case["verdict"] == "JE"
    assert "it printed 'OK'" in case["message"]


@pytest.mark.parametrize(
    ("keys", "files", "message"),
    [
        ("output_only: True", {}, "output-only problems are not supported"),
        ("num_processes: 2", {"check/manager.py": ""}, "several copies of a solution are not"),
        ("", {}, "n_input is missing"),
        ("n_input: 2", {}, "n_input needs input/input1.txt"),
        ("n_input: 1", {"gen/GEN": "1\n2"}, "n_input must be the number of cases in gen/GEN"),
        ("", {"gen/GEN": "# ST: many\n1"}, "GEN, line 1: ST must be followed by its points"),
        ("", {"gen/cases.gen": ""}, "task-maker's list is not supported"),
        ("n_input: 1\nscore_type: GroupThreshold\nscore_type_parameters: 1", {}, "GroupThreshold"),
        ("n_input: 1\nscore_type: GroupMin\nscore_type_parameters: [[1, 5]]", {}, "[1].testcases"),
    ],
)
def test_what_is_broken_or_unsupported_is_refused_by_name(lpjudge, task, keys, files, message):
    assert message in lpjudge.refuses("test", task(keys, [1], files))
