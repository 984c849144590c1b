"""Bin packing: First Fit within 1.7 OPT, and Karmarkar-Karp within OPT + O(log^2 OPT) bins.

>>> first_fit([2, 5, 4, 7, 1, 3, 8], 10)[:3]
(4, [[0, 1, 4], [2, 5], [3], [6]], 3)
>>> karmarkar_karp([6] * 30 + [4] * 30 + [3] * 20 + [7] * 20, 10).value
50
>>> configuration_lp([5, 3], [3, 4], 10)[:2]
(2.8333333333333335, {(0, 0): 1.5, (1, 1, 1): 1.3333333333333333})

On random input, First Fit after sorting the items, largest first, is as good as either.
configuration_lp(sizes, counts, capacity) uses each pattern, a tuple of kinds, fractionally often.

Numbers: sizes go in and prices come out as for simplex.

Certificate: y gives each item or kind a price, and no bin holds a total price above 1. So no
packing takes fewer bins than bound, the sum of all prices rounded up.

Cost: O(n log n) for First Fit. The program takes a knapsack for each batch of new patterns.
In two seconds: 400,000 items by First Fit, or 500 by Karmarkar-Karp.
"""

import heapq
import itertools
import math
import operator
from bisect import bisect_right
from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple, Optional


class Packing(NamedTuple):
    value: int
    bins: list[list[int]]
    bound: int
    y: list[Any]


class PatternMix(NamedTuple):
    value: Any
    patterns: dict[tuple[int, ...], Any]
    y: list[Any]


def first_fit(
    sizes: Sequence[Any], capacity: Any, ratio: Callable[[int, int], Any] = operator.truediv
) -> Packing:
    s, room = _bin_sizes(sizes, capacity)
    return _with_bound(_fit_into([], range(len(s)), s, room), s, room, [], ratio)


def configuration_lp(
    sizes: Sequence[Any],
    counts: Sequence[int],
    capacity: Any,
    ratio: Callable[[int, int], Any] = operator.truediv,
) -> PatternMix:
    s, room = _bin_sizes(sizes, capacity)
    if 0 in s:
        raise ValueError(f"sizes[{s.index(0)}] is 0, so a pattern could hold any number of it")
    [counts] = (units := _Units({"counts": counts}, len(s))).lists
    levels, y, q = _generate_columns(s, counts, room, exactly=True)
    used = {k: _quotients([p], d * units.scale, ratio)[0] for k, (p, d) in levels.items() if p}
    [value] = _quotients([sum(map(operator.mul, y, counts))], q * units.scale, ratio)
    return PatternMix(value, used, _quotients(y, q, ratio))


