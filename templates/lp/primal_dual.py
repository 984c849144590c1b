"""The primal-dual method, for any program: maximise c.x subject to Ax <= b, x >= 0.

>>> primal_dual([[1, 2], [4, 2], [-1, 1]], [4, 12, 1], [1, 1], ratio="{}/{}".format)
LPResult(status='optimal', value='10/3', x=['8/3', '2/3'], y=['1/3', '1/6', '0/1'], ray=None)

It keeps feasible prices y. The columns that cost exactly what they earn are admissible, and the
restricted primal seeks a feasible x among those alone. If there is none, its own dual is a
direction in which y improves, as far as the step at which one more column is admissible.
Dijkstra's algorithm and the Hungarian method are special cases.

Numbers: they go in and come out as for simplex.

Certificate: as for simplex, which also takes and returns the same.

Cost: O(mn) big-integer operations a pivot; about 2(m + n) pivots, exponentially many at worst.
In two seconds: dense 70 x 70.
"""

import heapq
import math
import operator
from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple, Optional


def primal_dual(
    A: Sequence[Sequence[Any]],
    b: Sequence[Any],
    c: Sequence[Any],
    ratio: Callable[[int, int], Any] = operator.truediv,
    Tableau: Any = None,
) -> "LPResult":
    t: Any = (Tableau or SimplexTableau)(A, b, c)
    m, n, z, ray = t.m, t.n, [column[-1] for column in t.T[:-1]], None
    t.prices = z + [0] * m, 1
    if min(z, default=0) < 0:
        # y = 0 is not feasible. With b = 0 and a row sum(x) <= 1, a price on that row alone is.
        # At the optimum of that program, either this price is 0 or x is an improving ray.
        cone: Any = (Tableau or SimplexTableau)([*A, [1] * n], [0] * m + [1], c)
        cone.prices = [v - min(z) * cone.row_scale[m] for v in z] + [0] * m + [-min(z)], 1
        _restrict_and_step(cone)
        reduced, q = cone.prices
        ray = cone.result(None, ratio).x if reduced[-1] else None
        t.prices = ([0] * (n + m), 1) if ray else (reduced[:-1], q)
    if not _restrict_and_step(t):
        return LPResult("infeasible", y=t.dual(ratio))
    if ray:
        return LPResult("unbounded", x=t.result(None, ratio).x, ray=ray)
    for column in t.T:
        column.pop()
    y = _quotients(
        [*map(operator.mul, t.prices[0][n:], t.row_scale)], t.prices[1] * t.c_scale, ratio
    )
    found: LPResult = t.result(None, ratio)
    return found._replace(y=y)


def _restrict_and_step(t: Any) -> bool:
    """Improve t.prices until they are optimal, or return False if they improve for ever.

    They are the reduced cost of each variable, over a denominator. That of a slack is its row's y.
    """
    _WithArtificials(t, range(t.m), everywhere=True)
    artificials = t.basic[:]
    while t.T[-1][-1] < 0:
        reduced, q = t.prices
        z = [column[-1] if v >= 0 else 0 for v, column in zip(t.nonbasic, t.T)]
        admissible = [cost if cost and not reduced[v] else 0 for v, cost in zip(t.nonbasic, z)]
        if (s := t.entering(admissible, False)) is not None:
            t.pivot(_lexicographic_leaving(t, s, artificials), s)
            continue
        # The restricted primal is at its optimum. The step is the least room / speed.
        direction, room, speed = dict(zip(t.nonbasic, z)), 1, 0
        for v, cost in direction.items():
            if cost < 0 and reduced[v] * speed < room * -cost:
                room, speed = reduced[v], -cost
        if not speed:
            return False
        reduced = [r * speed + room * direction.get(v, 0) for v, r in enumerate(reduced)]
        common = math.gcd(q * speed, *reduced)
        t.prices = [r // common for r in reduced], q * speed // common
    return True


def _lexicographic_leaving(t: "SimplexTableau", s: int, first_basis: list[int]) -> int:
    """The ratio test, as if the rows were moved by e, e^2, ... So it has no ties and no cycles."""
    columns = dict(zip([*t.nonbasic, None], t.T))
    order = (columns.get(v) or [int(w == v) for w in t.basic] for v in [None, *first_basis])
    return _least_ratio(t.T[s][: t.m], order)


def _least_ratio(a: list[int], columns: Iterable[list[int]]) -> int:
    """The i with a[i] > 0 and the least b[i] / a[i], for the first column b that breaks the tie."""
    rows = [i for i, entry in enumerate(a) if entry > 0]
    for b in columns:
        r = rows[0]
        for i in rows:
            r = i if b[i] * a[r] < b[r] * a[i] else r
        if len(rows := [i for i in rows if b[i] * a[r] == b[r] * a[i]]) == 1:
            break
    return rows[0]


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


# --- Embedded from artificial.py: _WithArtificials ---
class _WithArtificials:
    """Row i gets the artificial variable -2 - i, and the tableau a last row for minus their sum."""

    def __init__(self, tableau: Any, at_most: Iterable[int], everywhere: bool = False) -> None:
        self.tableau, m, T = tableau, tableau.m, tableau.T
        self.slack = set(at_most)
        if not self.slack <= set(range(m)):
            raise ValueError(f"at_most lists a row that is not in range({m})")
        self.signs: dict[int, int] = {}
        for i in range(m):
            if everywhere or T[-1][i] < 0 or i not in self.slack:
                if i in self.slack:
                    T.insert(-1, [int(k == i) for k in range(m + 1)])
                    tableau.nonbasic.append(tableau.basic[i])
                tableau.basic[i], self.signs[i] = -2 - i, -1 if T[-1][i] < 0 else 1
        for column in T:
            for i, sign in self.signs.items():
                column[i] *= sign
            column.append(-sum(column[i] for i in self.signs))

    def prices(self, M: int, ratio: Callable[[int, int], Any]) -> list[Any]:
        """By the last row, in which each artificial variable cost M."""
        t = self.tableau
        z = {v: column[-1] for v, column in zip(t.nonbasic, t.T)}
        y = [
            z.get(t.n + i, 0) if i in self.slack else self.signs[i] * (z.get(-2 - i, 0) - M * t.d)
            for i in range(len(t.row_scale))
        ]
        return _quotients([*map(operator.mul, y, t.row_scale)], t.d * t.c_scale, ratio)

    def conflict(self, ratio: Callable[[int, int], Any]) -> "LPResult":
        return LPResult("infeasible", y=self.prices(1, ratio))

    def result(self, s: Optional[int], ratio: Callable[[int, int], Any], M: int = 0) -> "LPResult":
        found: LPResult = self.tableau.result(s, ratio)
        return found._replace(y=self.prices(M, ratio)) if s is None else found


# --- End of what tools/embed wrote. Edit the original instead. ---
