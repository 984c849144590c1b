"""What both readers share: encodings, packing, limits, and that no input crashes them."""

import gzip
import re
from collections import Counter
from pathlib import Path
from random import Random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from judge.errors import UserError
from judge.models.reading import draft, formats
from judge.models.solving.dispatch import solve
from judge.models.solving.progress import Progress
from tests.support.models import read

EXAMPLES = {
    p.name: p.read_text() for p in sorted((Path(__file__).parents[3] / "examples").iterdir())
}
each_example = pytest.mark.parametrize("text", EXAMPLES.values(), ids=EXAMPLES)
WORDS = """
    + - <= >= = : ; , * \\ $ ( ) [ ] . / e 0 1 -1 1e9 1e-9 1e30 1/3 inf -inf free x end st
    bounds general binary RHS RANGES BOUNDS ROWS COLUMNS OBJSENSE OBJNAME MAX ENDATA
    int free sec max: // /* */ % _ \u00bd
    N E UP MI FR BV 'MARKER' 'INTORG' COST TOWN \u0661 \u00b2
"""
PIECES = [*WORDS.split(), "", " ", "\n", "\n ", "\t", "\x0c"]


@each_example
@pytest.mark.parametrize(
    "save",
    [
        lambda text: text.encode("utf-8-sig"),
        lambda text: text.replace("\n", "\r\n").encode("utf-16"),
        lambda text: text.replace("\n", "\r").encode(),
        lambda text: text.replace("\n", " \r\n").encode() + b"\x1a",
        lambda text: text.replace("\n", " caf\u00e9\n", 1).encode("cp1252"),
        lambda text: text.rstrip().replace("   ", "\u00a0  ").encode(),
        lambda text: gzip.compress(text.encode("utf-8-sig")),
    ],
)
def test_a_file_as_people_save_it(text, save):
    assert read(save(text)).model == read(text).model


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b" \n\\ only a comment", "there is no model in it"),
        (b"\x7fELF\0", "a zero byte"),
        (gzip.compress(b"min x", mtime=0)[:-5], "a damaged gzip file"),
    ],
)
def test_what_is_no_model(data, message):
    with pytest.raises(UserError, match=message):
        read(data)


@pytest.mark.parametrize("name", ["diet.lp", "shipping.mps"])
@pytest.mark.parametrize("things", ["rows", "variables", "coefficients"])
def test_a_limit_is_named_before_the_rest_is_read(monkeypatch, name, things):
    monkeypatch.setattr(draft, f"MAX_{things.upper()}", 2)
    with pytest.raises(UserError, match=f"more than the limit of 2 {things}"):
        read(re.sub("End|ENDATA", "??? 1 1", EXAMPLES[name]))


@pytest.mark.parametrize(("things", "count"), [("rows", 3), ("coefficients", 8)])
def test_a_typed_file_is_counted_before_it_is_read(monkeypatch, things, count):
    rows = "x+2y-1e-3z >= -1 \\ + a + b <= 1\n" * 3
    text = f"min x st\n{rows}bounds\n-inf <= x <= +inf\n-y >= -2\n-z >= -2\nend"
    monkeypatch.setattr(formats, "read_lp", lambda *_: "read")
    monkeypatch.setattr(draft, f"MAX_{things.upper()}", count)
    assert read(text) == "read"
    monkeypatch.setattr(draft, f"MAX_{things.upper()}", count - 1)
    with pytest.raises(UserError, match=f"more than the limit of {count - 1} {things}"):
        read(text)


@pytest.mark.parametrize("pack", [bytes, gzip.compress])
def test_the_size_is_limited_after_unpacking(monkeypatch, pack):
    monkeypatch.setattr(formats, "MAX_SIZE", 2**20)
    with pytest.raises(UserError, match="more than the limit of 1 MiB"):
        read(pack(b"min x" + b" " * 2**21))


def outcome(text):
    try:
        file = read(text)
    except UserError as error:
        assert re.match(r"model, line \d+, column \d+: |model: there is no model", str(error))
        return "refused"
    file.integers = []
    return solve(file, None, Progress()).status


@each_example
def test_a_damaged_file_is_refused_with_a_place_or_solved(text):
    rng, outcomes = Random(1), Counter()
    for _ in range(1000):
        parts = re.split(r"(\s+)", text)
        for _ in range(rng.randint(1, 3)):
            parts[rng.randrange(len(parts))] = rng.choice(rng.choice((PIECES, parts)))
        outcomes[outcome("".join(parts))] += 1
    assert 100 < outcomes["refused"] < 950


@given(
    st.sampled_from(["max ", "min x st ", "NAME\nROWS\n N c\n"]), st.lists(st.sampled_from(PIECES))
)
def test_any_words_are_refused_with_a_place_or_solved(opening, words):
    assert outcome(opening + " ".join(words))
