# Takes the orders by their right ends and builds what is missing on the cheapest site. With equal
# costs that is right. It misses a dearer site that would serve later orders as well.


def main() -> None:
    n, m = map(int, input().split())
    cost = list(map(int, input().split()))
    orders = [list(map(int, input().split())) for _ in range(m)]
    towers = [0] * n
    for left, right, demand in sorted(orders, key=lambda order: order[1]):
        site = min(reversed(range(left - 1, right)), key=cost.__getitem__)
        towers[site] += max(0, demand - sum(towers[left - 1 : right]))
    print(sum(c * count for c, count in zip(cost, towers)))
    print(*towers)


main()