def karmarkar_karp(
    sizes: Sequence[Any], capacity: Any, ratio: Callable[[int, int], Any] = operator.truediv
) -> Packing:
    s, room = _bin_sizes(sizes, capacity)
    order, volume = sorted(range(len(s)), key=lambda i: -s[i]), sum(s)
    left = [i for i in order if s[i] * volume >= room * room]  # The small ones wait for First Fit.
    bins: list[list[int]] = []
    proofs: list[tuple[list[int], int]] = []
    while kinds := _group_geometrically(left, s, room):
        rounded = [s[kind[0]] for kind in kinds]
        levels, y, q = _generate_columns(rounded, [*map(len, kinds)], room, exactly=False)
        if not proofs:  # An item is worth as much as any kind that it could stand in for.
            worth = {
                size: max(p for p, k in zip(y, rounded) if k <= size)
                for size in {*s}
                if size >= rounded[-1]
            }
            proofs.append(([worth.get(size, 0) for size in s], q))
        for pattern, (p, d) in levels.items():
            bins += [[kinds[k].pop() for k in pattern] for _ in range(p // d)]
        left = [i for kind in kinds for i in kind]
    packed = {i for items in bins for i in items}
    bins = _fit_into(bins, [i for i in order if i not in packed], s, room)
    return _with_bound(bins, s, room, proofs, ratio)


def _group_geometrically(items: list[int], s: list[int], room: int) -> list[list[int]]:
    """Cut the sorted items into groups of two bins' volume, and trim each to the count of the one
    before. Rounded up to its first item, each group then fits where the one before it did."""
    groups: list[list[int]] = [[]]
    load = 0
    for i in items:
        groups[-1].append(i)
        if (load := load + s[i]) >= 2 * room:
            groups, load = [*groups, []], 0
    alike = [[*group] for _, group in itertools.groupby(items, s.__getitem__)]
    trimmed = [group[: len(before)] for before, group in zip(groups, groups[1:-1])]
    return alike if len(alike) <= len(trimmed) else trimmed  # Few sizes need no rounding.


def _generate_columns(s: list[int], counts: list[int], room: int, exactly: bool) -> Any:
    """The revised simplex. Return {pattern: (p, d)} at level p / d, and feasible prices y over q.

    A row is its part of the inverse, its level, and its denominator. The last holds the prices.
    Unless `exactly`, it stops within one bin of the optimum.
    """
    n, basis = len(s), [(k,) * (room // size) for k, size in enumerate(s)]
    rows = [[int(j == k) for j in range(n)] + [counts[k], len(basis[k])] for k in range(n)]
    q, volume = math.lcm(*map(len, basis)), sum(map(operator.mul, s, counts))
    y = [q // len(pattern) for pattern in basis]
    rows.append([*y, sum(map(operator.mul, y, counts)), q])
    while True:
        *y, value, q = rows[-1]
        blur = 0 if exactly else q * q // (2 * value * (room // min(s)))
        pool, most = _best_patterns(s, y, room, blur)
        near = value * (most - q) <= q * most or (value - q) * room <= q * volume
        if most <= q or (near and not exactly):
            levels = {pattern: row[-2:] for pattern, row in zip(basis, rows)}
            return levels, [max(p, 0) for p in y], max(most, q)
        while pattern := max(pool, key=lambda kinds: sum(map(rows[-1].__getitem__, kinds))):
            column = [sum(map(row.__getitem__, pattern)) for row in rows]
            column[-1] -= rows[-1][-1]
            if column[-1] <= 0:
                break
            basis[_enter_column(rows, column)] = pattern


def _enter_column(rows: list[list[int]], a: list[int]) -> int:
    """Pivot on the row that a lexicographic ratio test picks, which cannot cycle, and return it."""
    n = len(a) - 1
    r = _least_ratio(a[:n], ([row[j] for row in rows] for j in [n, *range(n)]))
    pivot = [*rows[r][:-1], 0]
    rows[r][-1] = a[r]
    for i, row in enumerate(rows):
        if a[i]:
            row = row if i == r else [a[r] * u - a[i] * v for u, v in zip(row, pivot)]
            rows[i] = [u // g for u in row] if (g := math.gcd(*row)) > 1 else row
    return r


def _best_patterns(s: list[int], y: list[int], room: int, blur: int) -> tuple[list[Any], int]:
    """For each kind the best pattern that has it, and a bound on the price of any pattern.

    It lists the patterns that beat all lighter ones by more than `blur`, in order of weight.
    """
    useful: list[int] = []
    for k in sorted(range(len(s)), key=lambda k: (s[k], -y[k])):
        useful += [k] * (y[k] > (y[useful[-1]] if useful else 0))
    weights: list[int] = []
    front: list[tuple[int, tuple[int, ...]]] = []
    heap, best = [0], {0: (0, tuple[int, ...]())}
    while heap:
        price, pattern = best.pop(weight := heapq.heappop(heap))
        if not front or price > front[-1][0] + blur:
            weights.append(weight)
            front.append((price, pattern))
            for k in useful:
                if (heavier := weight + s[k]) > room:
                    break
                if heavier not in best:
                    heapq.heappush(heap, heavier)
                if price + y[k] > best.get(heavier, [0])[0]:
                    best[heavier] = price + y[k], (*pattern, k)
    fills = (front[bisect_right(weights, room - size) - 1][1] for size in s)
    pool = [tuple(sorted(p)) for p in [front[-1][1], *((*fill, k) for k, fill in enumerate(fills))]]
    return pool, front[-1][0] + blur * (room // min(s, default=1))


def _fit_into(bins: list[list[int]], items: Sequence[int], s: list[int], room: int) -> Any:
    """First Fit, by a tree that holds the most room in each range of bins."""
    size = 1 << (len(bins) + len(items)).bit_length()
    tree = [room] * (2 * size)
    tree[size : size + len(bins)] = [room - sum(s[i] for i in packed) for packed in bins]
    for node in range(size - 1 if bins else 0, 0, -1):
        tree[node] = max(tree[2 * node], tree[2 * node + 1])
    for i in items:
        node, need = 1, s[i]
        while node < size:
            node += node + (tree[2 * node] < need)
        bins += [[]] * (node - size == len(bins))
        bins[node - size].append(i)
        tree[node] -= need
        while node > 1 and tree[node >> 1] > (most := max(tree[node], tree[node ^ 1])):
            tree[node := node >> 1] = most
    return bins


def _bin_sizes(sizes: Sequence[Any], capacity: Any) -> tuple[list[int], int]:
    s, [room] = _Units({"sizes": sizes, "capacity": [capacity]}).lists
    if not room:
        raise ValueError("the capacity is 0")
    if (largest := max(s, default=0)) > room:
        raise ValueError(f"sizes[{s.index(largest)}] is larger than the capacity {capacity}")
    return s, room


def _with_bound(bins: Any, s: list[int], room: int, proofs: Any, ratio: Any) -> Packing:
    """The best of some prices, of the volume, and of the items above half a bin."""
    proofs = [*proofs, (s, room), ([int(2 * size > room) for size in s], 1)]
    y, q = max(proofs, key=lambda proof: -(-sum(proof[0]) // proof[1]))
    return Packing(len(bins), bins, -(-sum(y) // q), _quotients(y, q, ratio))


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


# --- Embedded from simplex.py: _quotients ---
def _quotients(numerators: list[int], q: int, ratio: Callable[[int, int], Any]) -> list[Any]:
    divisors = [math.gcd(p, q) for p in numerators]
    return [ratio(int(p // g), int(q // g)) for p, g in zip(numerators, divisors)]


# --- End of what tools/embed wrote. Edit the original instead. ---


# --- Embedded from primal_dual.py: _least_ratio ---
def _least_ratio(a: list[int], columns: Iterable[list[int]]) -> int:
    """The i with a[i] > 0 and the least b[i] / a[i], for the first column b that breaks the tie."""
    rows = [i for i, entry in enumerate(a) if entry > 0]
    for b in columns:
        r = rows[0]
        for i in rows:
            r = i if b[i] * a[r] < b[r] * a[i] else r
        if len(rows := [i for i in rows if b[i] * a[r] == b[r] * a[i]]) == 1:
            break
    return rows[0]


# --- End of what tools/embed wrote. Edit the original instead. ---
