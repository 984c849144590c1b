"""Choose how to solve a model with integer variables, and tell what the proof has shown."""

import copy
import math
from typing import TYPE_CHECKING, Any

from gmpy2 import lcm, mpq

from judge.checking import general
from judge.checking.outcomes import require
from judge.checking.search import Proof
from judge.models.choices import BRANCH_AND_CUT, NODE_LIMIT
from judge.models.notation import decimal, percentage
from judge.models.solving.integer.divisibility import refute_by_divisibility
from judge.models.solving.integer.textbook import require_suited, solve_by_textbook
from judge.models.solving.methods import is_small
from judge.models.solving.progress import Progress, Stopped
from judge.models.solving.solution import Solution, gap_between
from templates.lp.model import LinearModel

if TYPE_CHECKING:
    from judge.models.solving.integer.search import Search

_FEW_NODES = 200  # Of a small model, these take less time than importing HiGHS.
_NODES_TO_SHOW = 10  # Of a search that could never end.
_QUICK_EFFORT = 200_000
_BOUND_DIGITS = 12


def solve_integer(
    model: LinearModel,
    integers: list[str],
    method: str | None,
    node_limit: int | None,
    progress: Progress,
) -> Solution:
    if method not in (None, BRANCH_AND_CUT):
        require_suited(model, integers, method)
    first = method or ("branch-and-bound" if is_small(model) else BRANCH_AND_CUT)
    progress.method = first
    proof = Proof(model, integers)
    refute_by_divisibility(proof, proof.root, _QUICK_EFFORT)
    if not proof.open_count:
        if progress.wants_account and first != BRANCH_AND_CUT:
            solve_by_textbook(model, integers, first, _NODES_TO_SHOW, progress)
        return Solution("infeasible", first)
    if first != BRANCH_AND_CUT:
        limit = node_limit or NODE_LIMIT
        nodes = limit if method else min(limit, _FEW_NODES)
        solution = solve_by_textbook(model, integers, first, nodes, progress)
        if solution.status != "limit" or nodes == limit or progress.stopped_by:
            return solution
    return _branch_and_cut(model, integers, proof, node_limit, progress)


def _branch_and_cut(
    model: LinearModel,
    integers: list[str],
    proof: Proof,
    node_limit: int | None,
    progress: Progress,
) -> Solution:
    from judge.models.solving.integer.search import Search, Unbounded

    progress.method = BRANCH_AND_CUT
    search = Search(model, set(integers), proof, progress)
    progress.pin(lambda: _state(search, proof))
    try:
        limit = search.run(node_limit)
        progress.shelter_to_the_end()
    except Stopped:
        limit = progress.stopped_by
    except Unbounded:
        return _unbounded_or_infeasible(model, integers, node_limit, progress)

    solution = Solution("limit", BRANCH_AND_CUT, effort=max(search.nodes, 1), x=proof.best)
    if solution.x is not None:
        solution.activity = general.check_point(model, solution.x)
        solution.value = general.objective_at(model, solution.x)
    if proof.is_complete():
        solution.status = "infeasible" if solution.x is None else "optimal"
        solution.bound = solution.value
    else:
        require(limit is not None, "the search has ended with regions still open")
        solution.limit, solution.bound = limit, _shortened(proof.bound(), model.way)
    return solution


def _unbounded_or_infeasible(
    model: LinearModel, integers: list[str], node_limit: int | None, progress: Progress
) -> Solution:
    """The relaxation has a ray, so any one solution shows that the model is unbounded."""
    from judge.models.solving.sparse.simplex import by_sparse_simplex

    ray = by_sparse_simplex(model, progress).ray
    require(ray, "the relaxation has no ray")
    aimless = copy.copy(model)
    aimless.objective = {}
    solution = _branch_and_cut(aimless, integers, Proof(aimless, integers), node_limit, progress)
    solution.value = solution.bound = None
    if ray and solution.status == "optimal":
        scale = lcm(1, *(ray[name].denominator for name in integers))
        solution.status, solution.ray = "unbounded", {name: v * scale for name, v in ray.items()}
        general.check_ray(model, solution.ray)
    return solution


def _state(search: "Search", proof: Proof) -> str:
    value, bound = proof.value(), proof.bound()
    parts = [f"{search.nodes:,} nodes", f"{proof.open_count:,} open"]
    parts.append("no solution yet" if value is None else f"best {decimal(value, 9)}")
    if bound is not None and any(proof.cost):
        parts.append(f"bound {decimal(bound, 9)}")
    if (gap := gap_between(value, bound)) is not None:
        parts.append(f"gap {percentage(gap)}")
    return ", ".join(parts)


def _shortened(bound: Any, way: int) -> Any:
    """Rounded prices leave a long fraction, so it is weakened to a short decimal."""
    if bound is None or bound.denominator < 10**_BOUND_DIGITS:
        return bound
    unit = mpq(10) ** min(
        bound.numerator.num_digits() - bound.denominator.num_digits() - _BOUND_DIGITS, 0
    )
    return way * math.ceil(way * bound / unit) * unit
