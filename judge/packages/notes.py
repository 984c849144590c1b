"""What the judge says that it left out of a problem."""

from enum import Flag, auto
from pathlib import Path
from typing import NamedTuple


class Aspect(Flag):
    """The parts of a problem that the user's options can replace, and one that they cannot."""

    CASES = auto()
    CHECKER = auto()
    TOLERANCE = auto()
    TIME = auto()
    MEMORY = auto()
    INTERACTOR = auto()
    OTHER = auto()


class Note(NamedTuple):
    text: str
    about: Aspect = Aspect.OTHER  # It is not shown if the user has replaced all of these.
    file: Path | None = None  # Nor if this is the solution that is judged.
