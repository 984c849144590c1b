import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st
from ruamel.yaml import YAML

from judge.errors import BrokenProblem
from judge.folders import Tree
from judge.packages.kattis.metadata import read_metadata
from judge.packages.settings import Settings
from judge.packages.yaml_text import parse_yaml, yaml_bytes
from tests.support.folders import write

LOOKALIKES = "1e-06 1e3 0o17 010 09 0x1F 1_000 1:30 .inf .NaN no N On TRUE Null ~ 2025-09-01 << ="


def is_read_alike(values):
    written = yaml_bytes(values)
    return yaml.safe_load(written) == YAML(typ="safe", pure=True).load(written) == values


def test_both_versions_read_what_was_meant():
    assert is_read_alike({"texts": ["", *LOOKALIKES.split()], "numbers": [1e-6, 1e22, 0.5, 256]})


@given(st.text())
def test_any_text_stays_that_text(text):
    assert is_read_alike({"name": text})


@pytest.fixture
def settings(tmp_path):
    return lambda text: Settings.read(write(tmp_path / "problem.yaml", text))


@pytest.mark.parametrize("word", ["null", "Null", "NULL", "~"])
def test_null_is_nothing_unless_it_is_quoted(settings, word):
    read = settings(f"bare: {word}\nquoted: '{word}'\ntagged: !!str {word}\nlisted: [{word}]")
    assert [read.text(key, "none") for key in ("bare", "quoted", "tagged")] == ["none", word, word]
    assert (read.section("bare").values, read.words("listed")) == ({}, (word,))
    assert settings(word).values == {}


@pytest.mark.parametrize("typed", ["256", "0x100", "0o400", "+2.56e2", "256.", "2_56", "0256"])
def test_each_way_to_write_a_number(settings, typed):
    assert settings(f"memory: {typed}").number("memory", 1, 1000) == 256


@pytest.mark.parametrize("typed", [".inf", ".nan", "0x", "True", "0x" + "f" * 400])
def test_what_is_no_limit(settings, typed):
    with pytest.raises(BrokenProblem, match="memory must be a number"):
        settings(f"memory: {typed}").number("memory", 1, 1000)


@pytest.mark.parametrize(("word", "truth"), [("True", True), ("yes", True), ("FALSE", False)])
def test_each_way_to_write_a_truth(tmp_path, word, truth):
    write(tmp_path / "problem.yaml", f"validation: {{interactive: {word}}}")
    assert ("interactive" in read_metadata(*Tree.alone(tmp_path)).kinds) == truth


def test_a_map_may_be_merged_into_another(settings):
    read = settings("usual: &usual {memory: 1, output: 2}\nlimits: {<<: *usual, output: 3}")
    assert read.values["limits"] == {"memory": "1", "output": "3"}


def test_a_tab_may_follow_a_key_or_end_a_line():
    assert parse_yaml(None, "a:\t1\t\nb: \t[x]\n") == {"a": "1", "b": ["x"]}
