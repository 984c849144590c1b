"""Bin packing: First Fit within 1.7 OPT, and Karmarkar-Karp within OPT + O(log^2 OPT).

>>> first_fit([2, 5, 4, 7, 1, 3, 8], 10)[:3]
(4, [[0, 1, 4], [2, 5], [3], [6]], 3)
>>> karmarkar_karp([6] * 30 + [4] * 30 + [3] * 20 + [7] * 20, 10).value
50
>>> configuration_lp([5, 3], [3, 4], 10)[:2]
(2.8333333333333335, {(0, 0): 1.5, (1, 1, 1): 1.3333333333333333})

On random input, First Fit after sorting the items, largest first, is as good as either.
configuration_lp uses each pattern, a tuple of kinds, fractionally often.

Numbers: sizes go in and prices come out as for simplex.

Certificate: y gives each item or kind a price, and no bin holds a total price above 1.
So no packing takes fewer bins than bound, the sum of all prices rounded up.

Cost: O(n log n) for First Fit. The program takes a knapsack for each batch of patterns.
In two seconds: 400,000 random items by First Fit, or 500 by Karmarkar-Karp, on CPython.
"""

import collections
import functools
import heapq
import itertools
import math
import operator
from bisect import bisect_right
from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple, Optional, SupportsFloat

_Number = SupportsFloat  # An int, a float or a rational, of Python, numpy or gmpy2.
_Vector = Iterable[_Number]
_Value = Any  # A number of the kind that the caller chose.
_Ratio = Callable[[int, int], _Value]
_Pattern = tuple[tuple[int, int], ...]  # Each kind in one bin, and how many of it.
_Prices = tuple[list[int], int]  # The numerators, and their denominator.

# configuration_lp refuses a pattern of more items, since it lists each of them.
_LONGEST_PATTERN = 10**7
# It refuses a longer search for one pattern too, unless a small capacity bounds that.
_MOST_STEPS = 2 * 10**6
_SMALL_CAPACITY = 2 * 10**6


class Packing(NamedTuple):
    value: int
    bins: list[list[int]]
    bound: int
    y: list[_Value]


class PatternMix(NamedTuple):
    value: _Value
    patterns: dict[tuple[int, ...], _Value]
    y: list[_Value]


def first_fit(
    sizes: _Vector, capacity: _Number, ratio: _Ratio = operator.truediv
) -> Packing:
    """Put each item into the first bin that has room. bins lists the items of each."""
    sizes, capacity = _read_items(sizes, capacity)
    bins: list[list[int]] = []
    _fit_into(bins, range(len(sizes)), sizes, capacity)
    return _with_bound(bins, sizes, capacity, [], ratio)


def configuration_lp(
    sizes: _Vector, counts: _Vector, capacity: _Number, ratio: _Ratio = operator.truediv
) -> PatternMix:
    """The fewest bins for counts[k] items of each size sizes[k], if a pattern of kinds
    may be used a fractional number of times."""
    sizes, capacity = _read_items(sizes, capacity)
    counts, unit = _read_weights(counts, "counts[*]", len(sizes))
    _check_pattern_lengths(sizes, capacity)
    levels, (y, q) = _generate_columns(sizes, counts, capacity, exactly=True)
    used = {}
    for pattern, (p, d) in levels.items():
        if p:
            used[_listed(pattern)] = _quotient(p, d * unit.scale, ratio)
    value = _quotient(sum(map(operator.mul, y, counts)), q * unit.scale, ratio)
    return PatternMix(value, used, [_quotient(price, q, ratio) for price in y])


