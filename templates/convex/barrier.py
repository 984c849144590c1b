"""Convex programs by the logarithmic barrier, in floating point. Needs numpy.

It minimises f(x) subject to g(x) <= 0 for each g in `constraints`, Gx <= h and Ax = b. A function
returns its value, gradient and Hessian, as for descent. The start need only be in their domains.

>>> square = lambda x: (x @ x, 2 * x, 2 * np.eye(2))
>>> best = log_barrier(square, [0, 0], A=[[1, 2]], b=[5], G=[[-1, 0]], h=[-3])
>>> best.status, best.x.round(6).tolist(), best.y.round(4).tolist(), best.z.round(4).tolist()
('converged', [3.0, 1.0], [5.0], [-1.0])

The status is "converged", "infeasible", "no interior" if the inequalities can only just be met, or
"limit" if the residuals stay large, as they do where f is unbounded.

Numbers: floats, in and out.

Certificate: y >= 0 weighs the constraints and then the rows of G, and z the equations.
    converged    bound is the Lagrangian at x, which is its minimum, and so below every feasible
                 value, as nearly as the residuals (stationarity, primal, complementarity) are 0.
    infeasible   the same for f = 0, with a positive bound.

Cost: some 60 Newton steps of O(n^3 + mn^2).
In two seconds: 300 variables and 1,000 linear rows.
"""

import contextlib
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple, Optional

import numpy as np


class BarrierResult(NamedTuple):
    status: str
    value: Optional[float] = None
    x: Any = None
    y: Any = None
    z: Any = None
    bound: Optional[float] = None
    residuals: Optional[tuple[float, float, float]] = None


def log_barrier(
    f: Callable[[Any], Any],
    start: Any,
    constraints: Sequence[Callable[[Any], Any]] = (),
    G: Any = (),
    h: Any = (),
    A: Any = (),
    b: Any = (),
    tolerance: float = 1e-8,
) -> BarrierResult:
    x = np.array(start, float)
    (G, h), (A, b) = _linear_rows(G, h, len(x), "Gh"), _linear_rows(A, b, len(x), "Ab")
    with np.errstate(all="ignore"):
        if any(_evaluate(g, x) is None for g in [f, *constraints]):
            raise ValueError("the start is outside the domain of f or of a constraint")
        x = x + np.linalg.lstsq(A, b - A @ x, rcond=None)[0]
        if abs(miss := A @ x - b).max(initial=0) > tolerance * (1 + abs(b).max(initial=0)):
            y = np.zeros(len(constraints) + len(h))
            return BarrierResult("infeasible", y=y, z=miss, bound=float(miss @ miss))
        path = _CentralPath(f, constraints, G, h, A, b)
        if (worst := path.rows(x)[0].max(initial=-1)) >= 0:
            found = path.relaxed().follow(np.append(x, 2 * worst + 1), tolerance, until=0)
            if found.value is None or found.value >= 0:
                status = "infeasible" if (found.bound or 0) > tolerance else "no interior"
                status = status if found.status == "converged" else "limit"
                return BarrierResult(status, y=found.y[:-1], z=found.z, bound=found.bound)
            x = found.x[:-1]
        if _evaluate(f, x) is None:
            raise ValueError(
                "f is not defined at a feasible point. State its domain in constraints"
            )
        return path.follow(x, tolerance)


class _CentralPath(NamedTuple):
    f: Any
    constraints: Sequence[Any]
    G: Any
    h: Any
    A: Any
    b: Any

    def rows(self, x: Any) -> tuple[Any, Any, list[Any]]:
        """The values and gradients of all inequalities, and the Hessians of the curved ones."""
        parts = [_evaluate(g, x) for g in self.constraints]
        if any(part is None for part in parts):
            raise ValueError("a point on Ax = b is outside the domain of a constraint")
        values = np.append([part[0] for part in parts], self.G @ x - self.h)
        return values, np.vstack([*(part[1] for part in parts), self.G]), [p[2] for p in parts]

    def relaxed(self) -> "_CentralPath":
        """Phase 1: minimise a last variable s >= -1 by which every inequality may be broken."""
        last = np.eye(self.G.shape[1] + 1)[-1]

        def loosened(g: Any) -> Any:
            def h(x: Any) -> Any:
                value, gradient, hessian = g(x[:-1])
                return value - x[-1], np.append(gradient, -1), np.pad(hessian, (0, 1))

            return h

        G = np.pad(self.G, (0, 1)) - last
        return _CentralPath(
            lambda x: (x[-1], last, np.outer(last, 0 * last)),
            [*map(loosened, self.constraints)],
            G,
            np.append(self.h, 1),
            np.pad(self.A, [(0, 0), (0, 1)]),
            self.b,
        )

    def follow(self, origin: Any, tolerance: float, until: float = -np.inf) -> BarrierResult:
        """Minimise t f - sum(log(-g)) over x = origin + Nu, which keeps Ax = b, as t grows."""
        N = np.linalg.svd(self.A)[2][np.linalg.matrix_rank(self.A) if self.A.size else 0 :].T
        # A faint pull to the origin gives each t a minimum, even if a direction has no end.
        u, t, pull = np.zeros(N.shape[1]), 1.0, 1e-4 / (1 + origin @ origin)

        def centring(u: Any) -> Any:
            value, gradient, hessian = _evaluate(self.f, x := origin + N @ u) or [np.inf, 0, 0]
            g, J, curves = self.rows(x)
            H = t * hessian + (J.T / g**2) @ J - sum(C / v for C, v in zip(curves, g))
            return (
                t * value - np.log(-g).sum() + pull * (u @ u) / 2,
                (t * gradient - J.T @ (1 / g)) @ N + pull * u,
                N.T @ H @ N + pull * np.eye(len(u)),
            )

        for _ in range(20):
            u = newton_descent(centring, u, tolerance=1e-4).x
            found = self.certify(origin + N @ u, N @ _newton_step(*centring(u)[1:]), t)
            value, gradient, _ = _evaluate(self.f, found.x)
            stationarity, _, gap = found.residuals or (0, 0, 0)
            error = max(gap / (1 + abs(value)), stationarity / (1 + np.linalg.norm(gradient)))
            if value < until or error <= tolerance:
                return found
            t *= 10
        return found._replace(status="limit")

    def certify(self, x: Any, step: Any, t: float) -> BarrierResult:
        """The multipliers are 1 / (t slack), where the next Newton step would put them."""
        (value, gradient, _), (g, J, _) = _evaluate(self.f, x), self.rows(x)
        y = np.maximum((1 - J @ step / g) / (-t * g), 0)
        z = np.linalg.lstsq(self.A.T, -(gradient + y @ J), rcond=None)[0]
        miss, stationarity = self.A @ x - self.b, np.linalg.norm(gradient + y @ J + z @ self.A)
        residuals = float(stationarity), float(abs(miss).max(initial=0)), float(-y @ g)
        bound = float(value + y @ g + z @ miss)
        return BarrierResult("converged", float(value), x, y, z, bound, residuals)


