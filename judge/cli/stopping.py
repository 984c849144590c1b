"""Turn Ctrl-C and a time limit into a request to stop, so that a solve can tell what it has."""

import signal
from collections.abc import Iterator
from contextlib import contextmanager

from judge.models.solving.progress import Progress

INTERRUPT = "an interrupt"


@contextmanager
def stoppable(progress: Progress, seconds: float | None) -> Iterator[None]:
    def interrupt(*_: object) -> None:
        signal.signal(signal.SIGINT, signal.SIG_DFL)  # A second one ends the process at once.
        progress.stop(INTERRUPT)

    handlers = {
        signal.SIGINT: interrupt,
        signal.SIGTERM: interrupt,
        signal.SIGALRM: lambda *_: progress.stop("the time limit"),
    }
    before = {number: signal.signal(number, handler) for number, handler in handlers.items()}
    try:
        if seconds is not None:
            signal.setitimer(signal.ITIMER_REAL, seconds)
        yield
    finally:
        progress.shelter_to_the_end()
        signal.setitimer(signal.ITIMER_REAL, 0)
        for number, handler in before.items():
            signal.signal(number, handler)
