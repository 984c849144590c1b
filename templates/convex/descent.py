"""Minimise a smooth convex function by descent, in floating point. Needs numpy.

f(x) returns its value, its gradient and, for Newton's method, its Hessian. Outside its domain it
returns an infinite or NaN value, or raises ValueError. No step ever ends there.

>>> f = lambda x: (np.sum(x - np.log(x)), 1 - 1 / x, np.diag(x**-2))
>>> best = newton_descent(f, [0.1, 9.0])
>>> best.status, best.x.round(6).tolist(), round(best.bound, 6)
('converged', [1.0, 1.0], 2.0)
>>> gradient_descent(f, [0.1, 9.0], max_steps=3).status
'limit'

The status is "converged", "limit" after max_steps, or "stalled" if no step helps any more.
exact=True finds the lowest point along each direction, where the default backtracks.

Numbers: floats, in and out.

Certificate: residuals has the norm of the gradient at each point, or Newton's decrement. bound is
below the minimum if f is self-concordant (Newton), or has at least the `curvature` that you give.

Cost: O(n) a step, and about cond(f) steps for each digit. Newton takes O(n^3), and a few dozen.
In two seconds: 30,000 steps on a cheap f, or Newton's method on 1,000 variables.
"""

import contextlib
from collections.abc import Callable
from typing import Any, NamedTuple, Optional

import numpy as np


class DescentResult(NamedTuple):
    status: str
    value: float
    x: Any
    bound: Optional[float]
    residuals: list[float]


def gradient_descent(f: Callable[[Any], Any], start: Any, **options: Any) -> DescentResult:
    return steepest_descent(f, start, 2, **options)


def steepest_descent(
    f: Callable[[Any], Any],
    start: Any,
    norm: Any,
    exact: bool = False,
    tolerance: float = 1e-8,
    max_steps: int = 10_000,
    curvature: Optional[float] = None,
) -> DescentResult:
    """norm is 1, 2, inf, or a positive definite matrix P for the length sqrt(x P x)."""
    if np.ndim(norm) == 2:
        if not np.allclose(norm, np.transpose(norm)) or np.linalg.eigvalsh(norm)[0] <= 0:
            raise ValueError("norm is not symmetric and positive definite")
        inverse = np.linalg.inv(norm)
    elif norm not in (1, 2, np.inf):
        raise ValueError(f"norm is {norm}, not 1, 2, inf or a matrix")

    def direction(at: Any) -> tuple[Any, float]:
        g = step = at[1]
        if np.ndim(norm) == 2:
            step = inverse @ g
        elif norm == 1:
            step = g * (np.arange(len(g)) == abs(g).argmax())
        elif norm == np.inf:
            step = np.sign(g) * abs(g).sum()
        return -step, float(np.linalg.norm(g))

    found = _descend(f, start, direction, exact, tolerance, max_steps)
    gap = found.residuals[-1] ** 2 / (2 * curvature) if curvature else None
    return found._replace(bound=None if gap is None else found.value - gap)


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
