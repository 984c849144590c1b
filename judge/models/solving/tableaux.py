"""Solve a linear model by one of the templates that pivot exactly on its standard form."""

from collections.abc import Callable
from typing import Any

from gmpy2 import mpq

from judge.models.solving.account import Account
from judge.models.solving.progress import Progress
from judge.models.solving.tracing import Trace
from templates.lp.artificial import big_m, two_phase
from templates.lp.dual_simplex import dual_simplex
from templates.lp.model import LinearModel, ModelResult
from templates.lp.primal_dual import primal_dual
from templates.lp.simplex import SimplexTableau, simplex

_TEMPLATES: dict[str, Callable[..., Any]] = {
    "simplex": simplex,
    "two-phase": two_phase,
    "big-m": big_m,
    "dual-simplex": dual_simplex,
    "primal-dual": primal_dual,
}


def by_tableau(method: str, model: LinearModel, progress: Progress) -> ModelResult:
    form, takes_equations = model.standard_form(), method in ("two-phase", "big-m")
    equations = {n for n, row in model.rows.items() if takes_equations and row.lower == row.upper}
    kept = [i for i, (name, sign) in enumerate(form.rows) if sign > 0 or name not in equations]
    A, b, rows = [form.A[i] for i in kept], [form.b[i] for i in kept], [form.rows[i] for i in kept]
    whole = frozenset(i for i, (name, _) in enumerate(rows) if name in equations)
    options = {"at_most": set(range(len(rows))) - whole} if takes_equations else {}
    account = Account(model, form._replace(A=A, b=b, rows=rows), Trace(method), whole)
    Tableau = watched(account, progress)
    result = _TEMPLATES[method](A, b, form.c, lambda p, q: (p, q), Tableau=Tableau, **options)
    return model.restore(account.form, result, mpq)


def watched(account: Account, progress: Progress) -> Callable[..., Any]:
    """What a template is to make its tableau with: traced if that is wanted, or else counted."""
    trace = account.trace
    progress.report = lambda: f"{trace.pivots:,} pivots"
    if progress.wants_account:
        progress.account = account
        return trace.tableau

    class Counted(SimplexTableau):
        def pivot(self, r: int, s: int) -> None:
            trace.pivots += 1
            super().pivot(r, s)

    return Counted
