from textwrap import dedent

import pytest

from tests.support.folders import resavings, write_files
from tests.support.packages import (
    ASKS,
    ECHOES,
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

MANIFEST = """<?xml version="1.0" encoding="utf-8"?>
<problem short-name="sum">
  <names><name language="russian" value="Сумма"/></names>
  <judging {judging}>
    <testset name="tests">
      <time-limit>5000</time-limit>
      <memory-limit>268435456</memory-limit>
      <input-path-pattern>tests/%02d</input-path-pattern>
      <answer-path-pattern>tests/%02d.a</answer-path-pattern>
      <tests>{tests}</tests>
      <groups>{groups}</groups>
    </testset>
  </judging>
  <files>
    <resources>{resources}</resources>
    <executables><executable><source path="files/gen.py"/></executable></executables>
  </files>
  <assets>
    {checker}{assets}
    <solutions>
      {solutions}<solution tag="main"><source path="solutions/main.py"/></solution>
    </solutions>
  </assets>
</problem>
"""
STANDARD = '<checker name="std::ncmp.cpp" type="testlib"><source path="files/check.cpp"/></checker>'
OWN = '<checker type="testlib"><source path="files/check.py"/></checker>'
GIVES = """
import sys
found, due = (int(open(name).read()) for name in sys.argv[2:])
print("ok" if found == due else {!r}, file=sys.stderr)
exit(0 if found == due else {})
"""


@pytest.fixture
def package(tmp_path):
    def write(*tests, files=None, checker=STANDARD, **parts):
        parts = dict.fromkeys(("judging", "groups", "resources", "assets", "solutions"), "") | parts
        listed = "".join(f"<test {attributes}/>" for attributes in tests or ['cmd="gen 1 2"'])
        manifest = MANIFEST.format(tests=listed, checker=checker, **parts)
        usual = {"problem.xml": manifest, "files/gen.py": ECHOES, "solutions/main.py": RIGHT}
        return write_files(tmp_path / "p", usual | (files or {}))

    return write


def test_tests_and_answers_are_made_and_groups_are_scored(lpjudge, package):
    tests = [(1, 20, 3), (1, 0, 4), (2, 30, -5), (2, 0, 6), (3, 30, 7), (4, 10, -8), (4, 10, 9)]
    whole = 'feedback-policy="icpc" points-policy="complete-group"'
    groups = f"""<group name="1" {whole}/><group name="2" points="30.0" {whole}/>
        <group name="3" {whole}><dependencies><dependency group="2"/></dependencies></group>
        <group name="4" points-policy="each-test"/>"""
    tests = [f'cmd="gen {a} 50" group="{name}" points="{points}.0"' for name, points, a in tests]
    report = judged(lpjudge, package(*tests, groups=groups), PARTIAL)
    assert scored(report) == ("WA", "30", "100")
    assert list(group_scores(report).values()) == [
        ("AC", "20"),
        ("WA", "0"),
        ("WA", "0"),
        ("WA", "10"),
    ]
    assert list(verdicts(report)) == ["01", "02", "03", "06", "07"]


def test_points_that_are_all_0_mean_pass_fail_in_any_encoding(lpjudge, package):
    folder = package('cmd="gen 1 2" points="0.0"')
    text = (folder / "problem.xml").read_text()
    russian = text.replace("utf-8", "windows-1251").encode("cp1251")
    for content in *resavings(text).values(), russian:
        (folder / "problem.xml").write_bytes(content)
        assert scored(judged(lpjudge, folder, RIGHT)) == ("AC", None, None)


@pytest.mark.parametrize(
    ("said", "status", "judging", "expected"),
    [
        ("points 0.5 near", 7, "", ("WA", "9/2", "8")),
        ("points 4", 7, "", ("AC", "8", "8")),
        ("points 25", 7, 'treat-points-from-checker-as-percent="true"', ("WA", "5", "8")),
        ("partially correct (3) near", 3, "", ("WA", "7", "8")),
        ("FAIL broken", 3, "", ("JE", "4", "8")),
    ],
)
def test_a_checker_gives_points(lpjudge, package, said, status, judging, expected):
    files = {
        "files/check.py": GIVES.format(said, status),
        **sums("tests/{:02}", "tests/{:02}.a", [1, -2]),
    }
    folder = package('points="4"', 'points="4"', files=files, checker=OWN, judging=judging)
    assert scored(judged(lpjudge, folder, PARTIAL)) == expected


def test_one_call_of_a_generator_writes_several_tests(lpjudge, package):
    generator = "for name, a in ('1', 1), ('02', -2):\n    print(a, 5, file=open(name, 'w'))"
    tests = (f'cmd="gen" from-file="{number}"' for number in (1, 2))
    report = judged(lpjudge, package(*tests, files={"files/gen.py": generator}), PARTIAL)
    assert verdicts(report) == {"01": "AC", "02": "WA"}


def test_the_checker_reads_what_the_interactor_wrote(lpjudge, package):
    interactor = dedent(ASKS) + "print(int(said) * 2, file=open(sys.argv[2], 'w'))"
    assets = '<interactor><source path="files/talk.py"/></interactor>'
    folder = package(
        'cmd="gen 1 2"', 'cmd="gen -1 2"', files={"files/talk.py": interactor}, assets=assets
    )
    right, wrong = judged(lpjudge, folder, PARTIAL)["cases"]
    assert (right["verdict"], wrong["verdict"]) == ("AC", "WA")
    assert "found '6', expected '2'" in wrong["message"]


def test_named_files(lpjudge, package):
    code = "print(sum(map(int, open('in.txt').read().split())), file=open('out.txt', 'w'))"
    folder = package(
        files={"solutions/main.py": code}, judging='input-file="in.txt" output-file="out.txt"'
    )
    assert judged(lpjudge, folder, code)["verdict"] == "AC"
    assert judged(lpjudge, folder, RIGHT)["verdict"] == "RE"


def test_a_resource_for_solutions_is_their_grader(lpjudge, package):
    resource = '<file path="files/grader.py"><assets><asset name="solution"/></assets></file>'
    code = "def add(a, b):\n    return a + b"
    files = {"files/grader.py": "from solution import add\n" + READS + "print(add(a, b))"}
    folder = package(files=files | {"solutions/main.py": code}, resources=resource)
    assert judged(lpjudge, folder, code)["verdict"] == "AC"
    assert judged(lpjudge, folder, code + " + 1")["verdict"] == "WA"
    assert "no grader in c" in judged(lpjudge, folder, "", name="mine.c")["message"]


def test_verify_follows_the_tags_and_runs_the_validator(lpjudge, package):
    tags = {"wrong-answer": PARTIAL, "rejected": RIGHT, "time-limit-exceeded-or-accepted": RIGHT}
    tags["do-not-run"] = "("
    listed = "".join(
        f'<solution tag="{t}"><source path="solutions/{t}.py"/></solution>' for t in tags
    )
    files = {f"solutions/{tag}.py": code for tag, code in tags.items()}
    files["files/val.py"] = (
        "import sys\nexit('-' in input() and sys.argv[-1] == 'plus' and 'a sign')"
    )
    validators = '<validators><validator><source path="files/val.py"/></validator></validators>'
    tests = 'cmd="gen -1 2" group="any"', 'cmd="gen -1 2" group="plus"'
    report, messages = verified(
        lpjudge, package(*tests, files=files, solutions=listed, assets=validators)
    )
    assert [name for name, message in messages.items() if message] == ["solutions/rejected.py"]
    assert len(messages) == 4
    assert report["faults"] == ["case 02: val.py rejects it: a sign"]


def test_a_missing_header_is_named_with_the_way_to_supply_it(lpjudge, package, tmp_path, installed):
    installed("gcc")
    source = '#include "testlib.h"\nint main() { return VERDICT; }'
    folder = package(files={"files/check.c": source}, checker=OWN.replace(".py", ".c"))
    message = lpjudge.refuses("test", folder)
    assert "needs testlib.h" in message
    assert "--include" in message
    write_files(
        tmp_path / "headers", {"testlib.h": '#include "inner.h"', "inner.h": "#define VERDICT 1"}
    )
    assert judged(lpjudge, folder, RIGHT, "--include", "headers")["verdict"] == "WA"


BOMB = '<!DOCTYPE problem [<!ENTITY a "aaaaaaaa"><!ENTITY b "&a;&a;&a;&a;">]>\n<problem'


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("5000", "soon", "testset/time-limit must be a number above 0"),
        ("<time-limit>5000</time-limit>", "", "testset/time-limit is missing"),
        ("</tests>", "", "line 12: not valid XML: mismatched tag"),
        ("<problem", BOMB, "line 2: XML that defines an entity"),
        ("</problem>", " " * 2**22, "larger than the limit of 4 MiB"),
        ("<judging", '<judging run-count="2"', "run a solution twice are not supported"),
        ("<judging", '<judging input-file="../in"', "input-file must be the name of a file"),
        ("tests/%02d<", "%s%s<", "input-path-pattern must be a path with one number"),
        ("gen 1 2", "make 1 2", "test[1]/cmd must be a call of one of"),
        ('cmd="gen 1 2"', "", "tests/01 is missing, and has no generator"),
        ("files/gen.py", "../p/files/gen.py", "needs ../p/files/gen.py, which is no file in"),
    ],
    ids=lambda text: text[:20],
)
def test_a_broken_manifest_gets_its_place_and_cause(lpjudge, package, old, new, message):
    path = package() / "problem.xml"
    path.write_text(path.read_text().replace(old, new))
    assert message in lpjudge.refuses("test", "p")
