"""Solve a model, and hold the proof against the model as it was read."""

from gmpy2 import mpq

from judge.checking import general
from judge.checking.outcomes import Rejected, require
from judge.errors import UserError
from judge.models.choices import INTEGER_METHODS
from judge.models.reading.draft import ModelFile, TooLarge
from judge.models.solving.conflicts import narrowed
from judge.models.solving.integer.dispatch import solve_integer
from judge.models.solving.methods import Unsuited, choose, prepare
from judge.models.solving.progress import Progress
from judge.models.solving.solution import Solution
from templates.lp.model import LinearModel, ModelResult


def solve(
    file: ModelFile, method: str | None, progress: Progress, node_limit: int | None = None
) -> Solution:
    """Without a method, the model's structure chooses one."""
    try:
        if not file.integers and method not in INTEGER_METHODS:
            return _solve_linear(file.model, method, progress)
        if method not in (None, *INTEGER_METHODS):
            raise Unsuited(f"{method} cannot keep variables integer. Add --relax to let them go")
        return solve_integer(file.model, file.integers, method, node_limit, progress)
    except (Unsuited, TooLarge) as error:
        raise UserError(f"{file.name}: {error}") from None
    except Rejected as fault:
        raise UserError(f"{file.name}: a bug in lpjudge, whose proof fails: {fault}") from None


def _solve_linear(model: LinearModel, method: str | None, progress: Progress) -> Solution:
    method, solver = (
        (method, prepare(method, model, progress)) if method else choose(model, progress)
    )
    progress.method = method
    if crossed := _crossed(model):
        return Solution("infeasible", method, crossed=crossed)
    progress.say(f"solving by {method}")
    result = solver()
    if result.status == "infeasible" and result.y:
        result = result._replace(y=narrowed(model, result.y, progress))
    progress.say("checking the proof")
    return _verified(model, result, method)


def _crossed(model: LinearModel) -> list[str]:
    lines = [*((name, row[1:]) for name, row in model.rows.items()), *model.variables.items()]
    return [name for name, (low, high) in lines if None not in (low, high) and low > high]


def _verified(model: LinearModel, result: ModelResult, method: str) -> Solution:
    solution = Solution(result.status, method, *result[1:])
    x, y = result.x or {}, result.y or {}
    if result.status == "infeasible":
        solution.reduced = general.check_conflict(model, y)
        return solution
    solution.activity = general.check_point(model, x)
    if result.status == "unbounded":
        general.check_ray(model, result.ray or {})
    else:
        require(general.objective_at(model, x) == result.value, "x does not reach the value")
        solution.reduced = general.check_prices(model, y, mpq(result.value))
    return solution
