"""Cut the root, round after round. Floats choose the recipes, and the proof makes the cuts."""

import math
from collections.abc import Iterator
from itertools import chain
from typing import NamedTuple

import numpy as np

from judge.models.solving.integer.aggregation import Aggregator, Recipe
from judge.models.solving.integer.relaxation import Relaxation
from judge.models.solving.sparse.guide import Floats, Indices, Status, floats

_MOST_ROUNDS = 50
_STALLED_ROUNDS = 4  # So many in a row must close this share of the gap:
_LEAST_GAIN = 0.03
_MOST_GOMORY_CUTS = 100
_MOST_CUTS = 200  # In a round.
_LEAST_DEPTH = 1e-5
_MOST_PARALLEL = 0.9  # The cosine between two cuts of a round.
_LEAST_FRACTION = 0.005
_SHORT_CUT = 100
_NOISE = 1e-9


class _Sketch(NamedTuple):
    """About the cut that a recipe will give."""

    depth: float
    columns: Indices
    direction: Floats
    recipe: Recipe


def rounds_of_cuts(relaxation: Relaxation, own_rows: int) -> Iterator[None]:
    """The relaxation's rows after the first `own_rows` are cuts, and go once they are loose."""
    proof, values = relaxation.proof, []
    while relaxation.solve(proof.root) == Status.kOptimal:
        values.append(relaxation.value())
        relaxation.narrow(proof.root)
        if not proof.is_open(proof.root):
            return
        is_last = len(values) > _MOST_ROUNDS or _is_stalled(values, relaxation.scaled(proof.cutoff))
        cuts = [] if is_last else _Round(relaxation).cuts(own_rows)
        _drop_loose(relaxation, own_rows)
        if not cuts:
            return
        relaxation.add(cuts)
        yield


def _is_stalled(values: list[float], cutoff: float) -> bool:
    if len(values) <= _STALLED_ROUNDS:
        return False
    before = values[-1 - _STALLED_ROUNDS]
    gap = cutoff - before if math.isfinite(cutoff) else before - values[0]
    return values[-1] - before <= _LEAST_GAIN * gap + _NOISE * abs(before)


def _drop_loose(relaxation: Relaxation, own_rows: int) -> None:
    n = len(relaxation.cost)
    if basis := relaxation.basis():
        relaxation.remove(
            [p for p in range(own_rows, len(relaxation.rows)) if n + p in basis.basic]
        )


class _Round:
    """Its arrays have an entry for each variable, and then one for each row."""

    def __init__(self, relaxation: Relaxation) -> None:
        self.relaxation, self.proof = relaxation, relaxation.proof
        rows, box = relaxation.float_rows, self.proof.box
        solution = relaxation.highs.getSolution()
        self.n = len(box.lower)
        self.levels = np.array(solution.col_value + solution.row_value)
        self.lower = floats(box.lower + [row.lower for row in rows])
        self.upper = floats(box.upper + [row.upper for row in rows])
        self.at_upper = self.upper - self.levels < self.levels - self.lower
        self.is_whole = np.array(box.is_integer + [row.is_whole for row in rows], bool)
        self.steps = np.array([1.0] * self.n + [row.step for row in rows])
        self.owners = np.repeat(np.arange(len(rows)), [len(row.terms) for row in rows])
        self.columns = np.fromiter(chain.from_iterable(row.terms for row in rows), int)
        self.entries = np.fromiter(chain.from_iterable(row.terms.values() for row in rows), float)

    def cuts(self, own_rows: int) -> list[int]:
        """The deepest, but none that is nearly parallel to a deeper one."""
        recipes = chain(Aggregator(self.relaxation, own_rows).recipes(), self._gomory())
        with np.errstate(all="ignore"):
            sketches = sorted(filter(None, map(self._sketch, recipes)), key=lambda s: -s.depth)
        chosen: list[int] = []
        directions = np.zeros((self.n, min(len(sketches), _MOST_CUTS)), np.float32)
        for _, columns, direction, recipe in sketches:
            is_new = (direction @ directions[columns]).max() < _MOST_PARALLEL
            if is_new and (i := self._proved(recipe)) is not None:
                directions[columns, len(chosen)] = direction
                chosen.append(i)
            if len(chosen) == _MOST_CUTS:
                break
        return chosen

    def _gomory(self) -> Iterator[Recipe]:
        """The rows of the tableau whose integer variables are farthest from whole."""
        highs = self.relaxation.highs
        fractions = np.abs(self.levels - self.levels.round()) * self.is_whole
        basic = enumerate(highs.getBasicVariables()[1].tolist())
        rows = [(-fractions[j], r) for r, j in basic if j >= 0 and fractions[j] > _LEAST_FRACTION]
        for _, r in sorted(rows)[:_MOST_GOMORY_CUTS]:
            _, weights = highs.getBasisInverseRow(r)
            used = np.flatnonzero(np.abs(weights) > _NOISE / 100)
            yield Recipe(dict(zip(used.tolist(), weights[used].tolist())), [])

    def _sketch(self, recipe: Recipe) -> _Sketch | None:
        """In floats what `mixed_integer_cut` does, which would take too long for every recipe."""
        weights = np.zeros(len(self.levels) - self.n)
        weights[list(recipe.weights)] = list(recipe.weights.values())
        coefficients = np.concatenate([self._sum_of_rows(weights), -weights])
        steps = coefficients * self.steps
        is_moot = np.abs(np.where(self.is_whole, steps - steps.round(), coefficients)) < _NOISE
        is_moot[self.n :] = weights == 0
        at_upper = self.at_upper.copy()
        at_upper[recipe.flipped] ^= True

        used = np.flatnonzero(~is_moot)
        signs = np.where(at_upper[used], -1, 1)
        bounds = np.where(at_upper[used], self.upper[used], self.lower[used])
        below = -coefficients[used] @ bounds % 1
        if not _NOISE < below < 1 - _NOISE:
            return None
        a, step = signs * coefficients[used], self.steps[used]
        whole_share = np.minimum(a * step % 1 / below, -a * step % 1 / (1 - below)) / step
        shares = np.where(self.is_whole[used], whole_share, np.maximum(a / below, -a / (1 - below)))
        shares[self.lower[used] == self.upper[used]] = 0
        excess = 1 - shares @ (signs * (self.levels[used] - bounds))

        cut = np.zeros(len(self.levels))
        cut[used] = shares * signs
        cut = cut[: self.n] + self._sum_of_rows(cut[self.n :])
        columns = np.flatnonzero(np.abs(cut) > _NOISE * np.abs(cut).max())
        norm = np.linalg.norm(cut)
        if len(columns) > _SHORT_CUT + self.n // 10 or not excess > _LEAST_DEPTH * norm:
            return None
        return _Sketch(excess / norm, columns, cut[columns] / norm, recipe)

    def _sum_of_rows(self, weights: Floats) -> Floats:
        return np.asarray(
            np.bincount(self.columns, self.entries * weights[self.owners], self.n), float
        )

    def _proved(self, recipe: Recipe) -> int | None:
        rows, at_upper = self.relaxation.rows, self.at_upper
        rows_at_upper = {rows[p] for p in recipe.weights if at_upper[self.n + p]}
        variables_at_upper = set(np.flatnonzero(at_upper[: self.n]).tolist()) ^ set(recipe.flipped)
        i = self.proof.cut(
            self.relaxation.as_weights(recipe.weights), rows_at_upper, variables_at_upper
        )
        if i is not None:
            self.proof.simplify(i)
        return i if i in self.proof.rows else None
