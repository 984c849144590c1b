from templates.games.matrix_game import matrix_game


def fraction(p: int, q: int) -> str:
    return f"{p}/{q}" if q > 1 else str(p)


def main() -> None:
    n, _ = map(int, input().split())
    value, row, col = matrix_game([list(map(int, input().split())) for _ in range(n)], fraction)
    print(value)
    print(*row)
    print(*col)


main()
