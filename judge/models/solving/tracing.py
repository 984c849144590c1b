"""Record each tableau of a template as it solves, and make it pivot by the textbook's rule."""

from dataclasses import dataclass, field
from typing import Any

from gmpy2 import lcm, mpq

from templates.lp.simplex import SimplexTableau

MAX_RECORDED = 1000
EXTRA = -1  # The variable that a method adds: x0, or the slack of sum(x) <= M.


@dataclass
class Snapshot:
    """In the program's own units. Each row is {variable: entry}, with its level under None."""

    rows: dict[int, dict[int | None, Any]]
    objectives: list[dict[int | None, Any]]  # The second is minus the sum that phase 1 minimises.
    nonbasic: list[int]
    program: int  # Some methods solve a second one.
    prices: list[Any] | None
    move: tuple[int, int] | None = field(default=None, compare=False)


class Trace:
    """Its method `tableau` takes the place of the class SimplexTableau."""

    def __init__(self, method: str) -> None:
        self.method, self.extra_is_x0 = method, method != "dual-simplex"
        self.snapshots: list[Snapshot] = []
        self.made: list[_Traced] = []
        self.copies: list[SimplexTableau] = []  # One for each branch that is solved, in order.
        self.pivots = 0

    def tableau(self, A: Any, b: Any, c: Any) -> SimplexTableau:
        self.made.append(_Traced(A, b, c, self))
        return self.made[-1]

    @property
    def full(self) -> bool:
        return len(self.snapshots) >= MAX_RECORDED

    def observe(self, t: "_Traced") -> None:
        if not self.full and [snapshot := t.snapshot()] != self.snapshots[-1:]:
            self.snapshots.append(snapshot)

    def finish(self) -> None:
        """A tableau that no pivot followed is still due."""
        last = self.snapshots[-1] if self.snapshots else None
        for t in self.made if last is None else [self.made[last.program]]:
            if last is None or set(t.basic) - set(last.rows):
                self.observe(t)


class _Branch(SimplexTableau):
    """A copy is kept for the point where it ends, and its pivots are not recorded."""

    def __copy__(self: Any) -> SimplexTableau:
        twin = object.__new__(_Branch)
        vars(twin).update(vars(self))
        if len(self.trace.copies) < MAX_RECORDED:
            self.trace.copies.append(twin)
        return twin


class _Traced(_Branch):
    def __init__(self, A: Any, b: Any, c: Any, trace: Trace) -> None:
        # One scale for all rows keeps x0 and the sum of the artificials as a student writes them.
        self.scale = int(lcm(1, *(a.denominator for row in A for a in row)))
        super().__init__(
            [[a * self.scale for a in row] for row in A], [v * self.scale for v in b], c
        )
        self.row_scale, self.given_rows = [self.scale] * self.m, self.m
        self.trace, self.program = trace, len(trace.made)

    def unit(self, v: int) -> int:
        is_row = self.n <= v < self.n + self.given_rows or v < EXTRA
        return self.scale if is_row or (v == EXTRA and self.trace.extra_is_x0) else 1

    def entering(self, z: list[int], bland: bool) -> int | None:
        """The largest coefficient. A tie goes to the variable of lowest index."""
        self.trace.observe(self)

        def coefficient(j: int) -> tuple[Any, ...]:
            parts = self.T[j][:-3:-1] if self.trace.method == "big-m" else [z[j]]
            return *(part * self.unit(self.nonbasic[j]) for part in parts), self.nonbasic[j]

        improving = [j for j in range(len(z)) if z[j] < 0]
        return (
            super().entering(z, bland) if bland else min(improving, key=coefficient, default=None)
        )

    def pivot(self, r: int, s: int) -> None:
        self.trace.observe(self)
        if not self.trace.full:
            self.trace.snapshots[-1].move = self.nonbasic[s], self.basic[r]
        super().pivot(r, s)
        self.trace.pivots += 1
        self.trace.observe(self)

    def snapshot(self) -> Snapshot:
        def row(i: int, unit: int) -> dict[int | None, Any]:
            entries = zip(self.nonbasic, self.T)
            level = {None: mpq(self.T[-1][i], self.d * unit * self.b_scale)}
            return {
                v: mpq(column[i] * self.unit(v), self.d * unit) for v, column in entries
            } | level

        units = [self.c_scale, self.scale][: len(self.T[-1]) - self.m]
        reduced, q = getattr(self, "prices", ([], 1))
        return Snapshot(
            {v: row(i, self.unit(v)) for i, v in enumerate(self.basic)},
            [row(i, unit) for i, unit in enumerate(units, self.m)],
            self.nonbasic[:],
            self.program,
            [mpq(r * self.unit(v), q * self.c_scale) for v, r in enumerate(reduced)] or None,
        )
