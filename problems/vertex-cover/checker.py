from judge.authoring import Tokens, require


def check(data: Tokens, output: Tokens, answer: Tokens) -> None:
    n, m, promised = data.integers("n, m and K", 3)
    costs = data.integers("w", n)
    cameras = set(output.integers("crossing", output.integer("the count", 0, n), 1, n))
    for i, street in enumerate(data.rows("street", m, 2), 1):
        require(not cameras.isdisjoint(street), f"street {i} is not watched")
    cost = sum(costs[v - 1] for v in cameras)
    require(cost <= 2 * promised, f"the cameras cost {cost} > 2 * {promised}")
