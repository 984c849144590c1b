import operator

from templates.integer.branch_and_bound import branch_and_bound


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

    best = branch_and_bound(A, [-a for a in need], [-c for c in cost], ratio=operator.floordiv)

    print(-best.value)
    print(*best.x or [])


main()
