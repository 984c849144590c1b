"""Find what a problem's loader passed over, although it could change a verdict."""

import re
from collections import defaultdict
from collections.abc import Container, Iterable, Iterator
from contextlib import suppress
from pathlib import Path

from judge.errors import UserError
from judge.files import MIB
from judge.folders import Fence, Listing
from judge.packages.notes import Aspect, Note
from judge.writing import LEDGER

SEARCHED_ENTRIES = 50_000  # A plain folder may be a whole home.
_NAMED_FOLDERS = 10

_MANIFESTS = {
    "problem.toml": "lpjudge",
    "problem.yaml": "Kattis",
    "problem.yml": "Kattis",
    "testdata.yaml": "Kattis",
    "test_group.yaml": "Kattis",
    "domjudge-problem.ini": "DOMjudge",
    ".timelimit": "DOMjudge",
    "problem.xml": "Polygon",
    "problem-properties.json": "Polygon",
    "init.yml": "DMOJ",
    "init.yaml": "DMOJ",
    "config.yaml": "Hydro",
    "config.yml": "Luogu or SIO2",
    "config.ini": "Vijos",
    "config.json": "another judge",
    "problem.json": "another judge",
    "problem.conf": "UOJ",
    "task.yaml": "CMS",
    "info.toml": "Library Checker",
    "data.yml": "SYZOJ",
}
# What a manifest sets, as far as its words tell.
_MENTIONS = {
    Aspect.TIME: "time",
    Aspect.MEMORY: "mem",
    Aspect.TOLERANCE: r"float|tolerance|precision|rcmp|\beps",
    Aspect.CHECKER: r"check|spj|special|compar|valid",
    Aspect.OTHER: r"interact|grader|(?:in|out)(?:put)?[-_]?file\W+\w+\.\w|filename\W+\w",
}
_PROGRAM = r"(?:[-_.\d]\w*)?\.(?:cpp|cc|cxx|c|py|java|pas|dpr|rs|go|kt|sh|exe|jar)"
_CHECKER = re.compile(
    r"(?:\w+[-_])?(?:check|checker|chk|spj|special_?judge|judge|judger|scorer|compare|comparator"
    rf"|correttore|output_validator)(?:{_PROGRAM})?|\w+chk\.cpp",
    re.I,
)
_PARTNER = re.compile(rf"(?:\w+[-_])?(?:interact|interactor|grader|manager)(?:{_PROGRAM})?", re.I)
_CHECKER_FOLDERS = ("output_validator", "output_validators")
_TOOL_FOLDERS = ("files", "check", "checker", "cor", "prog", "testdata", "data", "test", "tests")

_INPUT_WORDS = {"in", "inp", "input", "inputs", "stdin", "dat", "i", "q"}
_ANSWER_WORDS = {
    *("out", "output", "outputs", "stdout", "ans", "answer", "answers", "expected", "expect"),
    *("exp", "sol", "res", "result", "ok", "a", "o"),
}
_CASE_SUFFIXES = (".in", ".ans", ".input", ".output")
_NO_DATA = re.compile(
    r"a\.out|(?:makefile|manifest|configure|config\.h|requirements)\.in|.*\.(?:c|cc|cpp|cxx|h|hpp"
    r"|py|pyc|java|class|rs|go|kt|pas|js|ts|sh|exe|md|j2|tex|pdf|html|css|png|jpg|svg|ya?ml|toml"
    r"|desc|hint|interaction|statement|download)",
    re.I | re.S,
)
_ARCHIVE = re.compile(r".*\.(?:zip|kpp|rar|7z|tar|tgz|tar\.\w+)", re.I | re.S)


def unused_tools(folder: Path, fence: Fence, read: Container[str] = ()) -> Iterator[Note]:
    """Checkers, interactors and other judges' manifests. `read` has the names that were used."""
    inner = (name for name in fence.listing(folder).folders if name.casefold() in _TOOL_FOLDERS)
    seen = set()  # Polygon has copies of its programs in two places.
    for place in (*(folder / name for name in inner), folder):
        files, folders, escapes = _listing(place, fence)
        for name in (*files, *(name for name in folders if name.casefold() in _CHECKER_FOLDERS)):
            if name.casefold() in read or name in seen:
                continue
            if note := _tool_note(place / name, is_readable=name not in escapes):
                seen.add(name)
                yield note


