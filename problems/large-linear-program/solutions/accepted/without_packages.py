#!/usr/bin/env pypy3
from templates.lp.guided_simplex import guided_simplex


def fraction(p: int, q: int) -> str:
    return f"{p}/{q}" if q > 1 else str(p)


def main() -> None:
    _, m = map(int, input().split())
    c = list(map(int, input().split()))
    rows = [list(map(int, input().split())) for _ in range(m)]

    result = guided_simplex(
        [row[:-1] for row in rows], [row[-1] for row in rows], c, ratio=fraction
    )

    print(result.status)
    if result.status == "optimal":
        print(result.value)
    for vector in (result.x, result.y, result.ray):
        if vector is not None:
            print(*vector)


main()
