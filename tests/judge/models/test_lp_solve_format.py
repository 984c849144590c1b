import pytest

from judge.errors import UserError
from tests.support.models import read

CLEAN = "max 3x + 2y st c1: x + y <= 4\nR2: x - y >= -1 bounds x <= 3 general y end"


@pytest.mark.parametrize(
    "text",
    [
        "/* A model. */\nmax: +3 x +2 y;\n\nc1: +x +y <= 4;\n+x -y >= -1;\nx <= 3;\n\nint y;\n",
        "// A model.\nMAXIMISE: 3x + 2y; c1: 4 >= x + y; x + 1 > y - 0; 2 x <= 6; INT y;",
        "max: 3 x + 2 y;\nc1: x +\n y /* < 9; */ =< 4;;\nx >= y - 1;\n-x >= -3; x <= 7;\nint y;",
    ],
)
def test_ways_to_write_one_model(text):
    file = read(text)
    assert (file.model, file.integers) == (read(CLEAN).model, ["y"])


@pytest.mark.parametrize(
    ("statements", "bounds", "row"),
    [
        ("x >= -5;", (-5, None), None),
        ("x = 2;", (2, 2), None),
        ("-2 <= x <= 2;", (-2, 2), None),
        ("x >= -1e30;", (None, None), None),
        ("x >= -Inf;", (None, None), None),
        ("x >= 1; x >= -1;", (1, None), None),
        ("free x;", (None, None), None),
        ("x <= 5; bin x;", (0, 1), None),
        ("r: x >= -5;", (0, None), ({"x": 1}, -5, None)),
        ("x + x <= 4;", (0, None), ({"x": 2}, None, 4)),
        ("r: 2 x <= 4; r: >= 1;", (0, None), ({"x": 2}, 1, 4)),
        ("3 x >= x + 1; R1: <= 8;", (0, None), ({"x": 2}, 1, 8)),
    ],
)
def test_one_variable_with_no_label_is_a_bound(statements, bounds, row):
    model = read(f"min: x; {statements}").model
    assert (model.variables["x"], next(iter(model.rows.values()), None)) == (bounds, row)


def test_where_lp_solve_may_surprise_there_is_a_note():
    file = read("x + y; 3 x 2 y <= 4; y <= 5; bin y;")
    assert (file.model.sense, file.model.rows["R1"].terms) == ("max", {"x": 3, "y": 2})
    assert [note.split(", as")[0] for note in file.notes] == [
        "model: with no max: or min:, the objective is maximised",
        "model: terms with no sign between them are added",
        "model: the declaration of 'y' replaces its bounds",
    ]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("max: x;\nx + y <= 4\n2 x + y <= 5;", "line 3, column 1: expected the ; that ends"),
        ("max: x;\nx + y <= 4;\nint x\nbin y", "line 4, column 1: the statement before this lacks"),
        ("max: x;\nx + y <= 4;\nsec x;", "line 3, column 1: lp_solve's section 'sec' is not"),
        ("max: x;\nr: >= 4;", "line 2, column 1: there is no row 'r' above"),
        ("max: x;\nr: x >= 1;\nr: >= 4;", "line 3, column 1: a range gives a row the one bound"),
        ("max: x;\n0 x >= 4;", "line 2, column 1: the variable of a bound has the coefficient 0"),
        ("max: x;\nx + y <= 4 kg;", "line 2, column 12: 'kg' would be a variable"),
        ("profit: x;", "line 1, column 1: expected max: or min:"),
    ],
)
def test_a_mistake_has_its_line_and_column(text, message):
    with pytest.raises(UserError) as error:
        read(text)
    assert message in str(error.value)
