"""The solvers that are timed: ours and their peers.

Each function does its imports and returns a solver, which goes from plain lists to the optimal
value. Only the solver is timed.
"""

from collections.abc import Callable
from typing import Any

Solver = Callable[..., Any]


def simplex() -> Solver:
    from templates.lp.simplex import simplex

    return lambda A, b, c: simplex(A, b, c).value


def sympy() -> Solver:
    from sympy.solvers.simplex import linprog

    return lambda A, b, c: -linprog([-v for v in c], A, b)[0]


def highs() -> Solver:
    from scipy.optimize import linprog

    return lambda A, b, c: -linprog([-v for v in c], A, b, method="highs").fun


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
