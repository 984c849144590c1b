"""Exact simplex, guided by floating point. Needs numpy and gmpy2.

fast_simplex maximises c.x subject to Ax <= b, x >= 0. It takes and returns what simplex
does.

>>> fast_simplex([[1, 2], [4, 2], [-1, 1]], [4, 12, 1], [1, 1], "{}/{}".format)[:4]
('optimal', '10/3', ['8/3', '2/3'], ['1/3', '1/6', '0/1'])

BoundedSimplex takes a lower and an upper bound, or None, for each variable and then for
each row, so that bounds and equations cost no extra rows. A row may be a dict
{column: entry}.

>>> lower, upper = [0, None, 7], [9, None, 7]
>>> BoundedSimplex([{0: 1, 1: 1}], [2, 1], lower, upper).solve()
LPResult(status='optimal', value=16.0, x=[9.0, -2.0], y=[1.0], ray=None)

Floats only guess a basis, by an interior method if A is dense, and else by pivots. Its
solution is computed and tested in integers. Where it falls short, the floats look again
at the magnified error, and exact pivots do the rest.

Numbers: they go in and come out as for simplex.

Certificate: as for simplex. In BoundedSimplex, y[i] < 0 leans on the lower bound of
row i.

Cost: O(mn) float operations a pivot, and O(k^3) for the proof if k variables are basic.
In two seconds: a random dense 600 x 600, on CPython. Where floats cannot tell the rows
apart, simplex is several times faster.
"""

import contextlib
import math
import operator
import struct
from collections.abc import Callable, Iterable, Iterator, Sequence
from random import Random
from typing import Any, NamedTuple, Optional, SupportsFloat, Union

import gmpy2
import numpy as np
from numpy.typing import NDArray

_Number = SupportsFloat  # An int, a float or a rational, of Python, numpy or gmpy2.
_Vector = Iterable[_Number]
_Matrix = Iterable[_Vector]
_Value = Any  # A number of the kind that the caller chose.
_Ratio = Callable[[int, int], _Value]
_Bounds = Iterable[Optional[_Number]]
_IntegerRow = Union[Sequence[int], dict[int, int]]
_Floats = NDArray[np.float64]
_Integers = NDArray[Any]  # Of 64 bits, or objects of any length.
_Indices = NDArray[np.intp]
_Mask = NDArray[np.bool_]

# The places that a basis gives a variable. A free one that is not basic is 0.
_AT_LOWER, _AT_UPPER, _IN_BASIS = 0, 1, 2
# Each guess gains some ten digits. If these do not do, floats are no help.
_MOST_GUESSES = 4
# The interior method starts with each slack and price at this. It takes some 10 steps.
_INTERIOR_START, _MOST_INTERIOR_STEPS = 0.25, 30
# The objective counts ever less against the broken bounds, until none is broken. With
# the weight 0 feasibility is settled, and the last weight goes on from there.
_OBJECTIVE_WEIGHTS = 0.1, 1e-3, 1e-5, 0, 1e-9
# Rounding errors add up, so after this many pivots the point is checked afresh.
_PIVOTS_PER_CHECK = 200
# A tableau with more entries than this does not fit the processor's cache.
_CACHE_ENTRIES = 2**16
# The data is scaled to about 1. A bound is widened by about the first of these, a gain
# below the second is none, and the third is what rounding alone can cause.
_MARGIN, _LEAST_GAIN, _ROUNDING = 1e-8, 1e-9, 1e-12
# A pivot below this would spoil the tableau.
_LEAST_PIVOT = 1e-7
# An inverse in floats is right to this many bits, as a rule.
_LONGEST_DIGIT = 32
# With these bits to spare, a fraction stands out from chance.
_SPARE_BITS = 60


def fast_simplex(
    A: _Matrix, b: _Vector, c: _Vector, ratio: _Ratio = operator.truediv
) -> "LPResult":
    """Maximise c.x subject to Ax <= b, x >= 0. The result is that of simplex."""
    A = _read_list(A, "A", keys=True)
    b = _read_list(b, "b", len(A))
    c = _read_list(c, "c")
    _read_integers(b, "b[*]")
    with _unless_floats_fail():
        return _dense_optimum(A, b, c, ratio)
    lower = [0] * len(c) + [None] * len(A)
    upper = [*[None] * len(c), *b]
    return BoundedSimplex(A, c, lower, upper).solve(ratio)


