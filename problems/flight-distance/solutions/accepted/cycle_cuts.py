# Another model: the primal, with a row for each broken cycle, added until none is left.
import math

from templates.lp.simplex import simplex


def shortest_route(flights: list[list[int]], lengths: list[int], u: int, v: int) -> list[int]:
    best: dict[int, tuple[int, list[int]]] = {u: (0, [])}
    for _ in flights:
        for e, (a, b, _) in enumerate(flights):
            for here, there in ((a, b), (b, a)):
                if here in best:
                    far = best[here][0] + lengths[e]
                    if there not in best or far < best[there][0]:
                        best[there] = far, [*best[here][1], e]
    return best[v][1]


def main() -> None:
    _, m = map(int, input().split())
    flights = [list(map(int, input().split())) for _ in range(m)]
    w = [flight[2] for flight in flights]
    rows = [[-int(i == e) for i in range(m)] for e in range(m)]  # Each says row . lengths <= 0.
    while True:
        A = [row + [-a for a in row] for row in rows]
        b = [-sum(a * length for a, length in zip(row, w)) for row in rows]
        x = simplex(A, b, [-1] * 2 * m, ratio=lambda p, q: (p, q)).x
        assert x
        d = math.lcm(*(q for _, q in x))
        change = [p * d // q for p, q in x]
        lengths = [w[e] * d + change[e] - change[m + e] for e in range(m)]
        known = len(rows)
        for e, (u, v, _) in enumerate(flights):
            route = shortest_route(flights, lengths, u, v)
            if sum(lengths[i] for i in route) < lengths[e]:
                rows.append([(i == e) - (i in route) for i in range(m)])
        if len(rows) == known:
            print(*(f"{value}/{d}" for value in [sum(change), *lengths]))
            return


main()
