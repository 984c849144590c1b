"""Gather the files of a program: a single file with its headers, or a folder."""

import os
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from judge.errors import CompileError, UserError
from judge.files import MIB, plain_blocks
from judge.folders import Fence, RefusedLink, Tree
from judge.running.languages import Language

MAX_PROGRAM_SIZE = 256 * MIB

Files = dict[str, bytes]

_INCLUDE = re.compile(rb'^[ \t]*#[ \t]*include[ \t]*["<]([^">\n\0]+\.(?:h|hh|hpp|hxx))[">]', re.M)


class Source(NamedTuple):
    path: Path
    fence: Fence = Fence()  # Its problem's.
    shipped: bool = False  # Whether it is a part of the problem, and not named by the user.
    language: str | None = None
    entry: str | None = None
    scripted: bool = False  # Whether files named build and run take the place of a language.
    adapt: Callable[[Files, Language | None], Files] | None = None  # What the problem adds.
    extras: frozenset[str] = frozenset()  # Added files that are there to be included or read.
    include: tuple[Tree, ...] = ()  # Where headers are looked for that do not lie beside it.


def gather(source: Source) -> Files:
    """Contents by relative name. For a single file, that file comes first."""
    path, fence = source.path, source.fence
    if not path.is_dir() and not path.is_file():
        raise UserError(f"{path}: {'not a file' if path.exists() else 'no such file'}")
    if not source.shipped:
        fence = fence.around(path, path if path.is_dir() else path.parent)
    with as_compile_error():
        if path.is_symlink():
            fence.admit(path)
        if path.is_dir():
            return _read(sorted(fence.files(path)), path)
        paths = _with_headers(path.parent.resolve() / path.name, fence, source.shipped)
        return _read(paths, Path(os.path.commonpath([each.parent for each in paths])))


def with_headers_from(files: Files, folders: Sequence[Tree]) -> Files:
    """The same files, and at their top each header that they lack and a folder has."""
    found, waiting = dict(files), list(files) if folders else []
    for including in waiting:
        for name in map(os.fsdecode, _INCLUDE.findall(found[including])):
            if name in found or os.path.normpath(Path(including).parent / name) in found:
                continue
            paths = filter(None, (fence.reach(folder, name) for folder, fence in folders))
            if header := next(filter(Path.is_file, paths), None):
                found[name] = _read([header], header.parent)[header.name]
                waiting.append(name)
    return found


@contextmanager
def as_compile_error() -> Iterator[None]:
    """A source that cannot be read is its author's fault, and must not stop the command."""
    try:
        yield
    except UserError as error:
        raise CompileError(str(error)) from None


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


def _with_headers(main: Path, fence: Fence, shipped: bool) -> list[Path]:
    """A contestant's library may lie anywhere, if no link leads there. A problem's lies inside."""
    paths = [main]
    for including in paths:
        for name in _INCLUDE.findall(_read([including], including.parent)[including.name]):
            header = Path(os.path.normpath(including.parent / os.fsdecode(name)))
            if name.startswith(b"/") or header in paths or not os.path.isfile(header):  # noqa: PTH113
                continue
            if header.resolve() != header:
                fence.admit(header)
            elif shipped and not fence.holds(header):
                raise RefusedLink(f"{including}: it includes {header}, outside the problem")
            paths.append(header)
    return paths


def _read(paths: list[Path], root: Path) -> Files:
    if sum(path.stat().st_size for path in paths) > MAX_PROGRAM_SIZE:
        raise UserError(f"{paths[0]}: the program is larger than {MAX_PROGRAM_SIZE // MIB} MiB")
    return {str(path.relative_to(root)): b"".join(plain_blocks(path)) for path in paths}
