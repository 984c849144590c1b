from typing import Any

import numpy as np

from templates.convex.descent import newton_descent


def main() -> None:
    n, m = map(int, input().split())
    rows = np.array([input().split() for _ in range(m)], float)
    A, b = rows[:, :n], rows[:, n]

    def f(x: Any) -> Any:
        slack = b - A @ x
        return -np.log(slack).sum(), A.T @ (1 / slack), (A.T / slack**2) @ A

    print(*newton_descent(f, np.zeros(n), tolerance=1e-6).x.tolist())


main()
