"""The constants of problem.toml, for the problem's own code."""

from pathlib import Path
from types import SimpleNamespace

from judge.files import find_child, read_text


def constants(script: str) -> SimpleNamespace:
    """`constants(__file__).max_n` is `max_n` of the problem.toml beside the calling file."""
    import tomllib

    folder = Path(script).parent
    manifest = find_child(folder, "problem.toml") or folder / "problem.toml"
    return SimpleNamespace(**tomllib.loads(read_text(manifest)).get("constants", {}))
