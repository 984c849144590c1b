from collections import Counter
from random import Random

import pytest
from gmpy2 import mpq
from scipy.optimize import linprog

from templates.lp.simplex import simplex
from templates.network.difference_constraints import difference_constraints
from templates.network.dual_flow import dual_flow, lp_as_flow
from tests.support.programs import TEXTBOOK, prove, tiny
from tools.bench.workloads import interval_lp


def constraints_among(rng, n, count):
    ends = [*range(n), None]
    return [(rng.choice(ends), rng.choice(ends), *tiny(rng, 1)) for _ in range(count)]


def gap(x, u, v):
    return (0 if u is None else x[u]) - (0 if v is None else x[v])


def as_standard_form(c, constraints):
    """Each x is a difference of two variables, and each constraint has one for its breach."""
    A, prices = [], [row[3] if len(row) == 4 else 0 for row in constraints]
    for i, (u, v, _, *price) in enumerate(constraints):
        row = [(j == u) - (j == v) for j in range(len(c))]
        breach = [-(k == i and bool(price)) for k in range(len(constraints))]
        A.append([*row, *(-a for a in row), *breach])
    return A, [row[2] for row in constraints], [*c, *(-v for v in c), *(-p for p in prices)]


def in_standard_form(x, constraints, bounds):
    if x is None:
        return None
    breaches = [max(0, gap(x, u, v) - w) for (u, v, *_), w in zip(constraints, bounds)]
    return [max(v, 0) for v in x] + [max(-v, 0) for v in x] + breaches


def test_dual_flow_agrees_with_simplex_and_proves_it():
    rng, statuses = Random(1), Counter()
    for _ in range(5000):
        c = tiny(rng, rng.randint(0, 3))
        rows = constraints_among(rng, len(c), rng.randint(0, 7))
        rows = [(*row, rng.randint(0, 2)) if rng.random() < 0.4 else row for row in rows]
        A, b, gain = as_standard_form(c, rows)
        status, value, x, y, ray = dual_flow(c, rows)
        assert (status, value) == simplex(A, b, gain, ratio=mpq)[:2]
        assert all(type(v) is int for v in x or [])
        x, ray = in_standard_form(x, rows, b), in_standard_form(ray, rows, [0] * len(b))
        prove(A, b, gain, (status, value, x, y, ray))
        statuses[status] += 1
    assert min(statuses[status] for status in ("optimal", "infeasible", "unbounded")) > 500


def test_infeasible_on_both_sides_is_infeasible():
    assert dual_flow([0, 0, 1], [(0, 1, -1), (1, 0, 0)]).status == "infeasible"


@pytest.mark.parametrize(("n", "count", "trials"), [(3, 4, 4000), (40, 60, 300)])
def test_difference_constraints_give_a_solution_or_a_cycle(n, count, trials):
    rng, statuses = Random(2), Counter()
    for _ in range(trials):
        rows = [(u, v, w + 1) for u, v, w in constraints_among(rng, n, count)]
        status, x, cycle = difference_constraints(n, rows)
        if status == "optimal":
            assert all(gap(x, u, v) <= w for u, v, w in rows)
        else:
            us, vs, ws = zip(*(rows[i] for i in cycle))
            assert (vs, sum(ws) < 0) == (us[1:] + us[:1], True)
        assert n > 3 or status == simplex(*as_standard_form([0] * n, rows)).status
        statuses[status] += 1
    assert min(statuses["optimal"], statuses["infeasible"]) > trials // 20


def run_of_ones(rng, n):
    start, stop = sorted(rng.randint(0, n) for _ in range(2))
    sign = rng.choice((1, -1))
    return [sign * (start <= j < stop) for j in range(n)]


def two_entries(rng, n):
    """A difference, once the odd variables are negated."""
    u, v = rng.randint(0, n), rng.randint(0, n)
    return [((j == u) - (j == v)) * (-1) ** j for j in range(n)]


@pytest.mark.parametrize("row", [run_of_ones, two_entries])
@pytest.mark.parametrize("transposed", [False, True])
def test_lp_as_flow_agrees_with_simplex_and_proves_it(row, transposed):
    rng, statuses = Random(3), Counter()
    for _ in range(1500):
        m, n = rng.randint(0, 6), rng.randint(0, 6)
        A = [row(rng, n) for _ in range(m)]
        if transposed:
            A, m, n = [[line[j] for line in A] for j in range(n)], n, m
        program = A, [v + 1 for v in tiny(rng, m)], tiny(rng, n)
        result = prove(*program, lp_as_flow(*program))
        assert result[:2] == simplex(*program, ratio=mpq)[:2]
        statuses[result.status] += 1
    assert min(statuses[status] for status in ("optimal", "infeasible", "unbounded")) > 100


def test_lp_as_flow_agrees_with_scipy():
    A, b, c = interval_lp(100, 600, seed=1)
    peer = -linprog([-v for v in c], A, b).fun
    assert prove(A, b, c, lp_as_flow(A, b, c)).value == pytest.approx(peer, rel=1e-9)


def test_lp_as_flow_takes_a_ratio_like_simplex():
    program = [[1, 1], [0, 1.0]], [0.5, 0.25], [mpq(1, 3), 1]
    assert lp_as_flow(*program, ratio="{}/{}".format) == simplex(*program, ratio="{}/{}".format)


@pytest.mark.parametrize(
    ("A", "reason"),
    [
        ([[1, 2]], r"A\[0\]\[1\] is 2, not 0, 1 or -1"),
        (TEXTBOOK["triangle"][0][0], "row 1 is not one run while .* odd cycle"),
        ([[1, -1, 1], [-1, 1, 1], [1, 1, 1]], "row 0 has more than two entries, and column 0"),
    ],
)
def test_lp_as_flow_says_why_a_matrix_is_no_network(A, reason):
    with pytest.raises(ValueError, match=reason):
        lp_as_flow(A, [1] * len(A), [1] * len(A[0]))
