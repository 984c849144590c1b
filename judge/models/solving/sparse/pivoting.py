"""The simplex method in rationals. It is slow, but ends rightly from any basis."""

from collections.abc import Callable

from gmpy2 import mpq

from judge.checking.rows import Number, is_finite
from judge.models.solving.sparse.program import Basis, Outcome, Sparse
from judge.models.solving.sparse.vertex import Vertex


def pivot_to_the_end(vertex: Vertex, count_pivot: Callable[[], None]) -> Outcome:
    """While bounds are violated, the cost is the sum of the violations."""
    program, n = vertex.program, len(vertex.program.cost)
    is_stalled = False
    while True:
        violations = vertex.violations()
        slopes = [0] * len(vertex.levels)
        for k, violation in violations.items():
            slopes[k] = 1 if violation > 0 else -1
        prices = vertex.prices(slopes if violations else program.cost)
        improving = vertex.improving(prices)
        if not improving and violations:
            return Outcome("infeasible", y=[p - slope for p, slope in zip(prices[n:], slopes[n:])])
        if not improving:
            return Outcome("optimal", vertex.levels[:n], prices[n:])

        # Bland's rule cannot cycle, and only a pivot that does not move could start a cycle.
        entering = improving[0] if is_stalled else max(improving, key=lambda k: abs(prices[k]))
        push = [0] * len(vertex.levels)
        push[entering] = -1 if prices[entering] > 0 else 1
        rates = vertex.follow(push)
        block = _first_block(vertex, rates, violations)
        if block is None:
            return Outcome("unbounded", vertex.levels[:n], ray=rates[:n])

        step, leaving, is_at_upper = block
        basic = (vertex.basis.basic | {entering}) - {leaving}
        at_upper = vertex.basis.at_upper - {leaving} | ({leaving} if is_at_upper else set())
        vertex = Vertex(program, Basis(basic, at_upper), may_lift=False)
        is_stalled = not step
        count_pivot()


def _first_block(
    vertex: Vertex, rates: list[Number], violations: Sparse
) -> tuple[Number, int, bool] | None:
    """The step to the first bound that a line meets, that line, and whether it is its upper."""
    blocks = []
    for k, rate in enumerate(rates):
        if rate and violations.get(k, 0) * rate <= 0:
            is_upper = violations[k] > 0 if k in violations else rate > 0
            bound = vertex.program.upper[k] if is_upper else vertex.program.lower[k]
            if is_finite(bound):
                blocks.append(((bound - vertex.levels[k]) / mpq(rate), k, is_upper))
    return min(blocks, default=None)
