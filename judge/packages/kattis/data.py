"""The cases under data/, each with the settings that it inherits."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from judge.errors import BrokenProblem
from judge.folders import Fence, Tree
from judge.packages.kattis.metadata import Metadata
from judge.packages.notes import Aspect, Note
from judge.packages.settings import Settings

JUDGED_GROUPS = ("sample", "secret")
VALIDATION_GROUPS = ("invalid_input", "invalid_output", "valid_output")

_GROUP_FILES = ("test_group.yaml", "testdata.yaml")
_PARTS_OF_A_CASE = {".in", ".ans", ".out"}
_ONLY_IN_SCORING = ("grading", "grader_flags")
_KEYS = (
    *("args", "input_validator_args", "output_validator_args", "input_validator_flags"),
    *("output_validator_flags", "static_validator_args", "input_visualizer_args", "description"),
    *("output_visualizer_args", "full_feedback", "hint", "max_score", "score_aggregation"),
    *("require_pass", "on_reject", "accept_score", "reject_score", "range", "scoring"),
    *("static_validation_score", *_ONLY_IN_SCORING),
)


def members(fence: Fence, folder: Path | None) -> list[Path]:
    """What the format counts of a folder, which need not exist."""
    paths = fence.children(folder) if folder else []
    return [path for path in paths if not path.name.startswith("-") and path.name != "__init__.py"]


@dataclass(frozen=True, slots=True)
class Entry:
    name: str
    input: Path
    siblings: dict[str, Path]  # By suffix, such as the answer and an output.
    files: Tree | None  # For the working folder.
    settings: tuple[Settings, ...]  # The nearest first.

    def arguments(self, kind: str, program: str = "") -> tuple[str, ...]:
        """`kind` is "", "input_validator_" or "output_validator_". Some name their program."""
        for settings in self.settings:
            for key in {f"{kind}args", f"{kind}flags"} & settings.values.keys():
                if not (kind and isinstance(settings.values[key], dict)):
                    return settings.words(key)
                named = settings.section(key)
                if "name" in named and "flags" in named.values:  # The legacy form.
                    wanted = program in ("", Path(named.text("name")).stem)
                    return named.words("flags") if wanted else ()
                return next((named.words(n) for n in named.values if Path(n).stem == program), ())
        return ()


class TestData:
    def __init__(self, metadata: Metadata) -> None:
        self._constants, self._fence = metadata.constants, metadata.fence
        self.notes: list[Note] = []
        self.accounted: list[Path] = []  # The files that are used, or that a note has named.
        root = metadata.find("data")
        if root is None or not root.is_dir():
            raise BrokenProblem(f"{metadata.folder}: the folder data is missing")
        self.root = root
        # By the name of a folder, which is "" for data itself: all that apply, and its own.
        self.settings: dict[str, tuple[Settings, ...]] = {}
        self.own_settings: dict[str, Settings] = {}
        self._groups: dict[str, list[Entry]] = {}
        self._is_scored = metadata.is_scored
        top = self._group_settings(root, "", ())
        for folder in filter(Path.is_dir, members(self._fence, root)):
            # Early drafts have the names in the plural.
            group = folder.name.casefold().replace("puts", "put")
            if group in JUDGED_GROUPS + VALIDATION_GROUPS:
                entries = self._walk(folder, group, top, {folder.resolve()})
                self._groups.setdefault(group, []).extend(entries)
            else:
                text = f"{folder} is no known group of cases, and is ignored."
                self.notes.append(Note(text, Aspect.CASES))
                self.accounted += self._fence.files(folder)
        if not self.entries(*JUDGED_GROUPS):
            raise BrokenProblem(f"{root}: there are no cases in sample or secret")

    def entries(self, *groups: str) -> list[Entry]:
        return [entry for group in groups for entry in self._groups.get(group, [])]

    def _walk(
        self, folder: Path, name: str, inherited: tuple[Settings, ...], above: set[Path]
    ) -> Iterator[Entry]:
        settings = self._group_settings(folder, name, inherited)
        children = members(self._fence, folder)
        by_stem: dict[str, dict[str, Path]] = {}
        for path in children:
            by_stem.setdefault(path.stem, {})[path.suffix.lower()] = path
        for path in sorted(children, key=lambda p: p.name if p.is_dir() else p.stem):
            if path.is_dir() and path.suffix.lower() != ".files":
                if path.resolve() in above:
                    raise BrokenProblem(f"{path}: a link to a folder that holds it")
                yield from self._walk(
                    path, f"{name}/{path.name}", settings, above | {path.resolve()}
                )
            elif path.suffix.lower() == ".in":
                siblings = by_stem[path.stem]
                own = (self._read(siblings[".yaml"]),) if ".yaml" in siblings else ()
                self.accounted += [siblings[kind] for kind in siblings.keys() & _PARTS_OF_A_CASE]
                files = Tree(siblings[".files"], self._fence) if ".files" in siblings else None
                yield Entry(f"{name}/{path.stem}", path, siblings, files, own + settings)

    def _group_settings(
        self, folder: Path, name: str, inherited: tuple[Settings, ...]
    ) -> tuple[Settings, ...]:
        paths = filter(None, (self._fence.find(folder, file) for file in _GROUP_FILES))
        own = tuple(map(self._read, paths))
        if own:
            self.own_settings[name] = own[0]
        self.settings[name] = own + inherited
        return own + inherited

    def _read(self, path: Path) -> Settings:
        settings = Settings.read(path, self._constants)
        self.notes += settings.unknown_keys(_KEYS)
        reasons = dict.fromkeys(
            () if self._is_scored else _ONLY_IN_SCORING, "only for scoring problems"
        )
        for key, reason in {**reasons, "static_validation_score": "not supported"}.items():
            note = f": {key} is {reason}, and is ignored."
            is_used = key in settings and settings.values[key] != "default"
            if is_used and not any(earlier.text.endswith(note) for earlier in self.notes):
                self.notes.append(Note(f"{path}{note}"))
        return settings
