from typing import Any

from judge.authoring import JudgeError, Tokens, check_best, dot, require


def check(data: Tokens, output: Tokens, answer: Tokens) -> None:
    n, m = data.integer("n"), data.integer("m")
    supply, edges = [0, *data.integers("b", n)], data.rows("edge", m, 5)
    said, truth = (file.word("the status", "optimal", "infeasible") for file in (output, answer))
    if said == "infeasible":
        check_cut(supply, edges, set(output.integers("node", output.integer("k", 1, n), 1, n)))
    else:
        cost, flow = output.number("the cost"), output.numbers("flow", m)
        check_flow(supply, edges, cost, flow, [0, *output.numbers("p", n)])
    if said != truth:
        raise JudgeError(f"the output proves the network {said}, and the answer disagrees")
    if said == "optimal":
        check_best(cost, answer.number("the cost"), maximise=False)


def check_cut(supply: list[int], edges: list[list[int]], cut: set[int]) -> None:
    room = sum(high for u, v, _, high, _ in edges if u in cut and v not in cut)
    room -= sum(low for u, v, low, _, _ in edges if v in cut and u not in cut)
    total = sum(supply[v] for v in cut)
    require(total > room, f"the set supplies {total}, and {room} can leave it")


def check_flow(
    supply: list[int], edges: list[list[int]], cost: Any, flow: list[Any], p: list[Any]
) -> None:
    net = [0] * len(supply)
    for i, ((u, v, low, high, c), f) in enumerate(zip(edges, flow), 1):
        require(low <= f <= high, f"edge {i}: {f} is outside {low}..{high}")
        r = c + p[u] - p[v]
        require(not r or f == (low if r > 0 else high), f"edge {i}: {f} at the reduced cost {r}")
        net[u] += f
        net[v] -= f
    for v, b in enumerate(supply):
        require(net[v] == b, f"node {v}: outflow - inflow is {net[v]}, not {b}")
    total = dot([edge[4] for edge in edges], flow)
    require(total == cost, f"the flow costs {total}, not {cost}")
