from collections import Counter
from random import Random

import pytest
from gmpy2 import mpq

from judge.errors import UserError
from judge.models.choices import INTEGER_METHODS, TABLEAU_METHODS
from judge.models.reading.draft import ModelFile
from judge.models.solving import bounded, methods
from judge.models.solving.dispatch import solve
from judge.models.solving.progress import Progress
from templates.lp.model import LinearModel
from tests.support.models import random_model, read, scipy_value


def solved(model, method=None):
    return solve(ModelFile("model", model), method, Progress())


def differences(rng, names):
    signed = ({v: rng.choice((1, -1)) for v in names[j : j + 2]} for j in range(len(names)))
    return list(signed)


def runs(rng, names):
    spans = (sorted(rng.sample(range(len(names) + 1), 2)) for _ in range(3))
    return [dict.fromkeys(names[start:stop], rng.choice((1, -1))) for start, stop in spans]


def transposed(shape):
    def rows(rng, names):
        columns = dict(zip(names, shape(rng, range(4)) * 2))
        return [{v: column.get(i, 0) for v, column in columns.items()} for i in range(4)]

    return rows


@pytest.mark.parametrize(
    ("method", "n", "shape"),
    [
        ("half-planes", 2, None),
        ("fast-simplex", None, None),
        ("sparse-simplex", None, None),
        *((method, None, None) for method in TABLEAU_METHODS),
        ("flow", 4, differences),
        ("flow", 4, runs),
        ("flow", 6, transposed(differences)),
        ("flow", 6, transposed(runs)),
    ],
)
def test_each_method_is_verified_and_agrees_with_simplex(method, n, shape):
    rng, statuses = Random(1), Counter()
    for _ in range(250):
        model = random_model(rng, n, shape and (lambda names: shape(rng, names)))
        found, expected = solved(model, method), model.solve(ratio=mpq)
        assert (found.status, found.value) == expected[:2]
        statuses[found.status] += 1
    assert len(statuses) == 3


@pytest.mark.parametrize("method", INTEGER_METHODS)
def test_integer_models_are_verified_and_agree_with_scipy(method):
    rng, statuses = Random(3), Counter()
    for _ in range(150):
        model = random_model(rng, rng.randint(1, 3))
        integers = [v for v in model.variables if method == "gomory" or rng.random() < 0.7]
        found = solve(ModelFile("model", model, integers), method, Progress(), node_limit=300)
        statuses[found.status] += 1
        if found.status == "optimal":
            assert float(found.value) == pytest.approx(scipy_value(model, integers), abs=1e-5)
    assert min(statuses[status] for status in ("optimal", "infeasible", "unbounded")) > 15
    assert statuses["limit"] < 3


def test_a_wide_model_is_solved_through_its_dual(monkeypatch):
    monkeypatch.setattr(bounded, "_WIDE_CELLS", 0)
    rng = Random(1)
    for _ in range(40):
        model = random_model(rng, 50, signs_only=True)
        model.objective = {v: rng.randint(0, 9) for v in model.variables}
        model.variables = dict.fromkeys(model.variables, (0, None))
        model.variable("x0", 1)
        assert bounded._is_wide(model) == (len(model.rows) > 1)
        assert solved(model, "fast-simplex").value == model.solve(ratio=mpq).value


def test_the_method_follows_the_structure():
    assert solved(read("max x + y st 2x + y <= 3 end").model).method == "half-planes"
    assert solved(read("max x st x - y <= 3\n y - z <= 1 end").model).method == "flow"
    assert solved(read("max x st x + 2y + z <= 3 end").model).method == "simplex"
    wide = "max x0 st " + " + ".join(f"2 x{j}" for j in range(1001)) + " <= 3 end"
    assert solved(read(wide).model).method == "sparse-simplex"
    rows = (" + ".join(f"{1 + (i * j) % 7} x{j}" for j in range(40)) + " <= 9" for i in range(40))
    assert solved(read("max x0 st " + "\n".join(rows) + " end").model).method == "fast-simplex"


def test_no_row_of_a_conflict_can_be_spared():
    rng, sizes = Random(2), Counter()
    for _ in range(300):
        model = random_model(rng)
        if (found := solved(model, "fast-simplex")).status == "infeasible":
            conflict = [name for name, weight in found.y.items() if weight]
            sizes[len(conflict)] += 1
            for spared in conflict:
                rest = LinearModel("min", {})
                rest.variables = model.variables
                rest.rows = {name: model.rows[name] for name in conflict if name != spared}
                assert rest.solve().status == "optimal"
    assert sizes[2] > 10


@pytest.mark.parametrize("method", [None, "simplex", "fast-simplex", "flow"])
def test_crossed_bounds(method):
    found = solved(read("max x st r: 2 <= x <= 1 bounds x <= -1 end").model, method)
    assert (found.status, found.crossed) == ("infeasible", ["r", "x"])


@pytest.mark.parametrize(
    ("method", "message"),
    [
        ("half-planes", "model: half-planes needs 2 variables, not 3"),
        ("flow", "no network: y has the coefficient 2 in c1"),
        ("simplex", "3 cells, and the limit of simplex is 2"),
        ("fast-simplex", "3 cells, and the limit of fast-simplex is 2"),
    ],
)
def test_a_method_that_does_not_suit(monkeypatch, method, message):
    monkeypatch.setattr(methods, "MAX_EXACT_CELLS", 2)
    monkeypatch.setattr(methods, "MAX_FLOAT_CELLS", 2)
    with pytest.raises(UserError, match=message):
        solved(read("max x st x + 2y + z <= 3 end").model, method)


def test_a_wrong_result_is_never_shown(monkeypatch):
    model = read("max x st x + 2y + z <= 3 end").model
    wrong = model.solve(ratio=mpq)._replace(value=mpq(2), x={"x": 2, "y": 0, "z": 0})
    monkeypatch.setattr(LinearModel, "restore", lambda *_, **__: wrong)
    with pytest.raises(UserError, match="a bug in lpjudge, whose proof fails: the shadow"):
        solved(model)
