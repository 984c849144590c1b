"""Convex programs by the logarithmic barrier, in floating point. Needs numpy.

It minimises f(x) subject to g(x) <= 0 for each g in `constraints`, Gx <= h and Ax = b.
A function returns its value, gradient and Hessian, as for descent. The start need only
be in their domains.

>>> square = lambda x: (x @ x, 2 * x, 2 * np.eye(2))
>>> best = log_barrier(square, [0, 0], A=[[1, 2]], b=[5], G=[[-1, 0]], h=[-3])
>>> best.status, best.x.round(6).tolist()
('converged', [3.0, 1.0])
>>> best.y.round(4).tolist(), best.z.round(4).tolist()
([5.0], [-1.0])

The status is "converged", "infeasible", "no interior" if the inequalities can only just
be met, or "limit" if the residuals stay large, as they do where f is unbounded.

Numbers: floats, in and out.

Certificate: y >= 0 weighs the constraints and then the rows of G, and z the equations.
    converged    bound is the Lagrangian at x, which is its minimum, and so below every
                 feasible value. That holds as nearly as the residuals (stationarity,
                 primal, complementarity) are 0.
    infeasible   the same for f = 0, with a positive bound.

Cost: some 60 Newton steps of O(n^3 + mn^2), and a few for each digit of a far start.
In two seconds: 300 variables and 1,000 random linear rows, on CPython.
"""

import contextlib
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple, Optional, Union

import numpy as np
from numpy.typing import ArrayLike, NDArray

_Floats = NDArray[np.float64]
_Smooth = Callable[[_Floats], Union[Iterable[ArrayLike], float]]
_Derivatives = list[_Floats]  # The value, the gradient and maybe the Hessian.

# Each centring gains a digit, and a float has fewer than this weight has.
_LAST_WEIGHT = 1e19
# A centring that takes more steps is creeping along the boundary, with too large a t.
_MOST_NEWTON_STEPS = 50
_MOST_RETREATS = 6
# The multipliers make up for the last Newton step, so a rough centre is enough.
_CENTRING_TOLERANCE = 1e-4
# A faint pull to its start gives each centring a minimum, even on an endless ray.
_PULL = 1e-4


class BarrierResult(NamedTuple):
    status: str
    value: Optional[float] = None
    x: Optional[_Floats] = None
    y: Optional[_Floats] = None
    z: Optional[_Floats] = None
    bound: Optional[float] = None
    residuals: Optional[tuple[float, float, float]] = None


def log_barrier(
    f: _Smooth,
    start: ArrayLike,
    constraints: Iterable[_Smooth] = (),
    G: ArrayLike = (),
    h: ArrayLike = (),
    A: ArrayLike = (),
    b: ArrayLike = (),
    tolerance: float = 1e-8,
) -> BarrierResult:
    """Minimise f(x) subject to g(x) <= 0 for each g in constraints, Gx <= h and Ax = b.
    Each function returns its value, its gradient and its Hessian."""
    start = _read_point(start)
    G, h = _read_linear_rows(G, h, len(start), "Gh")
    A, b = _read_linear_rows(A, b, len(start), "Ab")
    x = np.array(start, float)
    G = np.array(G, float).reshape(len(h), len(x))
    A = np.array(A, float).reshape(len(b), len(x))
    path = _CentralPath(
        f, list(constraints), G, np.array(h, float), A, np.array(b, float)
    )
    with np.errstate(all="ignore"):
        _check_functions(path, x)
        miss = A @ path.on_equations(0 * x) - b  # Far away, rounding would blur this.
        if abs(miss).max(initial=0) > tolerance * (1 + abs(path.b).max(initial=0)):
            y = np.zeros(len(path.constraints) + len(h))
            return BarrierResult("infeasible", y=y, z=miss, bound=float(miss @ miss))
        x = path.on_equations(x)
        worst = path.rows(x)[0].max(initial=-1)
        if worst >= 0:
            found = path.relaxed().follow(
                np.append(x, 2 * worst + 1), tolerance, until=0
            )
            assert found.value is not None
            assert found.x is not None
            if found.value >= 0:
                return _without_interior(found, tolerance)
            x = found.x[:-1]
        if not _evaluate(f, x):
            advice = "State its domain in constraints"
            raise ValueError(f"f is not defined at a feasible point. {advice}")
        return path.follow(x, tolerance)


