"""Let HiGHS find a basis, and make it exact."""

import itertools
import math

from gmpy2 import mpq

from judge.checking.rows import Number, is_finite
from judge.models.solving.progress import Progress
from judge.models.solving.sparse.guide import Guide, Status
from judge.models.solving.sparse.pivoting import pivot_to_the_end
from judge.models.solving.sparse.program import Basis, Outcome, Program, indexed, slack_basis
from judge.models.solving.sparse.vertex import Vertex
from templates.lp.model import LinearModel, ModelResult

_TOLERANCE = 1e-9  # With HiGHS's own 1e-7, more bases are not quite optimal.
_MAX_REFINEMENTS = 8
_FAR = 10**9  # In a magnified program, a bound or a cost beyond this plays no part.


def by_sparse_simplex(model: LinearModel, progress: Progress) -> ModelResult:
    program = indexed(model)
    status, x, y, ray = solve_sparse(program, progress)
    sign = -model.way if status == "optimal" else -1
    return ModelResult(
        status,
        model.constant - model.way * _cost_of(program, x) if status == "optimal" else None,
        None if x is None else dict(zip(model.variables, map(mpq, x))),
        None if y is None else {name: mpq(sign * price) for name, price in zip(model.rows, y)},
        None if ray is None else dict(zip(model.variables, map(mpq, ray))),
    )


def solve_sparse(program: Program, progress: Progress) -> Outcome:
    """No lower bound may be above its upper bound."""
    is_optimal, basis = _guess(program, progress)
    if not is_optimal and (outcome := _without_optimum(program, progress)):
        return outcome
    return finish_from(program, basis, progress)


def finish_from(program: Program, basis: Basis, progress: Progress) -> Outcome:
    """Rounding may have hidden faults of the basis. HiGHS mends them once they are magnified."""
    n = len(program.cost)
    for _ in range(_MAX_REFINEMENTS):
        progress.say("solving the basis exactly")
        vertex = Vertex(program, basis)
        prices = vertex.prices(program.cost)
        violations, improving = vertex.violations(), vertex.improving(prices)
        if not violations and not improving:
            return Outcome("optimal", vertex.levels[:n], prices[n:])
        progress.say("refining the basis")
        worst_level = max(map(abs, violations.values()), default=1)
        worst_price = max((abs(prices[k]) for k in improving), default=1)
        magnified = _magnified(vertex, prices, mpq(worst_level), mpq(worst_price))
        better = _refined(magnified, vertex.basis, progress)
        if better is None or better == basis:
            break
        basis = better
    pivots = itertools.count(1)
    return pivot_to_the_end(vertex, lambda: progress.say(f"{next(pivots):,} exact pivots"))


def _guess(program: Program, progress: Progress) -> tuple[bool, Basis]:
    """Whether HiGHS sees an optimum, and its last basis."""
    progress.say("searching for a basis in floats")
    guide = Guide(program, progress)
    guide.set(primal_feasibility_tolerance=_TOLERANCE, dual_feasibility_tolerance=_TOLERANCE)
    return guide.run() == Status.kOptimal, guide.basis() or slack_basis(program)


def _magnified(
    vertex: Vertex, prices: list[Number], level_unit: Number, price_unit: Number
) -> Program:
    """The same program around the vertex, with a variable for each line and the reduced costs."""

    def distances(bounds: list[Number]) -> list[Number]:
        found = []
        for bound, level in zip(bounds, vertex.levels):
            distance = (bound - level) / level_unit if is_finite(bound) else bound
            is_far = abs(distance) > _FAR
            found.append((math.inf if distance > 0 else -math.inf) if is_far else distance)
        return found + [0] * len(rows)

    rows, cost, lower, upper = vertex.program
    return Program(
        [row | {len(cost) + i: -1} for i, row in enumerate(rows)],
        [max(-_FAR, min(price / price_unit, _FAR)) for price in prices],
        distances(lower),
        distances(upper),
    )


def _refined(magnified: Program, basis: Basis, progress: Progress) -> Basis | None:
    guide = Guide(magnified, progress)
    guide.start_from(basis)
    guide.run()
    if (found := guide.basis()) is None:
        return None
    # A row of the magnified program that is basic stands for the variable of that row.
    lines, m = len(magnified.cost), len(magnified.rows)
    basic = {k if k < lines else k - m for k in found.basic}
    return Basis(basic, {k for k in found.at_upper if k < lines})


def _without_optimum(program: Program, progress: Progress) -> Outcome | None:
    """Prove infeasible or unbounded, each by the optimum of another program."""
    n = len(program.cost)
    elastic = _elastic(program)
    nearest = finish_from(elastic, _guess(elastic, progress)[1], progress)
    assert nearest.x is not None
    if _cost_of(elastic, nearest.x):
        return Outcome("infeasible", y=nearest.y)
    cone = _directions(program)
    ray = finish_from(cone, _guess(cone, progress)[1], progress).x
    return Outcome("unbounded", nearest.x[:n], ray=ray) if _cost_of(program, ray) else None


def _elastic(program: Program) -> Program:
    """Minimise by how much the rows miss their bounds."""
    rows, cost, lower, upper = program
    n, m = len(cost), len(rows)
    return Program(
        [row | {n + i: 1, n + m + i: -1} for i, row in enumerate(rows)],
        [0] * n + [1] * (2 * m),
        lower[:n] + [0] * (2 * m) + lower[n:],
        upper[:n] + [math.inf] * (2 * m) + upper[n:],
    )


def _directions(program: Program) -> Program:
    """The directions in which one can go for ever, with no entry beyond 1."""
    rows, cost, lower, upper = program
    reach = [1] * len(cost) + [math.inf] * len(rows)
    return Program(
        rows,
        cost,
        [0 if is_finite(low) else -far for low, far in zip(lower, reach)],
        [0 if is_finite(high) else far for high, far in zip(upper, reach)],
    )


def _cost_of(program: Program, x: list[Number] | None) -> Number:
    assert x is not None
    return sum((c * level for c, level in zip(program.cost, x) if c and level), mpq(0))
