"""Dual simplex: maximise c.x subject to Ax <= b, x >= 0, and again after each new row.

>>> dual_simplex([[-3, -2, 3], [-2, 0, -1]], [-3, -5], [-9, -5, -3])[:3]
('optimal', -21.0, [2.0, 0.0, 1.0])
>>> program = DualSimplex([[-3, -2, 3], [-2, 0, -1]], [-3, -5], [-9, -5, -3])
>>> program.add_row([1, 0, 0], 1)
>>> program.solve().value
-40.5

The basis is always optimal for the rows that it meets, and each pivot mends a broken
one. If some cost is positive, the method starts from the row sum(x) <= M, with M as a
symbol that is larger than any number.

Numbers: they go in and come out as for simplex.

Certificate: as for simplex, over all rows so far.

Cost: a new row takes a few pivots, exponentially many at worst, of O(mn) big integers.
In two seconds: a random dense 100 x 100, or 600 new rows on 30 variables, on CPython.
"""

import heapq
import math
import operator
from collections.abc import Callable, Iterable, Sequence
from copy import copy as _shallow_copy
from typing import Any, NamedTuple, Optional, SupportsFloat

_Number = SupportsFloat  # An int, a float or a rational, of Python, numpy or gmpy2.
_Vector = Iterable[_Number]
_Matrix = Iterable[_Vector]
_Value = Any  # A number of the kind that the caller chose.
_Ratio = Callable[[int, int], _Value]
_TableauMaker = Callable[[_Matrix, _Vector, _Vector], "SimplexTableau"]

# The slack of sum(x) <= M. Its column says how fast each row grows with M.
_M_SLACK = -1


def dual_simplex(
    A: _Matrix,
    b: _Vector,
    c: _Vector,
    ratio: _Ratio = operator.truediv,
    Tableau: Optional[_TableauMaker] = None,
) -> "LPResult":
    """Maximise c.x subject to Ax <= b, x >= 0. The result is that of simplex."""
    return DualSimplex(A, b, c, Tableau).solve(ratio)


class DualSimplex:
    def __init__(
        self,
        A: _Matrix,
        b: _Vector,
        c: _Vector,
        Tableau: Optional[_TableauMaker] = None,
    ) -> None:
        """The program max c.x subject to Ax <= b, x >= 0, which may gain rows."""
        self.tableau = t = (Tableau or SimplexTableau)(A, b, c)
        self.rows = list(zip(*t.T))[:-1]  # Each has its bound at the end.
        self.aside: set[int] = set()  # The rows that are not in the tableau.
        z = [column[-1] for column in t.T]
        if min(z) < 0:  # Spending all of M on the best column makes the basis optimal.
            _append_row(t, [1] * t.n, 0, _M_SLACK)
            t.pivot(t.m - 1, z.index(min(z)))

    def add_row(self, row: _Vector, bound: _Number) -> None:
        """Add row.x <= bound."""
        t = self.tableau
        row, bound, scale = _read_new_row(row, bound, t)
        t.row_scale.append(scale)
        self.rows.append((*row, bound))
        self.aside.add(t.row_count)
        t.row_count += 1

    def solve(self, ratio: _Ratio = operator.truediv) -> "LPResult":
        """The result of simplex for all rows so far."""
        t = self.tableau
        r = _dual_optimize(t)
        while r is None and self.aside and self.take_back():
            r = _dual_optimize(t)
        if r is not None:
            return LPResult("infeasible", y=_row_conflict(t, r, ratio))
        if _M_SLACK not in t.nonbasic:
            return t.result(None, ratio)
        # The point still depends on M, so take the least M that makes it feasible.
        t = _copy_tableau(t)
        s = t.nonbasic.index(_M_SLACK)
        rate, level = t.T[s], t.T[-1]
        M = max([0] + [-(level[i] // rate[i]) for i in range(t.m) if rate[i]])
        t.T[-1] = [v + M * w for v, w in zip(level, rate)]
        # If the value depends on M too, then a growing M traces a ray.
        t.T[s] = [-w for w in rate]
        return t.result(s if rate[-1] else None, ratio)

    def take_back(self) -> bool:
        """Bring in the rows that the point breaks, and say whether there were any."""
        t = self.tableau
        is_bounded = _M_SLACK not in t.nonbasic
        broken = self._broken_rows() if is_bounded else sorted(self.aside)
        if broken and is_bounded:
            # Without its loose rows a pivot costs O(n^2), however many rows there are.
            for r in reversed(range(t.m)):
                if t.basic[r] >= t.n:
                    self.aside.add(t.basic[r] - t.n)
                    _drop_row(t, r)
        for i in broken:
            _append_row(t, self.rows[i], self.rows[i][-1], t.n + i)
            self.aside.remove(i)
        return bool(broken)

    def _broken_rows(self) -> list[int]:
        t = self.tableau
        x = {v: level for v, level in zip(t.basic, t.T[-1]) if 0 <= v < t.n}
        x[t.n] = -t.d  # This meets the bound at the end of a row.
        entries = operator.itemgetter(*x, 0)  # The 0 makes it give a tuple.
        levels = list(x.values())
        return sorted(
            i
            for i in self.aside
            if sum(map(operator.mul, entries(self.rows[i]), levels)) > 0
        )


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


def _row_conflict(t: "SimplexTableau", r: int, ratio: _Ratio) -> list[_Value]:
    weights = _row_weights(t, r)
    y = [weights.get(i, 0) * t.row_scale[i] for i in range(t.row_count)]
    return [_quotient(weight, t.d, ratio) for weight in y]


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


def _read_new_row(
    row: _Vector, bound: _Number, t: "SimplexTableau"
) -> tuple[list[int], int, int]:
    """The row and its bound in the integers of the tableau, and the row's scale."""
    entries, p = _read_integers(row, "row[*]", t.n)
    [side], q = _read_integers([bound], "bound")
    return [a * q for a in entries], side * p * t.b_scale, p * q


# --- Embedded from simplex.py: SimplexTableau ---
try:
    from gmpy2 import divexact as _divide_exactly
except ImportError:
    _divide_exactly = operator.floordiv


# Measuring an edge reads a whole column, so at first only this many are measured.
_FEW_EDGES = 4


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
