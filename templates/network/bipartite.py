"""Maximum bipartite matching and minimum vertex cover, by pushing and relabelling.

>>> bipartite_matching(3, 3, [(0, 0), (0, 1), (0, 2), (1, 0), (2, 0)])
BipartiteMatching(value=2, match=[1, 0, None], row_cover=[0], col_cover=[0])

An edge (u, v) joins row u of n to column v of m. match[u] is the column of row u, or
None. A free row takes its column that seems nearest to a free one, and so frees the
row that had it.

Certificate: every edge has its row in row_cover or its column in col_cover, and
together they hold `value` vertices (Konig's theorem). So no matching is larger and no
cover is smaller. The vertices outside the cover are a largest independent set.

Cost: O(VE) at worst, and near O(E) on most graphs.
In two seconds: 120,000 vertices a side and 360,000 edges on PyPy, on the worst family
known: a shuffled triangular matrix. For weights take km or min_cost_flow, and for a
graph with odd cycles take general_matching.
"""

import math
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple, Optional, SupportsFloat

_Number = SupportsFloat  # An int, a float or a rational, of Python, numpy or gmpy2.
_Edge = Iterable[Optional[_Number]]  # Its two ends, and then its numbers.


class BipartiteMatching(NamedTuple):
    value: int
    match: list[Optional[int]]
    row_cover: list[int]
    col_cover: list[int]


def bipartite_matching(n: int, m: int, edges: Iterable[_Edge]) -> BipartiteMatching:
    """An edge (u, v) joins row u of n to column v of m. match[u] is the column of row
    u, or None. The two covers together touch every edge."""
    n = _read_size(n, "n")
    m = _read_size(m, "m")
    edges = _read_pairs(edges, n, m)
    columns: list[list[int]] = [[] for _ in range(n)]
    rows: list[list[int]] = [[] for _ in range(m)]
    for u, v in edges:
        columns[u].append(v)
        rows[v].append(u)
    match = [-1] * n
    owner = [-1] * m
    while True:
        # label[v] counts the rows that must move to make column v free, or is m if
        # that cannot be done. A search from the free columns makes it exact.
        label = [0 if u < 0 else m for u in owner]
        reached = [v for v in range(m) if owner[v] < 0]
        is_reached = bytearray(n)
        free = []
        for v in reached:
            for u in rows[v]:
                if is_reached[u]:
                    continue
                is_reached[u] = True
                if match[u] < 0:
                    free.append(u)
                else:
                    label[match[u]] = label[v] + 1
                    reached.append(match[u])
        if not free:
            break
        # From here on a label may be too low. After as much work as a search takes,
        # it is time for the next.
        work = 0
        for u in free:
            least = second = m
            for v in columns[u]:
                work += 1
                if label[v] < least:
                    second, least, best = least, label[v], v
                elif label[v] < second:
                    second = label[v]
            if least == m:
                continue
            evicted = owner[best]
            owner[best] = u
            match[u] = best
            label[best] = second + 1  # To free it again, u must take its second best.
            if evicted >= 0:
                match[evicted] = -1
                if work < len(edges) + n + m:
                    free.append(evicted)
    return BipartiteMatching(
        n - match.count(-1),
        [v if v >= 0 else None for v in match],
        [u for u in range(n) if is_reached[u]],
        [v for v in range(m) if label[v] == m],
    )


# --- Embedded from intake.py: _read_size, _read_pairs ---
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


def _read_pairs(edges: Iterable[object], n: int, m: int) -> list[tuple[int, int]]:
    """Edges (u, v), with u in range(n) and v in range(m)."""
    tails, heads = _read_columns(edges, "edges", 2)
    tails = _read_indices(tails, n, "edges[*][0]")
    heads = _read_indices(heads, m, "edges[*][1]")
    return list(zip(tails, heads))


# --- End of what tools/embed wrote. Edit the original instead. ---
