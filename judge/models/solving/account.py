"""What a method that pivots exactly was given and did, with the model's own names for it."""

from dataclasses import dataclass
from typing import Any

from gmpy2 import mpq

from judge.models.notation import unused
from judge.models.solving.tracing import EXTRA, Snapshot, Trace
from templates.lp.model import LinearModel, StandardForm


@dataclass
class Account:
    """`form` is what the method was given. Rows in `equations` have no slack."""

    model: LinearModel
    form: StandardForm
    trace: Trace
    equations: frozenset[int] = frozenset()
    proof: Any = None

    @property
    def method(self) -> str:
        return self.trace.method

    @property
    def cuts(self) -> list[Any]:
        return list(self.proof.cuts) if self.method == "gomory" and self.proof else []

    def name(self, v: int) -> str:
        n, m = len(self.form.c), len(self.form.b)
        if 0 <= v < n:
            name, sign = self.form.columns[v]
            split = (name, -sign) in self.form.columns
            return str(name) + ("" if sign > 0 and not split else "+" if sign > 0 else "-")
        if v == EXTRA:
            name = "x0" if self.trace.extra_is_x0 else "sM"
        elif v >= n + m and self.method == "gomory":
            name = f"g{v - n - m + 1}"
        else:
            name = f"s{v - n + 1}" if v >= 0 else f"a{-1 - v}"
        return unused(name, self.model.variables)

    def in_names(self, row: list[Any]) -> list[tuple[str, Any]]:
        return [(self.name(j), a) for j, a in enumerate(row)]

    def point(self, levels: dict[int, Any]) -> dict[str, Any]:
        x = dict.fromkeys(self.model.variables, mpq(0))
        for j, (name, sign) in enumerate(self.form.columns):
            x[name] += sign * levels.get(j, 0)
        return x

    def depends_on_m(self, snapshot: Snapshot) -> bool:
        return not self.trace.extra_is_x0 and EXTRA in snapshot.nonbasic

    def path(self) -> list[dict[str, Any]]:
        """The points of the program itself that the method passed, feasible or not."""
        passed = (s for s in self.trace.snapshots if not (s.program or self.depends_on_m(s)))
        return [self.point({v: row[None] for v, row in s.rows.items()}) for s in passed]
