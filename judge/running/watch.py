"""The CPU time and memory of a program while it runs, with all that it started."""

import os
import time
from contextlib import suppress

import psutil

from judge.files import MIB

# Listing processes costs a look at each one on the system, so it is done less often.
RELIST_SECONDS = 0.1


class Watch:
    def __init__(self, launcher: int, confined: bool) -> None:
        self._launcher = launcher
        if confined:  # Then that is bubblewrap, whose only child is the launcher.
            with suppress(psutil.Error, IndexError):
                self._launcher = psutil.Process(launcher).children()[0].pid
        self._members: list[psutil.Process] = []
        self._listed = 0.0

    def usage(self) -> tuple[float, float]:
        """CPU seconds so far, and MiB now."""
        if not self._members or time.monotonic() - self._listed > RELIST_SECONDS:
            with suppress(psutil.Error):
                self._members = psutil.Process(self._launcher).children(recursive=True)
            self._listed = time.monotonic()
        cpu = memory = 0.0
        for process in self._members:
            with suppress(psutil.Error):
                cpu += sum(process.cpu_times()[:4])
                memory += self._resident(process)
        return cpu, memory / MIB

    def _resident(self, process: psutil.Process) -> float:
        if len(self._members) == 1:
            return float(process.memory_info().rss)
        # Pages that forked processes share must count once.
        details = process.memory_full_info()
        return float(getattr(details, "pss", details.uss))


def kill_session(session: int) -> None:
    """Kill what a launcher left behind because it was killed itself."""
    for process in psutil.process_iter():
        with suppress(psutil.Error, OSError):
            if os.getsid(process.pid) == session:
                process.kill()
