# Walks around the spanning tree, which is only within twice the optimum.
from templates.approx.tsp import double_tree


def main() -> None:
    n, kind, _ = map(int, input().split())
    dist = [list(map(int, input().split())) for _ in range(n)]
    order = sorted(double_tree(dist).order, key=lambda v: kind == 3 and v == n - 1)
    print(*(v + 1 for v in order))


main()
