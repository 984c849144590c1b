"""Something that is ready to run."""

import re
import sys
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from judge.locations import IMPORT_ROOT


class Origin(NamedTuple):
    file: str
    line: int


@dataclass(frozen=True)
class Program:
    command: tuple[str, ...]
    environment: Mapping[str, str] = field(default_factory=dict)
    origins: Sequence[Origin] = ()  # Of each line of the bundle that the command ends with.

    def locate(self, message: str) -> str:
        """Make a traceback or a warning point into the files that the bundle was made from."""
        if not self.origins or not message:
            return message

        def original(match: re.Match[str]) -> str:
            file, line = self.origins[min(int(match[2]), len(self.origins)) - 1]
            return f"{file}{match[1]}{line}"

        return re.sub(re.escape(self.command[-1]) + r'(", line |:)(\d{1,9})', original, message)


def problem_script(role: str, script: Path) -> Program:
    """A generator, validator or checker that is written against judge.authoring."""
    command = (sys.executable, "-P", "-m", "judge.authoring", role, str(script.resolve()))
    return Program(command, {"PYTHONPATH": str(IMPORT_ROOT)})
