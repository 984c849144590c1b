"""A linear program as people write it: names, a minimum or a maximum, any rows and bounds.

>>> model = LinearModel("min", {"a": -2, "b": 3})
>>> model.variable("b", lower=None)
>>> model.row("total", {"a": 1, "b": 1}, "=", 7)
>>> model.row("gap", {"a": 1, "b": -2}, "<=", 4)
>>> best = model.solve(ratio="{}/{}".format)
>>> best.value, best.x, best.y
('-9/1', {'a': '6/1', 'b': '1/1'}, {'total': '-1/3', 'gap': '-5/3'})
>>> model.dual().variables, model.dual().dual() == model
({'total': (None, None), 'gap': (None, 0)}, True)
>>> model.slackness_faults({"a": 0, "b": 7}, {"total": 3, "gap": 0})
["variable 'a' is off its bound, but has a price"]

A variable is >= 0 until it is given other bounds.

Numbers: they go in and come out as for simplex.

Certificate: y[row] is the shadow price, the rate at which the value grows with the row's bound.
    optimal      x and y have no slackness faults.
    infeasible   the rows times y add up to a row <= that no x within its bounds meets.
    unbounded    x is feasible, and stays so along ray, while the objective improves.

Cost: one simplex. An equation or a range takes two rows, a bound one, a free variable two columns.
In two seconds: dense 80 x 80, counted so. For more, pass solver=fast_simplex.
"""

import heapq
import math
import operator
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, NamedTuple, Optional


class ModelRow(NamedTuple):
    terms: dict[Any, Any]
    lower: Any
    upper: Any


class ModelResult(NamedTuple):
    status: str
    value: Any = None
    x: Optional[dict[Any, Any]] = None
    y: Optional[dict[Any, Any]] = None
    ray: Optional[dict[Any, Any]] = None


class StandardForm(NamedTuple):
    """Maximise c.x subject to Ax <= b, x >= 0. Each column and row is (name, 1) or (name, -1)."""

    A: list[list[Any]]
    b: list[Any]
    c: list[Any]
    columns: list[tuple[Any, int]]
    rows: list[tuple[Any, int]]

    def slack_form(self) -> tuple[list[list[Any]], list[Any], list[Any]]:
        """A, b and c for Ax = b, x >= 0. The slack of row i is variable n + i."""
        m = len(self.b)
        A = [row + [int(k == i) for k in range(m)] for i, row in enumerate(self.A)]
        return A, self.b, self.c + [0] * m


