# Right, but it forgets the last basis, and so takes dozens of pivots for each rule.
from templates.lp.simplex import simplex


def main() -> None:
    _, m = map(int, input().split())
    c = list(map(int, input().split()))
    rows = [list(map(int, input().split())) for _ in range(m)]
    A, b = [row[:-1] for row in rows], [row[-1] for row in rows]
    for count in range(1, m + 1):
        result = simplex(A[:count], b[:count], c, ratio="{}/{}".format)
        print(result.value or result.status)


main()
