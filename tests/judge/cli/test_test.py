import shlex

import pytest

from tests.support.folders import write

SMALL_ONLY = "a, b = map(int, input().split())\nprint((a + b) % 10)"
STEERS_TERMINAL = r"""
    import sys
    for stream in (sys.stdout, sys.stderr):
        stream.write("\x1b[2J\x1b]0;title\x07\r\x9b\u202e[bold red]x[/]\n")
"""


def test_the_reference_is_judged_by_default(lpjudge, sums):
    outcome = lpjudge("test", sums)
    assert (outcome.status, outcome.err) == (0, "")
    assert "AC: add.py passed 3 of 3 cases" in outcome.out


def test_json_is_one_object(lpjudge, sums):
    write(sums.parent / "mine.py", SMALL_ONLY)
    outcome = lpjudge("test", "sums", "mine.py", "--json")
    report = outcome.json
    cases = report.pop("cases")
    assert [report.pop(key) for key in ("score", "max_score", "groups")] == [None, None, []]
    assert (outcome.status, report) == (
        1,
        {"problem": "sums", "solution": "mine.py", "verdict": "WA"},
    )
    assert [(c["name"], c["verdict"]) for c in cases] == [
        ("sample-1", "AC"),
        ("random-1", "WA"),
        ("random-2", "WA"),
    ]
    assert list(cases[1]) == ["name", "verdict", "time", "memory", "message"]


def test_a_failure_shows_its_files_and_a_command_that_repeats_it(lpjudge, sums):
    write(sums.parent / "it's mine.py", "print(7)")
    shown = lpjudge("test", "sums", "--time-limit", 3, "it's mine.py", "--fail-fast").out
    assert "  input:\n    1 2\n  output:\n    7\n  answer:\n    3\n" in shown
    assert "passed 0 of 3 cases (2 not run)" in shown
    _, *words = shlex.split(shown.partition("rerun: ")[2].partition("\n")[0])
    assert "sums: 1 case, 3 s" in lpjudge(*words).out


def test_standard_error_is_shown_and_not_judged(lpjudge, sums):
    mine = write(sums.parent / "mine.py", "import sys; print('a hint', file=sys.stderr); print(3)")
    outcome = lpjudge("test", sums, mine, "--case", "sample-1")
    assert outcome.status == 0
    assert "standard error:\n    a hint" in outcome.out


def test_a_syntax_error_is_a_compile_error(lpjudge, sums):
    write(sums.parent / "mine.py", "x = 1\nif x\n")
    outcome = lpjudge("test", sums, "mine.py", "--json")
    assert (outcome.status, outcome.json["verdict"], outcome.json["cases"]) == (1, "CE", [])
    assert 'File "mine.py", line 2' in outcome.err


def test_a_judge_error_means_a_broken_problem(lpjudge, sums):
    write(sums / "checker.py", "def check(*files): 1 / 0")
    assert lpjudge("test", sums).status == 2


def test_piped_output_is_plain(lpjudge, sums):
    shown = lpjudge("test", sums, write(sums.parent / "mine.py", STEERS_TERMINAL)).out
    assert shown.replace("\n", "").isprintable()
    assert r"\x1b[2J\x1b]0;title\x07\r\x9b\u202e[bold red]x[/]" in shown


def test_a_terminal_gets_progress_and_colour_and_no_foreign_codes(lpjudge, sums):
    mine = write(sums.parent / "mine.py", STEERS_TERMINAL)
    status, shown = lpjudge.on_a_terminal("test", sums, mine)
    assert status == 1
    assert all(part in shown for part in (b"Judging mine.py", b"\x1b[31mWA", b"[bold red]x[/]"))
    assert not any(code in shown for code in (b"\x1b[2J", b"\x1b]0", b"\x07"))


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("linear-progam", "Did you mean linear-program?"),
        ("sum", "Did you mean sums?"),
        ("sums missing.py", "missing.py: no such file"),
        ("sums --case sample1", "Did you mean sample-1?"),
        ("sums --python no-such-python", "no-such-python is not installed"),
        ("sums --python false", "does not work as a Python interpreter"),
        ("sums --time-limit nan", "nan is not a number above 0"),
        ("sums -j 0", "0 is not a whole number above 0"),
    ],
)
def test_a_mistake_is_explained(lpjudge, sums, words, message):
    assert message in lpjudge.refuses("test", *words.split())
