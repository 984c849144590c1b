"""Shortest paths from one source, where no edge has a negative weight.

>>> edges = [(0, 1, 4), (0, 2, 1), (2, 1, 2)]
>>> dijkstra(4, edges, 0)
ShortestPaths(dist=[0, 3, 1, None], parent=[None, 2, 0, None])
>>> for done in dijkstra_rounds(4, edges, 0):
...     print(done)
DijkstraRound(tight=[0], step=1, potential=[0, 1, 1, 1])
DijkstraRound(tight=[0, 2], step=2, potential=[0, 3, 1, 3])

An edge is (u, v, w), and leads one way.

Numbers: ints and rationals stay exact. Floats are added as floats.

Certificate: dist solves the dual, which maximises dist[t] subject to dist[source] = 0
and dist[v] - dist[u] <= w on every edge, so no path is shorter. The edge from parent[v]
to v meets its bound, so the parents lead along a path of that length. No edge leads
from a node that is reached to one whose dist is None.

Cost: O(m log m). dijkstra_rounds only shows the method, and takes O(nm).
In two seconds: 200,000 nodes and 1,000,000 edges on PyPy, on the worst family known:
random edges. If some weights are negative, take difference_constraints.
"""

import heapq
import math
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple, Optional, SupportsFloat

_Number = SupportsFloat  # An int, a float or a rational, of Python, numpy or gmpy2.
_Edge = Iterable[Optional[_Number]]  # Its two ends, and then its numbers.
_Value = Any  # A number of the kind that the caller chose.


class ShortestPaths(NamedTuple):
    dist: list[_Value]
    parent: list[Optional[int]]


class DijkstraRound(NamedTuple):
    tight: list[int]
    step: _Value
    potential: list[_Value]


def dijkstra(n: int, edges: Iterable[_Edge], source: int) -> ShortestPaths:
    """An edge is (u, v, w), one way, with w >= 0. dist is None where no path leads."""
    n, edges, source = _read_roads(n, edges, source)
    out: list[list[_Value]] = [[] for _ in range(n)]
    for u, v, w in edges:
        out[u] += v, w  # One flat list is faster than a list of pairs.
    dist: list[_Value] = [None] * n
    parent: list[Optional[int]] = [None] * n
    dist[source] = 0
    is_settled = bytearray(n)
    heap = [(0, source)]
    while heap:
        # No node in the heap is nearer, so the first d that u comes out with is final.
        d, u = heapq.heappop(heap)
        if is_settled[u]:
            continue
        is_settled[u] = True
        items = iter(out[u])
        for v, w in zip(items, items):
            if is_settled[v]:
                continue
            far = d + w
            if dist[v] is None or far < dist[v]:
                dist[v] = far
                parent[v] = u
                heapq.heappush(heap, (far, v))
    return ShortestPaths(dist, parent)


def dijkstra_rounds(
    n: int, edges: Iterable[_Edge], source: int
) -> Iterator[DijkstraRound]:
    """Dijkstra as a primal-dual method. Each round gives the potentials after its step.

    Edges that meet their bound lead from the source to the tight nodes. The restricted
    dual raises all other nodes together, until one more edge meets its bound.
    """
    n, edges, source = _read_roads(n, edges, source)
    tight = {source}
    potential: list[_Value] = [0] * n
    level = 0  # The potential of every node that is not tight.
    while True:
        leaving = [(u, v, w) for u, v, w in edges if u in tight and v not in tight]
        if not leaving:
            return
        lowest = min(potential[u] + w for u, _, w in leaving)
        if lowest > level:
            potential = [p if v in tight else lowest for v, p in enumerate(potential)]
            yield DijkstraRound(sorted(tight), lowest - level, potential[:])
            level = lowest
        tight.update(v for u, v, w in leaving if potential[u] + w == level)


def _read_roads(
    n: int, edges: Iterable[_Edge], source: int
) -> tuple[int, list[Sequence[_Value]], int]:
    """The weights keep their kind, but for those of numpy, which could overflow."""
    n = _read_size(n, "n")
    source = _read_index(source, n, "source")
    given = _read_rows(edges, "edges", 3)
    if _are_plain(given, n):
        return n, given, source
    tails, heads, weights = _read_columns(given, "edges", 3)
    tails = _read_indices(tails, n, "edges[*][0]")
    heads = _read_indices(heads, n, "edges[*][1]")
    for i, w in enumerate(weights):
        p, q = _read_fraction(w, "edges[*][2]", i)
        if p < 0:
            raise _refusal(w, "edges[*][2]", i, "which is negative")
        if hasattr(w, "dtype"):
            weights[i] = p / q if w.dtype.kind == "f" else p
    return n, list(zip(tails, heads, weights)), source


def _are_plain(roads: list[Sequence[_Value]], n: int) -> bool:
    """The quick test, which most input passes."""
    for u, v, w in roads:
        if not (type(u) is type(v) is int and 0 <= u < n and 0 <= v < n):
            return False
        if not (
            (type(w) is int and w >= 0) or (type(w) is float and 0 <= w < math.inf)
        ):
            return False
    return True


# --- Embedded from intake.py: _read_columns, _read_index, _read_size ---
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


# --- End of what tools/embed wrote. Edit the original instead. ---
