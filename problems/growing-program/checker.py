from judge.authoring import Rejected, Tokens
from judge.checking.proofs import read_program


def check(data: Tokens, output: Tokens, answer: Tokens) -> None:
    A, _, _ = read_program(data)
    for i in range(1, len(A) + 1):
        found, expected = (outcome(file, i) for file in (output, answer))
        if found != expected:
            raise Rejected(f"after rule {i}: {found}, not {expected}")


def outcome(file: Tokens, i: int) -> object:
    word = next((word for word in ("infeasible", "unbounded") if file.skip(word)), None)
    return word or file.number(f"the value after rule {i}")
