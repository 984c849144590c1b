from itertools import permutations

from judge.authoring import Tokens, check_best, require


def check(data: Tokens, output: Tokens, answer: Tokens) -> None:
    n, m = data.integer("n"), data.integer("m")
    flights = [data.integers("flight", 3) for _ in range(m)]
    total, lengths = output.number("the sum of changes"), output.numbers("length", m)
    route = {}
    for i, ((u, v, _), length) in enumerate(zip(flights, lengths), 1):
        require(length >= 0, f"flight {i} has the negative length {length}")
        route[u, v] = route[v, u] = length
    for k, u, v in permutations(range(1, n + 1), 3):
        if (u, k) in route and (k, v) in route:
            detour = route[u, k] + route[k, v]
            route[u, v] = min(detour, route.get((u, v), detour))
    for i, ((u, v, _), length) in enumerate(zip(flights, lengths), 1):
        require(route[u, v] == length, f"flight {i}: {length} > {route[u, v]} by another route")
    changed = sum(abs(length - w) for (_, _, w), length in zip(flights, lengths))
    require(changed == total, f"the changes add up to {changed}, not {total}")
    check_best(total, answer.number("the sum of changes"), maximise=False)
