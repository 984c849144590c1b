"""The static site: every page, and the files that they share."""

from collections.abc import Sequence
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from pygments.formatters import HtmlFormatter

from judge.packages.manifest import DIFFICULTIES
from judge.pasting.templates import Call, all_templates
from judge.site.documents import Document
from judge.site.library import Library
from judge.site.listings import explanation, highlighted
from judge.site.wording import Words

_LAYOUT = Path(__file__).with_name("layout")


def site_files(
    documents: Sequence[Document], chosen: Sequence[Call], team: str, language: str
) -> dict[str, bytes]:
    """`chosen` is what the notebook is to hold, or empty for the usual."""
    jinja = Environment(
        loader=FileSystemLoader(_LAYOUT),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    jinja.filters |= {
        "highlighted": highlighted,
        "explanation": explanation,
    }
    templates = all_templates()
    say = Words(language)
    library = Library(templates, say)
    ranks = (*DIFFICULTIES, None)
    graded = sorted(
        documents, key=lambda document: ranks.index(document.authored.manifest.difficulty)
    )
    jinja.globals |= {
        "documents": graded,
        "templates": templates,
        "template_names": [template.name for template in templates],
        "library": library,
        "say": say,
    }

    def page(layout: str, root: str = "", **values: object) -> str:
        return jinja.get_template(f"{layout}.html").render(root=root, **values)

    topics = sorted({topic for document in documents for topic in document.problem.topics})
    files = {
        "index.html": page("index", topics=topics),
        "booklet.html": page("booklet", in_order=documents),
        **library.notebooks(chosen, team, page),
        "style.css": _layout_file("style.css") + _code_colours(),
        "notebook.css": _layout_file("notebook.css"),
        "site.js": _layout_file("site.js"),
    }
    for document in documents:
        files[f"problems/{document.problem.name}.html"] = page("problem", "../", document=document)
    for template in templates:
        files[f"templates/{template.name}.html"] = page("template", "../", template=template)
    return {name: text.encode(errors="replace") for name, text in files.items()}


def _layout_file(name: str) -> str:
    return (_LAYOUT / name).read_text("utf-8")


def _code_colours() -> str:
    light, dark = (
        "\n".join(HtmlFormatter(style=style).get_token_style_defs("pre"))
        for style in ("xcode", "github-dark")
    )
    return (
        f"@media print, (prefers-color-scheme: light) {{\n{light}\n}}\n"
        f"@media screen and (prefers-color-scheme: dark) {{\n{dark}\n}}\n"
    )
