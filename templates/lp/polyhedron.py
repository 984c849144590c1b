"""One region Ax <= b, x >= 0, for many objectives, and its vertices.

>>> region = Polyhedron([[1, 2], [4, 2], [-1, 1]], [4, 12, 1])
>>> region.empty
False
>>> region.maximize([1, 1], "{}/{}".format)[:4]
('optimal', '10/3', ['8/3', '2/3'], ['1/3', '1/6', '0/1'])
>>> region.minimize([1, -1]).value
-1.0
>>> sorted(region.vertices("{}/{}".format))[:3]
[['0/1', '0/1'], ['0/1', '1/1'], ['2/3', '5/3']]

Numbers: they go in and come out as for simplex.

Certificate: as for simplex. minimize gives that of maximize(-c), and negates the value.
So there y >= 0, yA >= -c and y.b = -value, and c.x falls along a ray.

Cost: each objective takes the pivots from the last basis, and the proof of
guided_simplex. vertices takes two exact pivots for each basis, and there may be
exponentially many.
In two seconds: 100 objectives over 300 sparse rows and 100 variables on PyPy.
"""

import builtins
import heapq
import math
import operator
from collections.abc import Callable, Iterable, Iterator, Sequence
from platform import python_implementation
from typing import Any, NamedTuple, Optional, SupportsFloat, Union

_Number = SupportsFloat  # An int, a float or a rational, of Python, numpy or gmpy2.
_Vector = Iterable[_Number]
_Matrix = Iterable[_Vector]
_Value = Any  # A number of the kind that the caller chose.
_Ratio = Callable[[int, int], _Value]


class Polyhedron:
    def __init__(self, A: _Matrix, b: _Vector) -> None:
        """The region where Ax <= b and x >= 0. It may be .empty."""
        A = _read_rows(A, "A")
        n = len(A[0]) if A else 0
        self._program = _GuidedProgram([list(row) for row in A], b, n, is_reused=True)
        start = self._program.maximize([0] * n, _pair)
        self.empty = start.status == "infeasible"
        self._conflict = start.y if self.empty else None

    def maximize(self, c: _Vector, ratio: _Ratio = operator.truediv) -> "LPResult":
        """Maximise c.x, from the last basis. The result is that of simplex."""
        return self._maximize(c, 1, ratio)

    def minimize(self, c: _Vector, ratio: _Ratio = operator.truediv) -> "LPResult":
        """Minimise c.x. But for the sign of the value, it is maximize(-c)."""
        status, value, *vectors = self._maximize(c, -1, _pair)
        x, y, ray = (pairs and [ratio(p, q) for p, q in pairs] for pairs in vectors)
        return LPResult(status, value and ratio(-value[0], value[1]), x, y, ray)

    def vertices(self, ratio: _Ratio = operator.truediv) -> Iterator[list[_Value]]:
        """An iterator over the vertices. It gives each once."""
        if self.empty:
            return
        program = self._program
        t = SimplexTableau(program.A, program.b, [0] * program.n)
        t.initialize()
        seen = set()
        for _ in _feasible_bases(t):
            level = dict(zip(t.basic, t.T[-1]))
            support = frozenset(v for v in level if level[v])
            if support not in seen:  # The bases of one vertex have the same support.
                seen.add(support)
                x = [level.get(j, 0) for j in range(t.n)]
                yield _quotients(x, t.d * program.b_scale, ratio)

    def _maximize(self, c: _Vector, sign: int, ratio: _Ratio) -> "LPResult":
        c = _read_list(c, "c")
        program = self._program
        if not program.b:  # With no rows, only the objective tells how long x is.
            program = _GuidedProgram([], [], len(c))
        if self._conflict:
            _read_integers(c, "c[*]", program.n)
            return LPResult("infeasible", y=[ratio(p, q) for p, q in self._conflict])
        return program.maximize(c, ratio, sign)


def _pair(p: int, q: int) -> tuple[int, int]:
    return p, q


