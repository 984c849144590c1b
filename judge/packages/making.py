"""Make the inputs and answers that a package does not ship, confined, and cache them."""

import shutil
from collections import defaultdict
from functools import partial
from pathlib import Path
from typing import NamedTuple

from judge.cache import cached, fingerprint
from judge.errors import BrokenProblem
from judge.files import create
from judge.folders import open_left_behind
from judge.packages.generation import SCRIPT_LIMITS, write_answers
from judge.packages.problem import Case, Options
from judge.running.limits import Limits
from judge.running.program import Program
from judge.running.runner import Call, Runner
from judge.running.sources import Source


class Order(NamedTuple):
    """A call of a generator."""

    generator: Source
    arguments: tuple[str, ...]
    files: tuple[str, ...] = ()  # It writes the input under one of these names, or else prints it.


def made_inputs(orders: dict[str, Order], options: Options) -> dict[str, Path]:
    """Both by the name of the case."""
    if not orders:
        return {}
    generators = {order.generator.path: order.generator for order in orders.values()}
    programs = {path: options.build_tool(source) for path, source in generators.items()}
    # A program's command holds the hash of its files.
    key = [repr((name, programs[o.generator.path].command, *o[1:])) for name, o in orders.items()]
    folder = cached("inputs", fingerprint(*key), partial(_write_inputs, orders, programs, options))
    return {name: folder / f"{name}.in" for name in orders}


def with_answers(
    cases: list[Case], reference: Source, limits: Limits, options: Options
) -> list[Case]:
    """The same cases, where the reference has made each answer that was missing."""
    missing = [case for case in cases if case.answer is None]
    if not missing:
        return cases
    program = options.build_tool(reference)
    stamps = [f"{c.name} {c.input.resolve()} {c.input.stat().st_mtime_ns}" for c in missing]
    wiring = missing[0].wiring
    partners = [each.command for each in wiring.interactor.programs] if wiring.interactor else []
    key = fingerprint(*program.command, repr((wiring._replace(interactor=None), partners)), *stamps)

    def answered(case: Case, folder: Path) -> Case:
        return case._replace(answer=case.answer or folder / f"{case.name}.ans")

    def write(folder: Path) -> None:
        write_answers(reference, program, limits, [answered(c, folder) for c in missing], options)

    folder = cached("answers", key, write)
    return [answered(case, folder) for case in cases]


def _write_inputs(
    orders: dict[str, Order], programs: dict[Path, Program], options: Options, folder: Path
) -> None:
    # One call may write several inputs.
    by_call = defaultdict(list)
    for name, order in orders.items():
        by_call[order.generator.path, order.arguments, None if order.files else name].append(name)
    calls, done = list(by_call.values()), []

    def generate(runner: Runner, index: int) -> bool:
        names = calls[index]
        order = orders[names[0]]
        program = programs[order.generator.path]
        with create(folder / f"{names[0]}.in") as printed:
            run = runner.run(Call(program, SCRIPT_LIMITS, order.arguments), stdout=printed)
        if run.failure:
            raise BrokenProblem(
                f"{order.generator.path} failed on case {names[0]}:\n{run.complaint}"
            )
        for name in names if order.files else ():
            _collect(orders[name], runner.workplace(program), folder / f"{name}.in")
        done.extend(names)
        options.progress("Generating inputs", len(done), len(orders))
        return True

    options.progress("Generating inputs", 0, len(orders))
    options.run_each(len(calls), generate)


def _collect(order: Order, workplace: Path, target: Path) -> None:
    for name in order.files:
        if written := open_left_behind(workplace / name):
            with written, create(target) as copy:
                shutil.copyfileobj(written, copy)
            return
    raise BrokenProblem(f"{order.generator.path} did not write the file {order.files[0]}")
