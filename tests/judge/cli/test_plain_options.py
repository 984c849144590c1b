"""What the options of `test` add to a plain folder, and the layouts of contestants' tools."""

import hashlib
import json
import shlex
from textwrap import dedent

import pytest

from tests.support.folders import PRIVATE, write, write_files
from tests.support.packages import ASKS, PARTIAL, RIGHT, judged, scored, sums, verdicts

ON_FILES = "a, b = map(int, open('add.in').read().split())\nprint(0)\n"


@pytest.mark.parametrize(
    ("code", "names", "verdict", "message"),
    [
        (ON_FILES + "print(a + b, file=open('add.out', 'w'))", "add.in add.out", "AC", ""),
        (ON_FILES, "add.in add.out", "WA", "it wrote no file named add.out"),
        (ON_FILES + "import os; os.mkfifo('add.out')", "add.in add.out", "WA", "no file"),
        ("print(len(open('add.in').read()) - 1)", "add.in -", "AC", ""),
        ("print(len(input()), file=open('add.out', 'w'))", "- add.out", "AC", ""),
    ],
)
def test_named_files(lpjudge, plain, code, names, verdict, message):
    report = judged(lpjudge, plain, code, "--files", *names.split())
    assert scored(report) == (verdict, None, None)
    assert message in report["cases"][0]["message"]


def test_an_output_file_that_is_a_link_is_not_followed(lpjudge, plain, diary):
    write(lpjudge.folder / "mine.py", f"import os\nos.symlink({str(diary)!r}, 'out')")
    outcome = lpjudge("test", plain, "mine.py", "--files", "-", "out")
    assert outcome.status == 1
    assert PRIVATE not in outcome.out + outcome.err


def test_an_output_file_is_held_to_the_limit(lpjudge, sums):
    code = "open('out', 'w').write('1' * 2**21)"
    assert judged(lpjudge, sums, code, "--files", "-", "out")["verdict"] == "OLE"


@pytest.mark.parametrize(
    ("mode", "output", "verdict"),
    [
        ("tokens", "1\n2 3", "AC"),
        ("lines", "1\n2 3", "WA"),
        ("lines", "1 2 \n3\n", "AC"),
        ("exact", "1 2 \n3", "WA"),
        ("exact", "1 2\n3", "AC"),
    ],
)
def test_ways_to_compare(lpjudge, tmp_path, mode, output, verdict):
    folder = write_files(tmp_path / "p", {"1.in": "\n", "1.ans": "1 2\r\n3\r\n"})
    assert judged(lpjudge, folder, f"print({output!r})", "--compare", mode)["verdict"] == verdict


def test_an_interactor_needs_no_answers_and_is_in_the_rerun(lpjudge, tmp_path):
    talk = dedent(ASKS) + "exit(int(said) != int(a) + int(b))"
    write_files(tmp_path / "p", {"1.in": "1 2\n", "2.in": "-1 2\n", "interactor.py": talk})
    flags = "--interactor", "p/interactor.py"
    assert verdicts(judged(lpjudge, "p", PARTIAL, *flags)) == {"1": "AC", "2": "WA"}
    outcome = lpjudge("test", "p", "mine.py", *flags)
    assert not outcome.err
    rerun = shlex.split(outcome.out.partition("rerun: ")[2].partition("\n")[0])[2:]
    assert lpjudge.verdicts(*rerun) == {"2": "WA"}


def test_a_checker_reads_what_the_interactor_wrote(lpjudge, plain, tmp_path):
    write(tmp_path / "talk.py", dedent(ASKS) + "print(said, file=open(sys.argv[2], 'w'))")
    write(
        tmp_path / "check.py",
        "import sys\nexit(open(sys.argv[2]).read() != open(sys.argv[3]).read())",
    )
    flags = "--interactor", "talk.py", "--checker", "check.py"
    assert [judged(lpjudge, plain, code, *flags)["verdict"] for code in (RIGHT, "print(0)")] == [
        "AC",
        "WA",
    ]


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        ("--files ../in out", "is not the name of a file"),
        ("--files in out --interactor mine.py", "talks to an interactor"),
        ("--compare lines --checker mine.py", "--compare does not apply"),
    ],
)
def test_options_that_cannot_be_followed(lpjudge, plain, flags, message):
    write(lpjudge.folder / "mine.py", RIGHT)
    assert message in lpjudge.refuses("test", plain, "mine.py", *flags.split())


def test_the_layouts_of_cf_tool_and_coci(lpjudge, tmp_path):
    files = sums("in{}.txt", "ans{}.txt", [1]) | sums("s.in.{}a", "s.out.{}a", [2, -3])
    files |= sums("s.dummy.in.{}", "s.dummy.out.{}", [4])
    report = judged(lpjudge, write_files(tmp_path / "p", files), PARTIAL)
    assert list(verdicts(report).items()) == [
        ("s.dummy.1", "AC"),
        ("1", "AC"),
        ("s.1a", "AC"),
        ("s.2a", "WA"),
    ]


def saved_by_cph(source, *pairs, **keys):
    tests = [{"id": 1, "input": given, "output": answer} for given, answer in pairs]
    name = f".cph/.{source.name}_{hashlib.md5(bytes(source)).hexdigest()}.prob"
    return {name: json.dumps({"timeLimit": 3000, "memoryLimit": 100, "tests": tests} | keys)}


def test_cph_has_cases_for_each_source_also_after_a_move(lpjudge, tmp_path):
    folder = tmp_path / "p"
    files = saved_by_cph(tmp_path / "old/a.py", ("1 2\r\n", "3"), ("-1 2", "1"))
    files |= saved_by_cph(folder / "b.py", ("1 1", "2"), interactive=True)
    files |= saved_by_cph(tmp_path / "old/b.py", ("1 1", "5"))
    write_files(folder, files | dict.fromkeys(("a.py", "b.py", "c.py"), PARTIAL))
    assert lpjudge.verdicts("p", "p/a.py") == {"1": "AC", "2": "WA"}
    outcome = lpjudge("test", "p", "p/b.py")
    assert (outcome.status, outcome.out.partition("\n")[0]) == (0, "p: 1 case, 3 s, 100 MiB")
    assert "Give --interactor" in outcome.err
    assert "holds cases for a.py, b.py" in lpjudge.refuses("test", "p", "p/c.py")
    write_files(folder, sums("{}.in", "{}.out", [1]))
    assert list(lpjudge.verdicts("p", "p/a.py")) == ["1", "cph/1", "cph/2"]
