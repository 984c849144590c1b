"""A linear program as people write it: with names, any kind of row, and any bounds.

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

Certificate: y[row] is the shadow price, the rate at which the value grows with the
row's bound.
    optimal      x and y have no slackness faults.
    infeasible   the rows times y add up to a row <= that no x within its bounds meets.
    unbounded    x is feasible, and stays so along ray, while the objective improves.

Cost: one simplex, in which an equation or a range takes two rows, a bound takes one
row, and a free variable takes two columns.
In two seconds: a random dense 80 x 80 on CPython. For more, pass solver=fast_simplex.
"""

import heapq
import math
import operator
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, NamedTuple, Optional, SupportsFloat

_Number = SupportsFloat  # An int, a float or a rational, of Python, numpy or gmpy2.
_Vector = Iterable[_Number]
_Matrix = Iterable[_Vector]
_Value = Any  # A number of the kind that the caller chose.
_Ratio = Callable[[int, int], _Value]
_Name = Any  # Any key of a dict. A model's names are of whatever kind it was given.
_Terms = Mapping[_Name, _Value]
_Part = tuple[_Name, int]  # A row or a variable of the model, and a sign.
_Fraction = tuple[int, int]


class ModelRow(NamedTuple):
    terms: dict[_Name, _Value]
    lower: _Value
    upper: _Value


class ModelResult(NamedTuple):
    status: str
    value: _Value = None
    x: Optional[dict[_Name, _Value]] = None
    y: Optional[dict[_Name, _Value]] = None
    ray: Optional[dict[_Name, _Value]] = None


class StandardForm(NamedTuple):
    """Maximise c.x subject to Ax <= b, x >= 0. Each column and row is (name, sign)."""

    A: list[list[_Value]]
    b: list[_Value]
    c: list[_Value]
    columns: list[_Part]
    rows: list[_Part]

    def slack_form(self) -> tuple[list[list[_Value]], list[_Value], list[_Value]]:
        """A, b and c for Ax = b, x >= 0. The slack of row i is variable n + i."""
        m = len(self.b)
        A = [row + [int(k == i) for k in range(m)] for i, row in enumerate(self.A)]
        return A, self.b, self.c + [0] * m


