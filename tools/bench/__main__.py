"""Measure the speed and memory targets, and print them as Markdown tables."""

import argparse
import os
import sys
from pathlib import Path

from tools.bench.comparisons import Unavailable
from tools.bench.surveys import SURVEYS, Table
from tools.bench.targets import GROUPS


def compared(group: str, seeds: range) -> Table:
    yield ["first / second, input", "first", "second", "ratio", "target"]
    for comparison in GROUPS[group]:
        try:
            yield comparison.run(seeds)
        except Unavailable as reason:
            yield [comparison.title, "", "", "", f"MISSED, not measured: {reason}"]


def main() -> int:
    names = [*GROUPS, *SURVEYS]
    parser = argparse.ArgumentParser(prog="tools/benchmark", description=__doc__)
    parser.add_argument("groups", nargs="*", metavar="GROUP", help=f"of {', '.join(names)}")
    parser.add_argument("--runs", type=int, default=5, help="seeds to take the median of")
    parser.add_argument("--seed", type=int, default=1, help="the first of them")
    parser.add_argument("--netlib", type=Path, metavar="DIR", help="holds .mps.gz files")
    parser.add_argument("--miplib", type=Path, metavar="DIR", help="holds .mps.gz files")
    parser.add_argument("--plot", type=Path, metavar="FILE.svg", help="draw the group `sizes`")
    options = parser.parse_args()
    if unknown := set(options.groups) - set(names):
        parser.error(f"there is no group {min(unknown)}. Choose from {', '.join(names)}.")
    if options.runs < 1:
        parser.error("--runs must be at least 1")
    os.environ["OPENBLAS_NUM_THREADS"] = "1"  # A contest gives one core.

    all_met, seeds = True, range(options.seed, options.seed + options.runs)
    for group in options.groups or names:
        print(f"\n{group}\n")
        try:
            for i, cells in enumerate(
                compared(group, seeds) if group in GROUPS else SURVEYS[group](options)
            ):
                print(
                    f"| {' | '.join(cells)} |" + f"\n{'|---' * len(cells)}|" * (i == 0), flush=True
                )
                all_met &= "MISSED" not in "".join(cells)
        except Unavailable as reason:
            print(f"not measured: {reason}")
            all_met = False
    return 0 if all_met else 1


if __name__ == "__main__":
    sys.exit(main())