class LinearModel:
    def __init__(self, sense: str, objective: Mapping[Any, Any], constant: Any = 0) -> None:
        if sense not in ("min", "max"):
            raise ValueError(f"the sense is {sense!r}, not 'min' or 'max'")
        _require_finite([*objective.values(), constant], "objective")
        self.sense, self.objective, self.constant = sense, dict(objective), constant
        self.variables: dict[Any, tuple[Any, Any]] = dict.fromkeys(objective, (0, None))
        self.rows: dict[Any, ModelRow] = {}

    def __eq__(self, other: object) -> bool:
        def content(model: Any) -> Any:  # A coefficient of 0 is as good as none.
            rows = {name: (_nonzero(row.terms), row[1:]) for name, row in model.rows.items()}
            return vars(model) | {"objective": _nonzero(model.objective), "rows": rows}

        return isinstance(other, LinearModel) and content(self) == content(other)

    @property
    def way(self) -> int:
        """The objective times this is to be maximised."""
        return 1 if self.sense == "max" else -1

    def variable(self, name: Any, lower: Any = 0, upper: Any = None) -> None:
        """None is no bound."""
        _require_finite([lower or 0, upper or 0], f"bounds of {name!r}")
        self.variables[name] = lower, upper

    def row(self, name: Any, terms: Mapping[Any, Any], relation: str, bound: Any) -> None:
        """The relation is "<=", ">=" or "=", or else "in" with a pair of bounds."""
        sides = {"<=": (None, bound), ">=": (bound, None), "=": (bound, bound), "in": bound}
        if relation not in sides:
            raise ValueError(f"row {name!r} has {relation!r}, not one of {', '.join(sides)}")
        if name in self.rows:
            raise ValueError(f"there are two rows named {name!r}")
        _require_finite([*terms.values(), *(v or 0 for v in sides[relation])], f"row {name!r}")
        self.rows[name] = ModelRow(dict(terms), *sides[relation])
        self.variables |= {v: (0, None) for v in terms if v not in self.variables}

    def plain(self, keep_ranges: bool = False) -> "LinearModel":
        """The same program with a further row for each range, and each bound that is no sign."""
        plain, more = LinearModel(self.sense, self.objective, self.constant), []
        plain.variables = {}
        for name, (terms, lower, upper) in self.rows.items():
            if not (keep_ranges or lower is None or upper is None or lower == upper):
                more.append((f"{name}.upper", ModelRow(terms, None, upper)))
                upper = None
            plain.rows[name] = ModelRow(terms, lower, upper)
        for name, (lower, upper) in self.variables.items():
            floor = 0 if lower is not None and lower >= 0 else None
            ceiling = 0 if floor is None and upper is not None and upper <= 0 else None
            plain.variables[name] = floor, ceiling
            if lower != floor:
                more.append((f"{name}.lower", ModelRow({name: 1}, lower, None)))
            if upper != ceiling:
                more.append((f"{name}.upper", ModelRow({name: 1}, None, upper)))
        for name, row in more:
            while name in plain.rows:
                name += "'"
            plain.rows[name] = row
        return plain

    def dual(self) -> "LinearModel":
        """A variable for each row of plain(), and a row for each variable, by the same names."""
        plain, way = self.plain(), self.way
        dual = LinearModel("min" if way > 0 else "max", {}, self.constant)
        for name, sign in plain.variables.items():
            cost = self.objective.get(name, 0)
            # A sign on one side frees one bound of the row, and no sign makes it an equation.
            dual.rows[name] = ModelRow({}, *(cost if v is None else None for v in sign[::-way]))
        for name, (terms, lower, upper) in plain.rows.items():
            dual.objective[name] = lower or upper or 0
            floor, ceiling = (0 if v is None else None for v in (lower, upper)[::way])
            dual.variables[name] = floor, ceiling
            for v, a in terms.items():
                dual.rows[v].terms[name] = a
        return dual

    def standard_form(self) -> StandardForm:
        plain = self.plain(keep_ranges=True)
        parts = {(0, None): [1], (None, 0): [-1], (None, None): [1, -1]}
        columns = [(v, t) for v, sign in plain.variables.items() for t in parts[sign]]
        sides = {
            (r, s): row.upper if s > 0 else row.lower
            for r, row in plain.rows.items()
            for s in (1, -1)
        }
        rows = [side for side, bound in sides.items() if bound is not None]
        A = [[_signed(plain.rows[r].terms.get(v, 0), s * t) for v, t in columns] for r, s in rows]
        b = [_signed(sides[r, s], s) for r, s in rows]
        c = [_signed(self.objective.get(v, 0), self.way * t) for v, t in columns]
        return StandardForm(A, b, c, columns, rows)

    def solve(
        self, solver: Any = None, ratio: Callable[[int, int], Any] = operator.truediv
    ) -> ModelResult:
        """Solve the standard form, by simplex or its like, and bring the result back."""
        form = self.standard_form()
        return self.restore(form, (solver or simplex)(*form[:3], ratio=lambda *pq: pq), ratio)

    def restore(self, form: StandardForm, result: Any, ratio: Any) -> ModelResult:
        """A result for the form, whose numbers are pairs (p, q), in the model's names and signs."""
        status, value, x, y, ray = result

        def back(pairs: Any, parts: Any, names: Iterable[Any], sign: int = 1) -> Any:
            sums = dict.fromkeys(names, (0, 1))
            for (name, s), (p, q) in zip(parts, pairs or ()):
                if name in sums:
                    sums[name] = sums[name][0] * q + sign * s * p * sums[name][1], sums[name][1] * q
            numbers = {name: _quotients([p], q, ratio)[0] for name, (p, q) in sums.items()}
            return None if pairs is None else numbers

        if value is not None:
            [p], q = _clear_denominators([self.constant], "constant", 1)
            [value] = _quotients([self.way * value[0] * q + p * value[1]], value[1] * q, ratio)
        x, ray = (back(vector, form.columns, self.variables) for vector in (x, ray))
        y = back(y, form.rows, self.rows, 1 if status == "infeasible" else self.way)
        return ModelResult(status, value, x, y, ray)

    def slackness_faults(self, x: Mapping[Any, Any], y: Mapping[Any, Any]) -> list[str]:
        """Why x and y do not prove each other optimal. The test is exact."""
        faults = []
        lines = [(f"row {r!r}", row, _dot_sign({r: 1}, y, 0)) for r, row in self.rows.items()]
        for v, bounds in self.variables.items():
            column = {r: row.terms[v] for r, row in self.rows.items() if v in row.terms}
            price = -_dot_sign(column, y, self.objective.get(v, 0))
            lines.append((f"variable {v!r}", ModelRow({v: 1}, *bounds), price))
        for name, (terms, lower, upper), price in lines:
            above = 1 if lower is None else _dot_sign(terms, x, lower)
            below = 1 if upper is None else -_dot_sign(terms, x, upper)
            if min(above, below) < 0:
                faults.append(f"{name} is outside its bounds")
            elif price and (below if self.way * price > 0 else above):
                faults.append(f"{name} is off its bound, but has a price")
        return faults


