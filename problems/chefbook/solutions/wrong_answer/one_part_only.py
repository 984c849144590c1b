# Looks for a contradiction only among the ties that member 1 is linked to.
from templates.network.dual_flow import dual_flow


def main() -> None:
    n, m = map(int, input().split())
    ties = [tuple(map(int, input().split())) for _ in range(m)]
    part = list(range(2 * n))
    for u, v, *_ in ties:
        old, new = part[u - 1], part[n + v - 1]
        if old != new:
            part = [new if p == old else p for p in part]
    x = [0] * (2 * n)
    for label in set(part):
        c, constraints = [0] * (2 * n), []
        for u, v, length, low, high in ties:
            if part[p := u - 1] == label:
                q = n + v - 1
                constraints += [(p, q, high - length), (q, p, length - low)]
                c[p], c[q] = c[p] + 1, c[q] - 1
        found = dual_flow(c, constraints).x
        if found is None and label == part[0]:
            print("impossible")
            return
        for k, value in enumerate(found or []):
            x[k] = value if part[k] == label else x[k]
    lowest = min(x)
    print("possible")
    print(sum(length + x[u - 1] - x[n + v - 1] for u, v, length, _, _ in ties))
    print(*(value - lowest for value in x))


main()
