"""The constants of problem.toml, for the problem's own code."""

from pathlib import Path
from types import SimpleNamespace
from typing import Any

from judge.errors import suggestion
from judge.files import find_child, read_text


class _Constants(SimpleNamespace):
    def __getattr__(self, name: str) -> Any:
        raise AttributeError(f"problem.toml has no constant {name}. {suggestion(name, vars(self))}")


def constants(script: str) -> SimpleNamespace:
    """`constants(__file__).max_n` is `max_n` of the problem.toml beside the calling file."""
    import tomllib

    folder = Path(script).parent
    manifest = find_child(folder, "problem.toml") or folder / "problem.toml"
    return _Constants(**tomllib.loads(read_text(manifest)).get("constants", {}))