def unused_cases(
    folder: Path, fence: Fence, used: Iterable[Path], reason: str = "which the judge does not run"
) -> Iterator[Note]:
    """One note for each folder that has any, at any depth."""
    used_names = defaultdict(set)
    for path in used:
        used_names[path.parent].add(path.name)
    strays: list[Path] = []
    notes, entries = [], 0
    try:
        for place, listing in fence.walk(folder, skips=_is_no_part_of_the_problem):
            names = [name for name in listing.files if name not in used_names[place]]
            strays += [place / name for name in names if name not in listing.escapes]
            notes += _unfollowed(place, listing, fence)
            entries += len(names) + len(listing.folders)
            if entries > SEARCHED_ENTRIES:
                raise UserError(f"{folder}: it has more than {SEARCHED_ENTRIES:,} other entries")
    except UserError as error:
        notes.append(f"{error}, so it may hold more cases than were found.")
    by_folder = defaultdict(list)
    for path in _test_data(folder, strays):
        by_folder[path.parent].append(path.name)
    found = [f"{place} holds {_some(names)}, {reason}." for place, names in by_folder.items()]
    if more := found[_NAMED_FOLDERS:]:
        found[_NAMED_FOLDERS:] = [f"{len(more):,} more folders in {folder} hold such files."]
    archives = (path for path in strays if is_any_archive(path.name))
    notes += [f"{path} is not opened, and may hold cases." for path in archives][:_NAMED_FOLDERS]
    return (Note(text, Aspect.CASES) for text in found + notes)


def is_any_archive(name: str) -> bool:
    return bool(_ARCHIVE.fullmatch(name))


def _listing(folder: Path, fence: Fence) -> Listing:
    with suppress(PermissionError):
        return fence.listing(folder, hidden=True)
    return Listing([], [], set())


def _tool_note(path: Path, is_readable: bool) -> Note | None:
    if judge := _MANIFESTS.get(path.name.casefold()):
        about = _mentioned(path) if is_readable else Aspect.OTHER
        return Note(f"{path} is a manifest of {judge}, and is not read.{_advice(about)}", about)
    if _CHECKER.fullmatch(path.name) or path.name.casefold() in _CHECKER_FOLDERS:
        return Note(f"{path} is used only if you give it to --checker.", Aspect.CHECKER, path)
    if _PARTNER.fullmatch(path.name):
        return Note(
            f"{path} looks like an interactor or a grader, and is not used.",
            Aspect.INTERACTOR if "interact" in path.name.casefold() else Aspect.OTHER,
            path,
        )
    return None


def _mentioned(manifest: Path) -> Aspect:
    text = manifest.name
    with suppress(OSError), manifest.open("rb") as file:
        text += file.read(MIB).replace(b"\0", b"").decode("latin-1")
    about = Aspect(0)
    for aspect, words in _MENTIONS.items():
        if re.search(words, text, re.I):
            about |= aspect
    if Aspect.TOLERANCE in about:  # Then that is all which its checker does.
        about &= ~Aspect.CHECKER
    return about or Aspect.TIME | Aspect.MEMORY


def _advice(about: Aspect) -> str:
    flags = {
        Aspect.TIME: "--time-limit",
        Aspect.MEMORY: "--memory-limit",
        Aspect.TOLERANCE: "--tolerance",
        Aspect.CHECKER: "--checker",
    }
    wanted = [flag for aspect, flag in flags.items() if aspect in about]
    return f" Give what it sets to {' and '.join(wanted)}." if wanted else ""


def _is_no_part_of_the_problem(folder: Path) -> bool:
    """The files that come with a case, or a site or package that lpjudge wrote here."""
    with suppress(PermissionError):
        return folder.suffix.lower() == ".files" or (folder / LEDGER).exists()
    return False


def _unfollowed(place: Path, listing: Listing, fence: Fence) -> list[str]:
    links = (place / name for name in sorted(listing.escapes) if not _NO_DATA.fullmatch(name))
    return [f"{fence.objection(link)}, and is not followed." for link in links]


def _test_data(top: Path, paths: list[Path]) -> Iterator[Path]:
    """Those that are named like an input or an answer, or that form a pair as those do."""
    candidates = [path for path in paths if not _NO_DATA.fullmatch(path.name)]
    candidates = [path for path in candidates if not is_any_archive(path.name)]
    words = {path: _words(str(path.relative_to(top).with_suffix(""))) for path in candidates}
    groups = defaultdict(list)
    for path, spelt in words.items():
        groups[tuple(w for w in spelt if w not in _INPUT_WORDS | _ANSWER_WORDS)].append(path)
    for name, group in groups.items():
        is_numbered = any(word.isdigit() for word in name)
        for path in group:
            marks = {*words[path], path.suffix[1:].casefold()}
            is_marked = any(len(mark) > 1 for mark in marks & (_INPUT_WORDS | _ANSWER_WORDS))
            is_paired = len(group) > 1 and (is_numbered or (is_marked and bool(name)))
            is_polygons = path.name.isdigit() and path.parent != top
            is_alone = path.suffix.lower() in _CASE_SUFFIXES or (
                is_marked and is_numbered and path.suffix
            )
            if is_paired or is_alone or is_polygons:
                yield path


def _words(name: str) -> list[str]:
    return re.findall(r"\d+|[^\W\d_]+", name.casefold())


def _some(names: list[str]) -> str:
    shown = ", ".join(sorted(names)[:3])
    return f"{shown} and {len(names) - 3:,} more" if names[3:] else shown
