"""Against closed forms and SciPy."""

import math
from itertools import pairwise

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import linprog, minimize

from templates.convex.barrier import log_barrier
from templates.convex.descent import gradient_descent, newton_descent, steepest_descent
from tools.bench.workloads import dense_lp

pytestmark = pytest.mark.filterwarnings("error")
P, TARGET = np.array([[4.0, 1], [1, 2]]), np.array([1.0, -2])


def bowl(x):
    return (x - TARGET) @ P @ (x - TARGET) / 2 + 7, P @ (x - TARGET), P


def linear(c):
    return lambda x: (np.dot(c, x), np.array(c, float), np.zeros((len(c), len(c))))


def ball(centre, radius):
    return lambda x: ((x - centre) @ (x - centre) - radius**2, 2 * (x - centre), 2 * np.eye(len(x)))


def polytope_barrier(seed):
    A = np.random.default_rng(seed).normal(size=(40, 6))

    def f(x):
        slack = 1 - A @ x
        return -np.log(slack).sum(), A.T @ (1 / slack), (A.T / slack**2) @ A

    return f


@pytest.mark.parametrize("exact", [False, True])
@pytest.mark.parametrize("norm", [1, 2, np.inf, P])
def test_every_norm_and_line_search_finds_the_closed_form(norm, exact):
    found = steepest_descent(bowl, [9, 9], norm, exact, curvature=1)
    assert (found.status, found.x, found.bound) == ("converged", approx(TARGET), approx(7))
    assert len(found.residuals) == 2 or norm is not P


def test_exact_line_search_zigzags_at_the_known_rate():
    valley = lambda x: ((x[0] ** 2 + 10 * x[1] ** 2) / 2, x * [1, 10])  # noqa: E731
    found = gradient_descent(valley, [10, 1], exact=True, max_steps=7, curvature=1)
    assert (found.status, found.x) == ("limit", approx([10 * (9 / 11) ** 7, (-9 / 11) ** 7]))
    assert found.bound <= 0


@pytest.mark.parametrize("seed", range(5))
def test_newton_converges_quadratically_and_agrees_with_scipy(seed):
    f = polytope_barrier(seed)
    found = newton_descent(f, np.zeros(6))
    assert found.x == approx(gradient_descent(f, np.zeros(6)).x, abs=1e-7)
    with np.errstate(all="ignore"):
        peer = minimize(lambda x: np.nan_to_num(f(x)[0], nan=1e9), np.zeros(6), method="SLSQP")
    assert found.value == approx(peer.fun, abs=1e-5)
    near = [(old, new) for old, new in pairwise(found.residuals) if old < 0.25]
    assert len(near) >= 2
    assert all(new <= 2 * old**2 + 1e-14 for old, new in near)
    assert newton_descent(f, np.zeros(6), max_steps=2).bound <= found.value


@pytest.mark.parametrize("outside", [lambda: math.inf, lambda: math.log(-1)])
@pytest.mark.parametrize("exact", [False, True])
def test_no_step_leaves_the_domain(outside, exact):
    def f(x):
        return (50 * x[0] - math.log(x[0]), 50 - 1 / x, [x**-2]) if x[0] > 0 else outside()

    assert newton_descent(f, [30], exact).x == approx([0.02])
    assert gradient_descent(f, [3], exact=exact, tolerance=1e-6).x == approx([0.02])
    with pytest.raises(ValueError, match="outside the domain"):
        newton_descent(f, [-1])


def test_it_says_when_it_has_not_converged():
    assert newton_descent(linear([1, 0]), [0, 0], max_steps=20).status == "limit"
    assert gradient_descent(lambda x: (abs(x[0]), np.where(x > 0, 1, -1)), [0]).status == "stalled"
    with pytest.raises(ValueError, match="not convex"):
        newton_descent(lambda x: (-x @ x, -2 * x, -2 * np.eye(1)), [1])
    with pytest.raises(ValueError, match="positive definite"):
        steepest_descent(bowl, [0, 0], -P)


def converged(found):
    assert found.status == "converged"
    assert max(found.residuals) < 1e-6 * (1 + abs(found.value))
    assert found.y.min(initial=0) >= 0
    assert found.bound == approx(found.value, rel=1e-7, abs=1e-7)
    return found


def test_the_least_norm_solution_with_a_redundant_row():
    A = np.array([[1, 2, 3], [0, 1, 1], [1, 3, 4]])
    found = converged(log_barrier(ball(0, 0), np.ones(3), A=A, b=[1, 2, 3]))
    assert found.x == approx(np.linalg.pinv(A) @ [1, 2, 3])


@pytest.mark.parametrize("seed", range(20))
def test_linear_programs_from_outside(seed):
    A, b, c = dense_lp(n := 3 + seed, seed)
    G, h = np.vstack([A, -np.eye(n)]), np.append(b, np.zeros(n))
    found, peer = (
        converged(log_barrier(linear(-np.array(c)), np.zeros(n), G=G, h=h)),
        linprog(-np.array(c), A, b),
    )
    assert found.value == approx(peer.fun, rel=1e-7)
    assert found.y[:n] == approx(-peer.ineqlin.marginals, abs=1e-3)


