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
        ("chefbook", "1 1\n1 1 0 2 1\n", "S is 2, above T"),
        ("chefbook", "2 2\n1 2 0 0 1\n1 2 0 0 1\n", "a second tie"),
        ("volunteers", "2 1\n1 1\n1 1 5\n", "no kind works on day 2"),
        ("volunteers", "2 1\n1 1\n2 1 5\n", "s is 2, after t"),
        ("defend-the-line", "2 1\n1 1\n2 1 5\n", "l is 2, above r"),
        ("inverse-mst", "3 2\n1 2 1\n2 1 1\n", "close a cycle"),
        ("inverse-mst", "3 1\n1 2 1\n", "too few for a tree"),
        ("weighted-inverse-mst", "2 1\n1 2 1 -1 0\n", "a is -1"),
        ("equations", "1 1\n1 1 1\n0 1\n", "s is 0"),
        ("assignment", "2\n1 2\n", "ends too early"),
        ("shortest-path", "2 2\n1 2 1\n1 2 -1\n", "w is -1"),
        ("min-cost-flow", "1 0\n1\n", "add up to 1"),
        ("max-flow-min-cut", "2 1\n1  2 1\n", "one space apart"),
        ("bipartite-cover", "1 1 2\n1 1\n1 1\n", "listed twice"),
        ("multi-commodity", "2 1 1\n1 2 1\n2 2 1\n", "town 2 to itself"),
        ("growing-program", "1 0\n1\n", "m is 0"),
        ("split-shifts", "2 1\n1 1\n5 2\n1 1 1 2\n", "overlap"),
        ("split-shifts", "3 1\n1 1 1\n5 2\n1 1 3 3\n", "no kind works on day 2"),
        ("matrix-game", "1 2\n1\n", "1 values where 2"),
        ("nash-equilibrium", "1 1\n1\n1001\n", "B[1] is 1001"),
        ("vertex-cover", "2 1 1\n1 1\n2 2\n", "a loop"),
        ("bin-packing", "2 3 1\n2 2\n", "too few"),
        ("perfect-matching", "2 2\n1 2 0\n1 2 1\n", "listed twice"),
        ("steiner-tree", "1 0 2 0\n", "t is above n"),
        ("metric-tour", "3 0 9\n0 1 3\n1 0 1\n3 1 0\n", "a detour from place 3"),
        ("collecting", "1 0 11\n1\n", "k is 11"),
        ("teams-of-each-size", "1\n151 1 1\n", "a is 151"),
        ("project-selection", "1 1\n0\n1 1 -2\n", "p is -2"),
        ("general-matching", "2 2\n1 2\n2 1\n", "listed twice"),
        ("general-matching", "2 1\n2 2\n", "with themselves"),
        ("rainbow-tree", "2 1\n1 2 0 1\n", "f is 0"),
        ("white-edges", "3 1 0\n1 2 1 0\n", "not connected"),
        ("white-edges", "1 0 1\n", "k is 1"),
        ("road-times", "2 1 0 1\n1 2 5\n2 1\n", "not exactly one shortest route from 2 to 1"),
        ("road-times", "3 3 0 1\n1 2 5\n1 2 5\n2 3 1\n1 3\n", "not exactly one shortest route"),
        ("road-times", "2 1 1 1\n1 2 5\n1 1 5\n1 2\n", "town 1 to itself"),
        ("analytic-center", "1 2\n1 0\n-1 1\n", "b is below 1"),
    ],
)
def test_an_input_against_the_statement_is_refused(problem, text, reason):
    with pytest.raises(Rejected, match=re.escape(reason)):
        validate(problem, text)
