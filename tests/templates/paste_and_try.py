"""Paste the file that is named into an empty module, and run its doctests.

This runs under each interpreter. It fails if there is no example, or if pasting or an example
prints unasked or changes the interpreter's state.
"""

import builtins
import contextlib
import decimal
import doctest
import gc
import io
import random
import sys
import types
from pathlib import Path


def state():
    return (
        sys.getrecursionlimit(),
        getattr(sys, "get_int_max_str_digits", int)(),
        gc.isenabled(),
        random.getstate(),
        decimal.getcontext().prec,
        sys.stdin,
        set(vars(builtins)) - {"_"},
    )


before = state()
module = sys.modules["pasted"] = types.ModuleType("pasted")
with contextlib.redirect_stdout(io.StringIO()) as printed:
    exec(Path(sys.argv[1]).read_text("utf-8"), vars(module))
assert not printed.getvalue(), "pasting it prints"
failed, tried = doctest.testmod(module, optionflags=doctest.NORMALIZE_WHITESPACE)
assert tried, "it has no example"
assert not failed, "an example failed"
assert state() == before, "it changes global state"
