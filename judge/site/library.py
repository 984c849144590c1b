"""The parts of the site that show only templates. They take seconds to make, and so are cached."""

from collections.abc import Callable, Sequence
from pathlib import Path

import pygments
from markupsafe import Markup, escape

from judge.cache import cached, fingerprint
from judge.locations import CHOOSING_GUIDE, PACKAGE
from judge.pasting.hashes import COMMAND
from judge.pasting.sharing import full_listings, short_listings
from judge.pasting.short import short_form
from judge.pasting.templates import Call, Template, find_call
from judge.site.listings import highlighted_python
from judge.site.notebook import CONTEST_CALLS, notebook
from judge.site.wording import Words

_MAKERS = ("pasting/*.py", "site/*.py", "site/layout/*.html", "site/words/*.toml")
_TEAM_MARK = Markup("<!--team-->")
_BLANK = "_" * 30


class Library:
    def __init__(self, templates: list[Template], say: Words) -> None:
        self.templates, self._say = templates, say
        makers = sorted(path for pattern in _MAKERS for path in PACKAGE.glob(pattern))
        texts = [path.read_text("utf-8") for path in (*makers, CHOOSING_GUIDE)]
        self._key = fingerprint(pygments.__version__, *texts, *(t.text for t in templates))

    def whole(self, template: Template) -> Markup:
        return self._kept(lambda: highlighted_python(template.text), "whole", template.name)

    def short(self, template: Template) -> Markup:
        def make() -> Markup:
            return highlighted_python(short_form([Call(template, template.main_call)]).text)

        return self._kept(make, "short", template.name)

    def notebooks(
        self, chosen: Sequence[Call], team: str, page: Callable[..., str]
    ) -> dict[str, str]:
        """`chosen` is what the notebooks are to hold, or empty for the usual."""

        def render(is_short: bool) -> str:
            if is_short:
                listings = short_listings(chosen or list(map(find_call, CONTEST_CALLS)))
            else:
                whole = list(dict.fromkeys(call.template for call in chosen))
                listings = full_listings(whole or self.templates)
            book = notebook(listings)
            return page("notebook", book=book, is_short=is_short, team=_TEAM_MARK, command=COMMAND)

        names = [self._say.language, *(call.name for call in chosen)]
        pages = {
            "notebook.html": self._kept(lambda: render(True), "notebook", *names),
            "notebook-full.html": self._kept(lambda: render(False), "full notebook", *names),
        }
        heading = escape(team or self._say("Team: ") + _BLANK)
        return {name: html.replace(_TEAM_MARK, heading) for name, html in pages.items()}

    def _kept(self, make: Callable[[], str], *subject: str) -> Markup:
        def write(folder: Path) -> None:
            (folder / "part.html").write_text(make(), "utf-8")

        folder = cached("listings", fingerprint(self._key, *subject), write)
        return Markup((folder / "part.html").read_text("utf-8"))
