"""The example submissions, and the verdicts that each should get."""

import re
from collections.abc import Callable, Iterator
from dataclasses import replace
from pathlib import Path

from judge.errors import CompileError
from judge.folders import Fence
from judge.packages.conventions import exact_number
from judge.packages.kattis.data import members
from judge.packages.kattis.metadata import Metadata
from judge.packages.problem import RUN_VERDICTS, Expectation, ScoreRange, Solution, Verdict
from judge.packages.settings import Settings, substituted
from judge.packages.yaml_text import truth_of
from judge.running.languages import Language
from judge.running.sources import Files, Source, gather

# The format knows four verdicts.
_VERDICTS = {
    "AC": {Verdict.AC},
    "WA": {Verdict.WA},
    "TLE": {Verdict.TLE},
    "RTE": {Verdict.RE, Verdict.MLE, Verdict.OLE},
}
_FOLDERS = {
    "accepted": {"permitted": "AC"},
    "partially_accepted": {"required": "AC"},
    "rejected": {"required": "WA TLE RTE"},
    "wrong_answer": {"permitted": "AC WA", "required": "WA"},
    "time_limit_exceeded": {"permitted": "AC TLE", "required": "TLE"},
    "run_time_error": {"permitted": "AC RTE", "required": "RTE"},
    "brute_force": {"permitted": "AC RTE TLE", "required": "RTE TLE"},
}
_LEGACY_FOLDERS = _FOLDERS | {
    "wrong_answer": {"permitted": "AC WA", "required": "WA", "use_for_time_limit": "false"},
    "time_limit_exceeded": {"permitted": "AC WA TLE", "required": "TLE"},
    "run_time_error": {"required": "RTE"},
}
_RULE_KEYS = ("permitted", "required", "message", "use_for_time_limit", "score")
_OTHER_KEYS = ("language", "entrypoint", "authors", "model_solution")


def as_submission(metadata: Metadata, fence: Fence, path: Path, own: bool = False) -> Source:
    """Constants are put into the package's own submissions, and into all included files."""

    def adapt(files: Files, language: Language | None) -> Files:
        codes = [language.name, *language.codes] if language else []
        if language and metadata.languages and not set(codes) & set(metadata.languages):
            raise CompileError(f"{path}: the problem allows only {', '.join(metadata.languages)}")
        if language and sum(map(len, files.values())) > 1024 * (metadata.code_kib or 2**30):
            raise CompileError(f"{path}: larger than the code limit of {metadata.code_kib:g} KiB")
        included = _included(metadata, codes) if language else {}
        fixed, filled = ({}, files | included) if own else (files, included)
        return fixed | {
            name: substituted(text, metadata.constants) for name, text in filled.items()
        }

    return Source(path, fence, shipped=own, adapt=adapt)


def _included(metadata: Metadata, codes: list[str]) -> Files:
    root = metadata.find("include")
    folder = root and metadata.fence.find(root, *codes, "default")
    return gather(Source(folder, metadata.fence, shipped=True)) if folder else {}


def read_submissions(
    metadata: Metadata, fence: Fence, cases: list[str], notes: list[str]
) -> list[Solution]:
    root = metadata.find("submissions")
    if root is None or not root.is_dir():
        return []
    path = metadata.fence.find(root, "submissions.yaml")
    written = Settings.read(path) if path else Settings(root, {})
    defaults = _LEGACY_FOLDERS if metadata.legacy else _FOLDERS
    sections = {pattern: written.section(pattern) for pattern in {**defaults, **written.values}}
    for folder, keys in defaults.items():
        sections[folder] = replace(sections[folder], values=keys | sections[folder].values)
    order = [*defaults, ""]
    folders = [folder for folder in members(fence, root) if folder.is_dir()]
    folders.sort(key=lambda f: order.index(f.name.casefold() if f.name.casefold() in order else ""))
    solutions = []
    programs = {
        f"{folder.name.casefold()}/{path.name}": path
        for folder in folders
        for path in members(fence, folder)
    }
    notes += _idle_rules(written, [*defaults, *programs], cases)
    for name, program in programs.items():
        matching = [s for pattern, s in sections.items() if _glob(pattern)(name)]
        solutions.append(_solution(as_submission(metadata, fence, program, own=True), matching))
        if metadata.legacy and name.startswith("partially_accepted/"):
            expectations = *solutions[-1].expectations, Expectation(is_partial=True)
            solutions[-1] = solutions[-1]._replace(expectations=expectations)
        if not metadata.is_scored and any(each.score for each in solutions[-1].expectations):
            notes.append(f"{program}: a score is expected of it, but the problem is pass-fail.")
        if not solutions[-1].expectations:
            notes.append(f"{program}: no verdict is expected of it, so any will do.")
    return solutions


