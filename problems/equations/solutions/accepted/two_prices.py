import sys

from templates.lp.half_planes import HalfPlanes


def fraction(p: int, q: int) -> str:
    return f"{p}/{q}" if q > 1 else str(p)


def main() -> None:
    (n, _), *rows = (tuple(map(int, line.split())) for line in sys.stdin)

    # The dual: minimise sX + tY subject to aX + bY >= c. Both are negated to fit the template.
    region = HalfPlanes((-a, -b, -c) for a, b, c in rows[:n])
    for s, t in rows[n:]:
        result = region.maximize(-s, -t, ratio=lambda p, q: fraction(-p, q))
        print(result.value if result.status == "optimal" else "impossible")


main()
