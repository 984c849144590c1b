import math
from collections import Counter
from itertools import combinations
from random import Random

import numpy as np
import pytest
from gmpy2 import mpq
from scipy.optimize import linprog

from templates.lp.half_planes import HalfPlanes
from templates.lp.simplex import simplex
from tests.support.programs import prove, reported, tiny


def split(point):
    return point and [max(v, 0) for v in point] + [max(-v, 0) for v in point]


def standard_form(planes, p, q):
    return [[a, b, -a, -b] for a, b, _ in planes], [c for _, _, c in planes], [p, q, -p, -q]


def proved(region, planes, p, q):
    status, value, point, weights, ray = result = region.maximize(p, q, ratio=mpq)
    y = None if weights is None else [weights.get(i, 0) for i in range(len(planes))]
    prove(*standard_form(planes, p, q), (status, value, split(point), y, split(ray)))
    assert region.empty == (status == "infeasible")
    assert len(weights or {}) <= 3 and 0 not in (weights or {}).values()
    return result


def corners_by_brute_force(planes):
    crossings = {
        (mpq(c * f - b * g) / (a * f - b * e), mpq(a * g - c * e) / (a * f - b * e))
        for (a, b, c), (e, f, g) in combinations(planes, 2)
        if a * f != b * e
    }
    return {(x, y) for x, y in crossings if all(a * x + b * y <= c for a, b, c in planes)}


def check_vertices(region, planes):
    vertices = region.vertices(ratio=mpq)
    assert sorted(vertices) == sorted(corners_by_brute_force(planes))
    for (x, y), (u, v), (s, t) in combinations(vertices, 3):
        assert (u - x) * (t - y) > (v - y) * (s - x)


def test_agrees_with_simplex_on_tiny_regions():
    rng, statuses = Random(1), Counter()
    for _ in range(4000):
        planes = [tiny(rng, 3) for _ in range(rng.randint(0, 6))]
        region = HalfPlanes(planes)
        check_vertices(region, planes)
        for direction in (tiny(rng, 2) for _ in range(3)):
            result = proved(region, planes, *direction)
            assert result[:2] == simplex(*standard_form(planes, *direction), ratio=mpq)[:2]
            statuses[result.status] += 1
    assert min(statuses[status] for status in ("optimal", "infeasible", "unbounded")) > 1000


def test_many_planes_near_one_point_and_finer_directions():
    rng = Random(2)
    for _ in range(400):
        normals = [(rng.randint(-5, 5), rng.randint(-5, 5)) for _ in range(rng.randint(3, 25))]
        planes = [(a, b, mpq(a + 2 * b, 3) + rng.choice((0, 1, 1, 2, 3))) for a, b in normals]
        region = HalfPlanes(planes)
        check_vertices(region, planes)
        for a, b in normals[:6]:
            proved(region, planes, a * 10**9 + rng.randint(-1, 1), b * 10**9)
            proved(region, planes, a, b + mpq(rng.randint(-1, 1), 10**30))


@pytest.mark.parametrize(
    ("planes", "vertices"),
    [
        ([], []),
        ([(0, 0, 0)], []),
        ([(1, 1, 1), (-2, -2, -2)], []),
        ([(1, 0, 1), (-1, 0, 1)], []),
        ([(1, 0, 1), (0, 1, 2)], [(1, 2)]),
        ([(1, 0, 0), (-1, 0, 0), (0, 1, 2)], [(0, 2)]),
        ([(1, 0, 1), (0, 1, 1), (-1, -1, -2)], [(1, 1)]),
        ([(1, 0, 0), (-1, 0, 0), (0, 1, 2), (0, -1, 0)], [(0, 2), (0, 0)]),
        ([(0, -1, 0), (1, -1, 1), (-1, -1, 1)], [(-1, 0), (1, 0)]),
    ],
    ids=["plane", "no normal", "line", "strip", "wedge", "ray", "point", "segment", "cup"],
)
def test_each_shape(planes, vertices):
    region = HalfPlanes(planes)
    assert (region.empty, region.vertices()) == (False, vertices)
    for p in (-1, 0, 1):
        for q in (-1, 0, 1):
            proved(region, planes, p, q)


def test_normals_that_no_float_tells_apart():
    big = 10**40
    planes = [(big + k, big - k, big + k * k) for k in range(-5, 6)]
    region = HalfPlanes(planes)
    check_vertices(region, planes)
    assert proved(region, planes, 2 * big + 1, 2 * big - 1).weights == {5: 1, 6: 1}


def test_agrees_with_scipy_on_floats():
    rng = np.random.default_rng(1)
    planes = np.column_stack([rng.normal(size=(500, 2)), rng.uniform(1, 2, 500)])
    region = HalfPlanes(planes)
    for direction in rng.normal(size=(10, 2)):
        peer = -linprog(-direction, planes[:, :2], planes[:, 2], bounds=(None, None)).fun
        assert region.maximize(*direction).value == pytest.approx(peer)


def test_textbook_answer():
    best = HalfPlanes([(1, 2, 4), (4, 2, 12), (-1, 1, 1), (-1, 0, 0), (0, -1, 0)]).maximize(
        1, 1, mpq
    )
    assert (best.value, best.point) == (mpq(10, 3), (mpq(8, 3), mpq(2, 3)))


@pytest.mark.parametrize(("source", "case", "expected"), reported("halfplanes"))
def test_region_that_broke_another_solver(source, case, expected):
    region = HalfPlanes(case["planes"])
    assert {"empty": region.empty, "vertices": region.vertices()} == expected
    proved(region, case["planes"], 1, 0)


def test_bad_input_is_refused_with_its_position():
    with pytest.raises(ValueError, match=r"planes\[1\]\[2\] is nan"):
        HalfPlanes([(1, 1, 1), (1, 1, math.nan)])
    with pytest.raises(ValueError, match=r"planes\[0\] has 2 entries, not 3"):
        HalfPlanes([(1, 1)])
