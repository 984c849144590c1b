"""Greedy over an independence system: exact on a matroid, and within 1/k on k of them.

>>> triangle = graphic_matroid(3, [(0, 1), (1, 2), (0, 2)])
>>> best_in([5, 4, 3], triangle)
GreedyResult(value=9, chosen=[0, 1], bound=9)
>>> worst_out([5, 4, 3], triangle)
GreedyResult(value=7, chosen=[1, 2], bound=7)
>>> lonely = IndependenceSystem(3, lambda chosen: 0 not in chosen or len(chosen) == 1)
>>> rank_quotient(lonely)
0.5
>>> circuits(lonely), circuits(dual_system(lonely)), worst_out_quotient(lonely)
([[0, 1], [0, 2]], [[0, 1], [0, 2]], 2.0)

The elements are range(n), and every subset of an independent set is independent.
best_in seeks the heaviest independent set, and gets at least the rank quotient times
that. worst_out seeks the lightest basis, a set that no element can be added to, and
pays at most worst_out_quotient times that. A circuit is a minimal dependent set, and
every system is the intersection of its circuit_matroids.

Numbers: ints and rationals stay exact. Floats are read as they print, and rounded only
at the end.

Certificate: nothing beats bound. On a matroid it is the value, and on k of them
best_in's is at most k times the value.

Cost: n calls of the oracle. The quotients, the circuits and the dual of what is no
matroid take 2^n calls, and at most 16 elements.
In two seconds: 3,000 random edges on 1,000 nodes, or 100 random vectors of 40 entries,
on CPython.
"""

import math
import operator
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, NamedTuple, Optional, SupportsFloat

_Number = SupportsFloat  # An int, a float or a rational, of Python, numpy or gmpy2.
_Vector = Iterable[_Number]
_Matrix = Iterable[_Vector]
_Edge = Iterable[Optional[_Number]]  # Its two ends, and then its numbers.
_Value = Any  # A number of the kind that the caller chose.
_Ratio = Callable[[int, int], _Value]
_SetTest = Callable[[list[int]], bool]
_Rank = Callable[[list[int]], int]

# So many elements have subsets that can all be listed.
_MOST_ELEMENTS = 16


class IndependenceSystem(NamedTuple):
    n: int
    independent: _SetTest
    matroids: Optional[int] = None  # How many it is the intersection of, if known.
    rank: Optional[_Rank] = None


class GreedyResult(NamedTuple):
    value: _Value
    chosen: list[int]
    bound: _Value


def best_in(weights: _Vector, system: IndependenceSystem) -> GreedyResult:
    """Add each element that keeps the set independent, the heaviest first."""
    _check_system(system)
    weights, unit = _read_weights(weights, "weights[*]", system.n)
    chosen: list[int] = []
    for e in sorted(range(system.n), key=lambda e: -weights[e]):
        if system.independent([*chosen, e]):
            chosen.append(e)
    value = sum(weights[e] for e in chosen)
    bound = sum(weights)
    if system.matroids:
        bound = min(bound, value * system.matroids)
    return GreedyResult(unit.back(value), sorted(chosen), unit.back(bound))


