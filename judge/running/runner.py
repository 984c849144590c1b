"""Run programs under limits, one at a time, through a launcher."""

import marshal
import os
import select
import signal
import socket
import subprocess
import sys
import time
from collections.abc import Callable, Sequence
from contextlib import ExitStack, closing, suppress
from pathlib import Path
from typing import BinaryIO, Self

from judge.cache import remove_tree, scratch_folder
from judge.files import MIB
from judge.running import launcher
from judge.running.limits import Limits, Resource, Run, cause_of_death
from judge.running.pipes import ExcerptPipe, FilePipe, Pipe
from judge.running.program import Program

POLL_SECONDS = 0.01
PATIENCE_SECONDS = 5  # For a launcher that has been told to kill.


class Cancelled(Exception):
    """The result of this run is no longer wanted."""


class Runner:
    """Use it as a context manager. Nothing that a program starts outlives its run."""

    def __init__(self) -> None:
        self.is_cancelled: Callable[[], bool] = lambda: False
        self._launcher: subprocess.Popen[bytes] | None = None
        self._exits = ExitStack()

    def __enter__(self) -> Self:
        self.scratch = self._exits.enter_context(scratch_folder())
        self._workplace = self.scratch / "work"
        self._workplace.mkdir()
        self._exits.callback(self._stop_launcher)
        return self

    def __exit__(self, *_: object) -> None:
        self._exits.close()

    def run(
        self,
        program: Program,
        limits: Limits,
        arguments: Sequence[str | Path] = (),
        stdin: Path | None = None,
        stdout: BinaryIO | None = None,
    ) -> Run:
        """Without a file for it, standard output is reported with standard error."""
        with ExitStack() as files:
            source = files.enter_context((stdin or Path(os.devnull)).open("rb", buffering=0))
            errors = files.enter_context(closing(ExcerptPipe()))
            output = files.enter_context(closing(FilePipe(stdout))) if stdout else None
            descriptors = [source.fileno(), (output or errors).writer, errors.writer]
            try:
                self._send(program, arguments, limits, descriptors)
                exceeded, memory = self._supervise(limits, output, errors)
                exit_code, cpu, wall, peak = self._receive()
            except BaseException:
                self._stop_launcher()
                raise
            for pipe in filter(None, (output, errors)):
                pipe.finish()
        self._clear_workplace()
        memory, stderr = max(memory, peak), program.locate(errors.text())
        exceeded = exceeded or _overflow(output, limits) or limits.exceeded_by(cpu, wall, memory)
        exceeded = exceeded or cause_of_death(exit_code, stderr)
        return Run(limits, exit_code, cpu, memory, stderr, exceeded)

    def _send(
        self, program: Program, arguments: Sequence[str | Path], limits: Limits, files: list[int]
    ) -> None:
        if self._launcher is None:
            self._start_launcher()
        folder = str(self._workplace)
        environment = {**_plain_environment(), "TMPDIR": folder, **program.environment}
        command = [*program.command, *map(str, arguments)]
        request = marshal.dumps((command, environment, folder, limits.rlimits()))
        socket.send_fds(self._socket, [launcher.LENGTH.pack(len(request))], files)
        self._socket.sendall(request)

    def _supervise(
        self, limits: Limits, output: Pipe | None, errors: Pipe
    ) -> tuple[Resource | None, float]:
        """Wait for the program's end, or bring it about. Return why, and the most memory seen."""
        assert self._launcher
        pipes = {pipe.reader: pipe for pipe in (output, errors) if pipe}
        poller = select.poll()
        for descriptor in (*pipes, self._socket.fileno()):
            poller.register(descriptor, select.POLLIN)
        began = looked = time.monotonic()
        watch, exceeded, peak = None, None, 0.0
        while not exceeded:
            for descriptor, _ in poller.poll(POLL_SECONDS * 1000):
                if descriptor not in pipes:
                    return None, peak
                pipes[descriptor].drain()
            if self.is_cancelled():
                raise Cancelled
            exceeded = _overflow(output, limits)
            if not exceeded and (now := time.monotonic()) - looked >= POLL_SECONDS:
                from judge.running.watch import Watch  # Quick programs never need it.

                watch, looked = watch or Watch(self._launcher.pid), now
                cpu, memory = watch.usage()
                peak = max(peak, memory)
                exceeded = limits.exceeded_by(cpu, now - began, memory)
        with suppress(OSError):
            self._socket.sendall(launcher.LENGTH.pack(0))
        return exceeded, peak

    def _receive(self) -> tuple[int, float, float, float]:
        """The exit code, CPU seconds, wall seconds and peak MiB."""
        with suppress(OSError):
            if reply := self._socket.recv(launcher.REPLY.size):
                status, cpu, wall, peak = launcher.REPLY.unpack(reply)
                return os.waitstatus_to_exitcode(status), cpu, wall, peak / MIB
        # The program killed or stopped its parent.
        assert self._launcher
        self._launcher.kill()
        self._stop_launcher()
        return -signal.SIGKILL, 0, 0, 0

    def _start_launcher(self) -> None:
        self._socket, theirs = socket.socketpair()
        self._socket.settimeout(PATIENCE_SECONDS)
        with theirs:
            self._launcher = subprocess.Popen(
                [sys.executable, "-I", "-S", launcher.__file__],
                stdin=theirs.fileno(),
                stdout=subprocess.DEVNULL,
                stderr=subprocess.DEVNULL,
                start_new_session=True,
            )

    def _stop_launcher(self) -> None:
        process, self._launcher = self._launcher, None
        if process is None:
            return
        with self._socket, suppress(OSError):
            self._socket.shutdown(socket.SHUT_WR)
            while self._socket.recv(launcher.REPLY.size):
                pass
        with suppress(subprocess.TimeoutExpired):
            process.wait(PATIENCE_SECONDS)
        if process.returncode != 0:
            from judge.running.watch import kill_session

            kill_session(process.pid)
            process.wait()

    def _clear_workplace(self) -> None:
        with suppress(OSError):
            if not any(self._workplace.iterdir()):
                return
        remove_tree(self._workplace)
        self._workplace.mkdir()


def _overflow(output: Pipe | None, limits: Limits) -> Resource | None:
    return Resource.OUTPUT if output and output.size > limits.output * MIB else None


def _plain_environment() -> dict[str, str]:
    """The same for every user, and one thread for numpy, as on a contest's judge."""
    inherited = {name: os.environ[name] for name in ("PATH", "HOME") if name in os.environ}
    single_thread = {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}
    return {**inherited, **single_thread, "LANG": "C.UTF-8", "PYTHONHASHSEED": "0"}
