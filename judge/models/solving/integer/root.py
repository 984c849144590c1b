"""All that is done before the first branching."""

from collections.abc import Callable

import numpy as np

from judge.checking.rows import is_finite
from judge.checking.search import Proof
from judge.models.solving.integer.cuts import rounds_of_cuts
from judge.models.solving.integer.presolve import presolve
from judge.models.solving.integer.relaxation import Relaxation
from judge.models.solving.progress import Progress
from judge.models.solving.sparse.guide import Status

_MOST_RESTARTS = 4
_WORTH_A_RESTART = 0.1  # The share of the integer variables that have been fixed.


def strengthened(proof: Proof, progress: Progress, collect: Callable[[], None]) -> Relaxation:
    """The relaxation with its cuts. When they have fixed much, it starts over on what is left."""
    own_rows = list(proof.rows)
    cuts: list[int] = []
    for restart in range(_MOST_RESTARTS + 1):
        collect()
        had_solution = proof.best is not None
        kept = set(presolve(proof, own_rows + cuts))
        own_rows, cuts = [i for i in own_rows if i in kept], [i for i in cuts if i in kept]
        relaxation = Relaxation(proof, own_rows + cuts, progress)
        unfixed = _unfixed(proof)
        if not proof.is_open(proof.root) or restart == _MOST_RESTARTS:
            break
        _find_missing_bounds(relaxation)
        for _ in rounds_of_cuts(relaxation, len(own_rows)):
            collect()
        cuts = relaxation.rows[len(own_rows) :]
        has_news = proof.best is not None and not had_solution
        if not has_news and _unfixed(proof) >= (1 - _WORTH_A_RESTART) * unfixed:
            break
    return relaxation


def _unfixed(proof: Proof) -> int:
    return sum(is_integer and lower != upper for lower, upper, is_integer in zip(*proof.box))


def _find_missing_bounds(relaxation: Relaxation) -> None:
    """Rounded prices prove nothing if they leave a wrong sign on a variable that has no bound.

    So each such variable is pulled outward, and the prices that hold it back then bound it.
    """
    proof, highs = relaxation.proof, relaxation.highs
    columns = np.arange(len(relaxation.cost), dtype=np.int32)
    for cost_weight, strength in ((0, 1), (1, 1e-2), (1, 1e-5)):
        outward = np.array([is_finite(low) - is_finite(high) for low, high, _ in zip(*proof.box)])
        if not outward.any():
            break
        highs.changeColsCost(
            len(columns), columns, cost_weight * relaxation.cost - strength * outward
        )
        if relaxation.solve(proof.root) == Status.kOptimal:
            relaxation.narrow(proof.root, weighs_cost=bool(cost_weight))
        highs.changeColsCost(len(columns), columns, relaxation.cost)
