"""Knapsack, bin packing and scheduling, against brute force and their own bounds."""

import math
from itertools import combinations_with_replacement, product
from random import Random

import pytest
from gmpy2 import mpq

from judge.checking.certificates import dot
from templates.approx.bin_packing import configuration_lp, first_fit, karmarkar_karp
from templates.approx.knapsack import knapsack
from templates.approx.scheduling import schedule_jobs
from templates.lp.simplex import simplex
from tests.support.families import family


@pytest.mark.parametrize("eps", [0, mpq(1, 10), mpq(9, 10)])
def test_knapsack(eps):
    rng, missed = Random(1), 0
    for _ in range(200):
        n, room = rng.randint(0, 7), rng.randint(0, 40)
        w, v = rng.choices(range(25), k=n), rng.choices(range(10**9 if eps else 50), k=n)
        best = max(dot(x, v) for x in product((0, 1), repeat=n) if dot(x, w) <= room)
        value, chosen, bound = knapsack(w, v, room, eps)
        assert sum(w[i] for i in chosen) <= room
        assert (1 - eps) * best <= value == sum(v[i] for i in chosen) <= best <= bound
        assert bound <= value + eps * best
        missed += value < best
    assert missed == 0 if eps == 0 else missed > 0


def test_numbers_keep_their_kind():
    assert knapsack([0.1, 0.2, 0.3], [0.1, 0.2, 0.25], 0.3) == (0.3, [0, 1], 0.3)
    assert repr(knapsack([1], [mpq(1, 3)], 1).value) == "mpq(1,3)"
    assert first_fit([0.1, 0.2, 0.7], 1).value == 1


def dearest_bin(sizes, y, room):
    best = [0] * (room + 1)
    for size, price in zip(sizes, y):
        best = [max(v, best[k - size] + price) if k >= size else v for k, v in enumerate(best)]
    return best[-1]


def packed(method, sizes, room):
    found = method(sizes, room, mpq)
    assert sorted(i for items in found.bins for i in items) == list(range(len(sizes)))
    assert all(items and sum(sizes[i] for i in items) <= room for items in found.bins)
    assert dearest_bin(sizes, found.y, room) <= 1
    assert math.ceil(sum(found.y)) == found.bound <= found.value == len(found.bins)
    return found


def fewest_bins(sizes, room):
    best = [(0, room)]
    for mask in range(1, 1 << len(sizes)):
        before = ((best[mask ^ 1 << i], s) for i, s in enumerate(sizes) if mask >> i & 1)
        best.append(
            min((k, load + s) if load + s <= room else (k + 1, s) for (k, load), s in before)
        )
    return best[-1][0]


def test_first_fit_is_first_fit():
    rng = Random(1)
    for _ in range(200):
        sizes, bins = rng.choices(range(21), k=rng.randint(0, 40)), []
        for i, size in enumerate(sizes):
            fits = (items for items in bins if sum(sizes[k] for k in items) + size <= 20)
            (next(fits, None) or bins.append([]) or bins[-1]).append(i)
        assert packed(first_fit, sizes, 20).bins == bins


@pytest.mark.parametrize("method", [first_fit, karmarkar_karp])
def test_bin_packing_against_brute_force(method):
    rng = Random(2)
    for _ in range(60):
        sizes = rng.choices(range(1, 21), k=10)
        found, best = packed(method, sizes, 20), fewest_bins(sizes, 20)
        assert found.bound <= best <= found.value <= 1.7 * best


def test_first_fit_takes_five_bins_for_three():
    sizes, room, best = family("bin-packing", "sixths")(60)
    assert (packed(first_fit, sizes, room).value, best) == (100, 60)
    assert packed(karmarkar_karp, sizes, room)[::2] == (60, 60)


def test_karmarkar_karp_beats_sorting_and_the_volume_bound():
    sizes = [51] * 60 + [27] * 60 + [26] * 60 + [23] * 120  # First Fit Decreasing's worst case.
    assert (packed(first_fit, sizes, 100).value, packed(karmarkar_karp, sizes, 100).value) == (
        110,
        90,
    )
    assert packed(karmarkar_karp, [35] * 100, 100).bound == 50


@pytest.mark.parametrize("low", [1, 50, 100])
def test_karmarkar_karp_with_grouping(low):
    sizes = Random(low).choices(range(low, 250), k=150)
    found = packed(karmarkar_karp, sizes, 400)
    assert found.value <= found.bound + math.log2(found.bound)


def test_the_configuration_lp_against_all_patterns():
    rng = Random(3)
    for _ in range(60):
        n = rng.randint(0, 4)
        sizes, counts = rng.choices(range(3, 16), k=n), rng.choices(range(9), k=n)
        every = (p for k in range(1, 6) for p in combinations_with_replacement(range(n), k))
        A = [[p.count(k) for k in range(n)] for p in every if sum(sizes[k] for k in p) <= 15]
        value, patterns, y = configuration_lp(sizes, counts, 15, mpq)
        assert value == simplex(A, [1] * len(A), counts, mpq).value == sum(patterns.values())
        assert [sum(p.count(k) * x for p, x in patterns.items()) for k in range(n)] == counts
        assert all(dot(row, y) <= 1 for row in A)
        assert dot(counts, y) == value


def makespan(times, machine):
    return max(sum(t[i] for t, on in zip(times, machine) if on == i) for i in range(len(times[0])))


def test_scheduling():
    rng, worst = Random(1), 1
    for _ in range(300):
        n, m = rng.randint(1, 6), rng.randint(1, 3)
        times = [[rng.choice((None, *range(12))) for _ in range(m)] for _ in range(n)]
        options = [[i for i in range(m) if row[i] is not None] for row in times]
        if not all(options):
            continue
        best = min(makespan(times, machine) for machine in product(*options))
        value, machine, bound, prices = schedule_jobs(times)
        assert bound <= best <= value == makespan(times, machine) <= 2 * bound
        short = (
            [t * p for t, p in zip(row, prices) if t is not None and t < bound] for row in times
        )
        assert sum(min(costs, default=math.inf) for costs in short) > (bound - 1) * sum(prices)
        worst = max(worst, value / (best or 1))
    assert worst > 1.4


@pytest.mark.parametrize(
    ("mistake", "message"),
    [
        (lambda: knapsack([1, -2], [1, 1], 3), r"weights\[1\] is -2, which is negative"),
        (lambda: knapsack([1], [1], 3, eps=1), "eps is 1"),
        (lambda: first_fit([1, 4], 3), r"sizes\[1\] is larger than the capacity 3"),
        (lambda: karmarkar_karp([-1], 3), "negative"),
        (lambda: configuration_lp([0], [1], 3), r"sizes\[0\] is 0"),
        (lambda: schedule_jobs([[1, 2], [None, None]]), "no machine can run job 1"),
        (lambda: schedule_jobs([[1, 2], [1]]), r"times\[1\] has 1 entries"),
    ],
)
def test_mistakes(mistake, message):
    with pytest.raises(ValueError, match=message):
        mistake()
