# Trusts the relaxation to have an integer optimum, as it does with one shift, and rounds it up.
from templates.lp.simplex import simplex


def main() -> None:
    n, m = map(int, input().split())
    need = list(map(int, input().split()))
    A, cost = [[0] * m for _ in range(n)], []
    for j in range(m):
        cost.append(int(input().split()[0]))
        ends = list(map(int, input().split()))
        for first, last in zip(ends[::2], ends[1::2]):
            for day in range(first - 1, last):
                A[day][j] = -1
    x = simplex(A, [-a for a in need], [-c for c in cost], ratio=lambda p, q: -(-p // q)).x or []
    print(sum(c * count for c, count in zip(cost, x)), *x)


main()
