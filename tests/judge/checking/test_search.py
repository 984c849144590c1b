"""Whatever steps a search proposes, no better solution may get lost."""

import itertools
from collections import Counter
from random import Random

import pytest
from gmpy2 import mpq

from judge.checking import rows
from judge.checking.outcomes import Rejected
from judge.checking.search import Proof
from templates.lp.model import LinearModel
from tests.support.models import read


def small_model(rng):
    """With its integer variables, and its solutions on a grid of halves."""
    names = ["x", "y", "z"]
    integers = [name for name in names if rng.random() < 0.75]
    model = LinearModel(rng.choice(("min", "max")), {v: rng.randint(-4, 4) for v in names}, 7)
    halves = [mpq(k, 2) for k in range(-4, 7)]
    for name in names:
        model.variable(name, rng.choice((-2, mpq(-3, 2), 0, None)), rng.choice((1, 3, 3, None)))
    for i in range(3):
        terms = {
            v: mpq(rng.randint(1, 9), rng.choice((1, -1, 3)))
            for v in rng.sample(names, rng.randint(2, 3))
        }
        model.row(f"r{i}", terms, rng.choice(("<=", ">=") * 3 + ("=",)), rng.choice(halves))

    def is_within(level, lower, upper):
        return (lower is None or lower <= level) and (upper is None or level <= upper)

    grids = [
        [v for v in halves[:: 1 + (name in integers)] if is_within(v, *model.variables[name])]
        for name in names
    ]
    points = (dict(zip(names, x)) for x in itertools.product(*grids))
    solutions = [
        list(x.values())
        for x in points
        if all(is_within(dot(t, x), *sides) for t, *sides in model.rows.values())
    ]
    return model, integers, solutions


def dot(terms, x):
    return sum(a * x[j] for j, a in terms.items())


def take_a_step(rng, proof, regions, solutions):
    """Return its name if it has had an effect."""
    region, j = rng.choice(regions), rng.randrange(3)
    some = rng.sample(sorted(proof.rows), min(len(proof.rows), rng.randint(1, 2)))
    step = rng.choice(["narrow", "propagate", "simplify", "split", "cut", "cut", "offer"])
    if step == "narrow":
        weights = {i: rng.randint(-2, 2) for i in some}
        return proof.narrow(region, weights, rng.randint(0, 3)) and step
    if step == "propagate" and some:
        return proof.propagate(region, some[0]) and step
    if step == "simplify" and some:
        before = proof.rows[some[0]]
        proof.simplify(some[0])
        return proof.rows.get(some[0]) != before and step
    if step == "split" and proof.box.is_integer[j] and region.lower[j] <= 0 < region.upper[j]:
        regions += proof.split(region, j, 0)
        return step
    if step == "cut":
        weights = {i: mpq(rng.randint(-9, 9), rng.randint(2, 11)) for i in some}
        return proof.cut(weights, some[: rng.randint(0, 2)], rng.sample(range(3), j)) and step
    if step == "offer" and solutions and rng.random() < 0.3:
        proof.offer(rng.choice(solutions))
        return step
    return None


@pytest.mark.parametrize("cut_bits", [40, 3])
def test_random_steps_keep_every_better_solution(monkeypatch, cut_bits):
    monkeypatch.setattr(rows, "MAX_CUT_BITS", cut_bits)
    monkeypatch.setattr(rows, "_NEGLIGIBLE_BITS", cut_bits // 2)
    rng, effects = Random(cut_bits), Counter()
    for _ in range(400):
        model, integers, solutions = small_model(rng)
        proof = Proof(model, integers)
        regions = [proof.root]
        for _ in range(25):
            effects[take_a_step(rng, proof, regions, solutions) or None] += 1
        regions = [region for region in regions if proof.is_open(region)]
        for x in solutions:
            value = dot(model.objective, dict(zip("xyz", x))) + model.constant
            assert proof.bound() is None or model.way * value <= model.way * proof.bound()
            if proof.best is None or model.way * value > model.way * proof.value():
                assert all(low <= dot(t, x) <= high for t, low, high, _ in proof.rows.values())
                boxes = (zip(region.lower, x, region.upper) for region in regions)
                assert any(all(low <= v <= high for low, v, high in box) for box in boxes)
    assert (len(effects), min(effects.values()) > 50) == (7, True)


def workshop():
    file = read("max 3a + 2b + c st 2a + 3b + c <= 14, 2a + b = 9 general a b end")
    return Proof(file.model, file.integers)


@pytest.mark.parametrize(
    ("step", "message"),
    [
        (lambda proof: proof.offer([mpq(9, 2), 0, 0]), "x is fractional"),
        (lambda proof: proof.offer([4, 1, 4]), "c1"),
        (lambda proof: proof.split(proof.root, 2, 1), "misses integer points"),
        (lambda proof: proof.split(proof.root, 0, mpq(1, 2)), "misses integer points"),
        (lambda proof: proof.narrow(proof.root, {}, -1), "a negative weight"),
        (lambda proof: proof.refute(proof.root, {0: 1}), "uses an inequality"),
        (lambda proof: proof.refute(proof.root, {1: mpq(1, 2)}), "no.* contradiction"),
    ],
)
def test_a_wrong_step_is_rejected(step, message):
    with pytest.raises(Rejected, match=message):
        step(workshop())


def test_a_proof_is_complete_only_when_the_prices_meet_the_solution():
    proof = workshop()
    proof.offer([4, 1, 3])
    proof.narrow(proof.root, {0: -2, 1: -1}, 2)
    assert (proof.is_complete(), proof.value(), proof.bound()) == (False, 17, mpq(37, 2))
    for _ in range(3):
        proof.propagate(proof.root, 1)
        proof.narrow(proof.root, {0: -2, 1: -1}, 2)
    assert (proof.is_complete(), proof.bound()) == (True, 17)
