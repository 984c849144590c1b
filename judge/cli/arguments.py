"""The commands and their options."""

import argparse
import math
import re
import sys
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NoReturn

from judge import __version__
from judge.cli.screen import printable
from judge.errors import suggestion
from judge.files import is_file_name
from judge.models.choices import METHODS
from judge.running.limits import MAX_MIB, MAX_SECONDS

MAX_JOBS = 256
_PROBLEM_HELP = "a built-in name, a folder or a zip"
_OWN_PROBLEM_HELP = "a built-in name, or a folder in lpjudge's own format"


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        super().error(printable(message))


def _positive(kind: type[int] | type[float], most: int) -> Callable[[str], float]:
    def convert(text: str) -> float:
        try:
            value = kind(text)
        except ValueError:
            value = math.nan
        if not 0 < value <= most:
            wanted = "a whole number" if kind is int else "a number"
            raise argparse.ArgumentTypeError(f"{text} is not {wanted} above 0 and up to {most:,}")
        return value

    return convert


def _tolerance(text: str) -> str:
    if not re.fullmatch(r"(\d{1,99}\.?\d{0,99}|\.\d{1,99})([eE][+-]?\d{1,3})?", text, re.ASCII):
        raise argparse.ArgumentTypeError(f"{text} is not a number from 0 up, such as 1e-6")
    return text


def _svg_path(text: str) -> Path:
    if not text.casefold().endswith(".svg"):
        raise argparse.ArgumentTypeError(f"{text} does not end in .svg")
    return Path(text)


def _method(text: str) -> str:
    return text.casefold().replace("_", "-")


def _folder(text: str) -> Path:
    if not Path(text).is_dir():
        raise argparse.ArgumentTypeError(f"{text} is not a folder")
    return Path(text)


def _file_name(text: str) -> str:
    if not is_file_name(text):
        raise argparse.ArgumentTypeError(f"{text} is not the name of a file, without a folder")
    return text


def _language(text: str) -> str:
    from judge.packages.translations import as_tag

    if (tag := as_tag(text)) is None:
        raise argparse.ArgumentTypeError(f"{text} is no language tag, such as en, zh or pt-BR")
    return tag


def _add_language(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--lang", type=_language, default="en", metavar="TAG", help="such as zh (default: en)"
    )


def _add_loading(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--within",
        type=_folder,
        action="append",
        default=[],
        metavar="DIR",
        help="let links lead into this folder too (repeatable)",
    )
    parser.add_argument(
        "--include",
        type=_folder,
        action="append",
        default=[],
        metavar="DIR",
        help="look here for headers such as testlib.h (repeatable)",
    )
    parser.add_argument("--no-sandbox", action="store_true", help="do not confine programs")
    parser.add_argument(
        "-j",
        "--jobs",
        type=_positive(int, MAX_JOBS),
        metavar="N",
        help="cases to run at once (default: one a core, 8 at most)",
    )


def _add_running(parser: argparse.ArgumentParser) -> None:
    _add_loading(parser)
    add = parser.add_argument
    add("--python", metavar="INTERPRETER", help="run Python solutions with this, such as pypy3")
    add("--time-limit", type=_positive(float, MAX_SECONDS), metavar="SECONDS", help="of CPU time")
    add("--memory-limit", type=_positive(float, MAX_MIB), metavar="MIB", help="of resident memory")


def _add_judging(parser: argparse.ArgumentParser) -> None:
    _add_running(parser)
    parser.add_argument("--language", metavar="NAME", help="default: by the file's suffix")
    add = parser.add_mutually_exclusive_group().add_argument
    add("--tolerance", type=_tolerance, metavar="EPS", help="absolute or relative, for numbers")
    add("--checker", type=Path, metavar="PROGRAM", help="in testlib's style: source or binary")
    add = parser.add_argument
    add(
        "--compare",
        type=str.lower,
        choices=("tokens", "lines", "exact"),
        help="how whitespace matters",
    )
    add(
        "--files",
        type=_file_name,
        nargs=2,
        metavar=("IN", "OUT"),
        help="the solution's files, or - for a stream",
    )
    add("--plain", action="store_true", help="read only inputs and answers, and no manifest")


