"""Jobs on unrelated machines, all done within twice the least possible time.

>>> schedule_jobs([[2, 3], [2, 3], [2, None], [9, 1]])
ScheduleResult(value=4, machine=[1, 0, 0, 1], bound=4, prices=[1, 1])

times[j][i] is how long job j takes on machine i, or None if it cannot run there. This
is the method of Lenstra, Shmoys and Tardos. It finds the least T at which the jobs fit
when split, using no pair longer than T, and rounds a vertex of that program.

Numbers: ints and rationals stay exact. Floats are read as they print, and rounded only
at the end.

Certificate: no schedule ends before bound, and value <= 2 bound. Let T be the last time
before bound that jobs can add up to. Charge prices[i] a unit for machine i. Even at
their cheapest pairs of at most T, the jobs then cost more than all machines earn by T.

Cost: a few runs of simplex, on n + m rows and up to nm columns, and at worst O(log of
the total time).
In two seconds: 40 jobs on 6 machines, with random times up to 1,000, on CPython.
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
_Table = Iterable[Iterable[Optional[_Number]]]


class ScheduleResult(NamedTuple):
    value: _Value
    machine: list[int]
    bound: _Value
    prices: list[int]


def schedule_jobs(times: _Table) -> ScheduleResult:
    """A machine for each job, so that all end within twice the least possible time.
    times[j][i] is the time of job j on machine i, or None if it cannot run there."""
    times, unit = _read_table(times, "times", optional=True)
    m = len(times[0]) if times else 0
    jobs = [{i: t for i, t in enumerate(row) if t is not None} for row in times]
    if {} in jobs:
        raise ValueError(f"no machine can run job {jobs.index({})}")
    # Before `low`, the prices prove that the jobs do not fit even when split. At
    # `high` they fit, with job j split among the machines in shares[j].
    quickest = [min(job.values()) for job in jobs]
    average = -(-sum(quickest) // max(m, 1))
    low = max([average, *quickest])
    prices = [1] * m
    high = sum(quickest)
    shares = [{min(job, key=job.__getitem__)} for job in jobs]
    # Prices refute far more than the T that they come from, so `low` is often the end.
    tries_low = True
    while low < high:
        T = low if tries_low else min((low + high) // 2, 2 * low)
        split, refutation = _split_jobs(jobs, m, T)
        if split:
            high, shares = T, split
        else:
            low, prices = _first_unrefuted(jobs, refutation, T, high), refutation
        tries_low = not tries_low
    machine = _match_split_jobs(shares, m)
    load = [0] * m
    for job, i in zip(jobs, machine):
        load[i] += job[i]
    value = max(load, default=0)
    common = functools.reduce(math.gcd, prices, 0) or 1
    prices = [price // common for price in prices]
    return ScheduleResult(unit.back(value), machine, unit.back(low), prices)


def _split_jobs(
    jobs: list[dict[int, int]], m: int, T: int
) -> tuple[list[set[int]], list[int]]:
    """Do as much of the jobs by T as can be done. If that is all, return the machines
    of each job. If it is not, return the price of each machine."""
    n = len(jobs)
    pairs = [(j, i) for j, job in enumerate(jobs) for i in job if job[i] <= T]
    A = [[int(j == k) for k, _ in pairs] for j in range(n)]
    A += [[jobs[j][k] if i == k else 0 for j, k in pairs] for i in range(m)]
    t = SimplexTableau(A, [1] * n + [T] * m, [1] * len(pairs))
    t.optimize()
    if t.T[-1][-1] < n * t.d:
        price = {v: int(column[-1]) for v, column in zip(t.nonbasic, t.T)}
        return [], [price.get(t.n + n + i, 0) for i in range(m)]
    shares: list[set[int]] = [set() for _ in jobs]
    for v, level in zip(t.basic, t.T[-1]):
        if v < t.n and level:
            j, i = pairs[v]
            shares[j].add(i)
    return shares, []


def _first_unrefuted(
    jobs: list[dict[int, int]], prices: list[int], refuted: int, high: int
) -> int:
    """The least T by which the machines earn what the jobs cost, at these prices."""
    while refuted + 1 < high:
        T = (refuted + high) // 2
        cost = sum(min(prices[i] * t for i, t in job.items() if t <= T) for job in jobs)
        if cost > sum(prices) * T:
            refuted = T
        else:
            high = T
    return high


def _match_split_jobs(shares: list[set[int]], m: int) -> list[int]:
    """Give each machine at most one of the split jobs.

    At a vertex, each part of their graph has at most one cycle. So a machine that is a
    leaf can take its job. Once there is none, only cycles are left, where any first
    choice will do.
    """
    machine = [min(machines) for machines in shares]
    split = [j for j, machines in enumerate(shares) if len(machines) > 1]
    waiting = {i: {j for j in split if i in shares[j]} for i in range(m)}
    while any(waiting.values()):
        i = min((i for i in waiting if waiting[i]), key=lambda i: len(waiting[i]))
        j = min(waiting.pop(i))
        machine[j] = i
        for others in waiting.values():
            others.discard(j)
    return machine


# --- Embedded from simplex.py: SimplexTableau ---
# --- Embedded from intake.py: _read_table ---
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


class _Unit(NamedTuple):
    """The core counts in steps of 1 / scale. `ratio` makes the caller's numbers."""

    scale: int = 1
    ratio: Optional[_Ratio] = None  # None if the caller gave integers.

    def back(self, counts: _Value) -> _Value:
        """A count, a list of counts or None, as numbers of the caller's kind."""
        if self.ratio is None or counts is None:
            return counts
        if isinstance(counts, list):
            return [self.ratio(count, self.scale) for count in counts]
        return self.ratio(counts, self.scale)

    def times(self, other: "_Unit") -> "_Unit":
        """The unit of a product. It is a float if either factor is."""
        ratio = self.ratio or other.ratio
        if other.ratio is operator.truediv:
            ratio = other.ratio
        return _Unit(self.scale * other.scale, ratio)


