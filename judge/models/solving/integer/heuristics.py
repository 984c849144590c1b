"""Find solutions. HiGHS's own search proposes the integers, and the rest is solved exactly.

That search runs in a process of its own. So it can use a second core, and it takes nothing with it
when it crashes, as it does on some badly scaled models.
"""

import math
import multiprocessing
import os
import signal
import time
from collections.abc import Collection
from multiprocessing.connection import Connection
from typing import Any

import numpy as np

from judge.checking.search import Proof
from judge.models.solving.progress import Progress
from judge.models.solving.sparse.guide import Floats, Guide
from judge.models.solving.sparse.program import Program, indexed
from judge.models.solving.sparse.simplex import solve_sparse
from templates.lp.model import LinearModel

_MOST_NODES = 200_000  # Its memory grows with them.


class Heuristics:
    def __init__(
        self, model: LinearModel, integers: Collection[str], proof: Proof, progress: Progress
    ) -> None:
        self._program, self._proof, self._progress = indexed(model), proof, progress
        self._integers = [j for j, name in enumerate(model.variables) if name in integers]
        self._scout: Any = None
        self._news: Connection | None = None

    def start(self) -> None:
        processes = multiprocessing.get_context("fork")
        self._news, sender = processes.Pipe(duplex=False)
        arguments = self._program, self._integers, sender, os.getpid()
        with sender, self._progress.sheltered():
            self._scout = processes.Process(target=_scout, args=arguments, daemon=True)
            self._scout.start()

    def end(self) -> None:
        if self._scout is not None:
            self._scout.kill()
            self._scout.join()
        if self._news is not None:
            self._news.close()
        self._scout = self._news = None

    def collect(self, seconds: float = 0) -> None:
        """Offer what HiGHS has found, and what it finds until it ends or the time is over."""
        deadline = time.monotonic() + seconds
        while self._news and self._news.poll(max(deadline - time.monotonic(), 0)):
            latest = None
            try:
                while self._news.poll():
                    latest = self._news.recv()
            except (EOFError, OSError):
                self.end()
            if latest is not None:
                self.complete(latest)

    def complete(self, x: Floats) -> None:
        """Round the integer variables, and offer the best point that has them, if there is one."""
        rows, cost, lower, upper = self._program
        lower, upper = lower.copy(), upper.copy()
        for j in self._integers:
            if not math.isfinite(x[j]) or not lower[j] <= round(x[j]) <= upper[j]:
                return
            lower[j] = upper[j] = round(x[j])
        fixed = Program(rows, cost, lower, upper)
        if len(self._integers) == len(cost):
            point = lower[: len(cost)] if _meets_rows(fixed) else None
        else:
            point = solve_sparse(fixed, self._progress).x
        if point is not None:
            self._proof.offer(point)


def _scout(program: Program, integers: list[int], sender: Connection, parent: int) -> None:
    def end_if_orphaned(_: object) -> None:
        if os.getppid() != parent:
            os._exit(0)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    for stream in (1, 2):
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream)
    os.nice(5)  # On one core, the proof goes first.
    highs = Guide(program, Progress(), mip_rel_gap=0.0, mip_max_nodes=_MOST_NODES).highs
    count = len(integers)
    highs.changeColsIntegrality(count, np.array(integers, np.int32), np.ones(count, np.uint8))
    highs.cbMipInterrupt += end_if_orphaned
    highs.cbMipImprovingSolution += lambda found: sender.send(np.array(found.data_out.mip_solution))
    highs.run()
    if (solution := highs.getSolution()).value_valid:
        sender.send(np.array(solution.col_value))


def _meets_rows(fixed: Program) -> bool:
    rows, cost, lower, upper = fixed
    levels = (sum(a * lower[j] for j, a in row.items()) for row in rows)
    return all(lower[k] <= level <= upper[k] for k, level in enumerate(levels, len(cost)))