def _feasible_bases(t: "SimplexTableau") -> Iterator[None]:
    """Take a feasible tableau to a basis of every vertex, by a depth-first search.

    Ties go as if the rows were moved apart. Then the bases are connected by pivots, and
    a degenerate vertex has far fewer of them.
    """
    zero = _always_zero(t)
    _make_nonbasic(t, zero)  # There they stay, and cause no ties.
    first_basis = t.basic[:]
    seen = {frozenset(t.nonbasic)}
    yield
    path: list[tuple[int, int]] = []
    s = 0  # The next column to try.
    while s < t.n or path:
        if s == t.n:
            r, s = path.pop()
            t.pivot(r, s)  # A pivot is its own inverse.
        elif t.nonbasic[s] not in zero and t.leaving(s) is not None:
            r = _lexicographic_leaving(t, s, first_basis)
            neighbour = frozenset(t.nonbasic) ^ {t.nonbasic[s], t.basic[r]}
            if neighbour not in seen:
                seen.add(neighbour)
                t.pivot(r, s)
                yield
                path.append((r, s))
                s = -1
        s += 1


def _always_zero(t: "SimplexTableau") -> set[int]:
    """The variables that are 0 all over the region, like the slack of an equation."""
    zero = set(t.basic + t.nonbasic)

    def cost_of_their_sum(v: int, column: list[int]) -> int:
        return sum(a for a, w in zip(column, t.basic) if w in zero) - t.d * (v in zero)

    while True:
        s = t.optimize(cost_of_their_sum)
        positive = {v for v, level in zip(t.basic, t.T[-1]) if level}
        if s is not None:
            positive |= {v for v, fall in zip(t.basic, t.T[s]) if fall}
            positive.add(t.nonbasic[s])
        if zero.isdisjoint(positive):
            return zero
        zero -= positive


def _make_nonbasic(t: "SimplexTableau", zero: set[int]) -> None:
    """Pivot these variables out. One that must stay depends only on the others."""
    for r in range(t.m):
        if t.basic[r] in zero:
            for s, v in enumerate(t.nonbasic):
                if t.T[s][r] and v not in zero:
                    t.pivot(r, s)
                    break


# --- Embedded from guided_simplex.py: _GuidedProgram ---
# --- Embedded from primal_dual.py: _lexicographic_leaving ---
_Column = tuple[int, list[int], Sequence[int]]  # Its place, entries and support.
_Scaled = tuple[list[int], int]  # Numerators, and their one positive denominator.
# Each guess is proved modulo another prime. PyPy is quick while sums of products fit in
# 63 bits. CPython pays for each operation more than for its length.
_SHORT_PRIMES = 2**26 - 5, 2**26 - 27, 2**26 - 45, 2**26 - 87, 2**26 - 101
_LONG_PRIMES = 2**90 - 33, 2**90 - 41, 2**90 - 53, 2**90 - 75, 2**90 - 227
_PRIMES = _SHORT_PRIMES if python_implementation() == "PyPy" else _LONG_PRIMES
# With no more entries than this, exact pivots cost less than a guess and its proof.
_FEW_ENTRIES = 150
# The floats are scaled to about 1. A number below the first of these may be a rounding
# error, and one below the second is taken for 0, which keeps a sparse tableau sparse.
_DOUBTFUL, _NEGLIGIBLE = 1e-11, 1e-13
# Each row is loosened by about this much, so that no ties are left to stall on.
_LEEWAY = 1e-9


try:
    from gmpy2 import divexact as _divide_exactly
except ImportError:
    _divide_exactly = operator.floordiv


# Measuring an edge reads a whole column, so at first only this many are measured.
_FEW_EDGES = 4


