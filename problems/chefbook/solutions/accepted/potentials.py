from templates.network.dual_flow import dual_flow


def main() -> None:
    n, m = map(int, input().split())
    c, constraints, total = [0] * (2 * n), [], 0
    for _ in range(m):
        u, v, length, low, high = map(int, input().split())
        p, q = u - 1, n + v - 1  # The variables P[u] and Q[v].
        constraints += [(p, q, high - length), (q, p, length - low)]
        c[p] += 1
        c[q] -= 1
        total += length

    result = dual_flow(c, constraints)

    if result.x is None:
        print("impossible")
        return
    lowest = min(result.x)
    print("possible", total + result.value, sep="\n")
    print(*(value - lowest for value in result.x[:n]))
    print(*(value - lowest for value in result.x[n:]))


main()