def test_a_linear_function_on_a_ball():
    found = converged(log_barrier(linear([3, 4]), [50, 50], [ball(np.array([1, 1]), 2)]))
    assert (found.value, found.y) == (approx(7 - 10), approx([5 / 4]))


def test_the_largest_entropy():
    entropy = lambda x: (x @ np.log(x), np.log(x) + 1, np.diag(1 / x))  # noqa: E731
    rows = {"A": [[1, 1, 1]], "b": [1], "G": -np.eye(3), "h": [-0.5, 0, 0]}
    assert converged(log_barrier(entropy, [9, 1, 1], **rows)).x == approx(
        [0.5, 0.25, 0.25], abs=1e-6
    )


def test_an_optimum_without_end():
    assert converged(log_barrier(linear([1, 0]), [0, -5], G=-np.eye(2), h=[-1, 0])).value == approx(
        1
    )


def test_the_other_statuses():
    apart = log_barrier(linear([1]), [0], [ball(0, 1), ball(3, 1)])
    assert (apart.status, apart.y, apart.bound) == ("infeasible", approx([0.5, 0.5]), approx(1.25))
    assert log_barrier(linear([1]), [0], A=[[1], [1]], b=[0, 1]).status == "infeasible"
    assert log_barrier(linear([1]), [3], G=[[1], [-1]], h=[0, 0]).status == "no interior"
    assert log_barrier(linear([1]), [0], G=[[1]], h=[1]).status == "limit"


def test_mistakes():
    with pytest.raises(ValueError, match="outside the domain"):
        log_barrier(lambda x: (np.log(x[0]), x, [x]), [-1])
    with pytest.raises(ValueError, match="G needs a row of 2 entries"):
        log_barrier(bowl, [0, 0], G=[[1]], h=[1])
    with pytest.raises(ValueError, match="row 0 of A and b is not finite"):
        log_barrier(bowl, [0, 0], A=[[1, np.nan]], b=[1])


def test_a_failed_factorisation_is_outside_the_domain_on_numpy_1_24(monkeypatch):
    """There a LinAlgError is no ValueError."""
    monkeypatch.setattr(np.linalg, "LinAlgError", type("LinAlgError", (Exception,), {}))

    def f(x):
        if x[0] <= 0:
            raise np.linalg.LinAlgError
        return x[0] - np.log(x[0]), 1 - 1 / x, np.diag(x**-2)

    assert newton_descent(f, [9.0]).x == approx([1])
    assert log_barrier(f, [9.0], G=[[1]], h=[20]).x == approx([1])


@pytest.mark.parametrize("far", [1e6, 1e12])
def test_a_far_start_and_a_far_optimum(far):
    def counted(x):
        calls.append(x)
        return ball(0, 0)(x)

    calls = []
    assert converged(log_barrier(counted, [far, far], [ball([3, 4], 1)])).value == approx(16)
    assert len(calls) < 1000
    rows = {"A": [[1, 1, 1], [1, 2, 3]], "b": [3, 8]}
    assert converged(log_barrier(ball(0, 0), [far, far, -far / 7], **rows)).value == approx(5)
    gentle = log_barrier(linear([1000 / far, 1]), [0, 1], G=-np.eye(2), h=[far, 0])
    assert converged(gentle).value == approx(-1000)
    flat = lambda x: ((x[0] / far - 1) ** 2, 2 * (x - far) / far**2, [[2 / far**2]])  # noqa: E731
    assert converged(log_barrier(flat, [0])).value == approx(0, abs=1e-7)


def test_steps_grow_on_a_long_slope():
    cone = lambda x: (np.sqrt(1 + x @ x), x / np.sqrt(1 + x @ x))  # noqa: E731
    found = gradient_descent(cone, [1e12, 3e11], max_steps=300)
    assert (found.status, found.value) == ("converged", approx(1))


@pytest.mark.parametrize("method", [gradient_descent, newton_descent, log_barrier])
@pytest.mark.parametrize(
    ("f", "message"),
    [
        (lambda x: x @ x, "f must return its gradient"),
        (lambda x: (x @ x, [2 * x[0]], P), r"gradient of f has the shape \(1,\), and not \(2,\)"),
        (lambda x: (x * x, 2 * x, P), "value of f has the shape"),
        (lambda x: (x @ x, "2x", P), "gradient of f is not a vector of numbers"),
        (linear([1, 2, 3]), "does not suit it: .*not aligned"),
    ],
)
def test_a_function_of_the_wrong_shape(method, f, message):
    with pytest.raises(ValueError, match=message):
        method(f, [1, 2])


def test_a_hessian_or_a_norm_of_the_wrong_shape():
    with pytest.raises(ValueError, match="f must return its Hessian"):
        newton_descent(lambda x: bowl(x)[:2], [1, 2])
    with pytest.raises(ValueError, match=r"Hessian of constraints\[1\] has the shape \(2,\)"):
        log_barrier(bowl, [0, 0], [ball(0, 1), lambda x: (x @ x - 1, 2 * x, [2, 2])])
    with pytest.raises(ValueError, match="norm has the shape"):
        steepest_descent(bowl, [0, 0], np.eye(3))
