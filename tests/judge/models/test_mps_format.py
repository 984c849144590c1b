import re
from pathlib import Path

import pytest
from gmpy2 import mpq

from judge.errors import UserError
from tests.support.models import read

SHIPPING = (Path(__file__).parents[3] / "examples" / "shipping.mps").read_text()


def mps(kind="L", head="", columns=" x obj 1 r 2", tail="RHS\n rhs r 4"):
    return read(f"NAME t\n{head}\nROWS\n N  obj\n {kind} r\nCOLUMNS\n{columns}\n{tail}\nENDATA\n")


@pytest.mark.parametrize(
    "change",
    [
        lambda text: re.sub(" +", " ", text),
        lambda text: re.sub(" +", "\t", text),
        lambda text: re.sub("(?m)^ +", "", text),
        lambda text: re.sub("(?m)^", "  ", text),
        lambda text: re.sub(r"(?m)^\w+|^ \w\w? ", lambda word: word[0].lower(), text),
        lambda text: re.sub(r"(?m)(?<=^    )(RHS|RNG)|BND", "   ", text),
        lambda text: text.replace("22.5", "2.25D1").replace("NAME          SHIPPING\n", ""),
        lambda text: text.replace(
            "PORT                 1\n", "PORT                 1   $ a comment\n"
        ),
    ],
)
def test_ways_to_write_one_model(change):
    assert change(SHIPPING) != SHIPPING
    assert read(change(SHIPPING)).model == read(SHIPPING).model


def test_fixed_columns_allow_blanks_in_names():
    model = read(SHIPPING.replace("-PORT", " PORT").replace("TOWN", "TO N")).model
    assert model.rows["TO N"] == ({"N-TO N": 1, "S-TO N": 1}, 20, 25)
    assert model.objective["S PORT"] == mpq(5, 2)


@pytest.mark.parametrize(
    ("kind", "width", "bounds"),
    [("L", -3, (1, 4)), ("L", 3, (1, 4)), ("G", -3, (4, 7)), ("E", 3, (4, 7)), ("E", -3, (1, 4))],
)
def test_ranges(kind, width, bounds):
    assert mps(kind, tail=f"RHS\n rhs r 4\nRANGES\n rng r {width}").model.rows["r"][1:] == bounds


@pytest.mark.parametrize(
    ("lines", "bounds", "integer"),
    [
        ("UP b x 4", (0, 4), False),
        ("UP b x -4", (None, -4), False),
        ("UP b x -4\n LO b x -9", (-9, -4), False),
        ("LO b x 0\n UP b x -4", (0, -4), False),
        ("LO x -1e30\n UP x Inf", (None, None), False),
        ("FX b x 0.1", (mpq(1, 10), mpq(1, 10)), False),
        ("FR x", (None, None), False),
        ("UP b x 4\n MI b x", (None, 4), False),
        ("UP b x 4\n PL b x 0", (0, None), False),
        ("BV b x", (0, 1), True),
        ("BV x 1", (0, 1), True),
        ("LI b x -2\n UI b x 5", (-2, 5), True),
    ],
)
def test_bounds(lines, bounds, integer):
    file = mps(tail=f"BOUNDS\n {lines}")
    assert (file.model.variables["x"], file.integers) == (bounds, ["x"] * integer)


@pytest.mark.parametrize("head", ["OBJSENSE\n    MAX", "OBJSENSE MAXIMIZE", "objsen\nmax"])
def test_objsense(head):
    assert (mps().model.sense, mps(head=head).model.sense) == ("min", "max")


def test_the_constant_is_minus_the_side_of_the_objective():
    assert mps(tail="RHS\n rhs obj 2.5").model.constant == -2.5


def test_further_free_rows_are_dropped_unless_objname_picks_one():
    assert (mps("N").model.rows, mps("N").model.objective) == ({}, {"x": 1})
    assert mps("N", head="OBJNAME\n r").model.objective == {"x": 2}