def _linear_rows(matrix: Any, sides: Any, n: int, names: str) -> tuple[Any, Any]:
    if len(matrix) != len(sides) or any(len(row) != n for row in matrix):
        raise ValueError(f"{names[0]} needs a row of {n} entries for each entry of {names[1]}")
    matrix, sides = np.array(matrix, float).reshape(len(sides), n), np.array(sides, float)
    if not (finite := np.isfinite(matrix).all(1) & np.isfinite(sides)).all():
        raise ValueError(f"row {finite.argmin()} of {names[0]} and {names[1]} is not finite")
    return matrix, sides


# --- Embedded from descent.py: newton_descent ---
class DescentResult(NamedTuple):
    status: str
    value: float
    x: Any
    bound: Optional[float]
    residuals: list[float]


def newton_descent(
    f: Callable[[Any], Any],
    start: Any,
    exact: bool = False,
    tolerance: float = 1e-8,
    max_steps: int = 200,
) -> DescentResult:
    """It stops when the decrement sqrt(g H^-1 g) is at most the tolerance."""

    def direction(at: Any) -> tuple[Any, float]:
        step = _newton_step(*at[1:3])
        return step, float(np.sqrt(abs(at[1] @ step)))

    found = _descend(f, start, direction, exact, tolerance, max_steps)
    decrement = found.residuals[-1]
    return found._replace(bound=found.value - decrement**2 if decrement < 0.68 else None)


def _newton_step(g: Any, H: Any) -> Any:
    """Where H is singular, a little is added to it, so that a slope on a flat is still followed."""
    scale = np.sqrt(np.where(H.diagonal() > 0, H.diagonal(), 1))
    H = H / np.outer(scale, scale)
    for shift in (0, 1e-14, 1e-10, 1e-6):
        with contextlib.suppress(np.linalg.LinAlgError):
            np.linalg.cholesky(shifted := H + shift * np.eye(len(g)))
            return -np.linalg.solve(shifted, g / scale) / scale
    raise ValueError("a Hessian is not positive semidefinite, so f is not convex")


def _descend(
    f: Any, start: Any, direction: Any, exact: bool, tolerance: float, max_steps: int
) -> DescentResult:
    x, residuals = np.array(start, float), []
    with np.errstate(all="ignore"):
        if x.ndim != 1 or (at := _evaluate(f, x)) is None:
            raise ValueError("the start is not a vector inside the domain of f")
        while True:
            step, residual = direction(at)
            residuals.append(residual)
            if residual <= tolerance or len(residuals) > max_steps:
                status = "converged" if residual <= tolerance else "limit"
                return DescentResult(status, float(at[0]), x, None, residuals)
            t = _lowest_along(f, x, step) if exact else _backtrack(f, x, step, at)
            if (x + t * step == x).all():
                return DescentResult("stalled", float(at[0]), x, None, residuals)
            at = _evaluate(f, x := x + t * step)


def _evaluate(f: Any, x: Any) -> Any:
    """What f returns, as arrays, or None outside its domain."""
    with contextlib.suppress(ValueError, ArithmeticError):
        parts = f(x)
        parts = [np.asarray(part, float) for part in (parts if np.iterable(parts) else [np.inf])]
        return parts if all(np.isfinite(part).all() for part in parts) else None
    return None


def _backtrack(f: Any, x: Any, step: Any, at: Any) -> float:
    """Halve t until f falls by a quarter of what its slope promises."""
    t, slope = 1.0, at[1] @ step
    while t and not (x + t * step == x).all():
        if (there := _evaluate(f, x + t * step)) is not None:
            # Where rounding hides the fall, the slope at the far end still shows it.
            hidden = abs(there[0] - at[0]) <= 1e-12 * abs(at[0])
            if there[1] @ step <= -slope / 2 if hidden else there[0] <= at[0] + t * slope / 4:
                return t
        t /= 2
    return 0


def _lowest_along(f: Any, x: Any, step: Any) -> float:
    """Double t while f still falls, and then bisect on its slope."""
    low, high, t = 0.0, np.inf, 1.0
    while low < t < high and high - low > 1e-12 * low:
        there = _evaluate(f, x + t * step)
        low, high = (t, high) if there is not None and there[1] @ step < 0 else (low, t)
        t = min(2 * t, (low + high) / 2)
    return low


# --- End of what tools/embed wrote. Edit the original instead. ---