def _idle_rules(written: Settings, programs: list[str], cases: list[str]) -> Iterator[str]:
    """A mistyped pattern would otherwise be a check that cannot fail."""
    for pattern in written.values:
        if not any(map(_glob(pattern), programs)):
            yield f"{written.path}: {pattern} matches no submission."
        for inner in _case_patterns(written.section(pattern)):
            if not any(map(_glob(inner), cases)):
                yield f"{written.path}: {inner} matches no case."


def _case_patterns(section: Settings) -> list[str]:
    return [key for key in section.values if key not in (*_RULE_KEYS, *_OTHER_KEYS)]


def _solution(source: Source, sections: list[Settings]) -> Solution:
    for section in sections:
        language, entry = section.text("language"), section.text("entrypoint")
        source = source._replace(language=language or source.language, entry=entry or source.entry)
    expectations = tuple(e for section in sections for e in _expectations(section))
    should_pass = any(section.words("permitted") == ("AC",) for section in sections)
    return Solution(source, expectations, fail_fast=should_pass, should_pass=should_pass)


def _expectations(section: Settings) -> Iterator[Expectation]:
    if any(key in section for key in _RULE_KEYS):
        yield _expectation(section, section)._replace(score=_score_range(section))
    for key in _case_patterns(section):
        rule = section.section(key)
        score = _score_range(rule, _glob(key, or_inside=False))
        yield _expectation(rule, section)._replace(covers=_glob(key), score=score)


def _score_range(rule: Settings, is_for: Callable[[str], bool] | None = None) -> ScoreRange | None:
    if "score" not in rule:
        return None
    ends = list(map(exact_number, rule.words("score")))
    if len(ends) not in (1, 2) or None in ends:
        rule.refuse("score", "a number, or a list of the least and the greatest")
    return ScoreRange(ends[0], ends[-1], is_for)


def _expectation(rule: Settings, outer: Settings) -> Expectation:
    def verdicts(key: str) -> frozenset[Verdict]:
        if not set(rule.words(key)) <= _VERDICTS.keys():
            rule.refuse(key, f"a list of {', '.join(_VERDICTS)}")
        return frozenset().union(*(_VERDICTS[word] for word in rule.words(key)))

    permitted, required = verdicts("permitted") or RUN_VERDICTS, verdicts("required")
    use = rule.text("use_for_time_limit", outer.text("use_for_time_limit", "true")).lower()
    use = {True: "true", False: "false", None: use}[truth_of(use)]
    if use not in ("true", "false", "lower", "upper"):
        rule.refuse("use_for_time_limit", "true, false, lower or upper")
    return Expectation(
        permitted - {Verdict.TLE} if use == "lower" else permitted,
        frozenset({Verdict.TLE}) if use == "upper" else required,
        rule.text("message"),
        must_fit=use == "lower" or (use == "true" and Verdict.TLE not in permitted),
        must_exceed=use == "upper" or (use == "true" and required == {Verdict.TLE}),
    )


def _glob(pattern: str, or_inside: bool = True) -> Callable[[str], bool]:
    """Matches a path or any folder above it. * stays within a name, and {a,b} is a choice."""
    pieces = {"*": "[^/]*", "{": "(?:", "}": ")", ",": "|" if "{" in pattern else ","}
    single = re.sub(r"\*+", "*", pattern.rstrip("/"))
    body = "".join(pieces.get(char) or re.escape(char) for char in single)
    end = "(?:/|$)" if or_inside else "$"
    try:
        expression = re.compile(f"(?:{body}){end}")
    except re.error:
        expression = re.compile(re.escape(pattern) + end)
    return lambda path: bool(expression.match(path))
