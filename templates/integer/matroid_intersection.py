"""The heaviest, or the largest, set that is independent in two matroids at once.

>>> forests = graphic_circuits(3, [(0, 1), (1, 2), (0, 2)])
>>> colours = partition_circuits([0, 0, 1], limits=[1, 1])
>>> heaviest_common([5, 4, 1], colours, forests)[:2]
(6, [0, 2])
>>> largest_common(3, colours, forests).value
2

A matroid is a function that takes an independent list of elements and returns a
function circuit(e). For an element e outside the list, that gives None if e can be
added, and otherwise the elements of the list that e could replace. graphic_circuits,
partition_circuits and linear_circuits make such functions. The first matroid is asked
about every element in each round, so pass the slower one second.

For the lightest set of the largest size, negate the weights and pass largest=True. In
one matroid alone, the greedy method of independence is enough.

Numbers: ints and rationals stay exact. Floats are read as they print, and rounded only
at the end.

Certificate: a set can be no better than its best in each matroid alone.
    split        chosen is the heaviest independent set of the first matroid under the
                 weights split, and of the second under weights - split. With
                 largest=True that holds among the sets of its size.
    part         with largest=True, the rank of part in the first matroid and the rank
                 of all other elements in the second add up to len(chosen).

Cost: O(r) rounds for the rank r, each with O(n) circuits and one run of Dijkstra.
In two seconds: 1,600 elements on PyPy, on the worst family known: two forests on long,
thin graphs. So do 1,000 random vectors of 150 entries modulo a prime.
"""

import heapq
import math
import operator
from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple, Optional, SupportsFloat

_Number = SupportsFloat  # An int, a float or a rational, of Python, numpy or gmpy2.
_Vector = Iterable[_Number]
_Matrix = Iterable[_Vector]
_Edge = Iterable[Optional[_Number]]  # Its two ends, and then its numbers.
_Value = Any  # A number of the kind that the caller chose.
_Circuit = Callable[[int], Optional[list[int]]]
_Matroid = Callable[[list[int]], _Circuit]


class CommonSet(NamedTuple):
    value: _Value
    chosen: list[int]
    split: list[_Value]
    part: Optional[list[int]]


def heaviest_common(
    weights: _Vector, first: _Matroid, second: _Matroid, largest: bool = False
) -> CommonSet:
    """The heaviest common independent set, or with largest=True the heaviest of the
    largest. matroid(chosen)(e) is None if e can be added, or what e can replace."""
    weights, unit = _read_signed_weights(weights)
    n = len(weights)
    _check_matroid(first, "first", n)
    _check_matroid(second, "second", n)
    # Each weight is split into a share for each matroid. In the first, no element that
    # can be added has more than 0, and in the second none has more than `level`. Chosen
    # elements have at least as much, and as much as any element that can replace them.
    split = [0] * n
    level = max([0, *weights])
    chosen: set[int] = set()
    while True:
        rest = [w - share for w, share in zip(weights, split)]
        dist, via = _exchange_paths(first, second, chosen, split, rest, level)
        # The path to the end would gain level - dist[n].
        step = dist.get(n)
        is_last = step is None or (step >= level and not largest)
        if is_last and largest:
            break
        step = level if step is None or is_last else step
        split = [share + min(dist.get(e, step), step) for e, share in enumerate(split)]
        level -= step
        if is_last:
            break
        e = via[n]
        while e >= 0:
            chosen ^= {e}
            e = via[e]
    value = unit.back(sum(weights[e] for e in chosen))
    part = [e for e in range(n) if e not in dist] if largest else None
    return CommonSet(value, sorted(chosen), unit.back(split), part)


def largest_common(n: int, first: _Matroid, second: _Matroid) -> CommonSet:
    """The largest common independent set of range(n). Its value is its size."""
    n = _read_size(n, "n")
    return heaviest_common([1] * n, first, second, largest=True)


def _exchange_paths(
    first: _Matroid,
    second: _Matroid,
    chosen: set[int],
    split: list[int],
    rest: list[int],
    level: int,
) -> tuple[dict[int, int], list[int]]:
    """Dijkstra, from what the first matroid can add to what the second can, and on to
    an end n. Each exchange costs the share that it loses."""
    n = len(split)
    first_circuit = first(sorted(chosen))
    second_circuit = second(sorted(chosen))
    # Of equally short paths, only one with the fewest steps keeps the set independent.
    best: list[Optional[tuple[int, int]]] = [None] * (n + 1)
    via = [-1] * (n + 1)
    heap: list[tuple[tuple[int, int], int]] = []

    def reach(e: int, length: tuple[int, int], before: int) -> None:
        known = best[e]
        if known is None or length < known:
            best[e] = length
            via[e] = before
            heapq.heappush(heap, (length, e))

    replacements: list[list[int]] = [[] for _ in range(n)]
    for e in range(n):
        if e not in chosen:
            circuit = first_circuit(e)
            if circuit is None:
                reach(e, (-split[e], 0), -1)
            for old in circuit or ():
                replacements[old].append(e)
    dist: dict[int, int] = {}
    while heap:
        (d, steps), e = heapq.heappop(heap)
        if e in dist:
            continue
        dist[e] = d
        if e == n:
            break
        if e in chosen:
            for new in replacements[e]:
                reach(new, (d + split[e] - split[new], steps + 1), e)
            continue
        circuit = second_circuit(e)
        if circuit is None:
            reach(n, (d + level - rest[e], steps), e)
        for old in circuit or ():
            reach(old, (d + rest[old] - rest[e], steps + 1), e)
    return dist, via