def _read_amounts(
    groups: dict[str, list[Any]], signed: bool = False, optional: Iterable[str] = ()
) -> tuple[list[list[Any]], "_Unit"]:
    """Named lists of numbers, all counted in one unit.

    They may be negative if `signed`, and those that `optional` names may hold None.
    """
    counted, scales = [], []
    samples = {}  # One number of each type that is not a plain int.
    for name, given in groups.items():
        counts, scale = _read_integers(given, name, None, name in optional)
        if not signed and min(filter(None, counts), default=0) < 0:
            i = counts.index(min(filter(None, counts)))
            raise _refusal(given[i], name, i, "which is negative")
        if counts is not given:
            samples.update({type(number): number for number in given})
        counted.append(counts)
        scales.append(scale)
    scale = _read_denominator(scales, sum(map(len, counted)), next(iter(groups), ""))
    for k, own in enumerate(scales):
        if own != scale:
            counted[k] = [count and count * (scale // own) for count in counted[k]]

    kinds = [v for v in samples.values() if not (v is None or hasattr(v, "__index__"))]
    if not kinds and scale == 1:
        return counted, _Unit()
    if kinds and all(hasattr(v, "denominator") for v in kinds):
        one = kinds[0] ** 0
        return counted, _Unit(scale, lambda p, q: one * p / q)
    return counted, _Unit(scale, operator.truediv)


def _read_table(
    rows: Iterable[object], name: str, signed: bool = False, optional: bool = False
) -> tuple[list[list[Any]], "_Unit"]:
    """A matrix whose entries are all counted in one unit."""
    groups = {
        f"{name}[{i}][*]": _read_list(row, name)
        for i, row in enumerate(_read_rows(rows, name))
    }
    return _read_amounts(groups, signed, groups if optional else ())


# --- End of what tools/embed wrote. Edit the original instead. ---
