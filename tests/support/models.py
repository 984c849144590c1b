"""Random models in general form, and what SciPy makes of them."""

import io

import numpy as np
from gmpy2 import mpq
from scipy.optimize import Bounds, LinearConstraint, milp

from judge.checking import general
from judge.models.reading.draft import ModelFile
from judge.models.reading.formats import read_model
from templates.lp.model import LinearModel


def read(text, name="model"):
    return read_model(io.BytesIO(text if isinstance(text, bytes) else text.encode()), name)


def random_bounds(rng):
    low, high = sorted(mpq(rng.randint(-8, 12), rng.choice((1, 1, 2))) for _ in range(2))
    return rng.choice(
        [(low, high), (low, None), (None, high), (None, high), (low, low), (None, None)]
    )


def random_model(rng, n=None, terms=None, signs_only=False):
    """`terms(names)` gives the rows."""
    names = [f"x{j}" for j in range(n or rng.randint(1, 4))]
    model = LinearModel(
        rng.choice(("min", "max")), {v: rng.randint(-3, 3) for v in names}, mpq(1, 2)
    )
    for name in names:
        sign = rng.choice([(0, None), (0, None), (None, 0), (None, None)])
        model.variable(name, *(sign if signs_only or rng.random() < 0.5 else random_bounds(rng)))
    anything = [{v: rng.randint(-2, 2) for v in names} for _ in range(rng.randint(0, 4))]
    for i, row in enumerate(terms(names) if terms else anything):
        relation = rng.choice(("<=", ">=", "=")) if signs_only else "in"
        bound = rng.randint(-5, 5) if signs_only else random_bounds(rng)
        model.row(f"r{i}", {v: a for v, a in row.items() if a}, relation, bound)
    return model


def prove_model(model, result):
    if result.status == "infeasible":
        general.check_conflict(model, result.y)
        return result
    general.check_point(model, result.x)
    if result.status == "unbounded":
        general.check_ray(model, result.ray)
    else:
        assert general.objective_at(model, result.x) == result.value
        general.check_prices(model, result.y, result.value)
    return result


def scipy_value(model, integers=()):
    """The optimum, or None if SciPy finds none."""

    def sides(pairs):
        lower = [-np.inf if low is None else float(low) for low, _ in pairs]
        return lower, [np.inf if high is None else float(high) for _, high in pairs]

    way = -1 if model.sense == "max" else 1
    A = [[float(row.terms.get(v, 0)) for v in model.variables] for row in model.rows.values()]
    found = milp(
        [way * float(model.objective.get(v, 0)) for v in model.variables],
        constraints=LinearConstraint(A, *sides([r[1:] for r in model.rows.values()]))
        if A
        else None,
        bounds=Bounds(*sides(model.variables.values())),
        integrality=[v in integers for v in model.variables],
        options={"presolve": False, "node_limit": 5000},
    )
    return way * found.fun + float(model.constant) if found.status == 0 else None


def lot_sizing(rng, days=8):
    """Its relaxation is weak, until it is cut."""
    model = LinearModel("min", {})
    for t in range(days):
        make, stock, is_on = f"make{t}", f"stock{t}", f"on{t}"
        for name, upper, cost in ((make, None, 2), (stock, None, 1), (is_on, 1, 90)):
            model.variable(name, 0, upper)
            model.objective[name] = cost * mpq(rng.randint(5, 15), 10)
        before = {f"stock{t - 1}": 1} if t else {}
        model.row(f"need{t}", before | {make: 1, stock: -1}, "=", rng.randint(10, 50))
        model.row(f"switch{t}", {make: 1, is_on: -1000}, "<=", 0)
    return ModelFile("model", model, [f"on{t}" for t in range(days)])


def market_split(rng, m):
    """Halve m sums at once. With m = 2 it takes dozens of nodes, and with m = 6 billions."""
    names = [f"x{j}" for j in range(6 * m)]
    model = LinearModel("min", {f"{side}{i}": 1 for side in "pq" for i in range(m)})
    for name in names:
        model.variable(name, 0, 1)
    for i in range(m):
        terms = {name: rng.randint(1, 99) for name in names}
        model.row(f"r{i}", terms | {f"p{i}": 1, f"q{i}": -1}, "=", sum(terms.values()) // 2)
    return ModelFile("model", model, names)
