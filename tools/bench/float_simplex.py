"""The floating-point simplex that contestants usually paste, to time the exact ones against."""

_EPSILON = 1e-9


def float_simplex(A: list[list[int]], b: list[int], c: list[int]) -> float:
    """The optimum, by Dantzig's rule and one artificial variable. There must be one."""
    m, n = len(b), len(c)
    # The columns are x, the artificial and b. The last two rows are the objectives of the phases.
    rows = [[*map(float, row), -1.0, float(bound)] for row, bound in zip(A, b)]
    rows.append([-float(gain) for gain in c] + [0.0, 0.0])
    rows.append([0.0] * n + [1.0, 0.0])
    basic = list(range(n + 1, n + 1 + m))
    nonbasic = list(range(n + 1))

    def pivot(r: int, s: int) -> None:
        chosen = rows[r]
        inverse = 1 / chosen[s]
        for row in rows:
            if row is not chosen and abs(row[s]) > _EPSILON:
                factor = row[s] * inverse
                for j in range(n + 2):
                    row[j] -= factor * chosen[j]
                row[s] = -factor
        rows[r] = [a * inverse for a in chosen]
        rows[r][s] = inverse
        basic[r], nonbasic[s] = nonbasic[s], basic[r]

    def optimize(objective: int, barred: int = -1) -> None:
        while True:
            s = min(
                (j for j in range(n + 1) if nonbasic[j] != barred), key=rows[objective].__getitem__
            )
            if rows[objective][s] > -_EPSILON:
                return
            blocking = (i for i in range(m) if rows[i][s] > _EPSILON)
            pivot(min(blocking, key=lambda i: (rows[i][-1] / rows[i][s], basic[i])), s)

    if min(b) < 0:
        pivot(b.index(min(b)), n)
        optimize(m + 1)
    optimize(m, barred=n)
    return rows[m][-1]
