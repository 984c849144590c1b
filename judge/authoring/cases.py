"""What a generator declares its cases with."""

import re
from collections.abc import Callable, Iterator
from functools import partial
from random import Random
from textwrap import dedent
from typing import Any

SAMPLE_PREFIX = "sample-"


def lines(*rows: Any) -> str:
    """The text of an input: a line for each row, which is one value or several."""
    listed = (row if hasattr(row, "__iter__") and type(row) is not str else [row] for row in rows)
    return "".join(" ".join(map(str, row)) + "\n" for row in listed)


class Cases:
    """The named cases of a problem, in the order in which they run."""

    def __init__(self) -> None:
        self._makers: dict[str, Callable[[Random], str]] = {}
        self.sized: Callable[[Random, int], str] | None = None

    def sample(self, text: str) -> None:
        """Add a case that the statement shows. The text may be an indented block."""
        number = 1 + sum(name.startswith(SAMPLE_PREFIX) for name in self._makers)
        self.add(f"{SAMPLE_PREFIX}{number}", dedent(text).strip() + "\n")

    def add(
        self, name: str, source: str | Callable[..., str], /, count: int = 1, **arguments: Any
    ) -> None:
        """Add a fixed text, or `count` results of `source(rng, **arguments)`.

        Each rng is seeded by the name of its case, so adding a case changes no other.
        """
        if not re.fullmatch(r"\w[\w-]*", name):
            raise ValueError(f"the case name {name!r} may only hold letters, digits, - and _")
        make = (lambda _: source) if isinstance(source, str) else partial(source, **arguments)
        for full_name in [name] if count == 1 else [f"{name}-{k + 1}" for k in range(count)]:
            if full_name.casefold() in map(str.casefold, self._makers):
                raise ValueError(f"two cases are named {full_name}")
            self._makers[full_name] = make

    def stress(self, source: Callable[[Random, int], str]) -> None:
        """Give `lpjudge stress` its cases: `source(rng, size)`, for sizes from 1 to 10."""
        self.sized = source

    def __iter__(self) -> Iterator[tuple[str, str]]:
        return self.starting_with("")

    def starting_with(self, prefix: str) -> Iterator[tuple[str, str]]:
        for name in (name for name in self._makers if name.startswith(prefix)):
            text = self._makers[name](Random(name))
            if not isinstance(text, str):
                raise TypeError(f"case {name} is a {type(text).__name__}, not text")
            yield name, text
