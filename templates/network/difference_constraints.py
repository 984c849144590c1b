"""Solve a system of differences. (u, v, w) is x[u] - x[v] <= w, and None is the constant 0.

>>> difference_constraints(2, [(0, 1, -3), (None, 0, -1), (1, None, 9)])
Differences(status='optimal', x=[1, 4], cycle=None)
>>> difference_constraints(2, [(0, 1, -3), (None, 0, -1), (1, None, 3)])
Differences(status='infeasible', x=None, cycle=[2, 1, 0])

Numbers: ints and rationals stay exact. Floats are read as they print, so 0.1 + 0.2 is 0.3.

Certificate:
    optimal      x meets every constraint. To choose among the solutions, use dual_flow.
    infeasible   cycle lists constraints that add up to 0 <= a negative number. The v of each is
                 the u of the next.

Cost: O(nm) at worst, and near O(m) on most systems.
In two seconds: 100,000 variables and 300,000 random constraints.
"""

import collections
import math
import operator
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple, Optional


class Differences(NamedTuple):
    status: str
    x: Optional[list[Any]] = None
    cycle: Optional[list[int]] = None


def difference_constraints(n: int, constraints: Iterable[Sequence[Any]]) -> Differences:
    """Bellman-Ford with Tarjan's rule: when x[u] falls, all that was derived from it waits."""
    us, vs, ws = _columns(constraints, "constraints", 3)
    us, vs = (_nodes(ends, n, "constraints", k, ground=n) for k, ends in enumerate((us, vs)))
    [ws], scale = _exact_numbers({"w": ws})
    bounded_by: list[list[int]] = [[] for _ in range(n + 1)]
    for i, v in enumerate(vs):
        bounded_by[v].append(i)
    x: list[Any] = [0] * (n + 1)
    reason = [-1] * (n + 1)  # The constraint that last lowered a variable.
    derived: list[set[int]] = [set() for _ in x]
    queue, due = collections.deque(range(n + 1)), [True] * (n + 1)
    while queue:
        v = queue.popleft()
        if not due[v]:
            continue
        due[v] = False
        for i in bounded_by[v]:
            u = us[i]
            if x[v] + ws[i] >= x[u]:
                continue
            if reason[u] >= 0:
                derived[vs[reason[u]]].discard(u)
            x[u], reason[u], stale = x[v] + ws[i], i, [u]
            for t in stale:
                if t == v:
                    cycle = [i]
                    while vs[cycle[-1]] != u:
                        cycle.append(reason[vs[cycle[-1]]])
                    return Differences("infeasible", cycle=cycle)
                stale += derived[t]
                derived[t].clear()
                due[t] = False
            derived[v].add(u)
            due[u] = True
            queue.append(u)
    return Differences("optimal", _unscaled([level - x[n] for level in x[:n]], scale))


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


# --- Embedded from dijkstra.py: _node ---
def _node(v: Any, n: int, name: str) -> int:
    if v is None or not 0 <= v < n or v != int(v):
        raise ValueError(f"{name} is {v}, not in range({n})")
    return int(v)


# --- End of what tools/embed wrote. Edit the original instead. ---


# --- Embedded from simplex.py: _clear_denominators ---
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
