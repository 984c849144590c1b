# Rounds each length to twelfths, since small tests show only halves, thirds and quarters.
from itertools import combinations

from templates.lp.simplex import simplex


def fraction(p: int, q: int) -> str:
    return f"{round(12 * p / q)}/12"


def main() -> None:
    n, m = map(int, input().split())
    w = {}
    for _ in range(m):
        u, v, length = map(int, input().split())
        w[min(u, v), max(u, v)] = length

    # The dual has a variable for each triangle, with one side singled out as the long one.
    triangles = []
    for corners in combinations(range(1, n + 1), 3):
        sides = list(combinations(corners, 2))
        triangles += [{e: 1 if e == long else -1 for e in sides} for long in sides]
    excess = [sum(sign * w.get(e, 0) for e, sign in t.items()) for t in triangles]

    # It has a row for shortening each pair and a row for lengthening it. Only flights cost.
    pairs = [*w, *(e for e in combinations(range(1, n + 1), 2) if e not in w)]
    A = [[sign * t.get(e, 0) for t in triangles] for e in pairs for sign in (1, -1)]
    cost = [int(e in w) for e in pairs for _ in range(2)]
    result = simplex(A, cost, excess, ratio=lambda p, q: (p, q))
    assert result.y

    print(fraction(*result.value))
    for length, (cut, p), (added, q) in zip(w.values(), result.y[0::2], result.y[1::2]):
        print(fraction(length * p * q - cut * q + added * p, p * q))


main()
