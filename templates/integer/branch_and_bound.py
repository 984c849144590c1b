"""Branch and bound: maximise c.x subject to Ax <= b, x >= 0, with some x integer.

>>> best = branch_and_bound([[2, 3], [2, 1]], [14, 9], [3, 2])
>>> best.status, best.value, best.x, best.proof[0].value
('optimal', 14.0, [4.0, 1.0], 14.75)
>>> branch_and_bound([[2, 3], [2, 1]], [14, 9], [3, 2], integers=[0], max_nodes=2)[:4]
('limit', 14.333333333333334, [3.0, 2.6666666666666665], 14.75)

`integers` lists the integer variables, by default all. A pair (j, k) in it is the free
variable x[j] - x[k]. `start` is a solution to begin with, such as a greedy one. The
status "limit" comes with the best x so far, if there is one, and a bound on the
optimum. A row of one variable is a bound, and leaves the tableau while it is loose.

Numbers: they go in and come out as for simplex.

Certificate: proof is the tree. A node (parent, (v, sign, k), value, y) adds the row
sign x[v] <= k to those of its parent.
    leaves      y weighs the rows, by index or by (v, sign), to prove the value or, if
                that is None, a contradiction. A sum of integer variables may be rounded
                down. Where y is None, the branch lies beyond the radius that holds an
                optimum if there is one.
    unbounded   x is a solution, and stays one along the integer ray.

Cost: a few dual simplex pivots a node, and exponentially many nodes at worst.
In two seconds: 1,300 nodes of a random program of 30 variables and 30 rows, on CPython.
"""

import functools
import heapq
import math
import operator
from collections.abc import Callable, Iterable, Sequence
from copy import copy as _shallow_copy
from typing import Any, NamedTuple, Optional, SupportsFloat, Union

_Number = SupportsFloat  # An int, a float or a rational, of Python, numpy or gmpy2.
_Vector = Iterable[_Number]
_Matrix = Iterable[_Vector]
_Value = Any  # A number of the kind that the caller chose.
_Ratio = Callable[[int, int], _Value]
_TableauMaker = Callable[[_Matrix, _Vector, _Vector], "SimplexTableau"]
_Variable = Union[int, tuple[int, int]]  # x[j], or the difference x[j] - x[k].
_Branch = tuple[_Variable, int, int]  # (v, sign, k) is the row sign x[v] <= k.
_Forms = dict[_Variable, list[int]]  # Each integer variable as a row in x.
_AddedRows = dict[tuple[_Variable, int], tuple[int, int]]  # (v, sign): (slack, k).

# With more open nodes than this the search goes depth first, which saves memory.
_MANY_OPEN_NODES = 1000


class IntegerResult(NamedTuple):
    status: str
    value: _Value = None
    x: Optional[list[_Value]] = None
    bound: _Value = None
    ray: Optional[list[_Value]] = None
    proof: Any = None  # A list of BranchNode, or a GomoryProof from gomory.


class BranchNode(NamedTuple):
    parent: Optional[int]
    branch: Optional[_Branch]
    value: _Value
    y: Optional[dict[object, _Value]]


