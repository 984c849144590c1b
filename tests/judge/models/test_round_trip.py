"""Random models with awkward names, written by HiGHS and by PuLP, must keep their optimum."""

import math
from collections import Counter
from random import Random

import highspy
import pulp
import pytest

from judge.models.solving.dispatch import solve
from judge.models.solving.progress import Progress
from tests.support.models import random_model, read, scipy_value

NAMES = """
    x X x(1,2) x[3] y_(1,_'a') a,b a.b e1 e E5 inf free end st bounds bin gen max binary RHS
    BND RANGES MARKER obj N UP c1 R1 x#2 x&y {k} x@1 cost$ _ a_name_of_more_than_eight_letters
"""


def awkward_model(rng):
    model = random_model(rng, rng.randint(1, 5))
    names = dict(zip(model.variables, rng.sample(NAMES.split(), 5)))
    model.objective = {names[v]: cost for v, cost in model.objective.items()}
    model.variables = {names[v]: bounds for v, bounds in model.variables.items()}
    model.rows = {
        name: row._replace(terms={names[v]: a for v, a in row.terms.items()})
        for name, row in zip(rng.sample(NAMES.split(), 4), model.rows.values())
    }
    return model, [name for name in model.variables if rng.random() < 0.4]


def in_floats(lower, upper):
    return -math.inf if lower is None else float(lower), math.inf if upper is None else float(upper)


def write_by_highs(model, integers, path):
    highs, index = highspy.Highs(), {name: j for j, name in enumerate(model.variables)}
    highs.setOptionValue("output_flag", False)
    for name, j in index.items():
        highs.addCol(model.objective[name], *in_floats(*model.variables[name]), 0, [], [])
        highs.passColName(j, name)
        if name in integers:
            highs.changeColIntegrality(j, highspy.HighsVarType.kInteger)
    for i, (name, (terms, *sides)) in enumerate(model.rows.items()):
        highs.addRow(*in_floats(*sides), len(terms), [index[v] for v in terms], [*terms.values()])
        highs.passRowName(i, name)
    highs.changeObjectiveOffset(float(model.constant))
    if model.sense == "max":
        highs.changeObjectiveSense(highspy.ObjSense.kMaximize)
    highs.writeModel(str(path))


def write_by_pulp(model, integers, path):
    model.constant = 0  # PuLP does not write it.
    problem = pulp.LpProblem("model", pulp.LpMaximize if model.sense == "max" else pulp.LpMinimize)
    x = {}
    for name, bounds in model.variables.items():
        lower, upper = (None if bound is None else float(bound) for bound in bounds)
        kind = "Integer" if name in integers else "Continuous"
        x[name] = problem.add_variable(name, lower, upper, kind)
    problem.setObjective(pulp.LpAffineExpression({x[v]: c for v, c in model.objective.items()}))
    for name, (terms, lower, upper) in model.rows.items():
        total = pulp.LpAffineExpression({x[v]: a for v, a in terms.items()})
        if lower is not None:
            problem.addConstraint(total >= float(lower), name)
        if upper is not None:
            problem.addConstraint(total <= float(upper), name if lower is None else None)
    (problem.writeLP if path.suffix == ".lp" else problem.writeMPS)(str(path))


@pytest.mark.parametrize("name", ["model.lp", "model.mps"])
@pytest.mark.parametrize("write", [write_by_highs, write_by_pulp])
def test_a_written_model_keeps_its_optimum(tmp_path, write, name):
    rng, statuses = Random(1), Counter()
    for _ in range(200):
        model, integers = awkward_model(rng)
        write(model, integers, tmp_path / name)
        text = (tmp_path / name).read_text()
        found = solve(read(text), None, Progress(), node_limit=100)
        statuses[found.status] += 1
        if found.status != "limit":
            value = float(found.value) if found.status == "optimal" else None
            assert value == pytest.approx(scipy_value(model, integers), abs=1e-5), text
    assert (statuses["optimal"] > 30, statuses["limit"] < 3) == (True, True)


def test_a_written_file_that_a_person_has_changed_is_read_as_typed():
    text = "\\* model *\\\nMaximize\nOBJ: x + y\nSubject To\nc1: x + y <= 4\n{}\nEnd\n"
    assert read(text.format("c2: 3x+y <= 6")).model.rows["c2"] == ({"x": 3, "y": 1}, None, 6)
    assert read(text.format("c2: 3x + y <= 6")).model.rows["c2"] == ({"x": 3, "y": 1}, None, 6)
