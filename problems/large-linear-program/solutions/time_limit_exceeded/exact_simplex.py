# Right, but it pivots exactly all the way, on numbers of hundreds of digits.
from templates.lp.simplex import simplex


def fraction(p: int, q: int) -> str:
    return f"{p}/{q}" if q > 1 else str(p)


def main() -> None:
    _, m = map(int, input().split())
    c = list(map(int, input().split()))
    rows = [list(map(int, input().split())) for _ in range(m)]

    result = simplex([row[:-1] for row in rows], [row[-1] for row in rows], c, ratio=fraction)

    print(result.status)
    if result.status == "optimal":
        print(result.value)
    for vector in (result.x, result.y, result.ray):
        if vector is not None:
            print(*vector)


main()