def branch_and_bound(
    A: _Matrix,
    b: _Vector,
    c: _Vector,
    ratio: _Ratio = operator.truediv,
    integers: Optional[Iterable[_Variable]] = None,
    max_nodes: Optional[int] = None,
    Tableau: Optional[_TableauMaker] = None,
    start: Optional[_Vector] = None,
    stop: Optional[Callable[[], bool]] = None,
) -> IntegerResult:
    """Maximise c.x subject to Ax <= b, x >= 0. `integers` lists the integer variables,
    by default all. After max_nodes nodes, or once stop(), the status is "limit"."""
    A, b, c, row_scale = _read_integer_program(A, b, c)
    integers = _read_integer_variables(integers, len(c))
    max_nodes = _read_limit(max_nodes, "max_nodes")
    n = len(c)
    forms = {v: _as_row(v, n) for v in (range(n) if integers is None else integers)}
    start, start_scale = _read_start(start, A, b, forms, n)
    root = (Tableau or SimplexTableau)(A, b, c)
    gains = [-column[-1] for column in root.T[:-1]]

    # Rounding alone refutes a row like 2x - 2y = 1, where branching would not.
    rounded = [v - v % (_integer_step(row, forms) or 1) for row, v in zip(A, b)]
    for t in [root] if rounded == list(b) else [SimplexTableau(A, rounded, c), root]:
        t.row_scale = row_scale
        if not t.initialize():
            refutation = BranchNode(None, None, None, dict(enumerate(t.dual(ratio))))
            return IntegerResult("infeasible", proof=[refutation])

    ray = _ray_or_optimum(root, ratio)
    search = _BranchSearch(A, b, forms, _integer_step(gains, forms), ratio)
    if start is not None:
        gain = 0 if ray else sum(map(operator.mul, gains, start))
        search.best = _Point(gain, start_scale, start)
    search.run(root, lambda solved: solved == max_nodes or bool(stop and stop()))
    value = x = None
    if search.best:
        value = _quotient(search.best.value, search.best.d * root.c_scale, ratio)
        x = [_quotient(level, search.best.d, ratio) for level in search.best.x]
    if ray and search.best:
        return IntegerResult("unbounded", x=x, ray=ray)
    if search.unexplored:
        top, d, _ = search.unexplored
        bound = None if ray else _quotient(top, d * root.c_scale, ratio)
        return IntegerResult("limit", value, x, bound, proof=search.nodes)
    status = "optimal" if search.best else "infeasible"
    return IntegerResult(status, value, x, value, proof=search.nodes)


class _Point(NamedTuple):
    """Its value and x, each times d."""

    value: int
    d: int
    x: list[int]


class _OpenNode(NamedTuple):
    """A branch that waits, with the tableau and the added rows of its parent."""

    rank: tuple[int, int]  # The best bound is first, and the oldest among equals.
    dive: int  # How many branches in a row have led here.
    parent: int
    branch: _Branch
    tableau: "SimplexTableau"
    added: _AddedRows


