"""What a solve tells while it runs."""

from collections.abc import Callable
from dataclasses import dataclass

from judge.models.solving.account import Account


@dataclass
class Progress:
    """Another thread may call `report` at any moment. If wanted, the method leaves an account."""

    wants_account: bool = False
    account: Account | None = None
    report: Callable[[], str] = lambda: "reading"

    def say(self, text: str) -> None:
        self.report = lambda: text
