from textwrap import dedent

import pytest

from tests.support.folders import write_files
from tests.support.packages import (
    ASKS,
    PARTIAL,
    READS,
    RIGHT,
    group_scores,
    judged,
    scored,
    sums,
    verdicts,
    verified,
)

NEAR = """
    import sys
    found, due = (int(open(name).read()) for name in sys.argv[2:])
    print("ok" if found == due else "points 0.555", file=sys.stderr)
"""


@pytest.fixture
def package(tmp_path):
    def write(firsts, files=None, **keys):
        usual = {"use_builtin_judger": "on", "use_builtin_checker": "ncmp", "n_tests": len(firsts)}
        usual |= {"input_pre": "s", "input_suf": "in", "output_pre": "s", "output_suf": "out"}
        lines = (f"{key} {value}\r\n" for key, value in (usual | keys).items() if value is not None)
        conf = "# 配置\r\n".encode("gbk") + "".join(lines).encode()
        own = {"problem.conf": conf, **sums("s{}.in", "s{}.out", firsts), **(files or {})}
        return write_files(tmp_path / "p", own)

    return write


def subtasks(*ends_and_points):
    keys = {"n_subtasks": len(ends_and_points)}
    for number, (end, points) in enumerate(ends_and_points, 1):
        keys |= {f"subtask_end_{number}": end, f"subtask_score_{number}": points}
    return keys


@pytest.mark.parametrize(
    ("firsts", "extras", "keys", "score"),
    [
        ([1, 2, -3], [-4], {}, "66"),
        ([1, 2, 3], [4], {}, "100"),
        ([1, 2, 3], [-4, -5], {}, "97"),
        ([1, -2], [], {"point_score_1": 80}, "80"),
        ([1, -2], [], {"n_subtasks": 1}, "0"),
    ],
)
def test_division_truncates_but_a_full_pass_is_100(lpjudge, package, firsts, extras, keys, score):
    files = sums("ex_s{}.in", "ex_s{}.out", extras)
    report = judged(lpjudge, package(firsts, files, n_ex_tests=len(extras), **keys), PARTIAL)
    assert (report["score"], report["max_score"]) == (score, "100")
    assert ("ex_1" in verdicts(report)) == (min(firsts) > 0)


def test_packed_subtasks_with_dependences(lpjudge, package):
    keys = subtasks((1, 15), (3, 20), (4, 25), (5, 40))
    keys |= {
        "subtask_dependence_3": "many",
        "subtask_dependence_3_1": 1,
        "subtask_dependence_3_2": 2,
    }
    report = judged(lpjudge, package([1, -2, 3, 4, 5], **keys, subtask_dependence_4=1), PARTIAL)
    assert scored(report) == ("WA", "55", "100")
    assert list(verdicts(report)) == ["1", "2", "5"]


def test_a_minimum_extends_over_its_dependence_in_whole_percents(lpjudge, package):
    keys = subtasks((1, 30), (2, 70)) | {"subtask_type_1": "min", "subtask_type_2": "min"}
    folder = package(
        [-1, 2], {"chk.py": NEAR}, **keys, subtask_dependence_2=1, use_builtin_checker=None
    )
    assert group_scores(judged(lpjudge, folder, PARTIAL)) == {"1": ("WA", "16"), "2": ("WA", "39")}


def test_an_implementer_and_its_token(lpjudge, package):
    implementer = "from answer import add\n" + READS + "print('secret', add(a, b), sep='\\n')"
    code = "def add(a, b):\n    return a + b"
    files = {
        "require/implementer.py": implementer,
        "std.py": code,
        "val.py": "exit('-' in input())",
    }
    folder = package([1, -2], files, with_implementer="on", token="secret")
    report, messages = verified(lpjudge, folder)
    assert (messages, report["solutions"][0]["score"]) == ({"p/std.py": ""}, "100")
    assert [fault[:6] for fault in report["faults"]] == ["case 2"]
    [case, _] = judged(lpjudge, folder, "print(11)\nexit()")["cases"]
    assert case["message"] == "the output does not come from the grader"


def test_an_interactor(lpjudge, package):
    talk = (
        dedent(ASKS)
        + "print('ok' if said + '\\n' == open(sys.argv[3]).read() else 'wrong', file=sys.stderr)"
    )
    folder = package([1, -2], {"interactor.py": talk}, interaction_mode="on")
    assert scored(judged(lpjudge, folder, PARTIAL)) == ("WA", "50", "100")


def test_a_judger_of_its_own_is_refused_unless_the_folder_is_read_as_plain(lpjudge, package):
    folder = package([1], {"judger": "#!/bin/sh"}, use_builtin_judger=None)
    assert "a judger of their own are not supported" in lpjudge.refuses("test", folder)
    assert scored(judged(lpjudge, folder, RIGHT, "--plain")) == ("AC", None, None)


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"submit_answer": "on"}, "output-only problems are not supported"),
        ({"n_tests": 2}, "n_tests needs s2.in"),
        ({"n_tests": 10**7}, "n_tests must be a whole number from 1 to 100,000"),
        ({"time_limit_1": "x"}, "time_limit_1 must be a number"),
        ({"use_builtin_checker": "xcmp"}, "use_builtin_checker must be wcmp, ncmp"),
        ({"use_builtin_checker": None}, "chk.cpp is missing"),
        ({"n_subtasks": 2, "subtask_end_1": 1}, "subtask_end_2 is missing"),
        ({"time_limit": ""}, "line 9: time_limit lacks its key or its value"),
    ],
)
def test_what_is_broken_or_unsupported_is_refused_by_name(lpjudge, package, keys, message):
    assert message in lpjudge.refuses("test", package([1], **keys))
