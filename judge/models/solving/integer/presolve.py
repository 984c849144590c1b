"""Tighten bounds and rows by what the rows say one at a time."""

import math
from collections import defaultdict
from collections.abc import Iterable

import numpy as np

from judge.checking.search import Proof, Region
from judge.models.solving.integer.relaxation import Relaxation
from judge.models.solving.sparse.guide import floats

_PASSES = 12  # Bounds of real variables can creep toward each other for ever.
_FAR = 1e9


def presolve(proof: Proof, rows: Iterable[int]) -> list[int]:
    """Shrink the root, simplify these rows, and return those that are still needed."""
    rows = list(rows)
    if proof.best is not None:
        proof.narrow(proof.root, {}, 1)
    holders = defaultdict(list)
    for i in rows:
        for j in proof.rows[i].terms:
            holders[j].append(i)
    due = rows
    for _ in range(_PASSES):
        moved = set()
        for i in due:
            if i in proof.rows and proof.is_open(proof.root):
                moved.update(proof.propagate(proof.root, i))
                proof.simplify(i)
        due = sorted({i for j in moved for i in holders[j]})
    for i in due:
        if i in proof.rows and proof.is_open(proof.root):
            proof.simplify(i)
    return [i for i in rows if i in proof.rows]


class Propagation:
    """Below the root. Floats pick the rows of integers that can move a bound."""

    def __init__(self, relaxation: Relaxation) -> None:
        self._proof = relaxation.proof
        numbered = zip(relaxation.rows, relaxation.float_rows)
        sides = [
            (i, row.terms, sign, bound)
            for i, row in numbered
            for sign, bound in ((1, row.upper), (-1, row.lower))
            if row.is_whole and math.isfinite(bound)
        ]
        self._rows = np.array([i for i, *_ in sides], int)
        self._limits = np.array([sign * bound for *_, sign, bound in sides])
        self._owners = np.repeat(np.arange(len(sides)), [len(terms) for _, terms, *_ in sides])
        self._columns = np.array([j for _, terms, *_ in sides for j in terms], int)
        self._entries = np.array([sign * a for _, terms, sign, _ in sides for a in terms.values()])
        # Where each term is least, in the lower bounds followed by the upper ones.
        self._least_at = self._columns + len(self._proof.cost) * (self._entries < 0)

    def follow(self, region: Region) -> None:
        for _ in range(_PASSES if len(self._entries) else 0):
            moved = [self._proof.propagate(region, i) for i in self._due(region)]
            if not any(moved) or not self._proof.is_open(region):
                return

    def _due(self, region: Region) -> list[int]:
        bounds = floats(region.lower + region.upper).clip(-_FAR, _FAR)
        lower, upper = bounds.reshape(2, -1)
        least = np.bincount(self._owners, self._entries * bounds[self._least_at], len(self._rows))
        reach = np.abs(self._entries) * (upper - lower)[self._columns]
        is_due = reach > (self._limits - least + 1e-9)[self._owners]
        return list(dict.fromkeys(self._rows[self._owners[is_due]].tolist()))
