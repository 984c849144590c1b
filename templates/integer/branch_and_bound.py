"""Branch and bound: maximise c.x subject to Ax <= b, x >= 0, with some or all x integer.

>>> best = branch_and_bound([[2, 3], [2, 1]], [14, 9], [3, 2])
>>> best.status, best.value, best.x, best.proof[0].value
('optimal', 14.0, [4.0, 1.0], 14.75)
>>> branch_and_bound([[2, 3], [2, 1]], [14, 9], [3, 2], integers=[0], max_nodes=2)[:4]
('limit', 14.333333333333334, [3.0, 2.6666666666666665], 14.75)

`integers` lists the integer variables, by default all. A pair (j, k) in it is the free variable
x[j] - x[k]. The status "limit" comes with the best x so far, if any, and a bound on the optimum.

Numbers: they go in and come out as for simplex.

Certificate: proof is the tree. A node (parent, (v, sign, k), value, y) adds the row sign x[v] <= k.
    leaves      y weighs the rows, by index or by (v, sign), to prove the value, or if that is None
                a contradiction. A sum of integer variables may be rounded down. Where y is None,
                the branch lies beyond the radius that holds an optimum if there is one.
    unbounded   x is a solution, and stays one along the integer ray.

Cost: a few dual simplex pivots a node, from the parent's basis. Exponentially many nodes at worst.
In two seconds: 1,300 nodes of 30 variables and 30 rows.
"""

import heapq
import math
import operator
from collections.abc import Callable, Iterable, Sequence
from copy import copy as _shallow_copy
from typing import Any, NamedTuple, Optional


class IntegerResult(NamedTuple):
    status: str
    value: Any = None
    x: Optional[list[Any]] = None
    bound: Any = None
    ray: Optional[list[Any]] = None
    proof: Any = None


class BranchNode(NamedTuple):
    parent: Optional[int]
    branch: Optional[tuple[Any, int, int]]
    value: Any
    y: Optional[dict[Any, Any]]


def branch_and_bound(
    A: Sequence[Sequence[Any]],
    b: Sequence[Any],
    c: Sequence[Any],
    ratio: Callable[[int, int], Any] = operator.truediv,
    integers: Optional[Iterable[Any]] = None,
    max_nodes: Optional[int] = None,
    Tableau: Any = None,
) -> IntegerResult:
    A, b, scales = _integer_rows(A, b, len(c))
    forms = {v: _integer_form(v, len(c)) for v in (range(len(c)) if integers is None else integers)}
    root, radius = (Tableau or SimplexTableau)(A, b, c), _search_radius(A, b, len(c))
    root.row_scale, step = scales, _integer_step([column[-1] for column in root.T[:-1]], forms)
    # Rounding alone refutes rows like 2x - 2y = 1, where branching would go on to the radius.
    rounded = [v - v % (_integer_step(row, forms) or 1) for row, v in zip(A, b)]
    for start in [SimplexTableau(A, rounded, c), root] if rounded != b else [root]:
        if not start.initialize():
            start.row_scale = scales
            y = dict(enumerate(start.dual(ratio)))
            return IntegerResult("infeasible", proof=[BranchNode(None, None, None, y)])
    ray = _ray_or_optimum(root, ratio)
    search = _BranchSearch(forms, step, radius, ratio)
    left = search.run(root, max_nodes)
    value, x = search.best.result(None, ratio)[1:3] if search.best else (None, None)
    if ray and x is not None:
        return IntegerResult("unbounded", x=x, ray=ray)
    status = "limit" if left else "infeasible" if x is None else "optimal"
    bound = None if ray else left.result(None, ratio).value if left else value
    return IntegerResult(status, value, x, bound, proof=search.nodes)