def partition_circuits(colours: Iterable[int], limits: Iterable[int]) -> _Matroid:
    """Element e has the colour colours[e], of which limits[colour] may be chosen."""
    colours, limits = _read_colours(colours, limits)
    colour_of, most = list(colours), list(limits)

    def given(chosen: list[int]) -> _Circuit:
        taken: list[list[int]] = [[] for _ in most]
        for e in chosen:
            taken[colour_of[e]].append(e)
        full = [
            same if len(same) == limit else None for same, limit in zip(taken, most)
        ]
        return lambda e: full[colour_of[e]]

    return given


def graphic_circuits(n: int, edges: Iterable[_Edge]) -> _Matroid:
    """The elements are the edges (u, v) on n nodes, and a forest is independent."""
    n = _read_size(n, "n")
    edges = _read_pairs(edges, n, n)
    ends = list(edges)

    def given(chosen: list[int]) -> _Circuit:
        touching: list[list[int]] = [[] for _ in range(n)]
        for e in chosen:
            for v in ends[e]:
                touching[v].append(e)
        root = list(range(n))
        depth = [0] * n
        parent = [-1] * n
        up = [-1] * n  # The edge to the parent.
        for start in range(n):
            tree = [] if depth[start] else [start]
            for u in tree:
                for e in touching[u]:
                    if e != up[u]:
                        v = ends[e][0] + ends[e][1] - u
                        root[v] = start
                        depth[v] = depth[u] + 1
                        parent[v] = u
                        up[v] = e
                        tree.append(v)

        def path(e: int) -> Optional[list[int]]:
            u, v = ends[e]
            if root[u] != root[v]:
                return None
            cycle = []
            while u != v:
                if depth[u] < depth[v]:
                    u, v = v, u
                cycle.append(up[u])
                u = parent[u]
            return cycle

        return path

    return given


def linear_circuits(vectors: _Matrix, prime: Optional[int] = None) -> _Matroid:
    """The elements are the vectors, over the rationals or else modulo the prime."""
    vectors, prime = _read_vectors(vectors, prime)
    # Each vector is kept in a basis that holds the chosen ones, over the denominator d.
    # Only an element that is new in `chosen` takes a pivot.
    T = [[a % prime if prime else a for a in vector] for vector in vectors]
    basis = [-1] * (len(T[0]) if T else 0)
    d = 1

    def pivot(e: int) -> None:
        nonlocal d
        edge = T[e]
        r = next(i for i, a in enumerate(edge) if a and basis[i] < 0)
        p = edge[r]
        for j, column in enumerate(T):
            f = column[r]
            if prime:
                T[j] = [(p * t - f * a) % prime for t, a in zip(column, edge)]
            else:
                T[j] = [(p * t - f * a) // d for t, a in zip(column, edge)]
            T[j][r] = f
        basis[r] = e
        d = p

    def circuit(e: int) -> Optional[list[int]]:
        used = [old for old, a in zip(basis, T[e]) if a]
        return None if -1 in used else used

    def given(chosen: list[int]) -> _Circuit:
        basis[:] = [e if e in chosen else -1 for e in basis]
        for e in chosen:
            if e not in basis:
                pivot(e)
        return circuit

    return given


def _check_matroid(matroid: _Matroid, name: str, n: int) -> None:
    circuit: object = matroid([])
    if not callable(circuit):
        raise _refusal(circuit, f"{name}([])", None, "not a function of an element")
    found = circuit(0) if n else None
    if found is not None and not isinstance(found, Iterable):
        raise _refusal(found, f"{name}([])(0)", None, "not None or a list of elements")


def _read_signed_weights(weights: _Vector) -> tuple[list[int], "_Unit"]:
    [counts], unit = _read_amounts({"weights[*]": _read_list(weights, "weights")}, True)
    return counts, unit


def _read_colours(
    colours: Iterable[int], limits: Iterable[int]
) -> tuple[list[int], list[int]]:
    given = enumerate(_read_list(limits, "limits"))
    most = [_read_count(limit, f"limits[{i}]") for i, limit in given]
    return _read_indices(colours, len(most), "colours[*]"), most


def _read_vectors(
    vectors: _Matrix, prime: Optional[int]
) -> tuple[list[list[int]], Optional[int]]:
    rows, _ = _read_matrix(vectors, "vectors")
    if prime is None:
        return rows, None
    prime = _read_count(prime, "prime")
    # Fermat's test catches a slip such as 10**9. math's pow may hide the built-in.
    if prime < 2 or any(a.__pow__(prime, prime) != a % prime for a in (2, 3, 5)):
        raise ValueError(f"prime is {prime}, not a prime")
    return rows, prime


# --- Embedded from intake.py: _read_size ---
# --- Embedded from intake.py: _read_count, _read_pairs, _read_matrix ---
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


def _read_pairs(edges: Iterable[object], n: int, m: int) -> list[tuple[int, int]]:
    """Edges (u, v), with u in range(n) and v in range(m)."""
    tails, heads = _read_columns(edges, "edges", 2)
    tails = _read_indices(tails, n, "edges[*][0]")
    heads = _read_indices(heads, m, "edges[*][1]")
    return list(zip(tails, heads))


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
