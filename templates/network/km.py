"""Maximum-weight assignment and minimum labelling, by Kuhn and Munkres's method.

weights[i][j] is the gain of giving column j to row i, or None if that is forbidden. For a least
cost, negate the weights. With every_row=False a row may stay unmatched, and its match is None.

>>> best = kuhn_munkres([[7, 5, None], [9, 2, 1]])
>>> best.value, best.match, best.row_label, best.col_label
(14, [1, 0], [0, 2], [7, 5, 0])
>>> kuhn_munkres([[1, None], [2, None]]).rows
[0, 1]
>>> kuhn_munkres([[1, None], [2, None]], every_row=False).match
[None, 0]

Numbers: ints and rationals stay exact. Floats are read as they print, and rounded only at the end.

Certificate:
    optimal      row_label[i] + col_label[j] >= weights[i][j] for each allowed pair, col_label >= 0,
                 and all labels add up to value. With every_row=False, also row_label >= 0.
    infeasible   the rows in `rows` are allowed fewer columns than they are (Hall's condition).

Cost: O(n^2 m) for n rows and m columns.
In two seconds: 700 x 700, or 2,000 x 2,000 on PyPy. If it is not square, half of that at worst.
"""

import math
import operator
from collections.abc import Sequence
from typing import Any, NamedTuple, Optional


class Assignment(NamedTuple):
    status: str
    value: Any = None
    match: Optional[list[Any]] = None
    row_label: Optional[list[Any]] = None
    col_label: Optional[list[Any]] = None
    rows: Optional[list[int]] = None


def kuhn_munkres(weights: Sequence[Sequence[Any]], every_row: bool = True) -> Assignment:
    n, m = len(weights), len(weights[0]) if len(weights) else 0
    W, scale = _complete_weights(weights, m, every_row)
    if n <= m:
        match, u, v = _Labelling(W, m).solution()
    elif every_row:
        return Assignment("infeasible", rows=list(range(n)))
    else:
        owner, v, u = _Labelling([list(column) for column in zip(*W)], n).solution()
        match = [None] * n
        for j, i in enumerate(owner):
            match[i] = j
    for i, j in enumerate(match):
        if j is not None and (weights[i][j] is None or not (every_row or weights[i][j] >= 0)):
            match[i] = None
    if every_row and None in match:
        return Assignment("infeasible", rows=_hall_violation(weights, match))
    [value] = _unscaled([sum(u) + sum(v)], scale)
    return Assignment("optimal", value, match, _unscaled(u, scale), _unscaled(v, scale))


