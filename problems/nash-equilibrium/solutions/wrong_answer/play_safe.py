# Each player secures the most that they can against an enemy. But the other is no enemy.
from templates.games.matrix_game import matrix_game


def main() -> None:
    n, _ = map(int, input().split())
    A, B = ([list(map(int, input().split())) for _ in range(n)] for _ in "AB")
    print(*matrix_game(A, ratio="{}/{}".format).row)
    print(*matrix_game(list(zip(*B)), ratio="{}/{}".format).row)


main()
