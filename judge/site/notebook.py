"""The team notebook. A browser cannot put page numbers into the contents, so it is paged here."""

import re
import textwrap
from collections.abc import Sequence
from typing import NamedTuple

from markdown_it import MarkdownIt
from markupsafe import Markup, escape

from judge.files import read_text
from judge.locations import CHOOSING_GUIDE
from judge.pasting.hashes import code_hash, function_hashes
from judge.pasting.sharing import Listing
from judge.pasting.templates import LINE_WIDTH, Template
from judge.site.listings import highlighted_python

# What a team needs at a contest whose judge has no packages.
CONTEST_CALLS = (
    *("simplex", "guided_simplex", "Polyhedron", "half_planes", "DualSimplex"),
    *("matrix_game", "branch_and_bound"),
    *("dijkstra", "difference_constraints", "max_flow", "min_cost_flow", "min_cost_max_flow"),
    *("flow_slope", "dual_flow", "closure", "bipartite", "km", "general_matching"),
    *("perfect_matching", "max_weight_matching", "lagrangian", "heaviest_common"),
    *("partition_circuits", "graphic_circuits", "linear_circuits"),
)
_COLUMN_ROWS = 62  # They fill the height that notebook.css gives a sheet.
_FEWEST_ROWS = 12  # A listing does not start with less room than this.
_FIRST_CODE_PAGE = 3  # After the contents and the guide.
_PAGE_MARK = "p. 00"


class Row(NamedTuple):
    template: Template | None = None
    html: Markup = Markup()
    hash: str = ""


class Sheet(NamedTuple):
    number: int
    columns: list[list[Row]]

    @property
    def names(self) -> list[str]:
        templates = (row.template for column in self.columns for row in column)
        return list(dict.fromkeys(template.name for template in templates if template))


class Notebook(NamedTuple):
    pages: dict[Template, int]
    sheets: list[Sheet]
    choosing: Markup
    duality: Markup


def notebook(listings: Sequence[Listing]) -> Notebook:
    # A reference takes as many rows whatever its page, so the pages can be found first.
    heights = [1 + len(_references(each, {})) + each.text.count("\n") for each in listings]
    starts = _starts(heights)
    pages = {
        listing.template: _FIRST_CODE_PAGE + start // (2 * _COLUMN_ROWS)
        for listing, start in zip(listings, starts)
    }
    rows: list[Row] = []
    for listing, start in zip(listings, starts):
        rows += [Row()] * (start - len(rows)) + _rows(listing, pages)
    columns = [rows[i : i + _COLUMN_ROWS] for i in range(0, len(rows), _COLUMN_ROWS)]
    pairs = (columns[i : i + 2] for i in range(0, len(columns), 2))
    sheets = [Sheet(number, pair) for number, pair in enumerate(pairs, _FIRST_CODE_PAGE)]
    return Notebook(pages, sheets, *_guide(pages))


def _starts(heights: list[int]) -> list[int]:
    """The row on which each listing starts, if all columns are counted as one."""
    starts = []
    end = 0
    for height in heights:
        room = -end % _COLUMN_ROWS
        starts.append(end + (room if room < _FEWEST_ROWS else 1))
        end = starts[-1] + height
    return starts


def _rows(listing: Listing, pages: dict[Template, int]) -> list[Row]:
    template = listing.template
    title = Markup('<b class="title" id="{}">{}</b>').format(template.name, template.title)
    rows = [Row(template, title, code_hash(listing.text))]
    rows += (
        Row(template, Markup("<i>{}</i>").format(line)) for line in _references(listing, pages)
    )
    hashes = function_hashes(listing.text)
    for number, line in enumerate(highlighted_python(listing.text).splitlines(), 1):
        rows.append(Row(template, line, hashes.get(number, "")))
    return rows


def _references(listing: Listing, pages: dict[Template, int]) -> list[str]:
    lines = []
    for home, names in listing.borrowed.items():
        sentence = f"From {home.name}, {_PAGE_MARK}, it needs {', '.join(names)}."
        for line in textwrap.wrap(sentence, LINE_WIDTH):
            lines.append(line.replace(_PAGE_MARK, f"p. {pages.get(home)}"))
    return lines


def _guide(pages: dict[Template, int]) -> tuple[Markup, Markup]:
    """The two parts of the guide to choosing, with a page after each template's name."""
    html = MarkdownIt("js-default").render(read_text(CHOOSING_GUIDE))
    html = re.sub("<a [^>]*>|</a>", "", html)  # Its links lead to other pages of the manual.
    for template, page in pages.items():
        for start in "<td>", "<li>Paste ":
            name = f"{start}<code>{escape(template.name)}</code>"
            html = html.replace(name, f"{name} p.&nbsp;{page}")
    choosing, heading, duality = html.partition("<h2>Taking the dual</h2>")
    return Markup(choosing), Markup(heading + duality)
