"""The cache folder: entries that appear whole or not at all, and scratch space."""

import fcntl
import hashlib
import json
import os
import shutil
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from judge.errors import UserError

KEPT_FOR_SECONDS = 30 * 24 * 3600
_LEAST_FREE_BYTES = 64 * 2**20
_INVENTORY = ".inventory.json"


def cache_root() -> Path:
    if chosen := os.environ.get("LPJUDGE_CACHE"):
        return Path(chosen).resolve()
    usual = Path.home() / ("Library/Caches" if sys.platform == "darwin" else ".cache")
    return Path(os.environ.get("XDG_CACHE_HOME") or usual).resolve() / "lpjudge"


def disk_is_full() -> bool:
    """Or so nearly that it may have been a moment ago, before a compiler cleared up."""
    return cache_root().is_dir() and shutil.disk_usage(cache_root()).free < _LEAST_FREE_BYTES


def fingerprint(*parts: str | bytes) -> str:
    digest = hashlib.sha256()
    for part in parts:
        data = os.fsencode(part)
        digest.update(len(data).to_bytes(8, "big") + data)
    return digest.hexdigest()[:24]


def cached(shelf: str, key: str, build: Callable[[Path], None]) -> Path:
    """The folder kept under this key. If it is missing or damaged, `build` fills a new one."""
    entry = _shelf(shelf) / key
    if not _is_intact(entry):
        with _locked(entry.with_suffix(".lock")):
            # Another judge may have built it while this one waited.
            if not _is_intact(entry):
                _forget_old_entries(entry.parent)
                _build_atomically(entry, build)
    os.utime(entry)
    return entry


@contextmanager
def scratch_folder() -> Iterator[Path]:
    """A folder that is removed on exit or, if the judge is killed, by the next judge."""
    shelf = _shelf("scratch")
    folder = shelf / os.urandom(8).hex()
    with _locked(shelf / ".lock"):
        for other in shelf.glob("[!.]*"):
            if not _is_held(other):
                remove_tree(other)
        folder.mkdir(mode=0o700)
        holder = os.open(folder, os.O_RDONLY)
        fcntl.flock(holder, fcntl.LOCK_EX)
    try:
        yield folder
    finally:
        remove_tree(folder)
        os.close(holder)


def remove_tree(folder: Path) -> None:
    """Remove what can be removed, also where a program took away the permissions."""
    with suppress(RecursionError):
        shutil.rmtree(folder, ignore_errors=True)
    if folder.is_dir() and not folder.is_symlink():
        # Unlike Python, these two cope with folders that are nested thousands deep.
        for command in (["chmod", "-R", "u+rwX"], ["rm", "-rf"]):
            subprocess.run([*command, folder], stderr=subprocess.DEVNULL)


def empty_folder(folder: Path) -> None:
    """Remove all that a program left in a folder, which itself must stay: it may be mounted."""
    if folder.stat().st_mode & 0o777 != 0o777:
        folder.chmod(0o777)
    for entry in list(os.scandir(folder)):
        remove_tree(Path(entry)) if entry.is_dir(follow_symlinks=False) else Path(entry).unlink()


def _shelf(name: str) -> Path:
    shelf = cache_root() / name
    try:
        shelf.mkdir(parents=True, exist_ok=True)
        reason = None if os.access(shelf, os.W_OK) else "it is read-only"
    except OSError as error:
        reason = error.strerror
    if reason:
        raise UserError(
            f"cannot use the cache folder {cache_root()}: {reason}. "
            "Set LPJUDGE_CACHE to a folder that you can write."
        )
    return shelf


@contextmanager
def _locked(path: Path) -> Iterator[None]:
    with path.open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        yield


def _is_held(folder: Path) -> bool:
    try:
        descriptor = os.open(folder, os.O_RDONLY)
    except OSError:
        return True
    try:
        fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except BlockingIOError:
        return True
    finally:
        os.close(descriptor)
    return False


def _inventory(folder: Path) -> str:
    stamps = {
        str(path.relative_to(folder)): (path.stat().st_size, path.stat().st_mtime_ns)
        for path in folder.rglob("*")
        if path.is_file() and path.name != _INVENTORY
    }
    return json.dumps(stamps, sort_keys=True)


def _is_intact(entry: Path) -> bool:
    try:
        return (entry / _INVENTORY).read_bytes() == _inventory(entry).encode()
    except OSError:
        return False


def _build_atomically(entry: Path, build: Callable[[Path], None]) -> None:
    partial = entry.with_suffix(".partial")
    remove_tree(partial)
    partial.mkdir()
    partial.chmod(0o755)  # For the sandbox's user.
    try:
        build(partial)
        (partial / _INVENTORY).write_text(_inventory(partial))
        remove_tree(entry)
        partial.rename(entry)
    finally:
        remove_tree(partial)


def _forget_old_entries(shelf: Path) -> None:
    for path in shelf.iterdir():
        with suppress(OSError):
            if time.time() - path.stat().st_mtime > KEPT_FOR_SECONDS:
                remove_tree(path) if path.is_dir() else path.unlink()
