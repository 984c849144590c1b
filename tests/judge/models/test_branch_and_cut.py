"""The search for integer optima: its answers, its fallbacks, and how it stops."""

import multiprocessing
import os
from collections import Counter
from random import Random

import pytest
from gmpy2 import mpq

from judge.errors import UserError
from judge.models.reading.draft import ModelFile
from judge.models.solving.dispatch import solve
from judge.models.solving.integer import heuristics, root, search
from judge.models.solving.integer.relaxation import Relaxation
from judge.models.solving.progress import Progress
from templates.lp.model import LinearModel
from tests.support.models import lot_sizing, market_split, random_model, read, scipy_value


def solved(file, progress=None, node_limit=None):
    return solve(file, "branch-and-cut", progress or Progress(), node_limit)


def knapsacks(rng):
    names = [f"x{j}" for j in range(14)]
    model = LinearModel("max", {v: rng.randint(10, 60) for v in names})
    for name in names:
        model.variable(name, 0, rng.choice((1, 1, 3, None)))
    for i in range(3):
        model.row(f"r{i}", {v: rng.randint(5, 40) for v in names}, "<=", 170)
    return ModelFile("model", model, names)


@pytest.fixture
def unaided(monkeypatch):
    """HiGHS's own search crashes, so ours must find the solutions too."""
    monkeypatch.setattr(heuristics, "_scout", lambda *_: os._exit(1))


@pytest.mark.usefixtures("unaided")
@pytest.mark.parametrize("family", [knapsacks, lot_sizing])
def test_the_optimum_is_scipys(family):
    rng = Random(1)
    for _ in range(8):
        file = family(rng)
        assert float(solved(file).value) == pytest.approx(scipy_value(file.model, file.integers))


@pytest.mark.usefixtures("unaided")
def test_cuts_shrink_the_tree(monkeypatch):
    file = lot_sizing(Random(1), 14)
    with_cuts = solved(file)
    monkeypatch.setattr(root, "rounds_of_cuts", lambda *_: ())
    without = solved(file)
    assert with_cuts.value == without.value
    assert 5 * with_cuts.effort < without.effort


@pytest.mark.usefixtures("unaided")
def test_numbers_that_floats_cannot_hold():
    rng, statuses = Random(2), Counter()
    for _ in range(80):
        model = random_model(rng, 3)
        model.variables = dict.fromkeys(model.variables, (-3, 3))
        for terms in (model.objective, *(row.terms for row in model.rows.values())):
            for name in terms:
                terms[name] *= rng.choice((1, 1 + mpq(1, 10**20), mpq(1, 10**400), 10**400))
        file = ModelFile("model", model, ["x0", "x1"])
        found, expected = solved(file), solve(file, "branch-and-bound", Progress())
        assert (found.status, found.value) == (expected.status, expected.value)
        statuses[found.status] += 1
    assert min(statuses["optimal"], statuses["infeasible"]) > 10


@pytest.mark.usefixtures("unaided")
def test_wrong_prices_prove_nothing_wrong(monkeypatch):
    file, rng = knapsacks(Random(1)), Random(1)
    expected, convert = solved(file).value, Relaxation._in_integers
    monkeypatch.setattr(
        Relaxation,
        "_in_integers",
        lambda self, prices: convert(self, [p * rng.uniform(-1, 2) for p in prices]),
    )
    assert solved(file).value == expected


def test_a_search_that_skips_a_region_is_never_called_optimal(monkeypatch):
    monkeypatch.setattr(search.Search, "_children", lambda *_: [])
    with pytest.raises(UserError, match=r"a bug in lpjudge.* regions still open"):
        solved(market_split(Random(1), 2))


@pytest.mark.parametrize("method", [None, "branch-and-cut", "branch-and-bound"])
@pytest.mark.parametrize(
    "rows",
    [
        "6x + 10y - 4z = 1",
        "x - 2y = 0, x - 2z = 1",
        "x + y + 2z = 0, x - y = 1",
        "x - 2y <= 0, x - 2y >= 0, x - 2z = 1",
        "r = 0.5 x, r - y + z = 0.25",
        "1 <= 3x - 6y <= 2",
    ],
)
@pytest.mark.parametrize("bounds", ["x, y, z free", "-1e15 <= x, y, z <= 1e15"])
def test_divisibility(method, rows, bounds):
    file = read(f"min x + y + z st {rows}\nbounds\n{bounds}\ngeneral x y z end")
    assert solve(file, method, Progress(), node_limit=50).status == "infeasible"


def assert_brackets_the_optimum(solution, file, limit):
    assert (solution.status, solution.limit) == ("limit", limit)
    assert solution.bound <= scipy_value(file.model, file.integers) + 1e-6
    assert solution.bound < solution.value
    assert solution.gap == 1 - solution.bound / solution.value
    assert not multiprocessing.active_children()


def test_the_node_limit_and_the_memory_limit(monkeypatch):
    file = market_split(Random(1), 2)
    assert_brackets_the_optimum(solved(file, node_limit=3), file, "the node limit")
    monkeypatch.setattr(search, "MAX_OPEN_BYTES", 3000)
    assert_brackets_the_optimum(solved(file), file, "the memory limit")


def test_a_stop_keeps_the_best_solution_and_the_bound(monkeypatch):
    file, progress, split = market_split(Random(1), 2), Progress(), search.Search._split

    def stopping(self, *arguments):
        children = split(self, *arguments)
        if self.nodes > 2:
            progress.stop("the time limit")
        return children

    monkeypatch.setattr(search.Search, "_split", stopping)
    solution = solved(file, progress)
    assert_brackets_the_optimum(solution, file, "the time limit")
    assert f"best {solution.value}, bound 0, gap 100%" in progress.report()
