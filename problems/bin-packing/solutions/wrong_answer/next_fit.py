# Never looks back at a bin, so each may be left just over half full.
def main() -> None:
    _, capacity, _ = map(int, input().split())
    sizes = list(map(int, input().split()))
    number, load = 1, 0
    for size in sizes:
        number, load = (number, load + size) if load + size <= capacity else (number + 1, size)
        print(number)


main()
