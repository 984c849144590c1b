"""What a loader has read of another judge's package, and the Problem that follows from it."""

from collections import Counter
from collections.abc import Callable, Sequence
from functools import cache, partial
from pathlib import Path
from typing import NamedTuple

from judge.checking.comparison import Comparison
from judge.errors import BrokenProblem, MissingHeader, Unsupported
from judge.files import plain_copy
from judge.folders import Tree
from judge.packages.groups import Group
from judge.packages.making import Order, made_inputs, with_answers
from judge.packages.notes import Note
from judge.packages.problem import (
    INPUT,
    RUN_VERDICTS,
    Audit,
    Case,
    Checker,
    Convention,
    Expectation,
    Options,
    Problem,
    Solution,
    Verdict,
    Wiring,
)
from judge.running.limits import Limits
from judge.running.runner import Call, Runner
from judge.running.sources import Source

MAX_CASES = 100_000
VALIDATOR_LIMITS = Limits(time=60, memory=4096)
FAILURES = RUN_VERDICTS - {Verdict.AC}


class Tool(NamedTuple):
    """A checker or an interactor that is not built yet."""

    source: Source
    convention: Convention
    spare: Source | Comparison | None = None  # It stands in if the source cannot be built here.
    launcher: tuple[str, ...] = ()


class Planned(NamedTuple):
    name: str
    input: Path | Order
    answer: Path | None = None  # The first accepted solution makes one that is missing.
    time: float | None = None
    memory: float | None = None
    convention: Convention | None = None  # The checker's, where it depends on the case.
    validator_arguments: tuple[str, ...] = ()


class Plan(NamedTuple):
    tree: Tree
    title: str
    limits: Limits
    cases: Sequence[Planned]
    checker: Tool | Comparison | None  # None if the interactor has the last word.
    submission: Source  # How any solution is built. Its path is replaced.
    interactor: Tool | None = None
    wiring: Wiring = Wiring()
    groups: Group | None = None
    solutions: Sequence[Solution] = ()
    validators: Sequence[Source] = ()  # Each reads an input, and accepts it with status 0.
    faults_of: Callable[[list[Case]], list[str]] = lambda cases: []
    notes: Sequence[Note] = ()


def expecting(
    source: Source, permitted: set[Verdict], required: set[Verdict] | None = None
) -> Solution:
    """A solution that may get these verdicts besides AC, and must get one of those."""
    expectation = Expectation(frozenset({Verdict.AC, *permitted}), frozenset(required or ()))
    return Solution(source, (expectation,), fail_fast=not permitted, should_pass=not permitted)


def as_problem(plan: Plan) -> Problem:
    folder, groups = plan.tree.path, plan.groups
    if not plan.cases:
        raise BrokenProblem(f"{folder}: the package has no cases")
    name, count = Counter(case.name for case in plan.cases).most_common(1)[0]
    if count > 1:
        raise BrokenProblem(f"{folder}: {count} cases are named {name}")
    reference = next((each.source for each in plan.solutions if each.should_pass), None)
    cases = cache(partial(_cases, plan, reference))
    return Problem(
        name=folder.resolve().name,
        title=plan.title or folder.resolve().name,
        limits=plan.limits,
        cases=cases,
        checker=partial(_built, plan.checker),
        wiring=partial(_wiring, plan),
        groups=groups and (lambda cases, options: groups),
        solutions=plan.solutions,
        reference=reference,
        as_source=partial(_as_source, plan),
        audit=lambda options: _audit(plan, cases(options), options),
        notes=tuple(plan.notes),
    )


def shipped_files(cases: Sequence[Planned]) -> list[Path]:
    return [path for case in cases for path in (case.input, case.answer) if isinstance(path, Path)]


def _as_source(plan: Plan, path: Path) -> Source:
    for solution in plan.solutions:
        if solution.source.path.resolve() == path.resolve():
            return solution.source
    fence = plan.tree.fence.barring(shipped_files(plan.cases))
    return plan.submission._replace(path=path, fence=fence, shipped=False)


def _cases(plan: Plan, reference: Source | None, options: Options) -> list[Case]:
    checker, wiring = _built(plan.checker, options), _wiring(plan, options)
    orders = {case.name: case.input for case in plan.cases if isinstance(case.input, Order)}
    made = made_inputs(orders, options)
    cases = []
    for name, given, answer, time, memory, convention, _ in plan.cases:
        own = checker
        if convention and isinstance(checker, Checker):
            own = checker._replace(convention=convention)
        path = made[name] if isinstance(given, Order) else given
        cases.append(Case(name, path, answer, own, wiring=wiring, time=time, memory=memory))
    return with_answers(cases, reference, plan.limits, options) if reference else cases


def _wiring(plan: Plan, options: Options) -> Wiring:
    interactor = _built(plan.interactor, options)
    assert not isinstance(interactor, Comparison)
    return plan.wiring._replace(interactor=interactor)


def _built(tool: Tool | Comparison | None, options: Options) -> Checker | Comparison | None:
    if not isinstance(tool, Tool):
        return tool
    try:
        program = options.build_tool(tool.source)
    except (BrokenProblem, Unsupported):
        if tool.spare is None:
            raise
        if isinstance(tool.spare, Comparison):
            return tool.spare
        program = options.build_tool(tool.spare)
    program = program._replace(command=(*tool.launcher, *program.command))
    return Checker((program,), tool.convention)


def _audit(plan: Plan, cases: list[Case], options: Options) -> Audit:
    unanswered = [f"{case.input} has no answer file" for case in cases if case.answer is None]
    audit, validators = Audit(unanswered + plan.faults_of(cases)), {}
    for source in plan.validators:
        try:
            validators[source.path.name] = options.build_tool(source)
        except (Unsupported, MissingHeader) as error:
            audit.notes.append(f"An input validator was not run: {error}")
    if not validators:
        audit.notes.append("No input validator was run, so the inputs are unchecked.")
        return audit
    faults: dict[int, list[str]] = {}

    def check(runner: Runner, index: int) -> bool:
        case = cases[index]
        given = plain_copy(case.input, runner.desk / "input")
        words = [given if w == INPUT else w for w in plan.cases[index].validator_arguments]
        faults[index] = []
        for name, program in validators.items():
            run = runner.run(Call(program.seeing(runner.desk), VALIDATOR_LIMITS, words), given)
            if run.failure:
                faults[index].append(f"case {case.name}: {name} rejects it: {run.complaint}")
        options.progress("Validating inputs", len(faults), len(cases))
        return True

    options.run_each(len(cases), check)
    audit.faults += [fault for index in sorted(faults) for fault in faults[index]]
    return audit
