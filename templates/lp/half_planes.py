"""Linear programs in two free variables. The plane (a, b, c) is ax + by <= c.

>>> region = HalfPlanes([(-1, 0, 0), (0, -1, 0), (2, 1, 12), (1, 2, 9)])
>>> region.empty, region.vertices()
(False, [(5.0, 2.0), (0.0, 4.5), (0.0, 0.0), (6.0, 0.0)])
>>> best = region.maximize(3, 2, ratio="{}/{}".format)
>>> best.status, best.value, best.point, best.weights
('optimal', '19/1', ('5/1', '2/1'), {2: '4/3', 3: '1/3'})

The region may be unbounded, or have no area.

Numbers: they go in and come out as for simplex.

Certificate: weights maps the indices of at most three planes to positive multipliers.
    optimal      the planes add up to px + qy <= value, which point reaches.
    infeasible   the planes add up to 0 <= a negative number.
    unbounded    point stays inside along ray, while px + qy grows.

Cost: O(n log n) to build, and O(log n) for each maximize.
In two seconds: 200,000 planes and 50,000 queries.
"""

import math
import operator
from bisect import bisect_right
from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple, Optional


class PlanarResult(NamedTuple):
    status: str
    value: Any = None
    point: Optional[tuple[Any, ...]] = None
    weights: Optional[dict[int, Any]] = None
    ray: Optional[tuple[Any, ...]] = None


