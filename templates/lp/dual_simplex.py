"""Dual simplex: maximise c.x subject to Ax <= b, x >= 0, and again after each new row.

>>> program = DualSimplex([[-3, -2, 3], [-2, 0, -1]], [-3, -5], [-9, -5, -3])
>>> program.solve()
LPResult(status='optimal', value=-21.0, x=[2.0, 0.0, 1.0], y=[0.3333333333333333, 4.0], ray=None)
>>> program.add_row([1, 0, 0], 1)
>>> program.solve().value
-40.5

dual_simplex(A, b, c) takes and returns what simplex does. The basis is always optimal for the rows
that it meets, and each pivot mends a broken one. If some cost is positive, the method starts from
the row sum(x) <= M, with M as a symbol that is larger than any number.

Numbers: they go in and come out as for simplex.

Certificate: as for simplex, over all rows so far.

Cost: O(mn) big-integer operations a pivot. A new row takes a few, but exponentially many at worst.
In two seconds: dense 100 x 100 from the start, or 600 new rows on 30 variables.
"""

import heapq
import math
import operator
from collections.abc import Callable, Sequence
from copy import copy as _shallow_copy
from typing import Any, NamedTuple, Optional


def dual_simplex(
    A: Sequence[Sequence[Any]],
    b: Sequence[Any],
    c: Sequence[Any],
    ratio: Callable[[int, int], Any] = operator.truediv,
    Tableau: Any = None,
) -> "LPResult":
    return DualSimplex(A, b, c, Tableau).solve(ratio)


class DualSimplex:
    """Variable -1 is the slack of sum(x) <= M. Its column says how fast each row grows with M."""

    def __init__(
        self, A: Sequence[Sequence[Any]], b: Sequence[Any], c: Sequence[Any], Tableau: Any = None
    ) -> None:
        self.tableau = t = (Tableau or SimplexTableau)(A, b, c)
        self.rows = [*zip(*t.T)][:-1]  # In integers, each with its bound at the end.
        self.aside: set[int] = set()
        z = [column[-1] for column in t.T]
        if min(z) < 0:
            _append_row(t, [1] * t.n, 0, -1)
            t.pivot(t.m - 1, z.index(min(z)))

    def add_row(self, row: Sequence[Any], bound: Any) -> None:
        """Add row.x <= bound."""
        t = self.tableau
        row, p = _clear_denominators(row, "row", t.n)
        [bound], q = _clear_denominators([bound], "bound", 1)
        self.rows.append((*(a * q for a in row), bound * p * t.b_scale))
        self.aside.add(len(t.row_scale))
        t.row_scale.append(p * q)

    def solve(self, ratio: Callable[[int, int], Any] = operator.truediv) -> "LPResult":
        t: SimplexTableau = self.tableau
        r = _dual_optimize(t)
        while r is None and self.aside and self.take_back():
            r = _dual_optimize(t)
        if r is not None:
            return LPResult("infeasible", y=_row_conflict(t, r, ratio))
        if -1 not in t.nonbasic:
            return t.result(None, ratio)
        # The point still depends on M. If the value does too, a growing M traces a ray.
        t, s = _copy_tableau(t), t.nonbasic.index(-1)
        rate, level = t.T[s], t.T[-1]
        M = max([0] + [-(level[i] // rate[i]) for i in range(t.m) if rate[i]])
        t.T[-1], t.T[s] = [v + M * w for v, w in zip(level, rate)], [-w for w in rate]
        return t.result(s if rate[-1] else None, ratio)

    def take_back(self) -> bool:
        """Swap the loose rows of the tableau for those set aside that the point breaks, if any.

        Pivots then cost O(n^2), however many rows there are.
        """
        t, bounded = self.tableau, -1 not in self.tableau.nonbasic
        x = [(v, level) for v, level in zip(t.basic, t.T[-1]) if 0 <= v < t.n] + [(t.n, -t.d)]
        pick, levels = operator.itemgetter(*(v for v, _ in x), 0), [level for _, level in x]
        excess = {i: sum(map(operator.mul, pick(self.rows[i]), levels)) for i in self.aside}
        broken = sorted(i for i in self.aside if excess[i] > 0 or not bounded)
        for r in reversed(range(t.m)) if broken and bounded else ():
            if t.basic[r] >= t.n:
                self.aside.add(t.basic[r] - t.n)
                _drop_row(t, r)
        for i in broken:
            _append_row(t, self.rows[i], self.rows[i][-1], t.n + i)
        self.aside.difference_update(broken)
        return bool(broken)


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


def _row_conflict(t: "SimplexTableau", r: int, ratio: Callable[[int, int], Any]) -> list[Any]:
    weights = _row_weights(t, r)
    return _quotients([weights.get(i, 0) * s for i, s in enumerate(t.row_scale)], t.d, ratio)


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