class _BranchSearch:
    """Dives from the open node with the best bound. With many open nodes, it goes depth first."""

    def __init__(self, forms: dict[Any, list[int]], step: int, radius: int, ratio: Any) -> None:
        self.forms, self.step, self.radius, self.ratio = forms, step, radius, ratio
        self.nodes: list[BranchNode] = []
        self.best: Any = None

    def run(self, root: "SimplexTableau", max_nodes: Optional[int]) -> Any:
        """Return the tableau with the best bound among the open nodes, if the limit leaves any."""
        heap: list[Any] = []
        stack: list[Any] = [(0, 0, 0, None, None, root, {})]
        solved, left = 0, None
        while stack or heap:
            _, _, dive, parent, branch, t, bounds = stack.pop() if stack else heapq.heappop(heap)
            if branch and -branch[2] > self.radius:
                self.nodes.append(BranchNode(parent, branch, None, None))
                continue
            if branch and not (self.beats(t, self.best) and solved != max_nodes):
                self.nodes.append(self.nodes[parent]._replace(parent=parent, branch=branch))
                left = t if self.beats(t, self.best) and self.beats(t, left, exactly=True) else left
                continue
            t, bounds = self.restricted(t, bounds, *branch) if branch else (t, bounds)
            r, solved = _dual_optimize(t), solved + 1
            self.nodes.append(BranchNode(parent, branch, *self.proof(t, bounds, r)))
            if r is None and self.beats(t, self.best):
                children = self.branches(t)
                self.best = self.best if children else t
                for nearer, child in enumerate(children):
                    rank = (-t.T[-1][-1] << 32) // t.d, 2 * len(self.nodes) + nearer
                    deeper = (nearer or len(heap) > 1000) and dive < 2 * t.n
                    node = (*rank, (dive + 1) * deeper, len(self.nodes) - 1, child, t, bounds)
                    stack.append(node) if deeper else heapq.heappush(heap, node)
        return left

    def beats(self, t: "SimplexTableau", other: Any, exactly: bool = False) -> bool:
        """Whether a solution below t could be better than the value of the other tableau."""
        z = t.T[-1][-1]
        z -= z % (self.step * t.d) if self.step and not exactly else 0
        return other is None or bool(z * other.d > other.T[-1][-1] * t.d)

    def branches(self, t: "SimplexTableau") -> list[tuple[Any, int, int]]:
        """On the variable that is farthest from an integer. The nearer branch is last."""
        x = dict(zip(t.basic, t.T[-1]))
        levels = {
            v: x.get(v[0], 0) - x.get(v[1], 0) if isinstance(v, tuple) else x.get(v, 0)
            for v in self.forms
        }
        v = min(levels, key=lambda v: abs(2 * (levels[v] % t.d) - t.d), default=None)
        whole, rest = divmod(levels.get(v, 0), t.d)
        children = [(v, -1, -int(whole) - 1), (v, 1, int(whole))] if rest else []
        return children[::-1] if 2 * rest > t.d else children

    def restricted(self, t: Any, bounds: Any, v: Any, sign: int, k: int) -> tuple[Any, Any]:
        """bounds holds the slack and the bound of each row that a branch added."""
        t = _copy_tableau(t)
        if (v, sign) in bounds:  # The old row is loose, so only its own slack changes.
            slack, old = bounds[v, sign]
            t.T[-1][t.basic.index(slack)] -= (old - k) * t.d
        else:
            _append_row(t, [sign * a for a in self.forms[v]], k)
            slack = t.basic[-1]
        return t, bounds | {(v, sign): (slack, k)}

    def proof(self, t: Any, bounds: Any, r: Optional[int]) -> tuple[Any, dict[Any, Any]]:
        names = {slack - t.n: side for side, (slack, _) in bounds.items()}
        weights = _row_weights(t, -1 if r is None else r)
        scaled = [weight * t.row_scale[i] for i, weight in weights.items()]
        *y, value = _quotients([*scaled, t.T[-1][-1]], t.d * t.c_scale, self.ratio)
        return value if r is None else None, {names.get(i, i): w for i, w in zip(weights, y)}


