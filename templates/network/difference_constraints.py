"""Solve a system of differences. The constraint (u, v, w) is x[u] - x[v] <= w.

>>> difference_constraints(2, [(0, 1, -3), (None, 0, -1), (1, None, 9)])
Differences(status='optimal', x=[1, 4], cycle=None)
>>> difference_constraints(2, [(0, 1, -3), (None, 0, -1), (1, None, 3)])
Differences(status='infeasible', x=None, cycle=[2, 1, 0])

None in place of u or v is the constant 0. The method is that of Bellman and Ford, with
Tarjan's rule: when x[u] falls, all that was derived from it waits to be derived again.

Numbers: ints and rationals stay exact. Floats are read as they print, so 0.1 + 0.2 is
0.3.

Certificate:
    optimal      x meets every constraint. To choose among the solutions, use dual_flow.
    infeasible   cycle lists constraints that add up to 0 <= a negative number. The v of
                 each is the u of the next.

Cost: O(nm) at worst, and near O(m) on most systems.
In two seconds: on PyPy, 7,000 variables and 28,000 constraints on the worst family
known, a shuffled chain with shortcuts, or 100,000 and 300,000 that are random. If no w
is negative take dijkstra, and with an objective take dual_flow.
"""

import collections
import math
import operator
from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple, Optional, SupportsFloat

_Number = SupportsFloat  # An int, a float or a rational, of Python, numpy or gmpy2.
_Edge = Iterable[Optional[_Number]]  # Its two ends, and then its numbers.
_Value = Any  # A number of the kind that the caller chose.


class Differences(NamedTuple):
    status: str
    x: Optional[list[_Value]] = None
    cycle: Optional[list[int]] = None


def difference_constraints(n: int, constraints: Iterable[_Edge]) -> Differences:
    """(u, v, w) is x[u] - x[v] <= w, and None for u or v is the constant 0. If there is
    no x, cycle lists the constraints that contradict each other."""
    n = _read_size(n, "n")
    constraints, unit = _read_differences(constraints, n)
    # Variable n stands for the constant. At the end all are shifted to make it 0.
    us = [n if u is None else u for u, _, _ in constraints]
    vs = [n if v is None else v for _, v, _ in constraints]
    ws = [w for _, _, w in constraints]
    bounded_by: list[list[int]] = [[] for _ in range(n + 1)]
    for i, v in enumerate(vs):
        bounded_by[v].append(i)

    x = [0] * (n + 1)
    # The constraints that last lowered each variable form a forest, and are tight.
    reason = [-1] * (n + 1)
    children: list[set[int]] = [set() for _ in x]
    queue = collections.deque(range(n + 1))
    is_due = [True] * (n + 1)
    while queue:
        v = queue.popleft()
        if not is_due[v]:
            continue
        is_due[v] = False
        for i in bounded_by[v]:
            u = us[i]
            if x[v] + ws[i] >= x[u]:
                continue
            if reason[u] >= 0:
                children[vs[reason[u]]].discard(u)
            x[u] = x[v] + ws[i]
            reason[u] = i
            subtree = [u]
            for t in subtree:
                if t == v:  # x[u] fell because of itself.
                    cycle = [i]
                    while vs[cycle[-1]] != u:
                        cycle.append(reason[vs[cycle[-1]]])
                    return Differences("infeasible", cycle=cycle)
                subtree += children[t]
                children[t].clear()
                is_due[t] = False
            children[v].add(u)
            is_due[u] = True
            queue.append(u)
    return Differences("optimal", unit.back([level - x[n] for level in x[:n]]))


def _read_differences(
    constraints: Iterable[_Edge], n: int
) -> tuple[list[tuple[Optional[int], Optional[int], int]], "_Unit"]:
    us, vs, ws = _read_columns(constraints, "constraints", 3)
    us = _read_indices(us, n, "constraints[*][0]", optional=True)
    vs = _read_indices(vs, n, "constraints[*][1]", optional=True)
    [ws], unit = _read_amounts({"constraints[*][2]": ws}, signed=True)
    return list(zip(us, vs, ws)), unit


# --- Embedded from intake.py: _read_columns, _read_indices, _read_size ---
# --- Embedded from intake.py: _read_amounts ---
_Ratio = Callable[[int, int], _Value]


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


def _read_columns(rows: Iterable[object], name: str, width: int) -> list[list[Any]]:
    listed = _read_rows(rows, name, width)
    return [[row[k] for row in listed] for k in range(width)]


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


def _read_indices(
    numbers: Iterable[object], n: int, name: str, optional: bool = False
) -> list[Any]:
    """Each as an int in range(n), or as None if `optional` allows that."""
    given = _read_list(numbers, name, keys=True)
    indices, scale = _read_integers(given, name, None, optional)
    for i, index in enumerate(indices):
        if index is not None and (index % scale or not 0 <= index < n * scale):
            raise _refusal(given[i], name, i, f"not in range({n})")
    return indices


def _read_count(number: object, name: str) -> int:
    p, q = _read_fraction(number, name)
    if p < 0 or q > 1:
        raise _refusal(number, name, None, "not a whole number from 0 up")
    return p


def _read_size(number: object, name: str) -> int:
    """How many nodes there are. Each gets its place in some lists."""
    size = _read_count(number, name)
    if size > 10**8:
        advice = "too many to list. Number only the nodes that occur, from 0 up"
        raise _refusal(number, name, None, advice)
    return size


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
