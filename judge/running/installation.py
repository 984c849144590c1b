"""Find compilers and interpreters, and the files that each needs to see."""

import os
import shutil
import site
import subprocess
import sys
from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

from judge.errors import Unsupported

# Of an installation only these are shown, since its root may be a home or a project folder.
PARTS = (
    *("bin", "sbin", "lib", "lib32", "lib64", "libexec", "include", "conf", "pyvenv.cfg"),
    *("lib_pypy", "lib-python", "site-packages"),
)
_ASK_PYTHON = "import site, sys; print(sys.executable); print(site.USER_SITE or '')"


class Tool(NamedTuple):
    path: str
    visible: tuple[Path, ...]

    @property
    def stamp(self) -> str:
        """Changes when the tool is upgraded."""
        return f"{self.path} {Path(self.path).stat().st_mtime_ns}"


def tool_at(path: str, *also: str | None) -> Tool:
    """A virtual environment's Python is a link, so each installation on the way counts."""
    visible, hop = [Path(extra) for extra in also if extra], Path(path).absolute()
    for _ in range(10):
        in_tree = hop.parent.name == "bin"
        visible += [hop.parent.parent / part for part in PARTS] if in_tree else [hop]
        if not hop.is_symlink():
            break
        hop = Path(os.path.normpath(hop.parent / hop.readlink()))
    return Tool(str(Path(path).absolute()), tuple(p for p in dict.fromkeys(visible) if p.exists()))


@cache
def own_python() -> Tool:
    base = str(Path(sys.base_prefix) / "lib")
    return tool_at(sys.executable, base, site.USER_SITE if site.ENABLE_USER_SITE else None)


@cache
def find_tool(name: str, install: str, home_command: tuple[str, ...] = ()) -> Tool:
    """`home_command` prints the installation that a version manager's wrapper stands for."""
    if not (path := shutil.which(os.path.expanduser(name))):  # noqa: PTH111, keeps ./ in ./name
        raise Unsupported(f"{name} is not installed. {install}".rstrip())
    if home_command and (home := _ask(name, home_command)):
        path = shutil.which(Path(name).name, path=Path(home[0]) / "bin") or path
    return tool_at(path)


@cache
def find_python(name: str, install: str) -> Tool:
    """The real file behind a name, so that a version manager's wrapper is not timed."""
    if not shutil.which(name) and shutil.which(f"{name}3"):
        install = f"Did you mean {name}3?"
    reply = _ask(name, [find_tool(name, install).path, "-c", _ASK_PYTHON])
    if not reply or not reply[0].startswith("/"):
        raise Unsupported(f"{name} does not work as a Python interpreter. {install}")
    return tool_at(*reply)


def _ask(name: str, command: Sequence[str]) -> list[str]:
    try:
        # Not in the current folder, whose files could steer the tool or shadow a module.
        done = subprocess.run(
            command, stdin=subprocess.DEVNULL, capture_output=True, timeout=20, cwd="/"
        )
    except (OSError, subprocess.TimeoutExpired) as error:
        raise Unsupported(f"{name} does not start: {error}") from None
    return [] if done.returncode else os.fsdecode(done.stdout).splitlines()
