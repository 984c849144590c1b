from collections import Counter
from random import Random

import numpy as np
import pytest
from gmpy2 import mpq
from scipy.optimize import linear_sum_assignment

from templates.lp.simplex import simplex
from templates.network.km import kuhn_munkres
from tests.support.programs import reported
from tools.bench.workloads import product_costs


def allowed(weights):
    return {(i, j): w for i, row in enumerate(weights) for j, w in enumerate(row) if w is not None}


def proved(weights, every_row=True):
    result, pairs = kuhn_munkres(weights, every_row), allowed(weights)
    if result.status == "infeasible":
        assert result[1:5] == (None,) * 4
        assert len({j for i, j in pairs if i in result.rows}) < len(set(result.rows))
        return result
    _, value, match, u, v, rows = result
    chosen = [(i, j) for i, j in enumerate(match) if j is not None or every_row]
    assert (len(match), len({j for _, j in chosen}), rows) == (len(weights), len(chosen), None)
    assert sum(pairs[pair] for pair in chosen) == value == sum(u) + sum(v)
    assert all(u[i] + v[j] >= w for (i, j), w in pairs.items())
    assert all(label >= 0 for label in (v if every_row else u + v))
    return result


def by_simplex(weights, m, every_row):
    pairs, n = allowed(weights), len(weights)
    A = [[int(pair[side] == k) for pair in pairs] for side in (0, 1) for k in range((n, m)[side])]
    at_least_one = [[-a for a in row] for row in A[:n]] if every_row else []
    b = [1] * (n + m) + [-1] * len(at_least_one)
    return simplex(A + at_least_one, b, list(pairs.values()), ratio=mpq)[:2]


@pytest.mark.parametrize("every_row", [True, False])
def test_agrees_with_simplex_on_tiny_matrices(every_row):
    rng, statuses = Random(1), Counter()
    for _ in range(3000):
        n, m = rng.randint(0, 4), rng.randint(0, 4)
        entries = [-2, -1, 0, 1, 2] + [None] * rng.choice((0, 1, 5))
        weights = [rng.choices(entries, k=m) for _ in range(n)]
        result = proved(weights, every_row)
        assert result[:2] == by_simplex(weights, m, every_row)
        statuses[result.status] += 1
    assert len(statuses) == 1 + every_row


@pytest.mark.parametrize("shape", [(60, 60), (40, 70)])
@pytest.mark.parametrize("top", [2, 30, 10**9])
def test_agrees_with_scipy(shape, top):
    weights = np.random.default_rng(top).integers(-top, top, shape)
    best = weights[linear_sum_assignment(weights, maximize=True)].sum()
    assert proved(weights.tolist()).value == best


def test_long_augmenting_paths():
    assert proved(product_costs(50, seed=0)[1]).match == list(range(50))[::-1]


def test_sparse_matrices_of_middle_size():
    rng = Random(2)
    sparse = [
        [
            [rng.randint(-99, 99) if rng.random() < 0.2 else None for _ in range(20)]
            for _ in range(20)
        ]
        for _ in range(100)
    ]
    assert len({proved(weights).status for weights in sparse}) == 2


def test_a_huge_float_does_not_drown_the_small_ones():
    weights = [[-1e30, 0.1, 0.3], [0.2, -1e30, 0.3], [0.4, 0.1, -1e30]]
    assert kuhn_munkres(weights)[1:3] == (0.8, [1, 2, 0])


@pytest.mark.parametrize(("source", "case", "expected"), reported("assignment"))
def test_matrix_that_broke_another_solver(source, case, expected):
    weights = [[None if cost is None else -cost for cost in row] for row in case["cost"]]
    assert proved(weights).status == expected["status"]


def test_rows_that_want_the_same_columns():
    rng = Random(3)
    for _ in range(200):
        a, b = ([rng.randint(1, 50) for _ in range(12)] for _ in range(2))
        proved([[None if rng.random() < 0.05 else mpq(x * y, 3) for y in b] for x in a])
