"""Errors that a user can act on. The command line prints them without a traceback."""

from collections.abc import Iterable


class UserError(Exception):
    """A mistake in the command or in a file that it names."""


class BrokenProblem(UserError):
    """A problem cannot be loaded, or its tests cannot be made."""


class MissingHeader(BrokenProblem):
    """A problem's program needs a header that the problem does not bring."""


class CompileError(UserError):
    """A source file cannot be turned into a program."""


class Unsupported(UserError):
    """A program is in a language that the judge does not know, or whose tools are missing."""


def suggestion(typed: str, known: Iterable[str]) -> str:
    """A sentence to end a message with: the nearest known name, or else the choices."""
    from difflib import get_close_matches

    names = {name.casefold(): name for name in known}
    near = get_close_matches(typed.casefold(), names, n=1)
    near = near or [name for name in names if typed and typed.casefold() in name]
    if near:
        return f"Did you mean {names[near[0]]}?"
    choices = list(names.values())
    if not choices:
        return "There are none."
    return f"Choose from {', '.join(choices[:12])}{', ...' if choices[12:] else '.'}"
