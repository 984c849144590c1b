from judge.authoring import Tokens, check_best, dot, require


def check(data: Tokens, output: Tokens, answer: Tokens) -> None:
    n, most = data.integer("n"), data.integer("W")
    weights, values = zip(*data.rows("cake", n, 2))
    shares = output.numbers("share", n)
    for i, share in enumerate(shares, 1):
        require(0 <= share <= 1, f"share {i} is {share}, outside 0..1")
    require(dot(weights, shares) <= most, f"the weight is {dot(weights, shares)} > {most}")
    check_best(dot(values, shares), dot(values, answer.numbers("share", n)), maximise=True)
