"""Linear programs in two free variables. The plane (a, b, c) is ax + by <= c.

>>> region = HalfPlanes([(-1, 0, 0), (0, -1, 0), (2, 1, 12), (1, 2, 9)])
>>> region.empty, region.vertices()
(False, [(5.0, 2.0), (0.0, 4.5), (0.0, 0.0), (6.0, 0.0)])
>>> best = region.maximize(3, 2, ratio="{}/{}".format)
>>> best.status, best.value, best.point, best.weights
('optimal', '19/1', ('5/1', '2/1'), {2: '4/3', 3: '1/3'})

The region may be unbounded, or have no area. Numbers go in and come out as for simplex.

Certificate: weights maps the indices of at most three planes to positive multipliers.
    optimal      the planes add up to px + qy <= value, which point reaches.
    infeasible   the planes add up to 0 <= a negative number.
    unbounded    point stays inside along ray, while px + qy grows.

Cost: O(n log n) to build, and O(log n) for each maximize.
In two seconds: 200,000 planes and 50,000 queries.
"""

import bisect
import math
import operator
from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple, Optional


class PlanarResult(NamedTuple):
    status: str
    value: Any = None
    point: Optional[tuple[Any, ...]] = None
    weights: Optional[dict[int, Any]] = None
    ray: Optional[tuple[Any, ...]] = None


