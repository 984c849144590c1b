"""Weighted matchings in a general graph, by Edmonds' blossoms.

perfect_matching pairs all nodes for the least weight. max_weight_matching seeks the
most weight, and may leave nodes out. An edge is (u, v, w), where w may be negative.

>>> triangles = [(0, 1, 1), (1, 2, 1), (0, 2, 1), (3, 4, 1), (4, 5, 1), (3, 5, 1)]
>>> best = perfect_matching(6, [*triangles, (2, 3, 9)])
>>> best.value, best.mate
(11, [1, 0, 3, 2, 5, 4])
>>> perfect_matching(4, [(0, 1, 1), (0, 2, 1), (0, 3, 1)]).barrier
[0]
>>> max_weight_matching(3, [(0, 1, 4), (1, 2, 3), (0, 2, 3)])[:2]
(4, [1, 0, None])

Without weights, general_matching is much faster and shorter. In a bipartite graph, take
km or min_cost_flow.

Numbers: the value is of the kind of the weights. The prices can be halves, and come out
as ratio(p, q).

Certificate: y prices the nodes, and blossoms lists odd sets with a price z > 0.
    optimal      no edge weighs less than y[u] + y[v] and the z of the sets that it
                 leaves, and all prices add up to value.
    infeasible   without the nodes in barrier, more parts have odd size than there are
                 such nodes.
    maximum      y >= 0, and no edge weighs more than y[u] + y[v] and the z of the sets
                 that hold both ends. value is the sum of y and of z * (size // 2).

Cost: O(n^2 m) time at worst, about O(nm) as a rule, and O(m) memory.
In two seconds: on PyPy, a complete graph of 280 nodes on the worst family known, which
is the lightest pairing under the multiplication table. Other complete graphs fit 450.
The worst sparse family is a strip of triangles with the weights u + v, of 2,500 nodes.
"""

import math
import operator
from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple, Optional, SupportsFloat

_Number = SupportsFloat  # An int, a float or a rational, of Python, numpy or gmpy2.
_Edge = Iterable[Optional[_Number]]  # Its two ends, and then its numbers.
_Value = Any  # A number of the kind that the caller chose.
_Ratio = Callable[[int, int], _Value]
_Link = tuple[int, int]

# The labels of the nodes in a tree.
_EVEN, _ODD = -1, 1


class PerfectMatching(NamedTuple):
    status: str
    value: _Value = None
    mate: Optional[list[int]] = None
    y: Optional[list[_Value]] = None
    blossoms: Optional[list[tuple[list[int], _Value]]] = None
    barrier: Optional[list[int]] = None


class WeightedMatching(NamedTuple):
    value: _Value
    mate: list[Optional[int]]
    y: list[_Value]
    blossoms: list[tuple[list[int], _Value]]