class LinearModel:
    def __init__(self, sense: str, objective: _Terms, constant: _Value = 0) -> None:
        """The sense is "min" or "max", and the objective is {variable: cost}."""
        _check_objective(sense, objective, constant)
        self.sense = sense
        self.objective = dict(objective)
        self.constant = constant
        self.variables: dict[_Name, tuple[_Value, _Value]] = {}
        self.rows: dict[_Name, ModelRow] = {}
        for name in objective:
            self.variables[name] = 0, None

    def __eq__(self, other: object) -> bool:
        return isinstance(other, LinearModel) and self._content() == other._content()

    @property
    def way(self) -> int:
        """The objective times this is to be maximised."""
        return 1 if self.sense == "max" else -1

    def variable(self, name: _Name, lower: _Value = 0, upper: _Value = None) -> None:
        """Give a variable other bounds than >= 0. None is no bound."""
        _check_bounds((lower, upper), f"variable {name!r}")
        self.variables[name] = lower, upper

    def row(self, name: _Name, terms: _Terms, relation: str, bound: _Value) -> None:
        """The relation is "<=", ">=" or "=", or else "in" with a pair of bounds."""
        bound = _read_row_bound(self, name, terms, relation, bound)
        lower, upper = bound if relation == "in" else (bound, bound)
        if relation == "<=":
            lower = None
        if relation == ">=":
            upper = None
        self.rows[name] = ModelRow(dict(terms), lower, upper)
        for v in terms:
            self.variables.setdefault(v, (0, None))

    def solve(
        self,
        solver: Optional[Callable[..., Sequence[_Value]]] = None,
        ratio: _Ratio = operator.truediv,
    ) -> ModelResult:
        """Solve it by simplex or its like. x, y and ray are dicts by name."""
        form = self.standard_form()
        result = (solver or simplex)(form.A, form.b, form.c, ratio=lambda p, q: (p, q))
        return self.restore(form, result, ratio)

    def plain(self, keep_ranges: bool = False) -> "LinearModel":
        """The same program, with a row for each range and each bound but a sign."""
        plain = LinearModel(self.sense, self.objective, self.constant)
        plain.variables = {}
        further = []
        for name, (terms, lower, upper) in self.rows.items():
            is_range = lower is not None and upper is not None and lower != upper
            if is_range and not keep_ranges:
                further.append((f"{name}.upper", ModelRow(terms, None, upper)))
                upper = None
            plain.rows[name] = ModelRow(terms, lower, upper)
        for name, (lower, upper) in self.variables.items():
            floor = 0 if lower is not None and lower >= 0 else None
            ceiling = 0 if floor is None and upper is not None and upper <= 0 else None
            plain.variables[name] = floor, ceiling
            if lower != floor:
                further.append((f"{name}.lower", ModelRow({name: 1}, lower, None)))
            if upper != ceiling:
                further.append((f"{name}.upper", ModelRow({name: 1}, None, upper)))
        for name, row in further:
            while name in plain.rows:
                name += "'"
            plain.rows[name] = row
        return plain

    def dual(self) -> "LinearModel":
        """The dual, with a variable for each row and a row for each variable."""
        plain = self.plain()
        dual = LinearModel("min" if self.way > 0 else "max", {}, self.constant)
        # These are the rules for a maximum. For a minimum, lower and upper swap.
        for name, signs in plain.variables.items():
            floor, ceiling = signs[:: self.way]
            cost = self.objective.get(name, 0)
            lower = cost if ceiling is None else None
            upper = cost if floor is None else None
            dual.rows[name] = ModelRow({}, lower, upper)
        for name, (terms, lower, upper) in plain.rows.items():
            dual.objective[name] = lower or upper or 0
            floor = 0 if lower is None else None
            ceiling = 0 if upper is None else None
            dual.variables[name] = (
                (floor, ceiling) if self.way > 0 else (ceiling, floor)
            )
            for v, a in terms.items():
                dual.rows[v].terms[name] = a
        return dual

    def standard_form(self) -> StandardForm:
        """The program as simplex takes it."""
        plain = self.plain(keep_ranges=True)
        columns = []
        for name, (floor, ceiling) in plain.variables.items():
            # A free variable is the difference of two columns.
            if ceiling is None:
                columns.append((name, 1))
            if floor is None:
                columns.append((name, -1))
        A, b, rows = [], [], []
        for name, (terms, lower, upper) in plain.rows.items():
            for sign, bound in (1, upper), (-1, lower):
                if bound is not None:
                    A.append([_signed(terms.get(v, 0), sign * s) for v, s in columns])
                    b.append(_signed(bound, sign))
                    rows.append((name, sign))
        c = [_signed(self.objective.get(v, 0), self.way * s) for v, s in columns]
        return StandardForm(A, b, c, columns, rows)

    def restore(
        self, form: StandardForm, result: Sequence[_Value], ratio: _Ratio
    ) -> ModelResult:
        """Put a result for the form, whose numbers are pairs (p, q), into names."""
        status, value, x, y, ray = result
        if value is not None:
            constant = self.constant
            [constant], scale = _read_integers([constant], "constant")
            p, q = value
            value = _quotient(self.way * p * scale + constant * q, q * scale, ratio)
        way = 1 if status == "infeasible" else self.way
        rows = [(name, way * sign) for name, sign in form.rows]
        return ModelResult(
            status,
            value,
            _by_name(x, form.columns, self.variables, ratio),
            _by_name(y, rows, self.rows, ratio),
            _by_name(ray, form.columns, self.variables, ratio),
        )

    def slackness_faults(self, x: _Terms, y: _Terms) -> list[str]:
        """Why x and y do not prove each other optimal. The test is exact."""
        # The bounds of a variable count as a row, whose price is its reduced cost.
        priced = []
        for name, row in self.rows.items():
            priced.append((f"row {name!r}", row, _dot_sign({name: 1}, y, 0)))
        for v, bounds in self.variables.items():
            column = {r: row.terms[v] for r, row in self.rows.items() if v in row.terms}
            price = -_dot_sign(column, y, self.objective.get(v, 0))
            priced.append((f"variable {v!r}", ModelRow({v: 1}, *bounds), price))
        faults = []
        for title, (terms, lower, upper), price in priced:
            above = 1 if lower is None else _dot_sign(terms, x, lower)
            below = 1 if upper is None else -_dot_sign(terms, x, upper)
            slack = below if self.way * price > 0 else above
            if min(above, below) < 0:
                faults.append(f"{title} is outside its bounds")
            elif price and slack:
                faults.append(f"{title} is off its bound, but has a price")
        return faults

    def _content(self) -> dict[str, object]:
        """What equal models share. A coefficient of 0 is as good as none."""
        rows = {name: (_nonzero(row.terms), row[1:]) for name, row in self.rows.items()}
        return {**vars(self), "objective": _nonzero(self.objective), "rows": rows}


