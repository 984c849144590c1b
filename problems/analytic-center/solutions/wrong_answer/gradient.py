# Follows the gradient. In a thin region, 1,000 steps do not get far.
from typing import Any

import numpy as np

from templates.convex.descent import gradient_descent


def main() -> None:
    n, m = map(int, input().split())
    rows = np.array([input().split() for _ in range(m)], float)
    A, b = rows[:, :n], rows[:, n]

    def f(x: Any) -> Any:
        slack = b - A @ x
        return -np.log(slack).sum(), A.T @ (1 / slack)

    print(*gradient_descent(f, np.zeros(n), max_steps=1000).x.tolist())


main()
