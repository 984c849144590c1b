"""Turn the command line's options into the judge's."""

import sys
from argparse import Namespace
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache

from judge.checking.comparison import Comparison
from judge.checking.spacing import Spacing
from judge.cli.screen import Screen, live_progress
from judge.errors import UserError
from judge.judging.checkers import checker_from_file
from judge.packages.conventions import TESTLIB_INTERACTOR, exact_number
from judge.packages.notes import Aspect, Note
from judge.packages.problem import OUTPUT, Case, Checker, Options, Problem, Wiring
from judge.running.runner import sandbox_obstacle
from judge.running.sources import Source

# What each option takes the place of.
_REPLACED_BY = {
    "tests": Aspect.CASES,
    "case": Aspect.CASES,
    "count": Aspect.CASES,  # A stress test draws its own.
    "checker": Aspect.CHECKER | Aspect.TOLERANCE,
    "tolerance": Aspect.TOLERANCE,
    "interactor": Aspect.INTERACTOR,
    "time_limit": Aspect.TIME,
    "memory_limit": Aspect.MEMORY,
}


@contextmanager
def working_on(subject: str, arguments: Namespace) -> Iterator[Options]:
    """The options for a stretch of work, during which progress is shown."""
    if not arguments.no_sandbox:
        _say_if_unconfined()
    with live_progress(subject) as progress:
        yield Options(
            jobs=arguments.jobs or Options().jobs,
            python=getattr(arguments, "python", None),
            confine=not arguments.no_sandbox,
            progress=progress,
            include=tuple(arguments.include),
        )


def as_asked(problem: Problem, arguments: Namespace) -> Problem:
    """With the user's limits, and without the notes that the user's options make idle."""
    limits = problem.limits._replace(
        time=arguments.time_limit or problem.limits.time,
        memory=arguments.memory_limit or problem.limits.memory,
    )
    inferred = problem.timing.inferred and not arguments.time_limit

    def cases(options: Options) -> list[Case]:
        own = problem.cases(options)
        if arguments.time_limit:
            own = [case._replace(time=None) for case in own]
        if arguments.memory_limit:
            own = [case._replace(memory=None) for case in own]
        return own

    return problem._replace(
        limits=limits,
        cases=cases,
        timing=problem.timing._replace(inferred=inferred),
        notes=tuple(note for note in problem.notes if not _is_covered(note, arguments)),
    )


def _is_covered(note: Note, arguments: Namespace) -> bool:
    given = vars(arguments)
    named = (given.get(name) for name in ("solution", "reference", "generator", "interactor"))
    if note.file and note.file.resolve() in (path.resolve() for path in named if path):
        return True
    left = note.about
    for option, aspects in _REPLACED_BY.items():
        if given.get(option):
            left &= ~aspects
    return not left


def chosen_solution(problem: Problem, arguments: Namespace) -> Source:
    source = problem.as_source(arguments.solution) if arguments.solution else problem.reference
    if source is None:
        raise UserError(f"{problem.name} has no reference solution. Name a solution to judge.")
    own = [solution.source.path.resolve() for solution in problem.solutions]
    is_own = any(source.path.resolve().is_relative_to(path) for path in own)
    return source._replace(
        language=arguments.language or source.language,
        fence=source.fence.around(*arguments.within).barring([] if is_own else own),
    )


def chosen_checker(
    own: Checker | Comparison | None, arguments: Namespace, options: Options
) -> Checker | Comparison | None:
    """The problem's own, unless the user's options say otherwise."""
    if arguments.checker and arguments.compare:
        raise UserError("--compare does not apply with --checker")
    if arguments.checker:
        return checker_from_file(arguments.checker, options)
    if arguments.tolerance is None and not arguments.compare:
        is_talked_to = getattr(arguments, "interactor", None) and isinstance(own, Comparison)
        return None if is_talked_to else own
    if not isinstance(own, Comparison):
        flag = "--compare" if arguments.compare else "--tolerance"
        raise UserError(f"{flag} does not apply, because the problem has its own checker")
    if arguments.compare:
        spacing = Spacing.TRIMMED_LINES if arguments.compare == "lines" else None
        is_exact = arguments.compare == "exact"
        own = own._replace(exact_spaces=is_exact, spacing=spacing, in_any_order=False)
    if arguments.tolerance is not None:
        tolerance = exact_number(arguments.tolerance)
        own = own._replace(absolute=tolerance, relative=tolerance)
    return own


def chosen_wiring(own: Wiring, arguments: Namespace, options: Options) -> Wiring:
    if interactor := getattr(arguments, "interactor", None):
        program = options.build_tool(Source(interactor))
        own = Wiring(interactor=Checker((program,), TESTLIB_INTERACTOR))
    elif arguments.checker and own.interactor and OUTPUT not in own.interactor.convention.arguments:
        own = Wiring()  # It leaves nothing to check, so the checker takes its place.
    if not arguments.files:
        return own
    if own.interactor:
        raise UserError("--files does not apply, because the solution talks to an interactor")
    given, written = (None if name == "-" else name for name in arguments.files)
    return own._replace(input_name=given, output_name=written)


@cache
def _say_if_unconfined() -> None:
    if reason := sandbox_obstacle():
        Screen(sys.stderr).line(f"lpjudge: runs are unconfined: {reason}", "yellow")
