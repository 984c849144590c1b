"""The kinds of checker that Hydro knows."""

import re
from functools import partial

from judge.packages.conventions import (
    KATTIS,
    exact_number,
    failure,
    has_crashed,
    left_text,
    ruled,
    shared,
)
from judge.packages.groups import Points, as_decimal
from judge.packages.problem import ANSWER, INPUT, OUTPUT, Award, Convention, Reply, Ruling, Verdict

_POINTS = re.compile(r"points (\S+)|partially correct \((.*?)\)")
_OVERRIDE = re.compile(r"\s*(score|status)\((\d{1,9})\)")
_ACCEPTED = 1  # As a status.


def _read_testlib(reply: Reply) -> Ruling:
    """Its standard error decides, and not its exit status."""
    said = reply.run.stderr
    if has_crashed(reply) or (reply.run.exit_code and not reply.said):
        return failure(reply)
    ruling = ruled(Verdict.AC if said.startswith("ok ") else Verdict.WA, reply.said)
    message = re.sub("^wrong (answer|output format) ", "", said)
    if given := _POINTS.match(said):
        share = exact_number(given[1] or given[2] or "") or 0
        ruling = shared(share / 100 if share > 1 else share, reply.said)
        message = said[given.end() :]
    while override := _OVERRIDE.match(message):
        message, value = message[override.end() :], int(override[2])
        if override[1] == "score":
            ruling = ruling._replace(award=Award(value, is_share=False))
        else:
            verdict = Verdict.AC if value == _ACCEPTED else Verdict.WA
            kept = ruling.award or Award(int(ruling.verdict is Verdict.AC))
            ruling = ruling._replace(verdict=verdict, award=kept)
    return ruling


def _read_status(reply: Reply) -> Ruling:
    if has_crashed(reply):
        return failure(reply)
    return ruled(Verdict.WA if reply.run.exit_code else Verdict.AC, reply.said)


def _read_syzoj(reply: Reply) -> Ruling:
    percent = exact_number(reply.printed.strip() or "0")
    if reply.run.exit_code or percent is None:
        return failure(reply, reply.said or reply.printed.strip())
    return shared(percent / 100, reply.said)


def _read_lemon(full: Points, reply: Reply) -> Ruling:
    if reply.run.exit_code:
        return failure(reply)
    points = int(exact_number(left_text(reply.folder / "score") or "") or 0)
    said = left_text(reply.folder / "message") or ""
    return ruled(Verdict.AC if points == full else Verdict.WA, said, Award(points, is_share=False))


def lemon(full: Points) -> Convention:
    arguments = INPUT, OUTPUT, ANSWER, as_decimal(full), "score", "message"
    return Convention(arguments, partial(_read_lemon, full))


CONVENTIONS = {
    "testlib": Convention((INPUT, OUTPUT, ANSWER), _read_testlib, prints=True),
    "hustoj": Convention((INPUT, ANSWER, OUTPUT), _read_status),
    "qduoj": Convention((INPUT, OUTPUT), _read_status),
    "syzoj": Convention(
        (),
        _read_syzoj,
        prints=True,
        copies=(("input", INPUT), ("user_out", OUTPUT), ("answer", ANSWER)),
    ),
    "lemon": lemon(100),
    "kattis": KATTIS,
}
