# Fills shortest paths but never sends flow back, so an early path can block two better ones.


def main() -> None:
    n, m = map(int, input().split())
    pipes = [list(map(int, input().split())) for _ in range(m)]
    flow, total = [0] * m, 0
    while True:
        paths: dict[int, list[int]] = {1: []}
        reached = [1]
        for here in reached:
            for i, (u, v, capacity) in enumerate(pipes):
                if u == here and v not in paths and flow[i] < capacity:
                    paths[v] = [*paths[u], i]
                    reached.append(v)
        if n not in paths:
            break
        amount = min(pipes[i][2] - flow[i] for i in paths[n])
        total += amount
        for i in paths[n]:
            flow[i] += amount
    print(total, *flow, len(reached), *reached)


main()
