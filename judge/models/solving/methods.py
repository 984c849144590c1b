"""The ways to solve a linear model, and which of them suits one."""

from collections.abc import Callable
from contextlib import suppress
from functools import partial

from judge.errors import UserError
from judge.models.reading.draft import TooLarge
from judge.models.solving.networks import flow_solver
from judge.models.solving.planar import by_half_planes
from judge.models.solving.progress import Progress
from judge.models.solving.tableaux import by_tableau
from templates.lp.model import LinearModel, ModelResult

MAX_FLOAT_CELLS = 25_000_000
MAX_EXACT_CELLS = 1_000_000
_SMALL_CELLS = 1000  # Exact pivots on so few take less time than importing numpy.
_DENSE_SHARE = 0.05  # Of the cells.
_DENSE_LINE = 15  # Coefficients in an average row, and in an average column.
_MOST_OBLONG = 10

Solver = Callable[[], ModelResult]


class Unsuited(UserError):
    """A method cannot solve a model of this shape."""


def choose(model: LinearModel, progress: Progress) -> tuple[str, Solver]:
    for method in ("half-planes", "flow"):
        with suppress(Unsuited):
            return method, prepare(method, model, progress)
    if is_small(model):
        method = "simplex"
    else:
        method = "fast-simplex" if _is_dense(model) else "sparse-simplex"
    return method, prepare(method, model, progress)


def prepare(method: str, model: LinearModel, progress: Progress) -> Solver:
    if method == "half-planes":
        if len(model.variables) != 2:
            raise Unsuited(f"half-planes needs 2 variables, not {len(model.variables):,}")
        return partial(by_half_planes, model)
    if method == "flow":
        try:
            return flow_solver(model)
        except ValueError as reason:
            raise Unsuited(f"the model is no network: {reason}") from None
    if method == "sparse-simplex":
        from judge.models.solving.sparse.simplex import by_sparse_simplex

        return partial(by_sparse_simplex, model, progress)
    if method == "fast-simplex":
        refuse_past(len(model.rows) * len(model.variables), MAX_FLOAT_CELLS, method)
        from judge.models.solving.bounded import by_fast_simplex

        return partial(by_fast_simplex, model, progress)
    refuse_past(standard_cells(model), MAX_EXACT_CELLS, method)
    return partial(by_tableau, method, model, progress)


def is_small(model: LinearModel) -> bool:
    could_be = max(len(model.rows), len(model.variables)) <= _SMALL_CELLS
    return could_be and standard_cells(model) <= _SMALL_CELLS


def _is_dense(model: LinearModel) -> bool:
    """Whether its basis may well be large and dense, which numpy inverts far faster."""
    shorter, longer = sorted([len(model.rows), len(model.variables)])
    count = sum(len(row.terms) for row in model.rows.values())
    is_full = count >= longer * max(_DENSE_SHARE * shorter, _DENSE_LINE)
    return is_full and longer <= _MOST_OBLONG * shorter


def standard_cells(model: LinearModel) -> int:
    """The size of the standard form, without making it."""
    plain = model.plain(keep_ranges=True)
    height = sum(bound is not None for row in plain.rows.values() for bound in row[1:])
    return height * sum(sign.count(None) for sign in plain.variables.values())


def refuse_past(cells: int, limit: int, method: str) -> None:
    if cells > limit:
        raise TooLarge(f"the tableau has {cells:,} cells, and the limit of {method} is {limit:,}")
