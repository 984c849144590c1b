"""All that a problem's generator, validator and checker import. See docs/problems.md."""

from judge.authoring.cases import Cases, lines
from judge.authoring.constants import constants
from judge.authoring.strict import Lines
from judge.checking.certificates import check_best, dot
from judge.checking.outcomes import JudgeError, Rejected, require
from judge.checking.tokens import Tokens

__all__ = [
    "Cases",
    "JudgeError",
    "Lines",
    "Rejected",
    "Tokens",
    "check_best",
    "constants",
    "dot",
    "lines",
    "require",
]
