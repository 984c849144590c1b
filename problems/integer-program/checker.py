from judge.authoring import JudgeError, Tokens, check_best, constants, dot, require
from judge.checking.proofs import read_program

limits = constants(__file__)


def check(data: Tokens, output: Tokens, answer: Tokens) -> None:
    A, b, c = read_program(data)
    if output.skip("infeasible"):
        require(answer.skip("infeasible"), "there is a solution")
        return
    value, x = output.integer("the maximum"), output.integers("x", len(c), 0, limits.max_x)
    for i, (row, bound) in enumerate(zip(A, b), 1):
        require(dot(row, x) <= bound, f"row {i}: {dot(row, x)} > {bound}")
    require(dot(c, x) == value, f"c.x is {dot(c, x)}, not {value}")
    if answer.skip("infeasible"):
        raise JudgeError("the output has a solution, and the answer says there is none")
    check_best(value, answer.integer("the maximum"), maximise=True)
