from itertools import combinations
from random import Random

import numpy as np
import pytest
from gmpy2 import mpq

from templates.approx.independence import (
    IndependenceSystem,
    best_in,
    circuit_matroids,
    circuits,
    common_independent,
    dual_matroid,
    dual_system,
    graphic_matroid,
    linear_matroid,
    matroid,
    rank_quotient,
    uniform_matroid,
    worst_out,
    worst_out_quotient,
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


def random_systems():
    rng = Random(2)
    for _ in range(40):
        tops = [set(rng.sample(range(N), rng.randint(0, N))) for _ in range(rng.randint(1, 4))]
        yield IndependenceSystem(N, lambda s, tops=tops: any(set(s) <= top for top in tops))
        yield random_matroid(rng)


def free_sets(system):
    return [s for s in SUBSETS if system.independent(s)]


def test_a_system_is_the_intersection_of_a_matroid_for_each_circuit():
    for system in random_systems():
        dependent = [set(s) for s in SUBSETS if not system.independent(s)]
        minimal = [sorted(s) for s in dependent if not any(other < s for other in dependent)]
        assert circuits(system) == sorted(minimal)
        parts = circuit_matroids(system)
        assert free_sets(common_independent(*parts)) == free_sets(system)
        assert [circuits(part) for part in parts] == ([[c] for c in sorted(minimal)] or [[]])
        assert all(rank_quotient(part) == 1 for part in parts)


def test_the_dual_of_any_system():
    for system in random_systems():
        dual, all_bases = dual_system(system), bases(system)
        assert free_sets(dual) == [s for s in SUBSETS if any(b.isdisjoint(s) for b in all_bases)]
        assert free_sets(dual_system(dual)) == free_sets(system)


def test_the_guarantee_of_worst_out_holds_and_is_reached():
    rng, quotients = Random(3), set()
    for system in random_systems():
        dual, all_bases = dual_system(system), bases(system)
        ranks = {tuple(F): [len(basis) for basis in bases(dual, F)] for F in SUBSETS}
        ratios = {
            F: mpq(len(F) - min(r), len(F) - max(r)) for F, r in ranks.items() if max(r) < len(F)
        }
        quotients.add(q := worst_out_quotient(system, mpq))
        assert q == max(ratios.values(), default=1)

        def loss(w, system=system, all_bases=all_bases):
            return mpq(
                worst_out(w, system).value, min(sum(w[e] for e in b) for b in all_bases) or 1
            )

        assert all(loss(rng.choices(range(1, 9), k=N)) <= q for _ in range(5))
        if ratios:  # The worst weights are nearly equal on F, and heaviest on its smallest basis.
            F = max(ratios, key=ratios.get)
            first = min(bases(dual, F), key=len)
            assert loss([1000 * (e in F) + (e in first) for e in range(N)]) > 0.99 * q
    assert len(quotients) > 2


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
        (lambda: worst_out([1] * 17, IndependenceSystem(17, lambda _: True)), "needs holds_basis"),
        (
            lambda: best_in([1], IndependenceSystem(1, print)),
            r"independent\(\[\]\) is None, not True",
        ),
        (
            lambda: worst_out([1], uniform_matroid(1, 1), print),
            "holds_basis of all elements is None",
        ),
        (lambda: matroid(1, list), r"rank\(\[\]\) is \[\], not 0"),
        (lambda: circuits(uniform_matroid(17, 1)), "circuits takes at most 16"),
        (lambda: dual_matroid(IndependenceSystem(1, bool)), "needs a matroid"),
        (lambda: rank_quotient(uniform_matroid(17, 1)), "at most 16"),
        (lambda: common_independent(uniform_matroid(1, 1), uniform_matroid(2, 1)), "same elements"),
    ],
)
def test_mistakes(mistake, message):
    with pytest.raises(ValueError, match=message):
        mistake()
