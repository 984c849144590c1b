"""What a long solve is doing. Another thread may ask at any moment."""

from collections.abc import Callable
from dataclasses import dataclass


@dataclass
class Progress:
    report: Callable[[], str] = lambda: "reading"

    def say(self, text: str) -> None:
        self.report = lambda: text
