"""HiGHS, which solves in floats. Whatever it says is a guess, until rationals bear it out."""

from collections.abc import Iterable
from itertools import accumulate, chain
from typing import Any

import highspy
import numpy as np
from numpy.typing import NDArray

from judge.checking.rows import Number
from judge.models.solving.progress import Progress
from judge.models.solving.sparse.program import Basis, Program, Sparse

Floats = NDArray[np.float64]
Indices = NDArray[np.signedinteger[Any]]
Status = highspy.HighsModelStatus

_LARGEST = 1e19  # HiGHS takes 1e20 for infinite.
_LARGEST_ENTRY = 1e14  # It refuses 1e15.
LEAST_ENTRY = 1e-12  # It drops smaller ones, and this is the least limit that it allows.
_MANY_ENTRIES = 20_000  # A solve of fewer is over too soon to be worth interrupting.
_BASIC, _UPPER = int(highspy.HighsBasisStatus.kBasic), int(highspy.HighsBasisStatus.kUpper)


class Guide:
    def __init__(self, program: Program, progress: Progress, **options: float | str) -> None:
        self.highs: Any = highspy.Highs()  # type: ignore[no-untyped-call]
        self._progress = progress
        self.set(output_flag=False, threads=1, **options)
        self.set(small_matrix_value=LEAST_ENTRY)
        n = len(program.cost)
        lower, upper = floats(program.lower), floats(program.upper)
        self.highs.addCols(n, floats(program.cost), lower[:n], upper[:n], 0, [], [], [])
        self.add_rows(program.rows, lower[n:], upper[n:])
        if self.highs.getNumNz() > _MANY_ENTRIES:
            self.highs.cbSimplexInterrupt += self.interrupt_if_stopped
            self.highs.cbIpmInterrupt += self.interrupt_if_stopped

    def set(self, **options: float | str) -> None:
        for name, value in options.items():
            self.highs.setOptionValue(name, value)

    def add_rows(self, rows: list[Sparse], lower: Floats, upper: Floats) -> None:
        starts = np.array([0, *accumulate(map(len, rows))], np.int32)
        columns = np.fromiter(chain.from_iterable(rows), np.int32, starts[-1])
        entries = floats(list(chain.from_iterable(map(dict.values, rows))))
        entries = entries.clip(-_LARGEST_ENTRY, _LARGEST_ENTRY)
        self.highs.addRows(len(rows), lower, upper, len(entries), starts, columns, entries)

    def run(self) -> Any:
        with self._progress.sheltered():
            self.highs.run()
        return self.highs.getModelStatus()

    def interrupt_if_stopped(self, event: Any) -> None:
        if self._progress.stopped_by:
            event.interrupt()

    def basis(self) -> Basis | None:
        found = self.highs.getBasis()
        if not found.valid:
            return None
        statuses = np.fromiter(map(int, chain(found.col_status, found.row_status)), int)
        basic, at_upper = (np.flatnonzero(statuses == kind).tolist() for kind in (_BASIC, _UPPER))
        return Basis(set(basic), set(at_upper))

    def start_from(self, basis: Basis) -> None:
        kinds = highspy.HighsBasisStatus
        n, m = self.highs.getNumCol(), self.highs.getNumRow()
        resting = (kinds.kUpper if k in basis.at_upper else kinds.kLower for k in range(n + m))
        statuses = [kinds.kBasic if k in basis.basic else kind for k, kind in enumerate(resting)]
        given = highspy.HighsBasis()
        given.col_status, given.row_status = statuses[:n], statuses[n:]
        self.highs.setBasis(given)


def floats(values: Iterable[Number]) -> Floats:
    """A finite number that is too large for HiGHS is cut down to one that is not."""
    values = list(values)
    try:
        found = np.fromiter(map(float, values), float, len(values))
    except OverflowError:
        cut = (v if isinstance(v, float) else max(-_LARGEST, min(v, _LARGEST)) for v in values)
        found = np.fromiter(map(float, cut), float, len(values))
    return np.where(np.isinf(found), found, found.clip(-_LARGEST, _LARGEST))
