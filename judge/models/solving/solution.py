"""What solving a model gives, once it is verified."""

from dataclasses import dataclass, field
from typing import Any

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
