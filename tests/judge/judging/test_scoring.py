from random import Random

import pytest
from gmpy2 import mpq

from judge.judging.case import CaseResult
from judge.judging.scoring import score
from judge.judging.skipping import Skipper
from judge.packages.groups import Combine, Group, Leaf, VerdictRule, as_decimal
from judge.packages.problem import Award, Case, Verdict

AC, WA, TLE, RE = Verdict.AC, Verdict.WA, Verdict.TLE, Verdict.RE


def result(name, verdict, award=None):
    return CaseResult(name, verdict, 0, 0, "", None, award=award)


THREE = tuple(Leaf(name, 10) for name in "abc")
MIXED = [result("a", AC), result("b", WA, Award(mpq(1, 3))), result("c", RE)]


@pytest.mark.parametrize(
    ("rules", "points", "verdict"),
    [
        ({}, mpq(40, 3), WA),
        ({"truncates": True}, 13, WA),
        ({"combine": Combine.MIN}, 0, WA),
        ({"combine": Combine.MAX}, 10, WA),
        ({"combine": Combine.AVERAGE}, mpq(40, 9), WA),
        ({"combine": Combine.ALL, "max_score": 30}, 0, WA),
        ({"verdict_rule": VerdictRule.WORST_ERROR}, mpq(40, 3), RE),
        ({"verdict_rule": VerdictRule.ALWAYS_ACCEPT, "on_failure": 1}, mpq(40, 3), AC),
        ({"any_accepts": True}, mpq(40, 3), AC),
        ({"on_failure": -1, "on_pass": 99}, -1, WA),
    ],
)
def test_ways_to_combine(rules, points, verdict):
    found = score(Group("", THREE, **rules), MIXED)
    assert (found.points, found.verdict) == (points, verdict)


def test_a_group_stops_only_at_a_failure_that_earns_nothing():
    group = Group("", (*THREE, Leaf("d", 10)), stops=True)
    assert score(group, [*MIXED, result("d", AC)]).points == mpq(40, 3)


def test_requirements_are_followed_through_other_groups_and_around_a_cycle():
    needs = {"a": ("b",), "b": ("c",), "c": ("a",), "d": ()}
    groups = tuple(Group(name, (Leaf(name, 1),), requires=needs[name]) for name in needs)
    found = score(Group("", groups), [result(name, TLE if name == "c" else AC) for name in needs])
    assert [(group.verdict, group.score) for group in found.groups] == [(TLE, 0)] * 3 + [(AC, 1)]


def test_there_is_no_score_if_a_case_that_counts_was_not_run():
    assert score(Group("", THREE, max_score=30), MIXED[:2])[:2] == (None, 30)


def test_a_score_past_its_bounds_is_the_problems_fault():
    found = score(Group("g", THREE[:1], bounds=(0, 5)), MIXED)
    assert (found.points, found.fault) == (None, "g scores 10, but its settings allow at most 5")


def test_skipping_never_changes_a_score():
    rng = Random(1)
    names, skipped = list("abcdefgh"), 0
    for _ in range(500):
        groups = []
        for number in range(4):
            leaves = tuple(Leaf(name, rng.randint(1, 5)) for name in rng.sample(names, 3))
            combine = rng.choice([Combine.MIN, Combine.ALL])
            requires = tuple(rng.sample("0123", rng.randrange(2)))
            groups.append(Group(str(number), leaves, combine, 7, requires, rng.random() < 0.7))
        root = Group("", tuple(groups))
        outcomes = [(AC, None)] * 5 + [(WA, None), (WA, Award(mpq(1, 2)))]
        results = [result(name, *rng.choice(outcomes)) for name in names]
        skipper, kept = Skipper(root, [Case(name, None, None, None) for name in names]), []
        for each in results:
            if not skipper.skips(each.name):
                kept.append(each)
                skipper.record(each)
        assert score(root, kept).points == score(root, results).points
        skipped += len(results) - len(kept)
    assert skipped > 200


@pytest.mark.parametrize(
    ("points", "text"), [(0, "0"), (100, "100"), (mpq(-1, 8), "-0.125"), (mpq(2, 3), "0.667")]
)
def test_decimals(points, text):
    assert as_decimal(points, 3) == text
