"""Search seeded small inputs for one on which a solution fails, and then for a smaller one."""

import io
import threading
from collections.abc import Mapping
from dataclasses import dataclass, field

from judge.checking.comparison import Comparison
from judge.errors import BrokenProblem, UserError
from judge.files import create
from judge.judging.case import CaseResult, judge_case
from judge.packages.generation import write_answer
from judge.packages.problem import Case, Checker, Draw, Options, Verdict, Wiring
from judge.running.limits import Limits
from judge.running.program import Program
from judge.running.runner import Call, Runner

LARGEST_SIZE = 10
SHRINKING_DRAWS = 200
GENERATOR_LIMITS = Limits(time=30, memory=2048, output=64)
_BATCH = 50


@dataclass(frozen=True)
class Counterexample:
    seed: int
    size: int
    input: bytes
    answer: bytes
    result: CaseResult


def program_draw(generator: Program, name: str) -> Draw:
    """A generator that is called with SEED SIZE, and prints an input."""

    def draw_one(runner: Runner, seed: int, size: int) -> bytes:
        text = io.BytesIO()
        run = runner.run(Call(generator, GENERATOR_LIMITS, [str(seed), str(size)]), stdout=text)
        if run.failure:
            raise UserError(
                f"{name} failed on the seed {seed} and the size {size}:\n{run.complaint}"
            )
        return text.getvalue()

    return lambda runner, sizes: [draw_one(runner, *order) for order in sizes.items()]


@dataclass(frozen=True)
class Stress:
    draw: Draw
    reference: Program
    solution: Program
    checker: Checker | Comparison | None
    wiring: Wiring
    limits: Limits
    options: Options
    warnings: dict[int, str] = field(default_factory=dict)  # By seed, about cases that passed.

    def search(self, seeds: range) -> Counterexample | None:
        """The same seeds give the same result, however many jobs share them."""
        sizes = {seed: 1 + i % LARGEST_SIZE for i, seed in enumerate(seeds)}
        return next(iter(self._failures("Searching", sizes)), None)

    def shrink(self, found: Counterexample, first_seed: int) -> Counterexample:
        """Draw again at this size and below, and try what is shorter."""
        seeds = range(first_seed, first_seed + SHRINKING_DRAWS)
        sizes = {seed: 1 + i % found.size for i, seed in enumerate(seeds)}
        smaller = self._failures("Shrinking", sizes, shorter_than=len(found.input))
        return min([found, *smaller], key=lambda example: (len(example.input), example.seed))

    def _failures(
        self, task: str, sizes: Mapping[int, int], shorter_than: int | None = None
    ) -> list[Counterexample]:
        """The first failure or, among short inputs, the shortest of each batch."""
        seeds, lock = list(sizes), threading.Lock()
        batches = [seeds[i : i + _BATCH] for i in range(0, len(seeds), _BATCH)]
        found: dict[int, Counterexample] = {}
        tried: list[int] = []

        def try_batch(runner: Runner, index: int) -> bool:
            texts = self.draw(runner, {seed: sizes[seed] for seed in batches[index]})
            drawn = list(zip(batches[index], texts))
            if shorter_than is not None:
                drawn = [pair for pair in drawn if len(pair[1]) < shorter_than]
                drawn.sort(key=lambda pair: len(pair[1]))
            for seed, text in drawn:
                if failure := self._try(runner, seed, sizes[seed], text):
                    found[index] = failure
                    break
            with lock:
                tried.extend(batches[index])
                self.options.progress(task, len(tried), len(seeds))
            return shorter_than is not None or index not in found

        self.options.progress(task, 0, len(seeds))
        self.options.run_each(len(batches), try_batch)
        return [found[index] for index in sorted(found)]

    def _try(self, runner: Runner, seed: int, size: int, text: bytes) -> Counterexample | None:
        answer = runner.desk / "drawn.ans"
        case = Case(
            f"seed-{seed}", runner.desk / "drawn.in", answer, self.checker, wiring=self.wiring
        )
        if self.wiring.interactor:
            raise UserError("an interactive problem cannot be stress-tested")
        with create(case.input) as file:
            file.write(text)
        if reason := write_answer(runner, self.reference, self.limits, case):
            shown = text[:500].decode(errors="replace")
            raise BrokenProblem(
                f"the reference failed on the seed {seed}:\n{reason}\ninput:\n{shown}"
            )
        result = judge_case(runner, self.limits, self.solution, case)
        if result.warning:
            self.warnings[seed] = result.warning
        if result.verdict is Verdict.AC:
            return None
        return Counterexample(seed, size, text, answer.read_bytes(), result)
