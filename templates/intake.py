"""The intake: how every template reads its arguments, and gives numbers back.

It is no template itself. tools/embed copies into each template the part that it uses.

A function named _read_... or _check_... belongs to a door. It hands lists of integers
back as they are, with a scale of 1, and so the short form can do without it. The name
of an argument has [*] where an error is to show the index of the entry.
"""

import math
import operator
from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple, Optional, SupportsFloat

_Number = SupportsFloat  # An int, a float or a rational, of Python, numpy or gmpy2.
_Value = Any  # A number of the kind that the caller chose.
_Ratio = Callable[[int, int], _Value]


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


def _read_index(number: object, n: int, name: str) -> int:
    index: int = _read_indices([number], n, name)[0]
    return index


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


def _read_weights(
    weights: Iterable[_Number], name: str, size: Optional[int] = None
) -> tuple[list[int], "_Unit"]:
    [counts], unit = _read_amounts({name: _read_list(weights, name, size)})
    return counts, unit


def _read_table(
    rows: Iterable[object], name: str, signed: bool = False, optional: bool = False
) -> tuple[list[list[Any]], "_Unit"]:
    """A matrix whose entries are all counted in one unit."""
    groups = {
        f"{name}[{i}][*]": _read_list(row, name)
        for i, row in enumerate(_read_rows(rows, name))
    }
    return _read_amounts(groups, signed, groups if optional else ())


def _read_pairs(edges: Iterable[object], n: int, m: int) -> list[tuple[int, int]]:
    """Edges (u, v), with u in range(n) and v in range(m)."""
    tails, heads = _read_columns(edges, "edges", 2)
    tails = _read_indices(tails, n, "edges[*][0]")
    heads = _read_indices(heads, m, "edges[*][1]")
    return list(zip(tails, heads))


def _read_edges(
    edges: Iterable[object], n: int, signed: bool = False, optional: bool = False
) -> tuple[list[tuple[int, int, Any]], "_Unit"]:
    """Edges (u, v, w), and the unit in which each w is counted."""
    tails, heads, weights = _read_columns(edges, "edges", 3)
    tails = _read_indices(tails, n, "edges[*][0]")
    heads = _read_indices(heads, n, "edges[*][1]")
    group = {"edges[*][2]": weights}
    [weights], unit = _read_amounts(group, signed, group if optional else ())
    return list(zip(tails, heads, weights)), unit


def _read_terminals(source: object, sink: object, n: int) -> tuple[int, int]:
    source = _read_index(source, n, "source")
    sink = _read_index(sink, n, "sink")
    if source == sink:
        raise ValueError(f"source and sink are both {source}")
    return source, sink