class _GuidedProgram:
    """The rows in integers, and their last basis. Variable n + i is row i's slack."""

    def __init__(self, A: _Matrix, b: _Vector, n: int, is_reused: bool = False) -> None:
        A, self.row_scale = _read_matrix(A, "A", n)
        b, self.b_scale = _read_integers(b, "b[*]", len(A))
        self.A = A
        self.b = [bound * self.row_scale[i] for i, bound in enumerate(b)]
        self.n = n
        self.basic = list(range(n, n + len(b)))
        # What is at hand of that basis, for the next objective to start from.
        self.is_reused = is_reused
        self.floats: Optional[_FloatTableau] = None
        self.exact: Optional[_ExactBasis] = None

    def maximize(self, c: _Vector, ratio: _Ratio, sign: int = 1) -> "LPResult":
        c, self.c_scale = _read_integers(c, "c[*]", self.n)
        c = [sign * gain for gain in c]
        if len(self.b) * self.n <= _FEW_ENTRIES:
            return self.pivot_exactly(c, ratio)
        if self.floats and self.floats.pivots > self.n + len(self.b):
            self.floats = None  # Rounding errors add up, and fill a sparse tableau.
        tried: list[tuple[bool, int, list[int]]] = []
        stuck = None
        for prime in _PRIMES:
            basis = self.exact = self.exact or _ExactBasis(self, prime)
            basis.price(c)
            result = self.proved(basis, stuck, ratio)
            if result:
                return result
            wrong_signs = sum(v < 0 for v in basis.level + basis.cost)
            tried.append((min(basis.level) < 0, wrong_signs, sorted(basis.basic)))
            if prime == _PRIMES[-1] or tried[-1] in tried[:-1]:
                break
            if len(tried) > 1:
                self.floats = None  # Rounding errors may have misled them.
            stuck = self.guess(basis)
            del basis  # So that two are never held at once.
        _, _, self.basic = min(tried)  # If one is feasible, it saves phase 1.
        self.floats = self.exact = None
        return self.pivot_exactly(c, ratio)

    def guess(self, start: "_ExactBasis") -> Optional[int]:
        """Move to a better basis in floats. Return the variable that they stuck on."""
        floats = self.floats
        if not floats or set(floats.basic) != set(start.basic):
            floats = _FloatTableau(self.A, self.n)
            _enter(floats, start.basic, _DOUBTFUL)
        stuck = floats.solve(start.level, start.cost)
        self.basic = floats.basic[:]
        self.floats = floats if self.is_reused else None
        self.exact = None
        return stuck

    def proved(
        self, basis: "_ExactBasis", stuck: Optional[int], ratio: _Ratio
    ) -> Optional["LPResult"]:
        """The result, if this basis proves one."""
        n = self.n
        level = basis.level
        d = basis.d * self.b_scale
        if min(level) < 0:
            if stuck is not None and level[stuck] < 0:
                row, q = basis.row(stuck)
                if min(row) >= 0:
                    return LPResult("infeasible", y=self.dual(row, q, ratio))
        elif min(basis.cost) >= 0:
            value = _quotient(basis.value, d * self.c_scale, ratio)
            y = self.dual(basis.cost, basis.q * self.c_scale, ratio)
            return LPResult("optimal", value, _quotients(level[:n], d, ratio), y)
        elif stuck is not None and basis.cost[stuck] < 0:
            edge, q = basis.edge(stuck)
            if min(edge) >= 0:
                ray = _quotients(edge[:n], q, ratio)
                return LPResult("unbounded", x=_quotients(level[:n], d, ratio), ray=ray)
        return None

    def dual(self, cost: list[int], q: int, ratio: _Ratio) -> list[_Value]:
        y = [price * self.row_scale[i] for i, price in enumerate(cost[self.n :])]
        return _quotients(y, q, ratio)

    def pivot_exactly(self, c: list[int], ratio: _Ratio) -> "LPResult":
        tableau = SimplexTableau(self.A, self.b, c)
        tableau.row_scale = self.row_scale
        tableau.b_scale = self.b_scale
        tableau.c_scale = self.c_scale
        _enter(tableau, self.basic, 0)
        if not tableau.initialize():
            return LPResult("infeasible", y=tableau.dual(ratio))
        unstopped = tableau.optimize()
        self.basic = tableau.basic
        return tableau.result(unstopped, ratio)


