# Rounds the weights up instead of the values down, and so loses choices that only just fit.


def main() -> None:
    n, capacity, _ = map(int, input().split())
    w, v = zip(*(map(int, input().split()) for _ in range(n)))
    unit = max(1, -(-capacity // 10_000))
    room = capacity // unit
    table: list[tuple[int, tuple[int, ...]]] = [(0, ())] * (room + 1)
    for i in range(n):
        need = -(-w[i] // unit)
        for k in range(room, need - 1, -1):
            value, chosen = table[k - need]
            if value + v[i] > table[k][0]:
                table[k] = value + v[i], (*chosen, i)
    best = table[room][1]
    print(len(best))
    print(*(i + 1 for i in best))


main()