class HalfPlanes:
    """Keeps the sides of the region, in the counter-clockwise order of their normals (a, b)."""

    def __init__(self, planes: Iterable[Sequence[Any]]) -> None:
        self._sides: list[tuple[int, int, int, int, int]] = []
        for index, plane in enumerate(planes):
            (a, b, c), scale = _clear_denominators(plane, f"planes[{index}]", 3)
            self._sides.append((a, b, c, scale, index))
        widest = max((abs(side[0]) + abs(side[1]) for side in self._sides), default=0)
        self._precision = 2 * widest.bit_length()
        self._conflict = self._sort() or self._drop_redundant()
        self.empty = bool(self._conflict)

    def vertices(
        self, ratio: Callable[[int, int], Any] = operator.truediv
    ) -> list[tuple[Any, ...]]:
        """The corners, each once, counter-clockwise. An open boundary is given from end to end."""
        n = 0 if self.empty else len(self._sides)
        corners = [self._corner(i, (i + 1) % n) for i in range(n)]
        gap = next((i for i, (_, _, d) in enumerate(corners) if d <= 0), 0)
        real = [corner for corner in corners[gap:] + corners[:gap] if corner[2] > 0]
        distinct = dict.fromkeys(tuple(v // math.gcd(*corner) for v in corner) for corner in real)
        return [tuple(_quotients([x, y], d, ratio)) for x, y, d in distinct]

    def maximize(
        self, p: Any, q: Any, ratio: Callable[[int, int], Any] = operator.truediv
    ) -> PlanarResult:
        """Maximise px + qy."""
        (p, q), scale = _clear_denominators((p, q), "(p, q)", 2)
        if self.empty:
            return PlanarResult("infeasible", weights=self._weights(self._conflict, 1, ratio))
        x, y, d, turn, ray = 0, 0, 1, 1, (p, q)
        weights: Optional[dict[int, int]] = None if p or q else {}
        if self._sides:
            h, i, j = self._around(p, q)
            (a, b, c, _, _), (e, f, _, _, _) = self._sides[i], self._sides[j]
            past_i, before_j = a * q - b * p, p * f - q * e
            if (turn := self._cross(i, j)) > 0:
                (x, y, d), weights = self._corner(i, j), {i: before_j, j: past_i}
            else:  # Side i runs off to infinity.
                turn = a * a + b * b
                x, y, d = self._corner(h, i) if self._cross(h, i) > 0 else (a * c, b * c, turn)
                if past_i == 0 and a * p + b * q >= 0:
                    weights = {i: a * p + b * q}
                ray = (-b, a) if past_i > 0 else (f, -e) if before_j > 0 else ray
        point = tuple(_quotients([x, y], d, ratio))
        if weights is None:
            return PlanarResult("unbounded", point=point, ray=tuple(_quotients([*ray], 1, ratio)))
        [value] = _quotients([p * x + q * y], d * scale, ratio)
        return PlanarResult("optimal", value, point, self._weights(weights, turn * scale, ratio))

    def _angle(self, a: int, b: int) -> int:
        """Grows with the angle of (a, b), and is precise enough to tell all sides apart."""
        cosine = (a << self._precision) // (abs(a) + abs(b) or 1)
        return -cosine if (b, a) > (0, 0) else cosine + (2 << self._precision)

    def _around(self, p: int, q: int) -> list[int]:
        """Three sides in a row, such that (p, q) points along the second or before the third."""
        i = bisect_right(self._angles, angle := self._angle(p, q)) - 1
        if self._angles[i] == angle and self._sides[i][0] * q < self._sides[i][1] * p:
            i -= 1
        return [(i + step) % len(self._sides) for step in (-1, 0, 1)]

    def _cross(self, i: int, j: int) -> int:
        one, other = self._sides[i], self._sides[j]
        return one[0] * other[1] - one[1] * other[0]

    def _corner(self, i: int, j: int) -> tuple[int, int, int]:
        """Where two sides meet: x and y over a denominator."""
        (a, b, c, _, _), (e, f, g, _, _) = self._sides[i], self._sides[j]
        return c * f - b * g, a * g - c * e, a * f - b * e

    def _weights(
        self, of: dict[int, int], d: int, ratio: Callable[[int, int], Any]
    ) -> dict[int, Any]:
        used = [(*self._sides[i][3:], w) for i, w in of.items() if w]
        return {index: _quotients([w * scale], d, ratio)[0] for scale, index, w in used}

    def _length(self, i: int) -> int:
        return abs(self._sides[i][0]) + abs(self._sides[i][1])

    def _sort(self) -> dict[int, int]:
        """Order the tightest side of each direction, or return weights that prove a conflict."""
        tightest: dict[int, int] = {}
        for i, (a, b, c, _, _) in enumerate(self._sides):
            if a or b:
                j = tightest.setdefault(angle := self._angle(a, b), i)
                if j != i and c * self._length(j) < self._sides[j][2] * self._length(i):
                    tightest[angle] = i
            elif c < 0:
                return {i: 1}
        self._angles = sorted(tightest)
        self._sides = [self._sides[tightest[angle]] for angle in self._angles]
        return {}

    def _drop_redundant(self) -> dict[int, int]:
        """Drop each side that its neighbours leave no length, or return weights as _sort does."""
        sides, doubtful = self._sides, list(range(len(self._sides)))
        before, after = doubtful[-1:] + doubtful[:-1], doubtful[1:] + doubtful[:1]
        while doubtful:
            j = doubtful.pop()
            i, k = before[j], after[j]
            if k < 0 or k == j:
                continue
            # These weights cancel x and y. What is left, 0 <= slack, has the sign of j's length.
            u, v, w = self._cross(j, k), self._cross(k, i), self._cross(i, j)
            slack = u * sides[i][2] + v * sides[j][2] + w * sides[k][2]
            if u == 0 and self._length(k) * sides[j][2] + self._length(j) * sides[k][2] < 0:
                return {j: self._length(k), k: self._length(j)}  # Opposite, and apart.
            if u > 0 and w > 0 and v < 0 and slack <= 0:
                after[i], before[k], after[j] = k, i, -1
                doubtful += i, k
            elif u > 0 and w > 0 and slack < 0:
                return {i: u, j: v, k: w}
        self._angles = [angle for angle, k in zip(self._angles, after) if k >= 0]
        self._sides = [side for side, k in zip(sides, after) if k >= 0]
        return {}


# --- Embedded from simplex.py: _clear_denominators, _quotients ---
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
