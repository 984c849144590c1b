"""The solvers that are timed: ours and their peers.

Each function does its imports and returns a solver, which goes from plain lists to the optimal
value. Only the solver is timed.
"""

import sys
from collections.abc import Callable
from typing import Any

Solver = Callable[..., Any]


def simplex() -> Solver:
    from templates.lp.simplex import simplex

    return lambda A, b, c: simplex(A, b, c).value


def fast_simplex() -> Solver:
    from templates.lp.fast_simplex import fast_simplex

    return lambda A, b, c: fast_simplex(A, b, c).value


def _hide_packages() -> None:
    sys.modules.update(dict.fromkeys(["gmpy2", "numpy"]))  # type: ignore[arg-type]


def guided_simplex() -> Solver:
    _hide_packages()
    from templates.lp.guided_simplex import guided_simplex

    return lambda A, b, c: guided_simplex(A, b, c).value


def polyhedron() -> Solver:
    _hide_packages()
    from templates.lp.polyhedron import Polyhedron

    return lambda A, b, c: Polyhedron(A, b).maximize(c).value


def unproved_guess() -> Solver:
    """Only the floats of guided_simplex. They find a basis, and no value."""
    from templates.lp.guided_simplex import _FloatTableau

    def guess(A: list[list[int]], b: list[int], c: list[int]) -> Any:
        _FloatTableau(A, len(c)).solve([0] * len(c) + b, [-gain for gain in c] + [0] * len(b))
        return 0

    return guess


def float_simplex() -> Solver:
    from tools.bench.float_simplex import float_simplex

    return float_simplex


def sympy() -> Solver:
    from sympy.solvers.simplex import linprog

    return lambda A, b, c: -linprog([-v for v in c], A, b)[0]


def highs() -> Solver:
    from scipy.optimize import linprog

    return lambda A, b, c: -linprog([-v for v in c], A, b, method="highs").fun


def dual_simplex() -> Solver:
    from templates.lp.dual_simplex import DualSimplex

    def solve(A: list[list[int]], b: list[int], c: list[int]) -> Any:
        program, total = DualSimplex([], [], c), 0
        for row, bound in zip(A, b):
            program.add_row(row, bound)
            total += program.solve().value
        return total

    return solve


def simplex_each_time() -> Solver:
    solve = simplex()
    return lambda A, b, c: sum(solve(A[:m], b[:m], c) for m in range(1, len(A) + 1))


def branch_and_bound() -> Solver:
    from templates.integer.branch_and_bound import branch_and_bound

    return lambda A, b, c: branch_and_bound(A, b, c).value


def milp() -> Solver:
    from scipy.optimize import LinearConstraint, milp

    def solve(A: list[list[int]], b: list[int], c: list[int]) -> Any:
        rows, exactly = LinearConstraint(A, ub=b), {"mip_rel_gap": 0}
        return round(-milp([-v for v in c], constraints=rows, integrality=1, options=exactly).fun)

    return solve


def matrix_game() -> Solver:
    from templates.games.matrix_game import matrix_game

    return lambda payoff: matrix_game(payoff).value


def bare_matrix_game() -> Solver:
    _hide_packages()
    return matrix_game()


def highs_game() -> Solver:
    solve = highs()

    def value(payoff: list[list[int]]) -> Any:
        shift = 1 - min(map(min, payoff))
        A = [[a + shift for a in row] for row in payoff]
        return 1 / solve(A, [1] * len(A), [1] * len(A[0])) - shift

    return value


def min_cost_flow() -> Solver:
    from templates.network.min_cost_flow import min_cost_flow

    return lambda supply, edges: min_cost_flow(supply, edges).value


def networkx_flow() -> Solver:
    import networkx as nx

    def solve(supply: list[int], edges: list[Any]) -> Any:
        graph = nx.MultiDiGraph()
        graph.add_nodes_from((v, {"demand": -s}) for v, s in enumerate(supply))
        for u, v, _, upper, cost in edges:
            graph.add_edge(u, v, weight=cost, **({} if upper is None else {"capacity": upper}))
        return nx.network_simplex(graph)[0]

    return solve


def dual_flow() -> Solver:
    from templates.network.dual_flow import dual_flow

    return lambda c, constraints: dual_flow(c, constraints).value


