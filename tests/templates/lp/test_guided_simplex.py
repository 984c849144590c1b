"""Each way in which the guess or its proof can fail, forced. test_solvers.py has the rest."""

import math
from collections import Counter
from random import Random

import gmpy2
import pytest
from gmpy2 import mpq

from templates.lp import guided_simplex as template
from templates.lp.guided_simplex import guided_simplex
from tests.support.programs import hard_lps, prove, tiny_lp
from tools.bench.workloads import dense_lp, interval_lp, nearly_parallel_lp

FLOATS = template._FloatTableau


@pytest.fixture(autouse=True, params=["_SHORT_PRIMES", "_LONG_PRIMES"])
def primes(monkeypatch, request):
    monkeypatch.setattr(template, "_FEW_ENTRIES", 0)
    monkeypatch.setattr(template, "_PRIMES", getattr(template, request.param))
    return template._PRIMES


@pytest.fixture
def calls(monkeypatch):
    counts = Counter()

    def count(label, owner, name):
        method = getattr(owner, name)
        monkeypatch.setattr(owner, name, lambda *a: counts.update([label]) or method(*a))

    count("guesses", FLOATS, "solve")
    count("float pivots", FLOATS, "pivot")
    count("fallbacks", template._GuidedProgram, "pivot_exactly")
    count("exact pivots", template.SimplexTableau, "pivot")
    return counts


def status(A, b, c):
    return prove(A, b, c, guided_simplex(A, b, c, mpq)).status


def statuses_of_samples():
    rng = Random(3)
    return {status(*program) for program in [dense_lp(12, 1), *(tiny_lp(rng) for _ in range(150))]}


def dual_of(A, b, c):
    return [[-a for a in column] for column in zip(*A)], [-v for v in c], [-v for v in b]


def infeasible_lp(n):
    A, b, c = dense_lp(n, 1)
    return [*A, [-sum(column) for column in zip(*A)]], [*b, -sum(b) - 1], c


def test_the_moduli_are_distinct_primes(primes):
    assert len({p for p in primes if gmpy2.is_prime(p)}) == 5


@pytest.mark.parametrize(
    ("program", "expected"),
    [
        (dense_lp(40, 1), "optimal"),
        (dense_lp(15, 1, top=10**400), "optimal"),
        (interval_lp(40, 150, 1), "optimal"),
        (dual_of(*interval_lp(40, 150, 1)), "optimal"),
        (infeasible_lp(30), "infeasible"),
        (dual_of(*infeasible_lp(30)), "unbounded"),
    ],
)
def test_one_guess_is_proved_without_an_exact_pivot(calls, program, expected):
    assert status(*program) == expected
    assert (calls["guesses"], calls["fallbacks"]) == (1, 0)


def test_rows_and_columns_of_any_scale_need_no_exact_pivot(calls):
    A, b, c = dense_lp(12, 1)
    rng = Random(1)
    rows, columns = ([10 ** rng.randint(0, 100) for _ in range(12)] for _ in range(2))
    A = [[a * u * v for a, v in zip(row, columns)] for row, u in zip(A, rows)]
    b = [bound * u for bound, u in zip(b, rows)]
    assert status(A, b, [gain * v for gain, v in zip(c, columns)]) == "optimal"
    assert calls["fallbacks"] == 0


@pytest.mark.parametrize("side", [lambda *program: program, dual_of])
def test_an_error_below_the_precision_is_magnified(calls, side):
    A, b, c = dense_lp(25, 1)
    c = [10**40 * a + gain for a, gain in zip(A[0], c)]
    assert status(*side(A, b, c)) == "optimal"
    assert calls["guesses"] > 1
    assert calls["fallbacks"] == 0


def test_nearly_parallel_rows_take_a_second_guess(calls):
    assert status(*nearly_parallel_lp(40, 1)) == "optimal"
    assert calls["guesses"] > 1
    assert calls["fallbacks"] == 0


