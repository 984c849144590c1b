from judge.authoring import Lines, constants, require

limits = constants(__file__)
LENGTH, BOUND = (-limits.max_length, limits.max_length), (-limits.max_bound, limits.max_bound)


def validate(data: Lines) -> None:
    n, m = data.integers(n=(1, limits.max_n), m=(1, limits.max_n**2))
    tied = set()
    for _ in range(m):
        u, v, _, low, high = data.integers(u=(1, n), v=(1, n), L=LENGTH, S=BOUND, T=BOUND)
        require(low <= high, f"S is {low}, above T")
        require((u, v) not in tied, f"a second tie leads from {u} to {v}")
        tied.add((u, v))
