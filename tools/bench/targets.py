"""Every row of the benchmark, in groups that can be run alone."""

import sys
from dataclasses import replace
from functools import partial

from tools.bench import qsopt, workloads
from tools.bench.comparisons import Comparison, Measurement, Trial
from tools.bench.judges import Command

PEERS = {
    "sympy": "SymPy",
    "simplex": "`simplex`",
    "float_simplex": "a plain float simplex",
    "unproved_guess": "its own floats alone",
    "highs": "HiGHS",
    "highs_game": "HiGHS",
    "milp": "`milp`",
    "simplex_each_time": "`simplex` after each row",
    "highs_differences": "HiGHS",
    "simplex_differences": "`simplex`",
    "networkx_flow": "networkx",
    "networkx_dijkstra": "networkx",
    "networkx_matching": "networkx",
    "networkx_tour": "networkx",
    "networkx_steiner": "networkx",
    "first_fit_decreasing": "`first_fit` after sorting",
    "munkres": "munkres",
    "scipy_assignment": "SciPy",
}


def _call(workload: str, size: tuple[int, ...]) -> str:
    return f"`{workload}({', '.join(map(str, size))})`"


def race(
    ours: str, peer: str, workload: str, *size: int, times: float | None, pypy: bool = False
) -> Comparison:
    """Ours should be at least `times` as fast as the peer, which runs on CPython."""
    title = f"`{ours}`{' on PyPy' if pypy else ''} / {PEERS[peer]}, {_call(workload, size)}"
    first, second = Trial(ours, workload, size, pypy), Trial(peer, workload, size)
    return Comparison(title, first, second, at_least=times)


def guided_on_pypy(peer: str, workload: str, *size: int) -> Comparison:
    title = f"`guided_simplex` / {PEERS[peer]}, both on PyPy, {_call(workload, size)}"
    first, second = (Trial(name, workload, size, pypy=True) for name in ("guided_simplex", peer))
    return Comparison(title, first, second, same_answer=peer != "unproved_guess")


def contest(ours: str, peer: str, workload: str, *size: int, times: float | None) -> Comparison:
    """A race of approximations, which shows the value that each reaches."""
    raced = race(ours, peer, workload, *size, times=times)
    return replace(raced, same_answer=False, shows_answers=True)


def growth(
    ours: str,
    workload: str,
    small: tuple[int, ...],
    large: tuple[int, ...],
    time: float | None = None,
    memory: float | None = 15,
) -> list[Comparison]:
    """Time and peak memory may grow by these factors from the small input to the large."""
    title = f"`{ours}`, {_call(workload, small)} / {_call(workload, large)}"
    return [
        Comparison(
            f"{title}, {'memory' if quantity == 'bytes' else 'time'}",
            Trial(ours, workload, small, quantity=quantity),
            Trial(ours, workload, large, quantity=quantity),
            at_most=most,
            same_answer=False,
            in_bytes=quantity == "bytes",
        )
        for quantity, most in (("seconds", time), ("bytes", memory))
    ]


def tableau_memory(workload: str, *size: int) -> Comparison:
    def final_tableau(seed: int) -> Measurement:
        from templates.lp.simplex import SimplexTableau

        tableau = SimplexTableau(*getattr(workloads, workload)(*size, seed))
        tableau.initialize()
        value = tableau.result(tableau.optimize(), lambda p, q: p / q).value
        # As tracemalloc counts: each object once, and without the limbs that GMP allocates.
        entries = {id(t): t for column in tableau.T for t in column}.values()
        sizes = (sys.getsizeof(t) if type(t) is int else type(t).__basicsize__ for t in entries)
        return Measurement(sum(map(sys.getsizeof, tableau.T)) + sum(sizes), value)

    peak = Trial("simplex", workload, size, quantity="bytes")
    title = f"`simplex`, tableau / peak memory, {_call(workload, size)}"
    return Comparison(title, final_tableau, peak, at_most=3, in_bytes=True)


def dense_lists(n: int) -> int:
    """The bytes of an n by n program's tableau, in lists of floats. If sparse, 8 for each entry."""
    return (n + 1) * (sys.getsizeof([0.0] * (n + 1)) + (n + 1) * sys.getsizeof(0.0))


def float_memory(ours: str, tableau_bytes: int, workload: str, *size: int) -> Comparison:
    return Comparison(
        f"`{ours}`, float tableau / peak memory, {_call(workload, size)}",
        lambda seed: Measurement(tableau_bytes, 0),
        Trial(ours, workload, size, quantity="bytes"),
        at_most=3,
        same_answer=False,
        in_bytes=True,
    )


def against_oj(*flags: str, times: float) -> Comparison:
    title = f"`{' '.join(['lpjudge test -j 1', *flags])}` / `oj test`, 200 cases"
    return Comparison(title, Command("lpjudge", flags), Command("oj"), at_least=times)


def judge_memory(title: str, cases: int, lines: int) -> Comparison:
    small = Command("lpjudge", in_bytes=True)
    large = Command("lpjudge", cases=cases, lines=lines, in_bytes=True)
    title = f"the judge's peak memory, 200 cases / {title}"
    return Comparison(title, small, large, at_most=1.5, same_answer=False, in_bytes=True)


