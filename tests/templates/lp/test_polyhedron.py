from collections import Counter
from itertools import combinations, islice, permutations, product
from random import Random

import pytest
from gmpy2 import mpq

from templates.lp import polyhedron as template
from templates.lp.polyhedron import Polyhedron
from templates.lp.simplex import simplex
from tests.support.programs import hard_lps, prove, tiny_lp
from tools.bench.contest import route_times


@pytest.fixture(params=[0, template._FEW_ENTRIES], ids=["guided", "exact"])
def either_way(monkeypatch, request):
    monkeypatch.setattr(template, "_FEW_ENTRIES", request.param)


def counted(monkeypatch, owner):
    pivots = []
    pivot = owner.pivot
    monkeypatch.setattr(owner, "pivot", lambda *a: pivots.append(1) or pivot(*a))
    return pivots


def solution(rows):
    """Of a square system with its right-hand side, by Gauss and Jordan. None if it is singular."""
    rows = [list(map(mpq, row)) for row in rows]
    for j in range(len(rows)):
        rows[j:] = sorted(rows[j:], key=lambda row: row[j] == 0)
        if rows[j][j] == 0:
            return None
        unit = [a / rows[j][j] for a in rows[j]]
        rows = [[a - row[j] * u for a, u in zip(row, unit)] for row in rows]
        rows[j] = unit
    return tuple(row[-1] for row in rows)


def vertices_by_brute_force(A, b):
    n = len(A[0])
    rows = [[*row, bound] for row, bound in zip(A, b)]
    rows += [[-(i == j) for j in range(n + 1)] for i in range(n)]
    points = {solution(tight) for tight in combinations(rows, n)} - {None}
    return sorted(x for x in points if all(hard_lps.dot(row, x) <= row[-1] for row in rows))


def vertices(A, b):
    return sorted(map(tuple, Polyhedron(A, b).vertices(mpq)))


def test_every_objective_has_its_proof_whatever_came_before(either_way):
    rng = Random(1)
    statuses = Counter()
    for _ in range(250):
        A, b, first = tiny_lp(rng)
        b = [mpq(bound, 3) for bound in b]
        region = Polyhedron(A, b)
        assert region.empty == (simplex(A, b, first).status == "infeasible")
        for _ in range(4):
            c = [mpq(rng.randint(-3, 3), 2) for _ in first]
            statuses[prove(A, b, c, region.maximize(c, mpq)).status] += 1
            least = region.minimize(c, mpq)
            negated = least._replace(value=least.value and -least.value)
            prove(A, b, [-gain for gain in c], negated)
    assert min(statuses[status] for status in ("optimal", "infeasible", "unbounded")) > 100


def test_hard_regions_take_several_objectives():
    rng = Random(1)
    for _, (A, b, c) in hard_lps.hard_lps(8, seed=2):
        region = Polyhedron(A, b)
        for gains in c, [-gain for gain in c], rng.sample(c, len(c)), c:
            prove(A, b, gains, region.maximize(gains, mpq))


def test_an_objective_starts_from_the_last_basis(monkeypatch):
    A, b, objectives = route_times(25, 25, 5, seed=1)
    pivots = counted(monkeypatch, template._FloatTableau)
    region = Polyhedron(A, b)
    for c in objectives:
        best = prove(A, b, c, region.maximize(c, mpq))
        pivots.clear()
        assert region.maximize([2 * gain for gain in c], mpq).value == 2 * best.value
        assert not pivots


def test_the_least_value_is_no_negative_zero():
    assert str(Polyhedron([[1]], [1]).minimize([1]).value) == "0.0"


def test_a_region_without_rows_takes_its_size_from_the_objective():
    region = Polyhedron([], [])
    assert not region.empty
    assert region.minimize([1, 2]).x == [0, 0]
    assert region.maximize([1]).status == "unbounded"


def test_vertices_agree_with_brute_force():
    rng = Random(2)
    counts = Counter()
    for _ in range(300):
        n = rng.randint(1, 4)
        A = [[rng.randint(-1, 2) for _ in range(n)] for _ in range(rng.randint(1, 4))]
        b = [mpq(rng.randint(-1, 3), rng.randint(1, 2)) for _ in A]
        if rng.random() < 0.3:
            A.append([-a for a in A[0]])
            b.append(-b[0])
        found = vertices(A, b)
        assert found == vertices_by_brute_force(A, b)
        counts[min(len(found), 5)] += 1
    assert len(counts) == 6


def test_the_vertices_of_doubly_stochastic_matrices_are_the_permutations(monkeypatch):
    cells = list(product(range(4), repeat=2))
    sums = [[int(cell[side] == k) for cell in cells] for side in (0, 1) for k in range(4)]
    pivots = counted(monkeypatch, template.SimplexTableau)
    found = vertices(sums + [[-a for a in row] for row in sums], [1] * 8 + [-1] * 8)
    assert found == sorted(tuple(int(p[i] == j) for i, j in cells) for p in permutations(range(4)))
    assert len(pivots) < 1000  # The equations do not multiply the bases.


def test_a_cross_polytope_has_many_rows_at_each_vertex():
    A = list(product((1, -1), repeat=4))
    assert len(vertices(A, [1 + sum(row) for row in A])) == 8


def test_vertices_come_one_at_a_time_between_objectives():
    n = 40
    cube = Polyhedron([[int(i == j) for j in range(n)] for i in range(n)], [1] * n)
    found = set()
    for x in islice(cube.vertices(), 20):
        assert cube.maximize(x).value == sum(x)
        found.add(tuple(x))
    assert len(found) == 20


def test_the_region_does_not_change_with_its_lists():
    A, b = [[1, 1]], [4]
    region = Polyhedron(A, b)
    A[0][0] = b[0] = 2
    assert region.maximize([1, 0]).value == 4


@pytest.mark.parametrize("b", [[1], [-1]])
def test_an_objective_of_the_wrong_length_is_refused(b):
    with pytest.raises(ValueError, match="c has 3 entries, not 2"):
        Polyhedron([[1, 1]], b).maximize([1, 2, 3])
