"""Gaussian elimination of a sparse matrix, in rationals or modulo a prime."""

import heapq
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from gmpy2 import invert, mpq

from judge.checking.rows import Number
from judge.models.solving.sparse.program import Sparse

_ONE = mpq(1)


class _Step(NamedTuple):
    row: int
    column: int
    inverse: Number  # Of the pivot.
    rest: Sparse  # The pivot's row without it.
    multiples: Sparse  # How many times that row was taken from each other.


class Factors:
    """Nothing is solved before `eliminate` has run to its end. It uses up the rows."""

    def __init__(self, rows: dict[int, Sparse], prime: Number = None) -> None:
        self._rows = rows
        self._prime = prime
        self._columns: dict[int, set[int]] = defaultdict(set)
        for i, row in rows.items():
            for j in row:
                self._columns[j].add(i)
        self._steps: list[_Step] = []

    @property
    def pivots(self) -> dict[int, int]:
        """The column for each row. They leave out what depends on the others."""
        return {step.row: step.column for step in self._steps}

    def eliminate(self) -> Iterator[tuple[int, Number]]:
        """After each pivot that changes other entries, yield how many, and the pivot."""
        self._take_singletons()
        rows, columns = self._rows, self._columns
        short_rows = sorted((len(row), i) for i, row in rows.items())
        short_columns = sorted((len(column), j) for j, column in columns.items())
        while (i := _shortest(short_rows, rows)) is not None:
            j = _shortest(short_columns, columns)
            assert j is not None
            i, j = self._least_fill(i, j)
            touched_rows, touched_columns = list(columns[j]), list(rows[i])
            if pivot := self._pivot(i, j):
                yield (len(touched_rows) - 1) * (len(touched_columns) - 1), pivot
            for k in touched_rows:
                heapq.heappush(short_rows, (len(rows.get(k, ())), k))
            for k in touched_columns:
                heapq.heappush(short_columns, (len(columns.get(k, ())), k))

    def solve(self, sides: Sparse) -> Sparse:
        """The x, by column, for which each row times x is its side."""
        sides, prime = defaultdict(int, sides), self._prime
        for i, _, _, _, multiples in self._steps:
            if multiples and (side := sides[i] % prime if prime else sides[i]):
                for k, multiple in multiples.items():
                    sides[k] -= multiple * side
        x: Sparse = {}
        for i, j, inverse, rest, _ in reversed(self._steps):
            side = sides[i]
            for k, entry in rest.items():
                if level := x.get(k):
                    side -= entry * level
            x[j] = side * inverse % prime if prime else side * inverse
        return x

    def solve_transposed(self, sides: Sparse) -> Sparse:
        """The y, by row, for which y times each column is its side."""
        sides, prime = defaultdict(int, sides), self._prime
        y: Sparse = {}
        for i, j, inverse, rest, _ in self._steps:
            y[i] = weight = sides[j] * inverse % prime if prime else sides[j] * inverse
            if weight:
                for k, entry in rest.items():
                    sides[k] -= entry * weight
        for i, _, _, _, multiples in reversed(self._steps):
            weight = y[i]
            for k, multiple in multiples.items():
                if other := y.get(k):
                    weight -= multiple * other
            y[i] = weight % prime if prime else weight
        return y

    def _take_singletons(self) -> None:
        """Most of a basis is triangular, and needs no search for its pivots."""
        rows, columns = self._rows, self._columns
        lone_columns = [j for j, column in columns.items() if len(column) == 1]
        for j in lone_columns:
            if len(columns[j]) == 1:
                [i] = columns[j]
                row = rows[i]
                self._pivot(i, j)
                lone_columns += [k for k in row if len(columns[k]) == 1]
        lone_rows = [i for i, row in rows.items() if len(row) == 1]
        for i in lone_rows:
            if len(rows.get(i, ())) == 1:
                [j] = rows[i]
                column = columns[j]
                self._pivot(i, j)
                lone_rows += [k for k in column if len(rows[k]) == 1]

    def _least_fill(self, short_row: int, short_column: int) -> tuple[int, int]:
        """Markowitz's rule, among the entries of that row and that column."""
        rows, columns = self._rows, self._columns
        in_row = short_row, min(rows[short_row], key=lambda j: len(columns[j]))
        in_column = min(columns[short_column], key=lambda i: len(rows[i])), short_column
        return min(
            in_column, in_row, key=lambda at: (len(rows[at[0]]) - 1) * (len(columns[at[1]]) - 1)
        )

    def _pivot(self, i: int, j: int) -> Number:
        """Return the pivot. Entries are reduced only when used, so it may turn out to be 0."""
        rows, columns, prime = self._rows, self._columns, self._prime
        pivot = rows[i].pop(j)
        columns[j].remove(i)
        if prime and not pivot % prime:
            return 0
        inverse = invert(pivot, prime) if prime else _ONE / pivot
        rest = rows.pop(i)
        for k in rest:
            columns[k].remove(i)
        if prime:
            rest = {k: entry % prime for k, entry in rest.items()}
        multiples = {}
        for other in columns.pop(j):
            row = rows[other]
            multiple = row.pop(j) * inverse
            multiples[other] = multiple = multiple % prime if prime else multiple
            for k, entry in rest.items():
                if k not in row:
                    row[k] = -multiple * entry
                    columns[k].add(other)
                elif difference := row[k] - multiple * entry:
                    row[k] = difference
                else:
                    del row[k]
                    columns[k].remove(other)
        self._steps.append(_Step(i, j, inverse, rest, multiples))
        return pivot


def _shortest(
    heap: list[tuple[int, int]], lines: dict[int, Sparse] | dict[int, set[int]]
) -> int | None:
    """The shortest line that is not empty. The heap may also hold lengths that are out of date."""
    while heap:
        length, k = heap[0]
        if length and length == len(lines.get(k, ())):
            return k
        heapq.heappop(heap)
    return None
