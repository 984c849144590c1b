"""QSopt_ex, an exact solver in C, through its `esolver` command."""

import re
import subprocess
import tempfile
import time
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from gmpy2 import mpq

from tools.bench import workloads
from tools.bench.comparisons import Measurement, installed


def esolver(model: bytes, *flags: str) -> tuple[float, str, Any]:
    """The seconds, the status and the value."""
    with tempfile.TemporaryDirectory() as name:
        given, written = Path(name, "model"), Path(name, "answer.sol")
        given.write_bytes(model)
        began = time.perf_counter()
        subprocess.run([installed("esolver"), *flags, "-O", written, given], capture_output=True)
        seconds = time.perf_counter() - began
        text = written.read_text() if written.exists() else ""
    status, value = re.match(r"status = (\w+)", text), re.search(r"Value = (\S+)", text)
    return seconds, status[1].lower() if status else "failed", value and mpq(value[1])


def solve_lp(A: list[list[int]], b: list[int], c: list[int]) -> tuple[float, str, Any]:
    def terms(row: Sequence[int]) -> str:
        return "\n".join(f" {a:+d} x{j}" for j, a in enumerate(row) if a or not j)

    rows = "".join(f" r{i}:{terms(row)} <= {bound}\n" for i, (row, bound) in enumerate(zip(A, b)))
    text = f"Minimize\n obj:{terms([-v for v in c])}\nSubject To\n{rows}End\n"
    seconds, status, value = esolver(text.encode(), "-L")
    return seconds, status, None if value is None else -value


def on_dense_lp(n: int, seed: int) -> Measurement:
    seconds, _, value = solve_lp(*workloads.dense_lp(n, seed))
    return Measurement(seconds, float(value))
