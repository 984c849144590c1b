"""Verify the proofs for: maximise c.x subject to Ax <= b, x >= 0, with some x integer.

An integer variable is an index j, or a pair (j, k) for x[j] - x[k]. A `bound` of None claims that
there is no solution. The docstrings of branch_and_bound and gomory describe their proofs.
"""

import heapq
import math
import operator
from collections.abc import Collection, Iterable, Iterator, Sequence
from typing import Any

from gmpy2 import gcd, isqrt, lcm, mpq

from judge.checking.certificates import Matrix, Vector, check_infeasible, check_prices, dot
from judge.checking.general import Program, Values
from judge.checking.outcomes import require


def check_standard_form(
    model: Program, names: Collection[Any], form: Any, integers: Iterable[Any]
) -> None:
    """That each solution of the model is one of the form, with the same value but for its sign.

    The form has A, b, c, and for each column the name of its variable and a sign.
    """

    def in_columns(terms: Values, factor: int) -> list[Any]:
        return [factor * sign * terms.get(name, 0) for name, sign in form.columns]

    def direction(row: Vector) -> tuple[Any, ...]:
        size = abs(next(filter(None, row), 1))
        return tuple(mpq(a) / size for a in row)

    lines = [*model.rows.values(), *(({v: 1}, *bounds) for v, bounds in model.variables.items())]
    sides = {
        direction([*in_columns(terms, sign), sign * bound])
        for terms, lower, upper in lines
        for sign, bound in ((1, upper), (-1, lower))
        if bound is not None
    }
    require(all(direction([*row, v]) in sides for row, v in zip(form.A, form.b)), "a row is new")
    way = 1 if model.sense == "max" else -1
    require(form.c == in_columns(model.objective, way), "the objective has changed")
    columns = set(form.columns)
    for name, bounds in model.variables.items():
        for sign, bound in zip((-1, 1), bounds):
            is_covered = (name, sign) in columns or (bound is not None and sign * bound <= 0)
            require(is_covered, f"{name} has lost a sign")
    for v in integers:
        parts = {form.columns[j][0] for j, _ in _form(v, 1)}
        require(len(parts) == 1 and parts <= set(names), "a real variable is taken for an integer")


def check_tree(
    A: Matrix, b: Vector, c: Vector, integers: Collection[Any], nodes: Sequence[Any], bound: Any
) -> None:
    """That every integer point lies in a leaf, and no leaf holds one that beats the bound."""
    n, radius, step = len(c), _radius(A, b, len(c)), _step(c, integers)
    rows: dict[Any, Any] = {
        i: (_entries(row), _rounded(v, _step(row, integers)))
        for i, (row, v) in enumerate(zip(A, b))
    }
    for leaf, path in _leaves(nodes, integers):
        if leaf.y is None:
            require(any(-k > radius for k in path.values()), "a leaf has no proof")
            continue
        total, reach = [mpq(0)] * n, mpq(0)
        for key, weight in leaf.y.items():
            require(weight >= 0 and (key in rows or key in path), "a leaf has a wrong weight")
            entries, side = rows[key] if key in rows else (_form(*key), path[key])
            reach += weight * side
            for j, a in entries:
                total[j] += weight * a
        if leaf.value is None:
            require(min(total, default=0) >= 0 > reach, "a leaf has no contradiction")
        else:
            require(all(map(operator.ge, total, c)), "the prices of a leaf are not feasible")
            within = bound is not None and _rounded(reach, step) <= bound
            require(within, "a leaf may hold a better solution")


def check_cuts(A: Matrix, b: Vector, c: Vector, cuts: Iterable[Any], y: Vector, bound: Any) -> None:
    """That no cut loses every optimum, and that y proves the bound for the rows with the cuts."""
    rows, radius = [[*row, v] for row, v in zip(A, b)], len(c) * _radius(A, b, len(c))
    for row, side, weights in cuts:
        if weights is None:
            require(set(row) <= {1} and side >= radius, "a cut has no proof")
        else:
            require(
                all(w >= 0 and 0 <= i < len(rows) for i, w in weights.items()), "a wrong weight"
            )
            columns = ([rows[i][j] for i in weights] for j in range(len(c) + 1))
            floors = [math.floor(dot(column, [*weights.values()])) for column in columns]
            require([*row, side] == floors, "a cut is not its rows rounded down")
        rows.append([*row, side])
    A, b = [row[:-1] for row in rows], [row[-1] for row in rows]
    if bound is None:
        check_infeasible(A, b, c, y)
    else:
        check_prices(A, b, c, bound, y)


def _leaves(nodes: Sequence[Any], integers: Collection[Any]) -> Iterator[tuple[Any, Any]]:
    """Each with the tightest bound on each side of a variable along its path."""
    require(nodes and nodes[0].parent is None, "the tree has no root")
    children: dict[int, list[int]] = {}
    for i, node in enumerate(nodes[1:], 1):
        children.setdefault(node.parent, []).append(i)
    stack: list[tuple[int, dict[Any, int]]] = [(0, {})]
    while stack:
        i, path = stack.pop()
        if i not in children:
            yield nodes[i], path
            continue
        v, sign, k = nodes[children[i][0]].branch
        others = [nodes[child].branch for child in children[i][1:]]
        whole = v in integers and sign in (1, -1) and k == int(k)
        require(whole and others == [(v, -sign, -k - 1)], "a branching misses integer points")
        for child in children[i]:
            v, sign, k = nodes[child].branch
            stack.append((child, path | {(v, sign): min(k, path.get((v, sign), k))}))


def _entries(row: Vector) -> list[tuple[int, Any]]:
    return [(j, a) for j, a in enumerate(row) if a]


def _form(v: Any, sign: int) -> list[tuple[int, int]]:
    return [(v[0], sign), (v[1], -sign)] if isinstance(v, tuple) else [(v, sign)]


def _step(row: Vector, integers: Collection[Any]) -> Any:
    """What row.x is a multiple of at every integer point, or 0."""
    rest = dict(_entries(row))
    for v in integers:
        if not isinstance(v, tuple):
            rest.pop(v, None)
        elif rest.get(v[0], 0) == -rest.get(v[1], 0):
            rest = {j: a for j, a in rest.items() if j not in v}
    scale = lcm(1, *(a.denominator for a in row))
    return 0 if rest else mpq(gcd(0, *(int(a * scale) for a in row)), scale)


def _rounded(value: Any, step: Any) -> Any:
    return value // step * step if step else value


def _radius(A: Matrix, b: Vector, n: int) -> Any:
    """If there is an optimum, one has no entry above n + 1 times the largest minor of (A b).

    Hadamard's inequality bounds that minor by the lengths of the rows, once they are integer.
    """
    lengths = []
    for row in ([*row, v] for row, v in zip(A, b)):
        scale = lcm(*(a.denominator for a in row))
        lengths.append(1 + isqrt(sum(int(a * scale) ** 2 for a in row)))
    return (n + 1) * math.prod(heapq.nlargest(n, lengths))
