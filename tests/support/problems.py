"""Use a built-in problem's own code in this process."""

import runpy
import sys
from functools import cache
from io import BytesIO
from textwrap import dedent
from unittest.mock import patch

from judge.authoring import Lines, Tokens
from judge.locations import PROBLEMS
from judge.packages.loading import find_problem
from judge.packages.problem import Options


@cache
def _function(problem, script, name):
    with patch.object(sys, "path", [str(PROBLEMS / problem), *sys.path]):
        return runpy.run_path(str(PROBLEMS / problem / script))[name]


def check(problem, data, output, answer):
    """Raises Rejected or JudgeError unless the checker accepts."""
    texts = {"input": data, "output": output, "answer": answer}
    files = [Tokens(BytesIO(text.encode()), label) for label, text in texts.items()]
    _function(problem, "checker.py", "check")(*files)
    files[1].end()


def validate(problem, text):
    data = Lines(BytesIO(dedent(text).lstrip("\n").encode()))
    _function(problem, "validator.py", "validate")(data)
    data.end()


def solved_cases(problem):
    """The name, the numbers of the input and the tokens of the answer, for each case."""
    for case in find_problem(problem).cases(Options()):
        numbers = list(map(int, case.input.read_text().split()))
        yield case.name, numbers, case.answer.read_text().split()
