# Bellman-Ford meets all the bounds, but its solution need not have the largest sum.
from templates.network.difference_constraints import difference_constraints


def main() -> None:
    n, m = map(int, input().split())
    ties = [list(map(int, input().split())) for _ in range(m)]
    constraints = []
    for u, v, length, low, high in ties:
        constraints += [(u - 1, n + v - 1, high - length), (n + v - 1, u - 1, length - low)]
    x = difference_constraints(2 * n, constraints).x
    if x is None:
        print("impossible")
        return
    print("possible", sum(length + x[u - 1] - x[n + v - 1] for u, v, length, _, _ in ties))
    print(*(value - min(x) for value in x))


main()
