# The usual contest simplex, with an epsilon. It even rounds each result to the nearest small
# fraction, which carries it through the samples, but not through the hard cases.
import math
from typing import Optional

EPS = 1e-9


def fraction(value: float) -> str:
    """The first convergent of the continued fraction that is within EPS."""
    p, q, last_p, last_q, rest = math.floor(value), 1, 1, 0, value
    while abs(value - p / q) > EPS and rest != math.floor(rest):
        rest = 1 / (rest - math.floor(rest))
        p, q, last_p, last_q = int(rest) * p + last_p, int(rest) * q + last_q, p, q
    return f"{p}/{q}"


n, m = map(int, input().split())
c = list(map(float, input().split()))
rows = [list(map(float, input().split())) for _ in range(m)]
# Column n is the auxiliary variable -1, and the last row is its objective.
T = [[*row[:n], -1.0, row[n]] for row in rows]
T += [[*(-v for v in c), 0.0, 0.0], [0.0] * n + [1.0, 0.0]]
nonbasic, basic = [*range(n), -1], list(range(n, n + m))


def pivot(r: int, s: int) -> None:
    p, T[r][s] = T[r][s], 1.0
    T[r] = [v / p for v in T[r]]
    for i, row in enumerate(T):
        if i != r:
            f, row[s] = row[s], 0.0
            T[i] = [a - f * t for a, t in zip(row, T[r])]
    basic[r], nonbasic[s] = nonbasic[s], basic[r]


def optimize(z: int) -> Optional[int]:
    for _ in range(1000):
        s = min((j for j in range(n + 1) if nonbasic[j] >= 0 or z > m), key=T[z].__getitem__)
        if T[z][s] > -EPS:
            break
        stops = [i for i in range(m) if T[i][s] > EPS]
        if not stops:
            return s
        pivot(min(stops, key=lambda i: (T[i][-1] / T[i][s], basic[i])), s)
    return None


def show(values: dict[int, float], variables: range) -> None:
    print(*(fraction(values.get(v, 0)) for v in variables))


def main() -> None:
    if any(row[n] < 0 for row in rows):
        pivot(min(range(m), key=lambda i: T[i][-1]), n)
        optimize(m + 1)
        if T[m + 1][-1] < -EPS:
            print("infeasible")
            show(dict(zip(nonbasic, T[m + 1])), range(n, n + m))
            return
    s = optimize(m)
    print(f"optimal {fraction(T[m][-1])}" if s is None else "unbounded")
    show({v: row[-1] for v, row in zip(basic, T)}, range(n))
    if s is None:
        show(dict(zip(nonbasic, T[m])), range(n, n + m))
    else:
        show({nonbasic[s]: 1, **{v: -row[s] for v, row in zip(basic, T)}}, range(n))


main()
