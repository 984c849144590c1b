import shutil
from textwrap import dedent

import pytest

from tests.support.folders import resavings, write_files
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
)


@pytest.fixture
def package(tmp_path):
    def write(config, firsts=(1, -2), files=None):
        data = {"config.yaml": config, **sums("{}.in", "{}.out", firsts), **(files or {})}
        write_files(tmp_path / "p" / "testdata", data)
        return write_files(tmp_path / "p", {"problem.yaml": "title: Sum\npid: P1"})

    return write


def listed(*numbers):
    return "[" + ", ".join(f"{{input: {n}.in, output: {n}.out}}" for n in numbers) + "]"


def test_listed_subtasks(lpjudge, package):
    config = f"""
        subtasks:
          - {{id: 2, score: 25, cases: {listed(2, 3)}}}
          - {{id: 1, score: 20, cases: {listed(1)}}}
          - {{id: 3, score: 25, if: [2], cases: {listed(4)}}}
          - {{id: 4, type: sum, cases: {listed(1, 2)}}}
          - {{id: 5, type: max, cases: {listed(2, 1)}}}
    """
    report = judged(lpjudge, package(config, [1, -2, 3, 4]), PARTIAL)
    assert scored(report) == ("WA", "42", "100")
    assert [score for _, score in group_scores(report).values()] == ["20", "0", "0", "7", "15"]
    assert verdicts(report) == {"1": "AC", "2": "WA"}


@pytest.mark.parametrize(
    ("given", "answer", "score"),
    [
        ("a{}.in", "a{}.ans", "67"),
        ("input{}.txt", "output{}.txt", "67"),
        ("A.IN{}", "A.OU{}", "67"),
        ("{}-x.in", "{}-x.out", "67"),
        ("s1-{}.in", "s1-{}.out", "0"),
        ("s{}_1.in", "s{}_1.out", "67"),
    ],
)
def test_cases_that_are_merely_found(lpjudge, package, given, answer, score):
    folder = package("", [], sums(given, answer, [-1, 2, 3]))
    assert scored(judged(lpjudge, folder, PARTIAL)) == ("WA", score, "100")


def test_a_case_may_have_limits_of_its_own_until_the_user_replaces_them(lpjudge, package):
    config = "memory: 256MB\ncases: " + listed(1, 2).replace("1.out", "1.out, memory: 40m")
    greedy = "held = b'x' * 60 * 2**20\n" + RIGHT
    assert verdicts(judged(lpjudge, package(config), greedy)) == {"1": "MLE", "2": "AC"}
    assert judged(lpjudge, "p", greedy, "--memory-limit", "200")["verdict"] == "AC"


@pytest.mark.parametrize(
    ("kind", "text", "verdict"),
    [
        ("default", "11 \n\n", "AC"),
        ("default", " 11", "WA"),
        ("strict", "11", "AC"),
        ("strict", "11 ", "WA"),
    ],
)
def test_comparisons(lpjudge, package, kind, text, verdict):
    folder = package(f"checker_type: {kind}", [1])
    assert judged(lpjudge, folder, f"print({text!r}, end='')")["verdict"] == verdict


def says(text, status=0):
    return f"print({text!r}, file=sys.stderr)\nexit({status})"


@pytest.mark.parametrize(
    ("kind", "code", "verdict", "score"),
    [
        ("testlib", says("ok fine", 1), "AC", "100"),
        ("testlib", says("wrong answer no"), "WA", "0"),
        ("testlib", says("points 0.255", 7), "WA", "25"),
        ("testlib", says("points 100", 7), "AC", "100"),
        ("testlib", says("partially correct (40) near", 40), "WA", "40"),
        ("testlib", says("wrong answer score(7) near"), "WA", "7"),
        ("testlib", "exit(1)", "JE", "0"),
        ("hustoj", "exit(read(2) + read(3) != '11\\n0\\n')", "AC", "100"),
        ("qduoj", "exit(read(2) == '0\\n')", "WA", "0"),
        (
            "syzoj",
            "print(50 * (open('user_out').read() + open('answer').read() == '0\\n11\\n'))",
            "WA",
            "50",
        ),
        ("lemon", "print(int(sys.argv[4]) - 1, file=open(sys.argv[5], 'w'))", "WA", "99"),
        ("kattis", "exit(42 + (input() != '0'))", "AC", "100"),
    ],
)
def test_each_kind_of_checker(lpjudge, package, kind, code, verdict, score):
    checker = "import sys\nread = lambda i: open(sys.argv[i]).read()\n" + code
    folder = package(f"checker_type: {kind}\nchecker: {{file: spj.py}}", [1], {"spj.py": checker})
    assert scored(judged(lpjudge, folder, "print(0)")) == (verdict, score, "100")


