# Next Fit in a random order. Among many crumbs, that still leaves each bin half empty.
from random import Random


def main() -> None:
    n, capacity, _ = map(int, input().split())
    sizes = list(map(int, input().split()))
    order = Random(1).sample(range(n), n)
    place, number, room = [0] * n, 0, 0
    for i in order:
        if sizes[i] > room:
            number, room = number + 1, capacity
        place[i], room = number, room - sizes[i]
    print(*place)


main()
