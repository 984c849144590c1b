"""Tell a tolerance that nobody would mean."""

from collections.abc import Iterable

from judge.checking.comparison import Comparison
from judge.packages.problem import Checker

# Contests use from 1e-2 to 1e-12, and a few an absolute 0.5 for "rounds to the same".
_LARGEST_RELATIVE, _LARGEST_ABSOLUTE, _SMALLEST = 0.11, 1, 1e-20


def tolerance_warnings(checkers: Iterable[Checker | Comparison | None]) -> list[str]:
    comparisons = dict.fromkeys(each for each in checkers if isinstance(each, Comparison))
    return list(dict.fromkeys(filter(None, map(_slip, comparisons))))


def _slip(how: Comparison) -> str | None:
    for tolerance, largest in (
        (how.relative, _LARGEST_RELATIVE),
        (how.absolute, _LARGEST_ABSOLUTE),
    ):
        if tolerance and not _SMALLEST <= tolerance <= largest:
            from gmpy2 import mpfr

            fault = "accepts almost any number" if tolerance > largest else "is as good as none"
            return f"the tolerance {mpfr(tolerance):.3g} {fault}. A usual one is 1e-6."
    return None
