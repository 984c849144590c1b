"""Refuse a typed LP file that is plainly past a limit, far sooner than its reader would."""

import re
from itertools import islice

from judge.models.reading import draft

_COMMENT = re.compile(r"\\.*+|//.*+|/\*(?s:.*?)(?:\*/|\Z)")
_NUMBER = r"[\d.]++(?:[eE][+-]?\d++)?+"
# These leave out what is in doubt, such as the first term of a row, and so never count too many.
_TERM = rf"[+-][ \t]*+(?:{_NUMBER}[ \t*]*+)?+(?!(?i:inf))[^\W\d]\w*+(?![\w,-]*+[\]:])"
_ROW = rf"{_TERM}[ \t]*+[<>=]"
_ROW_START = re.compile(r"[^\W\d]\w*+[ \t]*+\Z")


def refuse_if_oversize(text: str, file: str) -> None:
    if text.count("+") + text.count("-") <= min(draft.MAX_ROWS, draft.MAX_COEFFICIENTS):
        return
    text = _COMMENT.sub(" ", text)
    if next(islice(re.finditer(_TERM, text), draft.MAX_COEFFICIENTS, None), None):
        raise draft.too_many(file, draft.MAX_COEFFICIENTS, "coefficients")
    # A term with nothing before it may be a bound.
    ends = (end.start() for end in re.finditer(_ROW, text))
    rows = (end for end in ends if _ROW_START.search(text, max(end - 12, 0), end))
    if next(islice(rows, draft.MAX_ROWS, None), None):
        raise draft.too_many(file, draft.MAX_ROWS, "rows")
