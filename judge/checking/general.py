"""Verify the proofs for a program in general form: named variables, and bounds on any side."""

from collections.abc import Mapping
from typing import Any, Protocol

from gmpy2 import lcm, mpq

from judge.checking.outcomes import require

Values = Mapping[Any, Any]


class Program(Protocol):
    """A row is (terms, lower, upper), a variable (lower, upper), and None is no bound."""

    sense: str
    constant: Any

    @property
    def objective(self) -> Values: ...
    @property
    def rows(self) -> Mapping[Any, tuple[Values, Any, Any]]: ...
    @property
    def variables(self) -> Mapping[Any, tuple[Any, Any]]: ...


def check_point(program: Program, x: Values, *, as_ray: bool = False) -> dict[Any, mpq]:
    """Return the value of each row. For a ray, every bound counts as 0."""
    scaled, d = _over_one_denominator(x)
    totals = {name: _dot(terms, scaled) / d for name, (terms, _, _) in program.rows.items()}
    lines = [(f"row {name}", totals[name], row[1:]) for name, row in program.rows.items()]
    lines += [(f"variable {name}", x[name], bounds) for name, bounds in program.variables.items()]
    for name, value, (lower, upper) in lines:
        above = lower is None or value >= (0 if as_ray else lower)
        below = upper is None or value <= (0 if as_ray else upper)
        require(above and below, f"{'the ray' if as_ray else 'x'} breaks a bound of {name}")
    return totals


def objective_at(program: Program, x: Values) -> mpq:
    scaled, d = _over_one_denominator(x)
    return _dot(program.objective, scaled) / d + program.constant


def check_prices(program: Program, y: Values, value: Any) -> dict[Any, mpq]:
    """That no point is better than `value`. Return the reduced costs."""
    way = 1 if program.sense == "max" else -1
    bound, reduced = _dual_bound(program, program.objective, y, way)
    require(bound + program.constant == value, "the shadow prices do not prove the value")
    return reduced


def check_conflict(program: Program, y: Values) -> dict[Any, mpq]:
    """That there is no point. Return the weights of the variables' bounds, positive on upper."""
    bound, weights = _dual_bound(program, {}, y, 1)
    require(bound < 0, "the rows do not add up to a contradiction")
    return weights


def check_ray(program: Program, ray: Values) -> None:
    check_point(program, ray, as_ray=True)
    gain = objective_at(program, ray) - program.constant
    require(gain > 0 if program.sense == "max" else gain < 0, "the ray does not improve")


def _dual_bound(program: Program, cost: Values, y: Values, way: int) -> tuple[mpq, dict[Any, mpq]]:
    """cost.x = y.(Ax) + reduced.x, and each term is at its best at one of its bounds."""
    scaled, d = _over_one_denominator(y)
    reduced = {name: cost.get(name, 0) * d for name in program.variables}
    for row, (terms, _, _) in program.rows.items():
        if weight := scaled[row]:
            for name, coefficient in terms.items():
                reduced[name] -= coefficient * weight
    lines = [(name, scaled[name], row[1:]) for name, row in program.rows.items()]
    lines += [(name, reduced[name], bounds) for name, bounds in program.variables.items()]
    total = mpq(0)
    for name, weight, (lower, upper) in lines:
        if weight:
            bound = upper if way * weight > 0 else lower
            require(bound is not None, f"the proof needs a bound that {name} does not have")
            total += weight * bound
    return total / d, {name: mpq(weight) / d for name, weight in reduced.items()}


def _dot(terms: Values, values: Values) -> mpq:
    return sum((a * values[name] for name, a in terms.items() if values[name]), mpq(0))


def _over_one_denominator(values: Values) -> tuple[dict[Any, Any], Any]:
    d = lcm(1, *{value.denominator for value in values.values()})
    return {name: v.numerator * (d // v.denominator) for name, v in values.items()}, d