class _CentralPath(NamedTuple):
    f: _Smooth
    constraints: Sequence[_Smooth]
    G: _Floats
    h: _Floats
    A: _Floats
    b: _Floats

    def rows(self, x: _Floats) -> tuple[_Floats, _Floats, list[_Floats]]:
        """The values and gradients of all inequalities, and any Hessians."""
        parts = [_evaluate(g, x) for g in self.constraints]
        if not all(parts):
            raise ValueError("a point on Ax = b is outside the domain of a constraint")
        values = np.append([part[0] for part in parts], self.G @ x - self.h)
        gradients = np.vstack([*(part[1] for part in parts), self.G])
        return values, gradients, [part[2] for part in parts]

    def on_equations(self, x: _Floats) -> _Floats:
        """The nearest point with Ax = b."""
        return x + np.linalg.lstsq(self.A, self.b - self.A @ x, rcond=None)[0]

    def is_inside(self, x: _Floats) -> bool:
        is_defined = all(_evaluate(g, x) for g in [self.f, *self.constraints])
        return is_defined and bool((self.rows(x)[0] < 0).all())

    def relaxed(self) -> "_CentralPath":
        """Phase 1: minimise a last variable s >= -1, by which inequalities may fail."""
        last = np.eye(self.G.shape[1] + 1)[-1]

        def excess(x: _Floats) -> _Derivatives:
            return [x[-1], last, np.zeros((len(last), len(last)))]

        def loosened(g: _Smooth) -> _Smooth:
            def loose(x: _Floats) -> _Derivatives:
                value, gradient, hessian = _evaluate(g, x[:-1])
                return [value - x[-1], np.append(gradient, -1), np.pad(hessian, (0, 1))]

            return loose

        constraints = list(map(loosened, self.constraints))
        G = np.pad(self.G, (0, 1)) - last
        A = np.pad(self.A, [(0, 0), (0, 1)])
        return _CentralPath(excess, constraints, G, np.append(self.h, 1), A, self.b)

    def follow(
        self, x: _Floats, tolerance: float, until: float = -np.inf
    ) -> BarrierResult:
        """Minimise t f - sum(log(-g)) as t grows, or until f is below `until`."""
        # The columns of N span the null space of A, so x + Nu keeps Ax = b.
        rank = np.linalg.matrix_rank(self.A) if self.A.size else 0
        N = np.linalg.svd(self.A)[2][rank:].T
        reach = 1 + np.linalg.norm(x)
        pull = _PULL / reach**2

        def centring(u: _Floats, is_pulled: bool = True) -> _Derivatives:
            k = pull * is_pulled
            there = x + N @ u
            value, gradient, hessian = _evaluate(
                self.f, there
            )  # It fails outside of f.
            g, J, curves = self.rows(there)
            H = t * hessian + (J.T / g**2) @ J - sum(C / v for C, v in zip(curves, g))
            return [
                t * value - np.log(-g).sum() + k * (u @ u) / 2,
                (t * gradient - J.T @ (1 / g)) @ N + k * u,
                N.T @ H @ N + k * np.eye(len(u)),
            ]

        # At first t f varies by about 1 between here and the origin.
        t = float(1 / (1 + reach * np.linalg.norm(_evaluate(self.f, x)[1])))
        retreats = 0
        while True:
            centre = newton_descent(
                centring,
                np.zeros(N.shape[1]),
                False,
                _CENTRING_TOLERANCE,
                _MOST_NEWTON_STEPS,
            )
            _, gradient, hessian = centring(centre.x)
            _, slope, curve = centring(centre.x, is_pulled=False)
            x = x + N @ centre.x
            found, error = self.certify(x, N @ _newton_step(gradient, hessian), t)
            assert found.value is not None
            # The pull may be all that holds x back on a long and gentle slope.
            to_gain = float(-slope @ _newton_step(slope, curve))
            held_back = to_gain / t / (1 + abs(found.value))
            if to_gain > 2 * (len(self.constraints) + len(self.h)):
                pull /= 10
            if found.value < until or max(error, held_back) <= tolerance:
                return found
            if len(self.b) and self.is_inside(self.on_equations(x)):
                x = self.on_equations(x)  # A long way leaves rounding errors behind.
            if centre.status == "limit":
                retreats += 1
                pull = min(pull, _PULL / (1 + x @ x))
            t *= 1e-4 if centre.status == "limit" else 10
            if t > _LAST_WEIGHT or retreats > _MOST_RETREATS:
                return found._replace(status="limit")

    def certify(
        self, x: _Floats, step: _Floats, t: float
    ) -> tuple[BarrierResult, float]:
        """The result at x, and the larger of its two relative errors."""
        value, gradient, _ = _evaluate(self.f, x)
        g, J, _ = self.rows(x)
        # The multipliers are 1 / (t slack), where the next Newton step would put them.
        y = np.maximum((1 - J @ step / g) / (-t * g), 0)
        fitted = np.linalg.lstsq(self.A.T, -(gradient + y @ J), rcond=None)
        z = np.array(fitted[0], float)
        miss = self.A @ x - self.b
        stationarity = float(np.linalg.norm(gradient + y @ J + z @ self.A))
        gap = float(-y @ g)
        residuals = stationarity, float(abs(miss).max(initial=0)), gap
        bound = float(value + y @ g + z @ miss)
        steepness = float(np.linalg.norm(gradient))
        doubt = (gap + abs(z @ miss)) / (1 + abs(value))
        error = max(float(doubt), stationarity / (1 + steepness))
        found = BarrierResult("converged", float(value), x, y, z, bound, residuals)
        return found, error


