from collections import Counter

from judge.authoring import Tokens, require


def check(data: Tokens, output: Tokens, answer: Tokens) -> None:
    n, capacity, promised = data.integers("n, C and K", 3)
    loads = Counter[int]()
    for size, number in zip(data.integers("size", n), output.integers("bin", n, 1, n)):
        loads[number] += size
    [(number, load)] = loads.most_common(1)
    require(load <= capacity, f"bin {number} holds {load} > {capacity}")
    require(10 * len(loads) <= 17 * promised, f"{len(loads)} bins are more than 1.7 * {promised}")
