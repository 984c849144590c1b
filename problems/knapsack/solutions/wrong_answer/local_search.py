# Improves the best greedy choice by exchanging up to two items for one or two, from many starts.
from itertools import combinations
from random import Random


def main() -> None:
    n, capacity, _ = map(int, input().split())
    w, v = zip(*(map(int, input().split()) for _ in range(n)))

    def filled(chosen: set[int], order: list[int]) -> set[int]:
        room = capacity - sum(w[i] for i in chosen)
        for i in order:
            if i not in chosen and w[i] <= room:
                chosen.add(i)
                room -= w[i]
        return chosen

    def worth(chosen: set[int]) -> int:
        return sum(v[i] for i in chosen)

    rng = Random(1)
    dense = sorted(range(n), key=lambda i: w[i] / (v[i] or 0.5))
    pairs = (pair for pair in combinations(range(n), 2) if w[pair[0]] + w[pair[1]] <= capacity)
    best = max([filled(set(), dense), *(filled(set(pair), dense) for pair in pairs)], key=worth)
    for _ in range(3000):
        kept = {i for i in best if rng.random() < 0.7}
        best = max(filled(kept, rng.sample(range(n), n)), best, key=worth)
    print(len(best), *(i + 1 for i in best))


main()
