"""Read the manifests of other judges, and say which key is wrong and why."""

import json
import re
import reprlib
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, NoReturn, Self

from judge.errors import BrokenProblem, suggestion
from judge.files import is_file_name, read_text
from judge.folders import Tree
from judge.packages.conventions import exact_number
from judge.packages.notes import Note
from judge.packages.yaml_text import is_null, number_of, parse_yaml, truth_of

_CONSTANT = re.compile(rb"\{\{([a-zA-Z_]\w*(?:\.\w+)?)\}\}")

Constants = Mapping[bytes, bytes]


def substituted(content: bytes, constants: Constants) -> bytes:
    return _CONSTANT.sub(lambda match: constants.get(match[1], match[0]), content)


@dataclass(frozen=True)
class Settings:
    """A map of a manifest. Scalars stay as typed, so that `no` and `010` keep their meaning."""

    path: Path
    values: dict[str, Any]
    prefix: str = ""

    @classmethod
    def read(
        cls, path: Path, constants: Constants | None = None, fallback: str | None = None
    ) -> Self:
        """From YAML. `fallback` is its encoding if that is not Unicode."""
        text = substituted(read_text(path, fallback).encode(), constants or {}).decode()
        return cls._checked(path, parse_yaml(path, text))

    @classmethod
    def read_json(cls, path: Path) -> Self:
        try:
            return cls.of(path, json.loads(read_text(path), parse_int=str, parse_float=str))
        except json.JSONDecodeError as error:
            raise BrokenProblem(
                f"{path}, line {error.lineno}: not valid JSON: {error.msg}"
            ) from None
        except RecursionError:
            raise BrokenProblem(f"{path}: it is nested too deeply") from None

    @classmethod
    def of(cls, path: Path, parsed: object) -> Self:
        """From TOML or JSON, whose scalars have types."""
        return cls._checked(path, _as_typed(parsed))

    @classmethod
    def _checked(cls, path: Path, values: object) -> Self:
        if not is_null(values) and not isinstance(values, dict):
            raise BrokenProblem(f"{path}: must hold keys and values")
        return cls(path, values if isinstance(values, dict) else {})

    def __contains__(self, key: str) -> bool:
        return not is_null(value := self.values.get(key)) and value != ""

    def section(self, key: str) -> "Settings":
        if key in self and not isinstance(self.values[key], dict):
            self.refuse(key, "a map")
        return Settings(self.path, self.values[key] if key in self else {}, f"{self.prefix}{key}.")

    def items(self, key: str) -> list["Settings"]:
        """A list of maps."""
        listed = self.values[key] if key in self else []
        if not isinstance(listed, list) or not all(isinstance(each, dict) for each in listed):
            self.refuse(key, "a list of maps")
        place = self.prefix + key
        return [Settings(self.path, each, f"{place}[{i}].") for i, each in enumerate(listed, 1)]

    def with_values(self, /, **values: object) -> Self:
        return replace(self, values=self.values | values)

    def text(self, key: str, default: str = "") -> str:
        if key in self and not isinstance(self.values[key], str):
            self.refuse(key, "text")
        return str(self.values[key]) if key in self else default

    def words(self, key: str) -> tuple[str, ...]:
        """A list, or a text of words apart by spaces."""
        value = self.values[key] if key in self else []
        words = value.split() if isinstance(value, str) else value
        if not isinstance(words, list) or not all(
            isinstance(w, str) and "\0" not in w for w in words
        ):
            self.refuse(key, "a list of texts")
        return tuple(words)

    def choice(self, key: str, /, *choices: str) -> str:
        """In any letter case. The first is the default."""
        spelt = {choice.casefold(): choice for choice in choices}
        if (typed := self.text(key, choices[0]).casefold()) not in spelt:
            self.refuse(key, f"{', '.join(choices[:-1])} or {choices[-1]}")
        return spelt[typed]

    def file_name(self, key: str) -> str | None:
        """The name of a file in a program's working folder."""
        name = self.text(key)
        if name and not is_file_name(name):
            self.refuse(key, "the name of a file, without a folder")
        return name or None

    def file(self, key: str, tree: Tree, name: str | None = None) -> Path:
        """The package's file that this key names, or that it implies to have this name."""
        name = name or self.text(key) or self.refuse(key, "the name of a file")
        path = tree.fence.reach(tree.path, name)
        if not path or not path.is_file():
            cause = f"needs {name}, which is no file in {tree.path}"
            raise BrokenProblem(f"{self.path}: {self.prefix}{key} {cause}")
        return path

    def whole(self, key: str, default: int | None, least: int = 0, most: int = 10**9) -> int:
        """Here and below, a key whose default is None must be there."""
        value = number_of(self.text(key, str(default)))
        if not least <= value <= most or value % 1:
            self.refuse(key, f"a whole number from {least:,} to {most:,}")
        return int(value)

    def exact(self, key: str, default: int | None) -> Any:
        """An mpq."""
        if (value := exact_number(self.text(key, str(default)).replace("_", ""))) is None:
            self.refuse(key, "a number")
        return value

    def points(self, key: str, default: int | None) -> Any:
        if (value := self.exact(key, default)) < 0:
            self.refuse(key, "a number from 0 up")
        return value

    def number(self, key: str, default: float | None, most: float) -> float:
        value = number_of(self.text(key, str(default)))
        if not 0 < value <= most:
            self.refuse(key, f"a number above 0 and up to {most:,}")
        return value

    def is_true(self, key: str) -> bool:
        if (truth := truth_of(self.text(key, "false"))) is None:
            self.refuse(key, "true or false")
        return truth

    def unknown_keys(self, known: Iterable[str]) -> list[Note]:
        """A note for each. Tools add keys of their own, so this is no reason to refuse."""
        known = list(known)
        return [
            Note(f"{self.path}: the key {self.prefix}{key} is ignored. {suggestion(key, known)}")
            for key in self.values
            if key not in known
        ]

    def refuse(self, key: str, wanted: str) -> NoReturn:
        if key not in self:
            raise BrokenProblem(f"{self.path}: {self.prefix}{key} is missing. It must be {wanted}.")
        found = reprlib.repr(self.values.get(key))
        raise BrokenProblem(f"{self.path}: {self.prefix}{key} must be {wanted}, not {found}")

    def unsupported(self, key: str, what: str, advice: str = "") -> NoReturn:
        place = f"{self.path}: {self.prefix}{key}"
        raise BrokenProblem(f"{place}: {what} are not supported. {advice}".rstrip())


def _as_typed(value: object) -> object:
    if isinstance(value, dict):
        return {key: _as_typed(inner) for key, inner in value.items()}
    if isinstance(value, list):
        return list(map(_as_typed, value))
    return None if value is None else str(value)
