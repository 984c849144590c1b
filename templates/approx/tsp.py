"""Short tours and paths through all points of a metric, given as its matrix of distances.

>>> dist = [[0, 1, 2, 1], [1, 0, 1, 2], [2, 1, 0, 1], [1, 2, 1, 0]]
>>> christofides(dist)
Route(value=4, order=[0, 1, 2, 3], bound=3)
>>> hamiltonian_path(dist, start=0, end=2).value
4

The guarantees need the triangle inequality, which check=True tests in O(n^3).

Numbers: ints and rationals stay exact. Floats are read as they print, so rounded distances may
fail that test.

Certificate: no route of the kind is shorter than bound, which comes from the tree and the matching.
    double_tree        value <= 2 bound.
    christofides       value <= 3/2 bound.
    hamiltonian_path   value <= 3/2 bound, or 5/3 bound if both ends are fixed (Hoogeveen).

Cost: O(n^2) for the tree, and O(n^3) for the matching.
In two seconds: 1,000 points of the plane.
"""

import math
import operator
from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple, Optional


class Route(NamedTuple):
    value: Any
    order: list[int]
    bound: Any


def double_tree(dist: Sequence[Sequence[Any]], check: bool = False) -> Route:
    metric = _Metric(dist, check)
    return metric.route(metric.tree * 2, metric.length(metric.tree), 0, None, closed=True)


def christofides(dist: Sequence[Sequence[Any]], check: bool = False) -> Route:
    metric = _Metric(dist, check)
    matching = metric.match(_odd_nodes(metric.tree), 0)
    # Through the odd nodes alone, the best tour is two such matchings.
    bound = max(metric.length(metric.tree), 2 * metric.length(matching))
    return metric.route(metric.tree + matching, bound, 0, None, closed=True)


def hamiltonian_path(
    dist: Sequence[Sequence[Any]],
    start: Optional[int] = None,
    end: Optional[int] = None,
    check: bool = False,
) -> Route:
    metric = _Metric(dist, check)
    given = {name: v for name, v in (("start", start), ("end", end)) if v is not None}
    fixed = [_node(v, len(dist), name) for name, v in given.items()]
    if len({*fixed}) < len(fixed) and len(dist) > 1:
        raise ValueError("start and end are the same point. christofides finds a tour")
    if len(dist) < 2:
        return metric.route([], 0, 0, None, closed=False)
    matching = metric.match(_odd_nodes([*metric.tree, fixed]), 2 - len(fixed))
    tree, extra, edges = metric.length(metric.tree), metric.length(matching), metric.tree + matching
    # With two fixed ends, the tree and the best path together hold three such matchings.
    bound = max(tree, 3 * extra - tree if fixed[1:] else 2 * extra)
    first = (fixed or _odd_nodes(edges))[0]
    route = metric.route(edges, bound, first, fixed[1] if fixed[1:] else None, closed=False)
    return route._replace(order=route.order[::-1]) if start is None and fixed else route


class _Metric:
    def __init__(self, dist: Sequence[Sequence[Any]], check: bool) -> None:
        self.units = _Units({f"dist[{i}]": row for i, row in enumerate(dist)}, len(dist))
        self.d = d = self.units.lists
        for i, (row, column) in enumerate(zip(d, zip(*d))):
            if row[i] or row != [*column]:
                raise ValueError(f"dist[{i}] differs from column {i}, or is not 0 on the diagonal")
            for j in range(i) if check else ():
                if row[j] > min(detours := [*map(operator.add, row, d[j])]):
                    k = detours.index(min(detours))
                    raise ValueError(f"dist[{i}][{j}] is longer than the way through {k}")
        self.tree: list[Any] = []
        nearest = {v: (d[0][v], 0) for v in range(1, len(d))}
        while nearest:  # Prim's algorithm.
            u = min(nearest, key=nearest.__getitem__)
            self.tree.append((nearest.pop(u)[1], u))
            nearest.update({v: (d[u][v], u) for v, (far, _) in nearest.items() if d[u][v] < far})

    def length(self, edges: Iterable[Any]) -> int:
        return sum(self.d[u][v] for u, v in edges)

    def match(self, nodes: list[int], spare: int) -> list[Any]:
        """The lightest matching that leaves out `spare` of the nodes."""
        k = len(nodes)
        edges = [(i, j, self.d[u][v]) for i, u in enumerate(nodes) for j, v in enumerate(nodes[:i])]
        edges += [(i, k + j, 0) for i in range(k) for j in range(spare)]
        mate = perfect_matching(k + spare, edges, operator.floordiv).mate or []
        return [(nodes[i], nodes[j]) for i, j in enumerate(mate) if i < j < k]

    def route(self, edges: Any, bound: int, first: int, last: Optional[int], closed: bool) -> Route:
        """Walk along every edge once, and skip the points that were seen before."""
        exits: list[list[int]] = [[] for _ in self.d]
        for u, v in edges:
            exits[u].append(v)
            exits[v].append(u)
        stack, walk = [first] * bool(self.d), []
        while stack:
            if exits[u := stack[-1]]:
                stack.append(v := exits[u].pop(0))
                exits[v].remove(u)
            else:
                walk.append(stack.pop())
        order = [v for v in dict.fromkeys(walk[::-1]) if v != last]
        order += [] if last is None else [last]
        value = self.length(zip(order, order[1:] + order[:closed]))
        return Route(self.units.back(value), order, self.units.back(bound))


