"""Both methods, against their proofs, enumeration and SciPy."""

from collections import Counter
from itertools import product
from random import Random

import numpy as np
import pytest
from gmpy2 import mpq
from scipy.optimize import LinearConstraint, milp

from judge.checking.certificates import check_unbounded, dot
from judge.checking.integers import check_cuts, check_tree
from judge.checking.outcomes import Rejected
from templates.integer.branch_and_bound import branch_and_bound
from templates.integer.gomory import gomory
from templates.lp.simplex import simplex
from tests.support.programs import TEXTBOOK
from tools.bench.workloads import covering_ip, knapsack_ip

each_method = pytest.mark.parametrize("method", [branch_and_bound, gomory])


def check_proof(method, A, b, c, integers, proof, bound):
    if method is gomory:
        check_cuts(A, b, c, *proof, bound)
    else:
        check_tree(A, b, c, integers, proof, bound)


def proved(method, A, b, c, **options):
    result, integers = method(A, b, c, mpq, **options), options.get("integers", range(len(c)))
    for point in (p for p in (result.x, result.ray) if p is not None):
        levels = [point[v[0]] - point[v[1]] if isinstance(v, tuple) else point[v] for v in integers]
        assert all(level.denominator == 1 for level in levels)
    if result.status == "unbounded":
        check_unbounded(A, b, c, result.x, result.ray)
        return result
    if result.x is not None:
        assert min([0, *result.x, *(v - dot(row, result.x) for row, v in zip(A, b))]) == 0
        assert dot(c, result.x) == result.value
    assert (result.status == "optimal") == (result.x is not None and result.value == result.bound)
    if result.status != "limit" or result.bound is not None:
        check_proof(method, A, b, c, integers, result.proof, result.bound)
    return result


def small_program(rng, n):
    A = [[mpq(rng.randint(-4, 6), rng.choice((1, 1, 2))) for _ in range(n)] for _ in range(3)]
    b = [mpq(rng.randint(-5, 15), rng.choice((1, 3))) for _ in A]
    return A, b, [mpq(rng.randint(-3, 5), 2) for _ in range(n)]


@each_method
def test_textbook_answers(method):
    assert proved(method, *TEXTBOOK["relaxation"][0])[:3] == ("optimal", 14, [4, 1])
    assert proved(method, *TEXTBOOK["triangle"][0]).value == -2
    assert proved(method, *TEXTBOOK["three rows"][0])[1:3] == (28, [8, 4, 0])


@each_method
def test_against_enumeration(method):
    rng, kinds = Random(1), Counter()
    for _ in range(500):
        A, b, c = small_program(rng, n := rng.randint(0, 3))
        if rng.random() < 0.4:  # A thin slab, which often misses the lattice.
            A, b = [*A, [-a for a in A[0]]], [*b, -b[0] + mpq(1, 2)]
        A, b = [*A, [1] * n], [*b, 5]
        points = product(range(6), repeat=n)
        inside = [x for x in points if all(dot(row, x) <= v for row, v in zip(A, b))]
        assert proved(method, A, b, c).value == max((dot(c, x) for x in inside), default=None)
        kinds[simplex(A, b, c).status, bool(inside)] += 1
    assert len(kinds) == 3
    assert min(kinds.values()) > 20


@each_method
def test_regions_without_bounds(method):
    rng, kinds = Random(2), Counter()
    for _ in range(400):
        A, b, c = small_program(rng, rng.randint(1, 3))
        A, b = [A[0], [-a for a in A[0]]], [b[0], rng.choice((0, mpq(1, 2), 3)) - b[0]]
        kinds[simplex(A, b, c).status, proved(method, A, b, c).status] += 1
    assert min(kinds["unbounded", "unbounded"], kinds["unbounded", "infeasible"]) > 10
    assert kinds["optimal", "infeasible"] > 10


@each_method
@pytest.mark.parametrize("c", [[1, 1, 0], [0, 0, 0], [-1, -1, 0]])
def test_a_strip_with_no_lattice_point(method, c):
    assert proved(method, [[1000, -1000, 2], [-1000, 1000, -2]], [1, -1], c).status == "infeasible"
    hidden = [[2, -2, 1], [-2, 2, -1], [0, 0, 1]], [1, -1, 0]
    assert proved(method, *hidden, c).status == "infeasible"


def scipy_value(A, b, c, integers):
    mask = [j in integers for j in range(len(c))]
    rows = LinearConstraint(np.array(A, float), ub=np.array(b, float))
    found = milp(
        -np.array(c, float), constraints=rows, integrality=mask, options={"mip_rel_gap": 0}
    )
    return pytest.approx(-found.fun, abs=1e-5) if found.status == 0 else None


@each_method
@pytest.mark.parametrize("workload", [knapsack_ip, covering_ip])
def test_against_scipy(method, workload):
    for seed in range(5):
        program = workload(20, seed) if method is branch_and_bound else workload(5, seed, top=9)
        assert float(proved(method, *program).value) == scipy_value(*program, range(20))


