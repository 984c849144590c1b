from io import BytesIO
from random import Random

import pytest

from judge.checking import stream
from judge.checking.comparison import compare
from judge.checking.outcomes import JudgeError, Rejected
from judge.checking.tokens import Tokens


def output(data):
    return Tokens(BytesIO(data), "output")


def test_tokens_and_lines_do_not_depend_on_where_blocks_end(monkeypatch):
    monkeypatch.setattr(stream, "BLOCK_SIZE", 3)
    rng = Random(1)
    for _ in range(500):
        data = bytes(rng.choices(b"ab \n\r", k=rng.randrange(25)))
        tokens = stream.TokenStream(BytesIO(data))
        lines = enumerate(data.split(b"\n"), 1)
        expected = [(token, number) for number, line in lines for token in line.split()]
        assert [(token, tokens.line) for token in iter(tokens.next, None)] == expected


def test_values_are_read_in_order():
    tokens = output(b"yes 1/2\r\n 3 4.0\n")
    assert tokens.word("the reply", "YES", "NO") == "YES"
    assert (tokens.number("x"), tokens.integers("v", 2, 3, 4)) == (0.5, [3, 4])
    tokens.end()


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"1\n\n1/2", r"output line 3: v\[2\] is '1/2', not an integer"),
        (b"1 10", r"v\[2\] is '10', more than 9"),
        (b"-1", r"v\[1\] is '-1', less than 0"),
        (b"1", r"the output ends where v\[2\] should be"),
        (b"1 2 3", "'3' follows where it should end"),
    ],
)
def test_a_fault_names_the_value_and_the_line(data, message):
    tokens = output(data)
    with pytest.raises(Rejected, match=message):
        tokens.integers("v", 2, 0, 9)
        tokens.end()


def test_a_fault_in_the_answer_is_the_problems():
    with pytest.raises(JudgeError, match="answer line 1"):
        Tokens(BytesIO(b"x"), "answer").number("the value")


def test_short_tokens_cannot_fill_the_memory():
    with pytest.raises(Rejected, match="more than 128 MiB"):
        output(b"1e99999 " * 4000).numbers("x", 4000)


def test_comparison_ignores_whitespace_and_nothing_else(monkeypatch):
    monkeypatch.setattr(stream, "BLOCK_SIZE", 2)
    rng = Random(2)
    for _ in range(3000):
        one, other = (bytes(rng.choices(b"aa \nA", k=rng.randrange(6))) for _ in range(2))
        try:
            compare(BytesIO(one), BytesIO(other))
        except Rejected:
            assert one.split() != other.split()
        else:
            assert one.split() == other.split()


def test_comparison_says_where():
    with pytest.raises(Rejected, match="output line 2: found '4', expected '3'"):
        compare(BytesIO(b"1 2\n4"), BytesIO(b"1 2 3"))


def test_a_long_run_of_values_reads_like_each_alone(monkeypatch):
    monkeypatch.setattr(stream, "BLOCK_SIZE", 5)
    tokens = output(b"1 22 -3 4 5.0 6 +7 8\n9 NONE 1/2")
    assert tokens.rows("v", 4, 2) == [[1, 22], [-3, 4], [5, 6], [7, 8]]
    assert [tokens.skip("none"), tokens.numbers("x", 1), tokens.skip("none")] == [False, [9], True]
    with pytest.raises(Rejected, match="is '1_0'"):
        output(b"1 1_0").integers("v", 2)
