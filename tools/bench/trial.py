"""One measurement in a process of its own, so that PyPy starts cold, as in a contest."""

import gc
import json
import sys
import time
from typing import Any

from tools.bench import contenders, workloads


def measure(quantity: str, contender: str, workload: str, arguments: list[int]) -> dict[str, Any]:
    solve, data = getattr(contenders, contender)(), getattr(workloads, workload)(*arguments)
    gc.collect()
    if quantity == "bytes":
        import tracemalloc

        tracemalloc.start()
        answer = solve(*data)
        return {"amount": tracemalloc.get_traced_memory()[1], "answer": float(answer)}
    began = time.perf_counter()
    answer = solve(*data)
    return {"amount": time.perf_counter() - began, "answer": float(answer)}


if __name__ == "__main__":
    print(json.dumps(measure(*json.loads(sys.argv[1]))))
