from gmpy2 import mpq

from judge.authoring import Tokens, check_best, require


def check(data: Tokens, output: Tokens, answer: Tokens) -> None:
    n, d = data.integer("n"), data.integer("d")
    weights, vectors = data.integers("weight", n), data.rows("vector", n, d)
    value = output.integer("the weight")
    chosen = output.integers("vector", output.integer("the count", 0, d), 1, n)
    reduced: dict[int, list[mpq]] = {}  # By the place of its leading 1.
    for number in chosen:
        rest = list(map(mpq, vectors[number - 1]))
        for j, row in reduced.items():
            rest = [a - rest[j] * b for a, b in zip(rest, row)]
        require(any(rest), f"vector {number} depends on those before it")
        j = next(j for j, a in enumerate(rest) if a)
        reduced[j] = [a / rest[j] for a in rest]
    total = sum(weights[number - 1] for number in chosen)
    require(total == value, f"the vectors weigh {total}, not {value}")
    check_best(total, answer.integer("the weight"), maximise=True)
