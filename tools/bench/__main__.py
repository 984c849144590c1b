"""Measure the speed and memory targets, and print them as Markdown tables."""

import argparse
import sys

from tools.bench.comparisons import Unavailable
from tools.bench.targets import GROUPS


def main() -> int:
    parser = argparse.ArgumentParser(prog="tools/benchmark", description=__doc__)
    parser.add_argument("groups", nargs="*", metavar="GROUP", help=f"of {', '.join(GROUPS)}")
    parser.add_argument("--runs", type=int, default=5, help="seeds to take the median of")
    parser.add_argument("--seed", type=int, default=1, help="the first of them")
    arguments = parser.parse_args()
    if unknown := set(arguments.groups) - set(GROUPS):
        parser.error(f"there is no group {min(unknown)}. Choose from {', '.join(GROUPS)}.")
    if arguments.runs < 1:
        parser.error("--runs must be at least 1")

    all_met = True
    for group in arguments.groups or GROUPS:
        print(f"\n{group}\n\n| first / second, input | first | second | ratio | target |")
        print("|---|---|---|---|---|")
        for comparison in GROUPS[group]:
            try:
                cells, met = comparison.run(range(arguments.seed, arguments.seed + arguments.runs))
            except Unavailable as reason:
                cells, met = [comparison.title, "", "", "", f"not measured: {reason}"], False
            print(f"| {' | '.join(cells)} |", flush=True)
            all_met &= met
    return 0 if all_met else 1


if __name__ == "__main__":
    sys.exit(main())