def _by_name(
    vector: Optional[list[_Fraction]],
    parts: list[_Part],
    names: Iterable[_Name],
    ratio: _Ratio,
) -> Optional[dict[_Name, _Value]]:
    """For each name, the sum of its parts with their signs."""
    if vector is None:
        return None
    sums = dict.fromkeys(names, (0, 1))
    for (name, sign), (p, q) in zip(parts, vector):
        if name in sums:
            total, d = sums[name]
            sums[name] = total * q + sign * p * d, d * q
    return {name: _quotient(p, q, ratio) for name, (p, q) in sums.items()}


def _dot_sign(terms: _Terms, values: _Terms, bound: _Value) -> int:
    """The sign of terms . values - bound."""
    a = [*terms.values(), bound]
    x = [values.get(v, 0) for v in terms] + [-1]
    _check_terms({v: values.get(v, 0) for v in terms}, "the value of ")
    a, _ = _read_integers(a, "terms[*]")
    x, _ = _read_integers(x, "values[*]")
    total: int = sum(map(operator.mul, a, x))
    return (total > 0) - (total < 0)


def _signed(number: _Value, sign: int) -> _Value:
    """A plain minus could overflow a numpy integer, and would round a Decimal."""
    if hasattr(number, "__index__"):
        return sign * operator.index(number)
    if sign > 0:
        return number
    return number.copy_negate() if hasattr(number, "copy_negate") else -number


def _nonzero(terms: _Terms) -> dict[_Name, _Value]:
    return {name: a for name, a in terms.items() if a}


def _check_terms(terms: _Terms, place: str) -> None:
    if not hasattr(terms, "items"):
        raise ValueError(f"{place}each variable must be given in a dict")
    for name, number in terms.items():
        if type(number) is not int:
            _read_fraction(number, f"{place}{name!r}")


def _check_bounds(bounds: Sequence[object], title: str) -> None:
    for bound in bounds:
        if bound is not None:
            _read_fraction(bound, f"a bound of {title}")


def _check_objective(sense: str, objective: _Terms, constant: _Value) -> None:
    if sense not in ("min", "max"):
        raise ValueError(f"the sense is {sense!r}, not 'min' or 'max'")
    _check_terms(objective, "in the objective, the cost of ")
    _read_fraction(constant, "the constant")


def _read_row_bound(
    model: LinearModel, name: _Name, terms: _Terms, relation: str, bound: _Value
) -> _Value:
    title = f"row {name!r}"
    if relation not in ("<=", ">=", "=", "in"):
        raise ValueError(f"{title} has {relation!r}, not one of <=, >=, =, in")
    if name in model.rows:
        raise ValueError(f"there are two rows named {name!r}")
    _check_terms(terms, f"in {title}, the entry of ")
    if relation == "in":
        bound = _read_list(bound, f"the range of {title}", 2)
    _check_bounds(bound if relation == "in" else [bound], title)
    return bound


