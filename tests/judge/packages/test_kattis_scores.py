from textwrap import dedent

import pytest

from tests.support.folders import write_files
from tests.support.packages import (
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

LEGACY = {"problem.yaml": "type: scoring\n", ".timelimit": "5"}
MODERN = "problem_format_version: 2025-09\nlimits: {time_limit: 5}\ntype: "


def cases(folder, *firsts):
    return sums(f"data/{folder}/{{}}.in", f"data/{folder}/{{}}.ans", firsts)


def subtask(name, points, *firsts):
    rules = f"on_reject: break\naccept_score: {points}\nrange: 0 {points}\ngrader_flags: min"
    return {f"data/secret/{name}/testdata.yaml": rules, **cases(f"secret/{name}", *firsts)}


OLYMPIAD = {
    **LEGACY,
    "data/testdata.yaml": "on_reject: continue\nrange: 0 100\ngrader_flags: ignore_sample",
    "data/secret/testdata.yaml": "grader_flags: first_error accept_if_any_accepted",
    **cases("sample", -1),
    **subtask("g1", 30, 1, 2),
    **subtask("g2", 70, 3, -4, 5),
}


def writing(name, text, status=42):
    """A validator that gives every output this score."""
    return f"import sys\nopen(sys.argv[3] + {name!r}, 'w').write({text!r})\nexit({status})\n"


def test_legacy_subtasks_inherit_their_settings_and_break_at_a_failure(lpjudge, tmp_path):
    report = judged(lpjudge, write_files(tmp_path / "p", OLYMPIAD), PARTIAL)
    assert scored(report) == ("WA", "30", "100")
    assert group_scores(report) == {
        "sample": ("WA", "0"),
        "secret": ("AC", "30"),
        "secret/g1": ("AC", "30"),
        "secret/g2": ("WA", "0"),
    }
    assert list(verdicts(report))[-1] == "secret/g2/2"


def test_the_terminal_shows_each_group_and_the_total(lpjudge, tmp_path):
    write_files(tmp_path / "p", OLYMPIAD | {"mine.py": PARTIAL})
    out = " ".join(lpjudge("test", "p", "p/mine.py").out.split())
    assert "secret/g1 AC 30 of 30 secret/g2 WA 0 of 70" in out
    assert "WA: mine.py scored 30 of 100 and passed 3 of 6 cases (1 not run)" in out


@pytest.mark.parametrize(
    ("flags", "expected"),
    [(["--case", "secret/g1/1"], ("AC", None, None)), (["--fail-fast"], ("WA", None, "100"))],
)
def test_a_part_of_the_cases_has_no_score(lpjudge, tmp_path, flags, expected):
    assert (
        scored(judged(lpjudge, write_files(tmp_path / "p", OLYMPIAD), PARTIAL, *flags)) == expected
    )


def test_a_solution_that_does_not_compile_scores_0(lpjudge, tmp_path):
    assert scored(judged(lpjudge, write_files(tmp_path / "p", OLYMPIAD), "(")) == ("CE", "0", "100")


@pytest.mark.parametrize(
    ("settings", "score"),
    [
        ("", "0"),
        ("on_reject: continue\ngrader_flags: always_accept", "3"),
        ("grader_flags: always_accept", "2"),
        ("on_reject: continue\ngrader_flags: min avg always_accept\nreject_score: -0.5", "3/4"),
    ],
)
def test_the_default_grader_counts_the_samples(lpjudge, tmp_path, settings, score):
    files = {
        **LEGACY,
        "data/testdata.yaml": settings,
        **cases("sample", 1),
        **cases("secret", 1, -2, 3),
    }
    assert scored(judged(lpjudge, write_files(tmp_path / "p", files), PARTIAL)) == (
        "WA",
        score,
        None,
    )


def test_a_custom_grader_gets_the_validators_scores(lpjudge, tmp_path):
    files = {
        "problem.yaml": "type: scoring\nvalidation: custom score",
        "data/secret/testdata.yaml": "grading: custom\ngrader_flags: 100",
        "output_validators/give.py": writing("score.txt", "0.1"),
        "graders/scale.py": "import sys\nlines = sys.stdin.read().splitlines()\n"
        "assert lines == ['AC 0.1'] * 2\nprint('AC', len(lines) * int(sys.argv[1]))",
    }
    folder = write_files(tmp_path / "p", LEGACY | files | cases("secret", 1, 2))
    assert scored(judged(lpjudge, folder, RIGHT)) == ("AC", "200", None)
    write_files(folder, {"graders/scale.py": "print('fine')"})
    report = judged(lpjudge, folder, RIGHT)
    assert scored(report) == ("JE", None, None)
    assert "the grader printed 'fine\\n'" in report["message"]


def test_partially_accepted_needs_a_verdict_of_accepted_and_less_than_the_best(lpjudge, tmp_path):
    codes = {"some": PARTIAL, "all": RIGHT, "one": READS + "print(11)"}
    files = {f"submissions/partially_accepted/{name}.py": code for name, code in codes.items()}
    _, messages = verified(lpjudge, write_files(tmp_path / "p", OLYMPIAD | files))
    assert messages == {
        "partially_accepted/all.py": "expected a partial score, but it has the best",
        "partially_accepted/one.py": "expected a partial score, but the problem's rules give WA",
        "partially_accepted/some.py": "",
    }


def test_a_verdict_that_is_owed_is_looked_for_in_the_skipped_cases(lpjudge, tmp_path):
    files = {"submissions/run_time_error/late.py": PARTIAL + "assert a != 5"}
    report, messages = verified(lpjudge, write_files(tmp_path / "p", OLYMPIAD | files))
    assert messages == {"run_time_error/late.py": ""}
    assert report["solutions"][0]["score"] == "30"


GROUPS = {
    "problem.yaml": MODERN + "scoring",
    **cases("sample", -1),
    "data/secret/g1/test_group.yaml": "max_score: 20\nscore_aggregation: sum",
    **cases("secret/g1", 1, -2),
    **cases("secret/g1/no-group", 3),
    "data/secret/g2/test_group.yaml": "max_score: 30\nrequire_pass: [sample]",
    **cases("secret/g2", 4),
    "data/secret/g3/test_group.yaml": "max_score: 50",
    **cases("secret/g3", 5, 6),
}


def test_groups_of_2025_and_the_scores_that_are_expected(lpjudge, tmp_path):
    rules = """
        wrong_answer/right.py: {score: 63.333333, secret/g1: {score: [13, 14]}}
        wrong_answer/total.py: {score: [70, 100]}
        wrong_answer/group.py: {secret/g2: {score: 30}}
    """
    files = {f"submissions/wrong_answer/{name}.py": PARTIAL for name in ("right", "total", "group")}
    files["submissions/submissions.yaml"] = rules
    report, messages = verified(lpjudge, write_files(tmp_path / "p", GROUPS | files))
    assert scored(report["solutions"][0]) == ("WA", "190/3", "100")
    assert "secret/g2/1" not in verdicts(report["solutions"][0])
    assert messages == {
        "wrong_answer/group.py": "expected the score 30 in secret/g2, not 0",
        "wrong_answer/right.py": "",
        "wrong_answer/total.py": "expected the score 70 to 100",
    }


@pytest.mark.parametrize(
    ("settings", "validator", "expected"),
    [
        ("", writing("score.txt", "12.5"), ("AC", "25", "100")),
        ("score_aggregation: min", writing("score_multiplier.txt", "0.5"), ("AC", "50", "100")),
        ("max_score: unbounded", writing("score.txt", "1e3"), ("AC", "2000", None)),
        ("max_score: unbounded", "exit(42)", ("JE", None, None)),
        ("", writing("score.txt", "51"), ("JE", None, "100")),
        ("score_aggregation: pass-fail", writing("score.txt", "1"), ("JE", None, "100")),
        ("", writing("score_multiplier.txt", "1.5"), ("JE", "0", "100")),
        ("", writing("score.txt", "1", status=43), ("JE", "0", "100")),
    ],
)
def test_scores_from_a_validator(lpjudge, tmp_path, settings, validator, expected):
    files = {"problem.yaml": MODERN + "scoring", "data/secret/test_group.yaml": settings}
    files |= {"output_validator/give.py": validator, **cases("secret", 1, 2)}
    assert scored(judged(lpjudge, write_files(tmp_path / "p", files), RIGHT)) == expected


@pytest.mark.parametrize(
    ("package", "file", "text", "message"),
    [
        (GROUPS, "g3/test_group.yaml", "", "max_score is missing"),
        (GROUPS, "g3/test_group.yaml", "max_score: -1", "max_score must be a number from 0 up"),
        (GROUPS, "g3/test_group.yaml", "max_score: 1\nrequire_pass: g1", "require_pass must be"),
        (GROUPS, "stray.in", "", "both groups and cases"),
        (OLYMPIAD, "g1/testdata.yaml", "grader_flags: mean", "grader_flags must be some of"),
        (OLYMPIAD, "g1/testdata.yaml", "range: 100", "range must be two numbers"),
        (OLYMPIAD, "g1/testdata.yaml", "grading: custom", "graders/ must hold one program"),
    ],
)
def test_wrong_rules_are_refused(lpjudge, tmp_path, package, file, text, message):
    write_files(tmp_path / "p", package | {f"data/secret/{file}": text})
    assert message in lpjudge.refuses("test", "p")


TWO_PASSES = """
    import sys
    from pathlib import Path
    given, feedback = Path(sys.argv[1]).read_text(), Path(sys.argv[3])
    if {interactive}:
        print(given, end="", flush=True)
    said = input()
    if (feedback / "memory").exists() and not {endless}:
        assert given == "decode " + (feedback / "memory").read_text() + "\\n"
        exit(42 if said == "5" else 43)
    (feedback / "memory").write_text(said)
    (feedback / "nextpass.in").write_text(f"decode {{said}}\\n")
    exit(42 if said.isalpha() else 43)
"""


@pytest.mark.parametrize(
    ("kind", "endless", "answers", "verdict", "message"),
    [
        ("multi-pass", False, "'a' * 5, len(x)", "AC", ""),
        ("[multi-pass, interactive]", False, "'a' * 5, len(x)", "AC", ""),
        ("multi-pass", False, "'a', len(x)", "WA", "pass 2: the checker rejects"),
        ("multi-pass", False, "'a', 1 // (task == 'encode')", "RE", "pass 2: exited"),
        ("multi-pass", False, "1, 1", "JE", "rejects the output, but wrote nextpass.in"),
        ("multi-pass", True, "'a', 'a'", "JE", "had all 2 passes"),
    ],
)
def test_several_passes(lpjudge, tmp_path, kind, endless, answers, verdict, message):
    validator = dedent(TWO_PASSES).format(interactive="interactive" in kind, endless=endless)
    files = {"problem.yaml": MODERN + kind, "output_validator/judge.py": validator}
    files |= {"data/secret/1.in": "encode 5\n", "data/secret/1.ans": ""}
    # A file that the first pass leaves must not reach the second.
    code = f"open('note', 'x')\ntask, x = input().split()\nprint([{answers}][task == 'decode'])"
    [case] = judged(lpjudge, write_files(tmp_path / "p", files), code)["cases"]
    assert case["verdict"] == verdict
    assert message in case["message"]
