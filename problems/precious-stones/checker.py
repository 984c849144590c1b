from judge.authoring import Tokens, check_best, dot, require


def check(data: Tokens, output: Tokens, answer: Tokens) -> None:
    n = data.integer("n")
    A, B = data.integers("A", n), data.integers("B", n)
    value, x = output.number("the value"), output.numbers("x", n)
    for i, share in enumerate(x, 1):
        require(0 <= share <= 1, f"x[{i}] is {share}, outside 0..1")
    ada, ben = dot(A, x), sum(B) - dot(B, x)
    require(ada == ben, f"Ada receives {ada} and Ben {ben}")
    require(ada == value, f"both receive {ada}, not {value}")
    check_best(value, answer.number("the value"), maximise=True)
