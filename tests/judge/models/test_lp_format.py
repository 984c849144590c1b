import pytest
from gmpy2 import mpq

from judge.errors import UserError
from tests.support.models import read

CLEAN = "Maximize\n obj: 3 x + 2 y\nSubject To\n c1: x + y <= 4\n c2: x - y >= -1\nEnd\n"


@pytest.mark.parametrize(
    "text",
    [
        "max 3x+2y st x+y=<4\nx-y=>-1 end",
        "MAXIMISE\n3x+2y\nsubject   TO\nx+y<4\nx-y>-1\nEND",
        "Maximum z = 3*x + 2*y\nS.T.\n x + y \u2264 4\n x \u2212 y \u2265 \u22121\nEnd",
        "max: x + 2x + 2y;\nsuch that:\n c1: x + y <= 4;\n c2: x >= y - 1;\nend",
        "\\ one\nmax \\ two\n 30e-1 x\n + 4/2 y\nst\n c1 : x\n + y\n <=\n 4\n x - y + 1 >= 0\nend",
        "max 3x - - 2y st c1: +1.x + y + x - x <= +4., c2: -1 <= x - y end",
    ],
)
def test_ways_to_type_one_model(text):
    file = read(text)
    assert (file.model, file.notes) == (read(CLEAN).model, [])


def rows(text):
    return {n: tuple(r) for n, r in read(f"min x\nst\n{text}\nend").model.rows.items()}


def test_rows():
    assert rows("r: 1 <= x + 2 <= 5") == {"r": ({"x": 1}, -1, 3)}
    assert rows("r: 5 >= x\n + y >= -inf") == {"r": ({"x": 1, "y": 1}, None, 5)}
    assert rows("x == 0.1\n-x <= 2") == {
        "c1": ({"x": 1}, *[mpq(1, 10)] * 2),
        "c2": ({"x": -1}, None, 2),
    }
    assert rows("x <= 1\nc1: x <= 2") == {"c1_": ({"x": 1}, None, 1), "c1": ({"x": 1}, None, 2)}
    assert rows("1: 0 x >= 1e40") == {"1": ({}, 10**40, None)}


def test_names():
    names = [
        "x(1,2)",
        "x[a,-1]",
        "e1",
        "X",
        "a.b",
        "gr\u00f6\u00dfe",
        "_#1",
        "bin",
        "end",
        "max",
        "st",
    ]
    assert (
        list(rows(" + ".join(f"2{name}".replace("2e", "2 e") for name in names) + " <= 1")["c1"][0])
        == names
    )
    assert list(rows("bin + end <= 1\nend: gen >= 2")) == ["c1", "end"]


@pytest.mark.parametrize(
    ("text", "bounds"),
    [
        ("x FREE", (None, None)),
        ("x <= 4", (0, 4)),
        ("x <= -4", (0, -4)),
        ("-inf <= x <= 4", (None, 4)),
        ("x >= -Infinity\nx <= +INF", (None, None)),
        ("-1e30 <= x <= 1e+30", (None, None)),
        ("x <= 9\n-3 <= x", (-3, 9)),
        ("7 >= x >= 2", (2, 7)),
        ("x = 2.5", (2.5, 2.5)),
        ("-2 x >= -3", (0, 1.5)),
        ("x <= 5\nBinaries\n x", (0, 1)),
    ],
)
def test_bounds(text, bounds):
    assert read(f"min x\nst\nBounds\n{text}\nEnd").model.variables == {"x": bounds}


def test_the_objective_may_be_empty_or_have_a_constant():
    assert read("min\nst\nx >= 1\nend").model.objective == {}
    assert read("min obj:\nst\nx >= 1\nend").model.objective == {}
    assert read("min -2 + x + 5.5\nSubject To\nx >= 1\nend").model.constant == 3.5
    assert read("min x + 5 subject to x >= 1 end").model.constant == 5


def test_integer_sections_as_other_programs_write_them():
    file = read("min x + y + z\nst\nbounds\nbin\n y\ngen\n x, z\nsemi-continuous\nend")
    assert file.integers == ["y", "x", "z"]


def test_notes():
    assert read("min x\nst\nbounds\nX <= 3").notes == [
        "model: 'X' is in no row, and not in the objective",
        "model: there is no End. Is the file complete?",
        "model: 'x' and 'X' are two variables",
    ]
    assert read("min x st x < 4 general x end").notes == [
        "model: < and > mean <= and >=, for integers too"
    ]
    assert read("min x st x >= -4 end").notes == [
        "model: 'x' is at least 0, until Bounds says otherwise"
    ]


