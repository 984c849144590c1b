"""A small process that starts programs for the judge, measures them and clears up after them.

It is a process of its own for two reasons. A child's peak memory starts from its parent's, so
the parent must be small. And it sees its socket close when the judge dies, by whatever signal,
and then kills what is running. To stay small it runs with `python -I -S` and imports little.
In a sandbox it is process 1, which the programs can neither signal nor trace.

Standard input is a socket, on which it says READY. Each request is a LENGTH and a marshalled
(command, environment, folder, rlimits), sent with the program's three standard files. It is
answered with a REPLY. A LENGTH of zero kills the program that is running.
"""

import _signal as signal  # type: ignore[import-not-found]
import _socket
import marshal
import os
import resource
import select
import struct
import sys
import time

READY = b"!"
LENGTH = struct.Struct("I")
REPLY = struct.Struct("iddd")  # wait status, CPU seconds, wall seconds, peak bytes

_FILES = struct.Struct("3i")
_MAXRSS_UNIT = 1 if sys.platform == "darwin" else 1024
_PR_SET_DUMPABLE, _PR_SET_CHILD_SUBREAPER = 4, 36
_HANDLED = (signal.SIGCHLD, signal.SIGPIPE, signal.SIGXFSZ)
_STOPPING = (signal.SIGTERM, signal.SIGHUP, signal.SIGINT)

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    Become = Callable[[list[str], dict[str, str]], object]


class Family:
    """A program and all that it starts."""

    def __init__(self, pid: int) -> None:
        self.pid = pid
        self.status: int | None = None
        self.cpu = self.peak = 0.0

    def reap(self) -> bool:
        """Collect those that have ended, and say whether any are left."""
        while True:
            try:
                pid, status, usage = os.wait4(-1, os.WNOHANG)
            except ChildProcessError:
                return False
            if not pid:
                return True
            self.cpu += usage.ru_utime + usage.ru_stime
            self.peak = max(self.peak, usage.ru_maxrss * _MAXRSS_UNIT)
            if pid == self.pid:
                self.status = status

    def kill(self) -> None:
        _kill(-1 if os.getpid() == 1 else -self.pid)  # Process 1 owns all that it can see.
        while self.reap():
            # Those that left the process group become children as their parents die.
            for pid in _children() if self.status is not None else [self.pid]:
                _kill(-pid)
                _kill(pid)
            time.sleep(0.001)


def _kill(pid: int) -> None:
    try:  # noqa: SIM105, contextlib is too large an import
        os.kill(pid, signal.SIGKILL)
    except OSError:
        pass


def _children() -> list[int]:
    children = []
    for name in os.listdir("/proc") if sys.platform == "linux" else []:
        try:
            with open(f"/proc/{name}/stat", "rb") as stat:
                if int(stat.read().rpartition(b")")[2].split()[1]) == os.getpid():
                    children.append(int(name))
        except (OSError, ValueError, IndexError):
            continue
    return children


def _prepare() -> None:
    if user := int(os.environ.pop("LPJUDGE_USER", 0)):
        os.setgroups([])
        os.setgid(user)
        os.setuid(user)
    # Python ignores SIGPIPE and SIGXFSZ, and a program would inherit that. A handler it does not.
    for number in _HANDLED:
        signal.signal(number, lambda *_: None)
    for number in _STOPPING:
        signal.signal(number, signal.SIG_DFL if os.getpid() == 1 else lambda *_: sys.exit())
    if sys.platform == "linux":
        import ctypes

        option = (_PR_SET_DUMPABLE, 0) if os.getpid() == 1 else (_PR_SET_CHILD_SUBREAPER, 1)
        ctypes.CDLL(None).prctl(*option, 0, 0, 0)


def _execute(command: list[str], environment: dict[str, str]) -> None:
    os.execve(command[0], command, environment)


def _start(request: bytes, files: tuple[int, ...], become: "Become") -> int:
    command, environment, folder, rlimits = marshal.loads(request)
    if pid := os.fork():
        return pid
    try:
        os.setpgid(0, 0)
        for target, file in enumerate(files):
            os.dup2(file, target)
        signal.set_wakeup_fd(-1)
        os.closerange(3, 64)
        for kind, soft, hard in rlimits:
            resource.setrlimit(kind, (soft, hard))
        os.chdir(folder)
        become(command, environment)
    except Exception as error:
        os.write(2, f"cannot start {command[0]}: {error}\n".encode(errors="replace"))
    finally:
        os._exit(127)


def _receive(judge: _socket.socket) -> tuple[bytes, tuple[int, ...]]:
    header, extras, _, _ = judge.recvmsg(LENGTH.size, _socket.CMSG_SPACE(_FILES.size))
    if not header:
        os._exit(0)
    [length] = LENGTH.unpack(header)
    if not length:
        return b"", ()
    return judge.recv(length, _socket.MSG_WAITALL), _FILES.unpack(extras[0][2])


def serve(become: "Become" = _execute) -> None:
    """`become` turns a new process into the program, and does not return."""
    _prepare()
    judge = _socket.socket(fileno=0)
    woken, wake = os.pipe()
    os.set_blocking(wake, False)
    signal.set_wakeup_fd(wake, warn_on_full_buffer=False)
    judge.sendall(READY)
    while True:
        request, files = _receive(judge)
        if not request:  # The order to kill crossed with the reply.
            continue
        began = time.monotonic()
        family = Family(_start(request, files, become))
        try:
            for file in files:
                os.close(file)
            while family.status is None and 0 not in select.select([0, woken], [], [])[0]:
                os.read(woken, 4096)
                family.reap()
            wall = time.monotonic() - began
        finally:
            family.kill()
        judge.sendall(REPLY.pack(family.status, family.cpu, wall, family.peak))


if __name__ == "__main__":
    serve()