def _odd_nodes(edges: Iterable[Iterable[int]]) -> list[int]:
    odd: set[int] = set()
    for edge in edges:
        odd ^= {*edge}
    return sorted(odd)


# --- Embedded from blossom.py: perfect_matching ---
class PerfectMatching(NamedTuple):
    status: str
    value: Any = None
    mate: Optional[list[int]] = None
    y: Optional[list[Any]] = None
    blossoms: Optional[list[tuple[list[int], Any]]] = None
    barrier: Optional[list[int]] = None


def perfect_matching(
    n: int, edges: Iterable[Sequence[Any]], ratio: Callable[[int, int], Any] = operator.truediv
) -> PerfectMatching:
    us, vs, weights = _endpoints(n, edges, 3)
    [w] = (units := _Units({"weights": weights}, signed=True)).lists
    forest = _Blossoms(n, zip(us, vs, w))
    for root in range(n):
        if forest.mate[root] < 0 and not forest.grow(root):
            barrier = [v for v in range(n) if forest.label[forest.top[v]] < 0]
            return PerfectMatching("infeasible", barrier=barrier)
    y, sets = forest.y, [(sorted(forest.nodes[b]), z) for b, z in forest.z.items() if z]
    for nodes, z in sets:
        for v in nodes:
            y[v] -= z
    value = units.back(sum(forest.edge[v][u][2] for v, u in enumerate(forest.mate)) // 4)
    priced = [(nodes, _quotients([z], 2 * units.scale, ratio)[0]) for nodes, z in sets]
    return PerfectMatching(
        "optimal", value, forest.mate, _quotients(y, 2 * units.scale, ratio), priced
    )


class _Blossoms:
    """Blossom b >= n is an odd cycle of blossoms, whose links 1, 3, ... are matched.

    Weights are doubled, so that every step is whole. y[v] includes the z of the blossoms around v.
    edge[b][c] is the (u, v, w) of least slack from b to c. In the tree, label 1 is even, -1 odd.
    """

    def __init__(self, n: int, edges: Iterable[tuple[int, int, int]]) -> None:
        self.n, self.mate, self.top = n, [-1] * n, list(range(n))
        self.edge: list[list[Any]] = [[None] * (2 * n) for _ in range(2 * n)]
        for u, v, w in edges:
            if u != v and not (self.edge[u][v] and self.edge[u][v][2] <= 2 * w):
                self.edge[u][v], self.edge[v][u] = (u, v, 2 * w), (v, u, 2 * w)
        self.y = [min((e[2] for e in row if e), default=0) // 2 for row in self.edge[:n]]
        self.nodes, self.base = {v: [v] for v in range(n)}, list(range(2 * n))
        self.z: dict[int, int] = {}
        self.cycle: dict[int, list[tuple[int, Any]]] = {}  # Each part with its link to the next.

    def slack(self, e: Any) -> Any:
        return e[2] - self.y[e[0]] - self.y[e[1]]

    def grow(self, root: int) -> bool:
        """Grow a tree by the least step of the prices each time, until a path augments."""
        self.label, top, y = [0] * (2 * self.n), self.top, self.y
        self.reach: list[Any] = [None] * (2 * self.n)  # The edge of least slack from an even part.
        self.entry: dict[int, Any] = {}  # The edge by which the tree enters an odd part.
        self.make_even(top[root])
        while True:
            label, reach, tops = self.label, self.reach, set(top)
            events = [(self.z[b], b) for b in tops if label[b] < 0 and b >= self.n]
            events += [
                (self.slack(reach[b]) >> label[b], b) for b in tops if reach[b] and label[b] >= 0
            ]
            if not events:
                return False
            step, b = min(events)
            for v in range(self.n) if step else ():
                y[v] += step * label[top[v]]
            for c in tops & self.z.keys():
                self.z[c] += step * label[c]
            if label[b] < 0:
                self.expand(b)
            elif label[b] > 0:
                self.shrink(reach[b])
            elif (partner := self.mate[self.base[b]]) >= 0:
                label[b], self.entry[b] = -1, reach[b]
                self.make_even(top[partner])
            else:
                odd = [self.entry[c] for c in self.path_up(top[reach[b][0]]) if label[c] < 0]
                self.augment([reach[b], *odd])
                return True

    def make_even(self, b: int) -> None:
        self.label[b], reach, tops = 1, self.reach, set(self.top) - {b}
        for c in tops:
            if (e := self.edge[b][c]) and not (reach[c] and self.slack(reach[c]) <= self.slack(e)):
                reach[c] = e
        self.find_reach(b, tops)

    def find_reach(self, b: int, tops: set[int]) -> None:
        offers = (self.edge[c][b] for c in tops if self.label[c] > 0 and c != b)
        self.reach[b] = min(filter(None, offers), key=self.slack, default=None)

    def link_up(self, b: int) -> tuple[int, int]:
        v = self.entry[b][1] if self.label[b] < 0 else self.base[b]
        return v, self.entry[b][0] if self.label[b] < 0 else self.mate[v]

    def path_up(self, b: int) -> list[int]:
        path = [b]
        while (above := self.link_up(path[-1])[1]) >= 0:
            path.append(self.top[above])
        return path

    def shrink(self, e: Any) -> None:
        down, up = self.path_up(self.top[e[0]]), self.path_up(self.top[e[1]])
        while down and up and down[-1] == up[-1]:
            stem, _ = down.pop(), up.pop()
        links = [self.link_up(c)[::-1] for c in down[::-1]] + [e[:2], *map(self.link_up, up)]
        parts, others = [stem, *down[::-1], *up], [*self.nodes]
        b = next(b for b in range(self.n, 2 * self.n) if b not in self.z)
        self.cycle[b], self.z[b], self.base[b] = [*zip(parts, links)], 0, self.base[stem]
        self.nodes[b] = [v for part in parts for v in self.nodes[part]]
        for v in self.nodes[b]:
            self.top[v] = b
        for c in others:
            offers = filter(None, (self.edge[part][c] for part in parts))
            self.edge[b][c] = best = min(offers, key=self.slack, default=None)
            self.edge[c][b] = best and (best[1], best[0], best[2])
        self.make_even(b)

    def expand(self, b: int) -> None:
        """The tree keeps the even way round from where it enters to the base."""
        parts, links = zip(*self.cycle.pop(b))
        del self.z[b], self.nodes[b]
        for part in parts:
            self.label[part] = 0
            for v in self.nodes[part]:
                self.top[v] = part
        i, tops = parts.index(self.top[self.entry[b][1]]), set(self.top)
        way = parts[i:] + parts[:1] if i % 2 else parts[i::-1]
        steps = [self.entry[b], *(links[i:] if i % 2 else [e[::-1] for e in links[:i][::-1]])]
        for part in parts:
            self.find_reach(part, tops)
        for part, e in zip(way[::2], steps[::2]):
            self.label[part], self.entry[part] = -1, e
        for part in way[1::2]:
            self.make_even(part)

    def augment(self, edges: list[Any]) -> None:
        """Match these edges, and turn each blossom that they touch to have that end as its base."""
        stack = [(self.top[e[k]], e[k], e[1 - k]) for e in edges for k in (0, 1)]
        while stack:
            b, v, partner = stack.pop()
            self.mate[v], self.base[b], cycle = partner, v, self.cycle.get(b)
            if cycle:
                i = next(i for i, (part, _) in enumerate(cycle) if v in self.nodes[part])
                stack.append((cycle[i][0], v, partner))
                for j in range(i + 1, len(cycle), 2) if i % 2 else range(0, i, 2):
                    (part, (p, q)), following = cycle[j], cycle[(j + 1) % len(cycle)][0]
                    stack += (part, p, q), (following, q, p)
                self.cycle[b] = cycle[i:] + cycle[:i]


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


def _endpoints(n: int, edges: Iterable[Sequence[Any]], width: int) -> list[list[Any]]:
    """The columns of the edges, of which the first two are checked to be nodes."""
    us, vs, *rest = _columns(edges, "edges", width)
    return [_nodes(us, n, "edges", 0), _nodes(vs, n, "edges", 1), *rest]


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


def _quotients(numerators: list[int], q: int, ratio: Callable[[int, int], Any]) -> list[Any]:
    divisors = [math.gcd(p, q) for p in numerators]
    return [ratio(int(p // g), int(q // g)) for p, g in zip(numerators, divisors)]


# --- End of what tools/embed wrote. Edit the original instead. ---
