from typing import Any

from gmpy2 import log

from judge.authoring import JudgeError, Tokens, dot, require

TOLERANCE = 1e-6


def check(data: Tokens, output: Tokens, answer: Tokens) -> None:
    n, m = data.integer("n"), data.integer("m")
    rows = data.rows("row", m, n + 1)

    def height(file: Tokens) -> Any:
        x = file.numbers("x", n)
        slacks = [row[n] - dot(row[:n], x) for row in rows]
        require(min(slacks) > 0, f"the point is not inside row {slacks.index(min(slacks)) + 1}")
        return sum(map(log, slacks))

    found = height(output)
    if (gap := height(answer) - found) < -TOLERANCE:
        raise JudgeError(f"the output beats the answer by {float(-gap):.3g}")
    require(gap <= TOLERANCE, f"F is {float(gap):.3g} below its maximum")
