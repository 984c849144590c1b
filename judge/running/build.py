"""Turn a source file or folder into a program. Builds are confined, and cached."""

import os
import shutil
from collections.abc import Sequence
from itertools import chain
from pathlib import Path
from typing import NamedTuple

from judge.cache import cached, fingerprint
from judge.errors import CompileError, Unsupported
from judge.files import read_python
from judge.folders import Tree, copy_left_behind
from judge.pasting.lines import Origin
from judge.running import java
from judge.running.installation import Tool, find_python, find_tool, own_python
from judge.running.languages import Language, detected_language, named_language, user_table
from judge.running.limits import Limits
from judge.running.program import Program
from judge.running.runner import Call, Runner
from judge.running.sources import (
    Files,
    Source,
    as_compile_error,
    gather,
    is_executable,
    with_headers_from,
    write_files,
)

BUILD_LIMITS = Limits(time=60, memory=2048)

# What an earlier build left in a folder, and a tool would take in place of the source.
_STALE_SUFFIXES = (".class", ".gch")

_CHECK_SYNTAX = """
import sys
del sys.path[0]
import traceback
try:
    compile(open(sys.argv[1], "rb").read(), sys.argv[1], "exec")
    if sys.version_info[0] > 2:  # Running a file decodes its comments too.
        import tokenize
        tokenize.open(sys.argv[1]).read()
except Exception as error:
    sys.exit("".join(traceback.format_exception_only(type(error), error)))
"""