def test_markers_and_repeated_entries():
    file = mps(
        columns=" w r 1\n M 'MARKER' 'INTORG'\n x r 1 r 2\n M 'MARKER' 'INTEND'\n y r 1\n w r 4"
    )
    assert (file.integers, file.model.rows["r"].terms) == (["x"], {"w": 5, "x": 3, "y": 1})


@pytest.mark.parametrize(
    ("comment", "tail", "bounds"),
    [
        ("", "", (0, 1)),
        ("", "BOUNDS\n PL b x", (0, None)),
        ("", "BOUNDS\n LO b x 2", (2, None)),
        ("*<meta creator='lp_solve v5.5'>", "", (0, None)),
        ("*SENSE:Minimize", "BOUNDS\n UP b x -4", (0, -4)),
    ],
)
def test_a_marked_column_is_as_its_writer_means_it(comment, tail, bounds):
    columns = " M 'MARKER' 'INTORG'\n x r 1\n M 'MARKER' 'INTEND'"
    file = read(f"{comment}\nNAME\nROWS\n N obj\n L r\nCOLUMNS\n{columns}\n{tail}\nENDATA")
    assert (file.model.variables["x"], len(file.notes)) == (bounds, bounds == (0, 1))


def test_the_sense_in_a_comment():
    assert read("*SENSE:Maximize\n" + SHIPPING).model.sense == "max"


def test_a_column_may_be_under_bounds_alone():
    file = mps(tail="BOUNDS\n UP b y 3")
    assert file.model.variables["y"] == (0, 3)
    assert file.notes == ["model: 'y' is in no row, and not in the objective"]


def test_a_blank_name_continues_the_column():
    lines = ["    x         obj       1", "              r         2"]
    assert mps(kind="L ", columns="\n".join(lines), tail="").model.rows["r"].terms == {"x": 2}


@pytest.mark.parametrize(
    ("kind", "side", "bounds"),
    [
        ("L", "1e30", (None, None)),
        ("G", "-1e+30", (None, None)),
        ("G", "1e30", (10**30, None)),
        ("L", 10**30, (None, 10**30)),
    ],
)
def test_a_side_of_1e30_is_none_unless_it_is_written_out(kind, side, bounds):
    assert mps(kind, tail=f"RHS\n rhs r {side}").model.rows["r"][1:] == bounds


def test_only_the_first_set_counts():
    file = mps(tail="RHS\n one r 4\n two r 5")
    assert (file.model.rows["r"].upper, len(file.notes)) == (4, 1)


@pytest.mark.parametrize(
    ("parts", "message"),
    [
        ({"kind": "X"}, "line 5, column 2: the type of a row is N, L, G or E"),
        ({"kind": "L r\n G"}, "line 6, column 4: a second row is named 'r'"),
        ({"head": "OBJSENSE UP"}, "line 2, column 10: expected MIN or MAX"),
        ({"head": "OBJNAME r"}, "which is no N row"),
        ({"columns": " x nowhere 1"}, "line 7, column 4: there is no row 'nowhere'"),
        ({"columns": " x r 1,5"}, "line 7, column 6: '1,5' is not a number"),
        ({"columns": " x r nan"}, "'nan' is not a number"),
        ({"columns": " x r 1 obj"}, "line 7, column 11: expected a column, then one or two rows"),
        ({"tail": "RHS\n rhs r 1 r 2"}, "line 9, column 10: 'r' has a second value in RHS"),
        ({"tail": "BOUNDS\n SC b x 3"}, "line 9, column 2: the type 'SC' is not supported"),
        ({"tail": "BOUNDS\n UP b x"}, "line 9, column 8: expected a value"),
        ({"tail": "BOUNDS\n LO b x inf"}, "infinity is on the wrong side"),
        ({"tail": "QUADOBJ\n x x 1"}, "line 8, column 1: the section 'QUADOBJ' is not supported"),
    ],
)
def test_a_mistake_has_its_line_and_column(parts, message):
    with pytest.raises(UserError) as error:
        mps(**parts)
    assert message in str(error.value)


def test_a_file_that_is_cut_short():
    with pytest.raises(UserError, match=r"line 30, column \d+: the file ends without ENDATA"):
        read(SHIPPING.removesuffix("ENDATA\n"))
