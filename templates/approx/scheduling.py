"""Jobs on unrelated machines, all done within twice the least possible time.

>>> schedule_jobs([[2, 3], [2, 3], [2, None], [9, 1]])
ScheduleResult(value=4, machine=[1, 0, 0, 1], bound=4, prices=[1, 1])

times[j][i] is how long job j takes on machine i, or None if it cannot run there. This is the method
of Lenstra, Shmoys and Tardos. It finds the least T at which the jobs fit when split, using
no pair longer than T, and rounds a vertex of that program.

Numbers: ints and rationals stay exact. Floats are read as they print, and rounded only at the end.

Certificate: no schedule ends before bound, and value <= 2 bound. Let T be the last time before
bound that jobs can add up to. Charge prices[i] a unit for machine i. Even at their cheapest pairs
of at most T, the jobs then cost more than all machines earn by T.

Cost: O(log of the total time) runs of simplex, on n + m rows and up to nm columns.
In two seconds: 40 jobs on 6 machines, with times up to 1,000.
"""

import heapq
import math
import operator
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple, Optional


class ScheduleResult(NamedTuple):
    value: Any
    machine: list[int]
    bound: Any
    prices: list[int]


def schedule_jobs(times: Sequence[Sequence[Any]]) -> ScheduleResult:
    n, m = len(times), len(times[0]) if len(times) else 0
    units = _Units({f"times[{j}]": [t or 0 for t in row] for j, row in enumerate(times)}, m)
    p = [
        {i: t for i, t in enumerate(row) if given[i] is not None}
        for row, given in zip(units.lists, times)
    ]
    if {} in p:
        raise ValueError(f"no machine can run job {p.index({})}")
    # Below `low` the quickest times prove that nothing fits. At `high` their machines do.
    quickest = [min(job.values()) for job in p]
    low, high, prices = max([0, *quickest, -(-sum(quickest) // (m or 1))]), sum(quickest), [1] * m
    shares = [{min(job, key=job.__getitem__)} for job in p]
    while low < high:
        T = (low + high) // 2
        pairs = [(j, i) for j, job in enumerate(p) for i, t in job.items() if t <= T]
        A = [[int(j == k) for k, _ in pairs] for j in range(n)]
        A += [[p[j][k] * (i == k) for j, k in pairs] for i in range(m)]
        t = SimplexTableau(A, [1] * n + [T] * m, [1] * len(pairs))
        t.optimize()
        if t.T[-1][-1] < n * t.d:
            z = {v: int(column[-1]) for v, column in zip(t.nonbasic, t.T)}
            low, prices = T + 1, [z.get(t.n + n + i, 0) for i in range(m)]
            continue
        high, shares = T, [set() for _ in p]
        for v, level in zip(t.basic, t.T[-1]):
            if v < len(pairs) and level:
                shares[pairs[v][0]].add(pairs[v][1])
    machine, load = _match_split_jobs(shares, m), [0] * m
    for job, i in zip(p, machine):
        load[i] += job[i]
    prices = [price // (math.gcd(*prices) or 1) for price in prices]
    return ScheduleResult(units.back(max(load, default=0)), machine, units.back(low), prices)


def _match_split_jobs(shares: list[set[int]], m: int) -> list[int]:
    """Give each machine at most one of the split jobs.

    At a vertex, each part of their graph has at most one cycle. So a machine that is a leaf can
    take its job, and once there is none, only cycles are left, where any first choice will do.
    """
    machine = [min(machines) for machines in shares]
    waiting = {i: {j for j, on in enumerate(shares) if i in on and len(on) > 1} for i in range(m)}
    while any(waiting.values()):
        i = min((i for i in waiting if waiting[i]), key=lambda i: len(waiting[i]))
        machine[j := min(waiting.pop(i))] = i
        for jobs in waiting.values():
            jobs.discard(j)
    return machine


# --- Embedded from knapsack.py: _Units ---
class _Units:
    """Lists of numbers as ints in one unit, and the way back to their own kind."""

    def __init__(
        self, groups: dict[str, Any], size: Optional[int] = None, signed: bool = False
    ) -> None:
        cleared = [
            _clear_denominators(group, name, len(group) if size is None else size)
            for name, group in groups.items()
        ]
        self.scale = math.lcm(*(q for _, q in cleared))
        self.lists = [[p * (self.scale // q) for p in whole] for whole, q in cleared]
        for (name, group), whole in zip(groups.items(), self.lists):
            if not signed and (least := min(whole, default=0)) < 0:
                j = whole.index(least)
                raise ValueError(f"{name}[{j}] is {group[j]}, which is negative")
        kinds = {type(v): v for group in groups.values() for v in group}.values()
        self.others = [v for v in kinds if not hasattr(v, "__index__")]

    def back(self, whole: int) -> Any:
        if not self.others:
            return int(whole)
        exact = all(hasattr(v, "denominator") for v in self.others)
        return self.others[0] ** 0 * whole / self.scale if exact else int(whole) / self.scale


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


# --- End of what tools/embed wrote. Edit the original instead. ---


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


def _quotients(numerators: list[int], q: int, ratio: Callable[[int, int], Any]) -> list[Any]:
    divisors = [math.gcd(p, q) for p in numerators]
    return [ratio(int(p // g), int(q // g)) for p, g in zip(numerators, divisors)]


# --- End of what tools/embed wrote. Edit the original instead. ---
