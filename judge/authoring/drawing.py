"""What a figure is drawn with."""

from collections.abc import Iterable
from html import escape

Point = tuple[float, float]

WIDTH = 440
NODE_RADIUS = 19
STYLES = ("faint", "strong", "dashed", "wide")

_STYLE = """
svg { --ink: #1d2430; --paper: #fff; --accent: #1558b0; font: 14px system-ui, sans-serif }
@media (prefers-color-scheme: dark) { svg { --ink: #dfe4ec; --paper: #14181f; --accent: #82b4ff } }
line, path { stroke: var(--ink); fill: none } .faint { opacity: .4 }
line.strong, path.strong { stroke: var(--accent); stroke-width: 2.5 }
.dashed { stroke-dasharray: 6 4 } line.wide { stroke: var(--accent); stroke-width: 9; opacity: .3 }
polygon, .dot { fill: var(--accent) } .area { opacity: .2 } .tip, .dot.faint { fill: var(--ink) }
.tip.strong { fill: var(--accent) } .node { fill: var(--paper); stroke: var(--ink) }
text { fill: var(--ink); stroke: var(--paper); stroke-width: 4; paint-order: stroke;
       stroke-linejoin: round; text-anchor: middle; dominant-baseline: central }
"""


class Drawing:
    """A picture of the rectangle from `low` to `high`, with y upward. It follows the page's theme.

    A `style` is "", "faint" or "strong", and for a line also "dashed" or "wide".
    """

    def __init__(self, low: Point, high: Point) -> None:
        self._left, self._top = low[0], high[1]
        self._scale = WIDTH / (high[0] - low[0])
        self._height = (high[1] - low[1]) * self._scale
        self._shapes: list[str] = []

    def area(self, corners: Iterable[Point]) -> None:
        self._polygon(map(self._place, corners), "area")

    def line(self, start: Point, end: Point, style: str = "") -> None:
        (x, y), (u, v) = self._place(start), self._place(end)
        self._add("line", x1=x, y1=y, x2=u, y2=v, kind=_known(style))

    def dot(self, at: Point, style: str = "") -> None:
        x, y = self._place(at)
        radius = {"faint": 2.5, "strong": 7}.get(style, 4)
        self._add("circle", cx=x, cy=y, r=radius, kind=f"dot {_known(style)}".strip())

    def text(self, at: Point, text: str) -> None:
        x, y = self._place(at)
        self._add("text", text, x=x, y=y)

    def node(self, at: Point, name: str) -> None:
        x, y = self._place(at)
        self._add("circle", cx=x, cy=y, r=NODE_RADIUS, kind="node")
        self.text(at, name)

    def edge(self, start: Point, end: Point, label: str = "", style: str = "") -> None:
        """An arrow between two nodes. It bends, so that one can lead back beside it."""
        a, b = complex(*self._place(start)), complex(*self._place(end))
        ahead = (b - a) / abs(b - a)
        bend = (a + b) / 2 + 44j * ahead
        a, b = (p + NODE_RADIUS * (bend - p) / abs(bend - p) for p in (a, b))
        curve = (
            f"M{a.real:.1f},{a.imag:.1f} Q{bend.real:.1f},{bend.imag:.1f} {b.real:.1f},{b.imag:.1f}"
        )
        self._add("path", d=curve, kind=_known(style))
        back = (bend - b) / abs(bend - b)
        tip = (b, b + back * (11 + 4j), b + back * (11 - 4j))
        self._polygon(((p.real, p.imag) for p in tip), f"tip {style}")
        near_start = 0.49 * a + 0.42 * bend + 0.09 * b  # Where crossing edges leave it free.
        self._add("text", label, x=near_start.real, y=near_start.imag)

    def svg(self) -> str:
        size = (
            f'width="{WIDTH}" height="{self._height:.0f}" viewBox="0 0 {WIDTH} {self._height:.0f}"'
        )
        body = f"<style>{_STYLE}</style>{''.join(self._shapes)}"
        return f'<svg xmlns="http://www.w3.org/2000/svg" {size}>{body}</svg>'

    def _place(self, point: Point) -> Point:
        return (point[0] - self._left) * self._scale, (self._top - point[1]) * self._scale

    def _polygon(self, corners: Iterable[Point], kind: str) -> None:
        self._add("polygon", points=" ".join(f"{x:.1f},{y:.1f}" for x, y in corners), kind=kind)

    def _add(self, tag: str, text: str = "", kind: str = "", **values: float | str) -> None:
        shown = {k: v if isinstance(v, str) else f"{v:.1f}" for k, v in values.items()}
        attributes = "".join(f' {k}="{escape(v)}"' for k, v in (shown | {"class": kind}).items())
        self._shapes.append(f"<{tag}{attributes}>{escape(text)}</{tag}>")


def _known(style: str) -> str:
    if not set(style.split()) <= set(STYLES):
        raise ValueError(f"there is no style {style}. Choose from {', '.join(STYLES)}.")
    return style
