# Places rooks until none fits, and never moves one. That can stop at half of the optimum.


def main() -> None:
    _, _, k = map(int, input().split())
    cells = [tuple(map(int, input().split())) for _ in range(k)]
    column_of: dict[int, int] = {}
    for i, j in cells:
        if i not in column_of and j not in column_of.values():
            column_of[i] = j
    columns = {j for i, j in cells if i not in column_of}
    rows = [i for i, j in column_of.items() if j not in columns]
    print(len(column_of), *(f"{i} {j}" for i, j in column_of.items()))
    print(len(rows), *rows, len(columns), *columns)


main()