def _without_interior(phase_one: BarrierResult, tolerance: float) -> BarrierResult:
    _, _, _, y, z, bound, _ = phase_one
    assert y is not None
    assert bound is not None
    status = "infeasible" if bound > tolerance else "no interior"
    if phase_one.status == "limit":
        status = "limit"
    return BarrierResult(status, y=y[:-1], z=z, bound=bound)


def _read_linear_rows(
    matrix: object, sides: object, n: int, names: str
) -> tuple[_Floats, _Floats]:
    bounds = _read_floats(sides, names[1])
    given = matrix if np.iterable(matrix) else [matrix]
    rows = [_read_floats(row, f"{names[0]}[{i}]") for i, row in enumerate(given)]
    if bounds.shape != (len(rows),) or any(row.shape != (n,) for row in rows):
        need = f"a row of {n} entries for each entry of {names[1]}"
        raise ValueError(f"{names[0]} needs {need}")
    for i, row in enumerate(rows):
        if not (np.isfinite(row).all() and np.isfinite(bounds[i])):
            raise ValueError(f"row {i} of {names[0]} and {names[1]} is not finite")
    return np.array(rows), bounds


def _check_functions(path: _CentralPath, x: _Floats) -> None:
    _check_function(path.f, "f", x, 3)
    for i, g in enumerate(path.constraints):
        _check_function(g, f"constraints[{i}]", x, 3)


# --- Embedded from descent.py: newton_descent, _read_floats ---
_Direction = Callable[[_Derivatives], tuple[_Floats, float]]  # A step and a residual.
# Below this decrement, a self-concordant f is within its square of the minimum.
_SMALL_DECREMENT = 0.68
# Two floats that are relatively this close may differ by rounding alone.
_FLOAT_NOISE = 1e-12
# Steps grow up to this multiple of the gradient, so that no x overflows.
_LONGEST_STEP = 1e30
# What is added in turn to a singular Hessian, so that a slope on a flat is followed.
_HESSIAN_SHIFTS = 0, 1e-14, 1e-10, 1e-6


class DescentResult(NamedTuple):
    status: str
    value: float
    x: _Floats
    bound: Optional[float]
    residuals: list[float]


def newton_descent(
    f: _Smooth,
    start: ArrayLike,
    exact: bool = False,
    tolerance: float = 1e-8,
    max_steps: int = 200,
) -> DescentResult:
    """Minimise f, which returns its value, its gradient g and its Hessian H. It stops
    when the decrement sqrt(g H^-1 g) is at most the tolerance."""
    start = _read_point(start)
    _check_function(f, "f", start, 3)

    def direction(at: _Derivatives) -> tuple[_Floats, float]:
        step = _newton_step(at[1], at[2])
        return step, float(np.sqrt(abs(at[1] @ step)))

    found = _descend(f, start, direction, exact, tolerance, max_steps, may_grow=False)
    decrement = found.residuals[-1]
    if decrement < _SMALL_DECREMENT:
        return found._replace(bound=found.value - decrement**2)
    return found


def _newton_step(g: _Floats, H: _Floats) -> _Floats:
    """Solve H step = -g, in the units that give H a diagonal of 1s."""
    units = np.sqrt(np.where(H.diagonal() > 0, H.diagonal(), 1))
    H = H / np.outer(units, units)
    for shift in _HESSIAN_SHIFTS:
        shifted = H + shift * np.eye(len(g))
        with contextlib.suppress(np.linalg.LinAlgError):
            np.linalg.cholesky(shifted)  # It fails unless the matrix is definite.
            step: _Floats = -np.linalg.solve(shifted, g / units) / units
            return step
    raise ValueError("a Hessian is not positive semidefinite, so f is not convex")


