"""A model of two variables, as half-planes."""

from typing import Any, NamedTuple

from gmpy2 import mpq

from templates.lp.half_planes import HalfPlanes
from templates.lp.model import LinearModel, ModelResult


class Side(NamedTuple):
    """One bound of a row, or of a variable if `row` is None. The plane is `sign` times it."""

    plane: tuple[Any, Any, Any]
    row: str | None
    sign: int


def sides_of(model: LinearModel) -> list[Side]:
    first, second = model.variables
    lines: list[Any] = [(name, *row) for name, row in model.rows.items()]
    lines += [(None, {name: 1}, *bounds) for name, bounds in model.variables.items()]
    return [
        Side((sign * terms.get(first, 0), sign * terms.get(second, 0), sign * bound), row, sign)
        for row, terms, lower, upper in lines
        for sign, bound in ((1, upper), (-1, lower))
        if bound is not None
    ]


def by_half_planes(model: LinearModel) -> ModelResult:
    sides, way = sides_of(model), model.way
    p, q = (way * model.objective.get(name, 0) for name in model.variables)
    best = HalfPlanes(side.plane for side in sides).maximize(p, q, ratio=mpq)
    y = dict.fromkeys(model.rows, mpq(0))
    for k, weight in (best.weights or {}).items():
        if sides[k].row is not None:
            y[sides[k].row] += sides[k].sign * weight * (way if best.status == "optimal" else 1)
    x, ray = ((v and dict(zip(model.variables, v))) or None for v in (best.point, best.ray))
    value = None if best.value is None else way * best.value + model.constant
    return ModelResult(best.status, value, x, None if best.weights is None else y, ray)
