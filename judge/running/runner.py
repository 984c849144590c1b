"""Run programs under limits, one at a time or as an interacting pair."""

import os
from collections.abc import Callable, Sequence
from contextlib import ExitStack, closing
from functools import cache
from pathlib import Path
from typing import BinaryIO, NamedTuple, Self

from judge.cache import scratch_folder
from judge.errors import UserError
from judge.files import Spool
from judge.folders import Tree, names_in
from judge.running import sandbox
from judge.running.connection import Connection
from judge.running.execution import Execution, first_to_end
from judge.running.limits import Limits, Run
from judge.running.pipes import FilePipe, Pipe
from judge.running.program import Habitat, Program

_SECONDS_TO_END = 1  # For an interactor that has closed its output, and may be about to end.


class Call(NamedTuple):
    program: Program
    limits: Limits
    arguments: Sequence[str | Path] = ()
    files: Tree | None = None  # Its entries are copied to the working folder.


class Interaction(NamedTuple):
    """The side that fails first ends the other."""

    solution: Run
    judge: Run
    solution_failed_first: bool


@cache
def sandbox_obstacle() -> str | None:
    """Why programs cannot be confined here, if they cannot."""
    if reason := sandbox.missing_support():
        return reason
    with scratch_folder() as folder, closing(Connection(Habitat(), folder, True)) as connection:
        return connection.failure_to_start()


class Runner:
    """Use it as a context manager. Nothing that a program starts outlives its run."""

    def __init__(self, confine: bool = True) -> None:
        self.is_cancelled: Callable[[], bool] = lambda: False
        self._confined = confine and not sandbox_obstacle()
        self._connections: dict[Habitat, Connection] = {}
        self._exits = ExitStack()

    def __enter__(self) -> Self:
        self._scratch = self._exits.enter_context(scratch_folder())
        self.desk = self._scratch / "desk"  # For the files of a case. Solutions do not see it.
        self.desk.mkdir()
        self.desk.chmod(0o755)
        return self

    def __exit__(self, *_: object) -> None:
        self._exits.close()

    def workplace(self, program: Program) -> Path:
        """The program's working folder. What it leaves there stays until its next run."""
        return self._connection(program).work

    def run(
        self,
        call: Call,
        stdin: Path | BinaryIO | None = None,
        stdout: BinaryIO | Spool | None = None,
    ) -> Run:
        """Without a file for it, standard output is reported with standard error."""
        with ExitStack() as stack:
            if stdin is None or isinstance(stdin, Path):
                stdin = stack.enter_context((stdin or Path(os.devnull)).open("rb", buffering=0))
            output = stack.enter_context(closing(FilePipe(stdout))) if stdout else None
            execution = self._prepare(stack, call)
            execution.output = output
            _start(execution, call, stdin.fileno(), (output or execution.errors).writer)
            return first_to_end([execution], self.is_cancelled).finish()

    def interact(self, solution: Call, judge: Call, accepts: Callable[[Run], bool]) -> Interaction:
        """Join each one's output to the other's input.

        A failure must not be blamed on the side that merely reacted to it. So the runner holds the
        solution's output open, and learns first that the solution has ended. The interactor's it
        cannot hold, because an interactor may close that to end the solution's input.
        """
        with ExitStack() as stack:
            questions, replies = (stack.enter_context(closing(Pipe())) for _ in range(2))
            asker, replier = self._prepare(stack, solution), self._prepare(stack, judge)
            asker.partner = replier
            _start(replier, judge, questions.reader, replies.writer)
            _start(asker, solution, replies.reader, questions.writer)
            replies.close_writer()
            if first_to_end([replier, asker], self.is_cancelled) is asker:
                may_have_reacted = asker.has_ended and replies.is_abandoned()
                run = asker.finish()
                if not run.failure:
                    # Pipes that are opened by name may be used the other way round. So the
                    # interactor gets time to read the last words before its own are drained.
                    questions.close_writer()
                    first_to_end([replier], self.is_cancelled, _SECONDS_TO_END)
                    return Interaction(run, self._run_out(replier, questions, replies), False)
                if may_have_reacted:
                    first_to_end([replier], self.is_cancelled, _SECONDS_TO_END)
                ruling = replier.finish()
                return Interaction(run, ruling, not replier.has_ended or accepts(ruling))
            ruling = replier.finish()
            if not accepts(ruling):
                return Interaction(asker.finish(), ruling, False)
            run = self._run_out(asker, replies, questions)
            return Interaction(run, ruling, bool(run.failure))

    def _run_out(self, execution: Execution, incoming: Pipe, outgoing: Pipe) -> Run:
        incoming.close_writer()
        execution.output = outgoing
        return first_to_end([execution], self.is_cancelled).finish()

    def _prepare(self, stack: ExitStack, call: Call) -> Execution:
        connection = self._connection(call.program)
        if not connection.clear_folders():
            connection.close()
            connection = self._connection(call.program)
            connection.clear_folders()
        if call.files:
            connection.hand_over(call.files)
        if companions := call.program.companions:
            for name in names_in(companions):
                if not os.path.lexists(link := connection.work / name):
                    link.symlink_to(companions / name)
        return stack.enter_context(closing(Execution(connection, call.program, call.limits)))

    def _connection(self, program: Program) -> Connection:
        connection = self._connections.get(program.habitat)
        if connection is None or connection.closed:
            folder = connection.work.parent if connection else None
            folder = folder or self._scratch / str(len(self._connections))
            connection = Connection(program.habitat, folder, self._confined)
            self._connections[program.habitat] = self._exits.enter_context(closing(connection))
            if reason := connection.failure_to_start():
                hint = " --no-sandbox may help." if self._confined else ""
                raise UserError(f"cannot start programs: {reason}.{hint}")
        return connection


def _start(execution: Execution, call: Call, stdin: int, stdout: int) -> None:
    execution.start(list(map(str, call.arguments)), stdin, stdout)
