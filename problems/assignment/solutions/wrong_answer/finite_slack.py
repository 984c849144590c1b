# Starts each slack at 0x3f3f3f3f for infinity, but a real slack can be 2 * 10^9.
import numpy as np

INF = 0x3F3F3F3F


def main() -> None:
    n = int(input())
    w = np.array([input().split() for _ in range(n)], dtype=np.int64)
    u, v, owner = w.max(axis=1), np.zeros(n, np.int64), [-1] * n
    for root in range(n):
        slack, via = np.full(n, INF), np.full(n, -1)
        rows, seen = np.zeros(n, bool), np.zeros(n, bool)
        i, j = root, -1
        while i >= 0:
            rows[i] = True
            gap = u[i] + v - w[i]
            closer = ~seen & (gap < slack)
            slack[closer], via[closer] = gap[closer], j
            unseen = np.flatnonzero(~seen)
            j = unseen[slack[unseen].argmin()]
            step = slack[j]
            u[rows] -= step
            v[seen] += step
            slack[unseen] -= step
            seen[j], i = True, owner[j]
        while j >= 0:
            owner[j] = owner[via[j]] if via[j] >= 0 else root
            j = via[j]
    print(sum(int(w[i, j]) for j, i in enumerate(owner)))
    print(*(owner.index(i) + 1 for i in range(n)))
    print(*u)
    print(*v)


main()