def test_mixed_programs_against_scipy():
    rng = Random(3)
    for _ in range(100):
        A, b, c = small_program(rng, 5)
        A, b, integers = [*A, [1] * 5], [*b, 20], rng.sample(range(5), rng.randint(0, 4))
        value = proved(branch_and_bound, A, b, c, integers=integers).value
        assert (None if value is None else float(value)) == scipy_value(A, b, c, integers)


def test_a_free_integer_variable():
    assert proved(branch_and_bound, [[2, -2]], [-3], [1, -1], integers=[(0, 1)]).value == -2


@pytest.mark.parametrize(
    ("method", "limit"), [(branch_and_bound, "max_nodes"), (gomory, "max_cuts")]
)
def test_a_limit_is_never_called_optimal(method, limit):
    program = knapsack_ip(8, 1, top=20)
    best = proved(method, *program).value
    results = [proved(method, *program, **{limit: count}) for count in range(1, 12)]
    assert results[0].status == "limit"
    assert all((r.value or 0) <= best <= r.bound for r in results)
    assert results[-1].bound < results[0].bound


@each_method
def test_a_stop_is_a_limit(method):
    answers = iter([False] * 2)
    stopped = proved(method, *knapsack_ip(8, 1, top=20), stop=lambda: next(answers, True))
    assert stopped.status == "limit"


def test_bounds_and_a_start_against_enumeration():
    rng = Random(4)
    for _ in range(200):
        A, b, c = small_program(rng, 3)
        for j in range(3):
            for factor, side in ((rng.randint(1, 3), rng.randint(2, 5)), (-2, rng.randint(-1, 1))):
                A.append([factor * (k == j) for k in range(3)])
                b.append(side)
        points = product(range(6), repeat=3)
        inside = [x for x in points if all(dot(row, x) <= v for row, v in zip(A, b))]
        found = proved(branch_and_bound, A, b, c, start=rng.choice([None, *inside]))
        assert found.value == max((dot(c, x) for x in inside), default=None)


def test_a_start_is_the_first_solution():
    program = TEXTBOOK["relaxation"][0]
    assert proved(branch_and_bound, *program, start=[1, 2], max_nodes=1)[:3] == ("limit", 7, [1, 2])
    assert len(proved(branch_and_bound, *program, start=[4, 1]).proof) == 1


@pytest.mark.parametrize(
    ("start", "message"),
    [([-1, 0], r"start\[0\] is negative"), ([0, 0.5], "variable 1"), ([5, 0], "breaks row 1")],
)
def test_a_start_that_is_no_solution(start, message):
    with pytest.raises(ValueError, match=message):
        branch_and_bound(*TEXTBOOK["relaxation"][0], start=start)


def test_depth_first_once_many_nodes_are_open():
    """Jeroslow's program: every node has the same bound."""
    n = 15
    A = [[2] * n + [1], [-2] * n + [-1]] + [[int(i == j) for j in range(n + 1)] for i in range(n)]
    result = branch_and_bound(
        A, [n, -n] + [1] * n, [0] * n + [-1], integers=range(n), max_nodes=5000
    )
    assert result[:2] + result[3:4] == ("limit", -1, 0)


@each_method
def test_a_proof_of_too_much_is_rejected(method):
    program = TEXTBOOK["relaxation"][0]
    proof = proved(method, *program).proof
    for bound in (13, None):
        with pytest.raises(Rejected):
            check_proof(method, *program, range(2), proof, bound)


def test_a_damaged_proof_is_rejected():
    program = TEXTBOOK["triangle"][0]
    A, b, c = knapsack_ip(6, 1)
    tree, (cuts, y) = proved(branch_and_bound, A, b, c), proved(gomory, *program).proof
    *nodes, leaf = tree.proof
    v, sign, k = leaf.branch
    for last in (
        [],
        [leaf._replace(y=None)],
        [leaf._replace(y={})],
        [leaf._replace(branch=(v, sign, k - 1))],
    ):
        with pytest.raises(Rejected):
            check_tree(A, b, c, range(6), nodes + last, tree.bound)
    with pytest.raises(Rejected, match="misses integer points"):
        check_tree(A, b, c, [], tree.proof, tree.bound)
    for change in ({"bound": cuts[0].bound - 1}, {"weights": None}, {"weights": {0: -1}}):
        with pytest.raises(Rejected):
            check_cuts(*program, [cuts[0]._replace(**change), *cuts[1:]], y, -2)


@each_method
def test_numbers_and_mistakes(method):
    assert method(np.array([[0.1, 0.3]]), [0.7], np.array([1, 4], np.int8)).x == [1, 2]
    with pytest.raises(ValueError, match=r"A\[1\] has 1 entries"):
        method([[1, 1], [1]], [1, 1], [1, 1])


def test_an_integer_that_is_no_variable():
    with pytest.raises(ValueError, match=r"integers\[0\] is 2, not in range\(2\)"):
        branch_and_bound([], [], [1, 1], integers=[2])
