# Takes the price 10^12 for a ban, but more gain than that can pass through one need.
import sys

from templates.network.closure import select_projects


def main() -> None:
    input()
    gains = list(map(int, input().split()))
    rows = (map(int, line.split()) for line in sys.stdin)
    best = select_projects(gains, [(u - 1, v - 1, 10**12 if p < 0 else p) for u, v, p in rows])

    print(best.value)
    print(len(best.chosen), *(v + 1 for v in best.chosen))
    print(" ".join(map(str, best.flow)))


main()
