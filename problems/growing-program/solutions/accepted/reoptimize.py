from templates.lp.dual_simplex import DualSimplex


def fraction(p: int, q: int) -> str:
    return f"{p}/{q}" if q > 1 else str(p)


def main() -> None:
    _, m = map(int, input().split())
    program = DualSimplex([], [], list(map(int, input().split())))
    for _ in range(m):
        *row, bound = map(int, input().split())
        program.add_row(row, bound)
        result = program.solve(ratio=fraction)
        print(result.value or result.status)


main()