class _BranchSearch:
    """Dives from the open node with the best bound, again and again."""

    def __init__(
        self, A: list[list[int]], b: list[int], forms: _Forms, step: int, ratio: _Ratio
    ) -> None:
        self.A = A
        self.b = b
        self.bounds: dict[int, int] = {}  # The variable of each row that has just one.
        for i, row in enumerate(A):
            if sum(map(bool, row)) == 1:
                self.bounds[i] = row.index(sum(row))
        self.forms = forms
        self.step = step  # The value of each solution is a multiple of it, if not 0.
        self.ratio = ratio
        self.nodes: list[BranchNode] = []
        self.diving: list[_OpenNode] = []  # A stack, which goes before the heap.
        self.waiting: list[_OpenNode] = []  # A heap.
        self.best: Optional[_Point] = None  # The best solution so far.
        self.unexplored: Optional[_Point] = None  # The best that a limit left.

    def run(self, root: "SimplexTableau", is_over: Callable[[int], bool]) -> None:
        radius = _search_radius(self.A, self.b, root.n)
        self.solve_node(None, None, root, {}, 0)
        solved = 1
        while self.diving or self.waiting:
            node = self.diving.pop() if self.diving else heapq.heappop(self.waiting)
            _, dive, parent, branch, t, added = node
            if -branch[2] > radius:
                self.nodes.append(BranchNode(parent, branch, None, None))
            elif self.may_improve(t) and not is_over(solved):
                t, added = self.restricted(t, added, branch)
                self.solve_node(parent, branch, t, added, dive)
                solved += 1
            else:  # The parent's proof holds for this branch too.
                inherited = self.nodes[parent]._replace(parent=parent, branch=branch)
                self.nodes.append(inherited)
                if self.may_improve(t) and _exceeds(t.T[-1][-1], t.d, self.unexplored):
                    self.unexplored = _point_of(t)

    def solve_node(
        self,
        parent: Optional[int],
        branch: Optional[_Branch],
        t: "SimplexTableau",
        added: _AddedRows,
        dive: int,
    ) -> None:
        """Solve the relaxation, and then prune it, accept it or branch on it."""
        conflict = self.optimize(t)
        self.nodes.append(BranchNode(parent, branch, *self.proof(t, added, conflict)))
        if conflict is not None or not self.may_improve(t):
            return
        children = self.branches(t)
        if not children:
            self.best = _point_of(t)
        me = len(self.nodes) - 1
        bound = (-t.T[-1][-1] << 32) // t.d  # To 32 bits, which is enough for an order.
        for is_nearer, child in enumerate(children):
            rank = bound, 2 * me + is_nearer
            is_crowded = len(self.waiting) > _MANY_OPEN_NODES
            # A dive may have no bottom, so it is broken off after 2n branches.
            if (is_nearer or is_crowded) and dive < 2 * t.n:
                self.diving.append(_OpenNode(rank, dive + 1, me, child, t, added))
            else:
                heapq.heappush(self.waiting, _OpenNode(rank, 0, me, child, t, added))

    def optimize(self, t: "SimplexTableau") -> Optional[int]:
        """The dual simplex, which brings back the bounds that its point violates."""
        while True:
            conflict = _dual_optimize(t)
            if conflict is not None:
                return conflict
            _, d, x = _point_of(t)
            height = t.m
            for i, j in self.bounds.items():
                if self.A[i][j] * x[j] > self.b[i] * d:
                    _append_row(t, self.A[i], self.b[i], t.n + i)
            if t.m == height:
                return None

    def may_improve(self, t: "SimplexTableau") -> bool:
        """Whether a solution below t could be better than the best so far."""
        bound = t.T[-1][-1]
        if self.step:
            bound -= bound % (self.step * t.d)
        return _exceeds(bound, t.d, self.best)

    def branches(self, t: "SimplexTableau") -> list[_Branch]:
        """Branch on the variable farthest from an integer. The nearer side is last."""
        x = _point_of(t).x

        def level(v: _Variable) -> int:
            return x[v[0]] - x[v[1]] if isinstance(v, tuple) else x[v]

        fractional = [v for v in self.forms if level(v) % t.d]
        if not fractional:
            return []
        v = min(fractional, key=lambda v: abs(2 * (level(v) % t.d) - t.d))
        whole, rest = divmod(level(v), t.d)
        down, up = (v, 1, int(whole)), (v, -1, -int(whole) - 1)
        return [down, up] if 2 * rest > t.d else [up, down]

    def restricted(
        self, t: "SimplexTableau", added: _AddedRows, branch: _Branch
    ) -> tuple["SimplexTableau", _AddedRows]:
        v, sign, k = branch
        t = _copy_tableau(t)
        for r in reversed(range(t.m)):
            if t.basic[r] - t.n in self.bounds:
                _drop_row(t, r)
        if (v, sign) in added:  # The old row is loose, so only its own slack changes.
            slack, old = added[v, sign]
            t.T[-1][t.basic.index(slack)] -= (old - k) * t.d
        else:
            _append_row(t, [sign * a for a in self.forms[v]], k)
            slack = t.basic[-1]
        return t, {**added, (v, sign): (slack, k)}

    def proof(
        self, t: "SimplexTableau", added: _AddedRows, conflict: Optional[int]
    ) -> tuple[_Value, dict[object, _Value]]:
        """The value of a node, or None, and the weights of the rows that prove it."""
        names = {slack - t.n: side for side, (slack, _) in added.items()}
        weights = _row_weights(t, -1 if conflict is None else conflict)
        q = t.d * t.c_scale
        y: dict[object, _Value] = {}
        for i, weight in weights.items():
            y[names.get(i, i)] = _quotient(weight * t.row_scale[i], q, self.ratio)
        value = _quotient(t.T[-1][-1], q, self.ratio) if conflict is None else None
        return value, y


def _point_of(t: "SimplexTableau") -> _Point:
    level = dict(zip(t.basic, t.T[-1]))
    return _Point(t.T[-1][-1], t.d, [level.get(j, 0) for j in range(t.n)])


def _exceeds(p: int, q: int, point: Optional[_Point]) -> bool:
    """Whether p / q is above the value of the point, if there is one."""
    return point is None or p * point.d > point.value * q


