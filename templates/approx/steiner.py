"""A tree that joins the terminals of a graph, at most twice as heavy as the lightest.

>>> edges = [(0, 3, 2), (1, 3, 2), (2, 3, 2), (0, 1, 3), (1, 2, 3)]
>>> steiner_tree(4, edges, terminals=[0, 1, 2])
SteinerResult(value=6, edges=[3, 4], bound=5)

An edge is (u, v, w) and has no direction. The result lists the indices of its edges. It
follows the minimum spanning tree of the terminals under shortest-path distance.

Numbers: ints and rationals stay exact. Floats are read as they print, and rounded only
at the end.

Certificate: no tree is lighter than bound, and value <= 2 bound. A walk around the best
tree is a tour of the terminals, which is as long as their spanning tree and its longest
edge once more.

Cost: O(m log m), by one Dijkstra from all terminals at once (Mehlhorn).
In two seconds: 50,000 nodes and 200,000 random edges, on CPython.
"""

import heapq
import math
import operator
from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple, Optional, SupportsFloat

_Number = SupportsFloat  # An int, a float or a rational, of Python, numpy or gmpy2.
_Edge = Iterable[Optional[_Number]]  # Its two ends, and then its numbers.
_Value = Any  # A number of the kind that the caller chose.
_Ratio = Callable[[int, int], _Value]
_WeightedEdge = tuple[int, int, int]


class SteinerResult(NamedTuple):
    value: _Value
    edges: list[int]
    bound: _Value


def steiner_tree(
    n: int, edges: Iterable[_Edge], terminals: Iterable[int]
) -> SteinerResult:
    """A tree that joins the terminals, at most twice as heavy as the lightest. An edge
    is (u, v, w), with no direction. The result lists the indices of its edges."""
    n = _read_size(n, "n")
    edges, unit = _read_edges(edges, n)
    terminals = _read_indices(terminals, n, "terminals[*]")
    required = set(terminals)
    touching: list[list[int]] = [[] for _ in range(n)]
    for e, (u, v, _) in enumerate(edges):
        touching[u].append(e)
        touching[v].append(e)
    region, dist, parent = _nearest_terminals(edges, touching, required)

    # The terminals' spanning tree needs only paths that cross one border of regions.
    borders = [(region[u], region[v]) for u, v, _ in edges]
    length = {}
    for e, (u, v, w) in enumerate(edges):
        if region[u] != region[v]:
            length[e] = dist[u] + w + dist[v]
    bridges = _spanning_forest(n, borders, sorted(length, key=length.__getitem__))
    if len(bridges) < len(required) - 1:
        raise ValueError("the terminals cannot all reach each other")
    used = set(required)
    for e in bridges:
        for v in edges[e][:2]:
            while v not in used:
                used.add(v)
                v = parent[v]

    # The lightest tree on the nodes of those paths is no heavier than they are.
    inside = [e for e, (u, v, _) in enumerate(edges) if u in used and v in used]
    inside.sort(key=lambda e: edges[e][2])
    tree = set(_spanning_forest(n, edges, inside))
    # A leaf that is no terminal can go.
    branches = {v: tree.intersection(touching[v]) for v in used}
    for v in used:
        while v not in required and len(branches[v]) == 1:
            e = branches[v].pop()
            tree.remove(e)
            v = edges[e][0] + edges[e][1] - v
            branches[v].remove(e)
    value = sum(edges[e][2] for e in tree)
    tour = sum(length[e] for e in bridges + bridges[-1:])
    return SteinerResult(unit.back(value), sorted(tree), unit.back((tour + 1) // 2))


def _nearest_terminals(
    edges: list[_WeightedEdge], touching: list[list[int]], terminals: set[int]
) -> tuple[list[int], list[int], list[int]]:
    """For each node its nearest terminal or -1, how far that is, and the next node."""
    region = [v if v in terminals else -1 for v in range(len(touching))]
    dist = [0] * len(touching)
    parent = [-1] * len(touching)
    heap = [(0, v) for v in sorted(terminals)]
    while heap:
        d, u = heapq.heappop(heap)
        if d != dist[u]:
            continue
        for e in touching[u]:
            one, other, w = edges[e]
            v = other if one == u else one
            if region[v] < 0 or d + w < dist[v]:
                region[v] = region[u]
                dist[v] = d + w
                parent[v] = u
                heapq.heappush(heap, (d + w, v))
    return region, dist, parent


def _spanning_forest(
    n: int, edges: Sequence[Sequence[int]], order: Iterable[int]
) -> list[int]:
    """Kruskal's choice: the edges that close no cycle with those before them."""
    above = list(range(n))  # From any node of a tree, these lead to the same root.
    forest = []
    for e in order:
        u, v = edges[e][0], edges[e][1]
        while above[u] != u:
            above[u] = above[above[u]]
            u = above[u]
        while above[v] != v:
            above[v] = above[above[v]]
            v = above[v]
        if u != v:
            above[u] = v
            forest.append(e)
    return forest


# --- Embedded from intake.py: _read_size, _read_edges ---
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


# --- End of what tools/embed wrote. Edit the original instead. ---
