"""Build a solution together with the grader that calls it."""

from collections.abc import Callable, Sequence
from pathlib import Path

from judge.errors import CompileError
from judge.files import plain_blocks
from judge.running.languages import Language
from judge.running.sources import Files

Adapter = Callable[[Files, Language | None], Files]


def contents(paths: Sequence[Path]) -> Files:
    return {path.name: b"".join(plain_blocks(path)) for path in paths}


def with_graders(graders: Sequence[Path], helpers: Sequence[Path], module: str) -> Adapter:
    """A solution gets the graders in its language, and all helpers, such as headers.

    A solution of one file is renamed to `module`, which is what a grader imports.
    """

    def adapt(files: Files, language: Language | None) -> Files:
        if language is None:
            return files
        own = [path for path in graders if language.owns(path.name)]
        if graders and not own:
            names = ", ".join(path.name for path in graders)
            raise CompileError(f"the problem has no grader in {language.name}, but only {names}")
        added = contents([*helpers, *own])
        sources = [name for name in files if language.owns(name)]
        if own and len(sources) == 1:
            name = Path(sources[0])
            renamed = str(name.with_name(f"{module}{name.suffix.lower()}"))
            files = {renamed if n == sources[0] else n: code for n, code in files.items()}
        if own and language.python is not None:
            added["__main__.py"] = added.pop(own[0].name)
        return files | added

    return adapt
