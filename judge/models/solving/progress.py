"""What a solve tells while it runs, and how it is told to stop."""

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
        self.stopped_by: str | None = None
        self._is_pinned = False
        self._shelters = 0

    def say(self, text: str) -> None:
        if not self._is_pinned:
            self.report = lambda: text

    def pin(self, report: Callable[[], str]) -> None:
        """From now on, nothing that a smaller step says takes its place."""
        self.report, self._is_pinned = report, True

    def stop(self, cause: str) -> None:
        """For the handler of a signal. The cause completes the words "stopped at ..."."""
        if self.stopped_by is None:
            self.stopped_by = cause
            if not self._shelters:
                raise Stopped

    @contextmanager
    def sheltered(self, *, raises: bool = True) -> Iterator[None]:
        """A stop waits for the end of this block, which may look at `stopped_by` itself."""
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
