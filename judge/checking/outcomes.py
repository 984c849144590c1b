"""The two ways in which a check fails."""

import re


class Rejected(Exception):
    """What was checked is wrong: a solution's output, or for a validator an input."""


class JudgeError(Exception):
    """The problem is at fault: its input, its answer or its checker."""


def require(condition: object, reason: str) -> None:
    if not condition:
        raise Rejected(reason)


def quoted(token: bytes) -> str:
    """A token, short enough for a message."""
    text = repr(token)[2:-1] if token.isspace() else token[:40].decode(errors="backslashreplace")
    return f"'{text}'" if len(token) <= 40 else f"'{text}...'"


def abridged(message: str) -> str:
    """A message in which very long numbers have lost their middle."""
    return re.sub(r"\d{41,}", lambda m: f"{m[0][:12]}...{m[0][-12:]} ({len(m[0])} digits)", message)