def with_determinant(d):
    """Its only optimal basis has both variables, and this determinant."""
    top = math.isqrt(d) + 1
    A = [[top, 1], [-(d % top), d // top]]
    return A, [sum(row) for row in A], [sum(column) for column in zip(*A)]


def test_a_basis_that_is_singular_modulo_a_prime_gets_another(calls, primes):
    assert guided_simplex(*with_determinant(primes[1])).x == [1, 1]
    assert (calls["guesses"], calls["fallbacks"]) == (2, 0)


def test_a_basis_that_is_singular_modulo_every_prime_gets_exact_pivots(calls, primes):
    assert guided_simplex(*with_determinant(math.prod(primes))).x == [1, 1]
    assert calls["fallbacks"] == 1


def test_exact_pivots_alone_reach_every_status(monkeypatch, calls):
    monkeypatch.setattr(FLOATS, "solve", lambda *_: None)
    assert len(statuses_of_samples()) == 3
    assert calls["exact pivots"] > 100


def test_any_guess_is_repaired_even_a_singular_one_with_a_false_ray(monkeypatch):
    rng = Random(1)
    singular = []

    def scramble(self, level, cost):
        self.basic = rng.sample(range(len(level)), len(self.basic))
        return rng.randrange(len(level))

    def factor(self, program, p, real=template._ExactBasis.__init__):
        real(self, program, p)
        singular.append(set(self.basic) != set(program.basic))

    monkeypatch.setattr(FLOATS, "solve", scramble)
    monkeypatch.setattr(template._ExactBasis, "__init__", factor)
    assert len(statuses_of_samples()) == 3
    assert sum(singular) > 20


def test_exact_pivots_start_from_the_best_guess(monkeypatch):
    guesses = iter([[0, 4, 5], [0, 1, 5], [3, 1, 5], [3, 4, 2]])
    started = []

    def guess(self, level, cost):
        self.basic = next(guesses)

    def initialize(self, real=template.SimplexTableau.initialize):
        started.append(sorted(self.basic))
        return real(self)

    monkeypatch.setattr(FLOATS, "solve", guess)
    monkeypatch.setattr(template.SimplexTableau, "initialize", initialize)
    assert status([[1, 0, 0], [0, 1, 0], [0, 0, 1]], [1, 1, 1], [1, 1, 1]) == "optimal"
    assert started == [[0, 1, 5]]


@pytest.mark.parametrize("damage", [math.nan, math.inf, 1e300, 0.37])
def test_floats_that_overflow_or_drift(monkeypatch, calls, damage):
    def damaged(self, r, s, real=FLOATS.pivot):
        real(self, r, s)
        self.T[0] = [a + damage for a in self.T[0]]
        self.cost[-1] += damage
        self.level[-1] += damage

    monkeypatch.setattr(FLOATS, "pivot", damaged)
    assert len(statuses_of_samples()) == 3
    assert calls["exact pivots"] > 0


def test_floats_that_cycle_are_stopped(monkeypatch, calls):
    def there_and_back(self, r, s, real=FLOATS.pivot):
        real(self, r, s)
        real(self, r, s)

    monkeypatch.setattr(FLOATS, "pivot", there_and_back)
    assert status(*dense_lp(10, 1)) == "optimal"
    assert 100 <= calls["float pivots"] <= 400
    assert calls["fallbacks"] == 1


@pytest.mark.parametrize("name", hard_lps.CYCLING)
def test_degenerate_floats_do_not_stall(calls, name):
    assert status(*hard_lps.CYCLING[name]) == "optimal"
    assert calls["float pivots"] < 10
    assert calls["fallbacks"] == 0


def test_a_solution_past_the_range_of_floats():
    n = 12
    A = [[int(j == i) - 10**40 * (j == i - 1) for j in range(n)] for i in range(n)]
    assert guided_simplex(A, [1] + [0] * (n - 1), [0] * (n - 1) + [1], mpq).value == 10**440


@pytest.mark.parametrize("transposed", [False, True])
@pytest.mark.parametrize("top", [1, 100, 2**31, 10**40])
def test_linear_systems_are_solved_exactly(primes, top, transposed):
    rng = Random(top)
    for k in range(9):
        system = template._LinearSystem(k, primes[0])
        columns = [[int(i == j) for i in range(k)] for j in range(k)]
        for _ in range(k):
            column = [rng.randint(-top, top) * rng.randint(0, 1) for _ in range(k)]
            if (place := system.add(column)) is not None:
                columns[place] = column
        b = [rng.randint(-top, top) for _ in range(k)]
        x, d = system.solve(b, transposed)
        rows = columns if transposed else zip(*columns)
        assert d > 0
        assert [sum(a * v for a, v in zip(row, x)) for row in rows] == [d * v for v in b]


def test_a_solution_that_looks_like_a_short_fraction_is_not_taken_for_one(primes):
    x = 1 + primes[1] ** 7  # Its first seven digits are those of 1.
    assert guided_simplex([[3]], [3 * x], [1], mpq).x == [x]
