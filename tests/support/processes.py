"""Start processes that can be recognised later, and look for them."""

import os
import time

import psutil


def wait_until(condition):
    deadline = time.monotonic() + 30
    while not condition():
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.02)


class Sleepers:
    """`source` starts a child, a daemon in its own session, and the daemon's child."""

    def __init__(self):
        self._seconds = f"120.{int.from_bytes(os.urandom(6))}"
        self.source = (
            "import subprocess\n"
            f"subprocess.Popen(['sleep', '{self._seconds}'])\n"
            f"daemon = ['sh', '-c', 'sleep {self._seconds} & exec sleep {self._seconds}']\n"
            "subprocess.Popen(daemon, start_new_session=True)\n"
        )

    def count(self):
        commands = (p.info["cmdline"] for p in psutil.process_iter(["cmdline"]))
        return sum(command == ["sleep", self._seconds] for command in commands)
