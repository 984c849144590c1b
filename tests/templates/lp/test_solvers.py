"""What every solver with the signature of `simplex` must do."""

import math
from collections import Counter
from copy import deepcopy
from decimal import Decimal
from functools import wraps
from random import Random
from unittest.mock import patch

import numpy as np
import pytest
from gmpy2 import mpq, mpz
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import linprog

from templates.lp import guided_simplex as guided
from templates.lp.artificial import big_m, two_phase
from templates.lp.dual_simplex import dual_simplex
from templates.lp.fast_simplex import fast_simplex
from templates.lp.primal_dual import primal_dual
from templates.lp.simplex import simplex
from tests.support.programs import TEXTBOOK, exact, hard_lps, prove, reported, tiny_lp
from tools.bench.workloads import dense_lp, interval_lp


def with_slacks(method):
    @wraps(method)
    def solver(A, b, c, **options):
        return method(A, b, c, at_most=range(len(A)), **options)

    return solver


def always_guided(*program, **options):
    """Even a tiny program takes the way of a large one on PyPy."""
    with patch.multiple(guided, _FEW_ENTRIES=0, _PRIMES=guided._SHORT_PRIMES):
        return guided.guided_simplex(*program, **options)


SOLVERS = [simplex, guided.guided_simplex, always_guided, fast_simplex, dual_simplex, primal_dual]
SOLVERS += map(with_slacks, (two_phase, big_m))


@pytest.fixture(params=SOLVERS, scope="module")
def solver(request):
    return request.param


def proved(solver, A, b, c):
    return prove(A, b, c, solver(A, b, c, ratio=mpq))


@pytest.mark.parametrize("name", TEXTBOOK)
def test_textbook_answer(solver, name):
    program, value, x = TEXTBOOK[name]
    result = proved(solver, *program)
    assert result.value == value
    assert x is None or result.x == x


def test_textbook_dual(solver):
    assert proved(solver, *TEXTBOOK["diet"][0]).y == [2, 1]


@pytest.mark.parametrize(("source", "program", "expected"), reported("lp"))
def test_program_that_broke_another_solver(solver, source, program, expected):
    result = proved(solver, **program)
    assert (result.status, result.value) == (expected["status"], exact(expected.get("value")))


def test_programs_that_break_floating_point(solver):
    statuses = Counter(proved(solver, *lp).status for _, lp in hard_lps.hard_lps(100, seed=1))
    assert statuses.total() == 500
    assert len(statuses) == 3


@pytest.mark.parametrize(("name", "value"), [("beale", 5), ("chvatal", 1)])
def test_cycling_example(solver, name, value):
    assert proved(solver, *hard_lps.CYCLING[name]).value == value


def test_klee_minty_cubes(solver):
    assert proved(solver, *hard_lps.klee_minty(25)).value == 5**25
    assert proved(solver, *hard_lps.small_klee_minty(40)).value == 2**40 - 1


def test_tiny_programs_of_every_status(solver):
    rng = Random(1)
    statuses = Counter(proved(solver, *tiny_lp(rng)).status for _ in range(3000))
    assert min(statuses[status] for status in ("optimal", "infeasible", "unbounded")) > 400


@st.composite
def programs(draw):
    m, n = draw(st.integers(0, 4)), draw(st.integers(0, 4))
    entry = st.integers() | st.builds(mpq, st.integers(-(10**30), 10**30), st.integers(1, 99))

    def vector(size):
        return draw(st.lists(entry, min_size=size, max_size=size))

    return [vector(n) for _ in range(m)], vector(m), vector(n)


@given(program=programs())
def test_any_rationals_give_a_proof_and_stay_unchanged(solver, program):
    before = deepcopy(program)
    proved(solver, *program)
    assert program == before


@pytest.mark.parametrize("program", [dense_lp(25, 1), dense_lp(25, 2), interval_lp(40, 150, 1)])
def test_agrees_with_scipy(solver, program):
    A, b, c = program
    peer = -linprog([-v for v in c], A, b).fun
    assert float(proved(solver, A, b, c).value) == pytest.approx(peer, rel=1e-9)


@pytest.mark.parametrize(
    ("program", "status"),
    [
        (([], [], []), "optimal"),
        (([], [], [0, -1]), "optimal"),
        (([], [], [0, 1]), "unbounded"),
        (([[], []], [0, 1], []), "optimal"),
        (([[], []], [1, -1], []), "infeasible"),
        (([[0, 0]], [-1], [1, 1]), "infeasible"),
        (([[1, 0]], [1], [0, 1]), "unbounded"),
        (([[1, -1], [-1, 1]], [1, -2], [2, -1]), "infeasible"),
    ],
)
def test_empty_and_zero_parts(solver, program, status):
    assert proved(solver, *program).status == status


@pytest.mark.parametrize("kind", [float, Decimal, np.float64, np.float32, np.longdouble])
def test_a_float_is_the_decimal_that_it_prints_as(solver, kind):
    assert solver([[kind("0.1")]], [kind("0.3")], [kind("0.7")], ratio=mpq).value == mpq(21, 10)


def test_floats_at_the_ends_of_their_range(solver):
    assert solver([[1e-300]], [1e300], [1e22], ratio=mpq).value == 10**622


@pytest.mark.parametrize("dtype", [np.int8, np.uint8, np.int64, np.float16, object])
def test_numpy_arrays_do_not_overflow(solver, dtype):
    A, b, c = [[127, 3], [5, 113]], [101, 97], [89, 83]
    arrays = (np.array(part, dtype) for part in (A, b, c))
    assert solver(*arrays, ratio=mpq) == proved(solver, A, b, c)


def test_number_types_may_be_mixed(solver):
    A = [(mpz(2), 0.5), [np.int64(2**62), mpq(1, 3)], np.array([True, False])]
    plain = [[2, mpq(1, 2)], [2**62, mpq(1, 3)], [1, 0]]
    prove(plain, [1, 2, 3], [1, 1], solver(A, range(1, 4), (True, 1.0), ratio=mpq))


def test_ratio_gets_python_ints_in_lowest_terms(solver):
    def ratio(p, q):
        assert (type(p), type(q), math.gcd(p, q), q > 0) == (int, int, 1, True)
        return mpq(p, q)

    rng = Random(2)
    for program in [dense_lp(8, 1), *(tiny_lp(rng) for _ in range(100))]:
        prove(*program, solver(*program, ratio=ratio))


def test_the_default_is_the_nearest_float(solver):
    result = solver([[3 * 10**400, 1]], [10**400], [1, 0])
    assert (result.value, result.x) == (1 / 3, [1 / 3, 0])
    assert {type(v) for v in result.x + result.y} == {float}


@pytest.mark.parametrize(
    ("program", "message"),
    [
        (([[1, math.nan]], [1], [1, 1]), r"A\[0\]\[1\] is nan"),
        (([[1], [1]], [1, math.inf], [1]), r"b\[1\] is inf"),
        (([[1]], [1], np.array([np.nan])), r"c\[0\] is nan"),
        (([[1]], [None], [1]), r"b\[0\] is None"),
        (([[1, 2], [1]], [1, 1], [1, 1]), r"A\[1\] has 1 entries, not 2"),
        (([[1]], [1, 2], [1]), "b has 2 entries, not 1"),
    ],
)
def test_bad_input_is_refused_with_its_position(solver, program, message):
    with pytest.raises(ValueError, match=message):
        solver(*program)