def _ray_or_optimum(t: "SimplexTableau", ratio: _Ratio) -> Optional[list[_Value]]:
    """Optimise. If there is a ray instead, return it in the smallest integers."""
    s = t.optimize()
    if s is None:
        return None
    ray = t.result(s, lambda p, q: p * t.d // q).ray
    assert ray is not None
    # Any integer point now shows that the program is unbounded, so drop the objective.
    for column in t.T:
        column[-1] = 0
    common = functools.reduce(math.gcd, ray)
    return [_quotient(step, common, ratio) for step in ray]


def _as_row(v: _Variable, n: int) -> list[int]:
    plus, minus = v if isinstance(v, tuple) else (v, None)
    return [(j == plus) - (j == minus) for j in range(n)]


def _integer_step(row: list[int], forms: _Forms) -> int:
    """What row.x is a multiple of at every solution, or 0."""
    rest = row  # The part that is no sum of integer variables.
    for form in forms.values():
        if 1 in form:
            times = row[form.index(1)]
            rest = [a - times * f for a, f in zip(rest, form)]
    return 0 if any(rest) else functools.reduce(math.gcd, row, 0)


def _search_radius(A: list[list[int]], b: list[int], n: int) -> int:
    """If there is an optimum, there is one in which no x[j] is above this."""
    # It is n + 1 times Hadamard's bound on the minors of (A b).
    lengths = [1 + math.isqrt(v * v + sum(a * a for a in row)) for row, v in zip(A, b)]
    return (n + 1) * math.prod(heapq.nlargest(n, lengths))


def _read_integer_program(
    A: _Matrix, b: _Vector, c: _Vector
) -> tuple[list[list[int]], list[int], list[_Number], list[int]]:
    """A, b and c, and the scales that put each row and its own bound in integers."""
    costs = _read_list(c, "c")
    A, entry_scale = _read_matrix(A, "A", len(costs))
    b, b_scale = _read_integers(b, "b[*]", len(A))
    rows, bounds, row_scale = [], [], []
    for row, own, bound in zip(A, entry_scale, b):
        scale = math.lcm(own, b_scale // math.gcd(bound, b_scale))
        rows.append([a * (scale // own) for a in row])
        bounds.append(bound * scale // b_scale)
        row_scale.append(scale)
    return rows, bounds, costs, row_scale


def _read_integer_variables(
    integers: Optional[Iterable[object]], n: int
) -> Optional[list[_Variable]]:
    if integers is None:
        return None
    variables: list[_Variable] = []
    for i, v in enumerate(_read_list(integers, "integers", keys=True)):
        if isinstance(v, tuple) and len(v) == 2:
            plus, minus = _read_indices(v, n, f"integers[{i}][*]")
            variables.append((plus, minus))
        else:
            variables.append(_read_index(v, n, f"integers[{i}]"))
    return variables


def _read_start(
    start: Optional[_Vector], A: list[list[int]], b: list[int], forms: _Forms, n: int
) -> tuple[Optional[list[int]], int]:
    if start is None:
        return None, 1
    x, scale = _read_integers(start, "start[*]", n)
    if min(x, default=0) < 0:
        raise ValueError(f"start[{x.index(min(x))}] is negative")
    for v, form in forms.items():
        if sum(map(operator.mul, form, x)) % scale:
            raise ValueError(f"start is fractional in the integer variable {v}")
    for i, (row, bound) in enumerate(zip(A, b)):
        if sum(map(operator.mul, row, x)) > bound * scale:
            raise ValueError(f"start breaks row {i}")
    return x, scale


def _read_limit(limit: Optional[int], name: str) -> Optional[int]:
    return None if limit is None or limit == math.inf else _read_count(limit, name)


# --- Embedded from simplex.py: SimplexTableau ---
# --- Embedded from dual_simplex.py: _dual_optimize, _row_weights, _append_row ---
# --- Embedded from dual_simplex.py: _copy_tableau, _drop_row ---
# --- Embedded from intake.py: _read_index, _read_count ---
try:
    from gmpy2 import divexact as _divide_exactly
except ImportError:
    _divide_exactly = operator.floordiv


# Measuring an edge reads a whole column, so at first only this many are measured.
_FEW_EDGES = 4
# The slack of sum(x) <= M. Its column says how fast each row grows with M.
_M_SLACK = -1


class LPResult(NamedTuple):
    status: str
    value: _Value = None
    x: Optional[list[_Value]] = None
    y: Optional[list[_Value]] = None
    ray: Optional[list[_Value]] = None


class SimplexTableau:
    """The program, solved for its basic variables, in integers over one denominator.

    Variable n + i is the slack of row i. T is a list of columns, one for each nonbasic
    variable and a last one for the right-hand side.
    """

    prices: tuple[list[int], int]  # Only primal_dual keeps these.

    def __init__(self, A: _Matrix, b: _Vector, c: _Vector) -> None:
        """The program max c.x subject to Ax <= b, x >= 0, with its slacks as basis."""
        A, b, c, self.row_scale, self.b_scale, self.c_scale = _read_program(A, b, c)
        self.m = self.row_count = m = len(b)
        self.n = n = len(c)
        # Row i says  d x[basic[i]] + sum of T[j][i] x[nonbasic[j]] = T[-1][i],
        # with d > 0. The last row says the same of the objective.
        self.T = T = [[0] * m + [-cost] for cost in c]
        for i, row in enumerate(A):
            for j, a in enumerate(row):
                if a:
                    T[j][i] = a
        T.append([*b, 0])
        self.d = 1
        self.nonbasic = list(range(n))
        self.basic = list(range(n, n + m))
        self.pivots = 0

    def initialize(self) -> bool:
        """Phase 1: from any basis to a feasible one. It is False if there is none."""
        T = self.T
        worst = min(T[-1][: self.m], default=0)
        if worst >= 0:
            return True
        # Maximise -x0 subject to Ax - x0 <= b, in an objective row of its own.
        x0 = -1
        for column in T:
            column.append(0)
        T.insert(0, [-self.d] * self.m + [0, self.d])
        self.nonbasic.insert(0, x0)
        self.pivot(T[-1].index(worst), 0)  # Mending the worst row mends them all.
        self.optimize()
        if x0 in self.basic:  # It wins every tie to leave, so here it is positive.
            return False
        s = self.nonbasic.index(x0)
        del T[s], self.nonbasic[s]
        for column in T:
            column.pop()
        return True

    def optimize(
        self, cost: Callable[[int, list[int]], int] = lambda v, column: column[-1]
    ) -> Optional[int]:
        """Phase 2: pivot from a feasible basis until no cost(variable, column) is
        negative. If a column is found that nothing stops, return it."""
        # A basis can recur only while the objective stands still. Once one does,
        # Bland's rule, which never cycles, takes over until the objective moves.
        seen: set[int] = set()
        bland = False
        while True:
            s = self.entering(list(map(cost, self.nonbasic, self.T)), bland)
            if s is None:
                return None
            r = self.leaving(s)
            if r is None:
                return s
            if self.T[-1][r] > 0:
                seen.clear()
                bland = False
            else:
                basis = hash(frozenset(self.nonbasic))
                bland = bland or basis in seen
                seen.add(basis)
            self.pivot(r, s)

    def entering(self, z: list[int], bland: bool) -> Optional[int]:
        """A column with z < 0: the steepest edge, or by Bland's rule the lowest."""
        improving = [j for j, cost in enumerate(z) if cost < 0]
        if not improving:
            return None
        if bland:
            return min(improving, key=self.nonbasic.__getitem__)
        if self.pivots < self.m + self.n:
            improving = heapq.nsmallest(_FEW_EDGES, improving, key=z.__getitem__)
        # Enough bits that the quotients below do not round to 0.
        precision = 2 * min(z).bit_length() + 32

        def flatness(j: int) -> int:
            length = self.d**2
            for t in self.T[j][: self.m]:
                length += t * t
            return (length << precision) // z[j] ** 2

        return min(improving, key=flatness)

    def leaving(self, s: int) -> Optional[int]:
        """The ratio test: the row of least b / a. The lowest variable wins a tie."""
        a = self.T[s]
        b = self.T[-1]
        basic = self.basic
        r = None
        for i in range(self.m):
            if a[i] <= 0:
                continue
            if r is None or (b[i] * a[r], basic[i]) < (b[r] * a[i], basic[r]):
                r = i
        return r

    def pivot(self, r: int, s: int) -> None:
        """Swap basic[r] and nonbasic[s]."""
        T = self.T
        d = self.d
        sign = 1 if T[s][r] > 0 else -1
        p = sign * T[s][r]  # The next denominator.
        T[s] = edge = [-sign * t for t in T[s]]
        edge[r] = sign * d
        support = [i for i, e in enumerate(edge) if e]
        # Each entry is a minor of the input, so every division is exact.
        for j, column in enumerate(T):
            if j == s:
                continue
            f = column[r]
            column[r] = 0
            if p != d:
                T[j] = [_divide_exactly(p * t + f * e, d) for t, e in zip(column, edge)]
            elif f:  # In a totally unimodular matrix p is d, and few entries change.
                for i in support:
                    column[i] += f * edge[i] // d
        self.basic[r], self.nonbasic[s] = self.nonbasic[s], self.basic[r]
        self.d = p
        self.pivots += 1

    def dual(self, ratio: _Ratio) -> list[_Value]:
        """The price of each row, which is the reduced cost of its slack."""
        cost = {v: column[-1] for v, column in zip(self.nonbasic, self.T)}
        y = [cost.get(self.n + i, 0) * self.row_scale[i] for i in range(self.row_count)]
        return [_quotient(price, self.d * self.c_scale, ratio) for price in y]

    def result(self, s: Optional[int], ratio: _Ratio) -> LPResult:
        """Read off the optimum or, given a column s that nothing stops, its ray."""
        T = self.T
        d = self.d
        n = self.n
        level = dict(zip(self.basic, T[-1]))
        x = [_quotient(level.get(j, 0), d * self.b_scale, ratio) for j in range(n)]
        if s is None:
            value = _quotient(T[-1][-1], d * self.b_scale * self.c_scale, ratio)
            return LPResult("optimal", value, x, self.dual(ratio))
        fall = dict(zip(self.basic, T[s]))
        fall[self.nonbasic[s]] = -d
        ray = [_quotient(-fall.get(j, 0), d, ratio) for j in range(n)]
        return LPResult("unbounded", x=x, ray=ray)


def _read_program(
    A: _Matrix, b: _Vector, c: _Vector
) -> tuple[list[list[int]], list[int], list[int], list[int], int, int]:
    """A, b and c in integers, and then the scales of the rows, of b and of c."""
    c, c_scale = _read_integers(c, "c[*]")
    A, row_scale = _read_matrix(A, "A", len(c))
    b, b_scale = _read_integers(b, "b[*]", len(A))
    return A, list(map(operator.mul, b, row_scale)), c, row_scale, b_scale, c_scale


def _dual_optimize(
    t: "SimplexTableau", tie_break: Optional[Callable[[int], list[int]]] = None
) -> Optional[int]:
    """Pivot from an optimal basis until it is feasible too. If a row is found that no
    column can mend, return it."""
    seen: set[int] = set()
    bland = False
    patience = t.pivots + t.m + t.n
    while True:
        r = _dual_leaving(t, bland, steepest=t.pivots > patience)
        if r is None:
            return None
        s = _dual_entering(t, r, tie_break)
        if s is None:
            return r
        # As in simplex, Bland's rule takes over from a basis that recurs.
        if t.T[s][-1]:
            seen.clear()
            bland = False
        else:
            basis = hash(frozenset(t.nonbasic))
            bland = bland or basis in seen
            seen.add(basis)
        t.pivot(r, s)
        if t.basic[r] == _M_SLACK:  # The row of M is loose, and stays so.
            _drop_row(t, r)


def _dual_leaving(t: "SimplexTableau", bland: bool, steepest: bool) -> Optional[int]:
    """The most negative row: as it was given or, if `steepest`, for its length."""
    level = t.T[-1]
    rate = t.T[t.nonbasic.index(_M_SLACK)] if _M_SLACK in t.nonbasic else [0] * t.m
    broken = [i for i in range(t.m) if (rate[i] or level[i]) < 0]
    if bland:
        return min(broken, key=t.basic.__getitem__, default=None)

    def depth(i: int) -> tuple[int, int]:
        scale = t.row_scale[t.basic[i] - t.n] if t.basic[i] >= t.n else 1
        length = scale
        if steepest:
            length = math.isqrt(t.d**2 + sum(column[i] ** 2 for column in t.T[:-1]))
        # The shift keeps the quotients from rounding to the same number.
        return (rate[i] << 64) // length, (level[i] << 64) // length

    return min(broken, key=depth, default=None)


def _dual_entering(
    t: "SimplexTableau", r: int, tie_break: Optional[Callable[[int], list[int]]]
) -> Optional[int]:
    """The dual ratio test: the least ratio of cost to entry keeps the basis optimal.

    A tie goes by the further costs in tie_break(column), or to the lowest variable.
    """
    T = t.T
    mending = [j for j in range(len(t.nonbasic)) if T[j][r] < 0]
    if not mending:
        return None
    s, *others = sorted(mending, key=t.nonbasic.__getitem__)
    for j in others:
        lead = T[j][-1] * T[s][r] - T[s][-1] * T[j][r]
        if not lead and tie_break:
            costs = zip(tie_break(j), tie_break(s))
            lead = next(filter(None, (u * T[s][r] - v * T[j][r] for u, v in costs)))
        if lead > 0:
            s = j
    return s


def _row_weights(t: "SimplexTableau", r: int) -> dict[int, int]:
    """Row r of the tableau is the sum of the rows of the program times these."""
    entries = [(v, column[r]) for v, column in zip(t.nonbasic, t.T)]
    if 0 <= r < t.m:
        entries.append((t.basic[r], t.d))
    return {v - t.n: weight for v, weight in sorted(entries) if v >= t.n and weight}


def _append_row(
    t: "SimplexTableau", row: Sequence[int], bound: int, slack: Optional[int] = None
) -> None:
    """Add row.x <= bound. Its slack, which is by default a new variable, is basic."""
    if slack is None:
        slack = t.n + t.row_count
        t.row_count += 1
        t.row_scale.append(1)
    # Each basic variable in the row is replaced by what its own row says it is.
    basic = [(i, row[v]) for i, v in enumerate(t.basic) if 0 <= v < t.n and row[v]]
    own = [row[v] if 0 <= v < t.n else 0 for v in t.nonbasic] + [bound]
    for column, a in zip(t.T, own):
        column.insert(t.m, a * t.d - sum(weight * column[i] for i, weight in basic))
    t.basic.append(slack)
    t.m += 1


def _drop_row(t: "SimplexTableau", r: int) -> None:
    for column in t.T:
        del column[r]
    del t.basic[r]
    t.m -= 1


def _copy_tableau(t: "SimplexTableau") -> "SimplexTableau":
    twin = _shallow_copy(t)
    twin.T = [column[:] for column in t.T]
    twin.basic = t.basic[:]
    twin.nonbasic = t.nonbasic[:]
    twin.row_scale = t.row_scale[:]
    return twin


def _quotient(p: int, q: int, ratio: _Ratio) -> _Value:
    common = math.gcd(p, q)
    return ratio(int(p // common), int(q // common))


def _refusal(value: object, name: str, i: Optional[int], reason: str) -> ValueError:
    try:
        shown = f"the text {value!r}" if isinstance(value, (str, bytes)) else str(value)
    except ValueError:  # Python will not print so many digits.
        shown = "very long"
    if len(shown) > 40:
        shown = shown[:40] + "..."
    place = name if i is None else name.replace("*", str(i))
    return ValueError(f"{place} is {shown}, {reason}")


def _read_list(
    items: Any, name: str, size: Optional[int] = None, keys: bool = False
) -> list[Any]:
    """Any iterable as a list. A dict stands for its keys only if `keys` allows it."""
    if type(items) is not list:
        name = name.removesuffix("[*]")
        if isinstance(items, str) or (isinstance(items, dict) and not keys):
            raise _refusal(items, name, None, "not a list")
        try:
            is_whole = getattr(getattr(items, "dtype", None), "kind", "") in ("i", "u")
            items = list(items.tolist() if is_whole else items)
        except (TypeError, ValueError) as error:
            raise ValueError(f"{name} cannot be read as a list: {error}") from error
    if size is not None and len(items) != size:
        name = name.removesuffix("[*]")
        raise ValueError(f"{name} has {len(items)} entries, not {size}")
    listed: list[Any] = items
    return listed


def _read_rows(
    rows: Iterable[object], name: str, width: Optional[int] = None
) -> list[Sequence[Any]]:
    """Rows of one width, which is by default that of the first."""
    given = _read_list(rows, name, keys=True)
    for row in given:
        if (type(row) is not tuple and type(row) is not list) or len(row) != width:
            break
    else:
        return given
    listed: list[Sequence[Any]] = []
    for i, row in enumerate(given):
        listed.append(_read_list(row, f"{name}[{i}]", width))
        width = len(listed[i])
    return listed


def _read_fraction(number: Any, name: str, i: Optional[int] = None) -> tuple[int, int]:
    """The number as p / q in lowest terms. A float is the decimal that it prints as."""
    if hasattr(number, "adjusted") and abs(number.adjusted()) > 10**6:  # A Decimal.
        raise _refusal(number, name, i, "which has over a million digits")
    try:
        if hasattr(number, "denominator"):
            return int(number.numerator), int(number.denominator)
        is_printed = isinstance(number, float) or hasattr(number, "dtype")
        if isinstance(number, str) or not is_printed:
            p, q = number.as_integer_ratio()
            return int(p), int(q)
        text = str(number).replace("True", "1").replace("False", "0")
        mantissa, _, exponent = text.partition("e")
        whole, _, decimals = mantissa.partition(".")
        power = int(exponent or 0) - len(decimals)
        p = int(whole + decimals) * 10 ** max(power, 0)
        q = 10 ** max(-power, 0)
    except (ArithmeticError, AttributeError, TypeError, ValueError):
        reason = "not a finite number"
        if isinstance(number, float) and math.isinf(number):
            reason += ". Where there may be no bound, write None"
        raise _refusal(number, name, i, reason) from None
    common = math.gcd(p, q)
    return p // common, q // common


def _read_denominator(denominators: Iterable[int], count: int, name: str) -> int:
    """Their least common multiple, unless so many numbers over it would fill 1 GiB."""
    common = 1
    for q in denominators:
        common = math.lcm(common, q)
        if common.bit_length() * count > 2**33:
            name = name.partition("[")[0]
            cause = "have too long a common denominator. Round them, or pass floats"
            raise ValueError(f"the numbers of {name} {cause}")
    return common


def _read_integers(
    numbers: Iterable[object],
    name: str,
    size: Optional[int] = None,
    optional: bool = False,
) -> tuple[list[Any], int]:
    """The numbers times their least common denominator, and that scale.

    Each comes back as an int, or as None if it was None and `optional` allows that.
    """
    given = _read_list(numbers, name, size)
    for number in given:
        if type(number) is not int and not (optional and number is None):
            break
    else:
        return given, 1
    pairs = [
        (None, 1) if optional and number is None else _read_fraction(number, name, i)
        for i, number in enumerate(given)
    ]
    scale = _read_denominator({q for _, q in pairs}, len(pairs), name)
    return [p and p * (scale // q) for p, q in pairs], scale


def _read_matrix(
    rows: Iterable[object], name: str, width: Optional[int] = None
) -> tuple[list[list[int]], list[int]]:
    """Each row in integers, and the scale of each."""
    matrix, row_scale = [], []
    for i, given in enumerate(_read_rows(rows, name, width)):
        row, scale = _read_integers(given, f"{name}[{i}][*]")
        matrix.append(row)
        row_scale.append(scale)
    return matrix, row_scale


def _read_indices(
    numbers: Iterable[object], n: int, name: str, optional: bool = False
) -> list[Any]:
    """Each as an int in range(n), or as None if `optional` allows that."""
    given = _read_list(numbers, name, keys=True)
    indices, scale = _read_integers(given, name, None, optional)
    for i, index in enumerate(indices):
        if index is not None and (index % scale or not 0 <= index < n * scale):
            raise _refusal(given[i], name, i, f"not in range({n})")
    return indices


def _read_index(number: object, n: int, name: str) -> int:
    index: int = _read_indices([number], n, name)[0]
    return index


def _read_count(number: object, name: str) -> int:
    p, q = _read_fraction(number, name)
    if p < 0 or q > 1:
        raise _refusal(number, name, None, "not a whole number from 0 up")
    return p


# --- End of what tools/embed wrote. Edit the original instead. ---
