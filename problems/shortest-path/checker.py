from itertools import pairwise

from judge.authoring import JudgeError, Rejected, Tokens, check_best, require


def check(data: Tokens, output: Tokens, answer: Tokens) -> None:
    n, m = data.integer("n"), data.integer("m")
    edges = data.rows("edge", m, 3)
    length = None if output.skip("unreachable") else check_path(n, edges, output)
    p = [0, *output.numbers("p", n)]
    for i, (u, v, w) in enumerate(edges, 1):
        if p[v] - p[u] > (bound := 0 if length is None else w):
            raise Rejected(f"edge {i}: the potential rises by {p[v] - p[u]} > {bound}")
    rise = p[n] - p[1]
    require(rise > 0 if length is None else rise == length, f"p[n] - p[1] = {rise} is no proof")
    if answer.skip("unreachable") != (length is None):
        raise JudgeError("the output has a proof, and the answer disagrees")
    if length is not None:
        check_best(length, answer.number("the length"), maximise=False)


def check_path(n: int, edges: list[list[int]], output: Tokens) -> int:
    claimed, path = output.number("the length"), output.integers("node", output.integer("k", 2, n))
    require((path[0], path[-1]) == (1, n), f"the path leads from {path[0]} to {path[-1]}")
    on_path = set(path)
    near = sorted((w, u, v) for u, v, w in edges if u in on_path and v in on_path)
    lightest = {(u, v): w for w, u, v in reversed(near)}
    for u, v in pairwise(path):
        require((u, v) in lightest, f"no edge leads from {u} to {v}")
    length = sum(lightest[step] for step in pairwise(path))
    require(length == claimed, f"the path has the length {length}, not {claimed}")
    return length
