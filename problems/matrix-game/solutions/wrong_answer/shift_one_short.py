# Adds 10^6 to make the payoffs positive, which leaves a game of the value -10^6 at zero.
from templates.lp.simplex import simplex

SHIFT = 10**6


def main() -> None:
    n, m = map(int, input().split())
    A = [[int(a) + SHIFT for a in input().split()] for _ in range(n)]
    best = simplex(A, [1] * n, [1] * m, ratio=lambda p, q: (p, q))
    top, bottom = best.value or (1, 0)
    print(f"{bottom - SHIFT * top}/{top}")
    print(*(f"{p * bottom}/{q * top}" for p, q in [*(best.y or []), *(best.x or [])]))


main()
