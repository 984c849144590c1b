# Rounds the relaxation's optimum down. That point may be poor, or not feasible at all.
import operator

from templates.lp.simplex import simplex

MAX_X = 20


def main() -> None:
    n, m = map(int, input().split())
    c = list(map(int, input().split()))
    rows = [list(map(int, input().split())) for _ in range(m)]
    rows += [[int(i == j) for j in range(n)] + [MAX_X] for i in range(n)]
    A, b = [row[:n] for row in rows], [row[n] for row in rows]
    x = simplex(A, b, c, ratio=operator.floordiv).x
    print(*(["infeasible"] if x is None else [sum(map(operator.mul, c, x)), *x]))


main()
