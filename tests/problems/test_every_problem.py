"""What holds for every built-in problem."""

import re
from contextlib import closing

import pytest

from judge.files import Spool
from judge.judging.checkers import check_output
from judge.judging.solution import judge_solution
from judge.judging.stress import LARGEST_SIZE
from judge.judging.verify import verify
from judge.packages.loading import built_in_folders, load_problem
from judge.packages.problem import Case, Options, Verdict
from judge.running.runner import Call, Runner
from judge.site.documents import document
from judge.site.wording import Words

each_problem = pytest.mark.parametrize("folder", built_in_folders(), ids=lambda path: path.name)
NEED_NUMPY = ("large-linear-program", "analytic-center")
ON_BARE_PYTHON = [folder for folder in built_in_folders() if folder.name not in NEED_NUMPY]
ONE_JOB = Options(jobs=1)  # The tests themselves run in parallel.


@each_problem
def test_each_solution_gets_the_verdict_of_its_folder(folder):
    findings = verify(load_problem(folder), ONE_JOB).findings
    assert [(f.solution.name, f.surprise, f.culprit) for f in findings if f.surprise] == []
    rejected = [f.result for f in findings if not f.solution.should_pass]
    assert rejected
    # Each is tempting, and not simply broken.
    assert all(result.cases[0].verdict is Verdict.AC for result in rejected)


@pytest.mark.parametrize("folder", ON_BARE_PYTHON, ids=lambda path: path.name)
def test_the_reference_is_accepted_on_pypy(folder, pypy):
    problem, options = load_problem(folder), Options(jobs=1, python=pypy)
    # CPython has run them all. What PyPy could get wrong shows on the first and on the largest.
    cases = problem.cases(options)
    largest = sorted(cases[2:], key=lambda case: case.input.stat().st_size)[-4:]
    result = judge_solution(problem, problem.reference, cases[:2] + largest, options)
    assert (result.verdict, result.decisive) == (Verdict.AC, None)


@each_problem
def test_the_texts_render(folder):
    shown = document(load_problem(folder), ONE_JOB)
    assert "<h2>Input</h2>" in shown.statement.html
    assert "<h2>Output</h2>" in shown.statement.html
    assert "dual" in shown.editorial.html
    assert shown.editorial.html.rpartition("<h2>")[2].startswith("What goes wrong otherwise")
    assert all(
        s.source.path.read_text()[0] == "#" for s in shown.problem.solutions if not s.should_pass
    )
    assert shown.samples
    assert shown.templates


@each_problem
def test_the_reference_passes_on_the_inputs_of_stress_tests(folder):
    problem = load_problem(folder)
    reference, checker = ONE_JOB.build_solution(problem.reference), problem.checker(ONE_JOB)
    with Runner() as runner:
        case = Case("drawn", runner.desk / "drawn.in", runner.desk / "drawn.ans", checker)
        for text in problem.draw(runner, {size: size for size in range(1, LARGEST_SIZE + 1)}):
            case.input.write_bytes(text)
            with closing(Spool(runner.desk / "output")) as output:
                run = runner.run(Call(reference, problem.limits), stdin=case.input, stdout=output)
                assert run.failure is None, text
                case.answer.write_bytes(output.rewound().read())
                assert check_output(runner, case, output).verdict is Verdict.AC, text


def limits_in(path):
    """The constants that a statement names, and the numbers that it writes out."""
    text = path.read_text()
    named = {re.sub(r" \| tex", "", found) for found in re.findall(r"\{\{ (.*?) \}\}", text)}
    return named, set(re.findall(r"\d+", text))


@each_problem
def test_both_languages_take_their_limits_from_the_same_constants(folder):
    assert limits_in(folder / "statement.zh.md.j2") == limits_in(folder / "statement.md.j2")
    assert limits_in(folder / "editorial.zh.md.j2")[0] == limits_in(folder / "editorial.md.j2")[0]


@each_problem
def test_the_chinese_texts_render(folder):
    shown, say = document(load_problem(folder), ONE_JOB, "zh"), Words("zh")
    assert re.findall("<h2>(.*)</h2>", shown.statement.html) == ["输入格式", "输出格式", "数据范围"]
    assert "对偶" in shown.editorial.html
    assert shown.editorial.html.rpartition("<h2>")[2].startswith("常见错误")
    assert "$" not in shown.statement.html + shown.editorial.html
    short_texts = [shown.title, *filter(None, [shown.origin]), *map(say, shown.problem.topics)]
    assert not any(text.isascii() for text in short_texts)