def karmarkar_karp(
    sizes: _Vector, capacity: _Number, ratio: _Ratio = operator.truediv
) -> Packing:
    """Round the sizes to a few kinds, fill the whole bins of their program, and repeat
    on what is left. bins lists the items of each bin."""
    sizes, capacity = _read_items(sizes, capacity)
    order = sorted(range(len(sizes)), key=lambda i: -sizes[i])
    volume = sum(sizes)
    # The small items wait for First Fit.
    left = [i for i in order if sizes[i] * volume >= capacity * capacity]
    bins: list[list[int]] = []
    proofs: list[_Prices] = []
    while kinds := _group_geometrically(left, sizes, capacity):
        rounded = [sizes[kind[0]] for kind in kinds]
        counts = [len(kind) for kind in kinds]
        levels, (y, q) = _generate_columns(rounded, counts, capacity, exactly=False)
        if not proofs:  # An item is worth as much as any kind that it could replace.
            worth = {}
            for size in set(sizes):
                replaced = [price for price, k in zip(y, rounded) if k <= size]
                worth[size] = max(replaced, default=0)
            proofs.append(([worth[size] for size in sizes], q))
        for pattern, (p, d) in levels.items():
            for _ in range(p // d):
                bins.append([kinds[k].pop() for k in _listed(pattern)])
        left = [i for kind in kinds for i in kind]
    packed = {i for items in bins for i in items}
    _fit_into(bins, [i for i in order if i not in packed], sizes, capacity)
    return _with_bound(bins, sizes, capacity, proofs, ratio)


def _listed(pattern: _Pattern) -> tuple[int, ...]:
    return tuple(k for k, times in pattern for _ in range(times))


def _fit_into(
    bins: list[list[int]], items: Sequence[int], sizes: list[int], capacity: int
) -> None:
    """First Fit. Each node of the tree holds the most room in any bin below it."""
    leaves = 1 << (len(bins) + len(items)).bit_length()
    tree = [capacity] * (2 * leaves)

    def take_room(node: int, size: int) -> None:
        tree[node] -= size
        while node > 1:
            most = max(tree[node], tree[node ^ 1])
            node //= 2
            if tree[node] == most:
                break
            tree[node] = most

    for k, packed in enumerate(bins):
        take_room(leaves + k, sum(sizes[i] for i in packed))
    for i in items:
        size = sizes[i]
        node = 1
        while node < leaves:
            node *= 2
            if tree[node] < size:
                node += 1
        if node - leaves == len(bins):
            bins.append([])
        bins[node - leaves].append(i)
        take_room(node, size)


def _with_bound(
    bins: list[list[int]],
    sizes: list[int],
    capacity: int,
    proofs: list[_Prices],
    ratio: _Ratio,
) -> Packing:
    """The best bound of these prices, of the volume, and of the items above a half."""
    is_large = [int(2 * size > capacity) for size in sizes]
    proofs = [*proofs, (sizes, capacity), (is_large, 1)]
    bounds = [-(-sum(y) // q) for y, q in proofs]
    y, q = proofs[bounds.index(max(bounds))]
    prices = [_quotient(price, q, ratio) for price in y]
    return Packing(len(bins), bins, max(bounds), prices)


def _group_geometrically(
    items: list[int], sizes: list[int], capacity: int
) -> list[list[int]]:
    """Cut the sorted items into groups of two bins' volume, and trim each to the count
    of the one before. Rounded up to its first item, it then fits where that one did."""
    groups: list[list[int]] = [[]]
    load = 0
    for i in items:
        groups[-1].append(i)
        load += sizes[i]
        if load >= 2 * capacity:
            groups.append([])
            load = 0
    trimmed = [group[: len(before)] for before, group in zip(groups, groups[1:-1])]
    # If there are few sizes, they need no rounding.
    alike = [list(group) for _, group in itertools.groupby(items, sizes.__getitem__)]
    return alike if len(alike) <= len(trimmed) else trimmed


def _generate_columns(
    sizes: list[int], counts: list[int], capacity: int, exactly: bool
) -> tuple[dict[_Pattern, list[int]], _Prices]:
    """The revised simplex method. Return {pattern: [p, d]}, each used p / d times, and
    feasible prices. Unless `exactly`, it stops within one bin of the optimum."""
    n = len(sizes)
    fits = [capacity // size for size in sizes]
    basis: list[_Pattern] = [((k, fits[k]),) for k in range(n)]
    # A row holds its part of the basis's inverse, its level, and their denominator.
    rows = [[int(j == k) for j in range(n)] + [counts[k], fits[k]] for k in range(n)]
    # The last row holds the prices and the value in the same way.
    q = math.prod(set(fits))
    y = [q // times for times in fits]
    rows.append(_in_lowest_terms([*y, sum(map(operator.mul, y, counts)), q]))
    volume = sum(map(operator.mul, sizes, counts))

    def price_of(pattern: _Pattern) -> int:
        return _weighed(pattern, rows[-1])

    while True:
        *y, value, q = rows[-1]
        blur = 0 if exactly else q * q // (2 * value * max(fits))
        pool: list[_Pattern] = []
        most = q
        # If no kind is dearer than its share of a bin, no pattern is dearer than a bin.
        if any(price * capacity > q * size for price, size in zip(y, sizes)):
            pool, most = _best_patterns(sizes, y, capacity, blur, exactly)
        # The optimum is at least value / most, and at least the volume.
        is_near = value * (most - q) <= q * most or (value - q) * capacity <= q * volume
        if most <= q or (is_near and not exactly):
            levels = {pattern: row[-2:] for pattern, row in zip(basis, rows)}
            return levels, ([max(price, 0) for price in y], max(most, q))
        while True:
            entering = max(pool, key=price_of)
            if price_of(entering) <= rows[-1][-1]:
                break
            r = _enter_pattern(rows, entering)
            basis[r] = entering


def _enter_pattern(rows: list[list[int]], pattern: _Pattern) -> int:
    """Pivot, and return the row. A lexicographic ratio test cannot cycle."""
    n = len(rows) - 1
    a = [_weighed(pattern, row) for row in rows]
    a[-1] -= rows[-1][-1]  # A pattern costs one bin.
    r = _least_ratio(a[:n], ([row[j] for row in rows] for j in [n, *range(n)]))
    pivot_row = [*rows[r][:-1], 0]
    for i, row in enumerate(rows):
        if i == r:
            rows[i] = _in_lowest_terms([*row[:-1], a[r]])
        elif a[i]:
            rest = [a[r] * u - a[i] * v for u, v in zip(row, pivot_row)]
            rows[i] = _in_lowest_terms(rest)
    return r


def _weighed(pattern: _Pattern, prices: list[int]) -> int:
    return sum([prices[k] * times for k, times in pattern])


def _in_lowest_terms(row: list[int]) -> list[int]:
    common = functools.reduce(math.gcd, row)
    return [a // common for a in row] if common > 1 else row


def _best_patterns(
    sizes: list[int], y: list[int], capacity: int, blur: int, may_refuse: bool
) -> tuple[list[_Pattern], int]:
    """For each kind the best pattern that has it, and a bound on every price."""
    useful: list[int] = []  # The kinds that are dearer than all smaller ones.
    densest = None
    for k in sorted(range(len(sizes)), key=lambda k: (sizes[k], -y[k])):
        if y[k] > (y[useful[-1]] if useful else 0):
            useful.append(k)
            if densest is None or y[k] * sizes[densest] > y[densest] * sizes[k]:
                densest = k
    assert densest is not None
    # Among any s items, some add up to a multiple of s. So if s is the densest size, a
    # best pattern needs fewer than s other items, and the rest of it is known.
    reach = (sizes[densest] + 1) * max(sizes)
    known = max(capacity - reach, 0) // sizes[densest]
    room = capacity - known * sizes[densest]

    # The front holds the weights of the patterns that beat all lighter ones by `blur`.
    front: list[int] = []
    most = -blur - 1
    heap = [0]
    best = {0: (0, 0)}  # For each weight, the price and the last kind.
    while heap:
        weight = heapq.heappop(heap)
        price = best[weight][0]
        if price <= most + blur:
            del best[weight]
            continue
        most = price
        front.append(weight)
        for k in useful:
            heavier = weight + sizes[k]
            if heavier > room:
                break
            if heavier not in best:
                heapq.heappush(heap, heavier)
            elif best[heavier][0] >= price + y[k]:
                continue
            best[heavier] = price + y[k], k
        is_long = len(front) * len(useful) > _MOST_STEPS
        if is_long and may_refuse and room > _SMALL_CAPACITY:
            advice = "Round the sizes to fewer digits, or take karmarkar_karp"
            raise ValueError(f"there are too many patterns to search. {advice}")

    def filled(kinds: list[int]) -> _Pattern:
        weight = front[bisect_right(front, room - sum(sizes[k] for k in kinds)) - 1]
        times = collections.Counter(kinds)
        times[densest] += known
        while weight:
            k = best[weight][1]
            times[k] += 1
            weight -= sizes[k]
        return tuple(sorted((+times).items()))

    pool = [filled([]), *(filled([k]) for k in range(len(sizes)))]
    return pool, most + known * y[densest] + blur * (capacity // min(sizes))


def _check_pattern_lengths(sizes: list[int], capacity: int) -> None:
    for k, size in enumerate(sizes):
        if not size:
            raise ValueError(f"sizes[{k}] is 0, so a pattern could be endless")
        if capacity // size > _LONGEST_PATTERN:
            cause = f"fits into a bin over {_LONGEST_PATTERN:,} times"
            raise ValueError(f"sizes[{k}] {cause}. Join such items into larger ones")


def _read_items(sizes: _Vector, capacity: _Number) -> tuple[list[int], int]:
    counts, room = _read_sizes(sizes, capacity, "sizes[*]")
    if not room:
        raise ValueError("the capacity is 0")
    largest = max(counts, default=0)
    if largest > room:
        i = counts.index(largest)
        raise ValueError(f"sizes[{i}] is larger than the capacity {capacity}")
    return counts, room


# --- Embedded from knapsack.py: _read_sizes ---
# --- Embedded from primal_dual.py: _least_ratio ---
# --- Embedded from intake.py: _quotient, _read_weights ---
def _read_sizes(sizes: _Vector, capacity: _Number, name: str) -> tuple[list[int], int]:
    """The sizes and the capacity, in one unit."""
    groups = {name: _read_list(sizes, name), "capacity": [capacity]}
    [counts, [room]], _ = _read_amounts(groups)
    return counts, room


def _least_ratio(a: list[int], columns: Iterable[list[int]]) -> int:
    """The i with a[i] > 0 and the least b[i] / a[i]. Each further b breaks ties."""
    tied = [i for i, entry in enumerate(a) if entry > 0]
    for b in columns:
        r = tied[0]
        for i in tied:
            if b[i] * a[r] < b[r] * a[i]:
                r = i
        tied = [i for i in tied if b[i] * a[r] == b[r] * a[i]]
        if len(tied) == 1:
            break
    return tied[0]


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


def _quotient(p: int, q: int, ratio: _Ratio) -> _Value:
    common = math.gcd(p, q)
    return ratio(int(p // common), int(q // common))


def _read_weights(
    weights: Iterable[_Number], name: str, size: Optional[int] = None
) -> tuple[list[int], "_Unit"]:
    [counts], unit = _read_amounts({name: _read_list(weights, name, size)})
    return counts, unit


# --- End of what tools/embed wrote. Edit the original instead. ---
