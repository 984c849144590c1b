from random import Random

from judge.authoring import Cases, constants, lines

limits = constants(__file__)
N, M, TOP = limits.max_n, limits.max_m, limits.max_value


def front(costs: list[int], orders: list[tuple[int, int, int]]) -> str:
    return lines((len(costs), len(orders)), costs, *orders)


def drawn(rng: Random, n: int, m: int, longest: int, costs: tuple[int, int], most: int) -> str:
    """A longer order asks for more, so that few orders follow from others."""
    orders = []
    for _ in range(m):
        length = rng.randint(1, longest)
        left = rng.randint(1, n - length + 1)
        demand = max(1, rng.randint(most // 2, most) * length // longest)
        orders.append((left, left + length - 1, demand))
    return front([rng.randint(*costs) for _ in range(n)], orders)


def windows(width: int) -> str:
    """Each order overlaps the next, so a change at one end is felt at the other."""
    orders = [(i, i + width - 1, TOP - i % 3) for i in range(1, N - width + 2)]
    return front([TOP - i for i in range(N)], orders)


cases = Cases()
cases.sample(front([4, 1, 6, 3], [(1, 2, 2), (1, 3, 3), (3, 4, 1)]))
cases.sample(front([2, 3, 2], [(1, 2, 1), (2, 3, 1)]))
cases.add("one-site", front([TOP], [(1, 1, 1), (1, 1, TOP)]))
cases.add("small", drawn, count=3, n=8, m=10, longest=5, costs=(1, 9), most=9)
cases.add("each-alone", front([TOP] * N, [(i, i, TOP) for i in range(1, N + 1)]))
cases.add("nested", front([*range(1, N + 1)], [(i, N + 1 - i, N - i) for i in range(1, N // 2)]))
cases.add("narrow-windows", windows(2))
cases.add("wide-windows", windows(30))
cases.add("all-ties", drawn, n=N, m=M, longest=10, costs=(1, 1), most=2)
cases.add("mostly-unguarded", drawn, n=N, m=30, longest=9, costs=(1, TOP), most=TOP)
cases.add("largest-short", drawn, n=N, m=M, longest=20, costs=(1, TOP), most=TOP)
cases.add("largest-long", drawn, n=N, m=M, longest=N, costs=(TOP // 2, TOP), most=TOP)
cases.stress(lambda rng, size: drawn(rng, size, rng.randint(1, 2 * size), size, (1, 9), 9))
