"""Narrow a proof of infeasibility down to rows of which none can be spared."""

from typing import Any

from gmpy2 import mpq

from judge.models.solving.methods import choose
from judge.models.solving.progress import Progress
from templates.lp.model import LinearModel

MAX_NARROWED_ROWS = 100  # Each takes a solve.


def narrowed(model: LinearModel, y: dict[str, Any], progress: Progress) -> dict[str, Any]:
    used = {name: weight for name, weight in y.items() if weight}
    for count, name in enumerate(list(used) if len(used) <= MAX_NARROWED_ROWS else ()):
        progress.say(f"narrowing the conflict: {count} rows tried, {len(used)} left")
        if name in used:
            rest = _with_rows(model, [other for other in used if other != name])
            result = choose(rest, Progress())[1]()
            if result.status == "infeasible" and result.y:
                used = {other: weight for other, weight in result.y.items() if weight}
    smallest = min(map(abs, used.values()))
    return {name: used.get(name, mpq(0)) / smallest for name in y}


def _with_rows(model: LinearModel, names: list[str]) -> LinearModel:
    part = LinearModel("min", {})
    part.rows = {name: model.rows[name] for name in names}
    part.variables = {v: model.variables[v] for row in part.rows.values() for v in row.terms}
    return part
