"""Turn the command line's options into the judge's."""

from argparse import Namespace
from collections.abc import Iterator
from contextlib import contextmanager

from judge.cli.screen import live_progress
from judge.packages.problem import Options


@contextmanager
def working_on(subject: str, arguments: Namespace) -> Iterator[Options]:
    """The options for a stretch of work, during which progress is shown."""
    with live_progress(subject) as progress:
        yield Options(
            jobs=arguments.jobs or Options.jobs,
            python=getattr(arguments, "python", None),
            progress=progress,
        )
