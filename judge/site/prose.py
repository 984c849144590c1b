"""Markdown from a stranger, as HTML or as Markdown that is safe to show."""

import base64
import difflib
import mimetypes
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from html import escape
from itertools import pairwise
from pathlib import Path
from urllib.parse import unquote

from markdown_it import MarkdownIt
from markdown_it.token import Token
from mdit_py_plugins.dollarmath import dollarmath_plugin

from judge.errors import UserError
from judge.files import read_text
from judge.packages.translations import ENGLISH
from judge.site.formulas import normalized
from judge.site.inert import SAFE_LINK, inert
from judge.site.mathml import mathml

_NOTES = "(notes?|explanations?|样例解释|样例说明|说明|提示)"
_WIDE_MARK = re.compile("[\u3001-\u303f\uff01-\uff60]")
_WIDE_LETTER = re.compile("[\u3040-\u30ff\u3400-\u9fff]")


def _parser() -> MarkdownIt:
    parser = MarkdownIt("commonmark", {"html": False}).enable("table")
    # The rule for blocks would read $$a$$ and $$b$$ as one formula.
    parser.use(dollarmath_plugin, double_inline=True).disable("math_block")
    parser.validateLink = lambda url: bool(SAFE_LINK.match(url))  # type: ignore[method-assign]
    return parser


def _walk(tokens: list[Token]) -> Iterator[tuple[Token, int]]:
    """Each token, with the line on which its block starts."""
    line = 0
    for token in tokens:
        line = token.map[0] if token.map else line
        yield from ((inner, line) for inner in (token, *(token.children or ())))


def _join_wide_lines(tokens: list[Token]) -> None:
    """Chinese and Japanese put no space between words, so the end of a line must not become one."""
    for before, token, after in zip(tokens, tokens[1:], tokens[2:]):
        ends = before.content[-1:] + after.content[:1]
        if token.type == "softbreak" and (
            _WIDE_MARK.search(ends) or len(_WIDE_LETTER.findall(ends)) == 2
        ):
            token.type = "text"


@dataclass
class Prose:
    """`text` was made from the file `source`. `picture` gives the bytes of one that it names."""

    source: Path
    text: str
    picture: Callable[[str], bytes]
    language: str = ENGLISH
    pictures: dict[str, bytes] = field(default_factory=dict)
    html: str = ""

    def __post_init__(self) -> None:
        self.text = normalized(re.sub(r"\r\n?", "\n", self.text))
        parser = _parser()
        tokens = parser.parse(self.text)
        for token, line in _walk(tokens):
            try:
                if replacement := self._as_html(token):
                    token.type, token.content, token.children = "html_inline", replacement, None
            except ValueError as error:
                place = f"{self.source}, line {self._source_line(line, token.content)}"
                raise UserError(f"{place}: {error}") from None
        for token in tokens:
            _join_wide_lines(token.children or [])
        self.html = parser.renderer.render(tokens, parser.options, {})

    @property
    def markdown(self) -> str:
        return inert(self.text)

    def around_samples(self, *, html: bool) -> tuple[str, str]:
        """Cut before a heading such as Note, whose text is about the samples."""
        if html:
            found = re.search(rf"^<h\d>{_NOTES}</", self.html, re.I | re.M)
            cut = found.start() if found else len(self.html)
            return self.html[:cut], self.html[cut:]
        lines = self.text.split("\n")
        cut = next(self._lines_of_notes(), len(lines))
        return inert("\n".join(lines[:cut])), inert("\n".join(lines[cut:]))

    def text_with(self, section: str) -> str:
        """Its text with one more section, which comes before any notes on the samples."""
        lines = self.text.split("\n")
        cut = next(self._lines_of_notes(), len(lines))
        return "\n".join([*lines[:cut], "", section, "", *lines[cut:]])

    def _lines_of_notes(self) -> Iterator[int]:
        for opening, title in pairwise(_parser().parse(self.text)):
            is_heading = opening.type == "heading_open" and not opening.level
            if is_heading and opening.map and re.fullmatch(_NOTES, title.content, re.I):
                yield opening.map[0]

    def _as_html(self, token: Token) -> str | None:
        if token.type.startswith("math_"):
            tex, display = token.content.strip(), token.type != "math_inline"
            try:
                typeset = mathml(tex, display=display)
            except ValueError as error:
                raise ValueError(f"bad TeX in ${' '.join(tex.split()):.60}$: {error}") from None
            return f'<span class="formula">{typeset}</span>' if display else typeset
        if token.type != "image":
            return None
        address, caption = str(token.attrs["src"]), escape(token.content)
        if ":" in address:  # The site asks nothing of other hosts.
            return f'<a href="{escape(address)}">{caption or escape(address)}</a>'
        name = unquote(address)
        kind = mimetypes.guess_type(name)[0] or ""
        if not kind.startswith("image/"):
            raise ValueError(f"{name} is not a picture")
        self.pictures[name] = self.picture(name)
        data = base64.b64encode(self.pictures[name]).decode()
        image = f'<img src="data:{kind};base64,{data}" alt="{caption}">'
        return f'<span class="figure">{image}<span aria-hidden="true">{caption}</span></span>'

    def _source_line(self, block: int, content: str) -> int:
        """Find the content from the start of its block, and then that line in the template."""
        lines, first = self.text.split("\n"), content.strip().partition("\n")[0]
        line = next((i for i in range(block, len(lines)) if first in lines[i]), block)
        changes = difflib.SequenceMatcher(None, lines, read_text(self.source).split("\n"), False)
        for _, start, stop, source_start, source_stop in changes.get_opcodes():
            if start <= line < stop:
                return max(source_start + 1, min(source_start + line - start + 1, source_stop))
        return line + 1
