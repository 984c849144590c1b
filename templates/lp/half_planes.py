"""Linear programs in two free variables. The plane (a, b, c) is ax + by <= c.

>>> region = HalfPlanes([(-1, 0, 0), (0, -1, 0), (2, 1, 12), (1, 2, 9)])
>>> region.empty, region.vertices()
(False, [(5.0, 2.0), (0.0, 4.5), (0.0, 0.0), (6.0, 0.0)])
>>> best = region.maximize(3, 2, ratio="{}/{}".format)
>>> best.status, best.value, best.point, best.weights
('optimal', '19/1', ('5/1', '2/1'), {2: '4/3', 3: '1/3'})
>>> region.maximum(0, 1)
4.5

The region may be unbounded, or have no area.

Numbers: they go in and come out as for simplex.

Certificate: weights maps the indices of at most three planes to positive multipliers.
    optimal      the planes add up to px + qy <= value, which point reaches.
    infeasible   the planes add up to 0 <= a negative number.
    unbounded    point stays inside along ray, while px + qy grows.

Cost: O(n log n) to build the region, and O(log n) for each objective.
In two seconds: 200,000 planes, all on the boundary, and 50,000 objectives on CPython.
"""

import math
import operator
from bisect import bisect_right
from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple, Optional, SupportsFloat

_Number = SupportsFloat  # An int, a float or a rational, of Python, numpy or gmpy2.
_Vector = Iterable[_Number]
_Matrix = Iterable[_Vector]
_Value = Any  # A number of the kind that the caller chose.
_Ratio = Callable[[int, int], _Value]
_Side = tuple[int, ...]  # a, b, c and the index of the plane.
_SideWeights = dict[_Side, int]


class PlanarResult(NamedTuple):
    status: str
    value: _Value = None
    point: Optional[tuple[_Value, _Value]] = None
    weights: Optional[dict[int, _Value]] = None
    ray: Optional[tuple[_Value, _Value]] = None


