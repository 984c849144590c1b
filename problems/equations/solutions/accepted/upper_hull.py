# The primal: (s, t, value) is a mixture of the rays (a, b, c), so it lies on their upper hull.
import sys
from bisect import bisect_left


def slope(a: int, b: int) -> int:
    return (a << 64) // b  # 64 bits tell any two ratios apart.


def mixture(left: tuple[int, ...], right: tuple[int, ...], s: int, t: int) -> tuple[int, int]:
    """The value, as a fraction, of making (s, t) from two rays."""
    (a, b, c), (d, e, f) = left, right
    return c * (d * t - e * s) + f * (b * s - a * t), b * d - a * e


def main() -> None:
    (n, _), *rows = (tuple(map(int, line.split())) for line in sys.stdin)
    by_gain = sorted(rows[:n], key=lambda ray: slope(ray[2], ray[1]))
    best = {slope(a, b): (a, b, c) for a, b, c in by_gain}
    hull: list[tuple[int, ...]] = []
    for _, ray in sorted(best.items()):
        while len(hull) > 1:
            p, q = mixture(hull[-2], ray, *hull[-1][:2])
            if p < q * hull[-1][2]:
                break
            hull.pop()
        hull.append(ray)
    slopes = [slope(a, b) for a, b, _ in hull]
    for s, t in rows[n:]:
        k = bisect_left(slopes, slope(s, t))
        if not slopes[0] <= slope(s, t) <= slopes[-1]:
            print("impossible")
        elif k == 0:
            print(f"{hull[0][2] * s}/{hull[0][0]}")
        else:
            print(*mixture(hull[k - 1], hull[k], s, t), sep="/")


main()
