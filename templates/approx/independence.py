"""Greedy over an independence system: exact on a matroid, and within 1/k on k matroids at once.

>>> triangle = graphic_matroid(3, [(0, 1), (1, 2), (0, 2)])
>>> best_in([5, 4, 3], triangle), worst_out([5, 4, 3], triangle)
(GreedyResult(value=9, chosen=[0, 1], bound=9), GreedyResult(value=7, chosen=[1, 2], bound=7))
>>> lonely = IndependenceSystem(3, lambda chosen: 0 not in chosen or len(chosen) == 1)
>>> rank_quotient(lonely)
0.5

The elements are range(n), and every subset of an independent set is independent. best_in seeks the
heaviest independent set, and gets at least the rank quotient times that. worst_out seeks the
lightest basis, a set that no element can be added to.

Numbers: ints and rationals stay exact. Floats are read as they print, and rounded only at the end.

Certificate: nothing beats bound. On a matroid it is the value, and on k of them best_in's is at
most k times the value.

Cost: n calls of the oracle. rank_quotient takes 2^n calls.
In two seconds: 3,000 edges on 1,000 nodes, or 100 vectors of 40 entries.
"""

import math
import operator
from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple, Optional


class IndependenceSystem(NamedTuple):
    n: int
    independent: Callable[[list[int]], bool]
    matroids: Optional[int] = None  # How many it is the intersection of, if that is known.
    rank: Optional[Callable[[list[int]], int]] = None


class GreedyResult(NamedTuple):
    value: Any
    chosen: list[int]
    bound: Any


def best_in(weights: Sequence[Any], system: IndependenceSystem) -> GreedyResult:
    """Add each element that keeps the set independent, the heaviest first."""
    [w] = (units := _Units({"weights": weights}, system.n)).lists
    chosen: list[int] = []
    for e in sorted(range(system.n), key=lambda e: -w[e]):
        if system.independent([*chosen, e]):
            chosen.append(e)
    value = sum(w[e] for e in chosen)
    bound = min(sum(w), value * system.matroids) if system.matroids else sum(w)
    return GreedyResult(units.back(value), sorted(chosen), units.back(bound))


