"""The static site: every page, and the two files that they share."""

from collections.abc import Sequence
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from pygments.formatters import HtmlFormatter

from judge.packages.manifest import DIFFICULTIES
from judge.running.templates import Template, all_templates
from judge.site.documents import Document
from judge.site.listings import columns, explanation, highlighted, highlighted_template

_LAYOUT = Path(__file__).with_name("layout")


def site_files(documents: Sequence[Document], notebook: Sequence[Template]) -> dict[str, bytes]:
    jinja = Environment(
        loader=FileSystemLoader(_LAYOUT),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    jinja.filters |= {
        "highlighted": highlighted,
        "highlighted_template": highlighted_template,
        "explanation": explanation,
    }
    templates = all_templates()
    ranks = (*DIFFICULTIES, None)
    graded = sorted(
        documents, key=lambda document: ranks.index(document.authored.manifest.difficulty)
    )
    jinja.globals |= {
        "documents": graded,
        "templates": templates,
        "template_names": [template.name for template in templates],
    }

    def page(layout: str, root: str = "", **values: object) -> bytes:
        return (
            jinja.get_template(f"{layout}.html")
            .render(root=root, **values)
            .encode(errors="replace")
        )

    topics = sorted({topic for document in documents for topic in document.problem.topics})
    files = {
        "index.html": page("index", topics=topics),
        "booklet.html": page("booklet", in_order=documents),
        "notebook.html": page("notebook", columns=columns(notebook)),
        "style.css": (_LAYOUT / "style.css").read_bytes() + _code_colours().encode(),
        "site.js": (_LAYOUT / "site.js").read_bytes(),
    }
    for document in documents:
        files[f"problems/{document.problem.name}.html"] = page("problem", "../", document=document)
    for template in templates:
        files[f"templates/{template.name}.html"] = page("template", "../", template=template)
    return files


def _code_colours() -> str:
    light, dark = (
        "\n".join(HtmlFormatter(style=style).get_token_style_defs("pre"))
        for style in ("xcode", "github-dark")
    )
    return (
        f"@media print, (prefers-color-scheme: light) {{\n{light}\n}}\n"
        f"@media screen and (prefers-color-scheme: dark) {{\n{dark}\n}}\n"
    )
