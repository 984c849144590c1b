"""A launcher whose programs are the commands of roles.py.

Each runs in a fork, which spares it the tenth of a second that Python and gmpy2 take to start.
"""

import os
import signal
import sys

import judge.checking.tokens  # noqa: F401, imported once for all forks
from judge.authoring.roles import AT_FAULT, main
from judge.running import launcher


def _start(command: list[str], files: tuple[int, ...]) -> int:
    if pid := os.fork():
        return pid
    status = AT_FAULT
    try:
        os.setpgid(0, 0)
        signal.set_wakeup_fd(-1)
        for target, file in enumerate(files):
            os.dup2(file, target)
        status = main(*command)
        sys.stderr.flush()
    finally:
        os._exit(status)


def serve() -> None:
    launcher.serve(_start)
