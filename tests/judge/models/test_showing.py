"""What a student is shown: the steps, the dual and the picture."""

from itertools import groupby
from random import Random
from xml.etree import ElementTree

import pytest
from gmpy2 import mpq

from judge.models.choices import TABLEAU_METHODS, TEXTBOOK_INTEGER_METHODS
from judge.models.reading.draft import ModelFile
from judge.models.showing.dual_file import dual_text
from judge.models.showing.plot import plot
from judge.models.showing.steps import Table, steps
from judge.models.solving.dispatch import solve
from judge.models.solving.progress import Progress
from templates.lp.model import LinearModel
from tests.support.models import random_model, read
from tests.support.programs import hard_lps

METHODS = [*TABLEAU_METHODS, *TEXTBOOK_INTEGER_METHODS]
WORKSHOP = "max 3a + 2b st 2a + 3b <= 14, 2a + b <= 9 general a b end"


def traced(file, method):
    progress = Progress(wants_account=True)
    solution = solve(file, method, progress, node_limit=50)
    progress.account.trace.finish()
    return solution, progress.account


def shown(text, method):
    told = list(steps(traced(read(text), method)[1]))
    return [s for s in told if isinstance(s, Table)], [s for s in told if isinstance(s, str)]


def values(tables, label="z"):
    levels = (row[-1] for table in tables for row in table.rows if row[0] == label)
    return [level for level, _ in groupby(levels)]


def moves(remarks):
    return [remark for remark in remarks if " enters, " in remark]


def test_the_largest_coefficient_rule():
    tables, remarks = shown("max 3a + 2b st 2a + b <= 12, a + 2b <= 9 end", "simplex")
    assert values(tables) == ["0", "18", "19"]
    assert moves(remarks) == ["a enters, s1 leaves", "b enters, s2 leaves"]
    assert tables[-1].rows[-1] == ["z", "0", "0", "4/3", "1/3", "19"]
    three = "max 3a + b + 2c st a + b + 3c <= 30, 2a + 2b + 5c <= 24, 4a + b + 2c <= 36 end"
    assert values(shown(three, "simplex")[0]) == ["0", "27", "111/4", "28"]


def test_the_dual_simplex():
    tables, _ = shown("min 9a + 5b + 3c st 3a + 2b - 3c >= 3, 2a + c >= 5 end", "dual-simplex")
    assert values(tables) == ["0", "15", "21"]


def test_initialization():
    tables, remarks = shown("max 2a - b st 2a - b <= 2, a - 5b <= -4 end", "simplex")
    assert moves(remarks)[:2] == ["x0 enters, s2 leaves", "b enters, x0 leaves"]
    assert (values(tables, "w"), values(tables)[-1]) == (["0", "4", "0"], "2")


def test_a_degenerate_first_phase_and_a_symbolic_m():
    text = "max 4a - b + c st a + 2b + 3c = 1, 2a + 3b + 2c = 2, 3a + 5b + 5c = 3 end"
    tables, remarks = shown(text, "two-phase")
    assert (values(tables, "w")[0], values(tables)[-1], len(tables[-1].rows)) == ("6", "4", 3)
    assert sum("is dropped" in remark for remark in remarks) == 1
    assert shown(text, "big-m")[0][0].rows[-1][1:4] == ["-6M-4", "-10M+1", "-10M-1"]


def test_the_prices_of_each_round():
    _, remarks = shown("min 7a + b + 5c st a - b + 3c >= 10, 5a + 2b - c >= 6 end", "primal-dual")
    rounds = [remark for remark in remarks if remark.startswith("y = ")]
    assert (rounds[0], rounds[-1]) == (
        "y = (0, 0), admissible: s1, s2",
        "y = (2, 1), admissible: a, c",
    )


def test_cuts_and_the_tree():
    tables, remarks = shown(WORKSHOP, "gomory")
    assert (values(tables)[-2:], "Cut 1: a + b <= 5" in remarks) == (["59/4", "14"], True)
    assert shown(WORKSHOP, "branch-and-bound")[1][-5:] == [
        "1. relaxation: z = 59/4 at (13/4, 5/2)",
        "  2. b <= 2: z = 29/2 at (7/2, 2)",
        "    3. a <= 3: z = 13 at (3, 2)",
        "    5. a >= 4: z = 14 at (4, 1)",
        "  4. b >= 3: z = 27/2 at (5/2, 3)",
    ]


