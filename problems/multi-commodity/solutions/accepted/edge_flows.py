from templates.lp.simplex import simplex


def fraction(p: int, q: int) -> str:
    return f"{p}/{q}" if q > 1 else str(p)


def main() -> None:
    n, m, k = map(int, input().split())
    roads = [list(map(int, input().split())) for _ in range(m)]
    goods = [list(map(int, input().split())) for _ in range(k)]

    # Variable i * m + e is the flow of kind i on road e. The capacities come first.
    A = [[int(e == road) for e in range(m)] * k for road in range(m)]
    b = [capacity for _, _, capacity in roads]
    for i, (s, t, demand) in enumerate(goods):
        for town in range(1, n + 1):
            net_outflow = [(u == town) - (v == town) for u, v, _ in roads]
            A.append([0] * (i * m) + net_outflow + [0] * ((k - 1 - i) * m))
            b.append(demand * ((town == s) - (town == t)))
    _, _, x, y, _ = simplex(A, b, [0] * (k * m), ratio=fraction)

    if x:
        print("yes", *(" ".join(x[i * m : (i + 1) * m]) for i in range(k)), sep="\n")
    elif y:
        print("no", " ".join(y[:m]), sep="\n")


main()
