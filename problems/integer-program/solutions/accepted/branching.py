import operator

from templates.integer.branch_and_bound import branch_and_bound

MAX_X = 20


def main() -> None:
    n, m = map(int, input().split())
    c = list(map(int, input().split()))
    rows = [list(map(int, input().split())) for _ in range(m)]
    rows += [[int(i == j) for j in range(n)] + [MAX_X] for i in range(n)]
    A, b = [row[:n] for row in rows], [row[n] for row in rows]

    best = branch_and_bound(A, b, c, ratio=operator.floordiv)

    if best.x is None:
        print("infeasible")
    else:
        print(best.value)
        print(*best.x)


main()