GROUPS: dict[str, list[Comparison]] = {
    "simplex": [
        race("simplex", "sympy", "dense_lp", 50, times=50),
        race("simplex", "highs", "interval_lp", 1000, 10000, times=2, pypy=True),
        tableau_memory("dense_lp", 50),
        tableau_memory("interval_lp", 300, 3000),
    ],
    "guided-simplex": [
        race("guided_simplex", "sympy", "dense_lp", 50, times=150),
        *(guided_on_pypy("float_simplex", "dense_lp", n) for n in (100, 200, 400)),
        *(guided_on_pypy("unproved_guess", "dense_lp", n) for n in (200, 400)),
        guided_on_pypy("simplex", "dense_lp", 100),
        guided_on_pypy("simplex", "interval_lp", 1000, 10000),
        guided_on_pypy("simplex", "nearly_parallel_lp", 40),
        guided_on_pypy("simplex", "mixed_scales_lp", 30),
        float_memory("guided_simplex", dense_lists(100), "dense_lp", 100),
        float_memory("guided_simplex", dense_lists(100), "wide_entries_lp", 100),
        float_memory("polyhedron", dense_lists(100), "dense_lp", 100),
        float_memory("guided_simplex", 8 * 300 * 3000, "interval_lp", 300, 3000),
    ],
    "fast-simplex": [
        *(race("fast_simplex", "highs", "dense_lp", n, times=1.25) for n in (20, 50, 100)),
        *(race("fast_simplex", "highs", "dense_lp", n, times=1) for n in (200, 400)),
        race("fast_simplex", "highs", "interval_lp", 1000, 10000, times=1),
        race("fast_simplex", "highs", "wide_entries_lp", 100, times=None),
        race("fast_simplex", "simplex", "nearly_parallel_lp", 40, times=None),
        float_memory("fast_simplex", 8 * 1000 * 10001, "interval_lp", 1000, 10000),
        float_memory("fast_simplex", 8 * 300 * 301, "dense_lp", 300),
    ],
    "qsopt": [
        Comparison(
            "`fast_simplex` / QSopt_ex, `dense_lp(200)`",
            Trial("fast_simplex", "dense_lp", (200,)),
            partial(qsopt.on_dense_lp, 200),
            at_least=150,
        )
    ],
    "methods": [
        race("dual_simplex", "simplex_each_time", "growing_lp", 30, 200, times=10),
        race("branch_and_bound", "milp", "knapsack_ip", 30, times=None),
        race("branch_and_bound", "milp", "covering_ip", 30, times=None),
        race("matrix_game", "highs_game", "random_game", 50, times=None),
        replace(
            race("bare_matrix_game", "highs_game", "random_game", 50, times=None),
            title="`matrix_game` without gmpy2 / HiGHS, `random_game(50)`",
        ),
        race("matrix_game", "highs_game", "random_game", 200, times=None, pypy=True),
    ],
    "flow": [
        race("min_cost_flow", "networkx_flow", "interval_flow", 1000, 10000, times=2),
        race("min_cost_flow", "networkx_flow", "random_flow", 1000, 10000, times=2),
        race("min_cost_flow", "networkx_flow", "random_flow", 1000, 10000, times=None, pypy=True),
        race("dual_flow", "highs_differences", "chefbook", 100, 10000, times=1),
        race("dual_flow", "simplex_differences", "chefbook", 50, 1000, times=None),
        growth("min_cost_flow", "random_flow", (1000, 10000), (10000, 100000))[0],
        # Tracing the memory of the larger inputs would take many minutes.
        growth("min_cost_flow", "random_flow", (200, 2000), (2000, 20000))[1],
        growth("dual_flow", "chefbook", (100, 10000), (316, 99856))[0],
        growth("dual_flow", "chefbook", (32, 1000), (100, 10000))[1],
    ],
    "assignment": [
        race("kuhn_munkres", "munkres", "random_costs", 500, times=2),
        race("kuhn_munkres", "scipy_assignment", "random_costs", 500, times=0.4, pypy=True),
        race("kuhn_munkres", "scipy_assignment", "product_costs", 500, times=0.4, pypy=True),
        *growth("kuhn_munkres", "random_costs", (500,), (1581,)),
    ],
    "dijkstra": [
        race("dijkstra", "networkx_dijkstra", "random_graph", 200000, 1000000, times=3),
        race(
            "dijkstra", "networkx_dijkstra", "random_graph", 200000, 1000000, times=None, pypy=True
        ),
        *growth("dijkstra", "random_graph", (20000, 100000), (200000, 1000000)),
    ],
    "approximation": [
        race("blossom", "networkx_matching", "plane_points", 200, times=2),
        contest("christofides", "networkx_tour", "plane_points", 200, times=2),
        contest("steiner_tree", "networkx_steiner", "steiner_graph", 10000, 50000, 500, times=None),
        *growth("first_fit", "random_items", (10000,), (100000,), time=15),
        contest("karmarkar_karp", "first_fit_decreasing", "random_items", 1000, times=None),
    ],
    "half-planes": growth("half_planes", "tangents", (10000, 1000), (100000, 10000), time=15),
    "judge": [
        against_oj("--no-sandbox", times=5),
        against_oj(times=1.5),
        judge_memory("5,000 cases", cases=5000, lines=1),
        judge_memory("one output of 100 MB", cases=1, lines=10**7),
    ],
}
