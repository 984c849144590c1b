"""Gather the files of a program: a single file with its headers, or a folder."""

import os
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path

from judge.errors import UserError
from judge.files import MIB, plain_blocks
from judge.running.languages import Language

MAX_PROGRAM_SIZE = 256 * MIB

Files = dict[str, bytes]

_INCLUDE = re.compile(rb'^[ \t]*#[ \t]*include[ \t]*["<]([^">\n\0]+\.(?:h|hh|hpp|hxx))[">]', re.M)


@dataclass(frozen=True)
class Source:
    path: Path
    language: str | None = None
    entry: str | None = None
    scripted: bool = False  # Whether files named build and run take the place of a language.
    adapt: Callable[[Files, Language | None], Files] | None = None  # What the problem adds.


def gather(path: Path) -> Files:
    """Contents by relative name. For a single file, that file comes first."""
    if not path.exists():
        raise UserError(f"{path}: no such file")
    if path.is_dir():
        paths = [p for p in sorted(path.rglob("*")) if p.is_file() and not _is_hidden(p, path)]
        return _read(paths, path)
    paths = [Path(os.path.abspath(path))]  # noqa: PTH100, a link keeps its name
    for including in paths:
        for name in _INCLUDE.findall(_read([including], including.parent)[including.name]):
            header = Path(os.path.normpath(including.parent / os.fsdecode(name)))
            if not name.startswith(b"/") and header not in paths and os.path.isfile(header):  # noqa: PTH113
                paths.append(header)
    return _read(paths, Path(os.path.commonpath([p.parent for p in paths])))


def is_executable(content: bytes) -> bool:
    """A script with a #! line, or an ELF or Mach-O binary."""
    return content.startswith((b"#!", b"\x7fELF", b"\xcf\xfa\xed\xfe", b"\xca\xfe\xba\xbe"))


def write_files(files: Mapping[str, bytes], folder: Path) -> None:
    for name, content in files.items():
        path = folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)
        path.chmod(0o755)
        for parent in Path(name).parents:
            (folder / parent).chmod(0o755)


def _is_hidden(path: Path, root: Path) -> bool:
    return any(part[0] == "." or part == "__pycache__" for part in path.relative_to(root).parts)


def _read(paths: list[Path], root: Path) -> Files:
    if not all(path.is_file() for path in paths):
        raise UserError(f"{paths[0]}: not a file")
    if sum(path.stat().st_size for path in paths) > MAX_PROGRAM_SIZE:
        raise UserError(f"{paths[0]}: the program is larger than {MAX_PROGRAM_SIZE // MIB} MiB")
    return {str(path.relative_to(root)): b"".join(plain_blocks(path)) for path in paths}
