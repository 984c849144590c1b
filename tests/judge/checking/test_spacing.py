import re
from io import BytesIO
from random import Random

import pytest

from judge.checking import spacing
from judge.checking.comparison import Comparison, compare
from judge.checking.outcomes import Rejected
from judge.checking.spacing import Spacing, tidied
from judge.packages.standard import STANDARD_CHECKERS


def line_by_line(text, how):
    if how is Spacing.WORDS_BY_LINE:
        return b"\n".join(b" ".join(line.split()) for line in text.rstrip().split(b"\n"))
    if how is Spacing.TRIMMED_LINES:
        return b"\n".join(line.rstrip() for line in text.rstrip().split(b"\n"))
    text = re.sub(rb"\r+(?=\n|\Z)", b"", text)
    if how is Spacing.ALL_LINES:
        return text.removesuffix(b"\n")
    return re.sub(rb"\n\s*\Z", b"", text)


@pytest.mark.parametrize("how", Spacing)
def test_blocks_of_any_size_give_the_same_text(monkeypatch, how):
    rng = Random(1)
    for _ in range(2000):
        monkeypatch.setattr(spacing, "BLOCK_SIZE", rng.randint(1, 5))
        text = bytes(rng.choices(b"ab  \t\r\n\n", k=rng.randrange(12)))
        assert b"".join(tidied(BytesIO(text), how)) == line_by_line(text, how), text


def passes(how, output, answer):
    try:
        compare(BytesIO(output.encode()), BytesIO(answer.encode()), how)
    except Rejected:
        return False
    return True


@pytest.mark.parametrize(
    ("name", "answer", "right", "wrong"),
    [
        ("ncmp", "1 2\n", "1\n2", "+1 2"),
        ("wcmp", "a b\n", " a  b", "A b"),
        ("yesno", "YES\n", "yes", "no"),
        ("lcmp", "1 2\n3\n", " 1  2 \n3\n\n", "1\n2 3\n"),
        ("fcmp", "1 2\n3\n", "1 2\r\n3\n\n", "1 2 \n3\n"),
        ("bcmp", "1\n", "1\n", "1"),
        ("uncmp", "1 2 2\n", "2 1 2", "1 1 2"),
        ("uncmp", "1 2 2\n", "2\n2\n1", "1 2"),
        ("rcmp4", "1000\n", "1000.1", "1000.11"),
        ("rcmp6", "0.5\n", "0.500001", "1/2"),
        ("rcmp9", "0\n", "0.000000001", "0.000000002"),
        ("acmp", "1000\n", "1000.0000015", "1000.000002"),
        ("rncmp", "1 2\n", "1.000015 2", "1.00002 2"),
    ],
)
def test_standard_checkers(name, answer, right, wrong):
    assert passes(STANDARD_CHECKERS[name], right, answer)
    assert not passes(STANDARD_CHECKERS[name], wrong, answer)


def test_a_wrong_token_is_named_before_the_whitespace_around_it():
    with pytest.raises(Rejected, match="ends where '2' should be"):
        compare(BytesIO(b"1"), BytesIO(b"1\n2\n"), Comparison(spacing=Spacing.TRIMMED_LINES))
