"""Each checker takes another right answer, and says what is wrong with a near miss."""

import re

import pytest

from judge.authoring import JudgeError, Rejected
from judge.packages.loading import built_in_folders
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
        "road-times",
        "2 1 0 1  1 2 5  1 2",
        "5/1 10/1",
        {
            "5 1e1": None,
            "5 19/2": "the greatest time of trip 1 is 10, not 19/2",
            "impossible": "some times agree with the log",
        },
    ),
    ("road-times", "2 1 1 1  1 2 5  1 2 4  1 2", "impossible", {"4 4": "not impossible"}),
    (
        "large-linear-program",
        "1 1  1  3 1",
        "optimal 1/3  1/3  1/3",
        {"optimal 0.3333333333333333  0.3333333333333333  1/3": "y does not prove the value"},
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
    (
        "chefbook",
        "2 1  1 2 1 0 3",
        "possible 3  2 0  0 0",
        {
            "possible 3  5/2 7  1 0.5": None,
            "possible 4  3 0  0 0": "tie 1: 4 is outside 0..3",
            "possible 3  1 0  0 -1": "negative number -1",
            "possible 3  1 0  0 0": "add up to 2, not 3",
            "possible 2  1 0  0 0": "reaches 2, but 3 is possible",
            "impossible": "can all be met",
        },
    ),
    (
        "volunteers",
        "2 3  1 1  1 1 2  2 2 3  1 2 5",
        "5  1 1 0",
        {
            "5  0 0 1": None,
            "5  1/2 1/2 1/2": "not an integer",
            "5  2 2 -1": "less than 0",
            "2  1 0 0": "day 2: 0 work, and 1 are needed",
            "5  1 0 1": "costs 7, not 5",
            "7  1 0 1": "reaches 7, but 5 is possible",
        },
    ),
    (
        "defend-the-line",
        "3 1  2 2 1  1 2 3",
        "6  3 0 0",
        {
            "6  1 2 0": None,
            "5  1 1 1": "order 1: 2 towers < 3",
            "5  3 0 -1": "less than 0",
            "6  3 0 1": "costs 7, not 6",
            "7  3 0 1": "reaches 7, but 6 is possible",
        },
    ),
    (
        "inverse-mst",
        "3 3  1 2 1  2 3 6  1 3 2",
        "4  1 2 2",
        {
            "4  1 7/2 3.5": None,
            "3  1 3 2": "edge 3 is lighter than a tree edge",
            "4  1 1 2": "add up to 5, not 4",
            "5  1 1 2": "reaches 5, but 4 is possible",
        },
    ),
    (
        "weighted-inverse-mst",
        "2 2  1 2 5 9 2  1 2 1 2 7",
        "8  1 1",
        {
            "8  5/2 5/2": None,
            "6  2 1": "edge 2 is lighter than a tree edge",
            "8  6 6": "cost 19, not 8",
            "17  0 0": "reaches 17, but 8 is possible",
        },
    ),
    (
        "equations",
        "1 2  4 4 3  1 1  1 2",
        "3/4 impossible",
        {
            "0.75 IMPOSSIBLE": None,
            "0.7500000001 impossible": "query 1: found 7500000001/10000000000, expected 3/4",
            "3/4 0": "query 2: found 0, expected impossible",
            "impossible impossible": "query 1: found impossible",
            "3/4": "ends where the reply to query 2",
        },
    ),
    (
        "assignment",
        "2  1 2  2 3",
        "4  1 2  1 2  0 1",
        {
            "4  2 1  1/2 3/2  1/2 3/2": None,
            "5  2 2  1 2  0 1": "job 2 is given twice",
            "5  1 2  1 2  0 1": "earn 4, not 5",
            "4  1 2  1 1  0 2": "u[2] + v[1] is 1 < 2",
            "4  1 2  1 2  0 2": "labels add up to 5, not 4",
        },
    ),
    (
        "shortest-path",
        "3 4  1 2 1  2 3 1  1 3 9  1 3 2",
        "2  2 1 3  0 1 2",
        {
            "2  3 1 2 3  -1/2 1/2 3/2": None,
            "2  2 1 2  0 1 2": "leads from 1 to 2",
            "2  3 1 1 3  0 1 2": "no edge leads from 1 to 1",
            "9  2 1 3  0 1 2": "the length 2, not 9",
            "2  2 1 3  0 0 2": "edge 2: the potential rises by 2 > 1",
            "2  2 1 3  0 1 1": "= 1 is no proof",
            "unreachable 0 0 1": "rises by 1 > 0",
        },
    ),
    (
        "shortest-path",
        "2 1  2 1 5",
        "unreachable 0 1",
        {"unreachable -3 1/2": None, "unreachable 0 0": "= 0 is no proof"},
    ),
    (
        "min-cost-flow",
        "2 3  2 -2  1 2 0 2 1  1 2 0 2 1  1 2 0 2 5",
        "optimal 2  2 0 0  0 1",
        {
            "optimal 2  1/2 3/2 0  4 5": None,
            "optimal 2  3 -1 0  0 1": "edge 1: 3 is outside 0..2",
            "optimal 6  1 0 1  0 1": "edge 3: 1 at the reduced cost 4",
            "optimal 2  2 0 0  0 2": "edge 2: 0 at the reduced cost -1",
            "optimal 1  1 0 0  0 1": "node 1: outflow - inflow is 1, not 2",
            "optimal 3  2 0 0  0 1": "costs 2, not 3",
            "infeasible 1 1": "supplies 2, and 6 can leave",
        },
    ),
    (
        "min-cost-flow",
        "3 1  0 0 0  1 2 1 1 0",
        "infeasible 1 2",
        {"infeasible 2 3 2": None, "infeasible 1 3": "supplies 0, and 0 can leave"},
    ),
    (
        "max-flow-min-cut",
        "3 3  1 2 1  1 2 1  2 3 1",
        "1  1 0 1  2 1 2",
        {
            "1  1/3 2/3 1  2 2 1": None,
            "2  1 1 2  1 1": "pipe 3: 2 is outside 0..1",
            "2  1 1 1  1 1": "node 2: outflow - inflow is -1, not 0",
            "0  0 0 0  1 1": "reaches 0, but 1 is possible",
            "1  1 0 1  1 2": "must hold node 1",
            "1  1 0 1  1 1": "the capacity 2, not 1",
        },
    ),
    (
        "bipartite-cover",
        "3 2 4  1 1  1 2  2 1  2 2",
        "2  1 1  2 2  2 1 2  0",
        {
            "2  1 2  2 1  0  2 1 2": None,
            "2  1 1  3 2  2 1 2  0": "(3, 2), which is not marked",
            "2  1 1  2 1  2 1 2  0": "share a column",
            "1  1 1  1 1  0": "reaches 1, but 2 is possible",
            "2  1 1  2 2  2 1 2  1 1": "3 lines, 2 rooks",
            "2  1 1  2 2  1 1  1 1": "covers the cell (2, 2)",
        },
    ),
    (
        "multi-commodity",
        "2 2 2  1 2 1  1 2 1  1 2 1  1 2 1",
        "yes  1 0  0 1",
        {
            "yes  1/2 1/2  1/2 1/2": None,
            "yes  1 0  1 0": "road 1: 2 > 1",
            "yes  2 -1  -1 2": "negative flow",
            "yes  1 0  0 1/2": "kind 2, town 1: outflow - inflow is 1/2, not 1",
            "no  1 1": "pay 2, and full roads pay 2",
            "no  -1 -1": "negative toll",
        },
    ),
    (
        "multi-commodity",
        "3 2 1  1 2 1  2 3 9  1 3 2",
        "no  1 0",
        {"no  8 1": None, "no  7 1": "pay 16, and full roads pay 16"},
    ),
    (
        "growing-program",
        "2 3  1 1  1 0 1  0 2 1  -1 -1 -2",
        "unbounded 3/2 infeasible",
        {"UNBOUNDED 1.5 infeasible": None, "1 3/2 infeasible": "after rule 1: 1, not unbounded"},
    ),
    (
        "equality-program",
        "2 2  -1 -2  1 1 1  2 2 2",
        "optimal -1  1 0  -1 0",
        {
            "optimal -1  1 0  1 -1": None,
            "optimal 0  0 0  0 0": "x breaks row 1: 0 is not 1",
            "optimal -2  0 1  -2 0": "y breaks column 1",
            "unbounded 1 0  1 1": "ray breaks row 1: 2 is not 0",
        },
    ),
    (
        "integer-program",
        "2 1  1 1  2 2 3",
        "1  1 0",
        {
            "1  0 1": None,
            "1  1/2 1/2": "not an integer",
            "2  1 1": "row 1: 4 > 3",
            "2  1 0": "c.x is 1, not 2",
            "0  0 0": "1 is possible",
            "infeasible": "there is a solution",
        },
    ),
    (
        "split-shifts",
        "3 3  1 1 1  2 1 1 2  2 1 2 3  2 2 1 1 3 3",
        "4  1 1 0",
        {
            "4  0 1 1": None,
            "2  0 0 1": "day 2: 0 < 1",
            "3  1 1 0": "costs 4",
            "6  1 1 1": "4 is possible",
        },
    ),
    (
        "matrix-game",
        "2 3  1 0 2  0 1 2",
        "1/2  1/2 1/2  1/2 1/2 0",
        {
            "0  1 0  1/2 1/2 0": "row 1: Colin expects to pay 1/2 > 0",
            "1/2  1 0  1/2 1/2 0": "column 2: Rosa expects 0 < 1/2",
            "0  1/2 1/2  0 0 0": "Colin's add up to 0, not exactly to 1",
        },
    ),
    (
        "nash-equilibrium",
        "2 2  2 0  0 1  1 0  0 2",
        "1 0  1 0",
        {
            "2/3 1/3  1/3 2/3": None,
            "1/2 1/2  1/3 2/3": "Colin expects 5/6, but could have 1 with strategy 2",
            "0 1  1 0": "Rosa expects 0",
            "2 -1  1 0": "Rosa has the probability -1",
        },
    ),
    (
        "matroid-basis",
        "3 2  5 5 1  1 2  2 4  1 0",
        "6 2  1 3",
        {
            "6 2  3 2": None,
            "10 2  1 2": "vector 2 depends",
            "7 2  1 3": "weigh 6",
            "5 1  1": "6 is possible",
        },
    ),
    (
        "knapsack",
        "3 2 100  2 100  1 95  1 0",
        "1  1",
        {"2  2 3": None, "1  3": "worth 0, below 95%", "2  1 3": "weigh 3 > 2", "2  2 2": "twice"},
    ),
    (
        "vertex-cover",
        "3 2 1  1 1 1  1 2  2 3",
        "1  2",
        {"2  1 3": None, "1  1": "street 2 is not watched", "3  1 2 3": "cost 3 > 2 * 1"},
    ),
    (
        "machine-scheduling",
        "2 2 1  1 2  1 1",
        "1 2",
        {"1 1": None, "2 2": "machine 2 ends at 3 > 2 * 1", "1 3": "more than 2"},
    ),
    (
        "bin-packing",
        "4 4 2  1 3 2 2",
        "1 1 2 2",
        {"4 1 4 2": None, "1 2 3 4": "4 bins are more", "1 2 2 1": "bin 2 holds 5 > 4"},
    ),
    (
        "perfect-matching",
        "4 4  1 2 1  3 4 1  2 3 1  1 4 2",
        "2  2 1 4 3",
        {
            "3  4 3 2 1": "2 is possible",
            "2  3 4 1 2": "1 and 3 are no pair",
            "2  2 3 4 1": "1 shares with 2, but 2 with 3",
            "1  2 1 4 3": "cost 2, not 1",
            "impossible": "it is possible",
        },
    ),
    (
        "steiner-tree",
        "3 3 2 1  1 2 1  1 3 1  3 2 1",
        "1  1",
        {"2  2 3": None, "1  2": "town 2 is not joined", "3  1 2 3": "cost 3 > 2 * 1"},
    ),
    (
        "metric-tour",
        "4 2 3  0 1 2 3  1 0 1 2  2 1 0 1  3 2 1 0",
        "1 2 3 4",
        {
            "1 2 4 3": None,
            "1 3 2 4": "length 5 > 3/2 * 3",
            "4 3 2 1": "not start",
            "1 2 2 3": "twice",
        },
    ),
    (
        "metric-tour",
        "4 3 3  0 1 2 3  1 0 1 2  2 1 0 1  3 2 1 0",
        "1 2 3 4",
        {"1 3 2 4": None, "1 2 4 3": "does not end at place 4"},
    ),
    (
        "project-selection",
        "4 2  5 -3 -4 0  1 2 -1  1 3 1",
        "1  2 1 2  3 1",
        {
            "1  3 4 2 1  3 1.0": None,
            "4  1 1  3 1": "project 1 is taken without project 2",
            "2  2 1 2  3 1": "earns 1, not 2",
            "0  0  3 1": "reaches 0, but 1 is possible",
            "1  2 1 2  2 2": "need 2: the transfer 2",
            "1  2 1 2  -1 1": "need 1: the transfer -1",
            "1  2 1 2  5/2 1": "add up to 3/2, not 1",
        },
    ),
    (
        "general-matching",
        "4 3  1 2  1 3  1 4",
        "1  1 2  1 1",
        {
            "1  4 1  1 1": None,
            "2  1 2  1 3  0": "in two teams",
            "1  2 3  1 1": "no willing pair",
            "0  1 1": "reaches 0, but 1 is possible",
            "1  1 2  0": "allows 2 teams",
        },
    ),
    (
        "rainbow-tree",
        "3 5  1 2 1 1  2 3 1 2  1 3 2 5  2 3 3 5  2 1 4 9",
        "6  1 3",
        {
            "6  4 1": None,
            "3  1 2": "used twice",
            "10  1 5": "closes a cycle",
            "6  2 3": "cost 7, not 6",
            "7  2 3": "reaches 7, but 6 is possible",
            "impossible": "there is such a tree",
        },
    ),
    (
        "analytic-center",
        "1 2  1 1  -1 1",
        "0",
        {"9e-4": None, "1/900": "below its maximum", "1": "not inside row 1"},
    ),
]