def _enter(
    tableau: Union["SimplexTableau", "_FloatTableau"], basic: list[int], least: float
) -> None:
    """Pivot from the slacks to a basis, as far as pivots larger than `least` lead."""
    wanted = set(basic)
    rows = [i for i, v in enumerate(tableau.basic) if v not in wanted]
    for s in sorted(wanted.difference(tableau.basic)):
        column = tableau.T[s]
        size, r = max((abs(column[i]), i) for i in rows)
        if size > least:
            rows.remove(r)
            tableau.pivot(r, s)


class _FloatTableau:
    """Row i says  x[basic[i]] + sum of T[j][i] x[nonbasic[j]] = level[i].

    Here variable v is 2^shift[v] times that of the program, so that entries are near 1.
    """

    def __init__(self, A: list[list[int]], n: int) -> None:
        m = len(A)
        self.T = T = [[0.0] * m for _ in range(n)]
        self.shift = [0] * (n + m)
        largest = [0.0] * n
        for i, row in enumerate(A):
            support = _support(row)
            bits = max([abs(row[j]) for j in support], default=0).bit_length()
            self.shift[n + i] = -bits
            unit = 1 << bits
            for j in support:
                T[j][i] = a = row[j] / unit
                largest[j] = max(largest[j], abs(a))
        for j, top in enumerate(largest):
            self.shift[j] = bits = math.frexp(top)[1]
            if bits:
                T[j] = [a and math.ldexp(a, -bits) for a in T[j]]
        self.nonbasic = list(range(n))
        self.basic = list(range(n, n + m))
        self.level = [0.0] * m
        self.loose = [0.0] * m
        self.cost = [0.0] * n
        self.pivots = 0
        self.work = 0  # How many entries the last pivot changed.

    def solve(self, level: list[int], cost: list[int]) -> Optional[int]:
        """Mend the signs of these exact levels and reduced costs, by pivots.

        Return a variable whose sign seems past mending, if there is one.
        """
        self.level = _near_one([(level[v], self.shift[v]) for v in self.basic])
        self.cost = _near_one([(cost[v], -self.shift[v]) for v in self.nonbasic])
        stuck = None
        if min(self.level) < -_DOUBTFUL:
            self.flip()
            stuck = self.mend_costs()
            self.flip()
        return self.mend_costs() if stuck is None else stuck

    def flip(self) -> None:
        """Become the tableau of the dual program, whose costs are these levels."""
        columns = self.T
        self.T = [[0.0] * len(columns) for _ in self.basic]
        for j, column in enumerate(columns):
            for i, a in enumerate(column):
                if a:
                    self.T[i][j] = -a
            column.clear()  # So that the floats are never held twice.
        self.level, self.cost = self.cost, self.level
        self.basic, self.nonbasic = self.nonbasic, self.basic

    def mend_costs(self) -> Optional[int]:
        """The simplex method. It steers by levels that are made positive and unequal.

        Where floats overflow, stall or cycle, it stops where it is.
        """
        self.loose = [
            abs(v) + (1 + abs(v)) * _LEEWAY * (2 + math.cos(i * i))
            for i, v in enumerate(self.level)
        ]
        length = [1.0] * len(self.T)
        for _ in range(5 * len(self.shift)):
            s = self.entering(length)
            if s is None:
                break
            r = self.leaving(s)
            if r is None:
                return self.nonbasic[s]
            self.pivot(r, s)
        return None

    def entering(self, length: list[float]) -> Optional[int]:
        """The steepest edge, of those that were steepest by their last length."""
        cost = self.cost
        improving = [j for j, z in enumerate(cost) if z < -_DOUBTFUL]
        # Measuring reads whole columns, and should cost less than a pivot.
        affordable = _FEW_EDGES + self.work // len(self.basic) // 4
        if len(improving) > affordable:
            slopes = [cost[j] / length[j] for j in improving]
            cutoff = sorted(slopes)[affordable - 1]
            improving = [j for j in improving if cost[j] / length[j] <= cutoff]
        s = None
        steepest = 0.0
        for j in improving[:affordable]:
            square = 1.0
            for a in self.T[j]:
                square += a * a
            length[j] = math.sqrt(square)
            if cost[j] / length[j] < steepest:
                s = j
                steepest = cost[j] / length[j]
        return s

    def leaving(self, s: int) -> Optional[int]:
        r = None
        step = math.inf
        for i, a in enumerate(self.T[s]):
            if a > _DOUBTFUL and self.loose[i] < step * a:
                r = i
                step = self.loose[i] / a
        return r

    def pivot(self, r: int, s: int) -> None:
        """Swap basic[r] and nonbasic[s]."""
        T = self.T
        cost = self.cost
        p = T[s][r]
        support = [i for i, a in enumerate(T[s]) if abs(a) > _NEGLIGIBLE]
        edge = [-a / p for a in T[s]]
        edge[r] = 1 / p
        gain = cost[s] / p
        # As a unit column, the variable that leaves is updated like any other.
        T[s] = [0.0] * len(edge)
        T[s][r] = 1.0
        cost[s] = 0.0
        for j, column in enumerate(T):
            cost[j] -= gain * column[r]
        self.work = 0
        for column in [*T, self.level, self.loose]:
            f = column[r]
            column[r] = 0.0
            if abs(f) > _NEGLIGIBLE:
                self.work += len(support)
                for i in support:
                    column[i] += f * edge[i]
        self.basic[r], self.nonbasic[s] = self.nonbasic[s], self.basic[r]
        self.pivots += 1


