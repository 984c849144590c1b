"""Turn a solution's source file into a program."""

import shutil
import subprocess
import sys
from functools import cache
from pathlib import Path

from judge.cache import cached, fingerprint
from judge.errors import CompileError, UserError
from judge.running.bundle import bundle_solution
from judge.running.limits import Limits
from judge.running.program import Program
from judge.running.runner import Runner

BUILD_LIMITS = Limits(time=60, memory=2048)

_CHECK_SYNTAX = """
import sys, traceback
try:
    compile(open(sys.argv[1], "rb").read(), sys.argv[1], "exec")
except Exception as error:
    sys.exit("".join(traceback.format_exception_only(type(error), error)))
"""


def build(source: Path, python: str | None = None) -> Program:
    """What is run is the bundle, so what is judged is what would be submitted."""
    if not source.is_file():
        raise UserError(f"{source}: {'not a file' if source.exists() else 'no such file'}")
    if source.suffix.lower() != ".py":
        raise UserError(f"{source}: a solution must be a Python file, ending in .py")
    interpreter = find_interpreter(python) if python else sys.executable
    bundle = bundle_solution(source)

    def write_and_check(folder: Path) -> None:
        script = folder / "solution.py"
        script.write_bytes(bundle.text.encode())
        check = Program((interpreter, "-c", _CHECK_SYNTAX, str(script)), origins=bundle.origins)
        with Runner() as runner:
            run = runner.run(check, BUILD_LIMITS)
        if run.failure:
            raise CompileError(run.stderr.rstrip() or f"{source}: the compiler {run.failure}")

    folder = cached("builds", fingerprint(interpreter, bundle.text), write_and_check)
    return Program((interpreter, str(folder / "solution.py")), origins=bundle.origins)


@cache
def find_interpreter(name: str) -> str:
    """The real file behind a name, so that a version manager's wrapper is not timed."""
    if not (path := shutil.which(name)):
        raise UserError(f"there is no interpreter {name}. Install it, or give its full path.")
    question = [path, "-c", "import sys; print(sys.executable)"]
    try:
        reply = subprocess.run(question, stdin=subprocess.DEVNULL, capture_output=True, timeout=20)
    except (OSError, subprocess.TimeoutExpired) as error:
        raise UserError(f"{name} does not start: {error}") from None
    executable = reply.stdout.decode(errors="replace").strip()
    if reply.returncode or not executable.startswith("/"):
        said = reply.stderr.decode(errors="replace").strip()
        raise UserError(f"{name} does not work as a Python interpreter. {said}".rstrip())
    return executable
