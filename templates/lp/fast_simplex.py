"""Exact simplex at the speed of floating point. Needs numpy and gmpy2.

fast_simplex maximises c.x subject to Ax <= b, x >= 0. It takes and returns what simplex does.

>>> fast_simplex([[1, 2], [4, 2], [-1, 1]], [4, 12, 1], [1, 1], ratio="{}/{}".format)
LPResult(status='optimal', value='10/3', x=['8/3', '2/3'], y=['1/3', '1/6', '0/1'], ray=None)

BoundedSimplex takes a lower and an upper bound, or None, for each variable and then for each row,
so that bounds and equations cost no extra rows. A row may be a dict {column: entry}.

>>> BoundedSimplex([{0: 1, 1: 1}], [2, 1], lower=[0, None, 7], upper=[9, None, 7]).solve()
LPResult(status='optimal', value=16.0, x=[9.0, -2.0], y=[1.0], ray=None)

Floats only guess a basis. Its solution is computed and tested in integers. Where it falls short,
the floats look again at the magnified error, and exact pivots do what is left.

Numbers: they go in and come out as for simplex.

Certificate: as for simplex. In BoundedSimplex, y[i] < 0 leans on the lower bound of row i.

Cost: O(mn) float operations a pivot, and O(k^3) for the proof if k variables are basic.
In two seconds: dense 600 x 600. Where floats are no help, simplex is several times faster.
"""

import contextlib
import math
import operator
import struct
from collections.abc import Callable, Iterator, Sequence
from random import Random
from typing import Any, NamedTuple, Optional

import gmpy2
import numpy as np


def fast_simplex(
    A: Sequence[Sequence[Any]],
    b: Sequence[Any],
    c: Sequence[Any],
    ratio: Callable[[int, int], Any] = operator.truediv,
) -> "LPResult":
    """Return the status of the program and the certificate that proves it."""
    m, n = len(A), len(c)
    _clear_denominators(b, "b", m)
    return BoundedSimplex(A, c, [0] * n + [None] * m, [*[None] * n, *b]).solve(ratio)


class BoundedSimplex:
    """The program in integers. Variable n + i is the value of row i. A basis gives each variable a
    place: 0 at its lower bound, or at 0 if it is free, 1 at its upper bound, and 2 basic."""

    def __init__(self, A: Sequence[Any], c: Sequence[Any], lower: Any, upper: Any) -> None:
        self.m, self.n = m, n = len(A), len(c)
        c, self.c_scale = _clear_denominators(c, "c", n)
        self.cost = np.array(c + [0] * m, object)
        self.A, self.row_scale = _integer_matrix(A, n)
        low, p = _clear_denominators([v or 0 for v in lower], "lower", n + m)
        high, q = _clear_denominators([v or 0 for v in upper], "upper", n + m)
        self.bounds = np.array([[v * q for v in low], [v * p for v in high]], object)
        self.bounds[:, n:] *= self.row_scale
        self.finite = np.array([[v is not None for v in side] for side in (lower, upper)], bool)
        self.movable = ~self.finite.all(0) | (self.bounds[0] < self.bounds[1])
        if (crossed := ~self.movable & (self.bounds[0] > self.bounds[1])).any():
            raise ValueError(f"lower[{crossed.argmax()}] is above its upper bound")
        self.free = ~(self.finite[0] | self.finite[1])
        self.rest = self.finite[1] > self.finite[0]  # A place that exists, for each variable.
        self.b_scale, self.unit, self.rng = p * q, _balanced_units(self.A, m, n), Random(1)
        self.float_pivots = self.exact_pivots = 0

    def solve(self, ratio: Callable[[int, int], Any] = operator.truediv) -> "LPResult":
        guess = self.guess(None)
        with np.errstate(all="ignore"), contextlib.suppress(ArithmeticError, np.linalg.LinAlgError):
            if (vertex := _Vertex(self, *guess, refine=True)).final:
                return vertex.result(ratio)
        tried = [_Vertex(self, *guess)]
        while not tried[-1].final and len(tried) < 4:
            tried.append(_Vertex(self, *self.guess(tried[-1])))
        return self.pivot_exactly(max(tried, key=_Vertex.merit)).result(ratio)

    def guess(self, near: Optional["_Vertex"]) -> tuple[Any, int]:
        """Pivot in floats: from the start, or from a vertex with its errors magnified to size 1.

        Return the places, and a variable that nothing seems to stop, or -1.
        """
        if near:
            place, room = near.place.copy(), (self.bounds * near.d - near.x) * self.finite
            cost = near.prices(self.cost)[0]
            outside, gainful = near.outside, near.gainful(cost)
        else:
            place, room = np.concatenate([self.rest[: self.n], np.full(self.m, 2)]), self.bounds
            cost, outside, gainful = self.cost, np.zeros(0, bool), np.zeros(0, bool)
        with np.errstate(all="ignore"), contextlib.suppress(ArithmeticError, np.linalg.LinAlgError):
            room, cost = _as_floats(room, -self.unit, outside), _as_floats(cost, self.unit, gainful)
            floats = _FloatSimplex(self, place, room, cost)
            floats.solve()
        return place, floats.unstopped

    def pivot_exactly(self, vertex: "_Vertex") -> "_Vertex":
        seen, bland = set(), False
        while not vertex.final:
            # As in simplex, Bland's rule takes over from a repeated basis until the point moves.
            bland = bland or vertex.place.tobytes() in seen
            seen.add(vertex.place.tobytes())
            if bland or self.exact_pivots > 5 * len(self.cost):  # Chance cuts a long path short.
                vertex.follow(vertex.improving[0] if bland else self.rng.choice(vertex.improving))
            if vertex.moves:
                seen, bland = set(), False
            vertex = vertex if vertex.final else _Vertex(self, vertex.next_place)
            self.exact_pivots += 1
        return vertex


