"""Fill in a Jinja template of a problem. This runs confined, and under limits.

Standard input holds JSON: the folder, the roots of its fence, the file's name, the values, and a
text that stands in for the file, or null. The filled text is printed.
"""

import json
import os
import re
import sys
import traceback
from collections.abc import Collection
from difflib import get_close_matches
from pathlib import Path
from typing import Any

from jinja2 import FunctionLoader, StrictUndefined, TemplateNotFound, TemplateSyntaxError
from jinja2.sandbox import SandboxedEnvironment

from judge.errors import UserError
from judge.files import read_text
from judge.folders import Fence

MATH = re.compile(r"(?<!\\)(\$\$.+?\$\$|\$(?:\\.|[^$\n]|\n(?!\n))+?\$)", re.S)

_WEDGE = "\ue000"  # Driven between two characters that Jinja must not read as an opening.
_OPENING = re.compile(r"\{(?=\{(?!-?\s)(?:(\w+)\}\})?|[%#](?!-?\s))")


def shield_tex(source: str, names: Collection[str]) -> str:
    """In mathematics, {{, {% and {# are Jinja's only before a space, or as {{known_name}}."""

    def shield(opening: re.Match[str]) -> str:
        word = opening[1] or ""  # A near miss is left for Jinja to refuse.
        is_name = word in names or (len(word) > 3 and get_close_matches(word, names, cutoff=0.8))
        return "{" if is_name else "{" + _WEDGE

    return MATH.sub(lambda math: _OPENING.sub(shield, math[0]), source)


def tex(number: Any) -> str:
    """200000 as 2 \\cdot 10^{5}, 12345 as 12\\,345, and 1e-6 as 10^{-6}."""
    if type(number) is float and "e" in str(number):
        digits, _, exponent = str(number).partition("e")
        return _scientific(digits, int(exponent))
    if type(number) is not int or abs(number) < 10_000:
        return str(number)
    digits, zeros = str(number).rstrip("0"), len(str(number)) - len(str(number).rstrip("0"))
    if len(digits.lstrip("-")) > 1:
        return f"{number:,}".replace(",", "\\,")
    return _scientific(digits, zeros)


def _scientific(digits: str, exponent: int) -> str:
    return {"1": "", "-1": "-"}.get(digits, f"{digits} \\cdot ") + f"10^{{{exponent}}}"


def fill(
    folder: Path, fence: Fence, name: str, values: dict[str, Any], text: str | None = None
) -> str:
    def load(wanted: str) -> tuple[str, str, None]:
        if text is not None and wanted == name:
            return shield_tex(text, values), str(folder / name), None
        path = Path(os.path.normpath(folder / wanted))
        if not (path.is_relative_to(folder) and fence.holds(path) and path.is_file()):
            raise TemplateNotFound(wanted, f"there is no file {wanted} in the problem's folder")
        return shield_tex(read_text(path), values), str(path), None

    jinja = SandboxedEnvironment(
        loader=FunctionLoader(load), undefined=StrictUndefined, keep_trailing_newline=True
    )
    jinja.filters["tex"] = tex
    try:
        return jinja.get_template(name).render(values).replace(_WEDGE, "")
    except TemplateSyntaxError as error:
        raise UserError(f"{error.filename}, line {error.lineno}: {error.message}") from None
    except UserError:
        raise
    except Exception as error:  # Jinja puts the template's own lines into the traceback.
        frames = traceback.extract_tb(error.__traceback__)
        own = [frame for frame in frames if Path(frame.filename).is_relative_to(folder)]
        place = f"{own[-1].filename}, line {own[-1].lineno}" if own else folder / name
        raise UserError(f"{place}: {str(error) or type(error).__name__}") from None


def main() -> None:
    folder, roots, name, values, text = json.load(sys.stdin)
    fence = Fence(tuple(map(Path, roots)))
    try:
        filled = fill(Path(folder), fence, name, values, text)
        sys.stdout.buffer.write(filled.encode(errors="replace"))
    except UserError as error:
        sys.exit(str(error))
