# Mends only the triangles whose three sides are all flights, and so misses longer cycles.
from itertools import combinations

from templates.lp.simplex import simplex


def main() -> None:
    n, m = map(int, input().split())
    w = {}
    for _ in range(m):
        u, v, length = map(int, input().split())
        w[min(u, v), max(u, v)] = length

    triangles = []
    for corners in combinations(range(1, n + 1), 3):
        sides = list(combinations(corners, 2))
        if all(e in w for e in sides):
            triangles += [{e: 1 if e == long else -1 for e in sides} for long in sides]
    excess = [sum(sign * w[e] for e, sign in t.items()) for t in triangles]

    A = [[sign * t.get(e, 0) for t in triangles] for e in w for sign in (1, -1)]
    result = simplex(A, [1] * 2 * m, excess, ratio=lambda p, q: (p, q))
    assert result.y

    print(*result.value, sep="/")
    for length, (cut, p), (added, q) in zip(w.values(), result.y[0::2], result.y[1::2]):
        print(f"{length * p * q - cut * q + added * p}/{p * q}")


main()
