"""Nodes that touch every edge, at most twice as heavy as the lightest such set.

>>> path = [(0, 1), (1, 2), (2, 3)]
>>> cover_by_matching(4, path)
CoverResult(value=4, cover=[0, 1, 2, 3], bound=2, y=[1, 0, 1])
>>> cover_by_primal_dual([2, 3, 2, 3], path)
CoverResult(value=7, cover=[0, 1, 2], bound=4, y=[2, 1, 1])
>>> cover_by_rounding([2, 3, 2, 3], path)[:3]
(4, [0, 2], 4)

Rounding is the slowest and has the best bound. Taking the node of largest degree has no
such guarantee: it can be off by a factor of log n.

Numbers: ints and rationals stay exact. Floats are read as they print, and rounded only
at the end.

Certificate: y is a price on each edge, and the prices at a node add up to at most its
weight. Any cover pays for them all, so none is lighter than bound, their sum rounded
up. value <= 2 bound.

Cost: O(n + m), and for rounding one maximum flow.
In two seconds: 1,000,000 random edges on CPython, or for rounding 30,000 edges that are
random, or form a ring or a grid.
"""

import itertools
import math
import operator
from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple, Optional, SupportsFloat

_Number = SupportsFloat  # An int, a float or a rational, of Python, numpy or gmpy2.
_Vector = Iterable[_Number]
_Edge = Iterable[Optional[_Number]]  # Its two ends, and then its numbers.
_Value = Any  # A number of the kind that the caller chose.
_Ratio = Callable[[int, int], _Value]

# So many searches for a path take less time than one run of max_flow.
_FEW_PATHS = 8


class CoverResult(NamedTuple):
    value: _Value
    cover: list[int]
    bound: _Value
    y: list[_Value]


def cover_by_matching(n: int, edges: Iterable[_Edge]) -> CoverResult:
    """A cover of the edges (u, v) with at most twice the fewest nodes. It is both ends
    of a maximal matching, which is the edges with the price 1."""
    n = _read_size(n, "n")
    return cover_by_primal_dual([1] * n, edges)


def cover_by_primal_dual(weights: _Vector, edges: Iterable[_Edge]) -> CoverResult:
    """A cover of the edges (u, v) with at most twice the least weight. The price of
    each edge rises until one of its ends is paid for, and that end is taken."""
    weights, unit = _read_weights(weights, "weights[*]")
    edges = _read_pairs(edges, len(weights), len(weights))
    unpaid = list(weights)  # It never falls below 0, so the prices stay feasible.
    y = []
    cover = set()
    for u, v in edges:
        price = min(unpaid[u], unpaid[v])
        y.append(price)
        # Both at once, so that a loop pays only once.
        unpaid[u], unpaid[v] = unpaid[u] - price, unpaid[v] - price
        if not unpaid[u]:
            cover.add(u)
        if not unpaid[v]:
            cover.add(v)
    value = sum(weights[v] for v in cover)
    return CoverResult(unit.back(value), sorted(cover), unit.back(sum(y)), unit.back(y))


