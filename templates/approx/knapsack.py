"""The 0-1 knapsack: exactly, or within 1 - eps in polynomial time.

>>> knapsack([3, 4, 5], [30, 50, 60], 8)
KnapsackResult(value=90, chosen=[0, 2], bound=90)
>>> knapsack([3, 4, 5], [3001, 5002, 6003], 8, eps=0.1)
KnapsackResult(value=9004, chosen=[0, 2], bound=9597)

It adds the items one by one, the densest first, and keeps only the choices that no
lighter one beats and that can still win. With eps > 0 the values are first rounded down
to multiples of eps * (the largest value that fits) / n.

Numbers: ints and rationals stay exact. Floats are read as they print, and rounded only
at the end.

Certificate: no choice is worth more than bound, which is the fractional optimum or else
the rounded optimum plus all that rounding can lose. value is at least 1 - eps times the
optimum.

Cost: O(n * the least of the optimum, the capacity and 2^n), or O(n^3 / eps). If those
are huge and too many choices stay, as in a subset sum, a ValueError asks for an eps.
In two seconds: on CPython, 5,000 random items of any size. If values follow weights, it
is 100 items with values up to 1,000 or with eps = 0.1.
"""

import functools
import itertools
import math
import operator
from bisect import bisect_right
from collections.abc import Callable, Iterable
from typing import Any, NamedTuple, Optional, SupportsFloat

_Number = SupportsFloat  # An int, a float or a rational, of Python, numpy or gmpy2.
_Vector = Iterable[_Number]
_Value = Any  # A number of the kind that the caller chose.
_Ratio = Callable[[int, int], _Value]

# More choices than this at once are refused, unless a table of so many cells would hold
# all that can ever come up.
_MOST_CHOICES = 250_000
_MOST_CELLS = 3 * 10**8


class KnapsackResult(NamedTuple):
    value: _Value
    chosen: list[int]
    bound: _Value


def knapsack(
    weights: _Vector, values: _Vector, capacity: _Number, eps: _Number = 0
) -> KnapsackResult:
    """The items of the most value that fit, or of at least 1 - eps times that value."""
    weights, capacity = _read_sizes(weights, capacity, "weights[*]")
    values, unit = _read_weights(values, "values[*]", len(weights))
    eps, eps_scale = _read_eps(eps)
    items = [i for i, w in enumerate(weights) if w <= capacity and values[i]]
    largest = max((values[i] for i in items), default=0)
    step = max(1, int(eps * largest // (eps_scale * max(len(items), 1))))
    rounded = [value // step for value in values]
    chosen = _best_choice(_ItemsByDensity(items, weights, rounded), capacity)

    value = sum(values[i] for i in chosen)
    ceiling = sum(rounded[i] for i in chosen) * step + len(items) * (step - 1)
    _, _, most = _ItemsByDensity(items, weights, values).fill(0, capacity)
    return KnapsackResult(unit.back(value), chosen, unit.back(min(most, ceiling)))


class _ItemsByDensity:
    def __init__(self, items: list[int], weights: list[int], values: list[int]) -> None:
        precision = 2 * max(values, default=0).bit_length()  # It tells densities apart.
        items = [i for i in items if values[i]]
        self.items = sorted(items, key=lambda i: (weights[i] << precision) // values[i])
        self.weights = [weights[i] for i in self.items]
        self.values = [values[i] for i in self.items]
        self.weight_before = [0, *itertools.accumulate(self.weights)]
        self.value_before = [0, *itertools.accumulate(self.values)]

    def fill(self, start: int, room: int) -> tuple[int, int, int]:
        """Take items in order from `start`. Return the first that does not fit, the
        value so far, and the value with a part of that item, which nothing beats."""
        room += self.weight_before[start]
        stop = bisect_right(self.weight_before, room) - 1
        value = self.value_before[stop] - self.value_before[start]
        if stop == len(self.items):
            return stop, value, value
        room -= self.weight_before[stop]
        return stop, value, value + self.values[stop] * room // self.weights[stop]


def _best_choice(order: _ItemsByDensity, capacity: int) -> list[int]:
    capacity -= capacity % (functools.reduce(math.gcd, order.weights, 0) or 1)
    _, _, most = order.fill(0, capacity)
    is_bounded = len(order.items) * min(most, capacity) <= _MOST_CELLS
    # A choice is its weight, minus its value, and a bit for each of its items.
    front = [(0, 0, 0)]
    record = best = 0
    for k, (weight, value) in enumerate(zip(order.weights, order.values)):
        taking = [
            (w + weight, minus - value, bits | 1 << k) for w, minus, bits in front
        ]
        candidates = sorted(front + taking)
        front = []
        richest = -1  # The value of the best lighter choice.
        for choice in candidates:
            w, minus, bits = choice
            if w <= capacity and -minus > richest:
                richest = -minus
                stop, sure, hope = order.fill(k + 1, capacity - w)
                if richest + sure > record:
                    record = richest + sure
                    best = bits | (1 << stop) - (2 << k)
                if richest + hope > record:
                    front.append(choice)
        if len(front) > _MOST_CHOICES and not is_bounded:
            raise ValueError("too many choices are nearly as good. Give a larger eps")
    return sorted(i for k, i in enumerate(order.items) if best >> k & 1)


def _read_sizes(sizes: _Vector, capacity: _Number, name: str) -> tuple[list[int], int]:
    """The sizes and the capacity, in one unit."""
    groups = {name: _read_list(sizes, name), "capacity": [capacity]}
    [counts, [room]], _ = _read_amounts(groups)
    return counts, room


def _read_eps(eps: _Number) -> tuple[int, int]:
    p, q = _read_fraction(eps, "eps")
    if not 0 <= p < q:
        raise _refusal(eps, "eps", None, "not from 0 to below 1")
    return p, q


# --- Embedded from intake.py: _read_weights ---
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


def _read_weights(
    weights: Iterable[_Number], name: str, size: Optional[int] = None
) -> tuple[list[int], "_Unit"]:
    [counts], unit = _read_amounts({name: _read_list(weights, name, size)})
    return counts, unit


# --- End of what tools/embed wrote. Edit the original instead. ---
