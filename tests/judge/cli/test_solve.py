import gzip
import json
import signal
import threading
from pathlib import Path
from random import Random

import psutil
import pytest

from judge.cli import screen
from tests.support.models import market_split

EXAMPLES = Path(__file__).parents[3] / "examples"


def test_json_has_the_files_own_names_and_signs(lpjudge):
    answer = lpjudge("solve", EXAMPLES / "diet.lp", "--json").json
    assert (answer["status"], answer["value"]) == ("optimal", "203/120")
    assert answer["x"] == {"oats": "2", "milk": "3/2", "nuts": "1/3"}
    assert answer["y"] == {"protein": "11/160", "fibre": "31/240", "fat": "0"}
    assert answer["reduced_costs"] == {"oats": "-269/480", "milk": "0", "nuts": "0"}


@pytest.mark.parametrize("words", [["-"], []])
def test_gzip_on_standard_input(lpjudge, tmp_path, words):
    (tmp_path / "packed").write_bytes(gzip.compress((EXAMPLES / "shipping.mps").read_bytes()))
    with (tmp_path / "packed").open("rb") as packed:
        outcome = lpjudge("solve", *words, "--method", "Fast_Simplex", stdin=packed)
    assert "by fast-simplex" in outcome.out
    assert "value: 307/2 = 153.5\n" in outcome.out


def test_a_conflict_leaves_out_the_innocent_rows(lpjudge):
    outcome = lpjudge("solve", EXAMPLES / "schedule.lp")
    assert (outcome.status, "deadline" in outcome.out, "garden" in outcome.out) == (0, True, False)
    conflict = lpjudge("solve", EXAMPLES / "schedule.lp", "--json").json["conflict"]
    assert conflict == ["walls_after_base", "roof_after_walls", "roof_done", "deadline"]


def test_an_unbounded_model_shows_its_ray(lpjudge, tmp_path):
    (tmp_path / "open.lp").write_text("max x st x - 2 y = 1 end")
    assert lpjudge("solve", "open.lp").out.endswith("x         1      2\ny         0      1\n")


def test_numbers_of_any_length_and_names_that_stay_text(lpjudge, tmp_path):
    rows = "".join(f" x{j + 1} - 1e900 x{j} <= 0\n" for j in range(6))
    (tmp_path / "tower.lp").write_text(f"max x6 st 3 x0 <= 1\n{rows} v[\x1b] <= 1 end")
    out = lpjudge("solve", "tower.lp").out
    assert f"value: 1{'0' * 5400}/3 = 3.33333333333e+5399\n" in out
    assert "~3.33333333333e+899" in out
    assert "\x1b" not in out


def test_refusals(lpjudge, tmp_path):
    (tmp_path / "bad.lp").write_text("max x\nst\n x <= <= 1")
    assert "bad.lp, line 3, column 7: expected" in lpjudge.refuses("solve", "bad.lp")
    assert "none.lp: No such file" in lpjudge.refuses("solve", "none.lp")
    assert "Is a directory" in lpjudge.refuses("solve", ".")


@pytest.mark.parametrize(
    ("options", "status", "answer"),
    [
        ([], 0, ("optimal", "14", "14")),
        (["--method", "gomory", "--steps"], 0, ("optimal", "14", "14")),
        (["--relax"], 0, ("optimal", "59/4", None)),
        (["--node-limit", 1], 1, ("limit", None, "59/4")),
        (["--node-limit", 3], 1, ("limit", "13", "59/4")),
    ],
)
def test_an_integer_model(lpjudge, options, status, answer):
    outcome = lpjudge("solve", EXAMPLES / "workshop.lp", "--json", *options)
    assert (outcome.status, *map(outcome.json.get, ("status", "value", "bound"))) == (
        status,
        *answer,
    )


def test_a_limit_is_said_in_words(lpjudge):
    out = lpjudge("solve", EXAMPLES / "workshop.lp", "--node-limit", 3).out
    assert "at the node limit. This solution may not be optimal\nvalue: 13\nbound: 59/4" in out
    assert "\ngap: 11.9%\n" in out


@pytest.fixture
def endless(tmp_path):
    model = market_split(Random(1), 8).model

    def written(terms):
        return " ".join(f"{a:+} {name}" for name, a in terms.items())

    rows = "\n".join(f"{written(terms)} = {side}" for terms, side, _ in model.rows.values())
    binaries = " ".join(name for name, (_, upper) in model.variables.items() if upper)
    text = f"min {written(model.objective)}\nst\n{rows}\nbinary\n{binaries}\nend"
    (tmp_path / "endless.lp").write_text(text)
    return "endless.lp"


@pytest.mark.parametrize("method", ["branch-and-cut", "branch-and-bound"])
def test_the_time_limit(lpjudge, endless, method):
    outcome = lpjudge("solve", endless, "--time-limit", 0.3, "--method", method)
    assert (outcome.status, "stopped at the time limit" in outcome.out) == (1, True)


def test_ctrl_c_prints_what_progress_has_shown(lpjudge, endless):
    process = lpjudge.start("solve", endless, "--json", "--method", "branch-and-cut", text=True)
    assert any("bound 0, gap 100%" in line for line in process.stderr)
    helpers = psutil.Process(process.pid).children()
    process.send_signal(signal.SIGINT)
    answer = json.loads(process.communicate()[0])
    assert (process.returncode, *map(answer.get, ("status", "bound", "gap"))) == (
        130,
        "limit",
        "0",
        "1",
    )
    assert sum(int(level) for name, level in answer["x"].items() if name[0] in "pq") == int(
        answer["value"]
    )
    assert not any(helper.is_running() for helper in helpers)


def test_the_dual_can_be_solved_again(lpjudge, tmp_path):
    (tmp_path / "dual.lp").write_text(lpjudge("solve", EXAMPLES / "diet.lp", "--dual").out)
    answer = lpjudge("solve", "dual.lp", "--json").json
    assert (answer["value"], answer["x"]["protein"], answer["y"]["milk"]) == (
        "203/120",
        "11/160",
        "3/2",
    )


def test_a_plot(lpjudge, tmp_path):
    assert lpjudge("solve", EXAMPLES / "workshop.lp", "--plot", "picture.SVG").status == 0
    assert ">cut 1<" in (tmp_path / "picture.SVG").read_text()


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("workshop.lp --method simplex", "Add --relax"),
        ("workshop.lp --dual", "With --relax it has a dual"),
        ("diet.lp --method gomory", "every variable to be integer, and oats is not"),
        ("diet.lp --dual --json", "--dual only prints the dual"),
        ("diet.lp --plot a.svg", "needs 2 variables, not 3"),
        ("diet.lp --plot a.lp", "a.lp does not end in .svg"),
        ("diet.lp --steps --method flow", "flow has no tableaux"),
    ],
)
def test_options_that_do_not_fit(lpjudge, words, message):
    name, *options = words.split()
    assert message in lpjudge.refuses("solve", EXAMPLES / name, *options)


def test_long_work_reports_its_progress(monkeypatch, capsys):
    monkeypatch.setattr(screen, "_TICK_SECONDS", 0.001)
    asked = threading.Event()
    with screen.ticking(lambda: asked.set() or "7 pivots"):
        asked.wait()
    assert " s: 7 pivots\n" in capsys.readouterr().err
