# Takes the dearest cakes first, however heavy they are.


def main() -> None:
    n, room = map(int, input().split())
    cakes = [list(map(int, input().split())) for _ in range(n)]
    shares = ["0"] * n
    for i in sorted(range(n), key=lambda i: -cakes[i][1]):
        taken = min(room, cakes[i][0])
        shares[i], room = f"{taken}/{cakes[i][0]}", room - taken
    print(*shares)


main()
