from judge.authoring import Tokens, constants, require

limits = constants(__file__)


def check(data: Tokens, output: Tokens, answer: Tokens) -> None:
    n, capacity, promised = data.integers("n, C and K", 3)
    items = data.rows("item", n, 2)
    chosen = output.integers("item", output.integer("the count", 0, n), 1, n)
    require(len(set(chosen)) == len(chosen), "an item is taken twice")
    weight, value = (sum(items[i - 1][k] for i in chosen) for k in (0, 1))
    require(weight <= capacity, f"the items weigh {weight} > {capacity}")
    enough = 100 * value >= limits.percent * promised
    require(enough, f"the items are worth {value}, below {limits.percent}% of {promised}")
