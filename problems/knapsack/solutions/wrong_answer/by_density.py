# Takes items by value per weight. That can miss by a whole item, which may be half of all.
def main() -> None:
    n, capacity, _ = map(int, input().split())
    weights, values = zip(*(map(int, input().split()) for _ in range(n)))
    chosen = []
    for i in sorted(range(n), key=lambda i: weights[i] / (values[i] or 0.5)):
        if weights[i] <= capacity:
            capacity -= weights[i]
            chosen.append(i + 1)
    print(len(chosen), *chosen)


main()
