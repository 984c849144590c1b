from itertools import product
from math import inf
from typing import Any

from judge.authoring import JudgeError, Tokens, dot, require


def check(data: Tokens, output: Tokens, answer: Tokens) -> None:
    n, m, k = data.integer("n"), data.integer("m"), data.integer("k")
    roads, goods = data.rows("road", m, 3), data.rows("goods", k, 3)
    said, truth = (file.word("the reply", "yes", "no") for file in (output, answer))
    if said == "yes":
        check_plan(n, roads, goods, [output.numbers(f"flow {i + 1}", m) for i in range(k)])
    else:
        check_tolls(n, roads, goods, output.numbers("toll", m))
    if said != truth:
        raise JudgeError(f"the output proves {said}, and the answer disagrees")


def check_plan(n: int, roads: list[list[int]], goods: list[list[int]], flows: list[Any]) -> None:
    for e, ((_, _, capacity), loads) in enumerate(zip(roads, zip(*flows)), 1):
        require(min(loads) >= 0, f"road {e} has the negative flow {min(loads)}")
        require(sum(loads) <= capacity, f"road {e}: {sum(loads)} > {capacity}")
    for i, ((s, t, demand), flow) in enumerate(zip(goods, flows), 1):
        for town in range(1, n + 1):
            net = dot([(u == town) - (v == town) for u, v, _ in roads], flow)
            due = demand * ((town == s) - (town == t))
            require(net == due, f"kind {i}, town {town}: outflow - inflow is {net}, not {due}")


def check_tolls(n: int, roads: list[list[int]], goods: list[list[int]], tolls: list[Any]) -> None:
    require(min(tolls) >= 0, f"there is the negative toll {min(tolls)}")
    cheapest = {(u, v): toll for toll, (u, v, _) in sorted(zip(tolls, roads), reverse=True)}
    for k, u, v in product(range(1, n + 1), repeat=3):
        if (u, k) in cheapest and (k, v) in cheapest:
            cheapest[u, v] = min(cheapest[u, k] + cheapest[k, v], cheapest.get((u, v), inf))
    if all((s, t) in cheapest for s, t, _ in goods):
        paid, full = sum(d * cheapest[s, t] for s, t, d in goods), dot([r[2] for r in roads], tolls)
        require(paid > full, f"the demands pay {paid}, and full roads pay {full}")
