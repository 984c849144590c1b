from templates.approx.independence import best_in, linear_matroid


def main() -> None:
    n, _ = map(int, input().split())
    weights = list(map(int, input().split()))
    vectors = [list(map(int, input().split())) for _ in range(n)]
    best = best_in(weights, linear_matroid(vectors))
    print(best.value, len(best.chosen))
    print(*(i + 1 for i in best.chosen))


main()
