"""Recognise a network in a model's rows or columns, and solve it as a flow."""

from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import Any

from gmpy2 import mpq

from templates.lp.model import LinearModel, ModelResult
from templates.network.dual_flow import DifferenceForm, as_differences, dual_flow
from templates.network.min_cost_flow import min_cost_flow

Arc = tuple[int, int, Any, Any, Any]


def flow_solver(model: LinearModel) -> Callable[[], ModelResult]:
    """A ValueError says why the model is no network."""
    index = {name: j for j, name in enumerate(model.variables)}
    rows: list[list[tuple[int, int]]] = []
    columns: list[list[tuple[int, int]]] = [[] for _ in index]
    for i, (row_name, row) in enumerate(model.rows.items()):
        for name, a in row.terms.items():
            if a not in (1, -1):
                raise ValueError(f"{name} has the coefficient {a} in {row_name}, not 1 or -1")
            columns[index[name]].append((i, int(a)))
        rows.append(sorted((index[name], int(a)) for name, a in row.terms.items()))
    with suppress(ValueError):
        return partial(_as_potentials, model, as_differences(rows, len(columns), "row"))
    with suppress(ValueError):
        return partial(_as_circulation, model, as_differences(columns, len(rows), "column"))
    raise ValueError("neither its rows nor its columns are differences or runs of ones")


def _as_potentials(model: LinearModel, form: DifferenceForm) -> ModelResult:
    """Each variable and each row is z[u] - z[v], and each of its bounds a constraint."""
    way, gain = model.way, [0] * (len(model.variables) + 1)
    for name, (u, v) in zip(model.variables, form.variables):
        gain[u] += way * model.objective.get(name, 0)
        gain[v] -= way * model.objective.get(name, 0)
    constraints, owners = [], []
    lines = zip(
        form.rows + form.variables,
        [*(r[1:] for r in model.rows.values()), *model.variables.values()],
    )
    for k, ((u, v), (lower, upper)) in enumerate(lines):
        for sign, ends, bound in ((1, (u, v), upper), (-1, (v, u), lower)):
            if bound is not None:
                constraints.append((*ends, sign * bound))
                owners.append((k, sign))
    status, value, z, flow, ray = dual_flow(gain, constraints)
    y = [mpq(0)] * (len(model.rows) + len(model.variables))
    for (k, sign), amount in zip(owners, flow or ()):
        y[k] += sign * amount * (way if status == "optimal" else 1)
    return ModelResult(
        status,
        None if value is None else mpq(way * value + model.constant),
        None if z is None else _differences(model.variables, form.variables, z),
        None if flow is None else dict(zip(model.rows, y)),
        None if ray is None else _differences(model.variables, form.variables, ray),
    )


def _as_circulation(model: LinearModel, form: DifferenceForm) -> ModelResult:
    """Each variable is the flow on an arc, and the value of each row flows back on another."""
    way = model.way
    lines: list[Arc] = [
        (u, v, *model.variables[name], -way * model.objective.get(name, 0))
        for name, (u, v) in zip(model.variables, form.rows)
    ]
    lines += [(v, u, *row[1:], 0) for row, (u, v) in zip(model.rows.values(), form.variables)]
    arcs: list[Arc] = []
    owners = []
    for k, (u, v, lower, upper, cost) in enumerate(lines):
        if lower is not None or upper is None:
            arcs.append((u, v, lower or 0, upper, cost))
            owners.append((k, 1))
        if lower is None:  # With no lower bound, it flows the other way.
            arcs.append((v, u, -(upper or 0), None, -cost))
            owners.append((k, -1))
    best: Any = min_cost_flow([0] * (len(model.rows) + 1), arcs)
    if best.status == "infeasible":
        cut = set(best.cut)
        z = [int(v not in cut) for v in range(len(model.rows) + 1)]
        return ModelResult("infeasible", y=_differences(model.rows, form.variables, z))

    def of_variables(amounts: Any) -> dict[Any, mpq]:
        net = [mpq(0)] * len(lines)
        for arc, amount in amounts:
            net[owners[arc][0]] += owners[arc][1] * amount
        return dict(zip(model.variables, net))

    x = of_variables(enumerate(best.flow))
    if best.status == "unbounded":
        return ModelResult("unbounded", x=x, ray=of_variables((arc, 1) for arc in best.cycle))
    y = _differences(model.rows, form.variables, [way * p for p in best.potential])
    return ModelResult("optimal", mpq(model.constant - way * best.value), x, y)


def _differences(names: Any, pairs: list[tuple[int, int]], z: list[Any]) -> dict[Any, mpq]:
    return {name: mpq(z[u] - z[v]) for name, (u, v) in zip(names, pairs)}
