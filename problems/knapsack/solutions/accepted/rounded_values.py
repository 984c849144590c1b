from templates.approx.knapsack import knapsack


def main() -> None:
    n, capacity, _ = map(int, input().split())
    weights, values = zip(*(map(int, input().split()) for _ in range(n)))
    chosen = knapsack(weights, values, capacity, eps=0.05).chosen
    print(len(chosen))
    print(*(i + 1 for i in chosen))


main()
