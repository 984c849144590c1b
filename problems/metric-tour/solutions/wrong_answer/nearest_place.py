# Always goes to the nearest place not yet visited, which has no constant ratio.


def main() -> None:
    n, kind, _ = map(int, input().split())
    d = [list(map(int, input().split())) for _ in range(n)]
    order, last = [0], [n - 1] * (kind == 3)
    left = [v for v in range(1, n) if v not in last]
    while left:
        order.append(min(left, key=d[order[-1]].__getitem__))
        left.remove(order[-1])
    order += last
    print(*(v + 1 for v in order))


main()
