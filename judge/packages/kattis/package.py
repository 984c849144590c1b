"""Put the parts of a package together as a Problem."""

from collections.abc import Iterator
from functools import cache, partial
from pathlib import Path

from judge.checking.comparison import Comparison
from judge.errors import BrokenProblem, UserError
from judge.folders import Fence
from judge.packages.conventions import KATTIS
from judge.packages.groups import Group
from judge.packages.kattis.data import JUDGED_GROUPS, Entry, TestData
from judge.packages.kattis.metadata import read_metadata
from judge.packages.kattis.scores import (
    follows_legacy,
    legacy_groups,
    modern_groups,
    scoring_convention,
)
from judge.packages.kattis.submissions import as_submission, read_submissions
from judge.packages.kattis.validators import (
    audit_inputs,
    built,
    default_validator,
    output_validators,
)
from judge.packages.notes import Aspect, Note
from judge.packages.problem import Audit, Case, Checker, Options, Probe, Problem, Wiring
from judge.packages.unused import unused_cases, unused_tools
from judge.running.languages import detected_language, languages
from judge.running.sources import Source, gather

_UNSUPPORTED_FOLDERS = ("static_validator", "answer_validators")
_WITHOUT_CASES = (
    *("generators", "attachments", "statement", "problem_statement", "solution", "submissions"),
    *("include", "graders", "input_validators", "output_validator", "output_validators"),
)
_READ = (
    *("problem.yaml", "domjudge-problem.ini", ".timelimit", "testdata.yaml", "test_group.yaml"),
    *("output_validator", "output_validators"),
)


def load_kattis(folder: Path, fence: Fence) -> Problem:
    return _Package(folder, fence).problem()


class _Package:
    def __init__(self, folder: Path, fence: Fence) -> None:
        fence.check(folder)
        self.metadata = read_metadata(folder, fence)
        self.data = TestData(self.metadata)
        self.notes = self.metadata.notes + self.data.notes
        self.asides: list[str] = []  # Notes that matter only to one who verifies the package.
        self.validators = output_validators(self.metadata, self.notes)
        self.interactive = "interactive" in self.metadata.kinds
        self.validator = cache(self._validator)
        self.has_legacy_scores = follows_legacy(self.metadata, self.data)
        self.convention = KATTIS
        if self.metadata.is_scored:
            self.convention = scoring_convention(self.has_legacy_scores)
            self.groups([], None)  # So that a wrong setting is refused at once.

    def problem(self) -> Problem:
        metadata, entries = self.metadata, self.data.entries(*JUDGED_GROUPS)
        fence = metadata.fence.barring(self.data.accounted)
        solutions = read_submissions(metadata, fence, [e.name for e in entries], self.asides)
        secret = entries[-1].arguments("output_validator_")
        return Problem(
            name=metadata.folder.resolve().name,
            title=metadata.title,
            limits=metadata.limits,
            cases=lambda options: [self.case(entry, options) for entry in entries],
            checker=lambda options: self.checker(secret, options),
            wiring=lambda options: self.wiring(secret, options),
            groups=self.groups if metadata.is_scored else None,
            solutions=solutions,
            reference=_first_known([s.source for s in solutions if s.should_pass]),
            as_source=partial(as_submission, metadata, fence),
            audit=self.audit,
            timing=metadata.timing,
            build_limits=metadata.build_limits,
            notes=(*self.notes, *self._left_out()),
        )

    def case(self, entry: Entry, options: Options) -> Case:
        arguments = entry.arguments("output_validator_")
        checker, wiring = self.checker(arguments, options), self.wiring(arguments, options)
        answer = entry.siblings.get(".ans")
        if answer is None and self.metadata.legacy:  # As older packages of DOMjudge have it.
            answer = entry.siblings.get(".out")
        return Case(
            entry.name, entry.input, answer, checker, entry.arguments(""), entry.files, wiring
        )

    def checker(self, arguments: tuple[str, ...], options: Options) -> Checker | Comparison | None:
        return None if self.interactive else self.validator(arguments, options)

    def wiring(self, arguments: tuple[str, ...], options: Options) -> Wiring:
        validator = self.validator(arguments, options)
        return (
            Wiring(interactor=validator)
            if self.interactive and isinstance(validator, Checker)
            else Wiring()
        )

    def groups(self, cases: list[Case], options: Options | None) -> Group:
        if self.has_legacy_scores:
            return legacy_groups(self.metadata, self.data, options)
        return modern_groups(self.metadata, self.data)

    def audit(self, options: Options) -> Audit:
        audit = audit_inputs(self.metadata, self.data, options)
        audit.notes.extend(self.asides)
        for entry in self.data.entries(*JUDGED_GROUPS, "invalid_output", "valid_output"):
            group, case = entry.name.partition("/")[0], self.case(entry, options)
            output = entry.siblings.get(".out")
            if case.answer is None or (output is None and group not in JUDGED_GROUPS):
                missing = ".out" if case.answer else ".ans"
                audit.faults.append(f"{entry.input} has no {missing} file")
            elif self.interactive or self.metadata.passes > 1:
                continue
            elif output:
                audit.probes.append(Probe(case, output, accepted=group != "invalid_output"))
            elif group == "sample" and self._shows_its_answer(entry):
                audit.probes.append(Probe(case, case.answer, accepted=True))
        return audit

    def _left_out(self) -> Iterator[Note]:
        folder, fence = self.metadata.folder, self.metadata.fence
        for path in filter(None, map(self.metadata.find, _UNSUPPORTED_FOLDERS)):
            yield Note(f"{path} is not supported, and is ignored.")
        graders = self.metadata.find("graders")
        if graders and not (self.metadata.is_scored and self.has_legacy_scores):
            yield Note(
                f"{graders} is only for scoring problems of the legacy version, and is ignored."
            )
        used = (*self.data.accounted, *filter(self._is_no_case, fence.files(folder)))
        yield from unused_cases(folder, fence, used)
        for note in unused_tools(folder, fence, read=_READ):
            if not (note.about is Aspect.CHECKER and self.validators):
                yield note

    def _is_no_case(self, path: Path) -> bool:
        """By the format's own rules, under which a dash hides a name."""
        parts = path.relative_to(self.metadata.folder).parts
        return parts[0].casefold() in _WITHOUT_CASES or any(part[0] == "-" for part in parts)

    def _shows_its_answer(self, sample: Entry) -> bool:
        return not (self.metadata.legacy or sample.input.with_suffix(".ans.statement").exists())

    def _validator(self, arguments: tuple[str, ...], options: Options) -> Checker | Comparison:
        metadata = self.metadata
        arguments = metadata.validator_flags + arguments
        if not self.validators:
            return default_validator(arguments, metadata.folder)
        if (self.interactive or metadata.passes > 1) and len(self.validators) > 1:
            kind = "an interactive" if self.interactive else "a multi-pass"
            raise BrokenProblem(f"{metadata.folder}: {kind} problem has one validator")
        programs = tuple(built(metadata, options, path) for path in self.validators)
        limits = metadata.validator_limits
        return Checker(programs, self.convention, arguments, limits, metadata.passes)


def _first_known(accepted: list[Source]) -> Source | None:
    """The reference is in the first language of the table that any accepted submission uses."""
    order = [language for language in languages().values() if not language.shebang]

    def rank(source: Source) -> int:
        try:
            language = detected_language(gather(source))
        except UserError:  # It is reported in its turn.
            language = None
        return order.index(language) if language in order else len(order)

    return min(accepted, key=rank, default=None)
