from random import Random

from judge.authoring import Cases, constants, lines

limits = constants(__file__)
N, TOP = limits.max_n, limits.max_value


def stones(A: list[int], B: list[int]) -> str:
    return lines(len(A), A, B)


def uniform(rng: Random, n: int, top_a: int = TOP, top_b: int = TOP) -> str:
    A = [rng.randint(0, top_a) for _ in range(n)]
    return stones(A, [rng.randint(0, top_b) for _ in range(n)])


def close_ratios(rng: Random) -> str:
    """Ratios such as 99/100 and 98/99, which a rough comparison takes for equal."""
    A = [rng.randint(TOP // 2, TOP - 1) for _ in range(N)]
    return stones(A, [a + rng.choice((-1, 1)) for a in A])


def many_worthless(rng: Random) -> str:
    A = [rng.choice((0, 0, 0, 1)) for _ in range(N)]
    return stones(A, [rng.choice((0, rng.randint(0, TOP))) for _ in range(N)])


def neighbours(rng: Random, is_swapped: bool) -> str:
    """The cut falls among 99/100, 98/99 and so on, which are as close as ratios can be."""
    pairs = [(a, a + 1) for a in rng.choices(range(TOP - 5, TOP), k=N)]
    A, B = ([pair[side] for pair in pairs] for side in (is_swapped, not is_swapped))
    return stones(A, B)


def among_pebbles(rng: Random, n: int) -> str:
    """A stone that is worth nothing to both compares as equal to every other."""
    pairs = [(0, 0) if i % 2 else (rng.randint(1, TOP), rng.randint(1, TOP)) for i in range(n)]
    return stones([a for a, _ in pairs], [b for _, b in pairs])


cases = Cases()
cases.sample(stones([10, 6, 1], [2, 6, 9]))
cases.sample(stones([1], [2]))
cases.add("all-zero", stones([0] * N, [0] * N))
cases.add("nothing-for-ada", stones([0, 0], [5, 7]))
cases.add("nothing-for-ben", stones([5, 7], [0, 0]))
cases.add("ben-ahead", stones([3, 0, 0], [1, 50, 50]))
cases.add("no-cut", stones([4, 0], [0, 4]))
cases.add("all-equal", stones([TOP] * (N - 1), [TOP] * (N - 1)))
cases.add("difference-misleads", stones([100, 9, 1], [80, 1, 30]))
cases.add("small", uniform, count=3, n=5, top_a=3, top_b=3)
cases.add("many-worthless", many_worthless, count=2)
cases.add("close-ratios", close_ratios, count=2)
cases.add("ada-modest", uniform, n=N, top_a=5)
cases.add("ben-modest", uniform, n=N, top_b=5)
cases.add("neighbours-below", neighbours, is_swapped=False)
cases.add("neighbours-above", neighbours, is_swapped=True)
cases.add("among-pebbles", among_pebbles, n=N)
cases.add("among-few-pebbles", among_pebbles, n=9)
cases.add("largest", uniform, count=3, n=N)
cases.stress(lambda rng, size: uniform(rng, size, 9, 9))
