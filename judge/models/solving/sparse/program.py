"""A linear program by index, and what is said of one."""

import math
from collections.abc import Iterable
from typing import NamedTuple

from gmpy2 import lcm

from judge.checking.rows import Number
from templates.lp.model import LinearModel

Sparse = dict[int, Number]


class Program(NamedTuple):
    """Minimise cost.x. Its lines have the bounds: line j is variable j, and line n + i is row i."""

    rows: list[Sparse]
    cost: list[Number]
    lower: list[Number]
    upper: list[Number]


class Basis(NamedTuple):
    """One line for each row is basic. Each other rests at a bound, or at 0 if it has none."""

    basic: set[int]
    at_upper: set[int]


class Outcome(NamedTuple):
    """A positive y[i] holds row i at its lower bound, and a negative one at its upper bound."""

    status: str
    x: list[Number] | None = None
    y: list[Number] | None = None
    ray: list[Number] | None = None


def indexed(model: LinearModel) -> Program:
    position = {name: j for j, name in enumerate(model.variables)}.__getitem__
    rows = [dict(zip(map(position, row.terms), row.terms.values())) for row in model.rows.values()]
    sign = -model.way
    cost = [sign * model.objective.get(name, 0) for name in model.variables]
    bounds = [*model.variables.values(), *(row[1:] for row in model.rows.values())]
    lower = [-math.inf if low is None else low for low, _ in bounds]
    upper = [math.inf if high is None else high for _, high in bounds]
    return Program(rows, cost, lower, upper)


def slack_basis(program: Program) -> Basis:
    return Basis(set(range(len(program.cost), len(program.lower))), set())


def common_denominator(values: Iterable[Number]) -> Number:
    return lcm(1, *{value.denominator for value in values})


def over_one_denominator(values: list[Number]) -> tuple[list[Number], Number]:
    """Sums of the numerators need no gcd at each step."""
    d = common_denominator(values)
    return [v.numerator * (d // v.denominator) if v else 0 for v in values], d
