"""Branch and cut: dive from the open node with the best bound, again and again."""

import heapq
import itertools
import math
from collections.abc import Collection
from typing import NamedTuple

import numpy as np

from judge.checking.outcomes import require
from judge.checking.search import Proof, Region
from judge.files import MIB
from judge.models.solving.integer.branching import Branch, Brancher
from judge.models.solving.integer.divisibility import refute_by_divisibility
from judge.models.solving.integer.heuristics import Heuristics
from judge.models.solving.integer.presolve import Propagation, presolve
from judge.models.solving.integer.relaxation import Relaxation
from judge.models.solving.integer.root import strengthened
from judge.models.solving.progress import Progress
from judge.models.solving.sparse.guide import Floats, Indices, Status
from templates.lp.model import LinearModel

MAX_OPEN_BYTES = 512 * MIB
_DIVE_NODES = 100  # The nodes of one dive are near each other, so each takes few pivots.
_WHOLE = 1e-6  # A float this near to an integer is taken for one.
_TIE = 1e-9
_HEAD_START_SECONDS = 2.0  # A good solution lets the root fix many variables.
_LONG_EFFORT = 10**7  # In operations, on divisibility.
_SHORT_EFFORT = 10**4


class Unbounded(Exception):
    """The relaxation is."""


class _Node(NamedTuple):
    value: float  # Of its parent's relaxation.
    age: int
    region: Region
    depth: int = 0
    branch: Branch | None = None


