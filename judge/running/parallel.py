"""Spread numbered pieces of work over several runners."""

import os
import threading
from collections.abc import Callable
from itertools import count

from judge.running.execution import Cancelled
from judge.running.runner import Runner


def available_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def run_each(total: int, work: Callable[[Runner, int], bool], jobs: int, confine: bool) -> int:
    """Call `work` on each index until it returns False, and return how many indices count.

    Work on earlier indices is finished even then, so the outcome does not depend on timing.
    """
    indices, end, lock = count(), total, threading.Lock()
    errors: list[BaseException] = []

    def stop_at(index: int) -> None:
        nonlocal end
        with lock:
            end = min(end, index)

    def serve(finished: threading.Event) -> None:
        try:
            with Runner(confine) as runner:
                runner.is_cancelled = lambda: index >= end
                while (index := next(indices)) < end:
                    if not work(runner, index):
                        stop_at(index + 1)
        except Cancelled:
            pass
        except BaseException as error:
            errors.append(error)
            stop_at(0)
        finally:
            finished.set()

    # Events, because a Thread.join that Ctrl-C interrupts cannot be repeated.
    workers: list[threading.Event] = []
    try:
        for _ in range(min(jobs, total)):
            finished = threading.Event()
            threading.Thread(target=serve, args=[finished]).start()
            workers.append(finished)
        for finished in workers:
            finished.wait()
    except BaseException:
        stop_at(0)
        for finished in workers:
            finished.wait()
        raise
    if errors:
        raise errors[0]
    return end
