import pytest
from gmpy2 import mpq, mpz
from hypothesis import given
from hypothesis import strategies as st

from judge.checking.numbers import parse_number


@pytest.mark.parametrize(
    ("token", "value"),
    [
        (b"7", 7),
        (b"+007", 7),
        (b"-3/4", mpq(-3, 4)),
        (b"0.1", mpq(1, 10)),
        (b"7.5e-1", mpq(3, 4)),
        (b"-.5E+1", -5),
        (b"5.", 5),
        (b"-0.0", 0),
    ],
)
def test_is_read_exactly(token, value):
    assert parse_number(token) == value


def test_more_digits_than_int_allows():
    assert parse_number(b"9" * 5000 + b"/1" + b"0" * 5000) == 1 - mpq(1, mpz(10) ** 5000)


@pytest.mark.parametrize(
    "token",
    [
        b"nan",
        b"inf",
        b"",
        b".",
        b"-",
        b"e5",
        b"1e",
        b"0x10",
        b"1_0",
        b"1/-2",
        b"1/2/3",
        b"\xd9\xa3",
    ],
)
def test_is_no_number(token):
    with pytest.raises(ValueError, match="is not a number"):
        parse_number(token)


@pytest.mark.parametrize("token", [b"1e999999999", b"1e-999999999", b"1" * 200_000], ids=len)
def test_is_too_long(token):
    with pytest.raises(ValueError, match="more than 100,000 digits"):
        parse_number(token)


def test_divides_by_zero():
    with pytest.raises(ValueError, match="divides by zero"):
        parse_number(b"1/0")


@given(st.decimals(-(10**40), 10**40, places=30))
def test_agrees_with_decimal(number):
    assert parse_number(str(number).encode()) == mpq(*number.as_integer_ratio())
