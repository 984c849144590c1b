from templates.games.bimatrix import bimatrix_game


def fraction(p: int, q: int) -> str:
    return f"{p}/{q}" if q > 1 else str(p)


def main() -> None:
    n, _ = map(int, input().split())
    A, B = ([list(map(int, input().split())) for _ in range(n)] for _ in "AB")
    found = bimatrix_game(A, B, ratio=fraction)
    print(*found.row)
    print(*found.col)


main()
