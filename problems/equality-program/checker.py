from judge.authoring import Tokens
from judge.checking.proofs import check_printed_proof, read_program


def check(data: Tokens, output: Tokens, answer: Tokens) -> None:
    check_printed_proof(*read_program(data), output, answer, equations=True)