def _dense_optimum(
    A: list[Any], b: list[Any], c: list[Any], ratio: _Ratio
) -> "LPResult":
    """A short cut with no pivots, for a dense, squarish program with one optimum."""
    m, n = len(b), len(c)
    sample = [row for row in A[:: m // 4 + 1] if isinstance(row, (list, tuple))]
    zeros = sum(row.count(0) for row in sample)
    if 2 * zeros >= n * len(sample) or not m / 3 <= n <= 2 * m:
        raise FloatingPointError
    c, c_scale = _read_integers(c, "c[*]")
    A, row_scale = _read_sparse_rows(A, n)
    b, b_scale = _read_integers(b, "b[*]")
    b = [bound * row_scale[i] for i, bound in enumerate(b)]
    wrong_signs = sum(bound < 0 for bound in b) + sum(gain > 0 for gain in c)
    if 4 * wrong_signs < n:  # Then a few pivots are likely to do.
        raise FloatingPointError
    pack = struct.Struct(f"{n}q").pack
    data = b"".join([pack(*row) for row in A if not isinstance(row, dict)])
    dense = np.frombuffer(data, np.int64).reshape(-1, n)
    if len(dense) < m:
        raise FloatingPointError
    is_tight = _tight_at_optimum(*_scaled(dense, b, c))
    columns = (~is_tight[:n]).nonzero()[0]
    rows = is_tight[n:].nonzero()[0]
    if len(rows) != len(columns):  # The optimum is degenerate.
        raise FloatingPointError
    system = _Refinement(dense[rows][:, columns])
    x, d = _feasible_point(system, dense, b, rows, columns, transposed=False)
    y, q = _feasible_point(system, dense.T, c, columns, rows, transposed=True)
    value = _quotients([sum(map(operator.mul, c, x))], d * b_scale * c_scale, ratio)[0]
    y = [price * row_scale[i] for i, price in enumerate(y)]
    x = _quotients(x, d * b_scale, ratio)
    return LPResult("optimal", value, x, _quotients(y, q * c_scale, ratio))


def _feasible_point(
    system: "_Refinement",
    A: _Integers,
    b: list[int],
    rows: _Indices,
    columns: _Indices,
    transposed: bool,
) -> tuple[list[int], int]:
    """The x >= 0 that makes these rows tight. Ax <= b, or if transposed Ax >= b."""
    solved, d = system.solve([b[i] for i in rows.tolist()], transposed)
    sign = -1 if transposed else 1
    loose = list(set(range(len(b))).difference(rows.tolist()))
    for i, row in zip(loose, A[loose][:, columns].tolist()):
        if sign * (b[i] * d - sum(map(operator.mul, row, solved))) < 0:
            raise FloatingPointError
    if min(solved, default=0) < 0:
        raise FloatingPointError
    level = dict(zip(columns.tolist(), solved))
    return [level.get(j, 0) for j in range(A.shape[1])], d


def _scaled(
    A: _Integers, b: list[int], c: list[int]
) -> tuple[_Floats, _Floats, _Floats]:
    """The program in floats, with rows, columns, b and c all of about size 1."""
    scaled = A.astype(float)
    row_size = abs(scaled).max(1) + 1
    scaled /= row_size[:, None]
    column_size = abs(scaled).max(0)
    scaled /= column_size
    bounds = np.array(b, float) / row_size
    gains = np.array(c, float) / column_size
    bounds *= len(b) / sum(abs(bounds).tolist())
    gains *= len(c) / sum(abs(gains).tolist())
    return scaled, bounds, gains


def _tight_at_optimum(A: _Floats, b: _Floats, c: _Floats) -> _Mask:
    """Which of x and b - Ax are 0 where c.x is largest, by Mehrotra's method.

    Newton's steps move each product of such a slack and its price toward 0.
    """
    m, n = A.shape
    G = np.concatenate([np.eye(n), -A])  # The slacks should be Gx + h.
    slack = np.full(n + m, _INTERIOR_START)
    price = slack.copy()
    miss = G.dot(slack[:n]) - slack
    miss[n:] += b
    for steps in range(_MOST_INTERIOR_STEPS):
        gap = float(slack.dot(price)) / (n + m)
        if not gap < 100:  # There seems to be no optimum.
            break
        weight = price / slack
        normal = (A.T * weight[n:]).dot(A)
        normal.ravel()[:: n + 1] += weight[:n]
        pull = c - (weight * miss).dot(G)
        # Aimed straight at 0, a slack changes by -1 times itself if it ends tight,
        # and by 0 times if not.
        change = (G.dot(np.linalg.solve(normal, pull)) + miss) / slack
        doubt = change * (1 + change)
        if steps > 2 and _least(-abs(doubt)) > -0.2:
            is_tight: _Mask = change < -0.5
            return is_tight
        # The farther that step could go, the lower the aim of the real one.
        reach = 1 / max(1, -_least(change), 1 - _least(-change))
        aim = (1 - reach) ** 3 * gap / slack + price * doubt
        slack_step = G.dot(np.linalg.solve(normal, pull + aim.dot(G))) + miss
        price_step = aim - price - weight * slack_step
        # Both stop a little short of the boundary.
        share = 1 / max(1, -1.005 * _least(slack_step / slack))
        slack += share * slack_step
        miss *= 1 - share
        price += price_step / max(1, -1.005 * _least(price_step / price))
    raise FloatingPointError


def _least(numbers: _Floats) -> float:
    return float(numbers.item(numbers.argmin()))  # It takes a third of the time of min.


class BoundedSimplex:
    """The program in integers. Variable n + i is the value of row i."""

    def __init__(self, A: _Matrix, c: _Vector, lower: _Bounds, upper: _Bounds) -> None:
        """Maximise c.x. There is a bound, or None, for each x and then each row."""
        c, self.c_scale = _read_integers(c, "c[*]")
        A, self.row_scale = _read_sparse_rows(A, len(c))
        lower, upper, self.b_scale = _read_bounds(lower, upper, len(c) + len(A))
        self.m = m = len(A)
        self.n = n = len(c)
        self.A = _sparse_matrix(A, n)
        self.cost = np.array([*c, *[0] * m], object)
        sides = lower, upper
        self.bounds = np.array([[v or 0 for v in side] for side in sides], object)
        self.bounds[:, n:] *= self.row_scale
        self.finite = np.array([[v is not None for v in side] for side in sides], bool)
        self.movable = ~self.finite.all(0) | (self.bounds[0] < self.bounds[1])
        self.free = ~(self.finite[0] | self.finite[1])
        self.rest = self.finite[1] > self.finite[0]  # A place that each variable has.
        self.unit = _balanced_units(self.A, m, n)
        self.rng = Random(1)
        self.float_pivots = 0
        self.exact_pivots = 0

    def solve(self, ratio: _Ratio = operator.truediv) -> "LPResult":
        """The result is that of simplex, with one y for each row."""
        place, hint = self.guess(None)
        with _unless_floats_fail():
            vertex = _Vertex(self, place, hint, refine=True)
            if vertex.final:
                return vertex.result(ratio)
        tried = [_Vertex(self, place, hint)]
        while not tried[-1].final and len(tried) < _MOST_GUESSES:
            place, hint = self.guess(tried[-1])
            tried.append(_Vertex(self, place, hint))
        best = max(tried, key=_Vertex.merit)
        return self.pivot_exactly(best).result(ratio)

    def guess(self, near: Optional["_Vertex"]) -> tuple[_Indices, int]:
        """Pivot in floats, from the start or from a vertex with its errors magnified.

        Return the places, and a variable that nothing seems to stop, or -1.
        """
        if near:  # It becomes the origin, so what is left of the data is its error.
            place = near.place.copy()
            bounds = (self.bounds * near.d - near.x) * self.finite
            cost = near.prices(self.cost)[0]
            outside, gainful = near.outside, near.gainful(cost)
        else:
            place = np.concatenate([self.rest[: self.n], np.full(self.m, _IN_BASIS)])
            bounds, cost = self.bounds, self.cost
            outside = gainful = np.zeros(0, bool)
        with _unless_floats_fail():
            bounds = _as_floats(bounds, -self.unit, outside)
            cost = _as_floats(cost, self.unit, gainful)
            floats = _FloatSimplex(self, place, bounds, cost)
            floats.solve()
        return place, floats.unstopped

    def pivot_exactly(self, vertex: "_Vertex") -> "_Vertex":
        # As in simplex, Bland's rule takes over from a basis that recurs.
        seen: set[bytes] = set()
        bland = False
        while not vertex.final:
            basis = vertex.place.tobytes()
            bland = bland or basis in seen
            seen.add(basis)
            if bland:
                vertex.follow(vertex.improving[0])
            elif self.exact_pivots > 5 * len(
                self.cost
            ):  # Chance cuts a long path short.
                vertex.follow(self.rng.choice(vertex.improving))
            if vertex.moves:
                seen.clear()
                bland = False
            if not vertex.final:
                vertex = _Vertex(self, vertex.next_place)
            self.exact_pivots += 1
        return vertex


class _FloatSimplex:
    """Changes `place` to maximise weight * cost.x less all that x is out of bounds.

    So any basis will do as a start. Where floats overflow, stall or cycle, it stops
    where it is.
    """

    def __init__(
        self, lp: BoundedSimplex, place: _Indices, bounds: _Floats, cost: _Floats
    ) -> None:
        self.lp = lp
        self.place = place
        self.cost = cost
        self.unstopped = -1
        fraction, exponent = _split_floats(lp.A.entries)
        shift = lp.unit[lp.A.j] - lp.unit[lp.n + lp.A.i]
        self.entries = np.ldexp(fraction, exponent + shift)
        # Bounds that are each widened by another amount leave no ties to stall on.
        scatter = np.cos(np.arange(len(cost)) ** 2) + 2
        margin = scatter * (_MARGIN * lp.movable + _ROUNDING)
        widened = np.add(bounds, [-margin, margin])
        self.bounds = np.where(lp.finite, widened, [[-np.inf], [np.inf]])
        self.low, self.high = self.bounds.tolist()
        # The values of the variables that are not basic.
        self.x = np.where(lp.free, 0, np.where(place, bounds[1], bounds[0]))

    def solve(self) -> None:
        self.rebuild()
        patience = self.lp.float_pivots + 10 * len(self.place)
        for weight in _OBJECTIVE_WEIGHTS:
            feasible = None
            while feasible is None and self.lp.float_pivots <= patience:
                feasible = self.optimize(self.point(), weight)
            if feasible == (weight > 0):  # An optimum, or no feasible point at all.
                return

    def rebuild(self) -> None:
        """T[j, i] is how fast basic[i] grows with nonbasic[j]. T[j, m] is the gain."""
        A, m, n = self.lp.A, self.lp.m, self.lp.n
        self.T = T = np.zeros((n, m + 1))
        T[A.j, A.i] = self.entries
        self.nonbasic = np.arange(n)
        self.basic = np.arange(n, n + m)
        rows, columns = _kernel_of(self.place, n)
        if len(columns):  # All of them enter in one pivot on a block.
            self.nonbasic[columns] = n + rows
            self.basic[rows] = columns
            weights, solved = T[:, rows], T[columns]
            solved[:, rows] = np.eye(len(rows))
            solved = np.linalg.inv(weights[columns]) @ solved
            T[:, rows] = 0
            T -= weights @ solved
            T[columns] = solved

    def point(self) -> _Floats:
        """The basic variables. If they miss the rows, T has drifted and is rebuilt."""
        A, m, n, x = self.lp.A, self.lp.m, self.lp.n, self.x
        x[self.basic] = (x[self.nonbasic] @ self.T)[:m]
        terms = self.entries * x[A.j]
        miss = abs(np.bincount(A.i, terms, m) - x[n:]).sum()
        if miss > _ROUNDING * abs(terms).sum():
            self.rebuild()
        return (x[self.nonbasic] @ self.T)[:m]

    def optimize(self, x: _Floats, weight: float) -> Optional[bool]:
        """Return whether the best point is feasible, or None if it is time to check."""
        self.start(x, weight)
        m = self.lp.m
        for _ in range(_PIVOTS_PER_CHECK):
            s = self.entering(weight)
            if s is None:
                return bool((self.gaps[:, :m] * [[1], [-1]] < _MARGIN).all())
            self.lp.float_pivots += 1
            edge = self.T[s][self.twice]
            if not self.follow(s, edge):
                self.unstopped = self.nonbasic.item(s)
                passed = self.slopes[s] * edge / self.gap > 0
                return not (
                    self.pull[:m].any() or abs(edge[passed]).sum() > _LEAST_PIVOT
                )
        return None

    def start(self, x: _Floats, weight: float) -> None:
        """Compute afresh all that the pivots keep up to date."""
        lp, T, m, nonbasic = self.lp, self.T, self.lp.m, self.nonbasic
        T[:, m] = weight * (self.cost[nonbasic] + T[:, :m] @ self.cost[self.basic])
        self.lengths = _edge_lengths(T)
        self.is_large = T.size > _CACHE_ENTRIES
        # From each basic variable up to its two bounds. The objective is below both.
        self.gaps = np.full((2, m + 1), np.inf)
        self.gaps[:, :m] = self.bounds[:, self.basic] - x
        self.gap = self.gaps.ravel()  # The same numbers in one row.
        self.twice = np.arange(self.gaps.size) % (m + 1)  # The variable of each gap.
        self.halves = np.array([0.5, 0.5])
        # The way in which each nonbasic variable can move: up, down or not at all.
        self.way = (1.0 - 2 * self.place[nonbasic]) * lp.movable[nonbasic]
        self.has_free = lp.free[nonbasic].any()
        # The pull on a basic variable is 1 below its bounds and -1 above. It is always
        # so that slopes = T pull.
        self.pull = np.zeros(m + 1)
        self.slopes = np.zeros(lp.n)

    def entering(self, weight: float) -> Optional[int]:
        """The steepest edge, if any edge gains."""
        lp = self.lp
        pull = self.halves.dot(np.sign(self.gaps))
        changed = (pull != self.pull).nonzero()[0] if self.is_large else pull
        if 16 * len(changed) < lp.m:  # Reading T across is slow, so it must be few.
            self.slopes += self.T[:, changed].dot((pull - self.pull)[changed])
        else:
            self.slopes = self.T.dot(pull)
        self.pull = pull
        gains = self.slopes * self.way
        if self.has_free:
            gains = np.where(lp.free[self.nonbasic], abs(self.slopes), gains)
        gains /= self.lengths
        if not lp.n:
            return None
        s = int(gains.argmax())
        gain = gains.item(s)
        if gain > _LEAST_GAIN * weight and (gain > _ROUNDING or not pull[:-1].any()):
            return s
        return None

    def follow(self, s: int, edge: _Floats) -> bool:
        """Move nonbasic[s] as far as it pays, or return False if that has no end."""
        gap, low, high = self.gap, self.low, self.high
        v = self.nonbasic.item(s)
        start = self.x.item(v)
        slope = self.slopes.item(s)
        width = high[v] - start if slope > 0 else start - low[v]
        stop = _long_step(gap, edge, slope, width)
        if stop is None:
            if not width < np.inf:
                return False
            sign = 1 if slope > 0 else -1  # It crosses to its other bound.
            gap -= sign * width * edge
            self.place[v] = _AT_UPPER if slope > 0 else _AT_LOWER
            self.way[s] = -sign
            self.x[v] = start + sign * width
            return True
        rows = self.lp.m + 1
        side, r = divmod(stop, rows)
        w = self.basic.item(r)
        step = gap.item(stop) / edge.item(stop)
        gap -= edge * step
        # v takes over row r, and w stays at the bound that it has reached.
        gap[r] = low[v] - (start + step)
        gap[rows + r] = high[v] - (start + step)
        self.basic[r], self.nonbasic[s] = v, w
        self.place[v], self.place[w] = _IN_BASIS, side
        self.x[w] = high[w] if side else low[w]
        self.way[s] = (1 - 2 * side) * self.lp.movable.item(w)
        row = self.pivot(r, s)
        if self.is_large:
            self.pull[r] = 0
            self.slopes -= slope * row
            self.slopes[s] = self.T[s].dot(self.pull)
        return True

    def pivot(self, r: int, s: int) -> _Floats:
        """Update T and the lengths of its edges, and return the pivot row."""
        T = self.T
        p = T.item(s, r)
        row = T[:, r] / p
        column = T[s, None].copy()
        # With these changes, one update also gets the pivot's row and column right.
        column[0, r] = p + 1
        row[s] = -1 / p
        T[s] = 0
        T[s, r] = -1
        if not self.is_large:
            T -= row[:, None].dot(column)
            self.lengths = _edge_lengths(T)
            return row
        hit = (abs(row) > 10 * _ROUNDING).nonzero()[0]
        is_sparse = 2 * len(hit) < len(T)
        size = _CACHE_ENTRIES // 2 // T.shape[1] + 1
        for i in range(0, len(hit) if is_sparse else len(T), size):
            part = hit[i : i + size] if is_sparse else slice(i, i + size)
            block = T[part]
            block -= row[part, None].dot(column)
            T[part] = block
            self.lengths[part] = _edge_lengths(block)
        return row


def _long_step(
    gap: _Floats, edge: _Floats, slope: float, width: float
) -> Optional[int]:
    """The gap at whose end a step along the edge stops, or None if it goes the width.

    Each bound that the step passes flattens its slope. It goes on until half is gone.
    """
    sign = 1 if slope > 0 else -1
    half = max(abs(slope) / 2, _LEAST_PIVOT)
    nearness = edge / gap
    stop = int(nearness.argmax() if sign > 0 else nearness.argmin())
    if abs(edge.item(stop)) >= half:  # Most steps pass no bound, and need no sorting.
        return stop if 0 <= sign * gap.item(stop) / edge.item(stop) < width else None
    order = nearness.argsort()[::-sign]
    speeds = abs(edge[order])
    k = int(np.add.accumulate(speeds[:-1]).searchsorted(half))
    stop = order.item(k)
    if not 0 <= sign * gap[stop] / edge[stop] < width:
        return None
    if k and speeds.item(k) < abs(slope) / 50:  # An earlier, larger pivot is safer.
        speeds = speeds[: k + 1]
        large = (speeds > speeds.max() / 20).nonzero()[0]
        stop = order.item(large[-1])
    return stop


def _edge_lengths(T: _Floats) -> _Floats:
    if hasattr(np, "vecdot"):  # It is faster, but came only with numpy 2.
        squares: _Floats = np.vecdot(T, T)
    else:
        squares = np.einsum("ij,ij->i", T, T)
    return np.sqrt(squares + 1.0)


@contextlib.contextmanager
def _unless_floats_fail() -> Iterator[None]:
    failures = ArithmeticError, np.linalg.LinAlgError, struct.error
    with np.errstate(all="ignore"), contextlib.suppress(*failures):
        yield


def _kernel_of(place: _Indices, n: int) -> tuple[_Indices, _Indices]:
    """The rows that are at a bound, and as many columns that are basic."""
    is_basic = place == _IN_BASIS
    return (~is_basic[n:]).nonzero()[0], is_basic[:n].nonzero()[0]


class _Vertex:
    """A basis in integers: its point x / d, its prices y / q, and a better edge.

    While variables are outside their bounds, the objective is to bring them in.
    """

    def __init__(
        self, lp: BoundedSimplex, place: _Indices, hint: int = -1, refine: bool = False
    ) -> None:
        self.lp = lp
        self.place = place
        rows, columns = _kernel_of(place, lp.n)
        self.kernel = _Kernel(lp, rows, columns, refine)
        if len(self.kernel.rows) < len(rows):  # Rows replace the dependent columns.
            dependent = np.setdiff1d(columns, self.kernel.columns)
            place[dependent] = lp.rest[dependent]
            place[lp.n + np.setdiff1d(rows, self.kernel.rows)] = _IN_BASIS
        self.x, self.d = self.complete(place.choose([*lp.bounds, 0]))
        lower, upper = lp.bounds * self.d
        self.outside = lp.finite & [self.x < lower, self.x > upper]
        cost = lp.cost
        if self.outside.any():
            pull = ([1, -1] @ self.outside).astype(object)
            cost = pull << (lp.unit.max() - lp.unit)
        self.reduced, self.y, self.q = self.prices(cost)
        self.improving: list[int] = self.gainful(self.reduced).nonzero()[0].tolist()
        self.final = True  # No edge improves, or one does so without end.
        if self.improving:
            gain = abs(self.reduced) << (lp.unit - lp.unit.min())
            self.follow(max(self.improving, key=lambda v: (v == hint, gain[v])))

    def complete(self, values: _Integers) -> tuple[_Integers, int]:
        """All variables over one denominator, given those that are not basic."""
        n = self.lp.n
        x, rows, d = self.kernel.solve(values[:n], values[n:], transposed=False)
        return np.concatenate([x, rows]), d

    def prices(self, cost: _Integers) -> tuple[_Integers, _Integers, int]:
        """The reduced costs and the multipliers of the rows, over one denominator."""
        n = self.lp.n
        y, columns, q = self.kernel.solve(-cost[n:], cost[:n], transposed=True)
        return cost * q - np.concatenate([columns, -y]), y, q

    def gainful(self, reduced: _Integers) -> _Mask:
        """The variables that can move the way in which they gain."""
        has_room = self.lp.free | (self.place == (reduced < 0))
        gainful: _Mask = self.lp.movable & (reduced != 0) & has_room
        return gainful

    def follow(self, s: int) -> None:
        """The ratio test: move variable s until one reaches a bound, if any does."""
        lp = self.lp
        start = np.zeros(len(self.x), object)
        start[s] = 1 if self.reduced[s] > 0 else -1
        self.ray = self.complete(start)
        edge = self.ray[0]
        stops = []
        for v in edge.nonzero()[0].tolist():
            ahead = _AT_UPPER if edge[v] > 0 else _AT_LOWER
            # A variable that comes from outside stops at the bound that lets it in.
            side = 1 - ahead if self.outside[1 - ahead, v] else ahead
            if lp.finite[side, v] and not self.outside[ahead, v]:
                step = gmpy2.mpq(lp.bounds[side, v] * self.d - self.x[v], edge[v])
                stops.append((step, v, side))
        step, v, side = min(stops, default=(0, s, _AT_LOWER))
        self.final = not stops
        self.moves = step > 0
        self.next_place = self.place.copy()
        self.next_place[s] = _IN_BASIS
        self.next_place[v] = side

    def merit(self) -> tuple[bool, int, gmpy2.mpq]:
        value = gmpy2.mpq(self.lp.cost @ self.x, self.d)
        return self.final, -self.outside.sum(), value

    def result(self, ratio: _Ratio) -> "LPResult":
        lp = self.lp
        y = self.y * lp.row_scale
        if self.outside.any():
            return LPResult("infeasible", y=_quotients(y, abs(y).max(), ratio))
        x = _quotients(self.x[: lp.n], self.d * lp.b_scale, ratio)
        if self.improving:
            edge, d = self.ray
            return LPResult("unbounded", x=x, ray=_quotients(edge[: lp.n], d, ratio))
        [value] = _quotients(
            [lp.cost @ self.x], self.d * lp.b_scale * lp.c_scale, ratio
        )
        return LPResult("optimal", value, x, _quotients(y, self.q * lp.c_scale, ratio))


class _Kernel:
    """Solves Kx = b, where K is the part of A where tight rows meet basic columns."""

    def __init__(
        self, lp: BoundedSimplex, rows: _Indices, columns: _Indices, refine: bool
    ) -> None:
        self.A = lp.A
        self.rows = rows
        self.columns = columns
        K = lp.A.part(rows, lp.m, columns, lp.n)
        self.system = _Refinement(K) if refine else _Lifting(K, lp.rng)
        if isinstance(self.system, _Lifting):
            self.rows = rows[self.system.rows]
            self.columns = columns[self.system.columns]

    def solve(
        self, x: _Integers, target: _Integers, transposed: bool
    ) -> tuple[_Integers, _Integers, int]:
        """Change x in K's columns to meet the target in its rows. Give xd, Axd, d."""
        A, rows, columns = self.A, self.rows, self.columns
        if transposed:
            A, rows, columns = _Sparse(A.j, A.i, A.entries), columns, rows
        tight = np.bincount(rows, None, len(target)) > 0
        b = (target - A.times(x, tight) if x.any() else target)[rows].tolist()
        change, d = self.system.solve(b, transposed) if any(b) else (b, 1)
        x = x * d
        x[columns] += np.fromiter(change, object)
        return x, A.times(x, ~tight) + tight * target * d, d


class _Refinement:
    """Solves Kx = b exactly, from the highest digit down, by an inverse in floats."""

    def __init__(self, K: _Integers) -> None:
        k = len(K)
        self.norm = k * int(abs(K.astype(float)).max(initial=0))  # Of |Kx| if |x| <= 1.
        if not k or self.norm >= 2**52 or 8 * np.count_nonzero(K) < k * k:
            raise FloatingPointError  # Too large for floats, or too sparse to gain.
        K = K.astype(float)
        self.inverse = np.linalg.inv(K)
        self.det_bits = abs(np.linalg.slogdet(K)[1]) / math.log(2)
        # K times a digit must be exact, so long entries are multiplied in two halves.
        self.parts = [K]
        bits = self.norm.bit_length()
        if bits > 27:
            half = (bits - k.bit_length()) // 2
            low = K % 2**half
            self.parts = [K - low, low]
            bits -= half
        self.digit_bits = min(_LONGEST_DIGIT, 51 - bits) // 4 * 4
        self.d = 1  # The last denominator, which is likely to fit again.

    def solve(self, b: list[int], transposed: bool) -> tuple[list[int], int]:
        """x as numerators over one denominator."""
        if not any(b):
            return b, 1
        self.rests = [np.array(b, float)]
        self.digits: list[_Floats] = []
        # The denominator takes twice the digits, but of one number only.
        if self.d == 1:
            D, M, _ = self.leading(2 * self.det_bits, transposed)
            total = 0
            for digit in reversed(D.sum(1).tolist()):
                total = (total << self.digit_bits) + digit
            self.d = _denominator(total, M) or 1
        for bits in self.det_bits, 2 * self.det_bits + _SPARE_BITS:
            D, M, error = self.leading(bits, transposed)
            X = _unbytes(D, self.digit_bits)
            found = _fractions(X, M, self.norm, error, self.d)
            if found:  # What is left modulo M is the error of X.
                errors, self.d = found
                return [(v * self.d - e) // M for v, e in zip(X, errors)], self.d
        raise FloatingPointError

    def leading(self, bits: float, transposed: bool) -> tuple[_Integers, int, int]:
        """The digits of X, lowest first, where KX = Mb + error. Then M and the error.

        The floats hold integers, and are exact while those fit.
        """
        inverse = self.inverse.T if transposed else self.inverse
        parts = [part.T if transposed else part for part in self.parts]
        digits, rests = self.digits, self.rests
        base = 2**self.digit_bits
        shift = np.full(len(inverse), float(base))
        count = int((1.02 * bits + _SPARE_BITS) / self.digit_bits) + 2
        for _ in range(len(digits), count):
            rest = rests[-1]
            digits.append(np.rint(inverse.dot(rest)))
            for part in parts:
                rest = rest - part.dot(digits[-1])
            rests.append(rest * shift)
        D = np.array(digits[count - 1 :: -1])
        sizes = abs(np.array(rests)).max(1)
        sizes[1:] /= base
        if not (abs(D).max() <= base and sizes.max() < 2**52):
            raise FloatingPointError
        return D.astype(np.int64), gmpy2.mpz(base) ** (count - 1), int(sizes[count])


def _unbytes(digits: _Integers, bits: int) -> list[int]:
    """_undigits in linear time, for the base 2^bits where 4 divides bits."""
    base = 2**bits

    def joined(apart: _Integers) -> Iterator[int]:
        """Every other digit has room for a sign, and is a whole number of bytes."""
        words = np.ascontiguousarray(apart.T + base, "<u8")[:, :, None]
        data = words.view(np.uint8)[:, :, : bits // 4].tobytes()
        size = len(apart) * bits // 4
        return (
            int.from_bytes(data[i : i + size], "little")
            for i in range(0, len(data), size)
        )

    added = base * (base ** len(digits) - 1) // (base - 1)
    pairs = zip(joined(digits[::2]), joined(digits[1::2]))
    return [even + (odd << bits) - added for even, odd in pairs]


class _Lifting:
    """Solves Kx = b exactly, from the lowest digit up, by an inverse modulo a prime.

    This is Dixon's method. Of a singular K it keeps a largest part with an inverse.
    """

    def __init__(self, K: _Integers, rng: Random) -> None:
        k = len(K)
        self.norm = k * int(abs(K).max(initial=0))  # Of |Kx| if |x| <= 1.
        top = math.isqrt(2**61 // (k + 1))  # Then k products fit in 64 bits.
        self.base = int(gmpy2.next_prime(rng.randrange(top // 2, top)))
        self.rows, self.columns, self.inverse = _inverse_modulo(K, self.base)
        self.K = K[self.rows][:, self.columns]
        self.d = 1  # The last denominator, which is likely to fit again.

    def solve(self, b: list[int], transposed: bool) -> tuple[list[int], int]:
        """x as numerators over one denominator."""
        K = self.K.T if transposed else self.K
        inverse = self.inverse.T.copy() if transposed else self.inverse
        p = self.base
        i, j = K.nonzero()
        entries = K[i, j]
        starts = i.searchsorted(np.arange(len(K)))
        # In 64 bits, a multiple of p times this is its quotient, even if it wrapped.
        undo = (int(gmpy2.invert(p, 2**64)) + 2**63) % 2**64 - 2**63
        X = np.zeros(len(K), object)
        M = gmpy2.mpz(1)
        rest = np.fromiter(b, object)  # It is always (b - KX) / M.
        while True:
            if max(self.norm, *abs(rest)) < 2**61:
                rest = rest.astype(np.int64)
                entries = entries.astype(np.int64)
            digits = np.zeros((M.bit_length() // 32 + 4, len(K)), np.int64)
            for digit in digits:
                digit[:] = inverse.dot((rest % p).astype(np.int64)) % p
                terms = entries * digit.astype(rest.dtype)[j]
                rest = rest - np.add.reduceat(terms, starts)
                rest = rest // p if rest.dtype == object else rest * undo
            X = X + _undigits(digits, p) * M
            M *= p ** len(digits)
            found = _fractions(X.tolist(), M, self.norm, max(map(abs, b)), self.d)
            if found:
                self.d = found[1]
                return found


def _inverse_modulo(K: _Integers, p: int) -> tuple[list[int], list[int], _Integers]:
    """The rows and columns of a largest part of K with an inverse, and that inverse."""
    W = (K % p).astype(np.int64)
    crowd = (K != 0).sum(1)  # Sparse lines go first, to keep the others sparse.
    used = len(K) + 1
    rows, columns = [], []
    for j in (K != 0).sum(0).argsort().tolist():
        column = W[:, j] % p
        hit = column.nonzero()[0]
        if not len(hit):
            continue
        i = hit[crowd[hit].argmin()]
        if crowd[i] == used:
            continue
        crowd[i] = used
        rows.append(i)
        columns.append(j)
        # Gauss and Jordan's step, in place: column j becomes a column of the inverse.
        W[:, j] = 0
        W[i, j] = 1
        row = W[i] % p * int(gmpy2.invert(int(column[i]), p)) % p
        W[hit] -= column[hit, None] * row
        W[i] = row
    return rows, columns, W[rows][:, columns] % p


def _undigits(digits: _Integers, base: int) -> _Integers:
    """For each column, the sum of digits[t] * base^t. It joins them in pairs."""
    while len(digits) > 1:
        digits[:-1:2] += digits[1::2] * base
        digits = digits[::2].astype(object)
        base = gmpy2.mpz(base) * base
    return digits.reshape(-1)


class _Sparse(NamedTuple):
    """The row, the column and the value of each entry that is not 0."""

    i: _Indices
    j: _Indices
    entries: _Integers

    def times(self, x: _Integers, wanted: _Mask) -> _Integers:
        """Ax in the wanted rows, and 0 in the others."""
        used = (wanted[self.i] & (x != 0)[self.j]).nonzero()
        sums = np.zeros(len(wanted), object)
        np.add.at(sums, self.i[used], x[self.j[used]] * self.entries[used])
        return sums

    def part(self, rows: _Indices, m: int, columns: _Indices, n: int) -> _Integers:
        """Where k of the m rows meet k of the n columns, as a dense matrix."""
        k = len(rows)
        down = np.full(m, k)  # All other entries land in a margin.
        across = np.full(n, k)
        down[rows] = across[columns] = np.arange(k)
        padded = np.zeros((k + 1, k + 1), self.entries.dtype)
        padded[down[self.i], across[self.j]] = self.entries
        return padded[:k, :k]


def _sparse_matrix(A: Sequence[_IntegerRow], n: int) -> _Sparse:
    dense = np.zeros((len(A), n), np.int64)
    pack = struct.Struct(f"{n}q").pack_into  # It is several times as fast as np.array.
    others = []
    for i, row in enumerate(A):
        if isinstance(row, dict):
            others += [(i, j, a) for j, a in row.items() if a]
            continue
        try:
            pack(dense.data, 8 * n * i, *row)
        except struct.error:  # An entry needs more than 64 bits.
            dense[i] = 0
            others += [(i, j, a) for j, a in enumerate(row) if a]
    used = np.flatnonzero(dense != 0)
    parts = [*divmod(used, n), dense.ravel()[used]]
    if others:
        parts = list(map(np.append, parts, np.array(others, object).T))
    rows, columns, entries = parts
    is_small = -(2**62) < entries.min(initial=0) <= entries.max(initial=0) < 2**62
    entries = np.asarray(entries, np.int64 if is_small else object)
    return _Sparse(np.asarray(rows, np.intp), np.asarray(columns, np.intp), entries)


def _balanced_units(A: _Sparse, m: int, n: int) -> _Integers:
    """For each variable a power of two to count it in, so that entries come near 1."""
    logs = _split_floats(A.entries)[1] - 0.5

    def means(lines: _Indices, values: _Floats, size: int) -> _Floats:
        counts = np.bincount(lines, None, size)
        return np.bincount(lines, values, size) / np.maximum(counts, 1.0)

    # First the means of the logarithms go to 0, and then so do the largest.
    row_means = means(A.i, logs, m)
    column_means = means(A.j, logs - row_means[A.i], n)
    rows, columns = np.zeros(m), np.zeros(n)
    rows[A.i] = columns[A.j] = -np.inf
    np.maximum.at(rows, A.i, logs - column_means[A.j])
    np.maximum.at(columns, A.j, logs - rows[A.i])
    return np.concatenate([-columns, rows]).round().astype(np.int32)


def _split_floats(integers: _Integers) -> tuple[_Floats, _Integers]:
    """Like frexp, for integers of any size."""
    with contextlib.suppress(OverflowError):
        return np.frexp(integers.astype(float))
    exponent = np.frompyfunc(lambda v: v.bit_length(), 1, 1)(integers)
    return (integers / (1 << exponent)).astype(float), exponent.astype(np.int32)


def _as_floats(integers: _Integers, shift: _Integers, errors: _Mask) -> _Floats:
    """integers * 2^shift, in a unit that makes the largest error, or the median, 1."""
    fraction, exponent = _split_floats(integers)
    exponent = exponent + shift
    sizes = sorted(exponent[fraction != 0].tolist()) or [0]
    unit = exponent[errors].max() if errors.any() else sizes[len(sizes) // 2]
    # Whatever is above 2^100 is out of reach, and must not overflow.
    floats: _Floats = np.ldexp(fraction, np.minimum(exponent - unit, 100))
    return floats


def _read_sparse_rows(A: _Matrix, n: int) -> tuple[list[Any], _Integers]:
    """Each row in integers, as a list or a dict, and the scale of each."""
    rows = _read_list(A, "A", keys=True)[:]
    row_scale = np.ones(len(rows), object)
    with np.errstate(all="ignore"):
        for i, row in enumerate(rows):
            if isinstance(row, dict):
                if not all(j in range(n) for j in row):
                    raise ValueError(f"A[{i}] has a column that is not in range({n})")
                entries, row_scale[i] = _read_integers(row.values(), f"A[{i}][*]")
                rows[i] = dict(zip(row, entries))
                continue
            if type(row) is not list or len(row) != n:
                rows[i] = row = _read_list(row, f"A[{i}]", n)
            if not _are_integers(row):
                rows[i], row_scale[i] = _read_integers(row, f"A[{i}][*]")
    return rows, row_scale


def _are_integers(row: list[int]) -> bool:
    """A sum is the quickest way to look at every entry."""
    try:
        return type(sum(row)) is int
    except (ArithmeticError, TypeError, ValueError):
        return False


def _read_bounds(
    lower: _Bounds, upper: _Bounds, size: int
) -> tuple[list[Optional[int]], list[Optional[int]], int]:
    sides = {
        "lower[*]": _read_list(lower, "lower", size),
        "upper[*]": _read_list(upper, "upper", size),
    }
    [lows, highs], unit = _read_amounts(sides, signed=True, optional=sides)
    for j, (low, high) in enumerate(zip(lows, highs)):
        if low is not None and high is not None and low > high:
            raise ValueError(f"lower[{j}] is above its upper bound")
    return lows, highs, unit.scale


# --- Embedded from simplex.py: LPResult ---
# --- Embedded from guided_simplex.py: _fractions, _quotients ---
# --- Embedded from intake.py: _read_amounts ---
_Scaled = tuple[list[int], int]  # Numerators, and their one positive denominator.


class LPResult(NamedTuple):
    status: str
    value: _Value = None
    x: Optional[list[_Value]] = None
    y: Optional[list[_Value]] = None
    ray: Optional[list[_Value]] = None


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


# --- End of what tools/embed wrote. Edit the original instead. ---
