from judge.authoring import Tokens, require


def check(data: Tokens, output: Tokens, answer: Tokens) -> None:
    *_, q = data.integers("the sizes", 4)
    if answer.skip("impossible"):
        output.word("the first word", "impossible")
        return
    require(not output.skip("impossible"), "some times agree with the log")
    for i in range(1, q + 1):
        for end in "least", "greatest":
            name = f"the {end} time of trip {i}"
            found, expected = output.number(name), answer.number(name)
            require(found == expected, f"{name} is {expected}, not {found}")