# Problem, input, a right output, and a reference answer that is worse.
BEATEN = [
    ("linear-program", "1 1  1  1 3", "optimal 3 3 1", "optimal 2 2 1"),
    ("linear-program", "1 1  1  1 3", "optimal 3 3 1", "infeasible 1"),
    ("precious-stones", "1  2  2", "1 1/2", "0 0"),
    ("flight-distance", "2 1  1 2 5", "0 5", "1 4"),
    ("chefbook", "1 1  1 1 0 0 1", "possible 1 1 0", "possible 0 0 0"),
    ("chefbook", "1 1  1 1 0 0 1", "possible 1 1 0", "impossible"),
    ("volunteers", "1 1  1  1 1 1", "1 1", "2 2"),
    ("defend-the-line", "1 1  1  1 1 1", "1 1", "2 2"),
    ("inverse-mst", "2 1  1 2 5", "0 5", "1 4"),
    ("weighted-inverse-mst", "2 1  1 2 5 1 1", "0 5", "1 4"),
    ("assignment", "1  5", "5 1 5 0", "4"),
    ("shortest-path", "2 1  1 2 5", "5 2 1 2 0 5", "6"),
    ("shortest-path", "2 1  1 2 5", "5 2 1 2 0 5", "unreachable"),
    ("min-cost-flow", "1 0  0", "optimal 0 0", "infeasible"),
    ("max-flow-min-cut", "2 1  1 2 5", "5 5 1 1", "4"),
    ("bipartite-cover", "1 1 1  1 1", "1 1 1 1 1 0", "0"),
    ("multi-commodity", "2 1 1  1 2 1  1 2 1", "yes 1", "no 1"),
    ("integer-program", "1 1  1  1 3", "3 3", "2 2"),
    ("integer-program", "1 1  1  1 3", "3 3", "infeasible"),
    ("split-shifts", "1 1  1  1 1 1 1", "1 1", "2 2"),
    ("matrix-game", "1 1  5", "5 1 1", "4"),
    ("matroid-basis", "1 1  5  1", "5 1 1", "0 0"),
    ("perfect-matching", "2 1  1 2 5", "5 2 1", "impossible"),
    ("analytic-center", "1 2  1 1  -1 1", "0", "0.5"),
    ("project-selection", "1 0  5", "5 1 1", "0 0"),
    ("general-matching", "2 1  1 2", "1 1 2 0", "0 0"),
    ("rainbow-tree", "2 1  1 2 1 5", "5 1", "6 1"),
    ("rainbow-tree", "2 1  1 2 1 5", "5 1", "impossible"),
]


@pytest.mark.parametrize(("problem", "data", "answer", "outputs"), EXAMPLES)
def test_right_answers_and_near_misses(problem, data, answer, outputs):
    for output, reason in {answer: None, "": "the output ends", **outputs}.items():
        if reason is None:
            check(problem, data, output, answer)
            continue
        with pytest.raises(Rejected, match=re.escape(reason)):
            check(problem, data, output, answer)


@pytest.mark.parametrize(("problem", "data", "output", "answer"), BEATEN)
def test_beating_the_answer_is_the_problems_fault(problem, data, output, answer):
    with pytest.raises(JudgeError, match="answer"):
        check(problem, data, output, answer)


def test_every_checker_has_examples():
    with_checker = {folder.name for folder in built_in_folders() if any(folder.glob("checker.py"))}
    assert {example[0] for example in EXAMPLES} == with_checker