def _show(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("problem", metavar="PROBLEM", help=_OWN_PROBLEM_HELP)
    parser.add_argument("--editorial", action="store_true", help="and the reference solution")
    _add_language(parser)
    _add_loading(parser)


def _test(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("problem", metavar="PROBLEM", help=_PROBLEM_HELP)
    add("solution", metavar="SOLUTION", type=Path, nargs="?", help="default: the reference")
    add("--tests", type=Path, metavar="DIR", help="take the cases from this plain folder")
    add("--case", action="append", default=[], metavar="NAME", help="only this case (repeatable)")
    add("--interactor", type=Path, metavar="PROGRAM", help="in testlib's style: source or binary")
    add("--fail-fast", action="store_true", help="stop at the first case that fails")
    _add_judging(parser)
    add("--json", action="store_true", help="print one JSON object")


def _stress(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("problem", metavar="PROBLEM", nargs="?", help="not needed with the next two options")
    add("solution", metavar="SOLUTION", type=Path)
    add("--generator", type=Path, metavar="PROGRAM", help="gets SEED SIZE, and prints an input")
    add("--reference", type=Path, metavar="PROGRAM", help="a solution that is right")
    add(
        "--seed", type=_positive(int, 10**18), default=1, metavar="N", help="the first (default: 1)"
    )
    add("--count", type=_positive(int, 10**6), default=1000, metavar="N", help="default: 1000")
    add("-o", "--output", type=Path, default="stress", metavar="DIR", help="default: stress")
    _add_judging(parser)


def _verify(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "problems",
        metavar="PROBLEM",
        nargs="*",
        help=f"{_PROBLEM_HELP}, or a folder of problems (default: all built-in ones)",
    )
    parser.add_argument("--fail-fast", action="store_true", help="stop each solution at a failure")
    _add_running(parser)
    parser.add_argument("--json", action="store_true", help="print one JSON object")


def _generate(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("problem", metavar="PROBLEM", help=_PROBLEM_HELP)
    add("-o", "--output", type=Path, required=True, metavar="DIR", help="the folder to write to")
    add("--force", action="store_true", help="replace files that hold something else")
    _add_loading(parser)


def _render(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "problems", metavar="PROBLEM", nargs="*", help="or a folder of them (default: all built-in)"
    )
    add("-o", "--output", type=Path, required=True, metavar="DIR", help="the folder to write to")
    add(
        "--format", choices=("html", "markdown"), default="html", help="default: html, a whole site"
    )
    _add_language(parser)
    add(
        "--notebook",
        type=lambda text: text.split(","),
        action="extend",
        default=[],
        metavar="NAME,...",
        help="the templates of the team notebook (default: those for a contest)",
    )
    add("--team", default="", metavar="NAME", help="the heading of each page of the notebook")
    _add_loading(parser)


def _new(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("name", metavar="NAME", help="of the folder to make here")


def _export(parser: argparse.ArgumentParser) -> None:
    add, versions = parser.add_argument, ("2023-07-draft", "2025-09")
    add("problem", metavar="PROBLEM", help=_OWN_PROBLEM_HELP)
    add("-o", "--output", type=Path, required=True, metavar="DIR", help="becomes the package")
    add("--format-version", choices=versions, default=versions[0], help="default: %(default)s")
    _add_loading(parser)


def _template(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("names", metavar="NAME", nargs="+", help="as `lpjudge list` shows it, or one of its calls")
    add("--short", action="store_true", help="only what the call needs for integers, to type in")


def _bundle(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("file", metavar="FILE", type=Path, help="a solution that imports templates")
    add("--short", action="store_true", help="only the short forms of the names that it imports")


def _solve(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "file", metavar="FILE", nargs="?", help="LP or MPS, gzipped or not. Default: standard input"
    )
    add("--method", choices=METHODS, type=_method, metavar="NAME", help=", ".join(METHODS))
    add("--relax", action="store_true", help="let integer variables be fractional")
    add(
        "--node-limit",
        type=_positive(int, 10**9),
        metavar="N",
        help="stop after so many nodes or cuts",
    )
    add("--time-limit", type=_positive(float, 10**8), metavar="SECONDS", help="stop after so long")
    add("--steps", action="store_true", help="show each tableau, the cuts or the branching tree")
    add("--dual", action="store_true", help="print the dual as an LP file, and do not solve")
    add("--plot", type=_svg_path, metavar="FILE.svg", help="draw a model of two variables")
    add("--json", action="store_true", help="print one JSON object")


# Name: what it does, an example, and its options. The code is in the module of that name.
_COMMANDS: dict[str, tuple[str, str, Callable[[argparse.ArgumentParser], None]]] = {
    "list": ("show the templates and the problems", "", lambda parser: None),
    "show": ("print a problem's statement", "chefbook", _show),
    "test": ("judge one solution", "linear-program mine.py --python pypy3", _test),
    "verify": ("check problems: valid inputs, expected verdicts", "linear-program", _verify),
    "stress": ("search for a small input that fails", "chefbook mine.cpp", _stress),
    "generate": ("write the tests as .in and .ans files", "linear-program -o tests", _generate),
    "template": ("print templates as one file to paste", "simplex > mine.py", _template),
    "bundle": ("print a solution with its templates inlined", "mine.py > submit.py", _bundle),
    "render": ("write statements, editorials and template pages", "-o site", _render),
    "new": ("start a problem of your own", "fair-shares", _new),
    "export": ("write a problem as a Kattis package", "fair-shares -o fairshares", _export),
    "solve": ("solve an LP or MPS file exactly", "diet.lp", _solve),
}


def parse_arguments(argv: Sequence[str] | None) -> argparse.Namespace:
    words = list(sys.argv[1:] if argv is None else argv)
    if words and words[0] in _COMMANDS:
        # Options may then stand between PROBLEM and SOLUTION.
        return _command_parser(words[0]).parse_intermixed_args(words[1:])
    parser = _Parser(
        prog="lpjudge",
        description="Exact linear programming for contests: templates, problems and a judge.",
        epilog="Start with: lpjudge verify linear-program",
    )
    parser.add_argument("--version", action="version", version=f"lpjudge {__version__}")
    commands = parser.add_subparsers(metavar="COMMAND", required=True)
    for name, (summary, _, _) in _COMMANDS.items():
        commands.add_parser(name, help=summary, parents=[_command_parser(name)], add_help=False)
    if words and not words[0].startswith("-"):
        parser.error(f"there is no command {words[0]}. {suggestion(words[0], _COMMANDS)}")
    return parser.parse_args(words or ["--help"])


def _command_parser(name: str) -> _Parser:
    summary, example, add_options = _COMMANDS[name]
    parser = _Parser(
        prog=f"lpjudge {name}",
        description=f"{summary[0].upper()}{summary[1:]}.",
        epilog=f"Example: lpjudge {name} {example}",
        allow_abbrev=False,
    )
    parser.set_defaults(command=name)
    add_options(parser)
    return parser
