# The right greedy, but it eliminates in floats and takes what is tiny for 0.
def main() -> None:
    n, _ = map(int, input().split())
    weights = list(map(int, input().split()))
    vectors = [list(map(int, input().split())) for _ in range(n)]
    chosen: list[int] = []
    reduced: dict[int, list[float]] = {}
    for i in sorted(range(n), key=lambda i: -weights[i]):
        rest = list(map(float, vectors[i]))
        for j, row in reduced.items():
            rest = [a - rest[j] * b for a, b in zip(rest, row)]
        if abs(pivot := max(rest, key=abs)) > 1e-8:
            chosen.append(i)
            reduced[rest.index(pivot)] = [a / pivot for a in rest]
    print(sum(weights[i] for i in chosen), len(chosen), *(i + 1 for i in chosen))


main()