class HalfPlanes:
    def __init__(self, planes: _Matrix) -> None:
        """The region where ax + by <= c for each plane (a, b, c). It may be .empty."""
        planes, self._row_scale = _read_matrix(planes, "planes", 3)
        sides = [(*plane, i) for i, plane in enumerate(planes)]
        self._steps = max(map(_normal_length, sides), default=0) ** 2
        self._conflict = self._sort(sides) or self._drop_redundant()
        self.empty = bool(self._conflict)

    def maximize(
        self,
        p: _Number,
        q: _Number,
        ratio: _Ratio = operator.truediv,
        prove: bool = True,
    ) -> PlanarResult:
        """Maximise px + qy. weights maps the index of a plane to its multiplier.

        With prove=False it saves the time of the point and of an optimum's weights.
        """
        (p, q), scale = _read_integers((p, q), "(p, q)[*]")
        if self.empty:
            conflict = self._weights(self._conflict, 1, ratio)
            return PlanarResult("infeasible", weights=conflict)
        x, y, d = 0, 0, 1  # The point is (x / d, y / d).
        weights: _SideWeights = {}  # They are over the denominator `turn`.
        turn = 1
        ray = p, q  # It ends as (0, 0) if the objective is bounded.
        if self._sides:
            before, side, after = self._around(p, q)
            a, b, c, _ = side
            past_side = a * q - b * p
            short_of_after = _cross((p, q), after)
            x, y, d = _corner(side, after)
            turn = d
            if turn > 0:
                weights = {side: short_of_after, after: past_side}
                ray = 0, 0
            else:  # The side runs off to infinity.
                turn = a * a + b * b
                x, y, d = _corner(before, side)
                if d <= 0:  # It is a whole line.
                    x, y, d = a * c, b * c, turn
                weights = {side: a * p + b * q}
                if past_side > 0:
                    ray = -b, a
                elif past_side == 0 and weights[side] >= 0:
                    ray = 0, 0
                elif short_of_after > 0:
                    ray = after[1], -after[0]
        point = (_quotient(x, d, ratio), _quotient(y, d, ratio)) if prove else None
        if any(ray):
            ray = ratio(ray[0], 1), ratio(ray[1], 1)
            return PlanarResult("unbounded", point=point, ray=ray)
        value = _quotient(p * x + q * y, d * scale, ratio)
        proof = self._weights(weights, turn * scale, ratio) if prove else None
        return PlanarResult("optimal", value, point, proof)

    def maximum(
        self, p: _Number, q: _Number, ratio: _Ratio = operator.truediv
    ) -> _Value:
        """Only the value, or None if there is none."""
        return self.maximize(p, q, ratio, prove=False).value

    def vertices(self, ratio: _Ratio = operator.truediv) -> list[tuple[_Value, _Value]]:
        """The corners, counter-clockwise. An open boundary is given from end to end."""
        sides = [] if self.empty else self._sides
        corners = list(map(_corner, sides, sides[1:] + sides[:1]))
        gap = next((i for i, (_, _, d) in enumerate(corners) if d <= 0), 0)
        distinct = {}  # Where the region has no area, several sides meet in one point.
        for x, y, d in corners[gap:] + corners[:gap]:
            if d > 0:
                common = math.gcd(math.gcd(x, y), d)
                distinct[x // common, y // common, d // common] = True
        return [
            (_quotient(x, d, ratio), _quotient(y, d, ratio)) for x, y, d in distinct
        ]

    def _sort(self, sides: list[_Side]) -> _SideWeights:
        """Order the tightest side of each direction, or return a contradiction."""
        tightest: dict[int, _Side] = {}
        for side in sides:
            a, b, c, _ = side
            if a or b:
                angle = self._angle(a, b)
                old = tightest.get(angle)
                if not old or c * _normal_length(old) < old[2] * _normal_length(side):
                    tightest[angle] = side
            elif c < 0:
                return {side: 1}
        # From here on the sides are in the counter-clockwise order of their normals.
        self._sides = [tightest[angle] for angle in sorted(tightest)]
        return {}

    def _drop_redundant(self) -> _SideWeights:
        """Drop each side that its neighbours cut off, or return a contradiction."""
        sides = self._sides
        doubtful = list(range(len(sides)))
        # The sides form a ring. One that is dropped has -1 after it.
        before = doubtful[-1:] + doubtful[:-1]
        after = doubtful[1:] + doubtful[:1]
        while doubtful:
            j = doubtful.pop()
            i = before[j]
            k = after[j]
            if k in (-1, j):
                continue
            left, side, right = sides[i], sides[j], sides[k]
            # These weights cancel x and y. The slack has the sign of the side's length.
            u, v, w = _cross(side, right), _cross(right, left), _cross(left, side)
            slack = u * left[2] + v * side[2] + w * right[2]
            if u == 0:  # Two opposite sides conflict if they are apart.
                v, w = _normal_length(right), _normal_length(side)
                if v * side[2] + w * right[2] < 0:
                    return {side: v, right: w}
            elif u > 0 and w > 0:
                if v < 0 and slack <= 0:
                    after[i], before[k], after[j] = k, i, -1
                    doubtful += i, k
                elif slack < 0:
                    return {left: u, side: v, right: w}
        self._sides = [side for side, k in zip(sides, after) if k >= 0]
        self._angles = [self._angle(a, b) for a, b, _, _ in self._sides]
        return {}

    def _angle(self, a: int, b: int) -> int:
        """It grows with the angle of (a, b), finely enough to tell all sides apart."""
        # Up to 10^9 it fits a machine word, and int tells PyPy so.
        turn = int(a * self._steps // (abs(a) + abs(b) or 1)) + self._steps
        return -turn if (b, a) > (0, 0) else turn

    def _around(self, p: int, q: int) -> list[_Side]:
        """Three sides in a row. (p, q) points along the second, or before the third."""
        sides = self._sides
        angle = self._angle(p, q)
        i = bisect_right(self._angles, angle) - 1
        if self._angles[i] == angle and _cross(sides[i], (p, q)) < 0:
            i -= 1
        return [sides[(i + step) % len(sides)] for step in (-1, 0, 1)]

    def _weights(
        self, weights: _SideWeights, d: int, ratio: _Ratio
    ) -> dict[int, _Value]:
        return {
            side[3]: _quotient(weight * self._row_scale[side[3]], d, ratio)
            for side, weight in weights.items()
            if weight
        }


def _normal_length(side: _Side) -> int:
    return abs(side[0]) + abs(side[1])


def _cross(one: Sequence[int], other: Sequence[int]) -> int:
    return one[0] * other[1] - one[1] * other[0]


def _corner(one: _Side, other: _Side) -> tuple[int, int, int]:
    """Where two sides meet: x and y, and their denominator."""
    a, b, c, _ = one
    e, f, g, _ = other
    return c * f - b * g, a * g - c * e, a * f - b * e


# --- Embedded from intake.py: _quotient, _read_matrix ---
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
