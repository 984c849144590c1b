# Packs large, medium and small items apart. Their last bins are too many when K is small.


def main() -> None:
    _, capacity, _ = map(int, input().split())
    sizes = list(map(int, input().split()))
    place, used = [], 0
    current: dict[int, tuple[int, int]] = {}
    for size in sizes:
        group = min(3, capacity // size)
        number, room = current.get(group, (0, 0))
        if size > room:
            used += 1
            number, room = used, capacity
        current[group] = number, room - size
        place.append(number)
    print(*place)


main()