@pytest.mark.parametrize(
    ("typed", "plain"),
    [
        ("x, y >= 1", "x >= 1\ny >= 1"),
        ("1 <= x, y <= 4", "1 <= x <= 4\n1 <= y <= 4"),
        ("bounds\nx, y <= 4", "bounds\nx <= 4\ny <= 4"),
        ("bounds\nx, y free", "bounds\nx free\ny free"),
        ("x <= 4_000", "x <= 4000"),
        ("\u00bdx + 1\u00bc y <= \u2153", "0.5 x + 1.25 y <= 1/3"),
        ("\uff12\uff58 \uff0b y \u2266 \uff14", "2 x + y <= 4"),
        ("2\u00b7x \u2013 3\u00d7y >= 4", "2 x - 3 y >= 4"),
        ("x + y <= 1e30", "x + y <= inf"),
    ],
)
def test_what_a_person_means(typed, plain):
    assert read(f"max x + y\nst\n{typed}\nend").model == read(f"max x + y\nst\n{plain}\nend").model


@pytest.mark.parametrize(
    ("typed", "column", "cause"),
    [
        ("x + y <= 40 hours", 13, "'hours' would be a variable that is nowhere else"),
        ("x + y <= 40kg", 12, "'kg' would be a variable that is nowhere else"),
        ("x <= 40%", 8, "such as 0.4 for 40%"),
        ("x <= $40", 6, "Write a number alone"),
        ("x <= 4'000", 7, "a number has a point in it"),
        ("x <= 4 000", 8, "expected the end of the line"),
        ("x\u00b2 + y <= 4", 1, "is not linear"),
        ("|x| <= 4", 1, "is not linear"),
        ("abs(x) <= 4", 1, "is not linear"),
        ("x\u00bd <= 4", 1, "has a fraction in it"),
        ("x! <= 4", 1, "apart from those in its name"),
        ("x,y >= 1", 1, "apart from those in its name"),
        ("\u0445 <= 4", 1, "would be a new variable, apart from 'x'"),
        ("2e1 + e1 <= 4", 1, "is one number, though 'e1' is a variable"),
        ("x <= 4.5 integer", 10, "'integer' is a heading"),
    ],
)
def test_what_would_be_another_model_is_refused(typed, column, cause):
    with pytest.raises(UserError, match=f"line 3, column {column}: ") as error:
        read(f"max x + y\nst\n{typed}\nend")
    assert cause in str(error.value)


@pytest.mark.parametrize("encoding", ["gbk", "utf-8"])
def test_chinese_names(encoding):
    table, chair = "\u684c\u5b50", "\u6905\u5b50"
    text = f"max 3{table} + {chair}\nst\n\u5de5\u65f6\uff1a{table} + {chair} \u2264 4\nend"
    assert read(text.encode(encoding)).model.rows == {
        "\u5de5\u65f6": ({table: 1, chair: 1}, None, 4)
    }


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("hello", "line 1, column 1: expected Minimize or Maximize"),
        ("Subject To\n x <= 3", "line 1, column 1: expected Minimize or Maximize"),
        ("max x\n x <= 3", "line 2, column 2: expected +, - or Subject To"),
        ("max x\nst\n c: x y <= 3", "line 3, column 7: expected +, -, <=, >= or =, but found 'y'"),
        ("max x\nst\n c: x + <= 3", "line 3, column 9: expected a number or a variable"),
        ("max x\nst\n c: x <=\n d: x <= 1", "line 4, column 2: expected a number or a variable"),
        ("max x\nst\n c: x <=\nend", "line 4, column 1: expected a number or a variable"),
        (
            "max x\nst\n c: x <=",
            "line 3, column 9: expected a number or a variable, but found the end",
        ),
        ("max x\nst\n c: x <= 1\n c: x <= 2", "line 4, column 2: a second row is named 'c'"),
        ("max x\nst\n 1 <= x >= 0", "line 3, column 9: a range must read"),
        ("max x\nst\n x >= inf", "line 3, column 2: infinity is on the wrong side"),
        (
            "max x + [ x ^ 2 ]",
            "column 9: expected a number or a variable, but found '['. Only linear",
        ),
        ("max 3(x + y)", "column 6: brackets are not read"),
        ("max x\nst\n x/2 <= 1", "line 3, column 2: 'x/2' would be a new variable"),
        ("max x\nst\n x,y <= 1", "line 3, column 2: 'x,y' would be a new variable"),
        ("max x\nst\n x <= 1.2.3", "line 3, column 10:"),
        ("max x\nst\n x <= 1,5", "line 3, column 8: a number has a point"),
        ("max 1/0 x", "column 5: '1/0' divides by zero"),
        ("max 1e999999999 x", "is past the limit of 1,000 digits"),
        ("max x\nst\nbounds\n x + y <= 1", "line 4, column 2: a bound is on one variable"),
        ("max x\nst\ngeneral\n 3", "line 4, column 2: expected a variable"),
        ("max x\nst\nSOS\n s1: S1:: x:1", "line 3, column 1: the section 'SOS' is not supported"),
        ("max x\nst\nend\nx <= 1", "line 4, column 1: expected nothing after End"),
    ],
)
def test_a_mistake_has_its_line_and_column(text, message):
    with pytest.raises(UserError) as error:
        read(text)
    assert message in str(error.value)
