# Right, but it solves the primal afresh for each query, and reads all n columns each time.
import sys

from templates.lp.simplex import simplex


def main() -> None:
    (n, _), *rows = (tuple(map(int, line.split())) for line in sys.stdin)
    a, b, c = zip(*rows[:n])
    A = [a, b, [-v for v in a], [-v for v in b]]
    for s, t in rows[n:]:
        print(simplex(A, [s, t, -s, -t], c, ratio="{}/{}".format).value or "impossible")


main()
