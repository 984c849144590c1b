"""Solve an integer model by a template that pivots exactly, and verify the tree or the cuts."""

from collections.abc import Callable
from contextlib import ExitStack
from typing import Any

from gmpy2 import lcm, mpq

from judge.checking import general
from judge.checking.integers import check_cuts, check_standard_form, check_tree
from judge.checking.outcomes import require
from judge.models.solving.account import Account
from judge.models.solving.methods import MAX_EXACT_CELLS, Unsuited, refuse_past, standard_cells
from judge.models.solving.progress import Progress
from judge.models.solving.solution import Solution
from judge.models.solving.tableaux import watched
from judge.models.solving.tracing import Trace
from templates.integer.branch_and_bound import branch_and_bound
from templates.integer.gomory import gomory
from templates.lp.model import LinearModel, StandardForm


def require_suited(model: LinearModel, integers: list[str], method: str) -> None:
    refuse_past(standard_cells(model), MAX_EXACT_CELLS, method)
    if method == "gomory" and (others := [v for v in model.variables if v not in integers]):
        raise Unsuited(f"gomory needs every variable to be integer, and {others[0]} is not")


def solve_by_textbook(
    model: LinearModel, integers: list[str], method: str, limit: int, progress: Progress
) -> Solution:
    with ExitStack() as shelter:
        is_searching = False

        def stop() -> bool:
            """Until it is first asked, the relaxation is not solved, and a stop loses nothing."""
            nonlocal is_searching
            if not is_searching:
                is_searching = True
                shelter.enter_context(progress.sheltered(raises=False))
            return progress.stopped_by is not None

        solution = _solve(model, integers, method, limit, progress, stop)
    if solution.status == "limit":
        solution.limit = (
            progress.stopped_by or f"the {'cut' if method == 'gomory' else 'node'} limit"
        )
    return solution


def _solve(
    model: LinearModel,
    integers: list[str],
    method: str,
    limit: int,
    progress: Progress,
    stop: Callable[[], bool],
) -> Solution:
    form = _in_integers(model.standard_form())
    account = Account(model, form, Trace(method))
    A, b, c, indices = form.A, form.b, form.c, _indices(form, set(integers))
    found: Any
    if method == "gomory":
        found = gomory(A, b, c, mpq, limit, watched(account, progress), stop)
    else:
        found = branch_and_bound(
            A, b, c, mpq, indices, limit, watched(account, progress), stop=stop
        )
    progress.say("checking the proof")
    check_standard_form(model, integers, form, indices)
    account.proof, solution = found.proof, Solution(found.status, method)
    if found.proof is not None:
        solution.effort = len(account.cuts if method == "gomory" else found.proof)
    if found.status == "infeasible" or found.bound is not None:
        if method == "gomory":
            check_cuts(A, b, c, found.proof.cuts, found.proof.y, found.bound)
        else:
            check_tree(A, b, c, indices, found.proof, found.bound)
    if found.bound is not None:
        solution.bound = model.way * found.bound + model.constant
    if found.x is not None:
        solution.x = _whole(account.point(dict(enumerate(found.x))), integers)
        solution.activity = general.check_point(model, solution.x)
        solution.value = None if found.ray else general.objective_at(model, solution.x)
    if found.ray is not None:
        solution.ray = _whole(account.point(dict(enumerate(found.ray))), integers)
        general.check_ray(model, solution.ray)
    require(found.status != "optimal" or solution.value == solution.bound, "x misses the bound")
    return solution


def _in_integers(form: StandardForm) -> StandardForm:
    """The templates would scale the rows anyway. So the steps show the rows that they use."""
    scales = [lcm(*(v.denominator for v in [*row, bound])) for row, bound in zip(form.A, form.b)]
    A = [[a * scale for a in row] for row, scale in zip(form.A, scales)]
    return form._replace(A=A, b=[bound * scale for bound, scale in zip(form.b, scales)])


def _indices(form: StandardForm, integers: set[str]) -> list[Any]:
    """The column of each integer variable, or both if it is free."""
    columns: dict[str, tuple[int, ...]] = {}
    for j, (name, _) in enumerate(form.columns):
        if name in integers:
            columns[name] = (*columns.get(name, ()), j)
    return [pair if pair[1:] else pair[0] for pair in columns.values()]


def _whole(x: dict[str, Any], integers: list[str]) -> dict[str, Any]:
    require(all(x[name].denominator == 1 for name in integers), "a variable is fractional")
    return x
