"""All that a problem's own code imports. See docs/problems.md."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from judge.authoring.cases import Cases, lines
from judge.authoring.constants import constants
from judge.authoring.drawing import Drawing
from judge.authoring.strict import Lines
from judge.checking.outcomes import JudgeError, Rejected, require

__all__ = [
    "Cases",
    "Drawing",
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

if TYPE_CHECKING:
    from judge.checking.certificates import check_best, dot
    from judge.checking.tokens import Tokens
else:

    def __getattr__(name: str) -> Any:
        """These need gmpy2, which an exported input validator does without."""
        modules = {"Tokens": "tokens", "check_best": "certificates", "dot": "certificates"}
        if name not in modules:
            raise AttributeError(f"judge.authoring has no {name}")
        return getattr(import_module(f"judge.checking.{modules[name]}"), name)
