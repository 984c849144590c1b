"""How testlib's and Kattis's checkers are called, and how they give their verdicts."""

import re
from functools import partial
from pathlib import Path
from typing import Any

from judge.folders import open_left_behind
from judge.packages.problem import (
    ANSWER,
    FEEDBACK,
    INPUT,
    OUTPUT,
    Award,
    Convention,
    Reply,
    Ruling,
    Verdict,
)

KATTIS_ACCEPTS, KATTIS_REJECTS = 42, 43  # The exit statuses of that format's validators.

# testlib also rejects with "wrong format", "dirt", "points" and "unexpected end".
_TESTLIB = {0: Verdict.AC} | dict.fromkeys((1, 2, 4, 7, 8), Verdict.WA)
_KATTIS = {KATTIS_ACCEPTS: Verdict.AC, KATTIS_REJECTS: Verdict.WA}
# Python and Java crash with the status that means WA to testlib.
_CRASH = re.compile(r"^(Traceback \(most recent call last\):|Exception in thread )", re.M)
_TESTLIB_POINTS = re.compile(r"^(?:points (\S+)|partially correct \((\d+)\))", re.M)
_FEEDBACK_FILES = ("judgemessage.txt", "judgeerror.txt", "teammessage.txt")
_LONGEST_FILE = 2**16


def read_testlib(reply: Reply, full: Any = 0, in_percent: bool = False) -> Ruling:
    """By its exit status. `full` is the points of the case."""
    said, status = reply.said, reply.run.exit_code
    given = _TESTLIB_POINTS.search(said)
    is_partial = given and given[2]  # Then its status is made from the points.
    if has_crashed(reply) or not (is_partial or status in _TESTLIB):
        return failure(reply)
    if not given or (given[1] and status != 7):
        return ruled(_TESTLIB[status], said)
    if (points := exact_number(given[1] or given[2])) is None:
        return Ruling(Verdict.JE, f"the checker's points are no number: {said}")
    if in_percent:
        return shared(points / 100, said)
    is_full = full and points >= full
    return ruled(Verdict.AC if is_full else Verdict.WA, said, Award(points, is_share=False))


def read_kattis(reply: Reply) -> Ruling:
    texts = (left_text(reply.folder / name) for name in _FEEDBACK_FILES)
    said = "\n".join(filter(None, texts)) or reply.said
    if verdict := _KATTIS.get(reply.run.exit_code):
        return ruled(verdict, said)
    if not reply.run.exit_code and not said:
        return Ruling(Verdict.JE, "the checker exited with status 0, and not 42 or 43")
    return failure(reply, said)


TESTLIB = Convention((INPUT, OUTPUT, ANSWER), read_testlib)
TESTLIB_INTERACTOR = TESTLIB._replace(needs_answer=False)
KATTIS = Convention((INPUT, ANSWER, FEEDBACK), read_kattis)


def testlib_with_points(full: Any, in_percent: bool) -> Convention:
    return TESTLIB._replace(read=partial(read_testlib, full=full, in_percent=in_percent))


def has_crashed(reply: Reply) -> bool:
    return bool(_CRASH.search(reply.said))


def ruled(verdict: Verdict, said: str, award: Award | None = None) -> Ruling:
    silent = "" if verdict is Verdict.AC else "the checker rejects the output"
    return Ruling(verdict, said or silent, award=award)


def shared(share: Any, said: str) -> Ruling:
    """A part of the points is WA, and keeps that part."""
    return ruled(Verdict.AC if share >= 1 else Verdict.WA, said, Award(share))


def failure(reply: Reply, said: str = "") -> Ruling:
    if said := said or reply.said:
        return Ruling(Verdict.JE, f"the checker failed with status {reply.run.exit_code}: {said}")
    return Ruling(Verdict.JE, f"the checker {reply.run.failure or 'gave no verdict'}")


def exact_number(text: str) -> Any:
    """An mpq, or None if the text is no number."""
    from judge.checking.numbers import parse_number  # gmpy2 is slow to import.

    try:
        return parse_number(text.strip().encode())
    except ValueError:
        return None


def left_text(path: Path) -> str | None:
    """The start of a file that a program wrote, if it wrote one."""
    if not (file := open_left_behind(path)):
        return None
    with file:
        return file.read(_LONGEST_FILE).decode(errors="backslashreplace").strip()
