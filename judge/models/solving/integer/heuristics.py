"""Find solutions. HiGHS's own search proposes the integers, and the rest is solved exactly."""

import math
import time
from collections.abc import Collection

import numpy as np

from judge.checking.search import Proof
from judge.models.solving.progress import Progress
from judge.models.solving.sparse.guide import Floats, Guide, Status, floats
from judge.models.solving.sparse.program import Program, indexed
from judge.models.solving.sparse.simplex import solve_sparse
from templates.lp.model import LinearModel

_FIRST_NODES = 100
_FIRST_SECONDS = 5.0
_PAUSE = 10  # The search gets so many times as long as HiGHS took, before that is asked again.


class Heuristics:
    def __init__(
        self, model: LinearModel, integers: Collection[str], proof: Proof, progress: Progress
    ) -> None:
        self._program, self._proof, self._progress = indexed(model), proof, progress
        self._integers = [j for j, name in enumerate(model.variables) if name in integers]
        self._round = 0
        self._next_time = 0.0

    def ask_highs_if_due(self) -> None:
        began = time.monotonic()
        if began < self._next_time:
            return
        guide = self._guide()
        with self._progress.sheltered():
            guide.highs.run()
            if (solution := guide.highs.getSolution()).value_valid:
                self.complete(np.array(solution.col_value))
        self._round += 1
        is_cut_short = guide.highs.getModelStatus() in (Status.kSolutionLimit, Status.kTimeLimit)
        ended = time.monotonic()
        self._next_time = ended + _PAUSE * (ended - began) if is_cut_short else math.inf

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

    def _guide(self) -> Guide:
        guide = Guide(self._program, self._progress, mip_rel_gap=0.0, random_seed=self._round)
        seconds = min(_FIRST_SECONDS * 2**self._round, self._progress.seconds_left() / 2)
        guide.set(mip_max_nodes=min(_FIRST_NODES * 10**self._round, 10**9), time_limit=seconds)
        integers = np.array(self._integers, np.int32)
        guide.highs.changeColsIntegrality(len(integers), integers, np.ones(len(integers), np.uint8))
        guide.highs.cbMipInterrupt += guide.interrupt_if_stopped
        if self._proof.best is not None:
            levels = floats(self._proof.best.values())[integers]
            guide.highs.setSolution(len(integers), integers, levels)
        return guide


def _meets_rows(fixed: Program) -> bool:
    rows, cost, lower, upper = fixed
    levels = (sum(a * lower[j] for j, a in row.items()) for row in rows)
    return all(lower[k] <= level <= upper[k] for k, level in enumerate(levels, len(cost)))