def test_the_textbooks_rule_is_guarded_too():
    A, b, c = hard_lps.CYCLING["beale"]
    model = LinearModel("max", dict(zip("pqrstu", c)))
    for i, row in enumerate(A):
        model.row(f"r{i}", dict(zip("pqrstu", row)), "<=", b[i])
    solution, account = traced(ModelFile("model", model), "simplex")
    assert (solution.value, account.trace.pivots > 6) == (5, True)


def random_files(method, n=None):
    rng = Random(1)
    for _ in range(120):
        model = random_model(rng, n)
        for row in model.rows.values():
            row.terms.update({v: mpq(a, rng.choice((1, 2, 3))) for v, a in row.terms.items()})
        yield ModelFile(
            "model", model, list(model.variables) if method in TEXTBOOK_INTEGER_METHODS else []
        )


@pytest.mark.parametrize("method", METHODS)
def test_each_tableau_follows_from_the_last_by_its_pivot(method):
    checked = 0
    for file in random_files(method):
        _, account = traced(file, method)
        told = [step for step in steps(account) if step]
        for table, move, after in zip(told, told[1:], told[2:]):
            if " enters, " not in move or "M" in str([table, after]):
                continue
            entering, leaving = move.removesuffix(" leaves").split(" enters, ")
            rows = {row[0]: [mpq(cell) for cell in row[1:]] for row in table.rows}
            s, pivot = table.header.index(entering) - 1, rows[leaving]
            for label, *cells in after.rows:
                row = rows.get(label, [0] * len(pivot))
                factor = -1 if label == entering else row[s]
                assert [*map(mpq, cells)] == [a - factor * p / pivot[s] for a, p in zip(row, pivot)]
            checked += 1
    assert checked > 20


def test_the_dual_file_is_the_dual():
    for file in random_files("simplex"):
        written = read(dual_text(file.model))
        assert (written.model, written.notes) == (file.model.dual(), [])


def test_the_dual_file_renames_what_the_format_cannot_hold():
    model = LinearModel("min", {"a b": 1, "a-b": 2, "end": 3, "dual": 4})
    for name in ("1st", "inf", "x(1", "_1st", "bounds"):
        model.row(name, dict.fromkeys(model.variables, mpq(1, 8)), ">=", 10**80 + len(name))
    text = dual_text(model)
    assert "0.125 _1st_" in text
    assert read(text).model.solve(ratio=mpq).value == model.solve(ratio=mpq).value


def shapes(file, method):
    return list(ElementTree.fromstring(plot(file, *traced(file, method))))


def test_the_picture_of_an_integer_model():
    drawn = shapes(read(WORKSHOP), "gomory")
    kinds = [shape.get("class") for shape in drawn]
    assert [kinds.count(kind) for kind in ("area", "dot faint", "dashed", "dot strong")] == [
        1,
        19,
        1,
        1,
    ]
    assert "optimum 14 at (4, 1)" in [shape.text for shape in drawn]


@pytest.mark.parametrize(
    "method", ["simplex", "dual-simplex", "primal-dual", *TEXTBOOK_INTEGER_METHODS]
)
def test_any_region_is_drawn_inside_the_picture(method):
    for file in random_files(method, 2):
        dots = [shape for shape in shapes(file, method) if shape.get("cx")]
        assert all(0 < float(dot.get(axis)) < 450 for dot in dots for axis in ("cx", "cy"))


def test_names_stay_text_and_numbers_may_be_huge():
    file = read(f"max x[<b>&\x01] + y st r[<script>]: x[<b>&\x01] + y <= {10**900} general y end")
    texts = [shape.text for shape in shapes(file, "branch-and-bound")]
    assert {"x[<b>&?]", "r[<script>]", "too many lattice points to draw"} <= set(texts)
