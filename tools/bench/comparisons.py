"""A row of the benchmark: two measurements, and the ratio that they should have."""

import json
import math
import shutil
import subprocess
import sys
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from statistics import median
from typing import NamedTuple

ROOT = Path(__file__).resolve().parents[2]


class Unavailable(Exception):
    """A measurement cannot be made on this machine."""


def installed(name: str) -> str:
    if not (path := shutil.which(name)):
        raise Unavailable(f"{name} is not installed")
    return path


class Measurement(NamedTuple):
    amount: float
    answer: float


@dataclass(frozen=True)
class Trial:
    contender: str
    workload: str
    size: tuple[int, ...]
    pypy: bool = False
    quantity: str = "seconds"

    def __call__(self, seed: int) -> Measurement:
        interpreter = installed("pypy3") if self.pypy else sys.executable
        request = json.dumps([self.quantity, self.contender, self.workload, [*self.size, seed]])
        command = [interpreter, "-m", "tools.bench.trial", request]
        return Measurement(**json.loads(subprocess.check_output(command, cwd=ROOT)))


@dataclass(frozen=True)
class Comparison:
    """The ratio is `second` over `first`."""

    title: str
    first: Callable[[int], Measurement]
    second: Callable[[int], Measurement]
    at_least: float | None = None
    at_most: float | None = None
    same_answer: bool = True
    in_bytes: bool = False
    shows_answers: bool = False  # Of approximations, which may differ.

    def run(self, seeds: range) -> list[str]:
        """The cells of the row."""
        seeds = seeds[:1] if self.in_bytes else seeds  # Tracing memory is slow, and has no noise.
        pairs = [(self.first(seed), self.second(seed)) for seed in seeds]
        for seed, (one, other) in zip(seeds, pairs):
            if self.same_answer and not math.isclose(one.answer, other.answer, rel_tol=1e-7):
                sys.exit(
                    f"{self.title}, seed {seed}: the answers {one.answer} and {other.answer} differ"
                )
        ratios = sorted(other.amount / one.amount for one, other in pairs)
        met = (self.at_least or 0) <= median(ratios) <= (self.at_most or math.inf)
        amounts = [self._shown(median(m.amount for m in side)) for side in zip(*pairs)]
        for k, side in enumerate(zip(*pairs)) if self.shows_answers else ():
            amounts[k] += f", value {median(m.answer for m in side):,.0f}"
        spread = f"{median(ratios):.2f}"
        spread += f" ({ratios[0]:.2f} to {ratios[-1]:.2f})" if ratios[1:] else ""
        return [self.title, *amounts, spread, self._target() + ("" if met else ", MISSED")]

    def _shown(self, amount: float) -> str:
        return f"{amount / 2**20:.3g} MiB" if self.in_bytes else f"{amount:.3g} s"

    def _target(self) -> str:
        if self.at_least:
            return f"at least {self.at_least:g}"
        return f"at most {self.at_most:g}" if self.at_most else "none"
