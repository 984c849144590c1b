"""Each checker takes another right answer, and says what is wrong with a near miss."""

import re

import pytest

from judge.authoring import JudgeError, Rejected
from tests.support.problems import check

# Problem, input, reference answer, and outputs with a part of their message, or None if right.
EXAMPLES = [
    (
        "linear-program",
        "2 1  1 1  2 2 3",
        "optimal 3/2  3/2 0  1/2",
        {
            "OPTIMAL 1.5  0.75 7.5e-1  2/4": None,
            "optimal 3/2  2 -1/2  1/2": "x[2] is -1/2, which is negative",
            "optimal 3/2  1 0.5000000000000000000001  1/2": "x breaks row 1",
            "optimal 3/2  1 0  1/2": "c.x is 1, not the value 3/2",
            "optimal 1  1 0  1/3": "y breaks column 1: 2/3 < 1",
            "optimal 1  1 0  1/2": "y does not prove the value 1",
            "optimal 3/2  3/2 0": "ends where y[1] should be",
            "infeasible 0": "y.b is 0, not negative",
            "unbounded 0 0  0 0": "c.ray is 0, not positive",
            "unbounded 0 0  1 0": "ray breaks row 1: 2 > 0",
        },
    ),
    (
        "linear-program",
        "1 2  1  1 1  -1 -2",
        "infeasible 1 1",
        {"infeasible 3 2": None, "infeasible 2 1": "not negative", "infeasible 0 1": "column 1"},
    ),
    (
        "linear-program",
        "2 1  1 0  1 -1 -1",
        "unbounded 0 1  1 1",
        {"unbounded 5 9  1/3 2": None, "unbounded 0 0  1 1": "x breaks row 1: 0 > -1"},
    ),
    (
        "precious-stones",
        "3  2 2 1  2 2 3",
        "7/2  1 3/4 0",
        {
            "3.5  7/8 7/8 0": None,
            "7/2  7/4 0 0": "x[1] is 7/4, outside 0..1",
            "4  1 1 0": "Ada receives 4 and Ben 3",
            "4  1 3/4 0": "both receive 7/2, not 4",
            "5/2  3/4 0 1": "reaches 5/2, but 7/2 is possible",
        },
    ),
    (
        "flight-distance",
        "3 3  1 2 1  2 3 2  1 3 7",
        "4  1 2 3",
        {
            "4  3/2 3 4.5": None,
            "3  1 2 4": "flight 3: 4 > 3 by another route",
            "3  1 2 3": "the changes add up to 4, not 3",
            "5  1 2 2": "reaches 5, but 4 is possible",
            "4  -1 2 3": "negative length",
        },
    ),
]

# Problem, input, a right output, and a reference answer that is worse.
BEATEN = [
    ("linear-program", "1 1  1  1 3", "optimal 3 3 1", "optimal 2 2 1"),
    ("linear-program", "1 1  1  1 3", "optimal 3 3 1", "infeasible 1"),
    ("precious-stones", "1  2  2", "1 1/2", "0 0"),
    ("flight-distance", "2 1  1 2 5", "0 5", "1 4"),
]


@pytest.mark.parametrize(("problem", "data", "answer", "outputs"), EXAMPLES)
def test_right_answers_and_near_misses(problem, data, answer, outputs):
    for output, reason in {answer: None, **outputs}.items():
        if reason is None:
            check(problem, data, output, answer)
            continue
        with pytest.raises(Rejected, match=re.escape(reason)):
            check(problem, data, output, answer)


@pytest.mark.parametrize(("problem", "data", "output", "answer"), BEATEN)
def test_beating_the_answer_is_the_problems_fault(problem, data, output, answer):
    with pytest.raises(JudgeError, match="answer"):
        check(problem, data, output, answer)
