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
