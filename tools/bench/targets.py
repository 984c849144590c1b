"""Every row of the benchmark, in groups that can be run alone."""

import sys

from tools.bench import workloads
from tools.bench.comparisons import Comparison, Measurement, Trial


def _call(workload: str, size: tuple[int, ...]) -> str:
    return f"`{workload}({', '.join(map(str, size))})`"


def race(
    ours: str, peer: str, workload: str, *size: int, times: float | None, pypy: bool = False
) -> Comparison:
    """Ours should be at least `times` as fast as the peer, which runs on CPython."""
    title = f"`{ours}`{' on PyPy' if pypy else ''} / {peer}, {_call(workload, size)}"
    first, second = Trial(ours, workload, size, pypy), Trial(peer.lower(), workload, size)
    return Comparison(title, first, second, at_least=times)


def tableau_memory(workload: str, *size: int) -> Comparison:
    def final_tableau(seed: int) -> Measurement:
        from templates.lp.simplex import SimplexTableau

        tableau = SimplexTableau(*getattr(workloads, workload)(*size, seed))
        tableau.initialize()
        value = tableau.result(tableau.optimize(), lambda p, q: p / q).value
        # As tracemalloc counts: each object once, and without the limbs that GMP allocates.
        entries = {id(t): t for column in tableau.T for t in column}.values()
        sizes = (sys.getsizeof(t) if type(t) is int else type(t).__basicsize__ for t in entries)
        return Measurement(sum(map(sys.getsizeof, tableau.T)) + sum(sizes), value)

    peak = Trial("simplex", workload, size, quantity="bytes")
    title = f"`simplex`, tableau / peak memory, {_call(workload, size)}"
    return Comparison(title, final_tableau, peak, at_most=3, in_bytes=True)


GROUPS: dict[str, list[Comparison]] = {
    "simplex": [
        race("simplex", "SymPy", "dense_lp", 50, times=50),
        race("simplex", "HiGHS", "interval_lp", 1000, 10000, times=2, pypy=True),
        tableau_memory("dense_lp", 50),
        tableau_memory("interval_lp", 300, 3000),
    ],
}
