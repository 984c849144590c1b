"""Solve a model with fast_simplex's engine, which takes bounds and equations as they are."""

from gmpy2 import mpq

from judge.models.solving.progress import Progress
from templates.lp.fast_simplex import BoundedSimplex
from templates.lp.model import LinearModel, ModelResult

_WIDE_CELLS = 10**6


def by_fast_simplex(model: LinearModel, progress: Progress) -> ModelResult:
    if _is_wide(model):
        dual = _solve(model.dual(), progress)
        if dual.x is not None and dual.y is not None:
            return ModelResult("optimal", dual.value, dual.y, {r: dual.x[r] for r in model.rows})
    return _solve(model, progress)


def _is_wide(model: LinearModel) -> bool:
    """With far more variables than rows, the dual takes fewer pivots, if it is little larger."""
    m, n = len(model.rows), len(model.variables)
    if n <= 10 * m or m * n <= _WIDE_CELLS:
        return False
    rows = model.plain().rows
    return len(rows) < 2 * m and all(rows[name] == row for name, row in model.rows.items())


def _solve(model: LinearModel, progress: Progress) -> ModelResult:
    index, way = {v: j for j, v in enumerate(model.variables)}, model.way
    A = [{index[name]: a for name, a in row.terms.items()} for row in model.rows.values()]
    c = [way * model.objective.get(name, 0) for name in index]
    bounds = [*model.variables.values(), *(row[1:] for row in model.rows.values())]
    program = BoundedSimplex(A, c, [low for low, _ in bounds], [high for _, high in bounds])
    progress.report = lambda: (
        f"{program.float_pivots:,} pivots in floats, {program.exact_pivots:,} exact"
    )
    status, value, x, y, ray = program.solve(mpq)
    sign = way if status == "optimal" else 1
    return ModelResult(
        status,
        None if value is None else way * value + model.constant,
        None if x is None else dict(zip(index, x)),
        None if y is None else {name: sign * price for name, price in zip(model.rows, y)},
        None if ray is None else dict(zip(index, ray)),
    )
