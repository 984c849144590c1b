"""The standard checkers of testlib, which formats name but do not ship."""

from gmpy2 import mpq

from judge.checking.comparison import Comparison
from judge.checking.spacing import Spacing

_TOKENS = Comparison(fractions=False)


def _within(tolerance: str) -> Comparison:
    return _TOKENS._replace(absolute=mpq(tolerance), relative=mpq(tolerance))


def by_lines(spacing: Spacing) -> Comparison:
    return _TOKENS._replace(spacing=spacing)


STANDARD_CHECKERS = {
    # testlib reads an integer only in its one plain form, so equal numbers are equal tokens.
    **dict.fromkeys(("wcmp", "ncmp", "icmp", "hcmp", "caseicmp", "casencmp", "casewcmp"), _TOKENS),
    **dict.fromkeys(("yesno", "nyesno"), _TOKENS._replace(ignore_case=True)),
    **dict.fromkeys(("acmp", "rcmp"), _TOKENS._replace(absolute=mpq("1.5e-6"))),
    "rncmp": _TOKENS._replace(absolute=mpq("1.5e-5")),
    "rcmp4": _within("1e-4"),
    "rcmp6": _within("1e-6"),
    "dcmp": _within("1e-6"),
    "rcmp9": _within("1e-9"),
    "uncmp": _TOKENS._replace(in_any_order=True),
    "lcmp": by_lines(Spacing.WORDS_BY_LINE),
    "fcmp": by_lines(Spacing.WHOLE_LINES),
    "bcmp": _TOKENS._replace(exact_spaces=True),
}
