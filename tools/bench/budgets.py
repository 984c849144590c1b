"""The contest budgets: hostile inputs on bare PyPy, in multiples of one plain Dijkstra."""

import json
import subprocess
from argparse import Namespace
from collections.abc import Iterator
from statistics import median

from judge.pasting.templates import find_template
from tools.bench.comparisons import ROOT, installed

# For each call: a family of contest.py, its size, and the most yardsticks that it may take.
BUDGETS: dict[str, list[tuple[str, tuple[int, ...], float | None]]] = {
    "min_cost_max_flow": [
        ("layered_network", (100, 50, 10), 2),
        ("priced_grid", (80, 80), 2),
        ("priced_grid", (4, 1780), 2),
        ("long_path", (25000,), 2),
        ("level_path", (25000,), 2),
        ("leaking_street", (8300,), 2),
        ("paid_intervals", (10000, 15000), 2),
        ("stocked_days", (8300,), 2),
        ("product_transport", (158,), 2),
        ("tied_assignment", (4200,), 2),
        ("mixed_sizes", (5000, 25000), 2),
    ],
    "min_cost_slope": [
        ("collecting_paths", (100000, 10), 0.75),
        ("matching_of_each_size", (150, 30000), 0.2),
    ],
    "max_flow": [
        ("zadeh_network", (200, 199), 0.75),
        ("crossed_grid", (200, 200), 1),
        ("segmented_picture", (180,), 1),
        ("stacked_frames", (64, 8), 1),
        ("leaking_path", (80000,), 1),
        ("narrowing_path", (160000,), 1),
        ("fed_chain", (64000,), 1),
        ("bare_chain", (80000,), 1),
        ("unit_layers", (230, 230), 1),
        ("dense_acyclic", (566,), 1),
    ],
    "bipartite_matching": [
        ("one_perfect_matching", (66000,), 0.6),
        ("paths_of_each_length", (100000,), 0.6),
        ("one_cycle", (100000,), 0.6),
        ("dominoes", (316,), 0.6),
        ("narrow_band", (66000,), 0.6),
        ("critical_random", (66000,), 0.6),
        ("dense_triangle", (630,), 0.6),
    ],
    "max_weight_matching": [
        ("street_distances", (500,), 2.5),
        ("product_weights", (500,), None),
        ("noisy_sums", (500,), None),
        ("sparse_random", (5000,), None),
    ],
    "perfect_matching": [("product_weights", (300,), None)],
    "dual_flow": [("smooth_picture", (100,), 1), ("rising_chain", (30000,), None)],
    "HalfPlanes": [("many_directions", (200000, 200000), 0.75)],
    "Polyhedron": [("route_times", (100, 100, 100), 2.5)],
    "matrix_game": [("random_game", (200,), 0.5)],
    "guided_simplex": [("dense_lp", (200,), 0.25), ("dense_lp", (400,), 1)],
}


def budgets(options: Namespace) -> Iterator[list[str]]:
    yield ["call", "input", "time", "yardsticks", "budget"]
    seeds = range(options.seed, options.seed + options.runs)
    for call, rows in BUDGETS.items():
        module = find_template(call).module
        yardstick = median(_seconds() for _ in seeds)  # The machine's speed drifts.
        for family, size, budget in rows:
            time = median(_seconds(json.dumps([module, call, family, size, s])) for s in seeds)
            target = "none" if budget is None else f"at most {budget:g}"
            if budget is not None and time > budget * yardstick:
                target += ", MISSED"
            shown = f"`{family}({', '.join(map(str, size))})`"
            yield [f"`{call}`", shown, f"{time:.2f} s", f"{time / yardstick:.2f}", target]


def _seconds(*request: str) -> float:
    command = [installed("pypy3"), "-m", "tools.bench.budget_trial", *request]
    return float(subprocess.check_output(command, cwd=ROOT))