class _FloatSimplex:
    """Changes `place` to maximise weight * cost.x less the distance of x from its bounds, so any
    basis will do as a start. T[j, i] is how fast basic[i] grows with nonbasic[j], and T[j, m] how
    fast weight * cost.x does. Where floats overflow, stall or cycle, it stops where it is."""

    def __init__(self, lp: BoundedSimplex, place: Any, bounds: Any, cost: Any) -> None:
        self.lp, self.place, self.cost, self.unstopped = lp, place, cost, -1
        fraction, exponent = _split_floats(lp.A.entries)
        self.entries = np.ldexp(fraction, exponent + lp.unit[lp.A.j] - lp.unit[lp.n + lp.A.i])
        # Bounds that are widened a little, each by another amount, leave no ties to stall on.
        margin = (np.cos(np.arange(len(cost)) ** 2) + 2) * (1e-8 * lp.movable + 1e-12)
        self.bounds = np.where(lp.finite, np.add(bounds, [-margin, margin]), [[-np.inf], [np.inf]])
        self.x = np.where(lp.free, 0, np.where(place, bounds[1], bounds[0]))

    def solve(self) -> None:
        self.rebuild()
        patience = self.lp.float_pivots + 10 * len(self.place)
        for weight in (0.1, 1e-3, 1e-5, 0, 1e-9):
            feasible = None
            while feasible is None and self.lp.float_pivots <= patience:
                feasible = self.optimize(self.point(), weight)
            if feasible == (weight > 0):  # An optimum, or at weight 0 no feasible point.
                return

    def rebuild(self) -> None:
        A, m, n = self.lp.A, self.lp.m, self.lp.n
        self.T = T = np.zeros((n, m + 1))
        T[A.j, A.i] = self.entries
        self.nonbasic, self.basic = np.arange(n), np.arange(n, n + m)
        inside, tight = (self.place[:n] == 2).nonzero()[0], (self.place[n:] != 2).nonzero()[0]
        if len(inside):
            self.nonbasic[inside], self.basic[tight] = n + tight, inside
            weights, solved = T[:, tight], T[inside]
            solved[:, tight], T[:, tight] = np.eye(len(tight)), 0
            solved = np.linalg.inv(weights[inside]) @ solved
            T -= weights @ solved
            T[inside] = solved

    def point(self) -> Any:
        """The basic variables. If they miss the rows, the tableau has drifted and is rebuilt."""
        A, m, n, x = self.lp.A, self.lp.m, self.lp.n, self.x
        x[self.basic] = (x[self.nonbasic] @ self.T)[:m]
        terms = self.entries * x[A.j]
        if abs(np.bincount(A.i, terms, m) - x[n:]).sum() > 1e-12 * abs(terms).sum():
            self.rebuild()
        return (x[self.nonbasic] @ self.T)[:m]

    def optimize(self, x: Any, weight: float) -> Optional[bool]:
        """Return whether the best point is feasible, or None after 200 steepest edges."""
        lp, T, m, basic, nonbasic = self.lp, self.T, self.lp.m, self.basic, self.nonbasic
        T[:, m] = weight * (self.cost[nonbasic] + T[:, :m] @ self.cost[basic])
        self.lengths, (low, high) = _edge_lengths(T), self.bounds.tolist()
        gaps = np.full((2, m + 1), np.inf)  # From each basic variable up to its two bounds.
        gaps[:, :m] = self.bounds[:, basic] - x
        gap, twice, halves = gaps.ravel(), np.arange(gaps.size) % (m + 1), np.array([0.5, 0.5])
        way = (1.0 - 2 * self.place[nonbasic]) * lp.movable[nonbasic]  # In which each can move.
        free, large, movable = lp.free[nonbasic].any(), T.size > 2**16, lp.movable.tolist()
        slopes, priced = np.zeros(lp.n), np.zeros(m + 1)  # slopes = T priced
        for _ in range(200):
            price = halves.dot(np.sign(gaps))  # 1 below the bounds, -1 above them.
            if large and 16 * len(changed := (price != priced).nonzero()[0]) < m:
                slopes, priced = slopes + T[:, changed].dot((price - priced)[changed]), price
            else:
                slopes, priced = T.dot(price), price
            gains = np.where(lp.free[nonbasic], abs(slopes), slopes * way) if free else slopes * way
            gains /= self.lengths
            gain = gains.item(s := gains.argmax()) if lp.n else 0
            if not (gain > 1e-9 * weight and (gain > 1e-12 or not price[:m].any())):
                return bool((gaps[:, :m] * [[1], [-1]] < 1e-8).all())
            edge, slope, v = T[s][twice], slopes.item(s), nonbasic.item(s)
            sign, start = 1 if slope > 0 else -1, self.x.item(v)
            width = high[v] - start if sign > 0 else start - low[v]
            lp.float_pivots += 1
            if (stop := _long_step(gap, edge, slope, width)) is not None:
                side, r = divmod(stop, m + 1)
                step, w = gap.item(stop) / edge.item(stop), basic.item(r)
                gap -= edge * step
                gap[r], gap[r + m + 1] = low[v] - (start + step), high[v] - (start + step)
                basic[r], self.place[v], nonbasic[s], self.place[w] = v, 2, w, side
                self.x[w], way[s] = high[w] if side else low[w], (1 - 2 * side) * movable[w]
                row = self.pivot(r, s)
                if large:
                    slopes, priced[r] = slopes - slope * row, 0
                    slopes[s] = T[s].dot(priced)
            elif width < np.inf:  # It crosses to its other bound.
                gap -= sign * width * edge
                self.place[v], way[s], self.x[v] = sign > 0, -sign, start + sign * width
            else:
                self.unstopped, passed = v, sign * edge / gap > 0
                return not (price[:m].any() or abs(edge[passed]).sum() > 1e-7)
        return None

    def pivot(self, r: int, s: int) -> Any:
        """Update T and the lengths of its edges, and return the pivot row."""
        T, p = self.T, self.T.item(s, r)
        row, column = T[:, r] / p, T[s, None].copy()
        column[0, r], row[s], T[s], T[s, r] = p + 1, -1 / p, 0, -1  # So one update does it all.
        if T.size <= 2**16:
            T -= row[:, None].dot(column)
            self.lengths = _edge_lengths(T)
            return row
        hit, size = (abs(row) > 1e-11).nonzero()[0], 2**15 // T.shape[1] + 1
        sparse = 2 * len(hit) < len(T)
        for i in range(0, len(hit) if sparse else len(T), size):  # In pieces that fit the cache.
            part = hit[i : i + size] if sparse else slice(i, i + size)
            block = T[part]
            block -= row[part, None].dot(column)
            T[part], self.lengths[part] = block, _edge_lengths(block)
        return row


