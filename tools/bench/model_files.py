"""`lpjudge solve` on public model files, beside other solvers. Each yields a table's rows."""

import gzip
import math
import signal
import subprocess
import tempfile
import time
from argparse import Namespace
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from statistics import geometric_mean
from traceback import walk_stack
from types import FrameType
from typing import Any, NamedTuple

from judge.cli.stopping import stoppable
from judge.models.notation import percentage
from judge.models.reading.formats import read_model
from judge.models.solving.dispatch import solve
from judge.models.solving.progress import Progress, Stopped
from judge.models.solving.solution import Solution
from tools.bench import qsopt
from tools.bench.comparisons import Unavailable, installed

SECONDS = 60
NETLIB_RATIO = 1
MIPLIB_SHARE = 8 / 12

_SAMPLE_SECONDS = 0.005
_EXACT_CODE = ("judge/checking/", "sparse/vertex.py", "sparse/pivoting.py", "divisibility.py")


class _Run(NamedTuple):
    seconds: float
    solution: Solution
    constant: Any


def netlib(options: Namespace) -> Iterator[list[str]]:
    """Reading, solving and checking the proof, against the whole run of esolver."""
    paths = _files(options.netlib, "--netlib")
    yield ["file", "`lpjudge solve`", "`esolver`", "first / second", "same fraction"]
    ratios = []
    for path in paths:
        ours, theirs = [], []
        for _ in range(options.runs):
            ours.append(_solved(path))
            theirs.append(qsopt.esolver(gzip.decompress(path.read_bytes())))
        first, solution, constant = _median(ours)
        second, status, expected = _median(theirs)
        cells = [_name(path), f"{first:.3g} s"]
        if solution.status != "optimal":
            yield [*cells, "", "", f"{solution.status}, MISSED"]
        elif status == "failed":
            yield [*cells, "cannot read it", "", ""]
        else:
            ratios.append(first / second)
            same = "yes" if solution.value - constant == expected else "no, MISSED"
            yield [*cells, f"{second:.3g} s", f"{ratios[-1]:.2f}", same]
    mean = geometric_mean(ratios or [math.inf])
    missed = "" if mean <= NETLIB_RATIO else ", MISSED"
    yield ["geometric mean", "", "", f"{mean:.2f} (at most {NETLIB_RATIO}{missed})", ""]


def miplib(options: Namespace) -> Iterator[list[str]]:
    """The others work in floats, and prove nothing."""
    paths = _files(options.miplib, "--miplib")
    yield ["file", "`lpjudge solve`", "nodes", "in rationals", "`glpsol`", "HiGHS"]
    counts = [0, 0, 0]
    for path in paths:
        with _exact_seconds() as exact:
            runs = [_solved(path) for _ in range(options.runs)]
        seconds, solution, _ = _median(runs)
        share = sum(exact) / sum(run.seconds for run in runs)
        glpsol, (highs, value) = _by_glpsol(path), _by_highs(path)

        is_proved = solution.status == "optimal"
        ours = _time(seconds if is_proved else None)
        if solution.gap:
            ours += f", gap {percentage(solution.gap)}"
        if (
            is_proved
            and highs
            and not math.isclose(solution.value, value, rel_tol=1e-6, abs_tol=1e-6)
        ):
            ours += ", another value, MISSED"
        counts = [count + bool(done) for count, done in zip(counts, (is_proved, glpsol, highs))]
        yield [
            _name(path),
            ours,
            f"{solution.effort or 0:,}",
            f"{share:.0%}",
            *map(_time, (glpsol, highs)),
        ]
    least = math.ceil(MIPLIB_SHARE * len(paths))
    target = f"{counts[0]} (at least {least}{', MISSED' * (counts[0] < least)})"
    yield [f"solved of {len(paths)}", target, "", "", *map(str, counts[1:])]


def _files(folder: Path | None, option: str) -> list[Path]:
    import judge.models.solving.bounded
    import judge.models.solving.integer.search  # noqa: F401, so that no import is timed

    if folder is None or not (paths := sorted(folder.glob("*.mps.gz"))):
        raise Unavailable(f"pass {option} DIR, a folder of .mps.gz files")
    return paths


def _solved(path: Path) -> _Run:
    began, progress = time.perf_counter(), Progress()
    with path.open("rb") as stream:
        file = read_model(stream, path.name)
    try:
        with stoppable(progress, SECONDS):
            solution = solve(file, None, progress)
    except Stopped:
        solution = Solution("limit", "none")
    if progress.stopped_by not in (None, "the time limit"):
        raise KeyboardInterrupt
    return _Run(time.perf_counter() - began, solution, file.model.constant)


@contextmanager
def _exact_seconds() -> Iterator[list[float]]:
    """The stack is sampled. The list gets each stretch of CPU time that ends in exact code."""
    stretches: list[float] = []
    last = time.process_time()

    def sample(_: int, frame: FrameType | None) -> None:
        nonlocal last
        now = time.process_time()
        files = [caller.f_code.co_filename for caller, _ in walk_stack(frame)]
        if any(part in file for file in files for part in _EXACT_CODE):
            stretches.append(now - last)
        last = now

    signal.signal(signal.SIGPROF, sample)
    signal.setitimer(signal.ITIMER_PROF, _SAMPLE_SECONDS, _SAMPLE_SECONDS)
    try:
        yield stretches
    finally:
        signal.setitimer(signal.ITIMER_PROF, 0)


def _by_glpsol(path: Path) -> float | None:
    command = [installed("glpsol"), "--freemps", str(path), "--tmlim", str(SECONDS)]
    began = time.perf_counter()
    log = subprocess.run(command, capture_output=True).stdout
    if b"INTEGER OPTIMAL" not in log and b"TIME LIMIT" not in log:
        raise Unavailable(f"glpsol fails on {path}")
    return time.perf_counter() - began if b"INTEGER OPTIMAL" in log else None


def _by_highs(path: Path) -> tuple[float | None, float]:
    import highspy

    highs: Any = highspy.Highs()  # type: ignore[no-untyped-call]
    settings = {"output_flag": False, "threads": 1, "mip_rel_gap": 0.0, "time_limit": SECONDS}
    for name, value in settings.items():
        highs.setOptionValue(name, value)
    with tempfile.NamedTemporaryFile(suffix=".mps") as plain:
        Path(plain.name).write_bytes(gzip.decompress(path.read_bytes()))
        began = time.perf_counter()
        highs.readModel(plain.name)
        highs.run()
    is_solved = highs.getModelStatus() == highspy.HighsModelStatus.kOptimal
    return time.perf_counter() - began if is_solved else None, highs.getObjectiveValue()


def _median(runs: list[Any]) -> Any:
    """The run in the middle by its seconds, which come first."""
    return sorted(runs, key=lambda run: run[0])[len(runs) // 2]


def _name(path: Path) -> str:
    return path.name.split(".")[0]


def _time(seconds: float | None) -> str:
    return f"over {SECONDS} s" if seconds is None else f"{seconds:.2f} s"