# --- Embedded from simplex.py: simplex ---
try:
    from gmpy2 import divexact as _divide_exactly
except ImportError:
    _divide_exactly = operator.floordiv


_TableauMaker = Callable[[_Matrix, _Vector, _Vector], "SimplexTableau"]
# Measuring an edge reads a whole column, so at first only this many are measured.
_FEW_EDGES = 4


class LPResult(NamedTuple):
    status: str
    value: _Value = None
    x: Optional[list[_Value]] = None
    y: Optional[list[_Value]] = None
    ray: Optional[list[_Value]] = None


def simplex(
    A: _Matrix,
    b: _Vector,
    c: _Vector,
    ratio: _Ratio = operator.truediv,
    Tableau: Optional[_TableauMaker] = None,
) -> LPResult:
    """Maximise c.x subject to Ax <= b, x >= 0. The status is "optimal", "infeasible"
    or "unbounded". y is the dual solution, and each number is ratio(p, q).

    Tableau may be a subclass of SimplexTableau, to watch or to change the pivots.
    """
    tableau = (Tableau or SimplexTableau)(A, b, c)
    if not tableau.initialize():
        return LPResult("infeasible", y=tableau.dual(ratio))
    return tableau.result(tableau.optimize(), ratio)


class SimplexTableau:
    """The program, solved for its basic variables, in integers over one denominator.

    Variable n + i is the slack of row i. T is a list of columns, one for each nonbasic
    variable and a last one for the right-hand side.
    """

    prices: tuple[list[int], int]  # Only primal_dual keeps these.

    def __init__(self, A: _Matrix, b: _Vector, c: _Vector) -> None:
        """The program max c.x subject to Ax <= b, x >= 0, with its slacks as basis."""
        A, b, c, self.row_scale, self.b_scale, self.c_scale = _read_program(A, b, c)
        self.m = self.row_count = m = len(b)
        self.n = n = len(c)
        # Row i says  d x[basic[i]] + sum of T[j][i] x[nonbasic[j]] = T[-1][i],
        # with d > 0. The last row says the same of the objective.
        self.T = T = [[0] * m + [-cost] for cost in c]
        for i, row in enumerate(A):
            for j, a in enumerate(row):
                if a:
                    T[j][i] = a
        T.append([*b, 0])
        self.d = 1
        self.nonbasic = list(range(n))
        self.basic = list(range(n, n + m))
        self.pivots = 0

    def initialize(self) -> bool:
        """Phase 1: from any basis to a feasible one. It is False if there is none."""
        T = self.T
        worst = min(T[-1][: self.m], default=0)
        if worst >= 0:
            return True
        # Maximise -x0 subject to Ax - x0 <= b, in an objective row of its own.
        x0 = -1
        for column in T:
            column.append(0)
        T.insert(0, [-self.d] * self.m + [0, self.d])
        self.nonbasic.insert(0, x0)
        self.pivot(T[-1].index(worst), 0)  # Mending the worst row mends them all.
        self.optimize()
        if x0 in self.basic:  # It wins every tie to leave, so here it is positive.
            return False
        s = self.nonbasic.index(x0)
        del T[s], self.nonbasic[s]
        for column in T:
            column.pop()
        return True

    def optimize(
        self, cost: Callable[[int, list[int]], int] = lambda v, column: column[-1]
    ) -> Optional[int]:
        """Phase 2: pivot from a feasible basis until no cost(variable, column) is
        negative. If a column is found that nothing stops, return it."""
        # A basis can recur only while the objective stands still. Once one does,
        # Bland's rule, which never cycles, takes over until the objective moves.
        seen: set[int] = set()
        bland = False
        while True:
            s = self.entering(list(map(cost, self.nonbasic, self.T)), bland)
            if s is None:
                return None
            r = self.leaving(s)
            if r is None:
                return s
            if self.T[-1][r] > 0:
                seen.clear()
                bland = False
            else:
                basis = hash(frozenset(self.nonbasic))
                bland = bland or basis in seen
                seen.add(basis)
            self.pivot(r, s)

    def entering(self, z: list[int], bland: bool) -> Optional[int]:
        """A column with z < 0: the steepest edge, or by Bland's rule the lowest."""
        improving = [j for j, cost in enumerate(z) if cost < 0]
        if not improving:
            return None
        if bland:
            return min(improving, key=self.nonbasic.__getitem__)
        if self.pivots < self.m + self.n:
            improving = heapq.nsmallest(_FEW_EDGES, improving, key=z.__getitem__)
        # Enough bits that the quotients below do not round to 0.
        precision = 2 * min(z).bit_length() + 32

        def flatness(j: int) -> int:
            length = self.d**2
            for t in self.T[j][: self.m]:
                length += t * t
            return (length << precision) // z[j] ** 2

        return min(improving, key=flatness)

    def leaving(self, s: int) -> Optional[int]:
        """The ratio test: the row of least b / a. The lowest variable wins a tie."""
        a = self.T[s]
        b = self.T[-1]
        basic = self.basic
        r = None
        for i in range(self.m):
            if a[i] <= 0:
                continue
            if r is None or (b[i] * a[r], basic[i]) < (b[r] * a[i], basic[r]):
                r = i
        return r

    def pivot(self, r: int, s: int) -> None:
        """Swap basic[r] and nonbasic[s]."""
        T = self.T
        d = self.d
        sign = 1 if T[s][r] > 0 else -1
        p = sign * T[s][r]  # The next denominator.
        T[s] = edge = [-sign * t for t in T[s]]
        edge[r] = sign * d
        support = [i for i, e in enumerate(edge) if e]
        # Each entry is a minor of the input, so every division is exact.
        for j, column in enumerate(T):
            if j == s:
                continue
            f = column[r]
            column[r] = 0
            if p != d:
                T[j] = [_divide_exactly(p * t + f * e, d) for t, e in zip(column, edge)]
            elif f:  # In a totally unimodular matrix p is d, and few entries change.
                for i in support:
                    column[i] += f * edge[i] // d
        self.basic[r], self.nonbasic[s] = self.nonbasic[s], self.basic[r]
        self.d = p
        self.pivots += 1

    def dual(self, ratio: _Ratio) -> list[_Value]:
        """The price of each row, which is the reduced cost of its slack."""
        cost = {v: column[-1] for v, column in zip(self.nonbasic, self.T)}
        y = [cost.get(self.n + i, 0) * self.row_scale[i] for i in range(self.row_count)]
        return [_quotient(price, self.d * self.c_scale, ratio) for price in y]

    def result(self, s: Optional[int], ratio: _Ratio) -> LPResult:
        """Read off the optimum or, given a column s that nothing stops, its ray."""
        T = self.T
        d = self.d
        n = self.n
        level = dict(zip(self.basic, T[-1]))
        x = [_quotient(level.get(j, 0), d * self.b_scale, ratio) for j in range(n)]
        if s is None:
            value = _quotient(T[-1][-1], d * self.b_scale * self.c_scale, ratio)
            return LPResult("optimal", value, x, self.dual(ratio))
        fall = dict(zip(self.basic, T[s]))
        fall[self.nonbasic[s]] = -d
        ray = [_quotient(-fall.get(j, 0), d, ratio) for j in range(n)]
        return LPResult("unbounded", x=x, ray=ray)


def _read_program(
    A: _Matrix, b: _Vector, c: _Vector
) -> tuple[list[list[int]], list[int], list[int], list[int], int, int]:
    """A, b and c in integers, and then the scales of the rows, of b and of c."""
    c, c_scale = _read_integers(c, "c[*]")
    A, row_scale = _read_matrix(A, "A", len(c))
    b, b_scale = _read_integers(b, "b[*]", len(A))
    return A, list(map(operator.mul, b, row_scale)), c, row_scale, b_scale, c_scale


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


# --- End of what tools/embed wrote. Edit the original instead. ---
