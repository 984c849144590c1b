"""Inputs on which a guarantee is tight. The problems' generators make them."""

import runpy
from functools import cache

from judge.locations import PROBLEMS


@cache
def family(problem, name):
    return runpy.run_path(str(PROBLEMS / problem / "generator.py"))[name]