class Search:
    def __init__(
        self, model: LinearModel, integers: Collection[str], proof: Proof, progress: Progress
    ) -> None:
        self.nodes = 0
        self._proof, self._progress = proof, progress
        self._heuristics = Heuristics(model, integers, proof, progress)
        self._integers = np.flatnonzero(proof.box.is_integer).astype(np.int32)
        self._ages = itertools.count(0, -1)  # Among equals, the youngest is first.

    def run(self, node_limit: int | None) -> str | None:
        """Return the limit that has stopped it, if one has."""
        try:
            return self._search(node_limit)
        finally:
            self._heuristics.end()

    def _search(self, node_limit: int | None) -> str | None:
        proof = self._proof
        self._start()
        if not proof.is_open(proof.root):
            return None
        self._relaxation = strengthened(proof, self._progress, self._heuristics.collect)
        self._brancher = Brancher(self._relaxation)
        self._propagation = Propagation(self._relaxation)

        most_open = MAX_OPEN_BYTES // (16 * len(proof.cost) + 800)
        waiting = [_Node(-math.inf, 0, proof.root)]
        while waiting:
            self._heuristics.collect()
            dive, last = [heapq.heappop(waiting)], self.nodes + _DIVE_NODES
            # When memory gets short, a dive goes on to its end, and leaves nothing behind.
            while dive and (self.nodes < last or len(waiting) > most_open // 2):
                node = dive.pop()
                if not proof.is_open(node.region):
                    continue
                if self.nodes == node_limit or len(waiting) + len(dive) > most_open:
                    return "the node limit" if self.nodes == node_limit else "the memory limit"
                self.nodes += 1
                dive += self._children(node)
            for node in dive:
                heapq.heappush(waiting, node)
        return None

    def _start(self) -> None:
        """Get a first bound and a first solution."""
        proof, root = self._proof, self._proof.root
        rows = presolve(proof, proof.rows)
        if not proof.is_open(root):
            return
        relaxation = Relaxation(proof, rows, self._progress)
        if relaxation.solve(root) == Status.kOptimal:
            relaxation.narrow(root)
        elif relaxation.solve_exactly(root).status == "unbounded":
            raise Unbounded
        if proof.is_open(root):
            self._heuristics.start()
            self._heuristics.collect(_HEAD_START_SECONDS)
        if proof.is_open(root) and proof.best is None:
            refute_by_divisibility(proof, root, _LONG_EFFORT)

    def _children(self, node: _Node) -> list[_Node]:
        """Close the node, or else branch. The child to take first is last."""
        proof, relaxation, region = self._proof, self._relaxation, node.region
        self._propagation.follow(region)
        # A dive this deep may be among equations that only divisibility refutes.
        is_lost = node.depth > 2 * len(self._integers) + 20
        if is_lost and proof.is_open(region):
            refute_by_divisibility(proof, region, _SHORT_EFFORT)
        if not proof.is_open(region):
            return []
        if is_lost and (narrow := self._narrowest(region)) is not None:
            return self._split(node, narrow, region.lower[narrow], 0.5, node.value)

        status = self._solve(node)
        if not proof.is_open(region):
            return []
        if status != Status.kOptimal:
            return self._children_exactly(node)
        x, value = relaxation.point(), relaxation.value()
        levels = x[self._integers]
        fractional = self._integers[np.abs(levels - levels.round()) > _WHOLE]
        if not len(fractional):
            self._heuristics.complete(x)
        elif value < self._cutoff(-_TIE):
            return self._branch(node, x, fractional, value)
        if proof.is_open(region):
            relaxation.narrow_by_fractions(region)
        return self._children_exactly(node) if proof.is_open(region) else []

    def _solve(self, node: _Node) -> object:
        """Solve the relaxation in floats, and let the proof make what it can of that."""
        relaxation, region = self._relaxation, node.region
        for cutoff in (self._cutoff(1e-6), math.inf):
            status = relaxation.solve(region, cutoff)
            if status == Status.kInfeasible:
                relaxation.narrow_by_ray(region)
            elif status in (Status.kOptimal, Status.kObjectiveBound):
                relaxation.narrow(region)
            if status != Status.kObjectiveBound or not self._proof.is_open(region):
                break
        if node.branch and status in (Status.kOptimal, Status.kObjectiveBound):
            self._brancher.learn(node.branch, relaxation.value())
        return status

    def _branch(self, node: _Node, x: Floats, fractional: Indices, value: float) -> list[_Node]:
        lower, upper = node.region.lower, node.region.upper
        # The prices may have moved bounds past the point.
        inside = np.array([j for j in fractional.tolist() if lower[j] < x[j].item() < upper[j]])
        if not len(inside):
            return self._children_exactly(node)
        j = self._brancher.choose(node.region, x, inside, value, self._cutoff(1e-6))
        return self._split(node, j, math.floor(x[j]), x[j] % 1, value)

    def _children_exactly(self, node: _Node) -> list[_Node]:
        """For ties, and wherever floats have failed."""
        proof, region = self._proof, node.region
        outcome = self._relaxation.solve_exactly(region)
        if outcome.status == "unbounded":
            raise Unbounded
        if not proof.is_open(region):
            return []
        assert outcome.x is not None
        for j in self._integers.tolist():
            if outcome.x[j].denominator > 1:
                floor = int(outcome.x[j] // 1)
                return self._split(node, j, floor, float(outcome.x[j] - floor), node.value)
        proof.offer(outcome.x)
        require(not proof.is_open(region), "the prices of a leaf do not prove its value")
        return []

    def _split(self, node: _Node, j: int, floor: int, part: float, value: float) -> list[_Node]:
        children = [
            _Node(
                value,
                next(self._ages),
                region,
                node.depth + 1,
                Branch(j, is_up, abs(is_up - part), value),
            )
            for is_up, region in enumerate(self._proof.split(node.region, j, floor))
        ]
        return children if part >= 0.5 else children[::-1]

    def _narrowest(self, region: Region) -> int | None:
        """An integer variable that is not fixed, but has few values left."""
        bounds = ((j, region.lower[j], region.upper[j]) for j in self._integers.tolist())
        return next((j for j, lower, upper in bounds if lower < upper <= lower + 20), None)

    def _cutoff(self, margin: float) -> float:
        """The float value above which a node is of no use, with a relative margin."""
        cutoff = self._relaxation.scaled(self._proof.cutoff)
        if math.isinf(cutoff):
            return cutoff
        # A whole cost may be just the cutoff, so that is no tie.
        margin = abs(margin) if self._proof.is_cost_whole else margin
        return cutoff + margin * max(abs(cutoff), 1e-3)