def perfect_matching(
    n: int, edges: Iterable[_Edge], ratio: _Ratio = operator.truediv
) -> PerfectMatching:
    """Pair all nodes, for the least weight. An edge is (u, v, w), with any w."""
    n = _read_size(n, "n")
    edges, unit = _read_edges(edges, n, signed=True)
    matcher = _Matcher(n, [(u, v, -w) for u, v, w in edges], is_perfect=True)
    for root in _scrambled(n):
        if matcher.mate[root] < 0 and not matcher.search(root):
            barrier = [v for v in range(n) if matcher.label[v] == _ODD]
            return PerfectMatching("infeasible", barrier=barrier)
    # Half of the price of a set moves to each of its nodes, and then the signs change.
    y = [-price for price in matcher.y]
    total = sum(y)
    blossoms = []
    for nodes, z in matcher.odd_sets():
        for v in nodes:
            y[v] -= z // 2
        total -= z * (len(nodes) // 2)
        blossoms.append((nodes, _quotient(z // 2, 2 * unit.scale, ratio)))
    y = [_quotient(price, 2 * unit.scale, ratio) for price in y]
    return PerfectMatching("optimal", unit.back(total // 2), matcher.mate, y, blossoms)


def max_weight_matching(
    n: int, edges: Iterable[_Edge], ratio: _Ratio = operator.truediv
) -> WeightedMatching:
    """Pair some nodes, for the most weight. An edge is (u, v, w). mate[v] is None if v
    is left out."""
    n = _read_size(n, "n")
    edges, unit = _read_edges(edges, n, signed=True)
    matcher = _Matcher(n, edges, is_perfect=False)
    for root in _scrambled(n):
        if matcher.mate[root] < 0 and matcher.y[root]:
            matcher.search(root)
    odd_sets = matcher.odd_sets()
    total = sum(matcher.y) + sum(z * (len(nodes) // 2) for nodes, z in odd_sets)
    return WeightedMatching(
        unit.back(total // 2),
        [v if v >= 0 else None for v in matcher.mate],
        [_quotient(price, 2 * unit.scale, ratio) for price in matcher.y],
        [(nodes, _quotient(z, 2 * unit.scale, ratio)) for nodes, z in odd_sets],
    )


def _scrambled(n: int) -> list[int]:
    """In their own order, each search on a path would walk over all earlier nodes."""
    return sorted(range(n), key=lambda v: v * v % 1009)


class _Blossom:
    """A node, or an odd cycle of blossoms that acts as one node."""

    def __init__(self, base: int, parts: list["_Blossom"], links: list[_Link]) -> None:
        self.base = base  # The only node that is not matched inside. It is in parts[0].
        self.parts = parts
        self.links = links  # From each part to the next. Links 1, 3, ... are matched.
        self.parent: Optional[_Blossom] = None
        self.size: int = sum(part.size for part in parts) or 1
        # Its nodes share a group number, which only the smaller parts must change.
        self.group: int = (
            max(parts, key=lambda part: part.size).group if parts else base
        )
        self.z = 0
        self.label = 0
        self.entry = -1, -1  # If it is odd, the link by which the tree enters it.

    def family(self) -> list["_Blossom"]:
        members = [self]
        for member in members:
            members += member.parts
        return members

    def nodes(self) -> list[int]:
        return [member.base for member in self.family() if not member.parts]


class _Agenda:
    """At most one event for each node, with its time and the other end of its edge.

    Most events are only ever moved forward, which a heap does slowly. Here each block
    of about sqrt(n) nodes knows its earliest.
    """

    def __init__(self, n: int) -> None:
        self.time = [0] * n
        self.partner = [-1] * n  # It is -1 where there is no event.
        self.shift = n.bit_length() // 2
        self.earliest = [-1] * (1 + (n >> self.shift))

    def offer(self, v: int, time: int, partner: int) -> None:
        if self.partner[v] < 0 or time < self.time[v]:
            self.time[v] = time
            self.partner[v] = partner
            rival = self.earliest[v >> self.shift]
            if rival < 0 or time < self.time[rival]:
                self.earliest[v >> self.shift] = v

    def cancel(self, v: int) -> None:
        self.partner[v] = -1
        block = v >> self.shift
        if self.earliest[block] == v:
            stop = min((block + 1) << self.shift, len(self.time))
            self.earliest[block] = self.first_of(range(block << self.shift, stop))

    def first_of(self, nodes: Iterable[int]) -> int:
        first = -1
        for v in nodes:
            has_event = v >= 0 and self.partner[v] >= 0
            if has_event and (first < 0 or self.time[v] < self.time[first]):
                first = v
        return first


class _Matcher:
    """The primal-dual method for the heaviest matching, one tree at a time."""

    def __init__(
        self, n: int, edges: list[tuple[int, int, int]], is_perfect: bool
    ) -> None:
        # Weights are doubled, so that every step is whole. No edge weighs more than its
        # prices, and the edges in the matching, the tree and the blossoms are tight.
        self.is_perfect = is_perfect  # Otherwise no price may fall below 0.
        self.ends: list[list[int]] = [[] for _ in range(n)]
        self.weights: list[list[int]] = [[] for _ in range(n)]
        for u, v, w in sorted(edges, key=lambda edge: -edge[2]):
            if u != v and (is_perfect or w > 0):
                self.ends[u].append(v)
                self.ends[v].append(u)
                self.weights[u].append(2 * w)
                self.weights[v].append(2 * w)
        self.y = [max(weights, default=0) // 2 for weights in self.weights]
        self.lowest = min(
            self.y, default=0
        )  # No price has been lower between searches.
        self.mate = [-1] * n
        self.label = [0] * n
        self.leaf = [_Blossom(v, [], []) for v in range(n)]
        self.group = list(range(n))
        self.outermost = self.leaf[:]  # The blossom of each group.
        self.agenda = _Agenda(n)
        self.turn = [0] * n  # It grows with the order in which nodes became even.

    def top(self, v: int) -> _Blossom:
        return self.outermost[self.group[v]]

    def odd_sets(self) -> list[tuple[list[int], int]]:
        tops = dict.fromkeys(map(self.top, range(len(self.y))))
        return [(sorted(b.nodes()), b.z) for top in tops for b in top.family() if b.z]

    def search(self, root: int) -> bool:
        """Grow a tree until the root is matched or needs no mate, if that happens."""
        # Prices move with a clock. That of node v is y[v] + label[v] * now, and that
        # of an outermost blossom is z - 2 * label * now. So events have fixed times.
        self.now = 0
        self.touched: list[int] = []
        self.ending: Optional[_Link] = None  # The earliest known way to stop,
        self.deadline = 0  # and its time.
        self.relabel(self.top(root), _EVEN)
        while True:
            v = self.agenda.first_of(self.agenda.earliest)
            if v < 0 or (self.ending and self.deadline <= self.agenda.time[v]):
                break
            self.now = self.agenda.time[v]
            u = self.agenda.partner[v]
            self.agenda.cancel(v)
            if self.label[v] == _ODD:
                self.expand(self.top(v))
            elif not self.label[v]:
                self.grow(u, v)
            else:
                if self.group[u] != self.group[v]:
                    self.shrink(u, v)
                self.watch_even_nodes(v)
        if not self.ending:
            return False
        self.now = self.deadline
        entries = [b.entry for b in self.path_up(self.ending[0]) if b.label == _ODD]
        for v in self.touched:
            self.y[v] += self.label[v] * self.now
            self.lowest = min(self.lowest, self.y[v])
            self.label[v] = 0
            self.agenda.cancel(v)
            self.set_label(self.top(v), 0)
        for u, v in [self.ending, *entries]:
            self.match(u, v)
            if v >= 0:
                self.match(v, u)
        return True

    def set_label(self, b: _Blossom, label: int) -> None:
        if b.parts:
            b.z += 2 * (label - b.label) * self.now
        b.label = label

    def relabel(self, b: _Blossom, label: int) -> None:
        """Give a blossom and its nodes a label, and schedule what follows from it."""
        self.set_label(b, label)
        nodes = b.nodes()
        self.touched += nodes
        for v in nodes:
            self.y[v] += (self.label[v] - label) * self.now
            self.label[v] = label
            self.agenda.cancel(v)
        if label == _EVEN:
            for v in nodes:
                self.scan(v)
        elif label == _ODD and b.parts:
            self.agenda.offer(b.base, b.z // 2, b.base)

    def scan(self, u: int) -> None:
        """Schedule the times at which the edges of a new even node become tight."""
        y, label, group = self.y, self.label, self.group
        self.turn[u] = len(self.touched)
        if not self.is_perfect:
            self.offer_ending(y[u], u, -1)  # At the price 0, u needs no mate.
        weights = self.weights[u]
        for k, v in enumerate(self.ends[u]):
            if self.is_too_late(u, weights[k]):
                break
            time = y[u] + y[v] - weights[k]
            if label[v] == _EVEN:
                if group[v] != group[u]:
                    self.agenda.offer(u, time >> 1, v)
            elif label[v] == _ODD or (self.ending and time >= self.deadline):
                continue
            elif self.mate[v] < 0:
                self.offer_ending(time, u, v)
            else:
                if self.agenda.partner[v] < 0:
                    self.touched.append(v)
                self.agenda.offer(v, time, u)

    def watch_even_nodes(self, v: int) -> None:
        """Schedule v's first tight edge to an even node of another blossom."""
        y, label, group = self.y, self.label, self.group
        weights = self.weights[v]
        for k, u in enumerate(self.ends[v]):
            if self.is_too_late(v, weights[k]):
                break
            if group[u] == group[v] or label[u] != _EVEN:
                continue
            if not label[v]:
                self.agenda.offer(v, y[u] + y[v] - weights[k], u)
            elif self.turn[u] < self.turn[v]:  # The later of two even nodes watches.
                self.agenda.offer(v, (y[u] + y[v] - weights[k]) >> 1, u)

    def is_too_late(self, u: int, weight: int) -> bool:
        """Whether the search ends before an edge of u that is so light gets tight."""
        return (
            bool(self.ending) and self.y[u] + self.lowest - weight > 2 * self.deadline
        )

    def offer_ending(self, time: int, u: int, v: int) -> None:
        if not self.ending or time < self.deadline:
            self.ending = u, v
            self.deadline = time

    def grow(self, u: int, v: int) -> None:
        """A tight edge leads out of the tree, which takes in v and its mate."""
        b = self.top(v)
        if self.mate[b.base] < 0:
            self.offer_ending(self.now, u, v)
        else:
            b.entry = u, v
            self.relabel(b, _ODD)
            self.relabel(self.top(self.mate[b.base]), _EVEN)

    def link_up(self, b: _Blossom) -> _Link:
        """From a blossom of the tree towards the root, above which there is -1."""
        if b.label == _ODD:
            return b.entry[1], b.entry[0]
        return b.base, self.mate[b.base]

    def path_up(self, v: int) -> list[_Blossom]:
        path = []
        while v >= 0:
            path.append(self.top(v))
            v = self.link_up(path[-1])[1]
        return path

    def shrink(self, u: int, v: int) -> None:
        """A tight edge between even nodes closes an odd cycle, which becomes one."""
        down, up = self.path_up(u), self.path_up(v)
        while down and up and down[-1] is up[-1]:
            stem = down.pop()
            up.pop()
        down.reverse()
        links = [(q, p) for p, q in map(self.link_up, down)]
        links += [(u, v), *map(self.link_up, up)]
        b = _Blossom(stem.base, [stem, *down, *up], links)
        for part in b.parts:
            part.parent = b
            if part.group != b.group:
                self.regroup(part, b.group)
        self.outermost[b.group] = b
        self.set_label(b, _EVEN)
        for part in b.parts:
            if part.label == _ODD:
                self.relabel(part, _EVEN)
            self.set_label(part, 0)

    def regroup(self, b: _Blossom, group: int) -> None:
        for v in b.nodes():
            self.group[v] = group

    def expand(self, b: _Blossom) -> None:
        """An odd blossom whose price has fallen to 0 comes apart again."""
        for part in b.parts:
            part.parent = None
            self.outermost[part.group] = part
            if part.group != b.group:
                self.regroup(part, part.group)
        # The tree keeps the even way round, from where it enters to the base.
        i = b.parts.index(self.top(b.entry[1]))
        if i % 2:
            way = b.parts[i:] + b.parts[:1]
            entries = [b.entry, *b.links[i:]]
            others = b.parts[1:i]
        else:
            way = b.parts[i::-1]
            entries = [b.entry, *((q, p) for p, q in reversed(b.links[:i]))]
            others = b.parts[i + 1 :]
        for part in others:
            self.relabel(part, 0)
            for v in part.nodes():
                self.watch_even_nodes(v)
        for part, entry in zip(way[::2], entries[::2]):
            part.entry = entry
            self.set_label(part, _ODD)
            if part.parts:
                self.agenda.offer(part.base, part.z // 2, part.base)
        for part in way[1::2]:
            self.relabel(part, _EVEN)

    def match(self, v: int, partner: int) -> None:
        """Give v a mate, and turn each blossom around it to have v as its base."""
        stack = [(self.top(v), v, partner)]
        while stack:
            outer, v, partner = stack.pop()
            self.mate[v] = partner
            inner = self.leaf[v]
            while inner is not outer:
                b = inner.parent
                assert b is not None
                i = b.parts.index(inner)
                # On the even way round from there to the old base, the links flip.
                size = len(b.parts)
                for j in range(i + 1, size, 2) if i % 2 else range(0, i, 2):
                    p, q = b.links[j]
                    stack += (b.parts[j], p, q), (b.parts[(j + 1) % size], q, p)
                b.parts = b.parts[i:] + b.parts[:i]
                b.links = b.links[i:] + b.links[:i]
                b.base = v
                inner = b


# --- Embedded from intake.py: _quotient, _read_size, _read_edges ---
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
