"""Hold reference answers against SciPy, on models that are written straight from the statements."""

from itertools import permutations

import numpy as np
import pytest
from gmpy2 import mpq
from scipy.optimize import linprog

from tests.support.problems import solved_cases


def test_precious_stones():
    for name, (n, *values), answer in solved_cases("precious-stones"):
        A, B = np.array(values[:n]), np.array(values[n:])
        best = -linprog(-A, A_eq=[A + B], b_eq=[B.sum()], bounds=(0, 1)).fun
        assert float(mpq(answer[0])) == pytest.approx(best), name


def test_flight_distance():
    fractional = 0
    for name, (n, m, *numbers), answer in solved_cases("flight-distance"):
        # A distance for each pair of cities, then a bound on the change of each flight.
        unit = np.eye(n * n + m)
        d = {(u, v): unit[min(u, v) * n + max(u, v)] for u in range(n) for v in range(n)}
        rows = [(d[u, v] - d[u, k] - d[k, v], 0) for u, v, k in permutations(range(n), 3)]
        for change, (u, v, w) in zip(unit[n * n :], np.reshape(numbers, (m, 3))):
            rows += [(d[u - 1, v - 1] - change, w), (-d[u - 1, v - 1] - change, -w)]
        best = linprog(unit[n * n :].sum(axis=0), *zip(*rows)).fun
        assert float(mpq(answer[0])) == pytest.approx(best), name
        fractional += mpq(answer[0]).denominator > 1
    assert fractional
