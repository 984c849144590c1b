"""Read and write YAML so that its versions 1.1 and 1.2 mean the same.

They differ in what a bare word is: `no` is false only in 1.1, and `1e-06` a number only in 1.2.
So a scalar is read as the text that was typed, and the key that holds it says what it must be.
"""

import math
import re
from collections.abc import Hashable
from itertools import chain
from pathlib import Path
from typing import Any

import yaml

from judge.errors import BrokenProblem
from judge.files import MIB

MAX_YAML_MIB = 1
MAX_VALUES = 500_000

_NULL_TAG = "tag:yaml.org,2002:null"
_TRUTHS = dict.fromkeys(("true", "yes", "on"), True) | dict.fromkeys(("false", "no", "off"), False)
_BARE_WORDS = re.compile(r"[A-Za-z][\w-]*( [\w-]+)*", re.ASCII)
# YAML allows a tab after a key and at the end of a line, but PyYAML does not.
_SEPARATING_TABS = re.compile(r"(?<=:) ?\t[ \t]*+|(?<![ \t])[ \t]++$", re.M)
_RESERVED_WORDS = (*_TRUTHS, "y", "n", "null")


class _Null(str):
    """A bare `null` or `~`. In a list of arguments it is still that word."""


class _TooLarge(Exception):
    """Its aliases stand for too much."""


class _Loader(yaml.BaseLoader):
    def construct_document(self, node: yaml.Node) -> Any:
        if _expanded_size(node, {}) > MAX_VALUES:
            raise _TooLarge
        return super().construct_document(node)

    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> dict[Hashable, Any]:
        own: dict[Hashable, Any] = super().construct_mapping(node, deep)
        merged = own.pop("<<", [])
        for other in merged if isinstance(merged, list) else [merged]:
            own = other | own if isinstance(other, dict) else own
        return own


_Loader.add_implicit_resolver(_NULL_TAG, re.compile("(~|null|Null|NULL|)$"), [*"~nN", ""])
_Loader.add_constructor(_NULL_TAG, lambda loader, node: _Null(node.value))


class _Dumper(yaml.SafeDumper):
    def represent_text(self, text: str) -> yaml.ScalarNode:
        is_bare = _BARE_WORDS.fullmatch(text) and text.lower() not in _RESERVED_WORDS
        return self.represent_scalar("tag:yaml.org,2002:str", text, None if is_bare else '"')


_Dumper.add_representer(str, _Dumper.represent_text)


def parse_yaml(path: Path, text: str) -> object:
    """Dicts, lists and texts. `path` is for messages."""
    if len(text) > MAX_YAML_MIB * MIB:
        raise BrokenProblem(f"{path}: larger than the limit of {MAX_YAML_MIB} MiB for YAML")
    try:
        return yaml.load(_SEPARATING_TABS.sub(" ", text), _Loader)
    except _TooLarge:
        raise BrokenProblem(f"{path}: its aliases expand to over {MAX_VALUES:,} values") from None
    except yaml.MarkedYAMLError as error:
        line = f", line {error.problem_mark.line + 1}" if error.problem_mark else ""
        raise BrokenProblem(f"{path}{line}: not valid YAML: {error.problem}") from None
    except (yaml.YAMLError, RecursionError, ValueError) as error:
        raise BrokenProblem(f"{path}: not valid YAML: {error}") from None


def _expanded_size(node: yaml.Node, known: dict[int, int]) -> int:
    """How many values it has, if each alias counts as a copy."""
    if id(node) not in known:
        known[id(node)] = MAX_VALUES  # So an alias inside itself is endless.
        inner = node.value if isinstance(node, yaml.CollectionNode) else []
        parts = chain.from_iterable(inner) if isinstance(node, yaml.MappingNode) else inner
        known[id(node)] = 1 + sum(_expanded_size(part, known) for part in parts)
    return known[id(node)]


def is_null(value: object) -> bool:
    return value is None or isinstance(value, _Null)


def truth_of(text: str) -> bool | None:
    return _TRUTHS.get(text.lower())


def number_of(text: str) -> float:
    """Such as 2.5, 1e3, 1_000, 0x100 or 0o17. Anything else is NaN."""
    try:
        return float(int(text, 0) if re.match(r"[+-]?0[xob]", text) else text)
    except (ValueError, OverflowError):
        return math.nan


def yaml_bytes(values: object) -> bytes:
    text = yaml.dump(values, Dumper=_Dumper, sort_keys=False, allow_unicode=True, width=math.inf)
    return text.encode()
