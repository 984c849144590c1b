# Starts from several greedy schedules, and moves or swaps jobs while that helps. That gets stuck.
from itertools import combinations, product


def greedy(p: list[list[int]], order: list[int], is_blind: bool) -> list[int]:
    load, machine = [0] * len(p[0]), [0] * len(p)
    for j in order:
        ends = [time + (0 if is_blind else busy) for time, busy in zip(p[j], load)]
        machine[j] = ends.index(min(ends))
        load[machine[j]] += p[j][machine[j]]
    return machine


def improved(p: list[list[int]], machine: list[int]) -> tuple[int, list[int]]:
    jobs, machines = range(len(p)), range(len(p[0]))
    load = [sum(p[j][i] for j in jobs if machine[j] == i) for i in machines]

    def helps(moves: dict[int, int]) -> bool:
        new = {i: load[i] for j in moves for i in (machine[j], moves[j])}
        for j, i in moves.items():
            new[machine[j]] -= p[j][machine[j]]
            new[i] += p[j][i]
        if max(new.values()) >= max(load[i] for i in new):
            return False
        for j, i in moves.items():
            machine[j] = i
        for i in new:
            load[i] = new[i]
        return True

    while any(helps({j: i}) for j, i in product(jobs, machines)) or any(
        helps({j: machine[k], k: machine[j]}) for j, k in combinations(jobs, 2)
    ):
        pass
    return max(load), machine


def main() -> None:
    n, _, _ = map(int, input().split())
    p = [list(map(int, input().split())) for _ in range(n)]
    order = sorted(range(n), key=lambda j: min(p[j]))
    starts = greedy(p, order, True), greedy(p, order, False), greedy(p, order[::-1], False)
    _, machine = min(improved(p, start) for start in starts)
    print(*(i + 1 for i in machine))


main()
