"""Solve a model, and hold the proof against the model as it was read."""

from dataclasses import dataclass, field
from typing import Any

from gmpy2 import mpq

from judge.checking import general
from judge.checking.outcomes import Rejected, require
from judge.errors import UserError
from judge.models.conflicts import narrowed
from judge.models.draft import ModelFile, TooLarge
from judge.models.methods import Unsuited, choose, prepare
from judge.models.progress import Progress
from templates.lp.model import LinearModel, ModelResult

Values = dict[str, Any]


@dataclass
class Solution:
    """Verified. If the model is infeasible, y and reduced weigh the bounds that conflict."""

    status: str
    method: str
    value: Any = None
    x: Values | None = None
    y: Values | None = None
    ray: Values | None = None
    reduced: Values | None = None
    activity: Values | None = None
    crossed: list[str] = field(default_factory=list)  # Those with lower bound above upper.


def solve(file: ModelFile, method: str | None, progress: Progress) -> Solution:
    model = file.model
    try:
        if method is None:
            method, solver = choose(model, progress)
        else:
            solver = prepare(method, model, progress)
        if crossed := _crossed(model):
            return Solution("infeasible", method, crossed=crossed)
        progress.say(f"solving by {method}")
        result = solver()
        if result.status == "infeasible" and result.y:
            result = result._replace(y=narrowed(model, result.y, progress))
        progress.say("checking the proof")
        return _verified(model, result, method)
    except (Unsuited, TooLarge) as error:
        raise UserError(f"{file.name}: {error}") from None
    except Rejected as fault:
        raise UserError(f"{file.name}: a bug in lpjudge: by {method}, {fault}") from None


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
