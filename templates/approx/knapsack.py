"""The 0-1 knapsack: exactly for small values, or within a factor 1 - eps for any values.

>>> knapsack([3, 4, 5], [30, 50, 60], 8)
KnapsackResult(value=90, chosen=[0, 2], bound=90)
>>> knapsack([3, 4, 5], [3001, 5002, 6003], 8, eps=0.1)
KnapsackResult(value=9004, chosen=[0, 2], bound=9597)

It finds the least weight for each total value. With eps > 0 the values are first rounded down to
multiples of eps * (the largest value that fits) / n.

Numbers: ints and rationals stay exact. Floats are read as they print, and rounded only at the end.

Certificate: no choice is worth more than bound, which is the fractional optimum or else the rounded
optimum plus all that rounding can lose. value is at least 1 - eps times the optimum.

Cost: O(n * the optimum), or O(n^3 / eps).
In two seconds: 100 items with values up to 1,000, or any values with eps = 0.1.
"""

import math
import operator
from collections.abc import Sequence
from typing import Any, NamedTuple, Optional


class KnapsackResult(NamedTuple):
    value: Any
    chosen: list[int]
    bound: Any


def knapsack(
    weights: Sequence[Any], values: Sequence[Any], capacity: Any, eps: Any = 0
) -> KnapsackResult:
    w, [room] = _Units({"weights": weights, "capacity": [capacity]}).lists
    [v] = (units := _Units({"values": values}, len(w))).lists
    [p], q = _clear_denominators([eps], "eps", 1)
    if not 0 <= p < q:
        raise ValueError(f"eps is {eps}, not from 0 to below 1")
    items = [i for i in range(len(w)) if w[i] <= room and v[i]]
    step = max(1, p * max((v[i] for i in items), default=0) // (q * len(items) or 1))
    most, left = 0, room  # The fractional optimum, rounded down.
    precision = 2 * max(v, default=0).bit_length()
    for i in sorted(items, key=lambda i: (w[i] << precision) // v[i]):
        most += v[i] if w[i] <= left else v[i] * left // w[i]
        left = max(left - w[i], 0)

    lightest, taken = [0], []  # For each total of rounded values. Above room is out of reach.
    for i in items:
        shift = v[i] // step
        without = (lightest + [room + 1] * shift)[: most // step + 1]
        with_it = [room + 1] * shift + [weight + w[i] for weight in lightest]
        taken.append(bytes(map(operator.lt, with_it, without)))
        lightest = [a if a < b else b for a, b in zip(with_it, without)]
    total = best = max(t for t, weight in enumerate(lightest) if weight <= room)
    chosen = []
    for i, took in zip(items[::-1], taken[::-1]):
        if took[total]:
            chosen.append(i)
            total -= v[i] // step
    bound = min(most, best * step + len(items) * (step - 1))
    return KnapsackResult(units.back(sum(v[i] for i in chosen)), chosen[::-1], units.back(bound))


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


# --- Embedded from simplex.py: _clear_denominators ---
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
