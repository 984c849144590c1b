# Finds the rank modulo 10^9 + 7, which a determinant can be a multiple of.
MOD = 10**9 + 7


def main() -> None:
    n, _ = map(int, input().split())
    weights = list(map(int, input().split()))
    vectors = [list(map(int, input().split())) for _ in range(n)]
    rows: dict[int, list[int]] = {}
    chosen = []
    for i in sorted(range(n), key=lambda i: -weights[i]):
        rest = [a % MOD for a in vectors[i]]
        for j, row in rows.items():
            rest = [(a * row[j] - rest[j] * b) % MOD for a, b in zip(rest, row)]
        if any(rest):
            rows[next(j for j, a in enumerate(rest) if a)] = rest
            chosen.append(i)
    print(sum(weights[i] for i in chosen), len(chosen))
    print(*(i + 1 for i in chosen))


main()