def worst_out(
    weights: Sequence[Any],
    system: IndependenceSystem,
    holds_basis: Optional[Callable[[list[int]], bool]] = None,
) -> GreedyResult:
    """Drop each element that leaves a basis in the rest, the heaviest first."""
    [w] = (units := _Units({"weights": weights}, system.n)).lists
    kept, rank = list(range(system.n)), system.rank
    if holds_basis is None and rank is None:
        raise ValueError("worst_out needs holds_basis, or a matroid with its rank")
    full = rank(kept) if rank else 0
    for e in sorted(kept, key=lambda e: -w[e]):
        rest = [other for other in kept if other != e]
        kept = rest if (holds_basis(rest) if holds_basis else rank and rank(rest) == full) else kept
    value = sum(w[e] for e in kept)
    fewest = -(-len(kept) // (system.matroids or system.n or 1))  # No basis is smaller.
    bound = value if system.matroids == 1 else sum(sorted(w)[:fewest])
    return GreedyResult(units.back(value), kept, units.back(bound))


def rank_quotient(
    system: IndependenceSystem, ratio: Callable[[int, int], Any] = operator.truediv
) -> Any:
    """The least, over all subsets, of the size of a smallest basis over that of a largest."""
    n, p, q = system.n, 1, 1
    if n > 16:
        raise ValueError(f"rank_quotient takes at most 16 elements, not {n}")
    members = [[e for e in range(n) if mask >> e & 1] for mask in range(1 << n)]
    free = list(map(system.independent, members))
    rank = [0] * (1 << n)
    for mask, chosen in enumerate(members):
        rank[mask] = len(chosen) if free[mask] else max(rank[mask ^ 1 << e] for e in chosen)
    for mask, chosen in enumerate(members):  # It is a basis of all that cannot be added to it.
        span = mask | sum(1 << e for e in range(n) if not free[mask | 1 << e])
        if free[mask] and len(chosen) * q < p * rank[span]:
            p, q = len(chosen), rank[span]
    return _quotients([p], q, ratio)[0]


def matroid(n: int, rank: Callable[[list[int]], int]) -> IndependenceSystem:
    return IndependenceSystem(n, lambda chosen: rank(chosen) == len(chosen), 1, rank)


def uniform_matroid(n: int, k: int) -> IndependenceSystem:
    if k < 0:
        raise ValueError(f"k is {k}, which is negative")
    return matroid(n, lambda chosen: min(k, len(chosen)))


def graphic_matroid(nodes: int, edges: Iterable[Sequence[int]]) -> IndependenceSystem:
    us, vs = _endpoints(nodes, edges, 2)
    return matroid(len(us), lambda chosen: len(_spanning_forest(nodes, us, vs, chosen)))


def linear_matroid(vectors: Sequence[Sequence[Any]]) -> IndependenceSystem:
    whole = [
        _clear_denominators(v, f"vectors[{i}]", len(vectors[0]))[0] for i, v in enumerate(vectors)
    ]

    def rank(chosen: list[int]) -> int:
        rows, found, d = [whole[e] for e in chosen], 0, 1
        while rows:  # Bareiss's elimination: each entry is a minor, so d divides.
            pivot = rows.pop()
            if (j := next((j for j, a in enumerate(pivot) if a), None)) is not None:
                rows = [
                    [(pivot[j] * a - row[j] * b) // d for a, b in zip(row, pivot)] for row in rows
                ]
                found, d = found + 1, pivot[j]
        return found

    return matroid(len(whole), rank)


def dual_matroid(system: IndependenceSystem) -> IndependenceSystem:
    """Its bases are what the bases of the matroid leave out."""
    if (rank := system.rank) is None:
        raise ValueError("dual_matroid needs a matroid with its rank")
    everything = set(range(system.n))
    full = rank([*everything])
    return matroid(system.n, lambda chosen: len(chosen) - full + rank([*everything - {*chosen}]))


def common_independent(*systems: IndependenceSystem) -> IndependenceSystem:
    """The intersection."""
    if len({system.n for system in systems}) != 1:
        raise ValueError("the systems must have the same elements")
    counts = [system.matroids or 0 for system in systems]
    return IndependenceSystem(
        systems[0].n,
        lambda chosen: all(system.independent(chosen) for system in systems),
        sum(counts) if all(counts) else None,
    )


# --- Embedded from knapsack.py: _Units ---
class _Units:
    """Lists of numbers as ints in one unit, and the way back to their own kind."""

    def __init__(
        self, groups: dict[str, Any], size: Optional[int] = None, signed: bool = False
    ) -> None:
        cleared = [
            _clear_denominators(group, name, len(group) if size is None else size)
            for name, group in groups.items()
        ]
        self.scale = math.lcm(*(q for _, q in cleared))
        self.lists = [[p * (self.scale // q) for p in whole] for whole, q in cleared]
        for (name, group), whole in zip(groups.items(), self.lists):
            if not signed and (least := min(whole, default=0)) < 0:
                j = whole.index(least)
                raise ValueError(f"{name}[{j}] is {group[j]}, which is negative")
        kinds = {type(v): v for group in groups.values() for v in group}.values()
        self.others = [v for v in kinds if not hasattr(v, "__index__")]

    def back(self, whole: int) -> Any:
        if not self.others:
            return int(whole)
        exact = all(hasattr(v, "denominator") for v in self.others)
        return self.others[0] ** 0 * whole / self.scale if exact else int(whole) / self.scale


def _clear_denominators(numbers: Sequence[Any], name: str, size: int) -> tuple[list[int], int]:
    """The numbers as ints over their least common denominator, and that denominator."""
    if len(numbers) != size:
        raise ValueError(f"{name} has {len(numbers)} entries, not {size}")
    try:
        return [operator.index(v) for v in numbers], 1  # On PyPy, twice as fast as map.
    except TypeError:
        from decimal import Decimal  # Slow to import on PyPy, and integers do without it.
    pairs = []
    for j, v in enumerate(numbers):
        try:
            if isinstance(v, float) or hasattr(v, "dtype"):  # Read it as it prints.
                v = int(v) if v in (0, 1) else Decimal(str(v))
            pairs.append(v.as_integer_ratio())
        except (ArithmeticError, AttributeError, ValueError):
            found = f"the text {v!r}" if isinstance(v, (str, bytes)) else str(numbers[j])
            shown = found if len(found) <= 40 else f"{found[:40]}..."
            raise ValueError(f"{name}[{j}] is {shown}, not a finite number") from None
    scale = math.lcm(*(q for _, q in pairs))
    return [int(p) * (scale // int(q)) for p, q in pairs], scale


# --- End of what tools/embed wrote. Edit the original instead. ---


# --- Embedded from steiner.py: _endpoints, _spanning_forest ---
def _endpoints(n: int, edges: Iterable[Sequence[Any]], width: int) -> list[list[Any]]:
    """The columns of the edges, of which the first two are checked to be nodes."""
    us, vs, *rest = _columns(edges, "edges", width)
    return [_nodes(us, n, "edges", 0), _nodes(vs, n, "edges", 1), *rest]


def _spanning_forest(n: int, us: list[int], vs: list[int], order: Iterable[int]) -> list[int]:
    """Kruskal's choice: the edges that close no cycle with those before them."""
    above, forest = list(range(n)), []
    for e in order:
        u, v = us[e], vs[e]
        while above[u] != u:
            above[u] = u = above[above[u]]
        while above[v] != v:
            above[v] = v = above[above[v]]
        if u != v:
            above[u] = v
            forest.append(e)
    return forest


def _columns(rows: Iterable[Sequence[Any]], name: str, width: int) -> list[list[Any]]:
    rows = list(rows)
    for i, row in enumerate(rows):
        if len(row) != width:
            raise ValueError(f"{name}[{i}] has {len(row)} entries, not {width}")
    return [[row[k] for row in rows] for k in range(width)]


def _nodes(ends: list[Any], n: int, name: str, k: int, ground: Optional[int] = None) -> list[int]:
    """Column k of the rows called `name`, checked. `ground` is the node that None stands for."""
    nodes = ends[:]
    for i, v in enumerate(ends):
        if not (type(v) is int and 0 <= v < n):
            is_ground = v is None and ground is not None
            nodes[i] = ground if is_ground else _node(v, n, f"{name}[{i}][{k}]")
    return nodes


def _node(v: Any, n: int, name: str) -> int:
    if v is None or not 0 <= v < n or v != int(v):
        raise ValueError(f"{name} is {v}, not in range({n})")
    return int(v)


# --- End of what tools/embed wrote. Edit the original instead. ---


# --- Embedded from simplex.py: _quotients ---
def _quotients(numerators: list[int], q: int, ratio: Callable[[int, int], Any]) -> list[Any]:
    divisors = [math.gcd(p, q) for p in numerators]
    return [ratio(int(p // g), int(q // g)) for p, g in zip(numerators, divisors)]


# --- End of what tools/embed wrote. Edit the original instead. ---
