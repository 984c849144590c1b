import sys
from argparse import Namespace
from itertools import count
from pathlib import Path

from judge.cli import status
from judge.cli.options import as_asked, chosen_checker, chosen_solution, chosen_wiring, working_on
from judge.cli.reports import rerun_command, show_evidence
from judge.cli.screen import Screen, counted, show_notes, show_warnings
from judge.errors import CompileError, UserError
from judge.judging.stress import Counterexample, Stress, program_draw
from judge.judging.timing import with_time_limit
from judge.judging.tolerances import tolerance_warnings
from judge.packages.loading import find_problem
from judge.packages.plain import problem_without_cases
from judge.packages.problem import Options, Problem, Verdict
from judge.running.sources import Source


def run(arguments: Namespace) -> int:
    typed, folder, screen = arguments.problem, arguments.output, Screen(sys.stdout)
    if folder.exists() and not folder.is_dir():
        raise UserError(f"{folder} is a file. Name a folder for the failing case with -o.")
    problem = problem_without_cases("stress")
    if typed:
        problem = find_problem(typed, arguments.within, arguments.solution, arguments.plain)
    problem = as_asked(problem, arguments)
    show_notes(Screen(sys.stderr), (note.text for note in problem.notes))
    seeds = range(arguments.seed, arguments.seed + arguments.count)
    try:
        with working_on(problem.name, arguments) as options:
            stress = _set_up(problem, arguments, options)
            first = stress.search(seeds)
            found = first and stress.shrink(first, seeds.stop)
    except CompileError as error:
        screen.line(f"{error}\n\nCE: {arguments.solution.name} does not compile")
        return status.NOT_AS_EXPECTED
    passed = [f"on the seed {seed}, {text}" for seed, text in sorted(stress.warnings.items())]
    show_warnings(Screen(sys.stderr), tolerance_warnings([stress.checker]) + passed[:1])
    if not (first and found):
        tried = f"{counted(len(seeds), 'case')}, with the seeds {seeds[0]} to {seeds[-1]}"
        screen.line(f"{arguments.solution.name} passed {tried}", "bold green")
        return status.AS_EXPECTED
    shrunk = f", and a smaller case has {len(found.input):,}" if found is not first else ""
    screen.line(f"The seed {first.seed} fails with {counted(len(first.input), 'byte')}{shrunk}.")
    name = _save(found, folder)
    tests = {"tests": folder} if typed else {}
    rerun = rerun_command(typed or str(folder), arguments.solution, name, arguments, **tests)
    show_evidence(screen, found.result, rerun)
    screen.line(f"\nSaved as {folder / name}.in and .ans")
    return status.BROKEN if found.result.verdict is Verdict.JE else status.NOT_AS_EXPECTED


def _set_up(problem: Problem, arguments: Namespace, options: Options) -> Stress:
    draw = problem.draw
    if generator := arguments.generator:
        draw = program_draw(options.build_tool(Source(generator)), str(generator))
    reference = Source(arguments.reference) if arguments.reference else problem.reference
    if draw is None or reference is None:
        missing = ["--generator"] * (draw is None) + ["--reference"] * (reference is None)
        raise UserError(f"give {' and '.join(missing)}, or a problem that has its own")
    if problem.timing.inferred:
        problem = with_time_limit(problem, problem.cases(options), options)
    return Stress(
        draw=draw,
        reference=options.build_tool(reference),
        solution=options.build_solution(chosen_solution(problem, arguments), problem.build_limits),
        checker=chosen_checker(problem.checker(options), arguments, options),
        wiring=chosen_wiring(problem.wiring(options), arguments, options),
        limits=problem.limits,
        options=options,
    )


def _save(found: Counterexample, folder: Path) -> str:
    """Under a name that holds nothing, or just this case."""
    folder.mkdir(parents=True, exist_ok=True)
    names = (f"seed-{found.seed}" + (f"-{copy}" if copy > 1 else "") for copy in count(1))
    while True:
        name = next(names)
        files = {folder / f"{name}.in": found.input, folder / f"{name}.ans": found.answer}
        if all(_is_free(path, data) for path, data in files.items()):
            for path, data in files.items():
                path.write_bytes(data)
            return name


def _is_free(path: Path, data: bytes) -> bool:
    return not path.is_symlink() and (not path.exists() or path.read_bytes() == data)