class Builder(NamedTuple):
    python: str | None = None  # Replaces the judge's own interpreter.
    confine: bool = True
    limits: Limits = BUILD_LIMITS
    include: tuple[Path, ...] = ()  # The user's folders of headers.

    def build(self, source: Source) -> Program:
        files = gather(source)
        scripted = source.scripted and source.path.is_dir() and {"build", "run"} & files.keys()
        language = named_language(source.language) if source.language else detected_language(files)
        if language and not scripted and source.path.is_dir():
            files = {name: files[name] for name in files if not name.endswith(_STALE_SUFFIXES)}
        gathered = set(files)
        if source.adapt:
            files = source.adapt(files, None if scripted else language)
        with as_compile_error():
            files = with_headers_from(files, [*source.include, *map(Tree.alone, self.include)])
        if scripted or (source.scripted and {"build", "run"} <= files.keys() - gathered):
            return self._scripted(source, files)
        if language is None:
            return self._executable(source, files)
        extra = [Path(path).expanduser() for path in language.visible]
        if language.python is not None:
            return self._python(source, files, language).seeing(*extra)
        return self._by_table(source, files, language, extra)

    def _python(self, source: Source, files: Files, language: Language) -> Program:
        """What is run is the bundle, so what is judged is what would be submitted."""
        if self.python and "python3" in language.codes:
            tool = find_python(self.python, "Install it, or give its full path.")
        else:
            tool = (
                find_python(language.python, language.install) if language.python else own_python()
            )
        main = _main_file(source, files, language)
        origins: tuple[Origin, ...] = ()
        if len(files.keys() - source.extras) == 1 and source.path.is_file():
            from judge.pasting.bundle import bundle_solution

            with as_compile_error():
                bundle = bundle_solution(source.path, read_python(source.path, files[main]))
            # Under its own name, a file such as heapq.py would hide a module.
            files = {name: text for name, text in files.items() if name != main}
            main, origins = "solution.py", bundle.origins
            files[main] = bundle.text.encode()
        check = Program((tool.path, "-c", _CHECK_SYNTAX, main), origins=origins)
        folder = self._compiled(source, files, check.seeing(*tool.visible), tool)
        program = Program((tool.path, str(folder / main)), origins=origins)
        return _housed(program, folder, files).seeing(*tool.visible)

    def _by_table(
        self, source: Source, files: Files, language: Language, extra: list[Path]
    ) -> Program:
        by_class = "{class}" in language.run
        if by_class and source.path.is_file():
            files = java.renamed(files)
        main = _main_file(source, files, language)
        own = (name for name in files if language.owns(name) and name not in source.extras)
        sources = [f"./{name}" for name in dict.fromkeys([*own, main])]

        def expanded(words: Sequence[str], **values: str) -> tuple[Program, Tool | None]:
            for name, value in values.items():
                words = [word.replace(f"{{{name}}}", value) for word in words]
            words = [*chain.from_iterable(sources if w == "{sources}" else [w] for w in words)]
            if words[0].startswith(values["folder"] + "/"):
                return Program(tuple(words)).seeing(*extra), None
            tool = find_tool(words[0], language.install, tuple(language.home))
            return Program((tool.path, *words[1:])).seeing(*tool.visible, *extra), tool

        compiler, tool = (None, None)
        if language.compile:
            compiler, tool = expanded(language.compile, main=f"./{main}", folder=".")
        folder = self._compiled(source, files, compiler, tool)
        entry = {"class": source.entry or java.main_class(folder, main)} if by_class else {}
        program, _ = expanded(language.run, main=main, folder=str(folder), **entry)
        return _housed(program, folder, files)

    def _scripted(self, source: Source, files: Files) -> Program:
        script = Program(("/bin/sh", "-c", "./build")) if "build" in files else None
        folder = self._compiled(source, files, script, None)
        if not os.path.lexists(folder / "run"):
            raise CompileError(f"{source.path}: the build script made no file named run")
        start = ("/bin/sh", "-c", 'exec "$0" "$@"', str(folder / "run"))
        return Program(start).seeing(folder)._replace(companions=folder)

    def _executable(self, source: Source, files: Files) -> Program:
        name, content = next(iter(files.items()), ("", b""))
        if len(files) != 1 or not is_executable(content):
            kinds = ", ".join(sorted({Path(name).suffix for name in files} - {""})) or "it"
            hint = f"Name it with --language, or add one to {user_table()}."
            raise Unsupported(f"{source.path}: no language is known for {kinds}. {hint}")
        folder = self._compiled(source, files, None, None)
        return Program((str(folder / name),)).seeing(folder, *_interpreter_files(content))

    def _compiled(
        self, source: Source, files: Files, compiler: Program | None, tool: Tool | None
    ) -> Path:
        def fill(folder: Path) -> None:
            write_files(files, folder)
            if compiler is None:
                return
            with Runner(self.confine) as runner:
                run = runner.run(Call(compiler, self.limits, files=Tree.alone(folder)))
                if run.failure:
                    reason = f"{source.path}: the compiler {run.failure}"
                    raise CompileError(reason if run.exceeded else run.stderr.rstrip() or reason)
                shutil.rmtree(folder)
                folder.mkdir()
                folder.chmod(0o755)
                with as_compile_error():
                    copy_left_behind(runner.workplace(compiler), folder)

        how = [*(compiler.command if compiler else ()), tool.stamp if tool else ""]
        return cached("builds", fingerprint(*how, *files, *files.values()), fill)


def _housed(program: Program, folder: Path, files: Files) -> Program:
    return program.seeing(folder)._replace(companions=folder if len(files) > 1 else None)


def _main_file(source: Source, files: Files, language: Language) -> str:
    names = [name for name in files if name not in source.extras] or list(files)
    own = [name for name in names if language.owns(name)] or names
    if not own:
        raise CompileError(f"{source.path}: the folder is empty")
    wanted = [source.entry, "__main__", "main"]
    named = (n for w in wanted for n in own if w in (n, Path(n).stem.casefold()))
    return next(named, own[0])


def _interpreter_files(script: bytes) -> tuple[Path, ...]:
    """What the interpreter of a #! line needs, wherever it is installed."""
    if not script.startswith(b"#!"):
        return ()
    words = os.fsdecode(script[2:200].partition(b"\n")[0]).split()
    names = [word for word in words if not word.endswith("/env") and word[0] != "-"] or ["sh"]
    # Only a program of the user's PATH: a stranger's script must not name any file to see it.
    return find_tool(Path(names[0]).name, "The script's first line names it.").visible