class HalfPlanes:
    """Keeps the planes of the boundary, in the counter-clockwise order of their normals (a, b)."""

    def __init__(self, planes: Iterable[Sequence[Any]]) -> None:
        self._planes: list[tuple[int, ...]] = []
        for i, plane in enumerate(planes):
            (a, b, c), scale = _clear_denominators(plane, f"planes[{i}]", 3)
            self._planes.append((a, b, c, scale))
        widest = max((abs(a) + abs(b) for a, b, _, _ in self._planes), default=0)
        self._precision = 2 * widest.bit_length()
        self._sides: list[int] = []
        self._conflict = self._sort() or self._drop_redundant()
        self._angles = [self._angle(*self._planes[i][:2]) for i in self._sides]
        self.empty = bool(self._conflict)

    def vertices(
        self, ratio: Callable[[int, int], Any] = operator.truediv
    ) -> list[tuple[Any, ...]]:
        """The corners, each once, counter-clockwise. An open boundary is given from end to end."""
        pairs = [] if self.empty else list(zip(self._sides, self._sides[1:] + self._sides[:1]))
        start = next((k for k, pair in enumerate(pairs) if self._cross(*pair) <= 0), 0)
        corners = [self._corner(*p) for p in pairs[start:] + pairs[:start] if self._cross(*p) > 0]
        distinct = dict.fromkeys(tuple(v // math.gcd(*p) for v in p) for p in corners)
        return [tuple(_quotients([x, y], d, ratio)) for x, y, d in distinct]

    def maximize(
        self, p: Any, q: Any, ratio: Callable[[int, int], Any] = operator.truediv
    ) -> PlanarResult:
        """Maximise px + qy."""
        (p, q), scale = _clear_denominators((p, q), "(p, q)", 2)
        if self.empty:
            return PlanarResult("infeasible", weights=self._weights(self._conflict, 1, ratio))
        x, y, d, ray = 0, 0, 1, (p, q)
        weights: Optional[dict[int, int]] = None if p or q else {}
        if sides := self._sides:
            # Find the neighbours i and j between whose normals (p, q) points.
            k = bisect.bisect(self._angles, self._angle(p, q)) - 1 if p or q else 0
            a, b, _, _ = self._planes[sides[k]]
            if (p or q) and self._angles[k] == self._angle(p, q) and a * q < b * p:
                k -= 1
            h, i, j = (sides[(k + step) % len(sides)] for step in (-1, 0, 1))
            (a, b, c, _), (e, f, _, _) = self._planes[i], self._planes[j]
            past_i, before_j, turn = a * q - b * p, p * f - q * e, self._cross(i, j)
            if turn > 0:
                (x, y, d), weights = self._corner(i, j), {i: before_j, j: past_i}
            else:  # Side i runs off to infinity.
                x, y, d = self._corner(h, i) if self._cross(h, i) > 0 else (a * c, b * c, 0)
                d, turn = d or a * a + b * b, a * a + b * b
                if past_i == 0 and a * p + b * q >= 0:
                    weights = {i: a * p + b * q}
                ray = (-b, a) if past_i > 0 else (f, -e) if before_j > 0 else ray
        point = tuple(_quotients([x, y], d, ratio))
        if weights is None:
            return PlanarResult("unbounded", point=point, ray=tuple(_quotients([*ray], 1, ratio)))
        [value] = _quotients([p * x + q * y], d * scale, ratio)
        multipliers = self._weights(weights, turn * scale, ratio) if weights else {}
        return PlanarResult("optimal", value, point, multipliers)

    def _angle(self, a: int, b: int) -> int:
        """Grows with the angle of (a, b), and is precise enough to tell all planes apart."""
        cosine = (a << self._precision) // (abs(a) + abs(b))
        return -cosine if (b, a) > (0, 0) else cosine + (2 << self._precision)

    def _cross(self, i: int, j: int) -> int:
        one, other = self._planes[i], self._planes[j]
        return one[0] * other[1] - one[1] * other[0]

    def _corner(self, i: int, j: int) -> tuple[int, int, int]:
        """Where two sides meet: x and y over a denominator."""
        (a, b, c, _), (e, f, g, _) = self._planes[i], self._planes[j]
        return c * f - b * g, a * g - c * e, a * f - b * e

    def _weights(
        self, of: dict[int, int], d: int, ratio: Callable[[int, int], Any]
    ) -> dict[int, Any]:
        return {i: _quotients([w * self._planes[i][3]], d, ratio)[0] for i, w in of.items() if w}

    def _length(self, i: int) -> int:
        return abs(self._planes[i][0]) + abs(self._planes[i][1])

    def _sort(self) -> dict[int, int]:
        """Order the tightest plane of each direction, or return weights that prove a conflict."""
        tightest: dict[int, int] = {}
        for i, (a, b, c, _) in enumerate(self._planes):
            if a or b:
                j = tightest.setdefault(angle := self._angle(a, b), i)
                if j != i and c * self._length(j) < self._planes[j][2] * self._length(i):
                    tightest[angle] = i
            elif c < 0:
                return {i: 1}
        self._sides = [tightest[angle] for angle in sorted(tightest)]
        return {}

    def _drop_redundant(self) -> dict[int, int]:
        """Drop each side that its neighbours leave no length, or return weights as _sort does."""
        planes, sides = self._planes, self._sides
        before, after = [0] * len(planes), [0] * len(planes)
        for i, j in zip(sides, sides[1:] + sides[:1]):
            after[i], before[j] = j, i
        doubtful = sides[:]
        while doubtful:
            j = doubtful.pop()
            i, k = before[j], after[j]
            if k < 0:
                continue
            # These weights cancel x and y. What is left, 0 <= slack, has the sign of j's length.
            weights = {i: self._cross(j, k), j: self._cross(k, i), k: self._cross(i, j)}
            if j != k and self._cross(j, k) == 0:  # Opposite neighbours.
                strip = {j: self._length(k), k: self._length(j)}
                if sum(w * planes[t][2] for t, w in strip.items()) < 0:
                    return strip
            elif i != k and weights[i] > 0 and weights[k] > 0:
                slack = sum(w * planes[t][2] for t, w in weights.items())
                if weights[j] < 0 and slack <= 0:
                    after[i], before[k], after[j] = k, i, -1
                    doubtful += i, k
                elif slack < 0:
                    return weights
        self._sides = [i for i in sides if after[i] >= 0]
        return {}


# --- Embedded from simplex.py: _clear_denominators, _quotients ---
def _clear_denominators(numbers: Sequence[Any], name: str, size: int) -> tuple[list[int], int]:
    """The numbers as ints over their least common denominator, and that denominator."""
    if len(numbers) != size:
        raise ValueError(f"{name} has {len(numbers)} entries, not {size}")
    try:
        return list(map(operator.index, numbers)), 1
    except TypeError:
        from decimal import Decimal  # Slow to import on PyPy, and integers do without it.
    pairs = []
    for j, v in enumerate(numbers):
        try:
            if isinstance(v, float) or hasattr(v, "dtype"):  # Read it as it prints.
                v = int(v) if v in (0, 1) else Decimal(str(v))
            pairs.append(v.as_integer_ratio())
        except (ArithmeticError, AttributeError, ValueError):
            raise ValueError(f"{name}[{j}] is {numbers[j]!s}, not a finite number") from None
    scale = math.lcm(*(q for _, q in pairs))
    return [int(p) * (scale // int(q)) for p, q in pairs], scale


def _quotients(numerators: list[int], q: int, ratio: Callable[[int, int], Any]) -> list[Any]:
    divisors = [math.gcd(p, q) for p in numerators]
    return [ratio(int(p // g), int(q // g)) for p, g in zip(numerators, divisors)]


# --- End of what tools/embed wrote. Edit the original instead. ---
