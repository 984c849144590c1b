import pytest

from judge.locations import TEMPLATES
from judge.packages.loading import built_in_folders
from judge.running.templates import all_templates
from tests.support.folders import write


def test_list_names_everything(lpjudge):
    listed = {line.partition(" ")[0] for line in lpjudge("list").out.splitlines()}
    assert listed >= {item.name for item in [*all_templates(), *built_in_folders()]}


@pytest.mark.parametrize("names", ["simplex", "lp/Simplex.py", "simplex templates.lp.simplex"])
def test_template_prints_the_file(lpjudge, names):
    assert lpjudge("template", *names.split()).out == (TEMPLATES / "lp/simplex.py").read_text()


def test_a_bundle_is_judged_like_its_source(lpjudge, sums):
    source = """
        from templates.lp.simplex import simplex
        print(int(simplex([[1, 0], [0, 1]], list(map(int, input().split())), [1, 1]).value))
    """
    bundle = lpjudge("bundle", write(sums.parent / "mine.py", source)).out
    assert "from templates" not in bundle
    assert lpjudge("test", sums, write(sums.parent / "submit.py", bundle)).status == 0


def test_generate_writes_tests_and_replaces_nothing_unasked(lpjudge, sums, tmp_path):
    for _ in range(2):
        assert lpjudge("generate", sums, "-o", "data").status == 0
    assert len(list((tmp_path / "data").iterdir())) == 6
    answer = write(tmp_path / "data/sample-1.ans", "mine")
    assert "--force" in lpjudge.refuses("generate", sums, "-o", "data")
    assert answer.read_text() == "mine"
    assert lpjudge("generate", sums, "-o", "data", "--force").status == 0
    assert answer.read_text() == "3\n"


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("template simplx", "Did you mean simplex?"),
        ("verfy", "Did you mean verify?"),
        ("bundle missing.py", "missing.py: No such file"),
        ("verify .", "holds no problem"),
    ],
)
def test_a_mistake_is_explained(lpjudge, words, message):
    assert message in lpjudge.refuses(*words.split())


def test_a_new_problem_is_complete(lpjudge, tmp_path):
    assert lpjudge("new", "my-first").status == 0
    for words in (["verify"], ["render", "-o", "site"], ["export", "-o", "first"]):
        outcome = lpjudge(*words, "my-first")
        assert (outcome.status, "note" in outcome.out) == (0, False)
    assert "<h1>My First</h1>" in (tmp_path / "site/problems/my-first.html").read_text()
    assert "already exists" in lpjudge.refuses("new", "my-first")
    assert "no name for a problem" in lpjudge.refuses("new", "../up")
