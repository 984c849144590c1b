"""What problem.yaml says."""

import re
from dataclasses import dataclass
from pathlib import Path

from judge.errors import BrokenProblem
from judge.files import read_text
from judge.folders import Fence
from judge.packages.notes import Aspect, Note
from judge.packages.problem import Timing
from judge.packages.settings import Constants, Settings
from judge.running.limits import MAX_MIB, MAX_SECONDS, Limits

LEGACY_VERSIONS = ("legacy", "legacy-icpc")
VERSIONS = (*LEGACY_VERSIONS, "2023-07-draft", "2023-07", "2025-09-draft", "2025-09")

# The format has the last two only in groups of cases. Code Jam's archive has them in problem.yaml.
_FLAG_KEYS = ("validator_flags", "output_validator_flags", "output_validator_args")
_KEYS = (
    *("problem_format_version", "type", "name", "uuid", "version", "author", "credits", "source"),
    *("source_url", "license", "rights_owner", "embargo_until", "limits", "keywords", "languages"),
    *("allow_file_writing", "constants", "validation", "grading", "scoring", *_FLAG_KEYS),
)
_LIMIT_KEYS = (
    *("time_limit", "time_resolution", "time_multipliers", "time_multiplier", "time_safety_margin"),
    *("memory", "output", "code", "compilation_time", "compilation_memory", "validation_time"),
    *("validation_memory", "validation_output", "validation_passes"),
)
_KINDS = {"pass-fail", "scoring", "interactive", "multi-pass", "default", "custom", "score"}
_SCRIPT = re.compile(r"^special_(\w+) *=[ \"']*\w", re.M)


@dataclass(frozen=True)
class Metadata:
    folder: Path
    fence: Fence
    legacy: bool
    is_draft: bool
    title: str
    kinds: frozenset[str]  # The words of `type` and of `validation`.
    minimises: bool  # Whether a lower score is better.
    passes: int
    limits: Limits
    timing: Timing
    validator_limits: Limits
    build_limits: Limits
    code_kib: float | None
    validator_flags: tuple[str, ...]
    languages: tuple[str, ...]
    constants: Constants
    notes: list[Note]

    @property
    def is_scored(self) -> bool:
        return bool(self.kinds & {"scoring", "score"})

    def find(self, name: str) -> Path | None:
        return self.fence.find(self.folder, name)


def read_metadata(folder: Path, fence: Fence) -> Metadata:
    path = fence.find(folder, "problem.yaml")
    settings = Settings.read(path) if path else Settings(folder / "problem.yaml", {})
    version = settings.text("problem_format_version", "legacy")
    if version not in VERSIONS:
        settings.refuse("problem_format_version", "legacy, 2023-07-draft or 2025-09")
    legacy, limits, kinds = version in LEGACY_VERSIONS, settings.section("limits"), _kinds(settings)
    seconds = _stated_time_limit(folder, fence, limits)
    notes = settings.unknown_keys(_KEYS) + limits.unknown_keys(_LIMIT_KEYS)
    if (ini := fence.find(folder, "domjudge-problem.ini")) and _SCRIPT.search(
        text := read_text(ini)
    ):
        about = Aspect.CHECKER if set(_SCRIPT.findall(text)) == {"compare"} else Aspect.OTHER
        notes.append(Note(f"{ini} names a script of DOMjudge, which is not used.", about))

    def resources(prefix: str) -> Limits:
        time = limits.number(f"{prefix}_time", 60, MAX_SECONDS)
        return Limits(time, limits.number(f"{prefix}_memory", 2048, MAX_MIB))

    memory, output = limits.number("memory", 2048, MAX_MIB), limits.number("output", 8, MAX_MIB)
    return Metadata(
        folder=folder,
        fence=fence,
        legacy=legacy,
        is_draft=version.startswith("2023-07"),
        title=_title(settings) or folder.resolve().name,
        kinds=kinds,
        minimises="min" in (_objective(settings, key) for key in ("grading", "scoring")),
        passes=limits.whole("validation_passes", 2, 2, 1000) if "multi-pass" in kinds else 1,
        limits=Limits(seconds or 1, memory, output),
        timing=_timing(limits, legacy, inferred=seconds is None),
        validator_limits=resources("validation"),
        build_limits=resources("compilation"),
        code_kib=limits.number("code", 0, MAX_MIB) if "code" in limits else None,
        validator_flags=tuple(word for key in _FLAG_KEYS for word in settings.words(key)),
        languages=tuple(code for code in settings.words("languages") if code != "all"),
        constants=_constants(settings.section("constants")),
        notes=notes,
    )


def _kinds(settings: Settings) -> frozenset[str]:
    words = set(settings.words("type"))
    if isinstance(settings.values.get("validation"), dict):  # An early draft's form.
        validation = settings.section("validation")
        words |= {"custom", *filter(validation.is_true, validation.values)}
    else:
        words |= set(settings.words("validation"))
    if unsupported := sorted(words - _KINDS):
        raise BrokenProblem(f"{settings.path}: {unsupported[0]} problems are not supported")
    return frozenset(words)


def _objective(settings: Settings, key: str) -> str:
    return settings.section(key).choice("objective", "max", "min")


def _title(settings: Settings) -> str:
    if not isinstance(settings.values.get("name"), dict):
        return settings.text("name")
    names = settings.section("name")
    return names.text("en") or names.text(next(iter(names.values), ""))


def _stated_time_limit(folder: Path, fence: Fence, limits: Settings) -> float | None:
    """In problem.yaml, or else where DOMjudge's packages have it."""
    if "time_limit" in limits:
        return limits.number("time_limit", 0, MAX_SECONDS)
    patterns = {".timelimit": r"\A\s*(\S+)", "domjudge-problem.ini": r"^timelimit\s*=\W*([\w.]+)"}
    for name, pattern in patterns.items():
        path = fence.find(folder, name)
        if path and (match := re.search(pattern, read_text(path), re.M)):
            return Settings(path, {"timelimit": match[1]}).number("timelimit", 0, MAX_SECONDS)
    return None


def _timing(limits: Settings, legacy: bool, inferred: bool) -> Timing:
    if legacy:
        room = limits.number("time_multiplier", 5, 1000)
        excess = limits.number("time_safety_margin", 2, 1000)
    else:
        room = limits.section("time_multipliers").number("ac_to_time_limit", 2, 1000)
        excess = limits.section("time_multipliers").number("time_limit_to_tle", 1.5, 1000)
    return Timing(inferred, room, excess, limits.number("time_resolution", 1, MAX_SECONDS))


def _constants(section: Settings) -> Constants:
    texts: dict[str, str] = {}
    for name, value in section.values.items():
        if isinstance(value, dict):
            texts |= {f"{name}.{key}": section.section(name).text(key) for key in value}
        else:
            texts[f"{name}.value"] = section.text(name)
        texts[name] = texts.get(f"{name}.value", "")
    return {name.encode(): text.encode() for name, text in texts.items()}
