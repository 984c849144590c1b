from templates.approx.bin_packing import first_fit


def main() -> None:
    n, capacity, _ = map(int, input().split())
    sizes = list(map(int, input().split()))
    place = {i: k for k, items in enumerate(first_fit(sizes, capacity).bins, 1) for i in items}
    print(*(place[i] for i in range(n)))


main()
