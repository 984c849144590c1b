"""The CPU time and memory of a program while it runs, with all that it started."""

import os
import sys
import time
from contextlib import suppress

import psutil

from judge.files import MIB

# Listing processes costs a look at each one on the system, so it is done less often.
RELIST_SECONDS = 0.1


class Watch:
    def __init__(self, launcher: int) -> None:
        self._launcher = launcher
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
        # Pages that forked processes share count once, where the system will tell.
        if len(self._members) > 1 and sys.platform == "linux":
            with suppress(psutil.AccessDenied):
                return float(process.memory_full_info().pss)
        return float(process.memory_info().rss)


def descendant(pid: int, generations: int) -> int:
    """Follow a line of only children."""
    with suppress(psutil.Error, IndexError):
        for _ in range(generations):
            pid = psutil.Process(pid).children()[0].pid
    return pid


def kill_session(session: int) -> None:
    """Kill a launcher that a program has stopped or crippled, and what it left behind."""
    for process in psutil.process_iter():
        with suppress(psutil.Error, OSError):
            if os.getsid(process.pid) == session:
                process.kill()
