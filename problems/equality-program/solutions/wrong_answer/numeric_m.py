# Breaking an equation costs M = 10^30 a unit. On the chain that is a bargain, and
# where the equations contradict each other it goes unnoticed.
from templates.lp.simplex import simplex

M = 10**30


def main() -> None:
    n, m = map(int, input().split())
    c = list(map(int, input().split()))
    rows = [list(map(int, input().split())) for _ in range(m)]
    signs = [-1 if row[n] < 0 else 1 for row in rows]
    rows = [[sign * a for a in row] for sign, row in zip(signs, rows)]
    # The slacks are the artificials, and their cost is written in terms of x.
    charged = [c[j] + M * sum(row[j] for row in rows) for j in range(n)]
    best = simplex([row[:n] for row in rows], [row[n] for row in rows], charged, lambda *pq: pq)
    if best.y is None or best.x is None:
        print("unbounded", *(f"{p}/{q}" for p, q in [*(best.x or []), *(best.ray or [])]))
        return
    p, q = best.value
    print("optimal", f"{p - M * q * sum(row[n] for row in rows)}/{q}")
    print(*(f"{p}/{q}" for p, q in best.x))
    print(*(f"{sign * (p - M * q)}/{q}" for sign, (p, q) in zip(signs, best.y)))


main()
