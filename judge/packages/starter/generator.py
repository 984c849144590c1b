from random import Random

from judge.authoring import Cases, constants, lines

limits = constants(__file__)


def drawn(rng: Random, n: int, top: int) -> str:
    cakes = [(rng.randint(1, top), rng.randint(1, top)) for _ in range(n)]
    return lines((n, rng.randint(1, top)), *cakes)


cases = Cases()
cases.sample("""
    2 4
    3 9
    2 2
""")
cases.add("dear-but-heavy", lines((2, 1), (9, 9), (1, 2)))
cases.add("small", drawn, count=3, n=5, top=9)
cases.add("largest", drawn, n=limits.max_n, top=limits.max_value)
cases.stress(lambda rng, size: drawn(rng, size, 9))
