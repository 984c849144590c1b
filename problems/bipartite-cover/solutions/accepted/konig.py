import sys

from templates.network.bipartite import bipartite_matching


def main() -> None:
    n, m, _ = map(int, input().split())
    cells = (tuple(map(int, line.split())) for line in sys.stdin)
    value, match, rows, columns = bipartite_matching(n + 1, m + 1, cells)

    print(value, *(f"{i} {j}" for i, j in enumerate(match) if j is not None), sep="\n")
    print(len(rows), *rows)
    print(len(columns), *columns)


main()