def test_a_standard_checker_by_its_name(lpjudge, package):
    folder = package("checker_type: testlib\nchecker: rcmp4", [1])
    assert judged(lpjudge, folder, "print(11.0001)")["verdict"] == "AC"


def test_an_interactor(lpjudge, package):
    talk = (
        dedent(ASKS)
        + "print('ok ' if int(said) == int(a) + int(b) else 'wrong answer ', file=sys.stderr)"
    )
    folder = package("type: interactive\ninteractor: talk.py", files={"talk.py": talk})
    assert scored(judged(lpjudge, folder, PARTIAL)) == ("WA", "50", "100")


def test_named_files_and_extra_files(lpjudge, package):
    folder = package("filename: sum\nuser_extra_files: [lib.py]", files={"lib.py": "add = sum"})
    code = "import lib\nnumbers = map(int, open('sum.in').read().split())\n"
    code += "print(lib.add(numbers), file=open('sum.out', 'w'))"
    assert judged(lpjudge, folder, code)["verdict"] == "AC"


def test_a_script_compiles_the_solution_with_its_grader(lpjudge, package, installed):
    installed("gcc")
    grader = '#include <stdio.h>\nint f(void);\nint main() { printf("%d\\n", f()); }'
    files = {"compile.sh": 'gcc -o foo "foo.$HYDRO_LANG" grader.c', "grader.c": grader}
    folder = package("user_extra_files: [compile.sh, grader.c]", files=files)
    assert judged(lpjudge, folder, "int f() { return 11; }", name="mine.c")["score"] == "50"
    assert "only for C and C++" in judged(lpjudge, folder, READS)["message"]


def test_a_manifest_as_people_save_it_and_a_zip_of_the_data_alone(lpjudge, package, tmp_path):
    config = "# 子任务\ncases: [{input: 样例.in, output: 2.out}]\n"
    folder = package("", files={"样例.in": "-2 10\n"})
    for content in *resavings(config).values(), config.encode("gbk"):
        (folder / "testdata/config.yaml").write_bytes(content)
        assert verdicts(judged(lpjudge, folder, RIGHT)) == {"样例": "AC"}
    zipped = shutil.make_archive(tmp_path / "data", "zip", folder / "testdata")
    assert scored(judged(lpjudge, zipped, RIGHT)) == ("AC", "100", "100")
    assert "1.in" in lpjudge("test", folder, "mine.py").err


ALIASES = "a0: &a0 [x, x]\n" + "".join(f"a{i + 1}: &a{i + 1} [*a{i}, *a{i}]\n" for i in range(40))


@pytest.mark.parametrize(
    ("config", "message"),
    [
        ("type: objective", "type: problems of the type objective are not supported"),
        ("multi_pass: 2", "multi-pass problems are not supported"),
        ("time: soon", "time must be an amount such as 1s"),
        ("checker_type: diff", "checker_type must be default, strict"),
        ("checker_type: testlib", "checker is missing"),
        ("subtasks: [{cases: [{input: 9.in}]}]", "subtasks[1].cases[1].input needs 9.in"),
        ("cases: [{input: ../problem.yaml}]", "needs ../problem.yaml, which is no file in"),
        (
            f"subtasks: [{{if: [7], cases: {listed(1)}}}]",
            "subtasks[1].if must be a list of the ids",
        ),
        ("subtasks: 3", "subtasks must be a list of maps"),
        (ALIASES, "its aliases expand to over 500,000 values"),
        ("a: &a [*a]", "its aliases expand"),
        ("#" * (2**20 + 1), "larger than the limit of 1 MiB for YAML"),
    ],
    ids=lambda text: text[:20],
)
def test_what_is_broken_or_unsupported_is_refused_by_name(lpjudge, package, config, message):
    said = lpjudge.refuses("test", package(config))
    assert "config.yaml" in said
    assert message in said
