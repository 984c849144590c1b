"""Tables that are no single ratio. Each yields its header and then its rows."""

import itertools
import math
import runpy
from argparse import Namespace
from collections.abc import Callable, Iterator
from statistics import median
from typing import Any

from gmpy2 import mpq

from judge.authoring import Drawing
from judge.checking.certificates import check_infeasible, check_optimal, check_unbounded
from tools.bench import qsopt
from tools.bench.budgets import budgets
from tools.bench.comparisons import ROOT, Trial
from tools.bench.model_files import miplib, netlib

Table = Iterator[list[str]]

_SIZES = (10, 20, 35, 50, 70, 100, 140, 200, 280, 400)


def hard(options: Namespace) -> Table:
    """Wrong is another status, no answer, or a value off by 1e-6, absolute and relative."""
    from scipy.optimize import linprog

    from templates.lp.fast_simplex import fast_simplex
    from templates.lp.guided_simplex import guided_simplex
    from templates.lp.simplex import simplex

    def highs(A: Any, b: Any, c: Any) -> tuple[str, Any]:
        found = linprog([-v for v in c], A, b)
        status = {0: "optimal", 2: "infeasible", 3: "unbounded"}.get(found.status, "failed")
        return status, -found.fun if status == "optimal" else None

    solvers: dict[str, Callable[[Any, Any, Any], Any]] = {
        "`simplex`": lambda A, b, c: simplex(A, b, c, mpq)[:2],
        "`guided_simplex`": lambda A, b, c: guided_simplex(A, b, c, mpq)[:2],
        "`fast_simplex`": lambda A, b, c: fast_simplex(A, b, c, mpq)[:2],
        "QSopt_ex": lambda A, b, c: qsopt.solve_lp(A, b, c)[1:],
        "HiGHS": highs,
    }
    source = runpy.run_path(str(ROOT / "problems/linear-program/hard_lps.py"))
    wrong = {family.__name__: dict.fromkeys(solvers, 0) for family in source["FAMILIES"]}
    for family, (A, b, c) in source["hard_lps"](100, options.seed):
        truth = _proved(A, b, c, simplex(A, b, c, mpq))
        for name, solver in solvers.items():
            status, value = solver(A, b, c)
            error = abs(value - truth.value) if status == truth.status == "optimal" else 0
            wrong[family][name] += status != truth.status or error > 1e-6 * max(
                1, abs(truth.value or 0)
            )
    yield ["wrong of 100", *solvers]
    yield from ([family, *map(str, counts.values())] for family, counts in wrong.items())
    yield ["all 500", *(str(sum(counts[name] for counts in wrong.values())) for name in solvers)]


def _proved(A: Any, b: Any, c: Any, result: Any) -> Any:
    if result.status == "optimal":
        check_optimal(A, b, c, result.value, result.x, result.y)
    elif result.status == "infeasible":
        check_infeasible(A, b, c, result.y)
    else:
        check_unbounded(A, b, c, result.x, result.ray)
    return result


def sizes(options: Namespace) -> Table:
    """Time against size on dense_lp, until a solver takes two seconds. `--plot` draws it."""
    timers: dict[str, Callable[[int, int], Any]] = {
        "fast_simplex": lambda n, seed: Trial("fast_simplex", "dense_lp", (n,))(seed),
        "HiGHS": lambda n, seed: Trial("highs", "dense_lp", (n,))(seed),
        "simplex": lambda n, seed: Trial("simplex", "dense_lp", (n,))(seed),
        "QSopt_ex": qsopt.on_dense_lp,
    }
    curves: dict[str, dict[int, float]] = {name: {} for name in timers}
    yield ["n", *timers]
    for n in _SIZES:
        for name, timer in timers.items():
            if max(curves[name].values(), default=0) < 2:
                seeds = range(options.seed, options.seed + options.runs)
                curves[name][n] = median(timer(n, seed).amount for seed in seeds)
        yield [str(n), *(f"{curve[n]:.3g} s" if n in curve else "" for curve in curves.values())]
    if options.plot:
        options.plot.write_text(_plot(curves))


def _plot(curves: dict[str, dict[int, float]]) -> str:
    def at(n: float, seconds: float) -> tuple[float, float]:
        return 4 * math.log10(n), math.log10(seconds)

    picture = Drawing(at(4.2, 4e-5), at(1400, 40))
    for seconds in (0.001, 0.01, 0.1, 1, 10):
        picture.line(at(10, seconds), at(400, seconds), "faint")
        picture.text(at(6.6, seconds), f"{seconds:g} s")
    for n in (10, 20, 50, 100, 200, 400):
        picture.text(at(n, 2.5e-4), str(n))
    picture.text(at(63, 8e-5), "rows and variables")
    for name, curve in curves.items():
        points = [at(*pair) for pair in curve.items()]
        for start, end in itertools.pairwise(points):
            picture.line(start, end, "strong" if name == "fast_simplex" else "")
        shift = {"fast_simplex": (1.1, -0.1), "simplex": (-0.75, 0.2)}.get(name, (0.8, 0.2))
        picture.text((points[-1][0] + shift[0], points[-1][1] + shift[1]), name)
    return picture.svg()


SURVEYS: dict[str, Callable[[Namespace], Table]] = {
    "contest": budgets,
    "netlib": netlib,
    "miplib": miplib,
    "hard": hard,
    "sizes": sizes,
}