def cover_by_rounding(
    weights: _Vector, edges: Iterable[_Edge], ratio: _Ratio = operator.truediv
) -> CoverResult:
    """Minimise weights.x subject to x[u] + x[v] >= 1 for each edge (u, v), and take
    each node with x >= 1/2. The prices come out as ratio(p, q)."""
    weights, unit = _read_weights(weights, "weights[*]")
    edges = _read_pairs(edges, len(weights), len(weights))
    n = len(weights)
    depth = _search_depths(n, edges)
    # A greedy start leaves little to do. One order suits rising weights, and the other
    # long graphs, across which a flow from nothing would slosh to and fro.
    starts = [_greedy_prices(weights, edges, key) for key in (weights, depth)]
    start, unpaid = min(starts, key=lambda found: sum(map(bool, found[1])))
    # The program is half a minimum cut between a left copy of each node, v, and a right
    # copy, n + v. A bipartite graph needs only one copy of each, and no halving.
    is_bipartite = all((depth[u] - depth[v]) % 2 for u, v in edges)
    copies = 1 if is_bipartite else 2
    source, sink = 2 * n, 2 * n + 1
    arcs = []
    changes = []  # For each of those arcs, its edge and what it adds to the price.
    for e, (u, v) in enumerate(edges):
        for left, right in (u, v), (v, u):
            if copies == 2 or depth[left] % 2:
                # No edge is cut, because it holds more than can reach it.
                arcs.append((left, n + right, weights[left] + 1))
                changes.append((e, 1))
                if start[e]:
                    arcs.append((n + right, left, start[e]))
                    changes.append((e, -1))
    for v, amount in enumerate(unpaid):
        if amount and (copies == 2 or depth[v] % 2):
            arcs.append((source, v, amount))
        if amount and (copies == 2 or not depth[v] % 2):
            arcs.append((n + v, sink, amount))
    network = 2 * n + 2, arcs, source, sink
    found = _flow_by_paths(*network) if n - unpaid.count(0) < _FEW_PATHS else None
    flow, cut = found or max_flow(*network)[1:]

    prices = [copies * price for price in start]
    for (e, sign), amount in zip(changes, flow):
        prices[e] += sign * amount
    near = set(cut)
    cover = [
        v
        for v in sorted({v for edge in edges for v in edge})
        if n + v in near or (v not in near and (copies == 2 or depth[v] % 2))
    ]
    value = sum(weights[v] for v in cover)
    bound = -(-sum(prices) // copies)
    y = [_quotient(price, copies * unit.scale, ratio) for price in prices]
    return CoverResult(unit.back(value), cover, unit.back(bound), y)


def _search_depths(n: int, edges: list[tuple[int, int]]) -> list[int]:
    """Each node's distance from a far end of its part of the graph."""
    neighbours: list[list[int]] = [[] for _ in range(n)]
    for u, v in edges:
        neighbours[u].append(v)
        neighbours[v].append(u)

    def search(root: int, depth: list[int]) -> int:
        depth[root] = 0
        reached = [root]
        for u in reached:
            for v in neighbours[u]:
                if depth[v] < 0:
                    depth[v] = depth[u] + 1
                    reached.append(v)
        return reached[-1]

    trial, depth = [-1] * n, [-1] * n
    for v in range(n):
        if depth[v] < 0:
            search(search(v, trial), depth)
    return depth


def _greedy_prices(
    weights: list[int], edges: list[tuple[int, int]], key: list[int]
) -> tuple[list[int], list[int]]:
    """Raise each price in turn, at the nodes of least key first. Return the prices, and
    what is left of each weight."""
    turn = [0] * len(key)
    for i, v in enumerate(sorted(range(len(key)), key=key.__getitem__)):
        turn[v] = i
    turns = [sorted((turn[u], turn[v])) for u, v in edges]
    prices, unpaid = [0] * len(edges), list(weights)
    for e in sorted(range(len(edges)), key=turns.__getitem__):
        u, v = edges[e]
        if u != v:
            prices[e] = min(unpaid[u], unpaid[v])
            unpaid[u] -= prices[e]
            unpaid[v] -= prices[e]
    return prices, unpaid


def _flow_by_paths(
    n: int, arcs: list[tuple[int, int, int]], source: int, sink: int
) -> Optional[tuple[list[int], list[int]]]:
    """A maximum flow and its cut, if a few shortest paths are enough."""
    # Arc a ^ 1 is the way back along arc a.
    head = [end for u, v, _ in arcs for end in (v, u)]
    room = [amount for _, _, capacity in arcs for amount in (capacity, 0)]
    leaving: list[list[int]] = [[] for _ in range(n)]
    for a, v in enumerate(head):
        leaving[v].append(a ^ 1)
    for _ in range(_FEW_PATHS):
        entry = {source: -1}
        reached = [source]
        for u in reached:
            for a in leaving[u]:
                if room[a] and head[a] not in entry:
                    entry[head[a]] = a
                    reached.append(head[a])
        if sink not in entry:
            return room[1::2], reached
        path = [entry[sink]]
        while head[path[-1] ^ 1] != source:
            path.append(entry[head[path[-1] ^ 1]])
        amount = min(room[a] for a in path)
        for a in path:
            room[a] -= amount
            room[a ^ 1] += amount
    return None


# --- Embedded from intake.py: _read_size ---
# --- Embedded from max_flow.py: max_flow ---
# --- Embedded from intake.py: _quotient, _read_weights, _read_pairs ---
# After so much relabelling, a search for exact labels costs less than going on.
_WORK_PER_ARC = 2
# A node that would rise by more waits for that search, so that others get their turn.
_MOST_RISE = 24


class MaxFlow(NamedTuple):
    value: _Value
    flow: list[_Value]
    cut: list[int]


def max_flow(n: int, edges: Iterable[_Edge], source: int, sink: int) -> MaxFlow:
    """An edge is (u, v, capacity), one way, with None for no bound. cut lists the
    nodes on the source's side of a minimum cut."""
    n = _read_size(n, "n")
    source, sink = _read_terminals(source, sink, n)
    edges, unit = _read_capacities(edges, n)
    # The method finds the nodes that can still reach its sink. To make those the
    # source's side, it runs on the mirror image, in which every edge is turned round.
    source, sink = sink, source
    # Each edge gives an arc forward and its twin back. The arcs out of v lie together,
    # from first[v] to first[v + 1], which makes a pass over them several times faster.
    degree = [0] * (n + 1)
    for u, v, _ in edges:
        degree[u] += 1
        degree[v] += 1
    first = list(itertools.accumulate(degree))
    head = [0] * first[n]
    twin = head[:]
    room = head[:]
    backward = [0] * len(edges)
    excess = [0] * n  # What has flowed into a node, and not yet out.
    plenty = 1 + sum(capacity or 0 for _, _, capacity in edges)  # It is above any cut.
    # The edges go in scrambled. In a regular order all nodes of a grid would push the
    # same way, and leave one heap of excess to fill tiny gaps all over it.
    for i in sorted(range(len(edges)), key=lambda i: i * i % 1009):
        v, u, capacity = edges[i]
        first[u] -= 1
        e = first[u]
        first[v] -= 1
        f = first[v]
        head[e] = v
        head[f] = u
        twin[f] = e
        twin[e] = backward[i] = f
        bound = plenty if capacity is None else capacity
        if u == source:
            room[f] = bound
            excess[v] += bound
        else:
            room[e] = bound

    def drain(target: int) -> list[int]:
        """Move all excess to the target that can get there. Return who still can."""
        while True:
            # A label counts the arcs with room on the way to the target, or is n.
            label = [n] * n
            label[target] = 0
            reached = [target]
            for v in reached:
                for e in range(first[v], first[v + 1]):
                    u = head[e]
                    if label[u] == n and room[twin[e]]:
                        label[u] = label[v] + 1
                        reached.append(u)
            if not any(excess[v] for v in reached[1:]):
                return reached
            push_down(label, reached)

    def push_down(label: list[int], nodes: list[int]) -> None:
        """Push from the highest node with an excess, until the labels are too stale."""
        # An arc with room never leads down by more than one label.
        top = label[nodes[-1]] + _MOST_RISE
        count = [0] * (top + 1)
        active: list[list[int]] = [[] for _ in count]
        for v in nodes:
            count[label[v]] += 1
            if excess[v]:
                active[label[v]].append(v)
        exact = label[:]
        current = first[:]  # The arcs before this one cannot take a push.
        work = 0
        while top and work < _WORK_PER_ARC * len(head):
            if not active[top]:
                top -= 1
                continue
            u = active[top].pop()
            for e in range(current[u], first[u + 1]):
                v = head[e]
                if room[e] and label[v] < top:
                    if not excess[v]:
                        active[top - 1].append(v)
                    amount = min(excess[u], room[e])
                    room[e] -= amount
                    room[twin[e]] += amount
                    excess[u] -= amount
                    excess[v] += amount
                    if not excess[u]:
                        current[u] = e
                        break
            else:  # No arc leads down, so u is relabelled.
                lowest = n
                for e in range(first[u], first[u + 1]):
                    work += 1
                    # Ties go to either end in turn, or an excess would always turn
                    # the same way, and sweep a long chain again and again.
                    if room[e] and label[head[e]] < lowest + top % 2:
                        lowest = label[head[e]]
                        current[u] = e
                # If u is the last with its label, there is no way down from above it.
                if count[top] > 1 and lowest < min(exact[u] + _MOST_RISE, n):
                    count[top] -= 1
                    label[u] = top = lowest + 1
                    count[top] += 1
                    active[top].append(u)

    cut = sorted(drain(sink))
    value = excess[sink]
    if value >= plenty:
        raise ValueError("edges with no bound lead from the source to the sink")
    excess[sink] = 0
    drain(source)  # What could not reach the sink goes back.
    return MaxFlow(unit.back(value), unit.back([room[f] for f in backward]), cut)


def _read_capacities(
    edges: Iterable[_Edge], n: int
) -> tuple[list[tuple[int, int, Optional[int]]], "_Unit"]:
    given = _read_rows(edges, "edges", 3)
    counted, unit = _read_edges(given, n, optional=True)
    decimals = unit.ratio and [w for _, _, w in given if hasattr(w, "as_tuple")]
    if decimals:  # They give a flow in Decimals.
        unit = unit._replace(ratio=lambda p, q: type(decimals[0])(p) / q)
    return counted, unit


def _refusal(value: object, name: str, i: Optional[int], reason: str) -> ValueError:
    try:
        shown = f"the text {value!r}" if isinstance(value, (str, bytes)) else str(value)
    except ValueError:  # Python will not print so many digits.
        shown = "very long"
    if len(shown) > 40:
        shown = shown[:40] + "..."
    place = name if i is None else name.replace("*", str(i))
    return ValueError(f"{place} is {shown}, {reason}")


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


def _read_terminals(source: object, sink: object, n: int) -> tuple[int, int]:
    source = _read_index(source, n, "source")
    sink = _read_index(sink, n, "sink")
    if source == sink:
        raise ValueError(f"source and sink are both {source}")
    return source, sink


def _quotient(p: int, q: int, ratio: _Ratio) -> _Value:
    common = math.gcd(p, q)
    return ratio(int(p // common), int(q // common))


def _read_weights(
    weights: Iterable[_Number], name: str, size: Optional[int] = None
) -> tuple[list[int], "_Unit"]:
    [counts], unit = _read_amounts({name: _read_list(weights, name, size)})
    return counts, unit


def _read_pairs(edges: Iterable[object], n: int, m: int) -> list[tuple[int, int]]:
    """Edges (u, v), with u in range(n) and v in range(m)."""
    tails, heads = _read_columns(edges, "edges", 2)
    tails = _read_indices(tails, n, "edges[*][0]")
    heads = _read_indices(heads, m, "edges[*][1]")
    return list(zip(tails, heads))


# --- End of what tools/embed wrote. Edit the original instead. ---
