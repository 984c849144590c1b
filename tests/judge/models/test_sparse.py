"""The sparse simplex must end in the proved answer, however badly floats have guided it."""

from collections import Counter
from random import Random

import pytest
from gmpy2 import mpq

from judge.models.reading.draft import ModelFile
from judge.models.solving.dispatch import solve
from judge.models.solving.progress import Progress
from judge.models.solving.sparse import lifting, simplex, vertex
from judge.models.solving.sparse.factors import Factors
from judge.models.solving.sparse.program import Basis
from templates.lp.model import LinearModel
from tests.support.models import random_model, read
from tests.support.programs import hard_lps


def solved(model):
    return solve(ModelFile("model", model), "sparse-simplex", Progress())


def assert_agrees_with_simplex(models):
    statuses = Counter()
    for model in models:
        found = solved(model)
        assert (found.status, found.value) == model.solve(ratio=mpq)[:2]
        statuses[found.status] += 1
    assert len(statuses) == 3


@pytest.mark.parametrize("refinements", [1, 8])
def test_any_basis_is_mended(monkeypatch, refinements):
    rng = Random(1)

    def guess(program, _):
        lines = range(len(program.lower))
        return True, Basis(*({k for k in lines if rng.random() < 0.5} for _ in range(2)))

    monkeypatch.setattr(simplex, "_guess", guess)
    if refinements == 1:
        monkeypatch.setattr(simplex, "_refined", lambda *_: None)
    assert_agrees_with_simplex(random_model(rng, 5) for _ in range(150))


@pytest.mark.parametrize("prime", [3, 2**61 - 1])
def test_lifting_and_a_prime_that_makes_the_basis_singular(monkeypatch, prime):
    monkeypatch.setattr(vertex, "_BITS_AN_ENTRY", 0)
    monkeypatch.setattr(lifting, "_prime", lambda: prime)
    rng = Random(2)
    assert_agrees_with_simplex(random_model(rng, 5) for _ in range(150))


def test_numbers_that_floats_cannot_hold():
    rng, models = Random(3), []
    for _ in range(100):
        models.append(model := random_model(rng))
        for terms in (model.objective, *(row.terms for row in model.rows.values())):
            for name in terms:
                terms[name] *= mpq(10) ** rng.choice((-400, -12, 0, 0, 20, 400))
    assert_agrees_with_simplex(models)


def test_the_hard_programs():
    def as_model(A, b, c):
        model = LinearModel("max", {f"x{j}": cost for j, cost in enumerate(c)})
        for i, row in enumerate(A):
            model.row(f"r{i}", {f"x{j}": a for j, a in enumerate(row) if a}, "<=", b[i])
        return model

    assert_agrees_with_simplex(as_model(*program) for _, program in hard_lps.hard_lps(12, 1))


def test_a_fault_below_the_tolerance_is_magnified_and_takes_no_exact_pivot(monkeypatch):
    monkeypatch.setattr(simplex, "pivot_to_the_end", None)
    for tiny in (mpq(1, 10**20), mpq(-1, 10**20)):
        model = read(f"max x + {1 + tiny} y st x + y <= 1 end").model
        assert solved(model).value == 1 + max(tiny, 0)


@pytest.mark.parametrize("is_lifted", [False, True])
def test_a_system_is_solved_both_ways(is_lifted):
    rng, n = Random(4), 25
    rows = {
        i: {j: mpq(rng.randint(1, 10**9), 7) for j in {i, *rng.sample(range(n), 3)}}
        for i in range(n)
    }
    copy = {i: dict(row) for i, row in rows.items()}
    factors = lifting.LiftedFactors(copy) if is_lifted else Factors(copy)
    if not is_lifted:
        list(factors.eliminate())
    sides = {i: mpq(rng.randint(-9, 9), 3) for i in range(n)}
    x, y = factors.solve(sides), factors.solve_transposed(sides)
    assert {i: sum(a * x[j] for j, a in row.items()) for i, row in rows.items()} == sides
    assert {j: sum(row.get(j, 0) * y[i] for i, row in rows.items()) for j in range(n)} == sides
