"""Choose the variable to branch on, by what branching on it has gained before.

While that is not known well enough, both branches are tried for a few pivots.
"""

import math
from typing import NamedTuple

import numpy as np

from judge.checking.search import Region
from judge.models.solving.integer.relaxation import Relaxation
from judge.models.solving.sparse.guide import Floats, Indices

_RELIABLE = 3  # So many gains in each direction are enough.
_MOST_TRIALS = 40
_PATIENCE = 6  # The trials end after so many in a row that found nothing better.
_TRIAL_PIVOTS = 60


class Branch(NamedTuple):
    """How a node came from its parent, whose relaxation had this value."""

    variable: int
    is_up: int
    distance: float
    value: float


class Brancher:
    def __init__(self, relaxation: Relaxation) -> None:
        self._relaxation = relaxation
        self._gains = np.zeros((2, len(relaxation.cost)))
        self._counts = np.zeros((2, len(relaxation.cost)))

    def learn(self, branch: Branch, value: float) -> None:
        if math.isfinite(value) and branch.distance > 1e-6:
            at = branch.is_up, branch.variable
            self._gains[at] += max(value - branch.value, 0) / branch.distance
            self._counts[at] += 1

    def choose(
        self, region: Region, x: Floats, fractional: Indices, value: float, cutoff: float
    ) -> int:
        counts = self._counts[:, fractional]
        average = self._gains.sum() / max(self._counts.sum(), 1) or 1
        rates = np.where(counts > 0, self._gains[:, fractional] / counts.clip(1), average)
        parts = x[fractional] % 1
        least = 1e-6 * average
        scores = (rates[0] * parts).clip(least) * (rates[1] * (1 - parts)).clip(least)
        is_known = counts.min(axis=0) >= _RELIABLE
        if is_known.all() or len(fractional) == 1:
            return int(fractional[scores.argmax()])

        basis = self._relaxation.highs.getBasis()
        best, best_score, failures = 0, -1.0, 0
        for k in (-scores).argsort()[:_MOST_TRIALS]:
            j, score = int(fractional[k]), scores[k]
            if not is_known[k]:
                values = self._try(region, j, x[j], value, cutoff, basis)
                if max(values) > cutoff:
                    return j
                score = max(values[0] - value, least) * max(values[1] - value, least)
            failures += 1
            if score > best_score:
                best, best_score, failures = j, score, 0
            if failures == _PATIENCE:
                break
        return best

    def _try(
        self, region: Region, j: int, level: float, value: float, cutoff: float, basis: object
    ) -> list[float]:
        floor, values = math.floor(level), []
        for is_up, bounds in enumerate([(region.lower[j], floor), (floor + 1, region.upper[j])]):
            values.append(self._relaxation.try_bounds(j, *bounds, _TRIAL_PIVOTS))
            self._relaxation.highs.setBasis(basis)
            self.learn(Branch(j, is_up, abs(floor + is_up - level), value), min(values[-1], cutoff))
        return values