def highs_differences() -> Solver:
    import numpy as np
    from scipy.optimize import linprog
    from scipy.sparse import csr_array

    def solve(c: list[int], constraints: list[tuple[int, int, int]]) -> Any:
        table, m = np.array(constraints), len(constraints)
        entries = (np.tile([1.0, -1.0], m), table[:, :2].ravel(), np.arange(0, 2 * m + 1, 2))
        A = csr_array(entries, shape=(m, len(c)))
        return -linprog([-v for v in c], A, table[:, 2], method="highs").fun

    return solve


def simplex_differences() -> Solver:
    from templates.lp.simplex import simplex

    def solve(c: list[int], constraints: list[tuple[int, int, int]]) -> Any:
        A = [[0] * len(c) for _ in constraints]
        for row, (u, v, _) in zip(A, constraints):
            row[u], row[v] = 1, -1
        return simplex(A, [w for _, _, w in constraints], c).value

    return solve


def kuhn_munkres() -> Solver:
    from templates.network.km import kuhn_munkres

    return lambda costs, gains: -kuhn_munkres(gains).value


def munkres() -> Solver:
    from munkres import Munkres

    return lambda costs, gains: sum(costs[i][j] for i, j in Munkres().compute(costs))


def scipy_assignment() -> Solver:
    from scipy.optimize import linear_sum_assignment

    return lambda costs, gains: sum(costs[i][j] for i, j in zip(*linear_sum_assignment(costs)))


def dijkstra() -> Solver:
    from templates.network.dijkstra import dijkstra

    return lambda n, edges: sum(filter(None, dijkstra(n, edges, 0).dist))


def networkx_dijkstra() -> Solver:
    import networkx as nx

    def solve(n: int, edges: list[tuple[int, int, int]]) -> Any:
        graph = nx.DiGraph()
        graph.add_weighted_edges_from(edges)
        return sum(nx.single_source_dijkstra_path_length(graph, 0).values())

    return solve


def half_planes() -> Solver:
    from templates.lp.half_planes import HalfPlanes

    def solve(planes: list[tuple[int, int, int]], queries: list[tuple[int, int]]) -> Any:
        region = HalfPlanes(planes)
        return sum(region.maximize(p, q).value for p, q in queries)

    return solve


def _complete_graph(dist: list[list[int]]) -> list[tuple[int, int, int]]:
    return [(u, v, row[v]) for u, row in enumerate(dist) for v in range(u)]


def blossom() -> Solver:
    from templates.network.blossom import perfect_matching

    return lambda dist: perfect_matching(len(dist), _complete_graph(dist)).value


def networkx_matching() -> Solver:
    import networkx as nx

    def solve(dist: list[list[int]]) -> Any:
        (graph := nx.Graph()).add_weighted_edges_from(_complete_graph(dist))
        return sum(dist[u][v] for u, v in nx.min_weight_matching(graph))

    return solve


def christofides() -> Solver:
    from templates.approx.tsp import christofides

    return lambda dist: christofides(dist).value


def networkx_tour() -> Solver:
    import networkx as nx

    def solve(dist: list[list[int]]) -> Any:
        (graph := nx.Graph()).add_weighted_edges_from(_complete_graph(dist))
        return nx.path_weight(graph, nx.approximation.christofides(graph), "weight")

    return solve


def steiner_tree() -> Solver:
    from templates.approx.steiner import steiner_tree

    return lambda n, edges, terminals: steiner_tree(n, edges, terminals).value


def networkx_steiner() -> Solver:
    import networkx as nx

    def solve(n: int, edges: list[Any], terminals: list[int]) -> Any:
        (graph := nx.Graph()).add_weighted_edges_from(edges)
        return nx.approximation.steiner_tree(graph, terminals, method="mehlhorn").size("weight")

    return solve


def first_fit() -> Solver:
    from templates.approx.bin_packing import first_fit

    return lambda sizes, capacity: first_fit(sizes, capacity).value


def first_fit_decreasing() -> Solver:
    solve = first_fit()
    return lambda sizes, capacity: solve(sorted(sizes, reverse=True), capacity)


def karmarkar_karp() -> Solver:
    from templates.approx.bin_packing import karmarkar_karp

    return lambda sizes, capacity: karmarkar_karp(sizes, capacity).value
