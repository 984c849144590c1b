from io import BytesIO

import pytest

from judge.authoring import Cases, Drawing, Lines, Rejected, Tokens, constants, lines


def draw(rng, size=1):
    return lines(rng.sample(range(10**9), size))


def test_lines_takes_values_and_rows():
    assert lines(3, (1, 2), [], "a b", range(2)) == "3\n1 2\n\na b\n0 1\n"


def test_cases_are_named_in_order():
    cases = Cases()
    cases.sample("""
        1
        2 3
    """)
    cases.add("random", draw, count=2, size=3)
    made = dict(cases)
    assert list(made) == ["sample-1", "random-1", "random-2"]
    assert made["sample-1"] == "1\n2 3\n"
    assert made["random-1"] != made["random-2"]


def test_adding_a_case_changes_no_other():
    few, many = Cases(), Cases()
    many.add("first", draw)
    for cases in (few, many):
        cases.add("second", draw)
    assert dict(few)["second"] == dict(many)["second"]


@pytest.mark.parametrize("name", ["taken", "TAKEN", "../up", "a b", ""])
def test_a_name_must_be_new_and_fit_a_file(name):
    cases = Cases()
    cases.add("taken", "1\n")
    with pytest.raises(ValueError, match="name"):
        cases.add(name, "1\n")


@pytest.mark.parametrize(
    "text", [b"1  2\n", b"1 2", b"1 2 \n", b"1 2\r\n", b"01 2\n", b"-0 2\n", b"1 10\n", b"1 2\n\n"]
)
def test_a_validator_reads_strictly(text):
    assert Lines(BytesIO(b"1 2\n")).row("v", 2, 0, 9) == [1, 2]
    data = Lines(BytesIO(text))
    with pytest.raises(Rejected):
        data.row("v", 2, 0, 9)
        data.end()


def test_words_are_read_as_text():
    data = Lines(BytesIO("Zoë\na b c\n".encode()))
    assert (data.tokens(1), data.tokens()) == (["Zoë"], ["a", "b", "c"])
    assert Tokens(BytesIO("Zoë".encode()), "input").word("the name") == "Zoë"


def test_a_mistyped_constant_or_style_is_explained(sums):
    with pytest.raises(AttributeError, match=r"no constant tops\. Did you mean top\?"):
        _ = constants(sums / "generator.py").tops
    with pytest.raises(ValueError, match="no style red"):
        Drawing((0, 0), (1, 1)).line((0, 0), (1, 1), "red")
