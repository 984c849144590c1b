from itertools import combinations
from random import Random

import numpy as np
import pytest
from gmpy2 import mpq

from templates.approx.independence import (
    IndependenceSystem,
    best_in,
    common_independent,
    dual_matroid,
    graphic_matroid,
    linear_matroid,
    rank_quotient,
    uniform_matroid,
    worst_out,
)

N = 6
SUBSETS = [list(chosen) for k in range(N + 1) for chosen in combinations(range(N), k)]


def random_matroid(rng):
    found = rng.choice(
        [
            uniform_matroid(N, rng.randint(0, N)),
            graphic_matroid(4, [(rng.randrange(4), rng.randrange(4)) for _ in range(N)]),
            linear_matroid([[rng.randint(-1, 1) for _ in range(3)] for _ in range(N)]),
        ]
    )
    return dual_matroid(found) if rng.random() < 0.4 else found


def bases(system, within=range(N)):
    free = [set(s) for s in SUBSETS if set(s) <= set(within) and system.independent(s)]
    return [s for s in free if not any(s < other for other in free)]


@pytest.mark.parametrize("k", [1, 2, 3])
def test_k_matroids_against_brute_force(k):
    rng, quotients = Random(k), set()
    for _ in range(60):
        parts = [random_matroid(rng) for _ in range(k)]
        system, w = common_independent(*parts) if k > 1 else parts[0], rng.choices(range(10), k=N)
        all_bases = bases(system)
        weights = [sum(w[e] for e in basis) for basis in all_bases]
        quotients.add(q := rank_quotient(system, mpq))
        found = best_in(w, system)
        assert set(found.chosen) in all_bases
        assert q * max(weights) <= found.value <= max(weights) <= found.bound <= k * found.value
        holds_basis = lambda rest, among=all_bases: any(b <= set(rest) for b in among)  # noqa: E731
        light = worst_out(w, system, holds_basis if k > 1 else None)
        assert set(light.chosen) in all_bases
        assert light.bound <= min(weights) <= light.value
        assert k > 1 or light.value == light.bound
    assert mpq(1, k) <= min(quotients) <= (mpq(1, 2) if k > 1 else 1)


def test_the_rank_quotient_by_its_definition():
    rng = Random(1)
    for _ in range(20):
        tops = [set(rng.sample(range(N), rng.randint(1, 4))) for _ in range(3)]
        system = IndependenceSystem(N, lambda s, tops=tops: any(set(s) <= top for top in tops))
        sizes = ([len(basis) for basis in bases(system, within)] for within in SUBSETS)
        assert rank_quotient(system, mpq) == min(mpq(min(s), max(s)) for s in sizes if max(s))


def test_best_in_meets_the_rank_quotient():
    """Sets of a star's nodes with no edge inside. The centre comes first."""
    star = IndependenceSystem(N, lambda chosen: 0 not in chosen or len(chosen) == 1)
    assert best_in([1] * N, star).value == rank_quotient(star, mpq) * (N - 1) == 1


def test_the_linear_rank_is_exact():
    rng = np.random.default_rng(1)
    for _ in range(100):
        vectors = rng.integers(-1, 2, (5, 4))
        assert linear_matroid(vectors).rank(range(5)) == np.linalg.matrix_rank(vectors)
    assert linear_matroid([[10**20, 1], [10**20 + 1, 1]]).rank([0, 1]) == 2


@pytest.mark.parametrize(
    ("mistake", "message"),
    [
        (lambda: best_in([1, -1], uniform_matroid(2, 1)), r"weights\[1\] is -1, which is negative"),
        (lambda: best_in([1], uniform_matroid(2, 1)), "weights has 1 entries, not 2"),
        (lambda: worst_out([1], IndependenceSystem(1, bool)), "needs holds_basis"),
        (lambda: dual_matroid(IndependenceSystem(1, bool)), "needs a matroid"),
        (lambda: rank_quotient(uniform_matroid(17, 1)), "at most 16"),
        (lambda: common_independent(uniform_matroid(1, 1), uniform_matroid(2, 1)), "same elements"),
    ],
)
def test_mistakes(mistake, message):
    with pytest.raises(ValueError, match=message):
        mistake()
