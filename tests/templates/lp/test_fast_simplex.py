"""Each way in which the floats can fail, forced. test_solvers.py has the rest."""

from collections import Counter
from random import Random

import gmpy2
import numpy as np
import pytest
from gmpy2 import mpq

from templates.lp import fast_simplex as template
from templates.lp.fast_simplex import BoundedSimplex
from templates.lp.simplex import simplex
from tests.support.programs import hard_lps, prove, tiny_lp
from tools.bench.workloads import dense_lp

pytestmark = pytest.mark.filterwarnings("error")


def solved(A, b, c):
    """The solver, for its counts, after its answer is proved."""
    program = BoundedSimplex(A, c, [0] * len(c) + [None] * len(b), [None] * len(c) + b)
    program.status = prove(A, b, c, program.solve(mpq)).status
    return program


def samples():
    rng = Random(3)
    return [dense_lp(12, 1), *(tiny_lp(rng) for _ in range(150))]


@pytest.fixture
def calls(monkeypatch):
    counts = Counter()

    def count(label, owner, name):
        method = getattr(owner, name)
        monkeypatch.setattr(owner, name, lambda *a: counts.update([label]) or method(*a))

    count("guess", BoundedSimplex, "guess")
    count("rebuild", template._FloatSimplex, "rebuild")
    count("refined", template._Refinement, "solve")
    count("lifted", template._Lifting, "solve")
    return counts


@pytest.fixture
def no_floats(monkeypatch):
    monkeypatch.setattr(template._FloatSimplex, "solve", lambda self: None)


@pytest.mark.parametrize("n", [30, 260])
def test_a_benign_program_needs_one_guess_and_no_prime(calls, n):
    assert solved(*dense_lp(n, 1)).exact_pivots == 0
    assert (calls["guess"], calls["refined"], calls["lifted"]) == (1, 2, 0)


