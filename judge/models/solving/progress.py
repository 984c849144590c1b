"""What a solve tells while it runs, and how it is told to stop."""

import math
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from judge.models.solving.account import Account


class Stopped(BaseException):
    """Like KeyboardInterrupt, it may be raised between any two steps of a solve."""


class Progress:
    """Another thread may call `report` at any moment. If wanted, the method leaves an account."""

    def __init__(self, *, wants_account: bool = False) -> None:
        self.wants_account = wants_account
        self.account: Account | None = None
        self.method: str | None = None  # Once it is chosen.
        self.report: Callable[[], str] = lambda: "reading"
        self.deadline = math.inf  # On the monotonic clock. Whoever sets it calls `stop` then.
        self.stopped_by: str | None = None
        self._is_pinned = False
        self._shelters = 0

    def say(self, text: str) -> None:
        if not self._is_pinned:
            self.report = lambda: text

    def pin(self, report: Callable[[], str]) -> None:
        """From now on, nothing that a smaller step says takes its place."""
        self.report, self._is_pinned = report, True

    def seconds_left(self) -> float:
        return max(self.deadline - time.monotonic(), 0)

    def stop(self, cause: str) -> None:
        """For the handler of a signal. The cause completes the words "stopped at ..."."""
        if self.stopped_by is None:
            self.stopped_by = cause
            if not self._shelters:
                raise Stopped

    def should_end(self) -> bool:
        """Work in a shelter asks this. A shelter within another is never cut short."""
        return self.stopped_by is not None and self._shelters == 1

    @contextmanager
    def sheltered(self, *, raises: bool = True) -> Iterator[None]:
        """A stop waits for the end of this block, which an exception would tear."""
        self._shelters += 1
        try:
            yield
        finally:
            self._shelters -= 1
        if raises and self.stopped_by and not self._shelters:
            raise Stopped

    def shelter_to_the_end(self) -> None:
        """No stop is raised any more."""
        self._shelters = 1
