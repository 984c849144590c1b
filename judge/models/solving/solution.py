"""What solving a model gives, once it is verified."""

from dataclasses import dataclass, field
from typing import Any

from gmpy2 import mpq

Values = dict[str, Any]


@dataclass
class Solution:
    """If a linear model is infeasible, y and reduced weigh the bounds that conflict."""

    status: str
    method: str
    value: Any = None
    x: Values | None = None
    y: Values | None = None
    ray: Values | None = None
    reduced: Values | None = None
    activity: Values | None = None
    crossed: list[str] = field(default_factory=list)  # Those with lower bound above upper.
    bound: Any = None  # Of an integer model: no solution is better.
    effort: int | None = None  # Its nodes or cuts.
    limit: str | None = None  # What has stopped it, such as "the time limit".

    @property
    def gap(self) -> Any:
        return gap_between(self.value, self.bound)


def gap_between(value: Any, bound: Any) -> Any:
    """Their difference, as a share of the one that is larger in size."""
    if value is None or bound is None:
        return None
    return mpq(abs(value - bound)) / (max(abs(value), abs(bound)) or 1)
