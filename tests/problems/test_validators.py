import re

import pytest

from judge.authoring import Rejected
from tests.support.problems import validate


@pytest.mark.parametrize(
    ("problem", "text", "reason"),
    [
        ("linear-program", "51 0\n", "n is 51"),
        ("linear-program", "1 1\n1\n1\n", "1 values where 2"),
        ("linear-program", "1 0\n1000000000001\n", "c[1] is 1000000000001"),
        ("precious-stones", "1\n101\n0\n", "A[1] is 101"),
        ("precious-stones", "1\n1\n-1\n", "B[1] is -1"),
        ("flight-distance", "2 1\n1 1 5\n", "to itself"),
        ("flight-distance", "2 2\n1 2 5\n2 1 5\n", "a second flight"),
        ("flight-distance", "2 1\n1 2 21\n", "w is 21"),
    ],
)
def test_an_input_against_the_statement_is_refused(problem, text, reason):
    with pytest.raises(Rejected, match=re.escape(reason)):
        validate(problem, text)
