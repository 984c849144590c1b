from itertools import pairwise

from gmpy2 import mpq

from judge.authoring import Tokens, require


def check(data: Tokens, output: Tokens, answer: Tokens) -> None:
    n, kind, promised = data.integers("n, the kind and K", 3)
    d, order = data.rows("d", n, n), output.integers("place", n, 1, n)
    require(len(set(order)) == n, "a place is visited twice")
    require(kind < 2 or order[0] == 1, "the path does not start at place 1")
    require(kind < 3 or order[-1] == n, f"the path does not end at place {n}")
    length = sum(d[u - 1][v - 1] for u, v in pairwise(order + order[: kind == 0]))
    factor = mpq(5, 3) if kind == 3 else mpq(3, 2)
    require(length <= factor * promised, f"the route has length {length} > {factor} * {promised}")
