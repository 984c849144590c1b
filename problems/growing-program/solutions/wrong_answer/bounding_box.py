# Bounds the sum of all variables by 10^100, and calls a value above 10^90 unbounded.
from templates.lp.dual_simplex import DualSimplex


def fraction(p: int, q: int) -> str:
    return "unbounded" if p > q * 10**90 else f"{p}/{q}"


def main() -> None:
    n, m = map(int, input().split())
    program = DualSimplex([[1] * n], [10**100], list(map(int, input().split())))
    for _ in range(m):
        *row, bound = map(int, input().split())
        program.add_row(row, bound)
        result = program.solve(ratio=fraction)
        print(result.value or result.status)


main()
