"""Maximum-weight assignment and minimum labelling, by Kuhn and Munkres's method.

weights[i][j] is the gain of giving column j to row i, or None if that is forbidden. For
a least cost, negate the weights. With every_row=False a row may stay unmatched, and its
match is None.

>>> best = kuhn_munkres([[7, 5, None], [9, 2, 1]])
>>> best.value, best.match, best.row_label, best.col_label
(14, [1, 0], [0, 2], [7, 5, 0])
>>> kuhn_munkres([[1, None], [2, None]]).rows
[0, 1]
>>> kuhn_munkres([[1, None], [2, None]], every_row=False).match
[None, 0]

A short auction matches most rows, and a shortest augmenting path matches each other.

Numbers: ints and rationals stay exact. Floats are read as they print, and rounded only
at the end.

Certificate:
    optimal      row_label[i] + col_label[j] >= weights[i][j] for each allowed pair,
                 col_label >= 0, and all labels add up to value. With every_row=False,
                 also row_label >= 0.
    infeasible   the rows in `rows` are allowed fewer columns than they are (Hall).

Cost: O(n^2 m) for n rows and m columns.
In two seconds: on PyPy, 1,800 x 1,800 on the worst family known, the multiplication
table, or 700 x 701 if that is not square. For a sparse graph, take min_cost_flow.
"""

import math
import operator
from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple, Optional, SupportsFloat

_Number = SupportsFloat  # An int, a float or a rational, of Python, numpy or gmpy2.
_Value = Any  # A number of the kind that the caller chose.
_Ratio = Callable[[int, int], _Value]
_Table = Iterable[Iterable[Optional[_Number]]]

# The last bids of an auction gain little, so it ends after this many for each row.
_BIDS_PER_ROW = 6


class Assignment(NamedTuple):
    status: str
    value: _Value = None
    match: Optional[list[Optional[int]]] = None
    row_label: Optional[list[_Value]] = None
    col_label: Optional[list[_Value]] = None
    rows: Optional[list[int]] = None


def kuhn_munkres(weights: _Table, every_row: bool = True) -> Assignment:
    """Give each row its own column, for the most weight. None forbids a pair. With
    every_row=False a row may stay unmatched. The status may be "infeasible"."""
    weights, unit = _read_table(weights, "weights", signed=True, optional=True)
    W = weights
    if not every_row or any(None in row for row in W):
        # Raise each weight to a floor, so that no pair is forbidden. If every row must
        # be matched, one pair at the floor loses more than all others can gain.
        total = sum(abs(w) for row in W for w in row if w)
        floor = -total - 1 if every_row else 0
        W = [[floor if w is None or w < floor else w for w in row] for row in W]
    n = len(W)
    m = len(W[0]) if n else 0
    if n <= m:
        match, owner, u, v = _best_labelling(W, n, m)
    else:
        owner, match, v, u = _best_labelling(list(zip(*W)), m, n)
    for i, j in enumerate(match):
        if j < 0 or weights[i][j] != W[i][j]:
            match[i] = None
    if every_row and None in match:
        # The rows that alternating paths reach from an unmatched one lack a column.
        rows = [match.index(None)]
        for i in rows:
            for j, w in enumerate(weights[i]):
                if w is not None and owner[j] >= 0:
                    rows.append(owner[j])
                    owner[j] = -1
        return Assignment("infeasible", rows=sorted(rows))
    return Assignment(
        "optimal", unit.back(sum(u + v)), match, unit.back(u), unit.back(v)
    )


def _best_labelling(
    W: Sequence[Sequence[int]], n: int, m: int
) -> tuple[list[Any], list[Any], list[int], list[int]]:
    """Match all n <= m rows. Return each row's column, each column's row or -1, and the
    labels of the rows and of the columns."""
    # A row that is matched always has a column j of the most W[i][j] - v[j]. Unless W
    # is square some columns stay free, and those must keep the label 0.
    columns = list(range(m))
    v = _from_zero([max([row[j] for row in W]) if n == m else 0 for j in columns])

    def auction(step: int) -> list[int]:
        """Match afresh. A bid takes a row's best column, and raises its label until it
        is `step` worse than the second best."""
        owner = [-1] * m
        bidders = list(range(n))
        for i in bidders:
            row = W[i]
            best = second = min(row[0] - v[0], row[-1] - v[-1]) - 1
            for k in columns:
                # No label is negative, so the first test spares most subtractions.
                if row[k] > second and row[k] - v[k] > second:
                    second = row[k] - v[k]
                    if second > best:
                        best, second, j = second, best, k
            v[j] += best - second + step
            if owner[j] >= 0 and len(bidders) < _BIDS_PER_ROW * n:
                bidders.append(owner[j])
            owner[j] = i
        return owner

    def augment(root: int) -> None:
        """Match a row, by Dijkstra's method, along a path to a nearest free column."""
        # The best alternating path to column k gains gain[k], and ends with row via[k].
        # Its length is v[k] - gain[k].
        gain = list(W[root])
        via = [root] * m
        todo = sorted(columns, key=owner.__getitem__)  # A free column wins a tie.
        i = root
        base = 0
        while i >= 0:
            row = W[i]
            j = todo[0]
            nearest = v[j] - gain[j]
            for k in todo:
                if base + row[k] > gain[k]:
                    gain[k] = base + row[k]
                    via[k] = i
                if v[k] - gain[k] < nearest:
                    j = k
                    nearest = v[k] - gain[k]
            todo.remove(j)
            i = owner[j]
            base = gain[j] - W[i][j]
        for k in columns:  # The dual step makes each shorter path as long as this one.
            v[k] = max(v[k], gain[k] + nearest)
        while via[j] != root:
            left = owner.index(via[j])
            owner[j] = via[j]
            j = left
        owner[j] = root

    owner = auction(0)
    if n == m and owner.count(-1) > n // 4:
        # Many rows want the same columns. Coarse bids, then finer ones, price them.
        step = max(max(row) - min(row) for row in W)
        while step:
            step //= 4
            owner = auction(step)
    for i in range(n):
        if i not in owner:
            augment(i)
    match = list(map(owner.index, range(n)))
    v = _from_zero(v)
    return match, owner, [row[j] - v[j] for row, j in zip(W, match)], v


def _from_zero(v: list[int]) -> list[int]:
    least = min(v, default=0)
    return [label - least for label in v]


# --- Embedded from intake.py: _read_table ---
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


def _read_table(
    rows: Iterable[object], name: str, signed: bool = False, optional: bool = False
) -> tuple[list[list[Any]], "_Unit"]:
    """A matrix whose entries are all counted in one unit."""
    groups = {
        f"{name}[{i}][*]": _read_list(row, name)
        for i, row in enumerate(_read_rows(rows, name))
    }
    return _read_amounts(groups, signed, groups if optional else ())


# --- End of what tools/embed wrote. Edit the original instead. ---
