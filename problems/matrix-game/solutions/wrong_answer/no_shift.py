# Maximises sum(x) under Ax <= 1 as it stands, which is only right if the value is positive.
from templates.lp.simplex import simplex


def main() -> None:
    n, m = map(int, input().split())
    A = [list(map(int, input().split())) for _ in range(n)]
    best = simplex(A, [1] * n, [1] * m, ratio=lambda p, q: (p, q))
    top, bottom = best.value or (1, 0)
    print(f"{bottom}/{top}")
    print(*(f"{p * bottom}/{q * top}" for p, q in [*(best.y or []), *(best.x or [])]))


main()