def _descend(
    f: _Smooth,
    start: ArrayLike,
    direction: _Direction,
    exact: bool,
    tolerance: float,
    max_steps: int,
    may_grow: bool,
) -> DescentResult:
    x = np.array(start, float)
    residuals = []
    t = 0.5
    with np.errstate(all="ignore"):
        while True:
            at = _evaluate(f, x)
            assert at  # No step ever leaves the domain.
            step, residual = direction(at)
            residuals.append(residual)
            if residual <= tolerance or len(residuals) > max_steps:
                status = "converged" if residual <= tolerance else "limit"
                return DescentResult(status, float(at[0]), x, None, residuals)
            if exact:
                t = _lowest_along(f, x, step)
            else:  # A gradient has no natural length, so its steps may grow.
                t = _backtrack(
                    f, x, step, at, min(2 * t, _LONGEST_STEP) if may_grow else 1
                )
            if (x + t * step == x).all():
                return DescentResult("stalled", float(at[0]), x, None, residuals)
            x = x + t * step


def _evaluate(f: _Smooth, x: _Floats) -> _Derivatives:
    """What f returns, as arrays, or nothing outside its domain."""
    # Before numpy 1.25, a LinAlgError is no ValueError.
    with contextlib.suppress(ValueError, ArithmeticError, np.linalg.LinAlgError):
        returned = f(x)
        if np.iterable(returned):
            parts = [np.asarray(part, float) for part in returned]
            if all(np.isfinite(part).all() for part in parts):
                return parts
    return []


def _backtrack(
    f: _Smooth, x: _Floats, step: _Floats, at: _Derivatives, t: float
) -> float:
    """Halve t until f falls by a quarter of what its slope promises (Armijo)."""
    slope = at[1] @ step
    while t and not (x + t * step == x).all():
        there = _evaluate(f, x + t * step)
        if there and abs(there[0] - at[0]) <= _FLOAT_NOISE * abs(at[0]):
            # Rounding hides the fall, but the slope at the far end still shows it.
            if there[1] @ step <= -slope / 2:
                return t
        elif there and there[0] <= at[0] + t * slope / 4:
            return t
        t /= 2
    return 0


def _lowest_along(f: _Smooth, x: _Floats, step: _Floats) -> float:
    """Double t while f still falls, and then bisect on its slope."""
    low, high = 0.0, np.inf  # f falls at low. At high it rises or is not defined.
    t = 1.0
    while low < t < high and high - low > _FLOAT_NOISE * low:
        there = _evaluate(f, x + t * step)
        if there and there[1] @ step < 0:
            low = t
        else:
            high = t
        t = min(2 * t, (low + high) / 2)
    return low


def _read_floats(numbers: object, name: str) -> _Floats:
    """Any iterable of numbers as a vector."""
    try:
        return np.array(list(numbers) if np.iterable(numbers) else numbers, float)
    except (OverflowError, TypeError, ValueError) as error:
        raise ValueError(f"{name} is not a vector of numbers: {error}") from None


def _read_point(start: ArrayLike) -> _Floats:
    x = _read_floats(start, "the start")
    if x.ndim != 1:
        raise ValueError("the start is not a vector")
    return x


def _check_function(f: _Smooth, name: str, start: ArrayLike, count: int) -> None:
    """At the start, f must return the first `count` of value, gradient and Hessian."""
    x = np.array(start, float)
    outside = f"the start is outside the domain of {name}"
    try:
        with np.errstate(all="ignore"):
            returned = f(x)
    except (ValueError, ArithmeticError, IndexError, np.linalg.LinAlgError) as error:
        raise ValueError(f"{outside}, or does not suit it: {error}") from error
    parts = list(returned) if np.iterable(returned) else [returned]
    shapes = {"value": (), "gradient": x.shape, "Hessian": x.shape * 2}
    for i, (kind, shape) in enumerate(list(shapes.items())[:count]):
        if i == len(parts) or parts[i] is None:
            raise ValueError(
                f"{name} must return its {kind}, as number {i + 1} of a tuple"
            )
        part = _read_floats(parts[i], f"the {kind} of {name}")
        if not np.isfinite(part).all():
            raise ValueError(f"{outside}: the {kind} is not finite")
        if part.shape != shape and not part.size == len(x) ** i == 1:
            given = f"has the shape {part.shape}, and not {shape}"
            raise ValueError(f"the {kind} of {name} {given}")


# --- End of what tools/embed wrote. Edit the original instead. ---