class _Labelling:
    """Column labels v and a matching, in which each row has a column of the most W[i][j] - v[j]."""

    def __init__(self, W: list[list[Any]], m: int) -> None:
        self.W, self.v, self.columns = W, [0] * m, list(range(m))
        if len(W) == m > 0:  # Otherwise the columns that stay free must keep the label 0.
            self.v = v = W[0][:]
            for row in W:
                for j in self.columns:
                    if row[j] > v[j]:
                        v[j] = row[j]

    def solution(self) -> tuple[list[Any], list[Any], list[Any]]:
        W = self.W
        free = self.auction(0)
        if len(free) > len(W) // 4 and len(W) == len(self.v):
            # The rows want the same columns. Coarse bids, then finer ones, find their prices.
            step = int(max(max(row) - min(row) for row in W))
            for _ in range(12):
                if step := step // 4:
                    self.auction(step)
            free = self.auction(0)
        self.columns.sort(key=lambda j: self.owner[j] >= 0)  # So that a free one wins a tie.
        for i in free:
            self.augment(i)
        least = min(self.v, default=0)
        v = [label - least for label in self.v]
        return self.match, [row[j] - v[j] for row, j in zip(self.W, self.match)], v

    def auction(self, step: int) -> list[int]:
        """Start the matching afresh, and return the rows that a few bids each leave out.

        A bid gives a row its best column j, priced `step` past its second best, k. It is no method
        of its own, because PyPy takes longer to compile that.
        """
        W, v, n, m = self.W, self.v, len(self.W), len(self.v)
        self.match, self.owner = match, owner = [-1] * n, [-1] * m
        bidders, turn, others = list(range(n)), 0, list(range(2, m))
        turns = (6 if step else 3) * n if m > 1 else 0
        while turn < turns and turn < len(bidders):
            row = W[i := bidders[turn]]
            j = int(row[0] - v[0] < row[1] - v[1])
            k = 1 - j
            best, second = row[j] - v[j], row[k] - v[k]
            for t in others:
                if row[t] - v[t] > second:
                    second, k = row[t] - v[t], t
                    if second > best:
                        best, j, second, k = second, k, best, j
            if best == second and owner[j] >= 0:
                j = k
            v[j] += best - second + step
            if (outbid := owner[j]) >= 0:
                match[outbid] = -1
                bidders.append(outbid)
            owner[j], match[i], turn = i, j, turn + 1
        return bidders[turn:]

    def augment(self, root: int) -> None:
        """Dijkstra over columns, to the nearest free one. dist[j] is v[j] - reach[j]."""
        W, v, match, owner = self.W, self.v, self.match, self.owner
        reach, dist = W[root][:], list(map(operator.sub, v, W[root]))
        via, todo, done = [root] * len(v), self.columns[:], []
        i, base = root, 0
        while i >= 0:
            row, j, nearest = W[i], todo[0], dist[todo[0]]
            for k in todo:
                if row[k] + base > reach[k]:
                    reach[k], via[k] = row[k] + base, i
                    dist[k] = v[k] - reach[k]
                if dist[k] < nearest:
                    j, nearest = k, dist[k]
            todo.remove(j)
            done.append(j)
            if (i := owner[j]) >= 0:
                base = reach[j] - W[i][j]
        self.columns.remove(j)
        self.columns.append(j)  # It is no longer free.
        for k in done:
            v[k] = reach[k] + nearest
        while j >= 0:
            i = owner[j] = via[j]
            match[i], j = j, match[i]


def _complete_weights(
    weights: Sequence[Sequence[Any]], m: int, every_row: bool
) -> tuple[list[list[Any]], Optional[int]]:
    """Exact weights with none forbidden, that have the same optimum, and their scale."""
    for i, row in enumerate(weights):
        if len(row) != m:
            raise ValueError(f"weights[{i}] has {len(row)} entries, not {m}")
    try:
        W, scale = [list(map(operator.index, row)) for row in weights], None
    except TypeError:
        rows = ([0 if w is None else w for w in row] for row in weights)
        W, scale = _exact_numbers({f"weights[{i}]": row for i, row in enumerate(rows)})
        # One forbidden pair loses more than all other pairs can gain.
        loss = -2 * len(W) * (int(max(abs(w) for row in W for w in row)) + 1)
        W = [[loss if g is None else w for g, w in zip(*both)] for both in zip(weights, W)]
    return (W if every_row else [[max(w, 0) for w in row] for row in W]), scale


def _hall_violation(weights: Sequence[Sequence[Any]], match: list[Any]) -> list[int]:
    """The rows that alternating paths reach from a row that a largest matching leaves out."""
    owner = {j: i for i, j in enumerate(match) if j is not None}
    rows = [match.index(None)]
    for i in rows:
        rows += [owner.pop(j) for j in list(owner) if weights[i][j] is not None]
    return sorted(rows)


# --- Embedded from difference_constraints.py: _exact_numbers, _unscaled ---
def _exact_numbers(groups: dict[str, Sequence[Any]]) -> tuple[list[list[Any]], Optional[int]]:
    """Numbers that add without rounding or overflow. If some are floats, ints times a scale."""
    try:
        return [list(map(operator.index, group)) for group in groups.values()], None
    except TypeError:
        lists = list(groups.values())
    if all(hasattr(v, "denominator") for group in lists for v in group):
        return [[int(v) if hasattr(v, "dtype") else v for v in group] for group in lists], None
    cleared = [_clear_denominators(group, name, len(group)) for name, group in groups.items()]
    scale = math.lcm(*(q for _, q in cleared))
    return [[p * (scale // q) for p in group] for group, q in cleared], scale


def _unscaled(numbers: list[Any], *scales: Optional[int]) -> list[Any]:
    scale = math.prod(filter(None, scales))
    return [v / scale for v in numbers] if any(scales) else numbers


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