def _near_one(numbers: list[tuple[int, int]]) -> list[float]:
    """Each a * 2^shift, in a unit that brings the median negative one near 1."""
    negative = [a.bit_length() + shift for a, shift in numbers if a < 0]
    sizes = negative or [a.bit_length() + shift for a, shift in numbers if a] or [0]
    unit = sorted(sizes)[len(sizes) // 2]
    floats = []
    for a, shift in numbers:
        spare = max(a.bit_length() - 60, 0)
        # Whatever is above 2^400 is out of reach, and must not overflow.
        floats.append(math.ldexp(a >> spare, min(spare + shift - unit, 400)))
    return floats


class _ExactBasis:
    """A basis in integers. Variable v has level[v] / d and reduced cost cost[v] / q."""

    def __init__(self, program: _GuidedProgram, p: int) -> None:
        self.A = A = program.A
        self.n = n = program.n
        loose = {v - n for v in program.basic if v >= n}
        self.loose = sorted(loose)
        self.tight = [i for i in range(len(A)) if i not in loose]
        self.system = _LinearSystem(len(self.tight), p)
        # A column that depends on the others modulo p leaves a slack in the basis.
        self.unknowns = [n + i for i in self.tight]
        for j in sorted(program.basic)[: len(self.tight)]:
            r = self.system.add([A[i][j] for i in self.tight])
            if r is not None:
                self.unknowns[r] = j
        self.basic = self.unknowns + [n + i for i in self.loose]
        self.level, self.d = self.levels(program.b)

    def price(self, c: list[int]) -> None:
        self.cost, self.q = self.reduced_costs(c)
        self.value = sum(map(operator.mul, c, self.level))

    def levels(self, b: list[int]) -> _Scaled:
        """All variables, if b is the right-hand side."""
        n = self.n
        solved, d = self.system.solve([b[i] for i in self.tight], transposed=False)
        level = [0] * (n + len(b))
        for v, x in zip(self.unknowns, solved):
            level[v] = x
        used = [j for j in self.unknowns if j < n and level[j]]
        for i in self.loose:
            row = self.A[i]
            level[n + i] = b[i] * d - sum(row[j] * level[j] for j in used if row[j])
        return level, d

    def reduced_costs(self, c: list[int]) -> _Scaled:
        """Those of all variables, if c is the objective. A slack's is a dual price."""
        n = self.n
        gains = [c[v] if v < n else 0 for v in self.unknowns]
        prices, q = self.system.solve(gains, transposed=True)
        nonbasic = list(set(range(n)).difference(self.unknowns))
        cost = [0] * (n + len(self.A))
        for j in nonbasic:
            cost[j] = -c[j] * q
        for i, price in zip(self.tight, prices):
            cost[n + i] = price
            row = self.A[i]
            for j in nonbasic if price else ():
                if row[j]:
                    cost[j] += price * row[j]
        return cost, q

    def edge(self, v: int) -> _Scaled:
        """How fast each variable grows with the nonbasic v."""
        n = self.n
        column = [row[v] if v < n else int(v == n + i) for i, row in enumerate(self.A)]
        edge, d = self.levels([-a for a in column])
        edge[v] = d
        return edge, d

    def row(self, v: int) -> _Scaled:
        """How fast the basic v falls as each nonbasic variable grows."""
        n = self.n
        if v < n:
            return self.reduced_costs([int(j == v) for j in range(n)])
        row, q = self.reduced_costs([-a for a in self.A[v - n]])
        row[v] = q
        return row, q


class _LinearSystem:
    """Solves Kx = b exactly, digit by digit in base p, by Dixon's method.

    K starts as the identity, and its columns are replaced. Modulo p it is kept as LU.
    """

    def __init__(self, k: int, p: int) -> None:
        self.p = p
        self.K: list[_Column] = []
        # A step of the elimination adds x[place] times its entries to x.
        self.lower: list[_Column] = []
        self.upper: list[_Column] = []
        self.free = set(range(k))  # The columns that are still those of the identity.
        self.norm = k  # No row or column of K adds up to more, in absolute values.
        self.d = 1  # The last denominator, which is likely to fit again.

    def add(self, column: list[int]) -> Optional[int]:
        """Put the column in and return its place, unless K would become singular."""
        p = self.p
        step = self.forward(self.lower, column)
        hit = _support(step)
        below = [i for i in hit if i in self.free]
        above = [i for i in hit if i not in self.free]
        if not below:
            return None
        r = below[0]
        inverse = int(builtins.pow(step[r], -1, p))  # math has a pow that may hide it.
        for i in below:
            step[i] = -step[i] * inverse % p
        for i in above:
            step[i] = p - step[i]
        step[r] = inverse - 1
        self.lower.append((r, step, _compact(below)))
        self.upper.insert(0, (r, step, _compact(above)))
        support = _support(column)
        is_dense = 2 * len(support) > len(column)
        self.K.append((r, column, range(len(column)) if is_dense else support))
        self.free.remove(r)
        self.norm = max(self.norm, len(column) * max([abs(column[i]) for i in support]))
        return r

    def forward(self, steps: list[_Column], b: list[int]) -> list[int]:
        p = self.p
        x = [int(v % p) for v in b]
        for r, entries, support in steps:
            if x[r]:
                f = x[r] % p
                for i in support:
                    x[i] += f * entries[i]
        return [v % p for v in x]

    def backward(self, steps: list[_Column], b: list[int]) -> list[int]:
        """The transpose of forward."""
        p = self.p
        y = [int(v % p) for v in b]
        for r, entries, support in reversed(steps):
            total = y[r]
            for i in support:
                total += y[i] * entries[i]
            y[r] = total % p
        return y

    def next_digit(self, rest: list[int], transposed: bool) -> list[int]:
        """The solution modulo p. K times it is taken from the rest."""
        steps = self.lower + self.upper
        if transposed:
            digit = self.backward(steps, rest)
            for r, entries, support in self.K:
                total = rest[r]
                for i in support:
                    total -= digit[i] * entries[i]
                rest[r] = total
        else:
            digit = self.forward(steps, rest)
            for r, entries, support in self.K:
                f = digit[r]
                for i in support:
                    rest[i] -= f * entries[i]
        for r in self.free:
            rest[r] -= digit[r]
        return digit

    def solve(self, b: list[int], transposed: bool) -> _Scaled:
        p = self.p
        rest = b[:]  # It is always (b - KX) / M.
        X = [0] * len(b)
        M = 1
        while True:
            for _ in range(M.bit_length() // p.bit_length() // 8 + 1):
                digit = self.next_digit(rest, transposed)
                rest = [v // p for v in rest]
                X = [v + M * f for v, f in zip(X, digit)]
                M *= p
            found = _fractions(X, M, self.norm, max(map(abs, b), default=0), self.d)
            if found:
                self.d = found[1]
                return found


def _support(entries: list[int]) -> list[int]:
    return [i for i, a in enumerate(entries) if a]


def _compact(places: list[int]) -> Sequence[int]:
    """The same sorted places, as a range if there is no gap, which saves memory."""
    if places and places[-1] - places[0] < len(places):
        return range(places[0], places[-1] + 1)
    return places


def _fractions(
    X: list[int], M: int, norm: int, error: int, d: int
) -> Optional[_Scaled]:
    """Given KX = e modulo M, the solution of Kx = e, if M is long enough to show it.

    Bounds for K and e are `norm` and `error`. The denominator is a multiple of d.
    """
    d *= _denominator(sum(X) * d, M)
    half = M // 2
    while 0 < d < M:
        low = [(x * d + half) % M - half for x in X]
        worst = max(map(abs, low), default=0)
        # K low - d e is a multiple of M. If it is less than M, it is 0.
        if norm * worst + d * error < M:
            return low, d
        factor = _denominator(worst, M)
        if factor == 1:
            break
        d *= factor
    return None


def _denominator(residue: int, modulus: int) -> int:
    """A d that makes d * residue unusually small, by Euclid's algorithm, or else 0."""
    # A quotient this large is seldom chance. It grows, so no chance misleads for ever.
    unusual = 2 ** (30 + modulus.bit_length() // 64)
    a, b = modulus, residue % modulus
    quotients = []
    while b:
        q, rest = divmod(a, b)
        if q >= unusual:
            break
        quotients.append(q)
        a, b = b, rest
    if a <= unusual:
        return 0
    before, d = 0, 1
    for q in quotients:
        before, d = d, before + q * d
    return d


def _quotients(numerators: Iterable[int], q: int, ratio: _Ratio) -> list[_Value]:
    """One long gcd finds all that can cancel, which is seldom much."""
    product = 1
    for p in numerators:
        product = product * (p or 1) % q
    common = math.gcd(product, q)
    divisors = [math.gcd(p, common) if p else q for p in numerators]
    below = {g: int(q // g) for g in set(divisors)}
    return [ratio(int(p // g), below[g]) for p, g in zip(numerators, divisors)]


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


def _lexicographic_leaving(t: "SimplexTableau", s: int, first_basis: list[int]) -> int:
    """The ratio test, as if the rows were moved by e, e^2, ... for a tiny e > 0.

    It has no ties, so no basis recurs.
    """
    columns = dict(zip([*t.nonbasic, None], t.T))  # None names the right-hand side.

    def column_of(v: Optional[int]) -> list[int]:
        return columns.get(v) or [int(w == v) for w in t.basic]

    return _least_ratio(t.T[s][: t.m], map(column_of, [None, *first_basis]))


def _least_ratio(a: list[int], columns: Iterable[list[int]]) -> int:
    """The i with a[i] > 0 and the least b[i] / a[i]. Each further b breaks ties."""
    tied = [i for i, entry in enumerate(a) if entry > 0]
    for b in columns:
        r = tied[0]
        for i in tied:
            if b[i] * a[r] < b[r] * a[i]:
                r = i
        tied = [i for i in tied if b[i] * a[r] == b[r] * a[i]]
        if len(tied) == 1:
            break
    return tied[0]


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


# --- End of what tools/embed wrote. Edit the original instead. ---
