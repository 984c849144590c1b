"""Two-phase and big-M simplex: maximise c.x subject to Ax = b, x >= 0.

>>> A, b, c = [[1, 2, 3], [2, 3, 2], [3, 5, 5]], [1, 2, 3], [4, -1, 1]
>>> two_phase(A, b, c)[:3]
('optimal', 4.0, [1.0, 0.0, 0.0])
>>> big_m([[1, 1], [1, 1]], [2, 1], [1, 1], at_most=[1])
LPResult(status='infeasible', value=None, x=None, y=[-1.0, 1.0], ray=None)

A row may be redundant, as the last one above is. The rows that `at_most` lists are <=
and get a slack. Every row that has no slack to start from gets an artificial variable.
two_phase first minimises their sum. big_m charges M a unit for them, and keeps M as a
symbol, so it is never too small.

Numbers: they go in and come out as for simplex.

Certificate: as for simplex, but y[i] may be negative where row i is an equation.

Cost: about 2m pivots, exponentially many at worst, of O(mn) big integers each.
In two seconds: a random dense 80 x 160 on CPython.
"""

import functools
import heapq
import math
import operator
from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple, Optional, SupportsFloat

_Number = SupportsFloat  # An int, a float or a rational, of Python, numpy or gmpy2.
_Vector = Iterable[_Number]
_Matrix = Iterable[_Vector]
_Value = Any  # A number of the kind that the caller chose.
_Ratio = Callable[[int, int], _Value]
_TableauMaker = Callable[[_Matrix, _Vector, _Vector], "SimplexTableau"]


def two_phase(
    A: _Matrix,
    b: _Vector,
    c: _Vector,
    ratio: _Ratio = operator.truediv,
    at_most: Iterable[int] = (),
    Tableau: Optional[_TableauMaker] = None,
) -> "LPResult":
    """Maximise c.x subject to Ax = b, x >= 0. The rows listed in at_most are <=."""
    tableau = (Tableau or SimplexTableau)(A, b, c)
    at_most = _read_indices(at_most, tableau.m, "at_most[*]")
    program = _WithArtificials(tableau, at_most)
    tableau.optimize(_cost_unless_artificial)
    if program.is_infeasible():
        return program.conflict(ratio)
    _drive_out_artificials(tableau)
    for column in tableau.T:
        column.pop()
    return program.result(tableau.optimize(_cost_unless_artificial), ratio)


def big_m(
    A: _Matrix,
    b: _Vector,
    c: _Vector,
    ratio: _Ratio = operator.truediv,
    at_most: Iterable[int] = (),
    Tableau: Optional[_TableauMaker] = None,
) -> "LPResult":
    """Maximise c.x subject to Ax = b, x >= 0. The rows listed in at_most are <=."""
    tableau = (Tableau or SimplexTableau)(A, b, c)
    at_most = _read_indices(at_most, tableau.m, "at_most[*]")
    program = _WithArtificials(tableau, at_most)
    T = tableau.T

    # A reduced cost is column[-2] + M column[-1].
    @functools.lru_cache(maxsize=1)
    def large_m(pivots: int) -> int:
        """Every M from here up puts the columns of this basis in the same order."""
        return 1 + 2 * max(abs(column[-2]) for column in T)

    def cost_with_m(v: int, column: list[int]) -> int:
        return column[-2] + large_m(tableau.pivots) * column[-1] if v >= 0 else 0

    def cost_if_free_of_m(v: int, column: list[int]) -> int:
        return column[-2] if v >= 0 and not column[-1] else 0

    s = tableau.optimize(cost_with_m)
    if s is not None and program.is_infeasible():
        # A ray counts only once the artificial variables are gone.
        tableau.optimize(_cost_unless_artificial)
        s = tableau.optimize(cost_if_free_of_m)
    if program.is_infeasible():
        return program.conflict(ratio)
    # The prices may still hold M. Any M that leaves no column improving gives a proof.
    M = 0
    for v, column in zip(tableau.nonbasic, T):
        if v >= 0 and column[-1] > 0:
            M = max(M, -(column[-2] // column[-1]))
    for column in T:
        column[-2:] = [column[-2] + M * column[-1]]
    return program.result(s, ratio, M)


class _WithArtificials:
    """A tableau whose first basis is made feasible by artificial variables."""

    def __init__(
        self,
        tableau: "SimplexTableau",
        at_most: Iterable[int],
        everywhere: bool = False,
    ) -> None:
        T, m = tableau.T, tableau.m
        self.tableau = tableau
        self.has_slack = set(at_most)
        # Row i gets the artificial variable -2 - i, and the sign that makes it >= 0.
        self.signs: dict[int, int] = {}
        for i in range(m):
            if i in self.has_slack:
                if T[-1][i] >= 0 and not everywhere:
                    continue
                T.insert(-1, [int(k == i) for k in range(m + 1)])
                tableau.nonbasic.append(tableau.basic[i])
            tableau.basic[i] = -2 - i
            self.signs[i] = -1 if T[-1][i] < 0 else 1
        # A new last row holds the objective of phase 1, which is minus their sum.
        for column in T:
            for i, sign in self.signs.items():
                column[i] *= sign
            column.append(-sum(column[i] for i in self.signs))

    def is_infeasible(self) -> bool:
        """Whether an artificial variable is still positive."""
        return self.tableau.T[-1][-1] < 0

    def prices(self, M: int, ratio: _Ratio) -> list[_Value]:
        """Read y off the last row, in which each artificial variable had the cost M."""
        t = self.tableau
        cost = {v: column[-1] for v, column in zip(t.nonbasic, t.T)}
        y = []
        for i in range(t.row_count):
            if i in self.has_slack:
                price = cost.get(t.n + i, 0)
            else:
                price = self.signs[i] * (cost.get(-2 - i, 0) - M * t.d)
            y.append(_quotient(price * t.row_scale[i], t.d * t.c_scale, ratio))
        return y

    def conflict(self, ratio: _Ratio) -> "LPResult":
        return LPResult("infeasible", y=self.prices(1, ratio))

    def result(self, s: Optional[int], ratio: _Ratio, M: int = 0) -> "LPResult":
        found = self.tableau.result(s, ratio)
        return found._replace(y=self.prices(M, ratio)) if s is None else found


def _cost_unless_artificial(v: int, column: list[int]) -> int:
    """An artificial variable that has left the basis never enters it again."""
    return column[-1] if v >= 0 else 0


def _drive_out_artificials(t: "SimplexTableau") -> None:
    """Those that phase 1 leaves in the basis are 0, so any pivot keeps it feasible."""
    for r in reversed(range(t.m)):
        if t.basic[r] < 0:
            usable = [j for j, v in enumerate(t.nonbasic) if v >= 0 and t.T[j][r]]
            if usable:
                t.pivot(r, usable[0])
            else:  # The row says 0 = 0.
                _drop_row(t, r)


# --- Embedded from simplex.py: SimplexTableau ---
# --- Embedded from dual_simplex.py: _drop_row ---
# --- Embedded from intake.py: _read_indices ---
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


def _drop_row(t: "SimplexTableau", r: int) -> None:
    for column in t.T:
        del column[r]
    del t.basic[r]
    t.m -= 1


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


# --- End of what tools/embed wrote. Edit the original instead. ---
