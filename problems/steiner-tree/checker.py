from judge.authoring import Tokens, require


def check(data: Tokens, output: Tokens, answer: Tokens) -> None:
    n, m, t, promised = data.integers("n, m, t and K", 4)
    cables = data.rows("cable", m, 3)
    laid = [
        cables[i - 1] for i in output.integers("cable", output.integer("the count", 0, m), 1, m)
    ]
    near: list[list[int]] = [[] for _ in range(n + 1)]
    for u, v, _ in laid:
        near[u].append(v)
        near[v].append(u)
    reached, stack = {1}, [1]
    while stack:
        stack += (new := set(near[stack.pop()]) - reached)
        reached |= new
    for town in range(1, t + 1):
        require(town in reached, f"town {town} is not joined to town 1")
    cost = sum(cable[2] for cable in laid)
    require(cost <= 2 * promised, f"the cables cost {cost} > 2 * {promised}")
