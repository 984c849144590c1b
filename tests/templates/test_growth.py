"""Small input must take few steps, or be refused with a way out. Steps are calls of a function."""

import cProfile
from decimal import Decimal
from random import Random

import pytest
from gmpy2 import mpq

from judge.checking.certificates import dot
from templates.approx import bin_packing, knapsack
from templates.approx.independence import graphic_matroid
from templates.approx.scheduling import schedule_jobs
from templates.approx.vertex_cover import cover_by_rounding
from templates.integer.matroid_intersection import largest_common
from templates.lp.simplex import simplex
from templates.network.blossom import perfect_matching
from templates.network.dijkstra import dijkstra
from templates.network.max_flow import max_flow


def counted(step, function, *arguments):
    """The result, and how often a function with `step` in its name was called."""
    with cProfile.Profile() as profile:
        result = function(*arguments)
    names = ((getattr(row.code, "co_name", row.code), row.callcount) for row in profile.getstats())
    return result, sum(count for name, count in names if step in name)


def strip(n, width):
    across = [(v, v + 1) for v in range(n) if (v + 1) % width]
    return across + [(v, v + width) for v in range(n - width)]


def test_a_knapsack_of_floats_or_of_huge_values():
    assert knapsack.knapsack([1, 1], [1 / 3, 2 / 3], 1) == (2 / 3, [1], 2 / 3)
    rng = Random(1)
    weights, values = rng.choices(range(1, 30), k=100), rng.choices(range(10**15), k=100)
    best = [0] * 401
    for w, v in zip(weights, values):
        best = [max(old, best[k - w] + v) if k >= w else old for k, old in enumerate(best)]
    found, steps = counted("fill", knapsack.knapsack, weights, values, 400)
    assert (found.value, steps < 2000) == (best[-1], True)


def test_a_hard_subset_sum_is_refused_and_an_eps_solves_it(monkeypatch):
    monkeypatch.setattr(knapsack, "_MOST_CHOICES", 2000)
    weights = Random(1).choices(range(10**12), k=40)
    with pytest.raises(ValueError, match="Give a larger eps"):
        knapsack.knapsack(weights, weights, 10**13)
    assert knapsack.knapsack(weights, weights, 10**13, 0.1).value >= 9 * 10**12


def test_patterns_of_tiny_items():
    arguments = [1, 7, 500], [5, 5, 5], 10**5, mpq
    found, steps = counted("heappop", bin_packing.configuration_lp, *arguments)
    assert (found.value, steps < 20_000) == (mpq(2540, 10**5), True)


def test_patterns_that_are_mostly_known():
    rng = Random(1)
    for _ in range(40):
        sizes, counts, room = (
            rng.sample(range(2, 12), 3),
            rng.choices(range(9), k=3),
            200 + rng.randrange(99),
        )
        value, patterns, y = bin_packing.configuration_lp(sizes, counts, room, mpq)
        assert all(sum(sizes[k] for k in pattern) <= room for pattern in patterns)
        assert [sum(p.count(k) * x for p, x in patterns.items()) for k in range(3)] == counts
        dearest = [0] * (room + 1)
        for size, price in zip(sizes, y):
            for k in range(size, room + 1):
                dearest[k] = max(dearest[k], dearest[k - size] + price)
        assert (dearest[-1] <= 1, dot(counts, y), sum(patterns.values())) == (True, value, value)


def test_too_many_patterns(monkeypatch):
    monkeypatch.setattr(bin_packing, "_MOST_STEPS", 1000)
    with pytest.raises(ValueError, match="Round the sizes"):
        bin_packing.configuration_lp([1 / k for k in (7.1, 13.3, 17.7, 23.9, 29.3)], [5] * 5, 1)


def test_a_schedule_of_floats_takes_few_programs():
    rng = Random(1)
    times = [[rng.random() for _ in range(3)] for _ in range(12)] + [[1e-200] * 3]
    found, programs = counted("_split_jobs", schedule_jobs, times)
    assert (found.bound <= found.value <= 2 * found.bound, programs < 25) == (True, True)


def test_a_flow_across_a_strip_of_rising_capacities():
    n = 6000
    is_left = [(v // 10 + v % 10) % 2 for v in range(n)]
    arcs = [(u, v, None) for u, v in strip(n, 10) if is_left[u]]
    arcs += [(v, u, None) for u, v in strip(n, 10) if is_left[v]]
    arcs += [(n, v, v + 1) if is_left[v] else (v, n + 1, v + 1) for v in range(n)]
    found, rounds = counted("push_down", max_flow, n + 2, arcs, n, n + 1)
    assert (found.value, rounds < 15) == (n * (n + 1) // 4, True)


@pytest.mark.parametrize(
    ("weights", "edges"),
    [
        ([v * v + 1 for v in range(3001)], [(v, (v + 1) % 3001) for v in range(3001)]),
        (Random(1).choices(range(900, 1001), k=3000), strip(3000, 10)),
    ],
)
def test_a_cover_of_a_long_graph(weights, edges):
    found, pushes = counted("builtins.min", cover_by_rounding, weights, edges, mpq)
    paid = [0] * len(weights)
    for (u, v), price in zip(edges, found.y):
        paid[u] += price
        paid[v] += price
    assert all(0 <= amount <= weight for amount, weight in zip(paid, weights))
    # Both graphs have a relaxation with a whole optimum, so the cover meets the bound.
    assert all({u, v} & set(found.cover) for u, v in edges[::50])
    assert (found.value, pushes < 6 * len(edges)) == (sum(found.y), True)


def test_a_matching_on_a_line_and_on_a_path():
    n = 200
    edges = [(u, v, u * u - v * v) for u in range(n) for v in range(u)]
    found, looks = counted("is_too_late", perfect_matching, n, edges)
    assert (found.value, 0 < looks < 2 * len(edges)) == (n * (n - 1) // 2, True)
    found, scans = counted("scan", perfect_matching, 2000, [(v, v + 1, v * v) for v in range(1999)])
    assert (found.value, scans < 50_000) == (sum(v * v for v in range(0, 2000, 2)), True)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: dijkstra(10**10, [(0, 1, 1)], 0), "n is 10000000000, too many to list"),
        (lambda: graphic_matroid(10**9, [(0, 1)]), "Number only the nodes that occur"),
        (lambda: simplex([[1]], [Decimal("1e999999999")], [1]), "over a million digits"),
        (lambda: simplex([], [], [mpq(1, k + 1) for k in range(200_000)]), "of c have too long a"),
        (lambda: bin_packing.configuration_lp([1e-9], [1], 1), "Join such items"),
        (lambda: largest_common(1, list, list), r"first\(\[\]\) is \[\], not a function"),
        (
            lambda: largest_common(1, lambda _: print, lambda _: bool),
            r"second\(\[\]\)\(0\) is False",
        ),
    ],
)
def test_what_cannot_be_done_is_refused(call, message):
    with pytest.raises(ValueError, match=message):
        call()
