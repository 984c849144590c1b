"""Minimise a smooth convex function by descent, in floating point. Needs numpy.

f(x) returns its value, its gradient and, for Newton's method, its Hessian. Outside its
domain it returns an infinite or NaN value, or raises ValueError. No step ends there.

>>> f = lambda x: (np.sum(x - np.log(x)), 1 - 1 / x, np.diag(x**-2))
>>> best = newton_descent(f, [0.1, 9.0])
>>> best.status, best.x.round(6).tolist(), round(best.bound, 6)
('converged', [1.0, 1.0], 2.0)
>>> gradient_descent(f, [0.1, 9.0], max_steps=3).status
'limit'

The status is "converged", "limit" after max_steps, or "stalled" if no step helps any
more. exact=True finds the lowest point along each direction. The default backtracks.
A gradient below the tolerance counts as converged, so scale a very flat f up.

Numbers: floats, in and out.

Certificate: residuals has the norm of the gradient at each point, or Newton's
decrement. bound is below the minimum if f is self-concordant (Newton), or has at least
the `curvature` that you give.

Cost: O(n) a step, and about cond(f) steps for each digit. Newton's method takes a few
dozen steps of O(n^3).
In two seconds: 30,000 steps on a cheap f, or Newton on 1,000 variables, on CPython.
"""

import contextlib
from collections.abc import Callable, Iterable
from typing import Any, NamedTuple, Optional, Union

import numpy as np
from numpy.typing import ArrayLike, NDArray

_Floats = NDArray[np.float64]
_Smooth = Callable[[_Floats], Union[Iterable[ArrayLike], float]]
_Derivatives = list[_Floats]  # The value, the gradient and maybe the Hessian.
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


def gradient_descent(f: _Smooth, start: ArrayLike, **options: Any) -> DescentResult:
    """Minimise f, which returns its value and its gradient. The options are exact,
    tolerance, max_steps and curvature."""
    return steepest_descent(f, start, 2, **options)


def steepest_descent(
    f: _Smooth,
    start: ArrayLike,
    norm: ArrayLike,
    exact: bool = False,
    tolerance: float = 1e-8,
    max_steps: int = 10_000,
    curvature: Optional[float] = None,
) -> DescentResult:
    """Minimise f, which returns its value and its gradient. norm is 1, 2, inf, or a
    positive definite matrix P for the length sqrt(x P x)."""
    start = _read_point(start)
    _check_function(f, "f", start, 2)
    _check_norm(norm, len(start))
    inverse = np.linalg.inv(np.array(norm, float)) if np.ndim(norm) == 2 else None

    def direction(at: _Derivatives) -> tuple[_Floats, float]:
        g = step = at[1]
        if inverse is not None:
            step = inverse @ g
        elif norm == 1:
            step = g * (np.arange(len(g)) == abs(g).argmax())
        elif norm == np.inf:
            step = np.sign(g) * abs(g).sum()
        return -step, float(np.linalg.norm(g))

    found = _descend(f, start, direction, exact, tolerance, max_steps, may_grow=True)
    if not curvature:
        return found
    gap = found.residuals[-1] ** 2 / (2 * curvature)
    return found._replace(bound=found.value - gap)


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


def _check_norm(norm: ArrayLike, n: int) -> None:
    if np.ndim(norm) == 2:
        P = np.array(norm, float)
        if P.shape != (n, n):
            raise ValueError(f"norm has the shape {P.shape}, and not {(n, n)}")
        is_symmetric = np.allclose(P, P.T)
        if not (is_symmetric and np.isfinite(P).all() and np.linalg.eigvalsh(P)[0] > 0):
            raise ValueError("norm is not symmetric and positive definite")
    elif np.ndim(norm) or norm not in (1, 2, np.inf):
        raise ValueError(f"norm is {norm!s}, not 1, 2, inf or a matrix")
