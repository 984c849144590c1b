import pytest

from tests.support.folders import write_problem
from tests.support.packages import PARTIAL, group_scores, judged, scored, verified

MANIFEST = r"""
format = 1
title = "Sums"
constants.top = 100
scores = {"wrong_answer/careless.py" = 20}

[[subtasks]]
name = "small"
points = 20
cases = ["sample-*", "small"]
text = '$0 \le a \le {{ top }}$.'

[[subtasks]]
name = "signed"
points = 30
cases = ["negative-*"]

[[subtasks]]
name = "large"
points = 50
cases = ["large"]
requires = ["signed"]
"""
FILES = {
    "problem.toml": MANIFEST,
    "statement.md": "Add.\n\n## Note\n\nIt is 3.\n",
    "generator.py": """
        from judge.authoring import Cases
        cases = Cases()
        cases.sample("1 2")
        cases.add("negative", "-1 2\\n", count=2)
        cases.add("small", "3 4\\n")
        cases.add("large", "300 400\\n")
    """,
    "validator.py": "def validate(data):\n    data.tokens(2)",
    "solutions/wrong_answer/careless.py": PARTIAL + "assert a != 300",
}


def test_subtasks_are_scored_and_shown(lpjudge, tmp_path):
    folder = write_problem(tmp_path / "p", FILES)
    report = judged(lpjudge, folder, PARTIAL)
    assert scored(report) == ("WA", "20", "100")
    assert group_scores(report) == {
        "small": ("AC", "20"),
        "signed": ("WA", "0"),
        "large": ("WA", "0"),
    }
    text = lpjudge("show", folder).out
    assert r"- `small`, 20 points: $0 \le a \le 100$." in text
    assert text.index("You must also pass `signed`.") < text.index("1 2") < text.index("## Note")


def test_verify_holds_a_solution_to_its_stated_score(lpjudge, tmp_path):
    folder = write_problem(tmp_path / "p", FILES | {"problem.toml": MANIFEST.replace("20}", "70}")})
    assert verified(lpjudge, folder)[1] == {
        "accepted/add.py": "",
        "wrong_answer/careless.py": "expected the score 70",
    }
    assert "20 of 100" in lpjudge("verify", folder).out


@pytest.mark.parametrize("version", ["2023-07-draft", "2025-09"])
def test_an_export_scores_alike(lpjudge, tmp_path, version):
    folder = write_problem(tmp_path / "p", FILES)
    assert lpjudge("export", folder, "-o", "out", "--format-version", version).status == 0
    report, messages = verified(lpjudge, "out")
    assert (report["status"], set(messages.values())) == ("ok", {""})
    assert [scored(each) for each in report["solutions"]] == [
        ("AC", "100", "100"),
        ("WA", "20", "100"),
    ]
    assert "score: 20" in (tmp_path / "out/submissions/submissions.yaml").read_text()
    assert "## Subtasks" in (tmp_path / "out/statement/problem.en.md").read_text()


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("points = 30", "points = 2.5", "subtasks[2].points must be a whole number"),
        ("points = 30", "", "subtasks[2].points is missing"),
        ('name = "large"', 'name = "small"', "as is that of an earlier one"),
        ('["signed"]', '["large"]', "requires names large, no earlier subtask"),
        ('"negative-*"', '"negative"', "negative of subtask signed matches no case"),
        ('"negative-*"', '"negative-1"', "the case negative-2 is in no subtask"),
        ("careless.py", "careles.py", "Did you mean wrong_answer/careless.py?"),
    ],
)
def test_wrong_subtasks_are_refused(lpjudge, tmp_path, old, new, message):
    write_problem(tmp_path / "p", FILES | {"problem.toml": MANIFEST.replace(old, new)})
    assert message in lpjudge.refuses("test", "p")