@pytest.mark.parametrize("top", [10**16, 2**62, 10**400])
def test_large_entries_are_lifted(calls, top):
    rng = Random(1)
    A = [[rng.randint(top // 9, top) for _ in range(7)] for _ in range(7)]
    assert solved(A, [sum(row) for row in A], [*map(sum, zip(*A))]).exact_pivots == 0
    assert calls["lifted"] == 2


@pytest.mark.parametrize("size", [2**31, 2**50, 2**53 + 1, 2**63, 10**400])
def test_a_large_solution_of_a_small_matrix(size):
    assert solved([[1, 1], [1, -1]], [size + 3, size - 2], [3, 1]).status == "optimal"


@pytest.mark.parametrize("count", [1, 2, 3, 4, 5, 65, 66, 67, 201])
@pytest.mark.parametrize("base", [2**14, 2**21, 2**30, 1_500_000_001])
def test_digits_are_joined_without_overflow(count, base):
    rng = Random(count)
    digits = [[base, -base, rng.randint(-base, base)] for _ in range(count)]
    expected = [sum(d * base**t for t, d in enumerate(column)) for column in zip(*digits)]
    assert template._undigits(np.array(digits), base).tolist() == expected


def test_an_ill_conditioned_basis_is_lifted(calls):
    fibonacci = [[165580141, 102334155], [102334155, 63245986]]
    A = fibonacci + [[-a for a in row] for row in fibonacci]
    assert solved(A, [sum(row) for row in A], [1, 2]).status == "optimal"
    assert calls["lifted"]


@pytest.mark.parametrize("side", ["costs", "bounds"])
def test_an_error_below_the_precision_is_magnified(calls, side):
    A, b, c = dense_lp(25, 1)
    if side == "costs":
        c = [10**40 * a + cost for a, cost in zip(A[0], c)]
    else:
        b = [10**40 * row[0] + bound for row, bound in zip(A, b)]
    assert solved(A, b, c).exact_pivots == 0
    assert calls["guess"] > 1


def test_exact_pivots_alone_reach_every_status(no_floats):
    programs = [solved(*program) for program in samples()]
    assert len({program.status for program in programs if program.exact_pivots}) == 3


def test_any_guess_is_repaired_even_a_singular_one(monkeypatch):
    rng, singular = Random(1), []

    def scramble(self):
        m, n = self.lp.m, self.lp.n
        self.place[:] = [0] * n + [1] * m
        self.place[rng.sample(range(m + n), m)] = 2
        guessed = self.place.copy()
        singular.append((template._Vertex(self.lp, guessed).place != self.place).any())

    monkeypatch.setattr(template._FloatSimplex, "solve", scramble)
    for program in samples():
        solved(*program)
    assert sum(singular) > 20


def test_exact_pivots_start_from_the_best_guess(monkeypatch):
    program, guesses = ([[1, 0, 0], [0, 1, 0], [0, 0, 1]], [1, 1, 1], [1, 1, 1]), iter([1, 2, 0, 0])

    def fill(self):
        count = next(guesses)
        self.place[:] = [2] * count + [0] * (3 - count) + [1] * count + [2] * (3 - count)

    monkeypatch.setattr(template._FloatSimplex, "solve", fill)
    assert solved(*program).exact_pivots == 1


@pytest.mark.parametrize("damage", [np.nan, np.inf, 1e300, 0.37])
def test_floats_that_overflow_or_drift(monkeypatch, calls, damage):
    pivot = template._FloatSimplex.pivot

    def damaged(self, r, s):
        self.T[0] += damage
        return pivot(self, r, s)

    monkeypatch.setattr(template._FloatSimplex, "pivot", damaged)
    assert len({solved(*program).status for program in samples()}) == 3
    assert calls["guess"] > len(samples())


def test_a_drifted_tableau_is_rebuilt(monkeypatch, calls):
    optimize = template._FloatSimplex.optimize

    def drifting(self, x, weight):
        outcome = optimize(self, x, weight)
        self.T *= 1 + 1e-6
        return outcome

    monkeypatch.setattr(template._FloatSimplex, "optimize", drifting)
    assert solved(*dense_lp(140, 1)).exact_pivots == 0
    assert calls["rebuild"] > calls["guess"]


def test_floats_that_cycle_are_stopped(monkeypatch):
    def cycle(self, x, weight):
        self.lp.float_pivots += 200

    monkeypatch.setattr(template._FloatSimplex, "optimize", cycle)
    assert solved(*dense_lp(8, 1)).exact_pivots


def test_an_inverse_that_cannot_be_had(monkeypatch):
    def refuse(matrix):
        raise np.linalg.LinAlgError

    monkeypatch.setattr(np.linalg, "inv", refuse)
    assert len({solved(*program).status for program in samples()}) == 3


def test_a_wrong_inverse_proves_nothing(monkeypatch, calls):
    monkeypatch.setattr(np.linalg, "inv", lambda K, inv=np.linalg.inv: inv(K) * (1 + 1e-7))
    solved(*dense_lp(12, 1))
    assert calls["lifted"] == 2


def test_a_prime_that_divides_the_determinant(monkeypatch):
    primes = iter([101] * 5)
    monkeypatch.setattr(gmpy2, "next_prime", lambda n, real=gmpy2.next_prime: next(primes, real(n)))
    assert solved([[101 * 2**70]], [1], [1]).exact_pivots > 0


@pytest.mark.parametrize("program", hard_lps.CYCLING.values())
def test_exact_pivots_end_a_real_cycle(no_floats, monkeypatch, program):
    monkeypatch.setattr(template, "_balanced_units", lambda A, m, n: np.zeros(m + n, np.int32))
    assert 6 < solved(*program).exact_pivots < 30


def test_exact_pivots_do_not_walk_a_whole_cube(no_floats, monkeypatch):
    monkeypatch.setattr(template, "_balanced_units", lambda A, m, n: np.zeros(m + n, np.int32))
    assert 160 < solved(*hard_lps.klee_minty(16)).exact_pivots < 400


def test_a_large_sparse_program_agrees_with_simplex():
    rng = Random(1)
    A = [[rng.randint(-3, 9) * (rng.random() < 0.012) for _ in range(260)] for _ in range(260)]
    program = [*A, [1] * 260], [rng.randint(0, 9) for _ in A] + [50], [*range(260)]
    assert template.fast_simplex(*program, mpq).value == simplex(*program, mpq).value


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (([{2: 1}], [1, 1], [0] * 3, [1] * 3), r"A\[0\] has a column that is not in range\(2\)"),
        (([{-1: 1}], [1], [0] * 2, [1] * 2), r"A\[0\] has a column"),
        (([], [1, 1], [0, 2], [1, 1]), r"lower\[1\] is above"),
        (([], [1], [0], [np.inf]), r"upper\[0\] is inf"),
        (([[1]], [1], [0], [1, 1]), "lower has 1 entries, not 2"),
    ],
)
def test_bad_bounds_and_columns_are_refused(arguments, message):
    with pytest.raises(ValueError, match=message):
        BoundedSimplex(*arguments)


@pytest.mark.parametrize("bits", [16, 20, 24, 28, 32])
@pytest.mark.parametrize("count", [2, 3, 40, 41])
def test_digits_are_joined_as_bytes(count, bits):
    rng, base = Random(count), 2**bits
    digits = [[base, -base, rng.randint(-base, base)] for _ in range(count)]
    expected = [sum(d * base**t for t, d in enumerate(column)) for column in zip(*digits)]
    assert template._unbytes(np.array(digits), bits) == expected


def status_by_any_way(A, b, c):
    return prove(A, b, c, template.fast_simplex(A, b, c, mpq)).status


@pytest.mark.parametrize("top", [100, 10**6, 10**9, 10**12])
@pytest.mark.parametrize("n", [12, 60])
def test_a_dense_program_needs_no_pivot_and_no_prime(calls, n, top):
    A, b, c = dense_lp(n, 1, top)
    A[0] = [mpq(a, 3) for a in A[0]]
    b[0] = mpq(b[0], 3)
    assert status_by_any_way(A, [mpq(v, 2) for v in b], [mpq(v, 7) for v in c]) == "optimal"
    assert calls == {"refined": 2}


def test_a_wrong_guess_from_inside_proves_nothing(monkeypatch, calls):
    rng = Random(1)

    def any_basis(A, b, c):
        return np.array(rng.sample([True] * len(c) + [False] * len(b), len(b) + len(c)))

    monkeypatch.setattr(template, "_tight_at_optimum", any_basis)
    programs = [*samples(), *(dense_lp(2, seed) for seed in range(200))]
    assert len({status_by_any_way(*program) for program in programs}) == 3
    assert 200 < calls["guess"] < len(programs)


def test_a_row_that_is_a_dict_among_dense_ones():
    A, b, c = dense_lp(9, 1)
    mixed = [A[0], dict(enumerate(A[1])), *A[2:]]
    prove(A, b, c, template.fast_simplex(mixed, b, c, mpq))