def worst_out(
    weights: _Vector, system: IndependenceSystem, holds_basis: Optional[_SetTest] = None
) -> GreedyResult:
    """Drop each element that leaves a basis in the rest, the heaviest first."""
    _check_system(system)
    weights, unit = _read_weights(weights, "weights[*]", system.n)
    holds_basis = holds_basis or _basis_test(system)
    _check_holds_basis(holds_basis, system.n)
    kept = list(range(system.n))
    for e in sorted(kept, key=lambda e: -weights[e]):
        rest = [other for other in kept if other != e]
        if holds_basis(rest):
            kept = rest
    value = bound = sum(weights[e] for e in kept)
    if system.matroids != 1:
        # On k matroids, no basis is less than 1/k the size of another.
        fewest = -(-len(kept) // (system.matroids or system.n or 1))
        bound = sum(sorted(weights)[:fewest])
    return GreedyResult(unit.back(value), kept, unit.back(bound))


def rank_quotient(
    system: IndependenceSystem, ratio: _Ratio = operator.truediv
) -> _Value:
    """The least, over all subsets, of a smallest basis's size over a largest one's."""
    subsets = _Subsets(system, "rank_quotient")
    rank = subsets.ranks()
    p, q = 1, 1
    for mask, blocked in subsets.independent_sets():
        if subsets.size[mask] * q < p * rank[mask | blocked]:
            p, q = subsets.size[mask], rank[mask | blocked]
    return _quotient(p, q, ratio)


def worst_out_quotient(
    system: IndependenceSystem, ratio: _Ratio = operator.truediv
) -> _Value:
    """The largest (|F| - lower rank of F) / (|F| - rank of F) over all subsets F, with
    both ranks taken in the dual system. The lower rank is a smallest basis's size."""
    subsets = _Subsets(system, "worst_out_quotient")
    subsets.dualise()
    size = subsets.size
    nullity = list(map(operator.sub, size, subsets.ranks()))
    p, q = 1, 1
    for mask, blocked in subsets.independent_sets():
        rest = blocked  # It runs through the subsets of blocked, and F is mask | rest.
        while rest:
            if size[rest] * q > p * nullity[mask | rest]:
                p, q = size[rest], nullity[mask | rest]
            rest = (rest - 1) & blocked
    return _quotient(p, q, ratio)


def circuits(system: IndependenceSystem) -> list[list[int]]:
    """The dependent sets that are independent without any one of their elements."""
    subsets = _Subsets(system, "circuits")
    is_independent = subsets.is_independent
    return sorted(
        chosen
        for mask, chosen in enumerate(subsets.members)
        if not is_independent[mask]
        and all(is_independent[mask ^ 1 << e] for e in chosen)
    )


def circuit_matroids(system: IndependenceSystem) -> list[IndependenceSystem]:
    """For each circuit, the matroid that forbids only that. Their intersection is the
    system. If there is no circuit, the one matroid forbids nothing."""

    def forbidding(circuit: set[int]) -> IndependenceSystem:
        return matroid(system.n, lambda chosen: len(chosen) - circuit.issubset(chosen))

    found = [forbidding(set(circuit)) for circuit in circuits(system)]
    return found or [matroid(system.n, len)]


def dual_system(system: IndependenceSystem) -> IndependenceSystem:
    """In it a set is independent if some basis of the system avoids it."""
    if system.rank is not None and system.matroids == 1:
        return dual_matroid(system)
    subsets = _Subsets(system, "dual_system")
    subsets.dualise()
    return IndependenceSystem(
        system.n, lambda chosen: subsets.is_independent[sum(1 << e for e in chosen)]
    )


def matroid(n: int, rank: _Rank) -> IndependenceSystem:
    """The matroid on range(n) in which a list of elements has the rank rank(list)."""
    n = _read_count(n, "n")
    _check_rank(rank)
    return IndependenceSystem(n, lambda chosen: rank(chosen) == len(chosen), 1, rank)


def uniform_matroid(n: int, k: int) -> IndependenceSystem:
    """Any k of the n elements are independent."""
    k = _read_count(k, "k")
    return matroid(n, lambda chosen: min(k, len(chosen)))


def graphic_matroid(nodes: int, edges: Iterable[_Edge]) -> IndependenceSystem:
    """The elements are the edges (u, v), and a forest is independent."""
    nodes = _read_size(nodes, "nodes")
    edges = _read_pairs(edges, nodes, nodes)
    links = list(edges)
    return matroid(
        len(links), lambda chosen: len(_spanning_forest(nodes, links, chosen))
    )


def linear_matroid(vectors: _Matrix) -> IndependenceSystem:
    """The elements are the vectors, and independence is linear."""
    vectors, _ = _read_matrix(vectors, "vectors")
    rows = [list(vector) for vector in vectors]
    return matroid(len(rows), lambda chosen: _matrix_rank([rows[e] for e in chosen]))


def dual_matroid(system: IndependenceSystem) -> IndependenceSystem:
    """Its bases are what the bases of the matroid leave out."""
    rank = system.rank
    if rank is None:
        raise ValueError("dual_matroid needs a matroid with its rank. Take dual_system")
    everything = set(range(system.n))
    full = rank(list(everything))

    def dual_rank(chosen: list[int]) -> int:
        return len(chosen) - full + rank(list(everything.difference(chosen)))

    return matroid(system.n, dual_rank)


def common_independent(*systems: IndependenceSystem) -> IndependenceSystem:
    """The intersection: a set is independent if it is so in each of the systems."""
    if len({system.n for system in systems}) != 1:
        raise ValueError("the systems must have the same elements")
    counts = [system.matroids or 0 for system in systems]
    return IndependenceSystem(
        systems[0].n,
        lambda chosen: all(system.independent(chosen) for system in systems),
        sum(counts) if all(counts) else None,
    )


class _Subsets:
    """Every subset of a small system, as a mask with a bit for each element."""

    def __init__(self, system: IndependenceSystem, caller: str) -> None:
        _check_system(system)
        self.n = n = int(system.n)
        if n > _MOST_ELEMENTS:
            raise ValueError(
                f"{caller} takes at most {_MOST_ELEMENTS} elements, not {n}"
            )
        self.members = [[e for e in range(n) if m >> e & 1] for m in range(1 << n)]
        self.size = list(map(len, self.members))
        self.is_independent = [bool(system.independent(s[:])) for s in self.members]

    def ranks(self) -> list[int]:
        rank: list[int] = []
        for mask, chosen in enumerate(self.members):
            if self.is_independent[mask]:
                rank.append(len(chosen))
            else:
                rank.append(max(rank[mask ^ 1 << e] for e in chosen))
        return rank

    def independent_sets(self) -> Iterator[tuple[int, int]]:
        """Each with the elements that it blocks. It is a basis of itself with any of
        those, and of no other set."""
        for mask, is_independent in enumerate(self.is_independent):
            if is_independent:
                bits = (1 << e for e in range(self.n))
                yield mask, sum(b for b in bits if not self.is_independent[mask | b])

    def dualise(self) -> None:
        everything = (1 << self.n) - 1
        is_avoided = [False] * (1 << self.n)
        for mask, blocked in self.independent_sets():
            is_avoided[blocked] |= mask | blocked == everything
        for mask in reversed(range(1 << self.n)):
            for e in self.members[mask] if is_avoided[mask] else ():
                is_avoided[mask ^ 1 << e] = True
        self.is_independent = is_avoided


def _basis_test(system: IndependenceSystem) -> _SetTest:
    """A set holds a basis if the rest is independent in the dual."""
    if system.rank is None and system.n > _MOST_ELEMENTS:
        raise ValueError("worst_out needs holds_basis, or a matroid with its rank")
    dual = dual_system(system) if system.rank is None else dual_matroid(system)
    everything = set(range(system.n))
    return lambda chosen: dual.independent(list(everything.difference(chosen)))


def _check_system(system: IndependenceSystem) -> None:
    answer: object = system.independent([])
    if not answer or isinstance(answer, (tuple, list)):
        raise _refusal(answer, "independent([])", None, "not True")


def _check_holds_basis(holds_basis: _SetTest, n: int) -> None:
    answer: object = holds_basis(list(range(n)))
    if not answer or isinstance(answer, (tuple, list)):
        raise _refusal(answer, "holds_basis of all elements", None, "not True")


def _check_rank(rank: _Rank) -> None:
    if rank([]) != 0:
        raise _refusal(rank([]), "rank([])", None, "not 0")


def _matrix_rank(rows: list[list[int]]) -> int:
    """Bareiss's elimination. Each entry is a minor, so the last pivot d divides it."""
    rank = 0
    d = 1
    while rows:
        pivot_row = rows.pop()
        j = next((j for j, a in enumerate(pivot_row) if a), None)
        if j is not None:
            p = pivot_row[j]
            for i, row in enumerate(rows):
                rows[i] = [(p * a - row[j] * b) // d for a, b in zip(row, pivot_row)]
            rank += 1
            d = p
    return rank


# --- Embedded from intake.py: _read_size ---
# --- Embedded from steiner.py: _spanning_forest ---
# --- Embedded from intake.py: _quotient, _read_count, _read_weights, _read_matrix ---
# --- Embedded from intake.py: _read_pairs ---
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


def _quotient(p: int, q: int, ratio: _Ratio) -> _Value:
    common = math.gcd(p, q)
    return ratio(int(p // common), int(q // common))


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


def _read_columns(rows: Iterable[object], name: str, width: int) -> list[list[Any]]:
    listed = _read_rows(rows, name, width)
    return [[row[k] for row in listed] for k in range(width)]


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


# --- End of what tools/embed wrote. Edit the original instead. ---