def _dot_sign(terms: Mapping[Any, Any], values: Mapping[Any, Any], bound: Any) -> int:
    """The sign of terms . values - bound."""
    a, _ = _clear_denominators([*terms.values(), bound], "terms", len(terms) + 1)
    x, _ = _clear_denominators([*(values.get(v, 0) for v in terms), -1], "values", len(a))
    total: int = sum(map(operator.mul, a, x))
    return (total > 0) - (total < 0)


def _signed(v: Any, sign: int) -> Any:
    """Minus would round a Decimal, and could overflow a numpy integer."""
    v = operator.index(v) if hasattr(v, "__index__") else v
    return v if sign > 0 else v.copy_negate() if hasattr(v, "copy_negate") else -v


def _nonzero(terms: Mapping[Any, Any]) -> dict[Any, Any]:
    return {name: a for name, a in terms.items() if a}


def _require_finite(numbers: list[Any], name: str) -> None:
    _clear_denominators(numbers, name, len(numbers))


# --- Embedded from simplex.py: simplex ---
try:
    from gmpy2 import divexact as _divide_exactly
except ImportError:
    _divide_exactly = operator.floordiv


class LPResult(NamedTuple):
    status: str
    value: Any = None
    x: Optional[list[Any]] = None
    y: Optional[list[Any]] = None
    ray: Optional[list[Any]] = None


def simplex(
    A: Sequence[Sequence[Any]],
    b: Sequence[Any],
    c: Sequence[Any],
    ratio: Callable[[int, int], Any] = operator.truediv,
    Tableau: Any = None,
) -> LPResult:
    """Return the status and the certificate that proves it. Tableau may be a subclass to use."""
    tableau: SimplexTableau = (Tableau or SimplexTableau)(A, b, c)
    if not tableau.initialize():
        return LPResult("infeasible", y=tableau.dual(ratio))
    return tableau.result(tableau.optimize(), ratio)