def _ray_or_optimum(t: "SimplexTableau", ratio: Any) -> Optional[list[Any]]:
    """Optimise. If a ray is found instead, any integer point will do, so drop the objective."""
    if (s := t.optimize()) is None:
        return None
    ray: Any = t.result(s, lambda p, q: p * t.d // q).ray
    for column in t.T:
        column[-1] = 0
    return _quotients(ray, math.gcd(*ray), ratio)


def _integer_rows(A: Any, b: Any, n: int) -> tuple[list[list[int]], list[int], list[int]]:
    """Each row with its bound in integers, and the factor that it took."""
    b, q = _clear_denominators(b, "b", len(A))
    rows = [_clear_denominators(row, f"A[{i}]", n) for i, row in enumerate(A)]
    scales = [math.lcm(p, q // math.gcd(v, q)) for (_, p), v in zip(rows, b)]
    A = [[a * (scale // p) for a in row] for (row, p), scale in zip(rows, scales)]
    return A, [v * scale // q for v, scale in zip(b, scales)], scales


def _integer_form(v: Any, n: int) -> list[int]:
    ends = v if isinstance(v, tuple) else (v,)
    if not all(j in range(n) for j in ends):
        raise ValueError(f"integers has {v}, which is not in range({n})")
    return [(j == ends[0]) - (j in ends[1:]) for j in range(n)]


def _integer_step(row: list[int], forms: dict[Any, list[int]]) -> int:
    """What row.x is a multiple of at every solution, or 0."""
    rest = row
    for form in forms.values():
        rest = [a - row[form.index(1)] * f if f else a for a, f in zip(rest, form)]
    return 0 if any(rest) else math.gcd(*row)


def _search_radius(A: Any, b: Any, n: int) -> int:
    """Some optimum has no x[j] above n + 1 times the largest minor of (A b), if any exists."""
    lengths = (1 + math.isqrt(v * v + sum(a * a for a in row)) for row, v in zip(A, b))
    return (n + 1) * math.prod(heapq.nlargest(n, lengths))


# --- Embedded from simplex.py: SimplexTableau ---
try:
    from gmpy2 import divexact as _divide_exactly
except ImportError:
    _divide_exactly = operator.floordiv


class LPResult(NamedTuple):
    status: str
    value: Any = None
    x: Optional[list[Any]] = None
    y: Optional[list[Any]] = None
    ray: Optional[list[Any]] = None


class SimplexTableau:
    """Columns T of integers over one denominator d > 0. Variable n + i is the slack of row i.

    Row i < m says  d x[basic[i]] + sum of T[j][i] x[nonbasic[j]] = T[-1][i].
    The last row says the same of the objective.
    """

    def __init__(self, A: Sequence[Sequence[Any]], b: Sequence[Any], c: Sequence[Any]) -> None:
        self.m, self.n = m, n = len(A), len(c)
        b, self.b_scale = _clear_denominators(b, "b", m)
        c, self.c_scale = _clear_denominators(c, "c", n)
        self.T = [[0] * (m + 1) for _ in range(n)]
        self.row_scale = [1] * m
        for column, cost in zip(self.T, c):
            column[m] = -cost
        for i, entries in enumerate(A):
            row, self.row_scale[i] = _clear_denominators(entries, f"A[{i}]", n)
            for j, a in enumerate(row):
                if a:
                    self.T[j][i] = a
        self.T.append([*map(operator.mul, b, self.row_scale), 0])
        self.nonbasic, self.basic = list(range(n)), list(range(n, n + m))
        self.d, self.pivots = 1, 0

    def pivot(self, r: int, s: int) -> None:
        """Swap basic[r] and nonbasic[s]. Each entry is a minor of the input, so d divides."""
        T, d = self.T, self.d
        sign = 1 if T[s][r] > 0 else -1
        T[s] = edge = [-sign * t for t in T[s]]
        p, edge[r] = -edge[r], sign * d
        support = [i for i, e in enumerate(edge) if e]
        for j, column in enumerate(T):
            f = column[r]
            if j == s or (p == d and not f):
                continue
            column[r] = 0
            if p == d:  # Always so in a totally unimodular matrix: few entries change.
                for i in support:
                    column[i] += f * edge[i] // d
            else:
                T[j] = [_divide_exactly(p * t + f * e, d) for t, e in zip(column, edge)]
        self.basic[r], self.nonbasic[s] = self.nonbasic[s], self.basic[r]
        self.d, self.pivots = p, self.pivots + 1

    def entering(self, z: list[int], bland: bool) -> Optional[int]:
        """A column with z < 0: the steepest edge, or by Bland's rule the lowest index."""
        precision = 2 * min(z, default=0).bit_length() + 32

        def flatness(j: int) -> int:
            length, column = self.d**2, self.T[j]
            for i in range(self.m):
                length += column[i] * column[i]
            return (length << precision) // z[j] ** 2

        improving = [j for j in range(len(z)) if z[j] < 0]
        if bland:
            return min(improving, key=self.nonbasic.__getitem__, default=None)
        if self.pivots < self.m + self.n:  # Until the path proves long, measure only a few edges.
            improving = heapq.nsmallest(4, improving, key=lambda j: z[j])
        return min(improving, key=flatness, default=None)

    def leaving(self, s: int) -> Optional[int]:
        """The row that first stops column s. A tie goes to the variable of lowest index."""
        a, b, basic, r = self.T[s], self.T[-1], self.basic, None
        for i in range(self.m):
            if a[i] > 0 and (r is None or (b[i] * a[r], basic[i]) < (b[r] * a[i], basic[r])):
                r = i
        return r

    def optimize(self, cost: Callable[[int, list[int]], int] = lambda v, t: t[-1]) -> Optional[int]:
        """Pivot from a feasible basis until no cost(variable, column) is negative, or return a
        column that nothing stops."""
        # A basis can only recur while the objective stands still. Once one does, Bland's rule,
        # which never cycles, takes over until the objective moves.
        seen, bland = set[int](), False
        while (s := self.entering([*map(cost, self.nonbasic, self.T)], bland)) is not None:
            if (r := self.leaving(s)) is None:
                return s
            if self.T[-1][r] > 0:
                seen, bland = set(), False
            else:
                basis = hash(frozenset(self.nonbasic))
                bland = bland or basis in seen
                seen.add(basis)
            self.pivot(r, s)
        return None

    def initialize(self) -> bool:
        """Reach a feasible basis by maximising -x0 subject to Ax - x0 <= b, or return False."""
        T, x0 = self.T, -1
        if min(T[-1]) >= 0:
            return True
        for column in T:
            column.append(0)
        T.insert(0, [-1] * self.m + [0, 1])
        self.nonbasic.insert(0, x0)
        self.pivot(T[-1].index(min(T[-1])), 0)
        self.optimize()
        if x0 in self.basic:  # It wins every tie to leave, so it is never left basic at 0.
            return False
        s = self.nonbasic.index(x0)
        del T[s], self.nonbasic[s]
        for column in T:
            column.pop()
        return True

    def dual(self, ratio: Callable[[int, int], Any]) -> list[Any]:
        """The price of each row: the reduced cost of its slack, with the scaling undone."""
        cost = {v: column[-1] for v, column in zip(self.nonbasic, self.T)}
        y = [cost.get(self.n + i, 0) * scale for i, scale in enumerate(self.row_scale)]
        return _quotients(y, self.d * self.c_scale, ratio)

    def result(self, s: Optional[int], ratio: Callable[[int, int], Any]) -> LPResult:
        """Read off the optimum or, given a column s that nothing stops, its ray."""
        T, d, n = self.T, self.d, self.n
        level = dict(zip(self.basic, T[-1]))
        x = _quotients([level.get(j, 0) for j in range(n)], d * self.b_scale, ratio)
        if s is None:
            [value] = _quotients([T[-1][-1]], d * self.b_scale * self.c_scale, ratio)
            return LPResult("optimal", value, x, self.dual(ratio))
        fall = {self.nonbasic[s]: -d, **dict(zip(self.basic, T[s]))}
        ray = _quotients([-fall.get(j, 0) for j in range(n)], d, ratio)
        return LPResult("unbounded", x=x, ray=ray)


def _clear_denominators(numbers: Sequence[Any], name: str, size: int) -> tuple[list[int], int]:
    """The numbers as ints over their least common denominator, and that denominator."""
    if len(numbers) != size:
        raise ValueError(f"{name} has {len(numbers)} entries, not {size}")
    try:
        return [operator.index(v) for v in numbers], 1  # On PyPy, twice as fast as map.
    except TypeError:
        from decimal import Decimal  # Slow to import on PyPy, and integers do without it.
    pairs = []
    for j, v in enumerate(numbers):
        try:
            if isinstance(v, float) or hasattr(v, "dtype"):  # Read it as it prints.
                v = int(v) if v in (0, 1) else Decimal(str(v))
            pairs.append(v.as_integer_ratio())
        except (ArithmeticError, AttributeError, ValueError):
            found = f"the text {v!r}" if isinstance(v, (str, bytes)) else str(numbers[j])
            shown = found if len(found) <= 40 else f"{found[:40]}..."
            raise ValueError(f"{name}[{j}] is {shown}, not a finite number") from None
    scale = math.lcm(*(q for _, q in pairs))
    return [int(p) * (scale // int(q)) for p, q in pairs], scale


def _quotients(numerators: list[int], q: int, ratio: Callable[[int, int], Any]) -> list[Any]:
    divisors = [math.gcd(p, q) for p in numerators]
    return [ratio(int(p // g), int(q // g)) for p, g in zip(numerators, divisors)]


# --- End of what tools/embed wrote. Edit the original instead. ---


# --- Embedded from dual_simplex.py: _dual_optimize, _row_weights, _append_row, _copy_tableau ---
def _dual_optimize(
    t: "SimplexTableau", tie_break: Optional[Callable[[int], list[int]]] = None
) -> Optional[int]:
    """Pivot from an optimal basis until it is feasible too, or return a row that none can mend."""
    seen, bland, patience = set[int](), False, t.pivots + t.m + t.n
    while (r := _dual_leaving(t, bland, steepest=t.pivots > patience)) is not None:
        T, s = t.T, None
        for j in sorted(range(len(t.nonbasic)), key=t.nonbasic.__getitem__):
            if T[j][r] < 0:  # The least ratio of cost to entry keeps the basis optimal.
                lead = 1 if s is None else T[j][-1] * T[s][r] - T[s][-1] * T[j][r]
                if s is not None and not lead and tie_break:
                    leads = (u * T[s][r] - v * T[j][r] for u, v in zip(tie_break(j), tie_break(s)))
                    lead = next(filter(None, leads))
                s = j if lead > 0 else s
        if s is None:
            return r
        if T[s][-1]:  # As in simplex, Bland's rule takes over from a repeated basis.
            seen, bland = set(), False
        else:
            bland = bland or hash(frozenset(t.nonbasic)) in seen
            seen.add(hash(frozenset(t.nonbasic)))
        t.pivot(r, s)
        if t.basic[r] == -1:
            _drop_row(t, r)
    return None


def _dual_leaving(t: "SimplexTableau", bland: bool, steepest: bool) -> Optional[int]:
    """The most negative row: as it was given, or once the path proves long, by its length."""
    level = t.T[-1]
    rate = t.T[t.nonbasic.index(-1)] if -1 in t.nonbasic else [0] * t.m

    def depth(i: int) -> tuple[int, ...]:
        unit = t.row_scale[t.basic[i] - t.n] if t.basic[i] >= t.n else 1
        if steepest:
            unit = math.isqrt(t.d**2 + sum(column[i] ** 2 for column in t.T[:-1]))
        return (rate[i] << 64) // unit, (level[i] << 64) // unit

    broken = [i for i in range(t.m) if (rate[i] or level[i]) < 0]
    return min(broken, key=t.basic.__getitem__ if bland else depth, default=None)


def _row_weights(t: "SimplexTableau", r: int) -> dict[int, int]:
    """Row r of the tableau is the sum of the scaled rows of the program times these, over d."""
    entries = [(v, column[r]) for v, column in zip(t.nonbasic, t.T)]
    entries += [(t.basic[r], t.d)] if 0 <= r < t.m else []
    return {v - t.n: weight for v, weight in sorted(entries) if v >= t.n and weight}


def _append_row(t: "SimplexTableau", row: Any, bound: int, slack: Optional[int] = None) -> None:
    """Write row.x <= bound in the nonbasic variables. Its slack, by default a new one, is basic."""
    basic = [(i, row[v]) for i, v in enumerate(t.basic) if 0 <= v < t.n and row[v]]
    own = [row[v] if 0 <= v < t.n else 0 for v in t.nonbasic] + [bound]
    for column, a in zip(t.T, own):
        column.insert(t.m, a * t.d - sum(weight * column[i] for i, weight in basic))
    t.basic.append(t.n + len(t.row_scale) if slack is None else slack)
    t.row_scale += [1] * (slack is None)
    t.m += 1


def _drop_row(t: "SimplexTableau", r: int) -> None:
    for column in [*t.T, t.basic]:
        del column[r]
    t.m -= 1


def _copy_tableau(t: "SimplexTableau") -> "SimplexTableau":
    twin = _shallow_copy(t)
    twin.T = [column[:] for column in t.T]
    twin.basic, twin.nonbasic, twin.row_scale = t.basic[:], t.nonbasic[:], t.row_scale[:]
    return twin


# --- End of what tools/embed wrote. Edit the original instead. ---
