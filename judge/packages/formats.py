"""Tell the format of a package by its content, and call its loader."""

import re
from collections.abc import Callable
from contextlib import suppress
from importlib import import_module
from pathlib import Path
from typing import NamedTuple

from judge.folders import Fence, find_entry, names_in
from judge.packages.problem import Problem

_LOOKED_AT = 2**16


class Format(NamedTuple):
    module: str  # It is imported only when needed, so that a plain folder is judged at once.
    function: str

    def load(self, folder: Path, fence: Fence) -> Problem:
        module = import_module(f"judge.packages.{self.module}")
        loader: Callable[[Path, Fence], Problem] = getattr(module, self.function)
        return loader(folder, fence)


_NATIVE = Format("native", "load_native")
_KATTIS = Format("kattis.package", "load_kattis")
_HYDRO = Format("hydro.package", "load_hydro")
_HYDROS_KEYS = (
    r"""\b(subtasks|checker_type|user_extra_files)["']?\s*:|^cases\s*:"""
    r"|^time *: *\S*\d|^memory *: *\S*\d|^type *: *(default|interactive|objective|submit_answer)"
)
# Other tools have files of these names too, so a word of the format must be in it.
_MANIFESTS = {
    "problem.xml": (r"<problem[\s>]|DOCTYPE\s+problem", Format("polygon", "load_polygon")),
    "problem.conf": (r"\b(n_tests|use_builtin_\w+)\s", Format("uoj", "load_uoj")),
    "task.yaml": (
        r"""\b(time_limit|n_input|memory_limit|memlimit|infile|output_only)["']?\s*:""",
        Format("cms.package", "load_cms"),
    ),
    "info.toml": (
        r"^\s*(timelimit\s*=|\[\[tests\]\])",
        Format("library_checker", "load_library_checker"),
    ),
    "config.yaml": (_HYDROS_KEYS, _HYDRO),
}
MANIFEST_NAMES = ("problem.toml", "problem.yaml", *_MANIFESTS)


def format_of(folder: Path, fence: Fence) -> Format | None:
    """None for a plain folder, or for one that holds no problem."""
    with suppress(PermissionError):
        names = {name.casefold() for name in names_in(folder)}
        if "problem.toml" in names:
            return _NATIVE
        has_yaml = "problem.yaml" in names
        if (has_yaml and "data" in names) or (folder / "data" / "secret").is_dir():
            return _KATTIS
        for name, (pattern, found) in _MANIFESTS.items():
            if name in names and _mentions(folder, name, pattern, fence):
                return found
        # Hydro has a problem.yaml too.
        data = "testdata" in names and find_entry(folder, "testdata")
        if data and (has_yaml or _mentions(data, "config.yaml", _HYDROS_KEYS, fence)):
            return _HYDRO
        if has_yaml:
            return _KATTIS
    return None


def _mentions(folder: Path, name: str, pattern: str, fence: Fence) -> bool:
    """In any encoding. A link that leads out is not read, and is left to the loader to refuse."""
    path = find_entry(folder, name)
    if not path or not path.is_file():
        return False
    if not fence.holds(path):
        return True
    with path.open("rb") as file:
        head = file.read(_LOOKED_AT).translate(None, b"\0\xef\xbb\xbf\xfe\xff")
    return bool(re.search(pattern, head.decode("latin-1").replace("\r", "\n"), re.M))
