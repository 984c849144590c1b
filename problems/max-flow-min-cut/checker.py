from judge.authoring import Rejected, Tokens, check_best, require


def check(data: Tokens, output: Tokens, answer: Tokens) -> None:
    n, m = data.integer("n"), data.integer("m")
    pipes = data.rows("pipe", m, 3)
    amount, net = output.number("the amount"), [0] * (n + 1)
    for i, ((u, v, capacity), f) in enumerate(zip(pipes, output.numbers("flow", m)), 1):
        if not 0 <= f <= capacity:
            raise Rejected(f"pipe {i}: {f} is outside 0..{capacity}")
        net[u] += f
        net[v] -= f
    for v, due in enumerate([amount] + [0] * (n - 2), 1):
        require(net[v] == due, f"node {v}: outflow - inflow is {net[v]}, not {due}")
    check_best(amount, answer.number("the amount"), maximise=True)
    cut = set(output.integers("node", output.integer("the size of the cut", 1, n), 1, n))
    require(cut & {1, n} == {1}, f"the cut must hold node 1 and not node {n}")
    leaving = sum(capacity for u, v, capacity in pipes if u in cut and v not in cut)
    require(leaving == amount, f"the cut has the capacity {leaving}, not {amount}")