class SimplexTableau:
    """Columns T of integers over one denominator d > 0. Variable n + i is the slack of row i.

    Row i < m says  d x[basic[i]] + sum of T[j][i] x[nonbasic[j]] = T[-1][i].
    The last row says the same of the objective.
    """

    def __init__(self, A: Sequence[Sequence[Any]], b: Sequence[Any], c: Sequence[Any]) -> None:
        self.m, self.n = m, n = len(A), len(c)
        b, self.b_scale = _clear_denominators(b, "b", m)
        c, self.c_scale = _clear_denominators(c, "c", n)
        self.T = [[0] * (m + 1) for _ in range(n)]
        self.row_scale = [1] * m
        for column, cost in zip(self.T, c):
            column[m] = -cost
        for i, entries in enumerate(A):
            row, self.row_scale[i] = _clear_denominators(entries, f"A[{i}]", n)
            for j, a in enumerate(row):
                if a:
                    self.T[j][i] = a
        self.T.append([*map(operator.mul, b, self.row_scale), 0])
        self.nonbasic, self.basic = list(range(n)), list(range(n, n + m))
        self.d, self.pivots = 1, 0

    def pivot(self, r: int, s: int) -> None:
        """Swap basic[r] and nonbasic[s]. Each entry is a minor of the input, so d divides."""
        T, d = self.T, self.d
        sign = 1 if T[s][r] > 0 else -1
        T[s] = edge = [-sign * t for t in T[s]]
        p, edge[r] = -edge[r], sign * d
        support = [i for i, e in enumerate(edge) if e]
        for j, column in enumerate(T):
            f = column[r]
            if j == s or (p == d and not f):
                continue
            column[r] = 0
            if p == d:  # Always so in a totally unimodular matrix: few entries change.
                for i in support:
                    column[i] += f * edge[i] // d
            else:
                T[j] = [_divide_exactly(p * t + f * e, d) for t, e in zip(column, edge)]
        self.basic[r], self.nonbasic[s] = self.nonbasic[s], self.basic[r]
        self.d, self.pivots = p, self.pivots + 1

    def entering(self, z: list[int], bland: bool) -> Optional[int]:
        """A column with z < 0: the steepest edge, or by Bland's rule the lowest index."""
        precision = 2 * min(z, default=0).bit_length() + 32

        def flatness(j: int) -> int:
            length, column = self.d**2, self.T[j]
            for i in range(self.m):
                length += column[i] * column[i]
            return (length << precision) // z[j] ** 2

        improving = [j for j in range(len(z)) if z[j] < 0]
        if bland:
            return min(improving, key=self.nonbasic.__getitem__, default=None)
        if self.pivots < self.m + self.n:  # Until the path proves long, measure only a few edges.
            improving = heapq.nsmallest(4, improving, key=lambda j: z[j])
        return min(improving, key=flatness, default=None)

    def leaving(self, s: int) -> Optional[int]:
        """The row that first stops column s. A tie goes to the variable of lowest index."""
        a, b, basic, r = self.T[s], self.T[-1], self.basic, None
        for i in range(self.m):
            if a[i] > 0 and (r is None or (b[i] * a[r], basic[i]) < (b[r] * a[i], basic[r])):
                r = i
        return r

    def optimize(self, cost: Callable[[int, list[int]], int] = lambda v, t: t[-1]) -> Optional[int]:
        """Pivot from a feasible basis until no cost(variable, column) is negative, or return a
        column that nothing stops."""
        # A basis can only recur while the objective stands still. Once one does, Bland's rule,
        # which never cycles, takes over until the objective moves.
        seen, bland = set[int](), False
        while (s := self.entering([*map(cost, self.nonbasic, self.T)], bland)) is not None:
            if (r := self.leaving(s)) is None:
                return s
            if self.T[-1][r] > 0:
                seen, bland = set(), False
            else:
                basis = hash(frozenset(self.nonbasic))
                bland = bland or basis in seen
                seen.add(basis)
            self.pivot(r, s)
        return None

    def initialize(self) -> bool:
        """Reach a feasible basis by maximising -x0 subject to Ax - x0 <= b, or return False."""
        T, x0 = self.T, -1
        if min(T[-1]) >= 0:
            return True
        for column in T:
            column.append(0)
        T.insert(0, [-1] * self.m + [0, 1])
        self.nonbasic.insert(0, x0)
        self.pivot(T[-1].index(min(T[-1])), 0)
        self.optimize()
        if x0 in self.basic:  # It wins every tie to leave, so it is never left basic at 0.
            return False
        s = self.nonbasic.index(x0)
        del T[s], self.nonbasic[s]
        for column in T:
            column.pop()
        return True

    def dual(self, ratio: Callable[[int, int], Any]) -> list[Any]:
        """The price of each row: the reduced cost of its slack, with the scaling undone."""
        cost = {v: column[-1] for v, column in zip(self.nonbasic, self.T)}
        y = [cost.get(self.n + i, 0) * scale for i, scale in enumerate(self.row_scale)]
        return _quotients(y, self.d * self.c_scale, ratio)

    def result(self, s: Optional[int], ratio: Callable[[int, int], Any]) -> LPResult:
        """Read off the optimum or, given a column s that nothing stops, its ray."""
        T, d, n = self.T, self.d, self.n
        level = dict(zip(self.basic, T[-1]))
        x = _quotients([level.get(j, 0) for j in range(n)], d * self.b_scale, ratio)
        if s is None:
            [value] = _quotients([T[-1][-1]], d * self.b_scale * self.c_scale, ratio)
            return LPResult("optimal", value, x, self.dual(ratio))
        fall = {self.nonbasic[s]: -d, **dict(zip(self.basic, T[s]))}
        ray = _quotients([-fall.get(j, 0) for j in range(n)], d, ratio)
        return LPResult("unbounded", x=x, ray=ray)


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


def _quotients(numerators: list[int], q: int, ratio: Callable[[int, int], Any]) -> list[Any]:
    divisors = [math.gcd(p, q) for p in numerators]
    return [ratio(int(p // g), int(q // g)) for p, g in zip(numerators, divisors)]


# --- End of what tools/embed wrote. Edit the original instead. ---
