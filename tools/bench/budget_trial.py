"""One call of a template on a contest input, in a process of its own. It prints the CPU seconds."""

import importlib
import json
import sys
from functools import partial
from time import process_time
from typing import Any

from tools.bench import contest


def _all_maxima(HalfPlanes: Any, planes: Any, objectives: Any) -> Any:
    region = HalfPlanes(planes)
    return [region.maximum(p, q) for p, q in objectives]


def _all_optima(Polyhedron: Any, A: Any, b: Any, objectives: Any) -> Any:
    region = Polyhedron(A, b)
    return [region.maximize(c) for c in objectives]


_USES_OF_CLASSES: dict[str, Any] = {"HalfPlanes": _all_maxima, "Polyhedron": _all_optima}


def seconds(module: str, call: str, family: str, size: list[int], seed: int) -> float:
    solve = getattr(importlib.import_module(module), call)
    arguments = getattr(contest, family)(*size, seed)
    if module.startswith("templates.network"):
        arguments = contest.shuffled(call, arguments, seed)
    if call in _USES_OF_CLASSES:
        solve = partial(_USES_OF_CLASSES[call], solve)
    start = process_time()
    solve(*arguments)
    return process_time() - start


if __name__ == "__main__":
    print(seconds(*json.loads(sys.argv[1])) if sys.argv[1:] else contest.yardstick())
