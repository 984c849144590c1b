import json
import sys
from argparse import Namespace
from pathlib import Path

from judge.cli import status
from judge.cli.answers import answer_json, show_answer
from judge.cli.screen import Screen, counted, show_notes, ticking
from judge.errors import UserError
from judge.models.draft import ModelFile
from judge.models.progress import Progress
from judge.models.reading import read_model
from judge.models.solving import solve


def run(arguments: Namespace) -> int:
    progress = Progress()
    with ticking(lambda: progress.report()):
        file = _read(arguments.file)
        show_notes(Screen(sys.stderr), file.notes)
        if file.integers and not arguments.relax:
            count = counted(len(file.integers), "integer variable")
            raise UserError(f"{file.name} has {count}. With --relax they may be fractional.")
        solution = solve(file, arguments.method, progress)
    if arguments.json:
        print(json.dumps(answer_json(solution)))
    else:
        show_answer(Screen(sys.stdout), file, solution)
    return status.AS_EXPECTED


def _read(typed: str | None) -> ModelFile:
    if typed not in (None, "-"):
        with Path(typed or "").open("rb") as stream:
            return read_model(stream, typed or "")
    if sys.stdin is None or (typed is None and sys.stdin.isatty()):
        raise UserError("name an LP or MPS file, or pipe one in")
    return read_model(sys.stdin.buffer, "standard input")