def _long_step(gap: Any, edge: Any, slope: float, width: float) -> Optional[int]:
    """The gap at whose end a step along the edge stops, or None if it goes the whole width.

    Each bound that the step passes flattens its slope. It goes on until half of that is gone.
    """
    sign, nearness, half = 1 if slope > 0 else -1, edge / gap, max(abs(slope) / 2, 1e-7)
    stop = int(nearness.argmax() if sign > 0 else nearness.argmin())
    if abs(edge.item(stop)) >= half:  # Most steps pass no bound, and need no sorting.
        return stop if 0 <= sign * gap.item(stop) / edge.item(stop) < width else None
    order = nearness.argsort()[::-sign]
    speeds = abs(edge[order])
    k = np.add.accumulate(speeds[:-1]).searchsorted(half)
    stop = order.item(k)
    if not 0 <= sign * gap[stop] / edge[stop] < width:
        return None
    if k and speeds.item(k) < 0.02 * abs(slope):  # An earlier, larger pivot is safer.
        stop = order.item((speeds[: k + 1] > 0.05 * speeds[: k + 1].max()).nonzero()[0][-1])
    return int(stop)


class _Vertex:
    """A basis in exact arithmetic: its point x / d, its prices y / q, and an edge that improves it.
    While variables are outside their bounds, the objective is to bring them in."""

    def __init__(
        self, lp: BoundedSimplex, place: Any, hint: int = -1, refine: bool = False
    ) -> None:
        self.lp, self.place, n = lp, place, lp.n
        rows, columns = (place[n:] != 2).nonzero()[0], (place[:n] == 2).nonzero()[0]
        self.kernel = _Kernel(lp, rows, columns, refine)
        if dependent := [*{*columns.tolist()} - {*self.kernel.columns.tolist()}]:
            place[dependent] = lp.rest[dependent]  # Rows take their place in a singular basis.
            place[n + np.setdiff1d(rows, self.kernel.rows)] = 2
        self.x, self.d = self.complete(place.choose([*lp.bounds, 0]))
        scaled, cost = lp.bounds * self.d, lp.cost
        self.outside = lp.finite & [self.x < scaled[0], self.x > scaled[1]]
        if self.outside.any():
            cost = ([1, -1] @ self.outside).astype(object) << lp.unit.max() - lp.unit
        self.reduced, self.y, self.q = self.prices(cost)
        self.improving, self.final = self.gainful(self.reduced).nonzero()[0].tolist(), True
        if self.improving:
            gain = abs(self.reduced) << lp.unit - lp.unit.min()
            self.follow(max(self.improving, key=lambda v: (v == hint, gain[v])))

    def complete(self, values: Any) -> tuple[Any, Any]:
        """All variables over one denominator, given those that are not basic."""
        x, rows, d = self.kernel.solve(values[: self.lp.n], values[self.lp.n :], False)
        return np.concatenate([x, rows]), d

    def prices(self, cost: Any) -> tuple[Any, Any, Any]:
        """The reduced costs and the multipliers of the rows, over one denominator."""
        y, columns, q = self.kernel.solve(-cost[self.lp.n :], cost[: self.lp.n], True)
        return cost * q - np.concatenate([columns, -y]), y, q

    def gainful(self, reduced: Any) -> Any:
        return self.lp.movable & (reduced != 0) & (self.lp.free | (self.place == (reduced < 0)))

    def follow(self, s: int) -> None:
        """Move variable s until some variable reaches a bound, or find that none does."""
        lp, start = self.lp, np.zeros(len(self.x), object)
        stops: list[tuple[Any, int, int]] = []
        start[s] = 1 if self.reduced[s] > 0 else -1
        edge, _ = self.ray = self.complete(start)
        for v in edge.nonzero()[0]:
            ahead = int(edge[v] > 0)
            side = 1 - ahead if self.outside[1 - ahead, v] else ahead
            if lp.finite[side, v] and not self.outside[ahead, v]:
                stops.append((gmpy2.mpq(lp.bounds[side, v] * self.d - self.x[v], edge[v]), v, side))
        step, v, side = min(stops, default=(0, s, 0))
        self.final, self.moves, self.next_place = not stops, step > 0, self.place.copy()
        self.next_place[s], self.next_place[v] = 2, side

    def merit(self) -> tuple[Any, ...]:
        return self.final, -self.outside.sum(), gmpy2.mpq(self.lp.cost @ self.x, self.d)

    def result(self, ratio: Callable[[int, int], Any]) -> "LPResult":
        def over(numerators: Any, q: Any) -> list[Any]:
            product = 1
            for p in numerators:  # One long gcd finds all that can cancel, which is seldom much.
                product = product * (p or 1) % q
            common = gmpy2.gcd(product, q)
            divisors = [gmpy2.gcd(p, common) if p else q for p in numerators]
            below = {g: int(q // g) for g in set(divisors)}
            return [ratio(int(p // g), below[g]) for p, g in zip(numerators, divisors)]

        lp, y = self.lp, self.y * self.lp.row_scale
        if self.outside.any():
            return LPResult("infeasible", y=over(y, abs(y).max()))
        x = over(self.x[: lp.n], self.d * lp.b_scale)
        if self.improving:
            return LPResult("unbounded", x=x, ray=over(self.ray[0][: lp.n], self.ray[1]))
        [value] = over([lp.cost @ self.x], self.d * lp.b_scale * lp.c_scale)
        return LPResult("optimal", value, x, over(y, self.q * lp.c_scale))


class _Kernel:
    """Solves Kx = b for the square part K of A where the tight rows meet the basic columns.

    An inverse that is right to one digit finds x digit by digit. One in floats starts at the
    highest digit. One modulo a prime starts at the lowest, and copes with any K (Dixon's lifting).
    """

    def __init__(self, lp: BoundedSimplex, rows: Any, columns: Any, refine: bool) -> None:
        self.A, self.rows, self.columns, self.refine, self.d = lp.A, rows, columns, refine, 1
        k = len(rows)
        down, across = np.full(lp.m, k), np.full(lp.n, k)  # Other entries land in a margin.
        down[rows] = across[columns] = np.arange(k)
        padded = np.zeros((k + 1, k + 1), lp.A.entries.dtype)
        padded[down[lp.A.i], across[lp.A.j]] = lp.A.entries
        K = padded[:k, :k]
        self.norm = k * int(abs(K).max(initial=0))
        if not refine:
            top = math.isqrt(2**61 // (k + 1))  # Then k products fit in 64 bits.
            self.base = int(gmpy2.next_prime(lp.rng.randrange(top // 2, top)))
            i, j, self.inverse = _inverse_modulo(K, self.base)
            self.rows, self.columns, self.K = rows[i], columns[j], K[i][:, j]
        elif self.norm <= 2**38 and 8 * np.count_nonzero(K) >= k * k:
            self.K, self.base = K.astype(float), 2 ** min(30, 52 - self.norm.bit_length())
            self.inverse, self.log_det = np.linalg.inv(self.K), abs(np.linalg.slogdet(self.K)[1])
        else:
            raise FloatingPointError  # Too large for floats, or too sparse to gain by them.

    def solve(self, x: Any, target: Any, transposed: bool) -> tuple[Any, Any, Any]:
        """Change x in the kernel's columns until Ax = target in its rows. Return xd, Axd and d."""
        A, rows, columns, K, inverse = self.A, self.rows, self.columns, self.K, self.inverse
        if transposed:
            A, rows, columns = _Sparse(A.j, A.i, A.entries), columns, rows
            K, inverse = K.T, inverse.T
        tight = np.bincount(rows, None, len(target)) > 0
        b = (target - A.times(x, tight) if x.any() else target)[rows]
        digits = (self.refined if self.refine else self.lifted)(K, inverse.copy(), b)
        change, d = self.fractions(digits) if b.any() else (b, 1)
        x = x * d
        x[columns] += change
        return x, A.times(x, ~tight) + tight * target * d, d

    def fractions(self, digits: Iterator[tuple[Any, Any, Any]]) -> tuple[Any, Any]:
        """Take more digits until one denominator d fits all. The last d is likely to fit again."""
        for X, M, error in digits:
            d, factor = 1, self.d * _denominator(X.sum() * self.d, M)
            while factor and (d := d * factor) < M:
                high, low = np.frompyfunc(divmod, 2, 2)(X * d + M // 2, M)
                low -= M // 2
                worst = abs(low).max()
                # K low - d error is a multiple of M. If it is smaller than M, it is 0: the proof.
                if self.norm * worst + d * error < M:
                    self.d = d
                    return high if self.refine else low, d
                if (factor := _denominator(worst, M)) == 1:
                    break
        raise FloatingPointError

    def refined(self, K: Any, inverse: Any, b: Any) -> Iterator[tuple[Any, Any, Any]]:
        """KX = Mb + error. The floats hold integers, and are exact while those are small."""
        base, shift, rests = self.base, np.full(len(b), float(self.base)), [b.astype(float)]
        digits: list[Any] = []

        def leading(size: float) -> tuple[Any, Any, Any]:  # The digits of a number up to e^size.
            count = int(size / math.log(base)) + 1
            for _ in range(len(digits), count):
                digits.append(np.rint(inverse.dot(rests[-1])))
                rests.append((rests[-1] - K.dot(digits[-1])) * shift)
            D = np.array(digits[count - 1 :: -1])
            if not (abs(D).max() <= base and abs(np.array(rests)).max() < 2**52):
                raise FloatingPointError
            error = int(abs(rests[count]).max()) // base
            return D.astype(np.int64), gmpy2.mpz(base) ** (count - 1), error

        if self.d == 1:  # Finding the denominator takes twice the digits, but only of one number.
            D, M, _ = leading(2 * self.log_det + 70)
            self.d = _denominator(_undigits(D.sum(1).astype(object), base), M) or 1
        for size in (self.log_det + 70, 2 * self.log_det + 140):
            D, M, error = leading(size)
            yield _undigits(D, base), M, error

    def lifted(self, K: Any, inverse: Any, b: Any) -> Iterator[tuple[Any, Any, Any]]:
        """KX = b modulo M."""
        p, rest, X, M = self.base, b, 0, gmpy2.mpz(1)
        i, j = K.nonzero()
        entries, starts = K[i, j], i.searchsorted(np.arange(len(K)))
        undo = (int(gmpy2.invert(p, 2**64)) + 2**63) % 2**64 - 2**63  # Divides by p, in 64 bits.
        while True:
            if max(self.norm, *abs(rest)) < 2**61:
                rest, entries = rest.astype(np.int64), entries.astype(np.int64)
            digits = np.zeros((M.bit_length() // 32 + 4, len(K)), np.int64)
            for digit in digits:
                digit[:] = inverse.dot((rest % p).astype(np.int64)) % p
                rest = rest - np.add.reduceat(entries * digit.astype(rest.dtype)[j], starts)
                # In 64 bits the products wrap around, but the quotient is right all the same.
                rest = rest // p if rest.dtype == object else rest * undo
            X, M = X + _undigits(digits, p) * M, M * p ** len(digits)
            yield X, M, abs(b).max()


class _Sparse(NamedTuple):
    i: Any
    j: Any
    entries: Any

    def times(self, x: Any, wanted: Any) -> Any:
        """Ax in the wanted rows, and 0 in the others."""
        used, sums = (wanted[self.i] & (x != 0)[self.j]).nonzero(), np.zeros(len(wanted), object)
        np.add.at(sums, self.i[used], x[self.j[used]] * self.entries[used])
        return sums


def _inverse_modulo(K: Any, p: int) -> tuple[list[int], list[int], Any]:
    """The rows and columns of a largest part of K that has an inverse, and that inverse."""
    W, crowd, pairs = (K % p).astype(np.int64), (K != 0).sum(1), {}
    used = len(K) + 1
    for j in (K != 0).sum(0).argsort().tolist():  # Sparse lines first, to keep the rest sparse.
        column = W[:, j] % p
        hit = column.nonzero()[0]
        if len(hit) and crowd[i := hit[crowd[hit].argmin()]] < used:
            pairs[j], crowd[i], W[:, j], W[i, j] = i, used, 0, 1
            row = W[i] % p * int(gmpy2.invert(int(column[i]), p)) % p
            W[hit] -= column[hit, None] * row
            W[i] = row
    rows, columns = list(pairs.values()), list(pairs)
    return rows, columns, W[rows][:, columns] % p


def _undigits(digits: Any, base: int) -> Any:
    """For each column the sum of digits[t] * base^t."""
    while len(digits) > 1:
        digits[:-1:2] += digits[1::2] * base
        digits, base = digits[::2].astype(object), gmpy2.mpz(base) * base
    return digits[0]


def _denominator(residue: Any, modulus: Any) -> Any:
    """A d that makes d * residue unusually small, by Euclid's algorithm, or 0 if there is none."""
    a, b, s, t = modulus, residue % modulus, 0, 1
    while b and (q := a // b) < 2**30:
        a, b, s, t = b, a - q * b, t, s - q * t
    return abs(t) if a > 2**30 else 0


def _integer_matrix(A: Sequence[Any], n: int) -> tuple[_Sparse, Any]:
    """The entries that are not 0, with each row scaled to integers, and those scales."""
    dense, scales, more = np.zeros((len(A), n), np.int64), np.ones(len(A), object), []
    pack = struct.Struct(f"{n}q").pack_into
    for i, row in enumerate(A):
        keys, given = ([*row], [*row.values()]) if isinstance(row, dict) else (range(n), row)
        if given is row:
            try:  # The quick way, for integers of 64 bits.
                pack(dense.data, 8 * n * i, *row)
                continue
            except (struct.error, TypeError):
                dense[i] = 0
        elif not all(0 <= j < n for j in keys):
            raise ValueError(f"A[{i}] has a column that is not in range({n})")
        exact, scales[i] = _clear_denominators(given, f"A[{i}]", len(keys))
        more += [(i, j, a) for j, a in zip(keys, exact) if a]
    used = np.flatnonzero(dense != 0)
    parts = [*divmod(used, n), dense.ravel()[used]]
    rows, columns, a = map(np.append, parts, np.array(more, object).T) if more else parts
    kind = np.int64 if -(2**62) < a.min(initial=0) <= a.max(initial=0) < 2**62 else object
    return _Sparse(np.asarray(rows, int), np.asarray(columns, int), np.asarray(a, kind)), scales


def _balanced_units(A: _Sparse, m: int, n: int) -> Any:
    """For each variable a power of two to count it in: entries come near 1, and none far above."""
    logs, rows, columns = _split_floats(A.entries)[1] - 0.5, np.zeros(m), np.zeros(n)
    means = np.bincount(A.i, logs, m) / (np.bincount(A.i, None, m) + 1e-9)
    means = np.bincount(A.j, logs - means[A.i], n) / (np.bincount(A.j, None, n) + 1e-9)
    rows[A.i] = columns[A.j] = -np.inf
    np.maximum.at(rows, A.i, logs - means[A.j])
    np.maximum.at(columns, A.j, logs - rows[A.i])
    return np.concatenate([-columns, rows]).round().astype(np.int32)


def _split_floats(integers: Any) -> Any:
    """Like frexp, for integers of any size."""
    with contextlib.suppress(OverflowError):
        return np.frexp(integers.astype(float))
    exponent = np.frompyfunc(lambda v: v.bit_length(), 1, 1)(integers)
    return (integers / (1 << exponent)).astype(float), exponent.astype(np.int32)


def _as_floats(integers: Any, shift: Any, errors: Any) -> Any:
    """integers * 2^shift, in a unit that makes the largest error, or else the median, about 1."""
    fraction, exponent = _split_floats(integers)
    exponent = exponent + shift
    sizes = sorted(exponent[fraction != 0].tolist()) or [0]
    unit = exponent[errors].max() if errors.any() else sizes[len(sizes) // 2]
    return np.ldexp(fraction, np.minimum(exponent - unit, 100))


def _edge_lengths(T: Any) -> Any:
    squares = np.vecdot(T, T) if hasattr(np, "vecdot") else np.einsum("ij,ij->i", T, T)  # numpy 1
    return np.sqrt(squares + 1.0)


# --- Embedded from simplex.py: LPResult, _clear_denominators ---
class LPResult(NamedTuple):
    status: str
    value: Any = None
    x: Optional[list[Any]] = None
    y: Optional[list[Any]] = None
    ray: Optional[list[Any]] = None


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
