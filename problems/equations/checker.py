from judge.authoring import Tokens, require


def check(data: Tokens, output: Tokens, answer: Tokens) -> None:
    _, q = data.integer("n"), data.integer("q")
    for i in range(1, q + 1):
        found, best = (
            "impossible" if file.skip("impossible") else file.number(f"the reply to query {i}")
            for file in (output, answer)
        )
        require(found == best, f"query {i}: found {found}, expected {best}")
