from judge.authoring import Rejected, Tokens, check_best, require


def check(data: Tokens, output: Tokens, answer: Tokens) -> None:
    n, m, k = data.integer("n"), data.integer("m"), data.integer("k")
    marked = {(i, j) for i, j in data.rows("cell", k, 2)}
    count = output.integer("the number of rooks", 0, min(n, m))
    rooks = output.rows("rook", count, 2)
    for i, j in rooks:
        require((i, j) in marked, f"a rook stands on ({i}, {j}), which is not marked")
    for side, line in enumerate(("row", "column")):
        require(len({rook[side] for rook in rooks}) == count, f"two rooks share a {line}")
    check_best(count, answer.integer("the number of rooks"), maximise=True)
    rows = set(output.integers("row", output.integer("the number of rows", 0, n), 1, n))
    columns = set(output.integers("column", output.integer("the number of columns", 0, m), 1, m))
    require(len(rows) + len(columns) == count, f"{len(rows) + len(columns)} lines, {count} rooks")
    if bare := [(i, j) for i, j in marked if i not in rows and j not in columns]:
        raise Rejected(f"no named line covers the cell {min(bare)}")
