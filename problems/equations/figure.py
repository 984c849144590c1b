from judge.authoring import Drawing, Tokens
from templates.lp.half_planes import HalfPlanes

LOW, HIGH = -1, 4


def draw(data: Tokens) -> Drawing:
    """The region of the dual, with a line for each column."""
    n, _ = data.integer("n"), data.integer("q")
    columns = data.rows("column", n, 3)
    planes = [(-a, -b, -c) for a, b, c in columns]
    frame = [(1, 0, HIGH + 1), (0, 1, HIGH), (-1, 0, -LOW), (0, -1, -LOW)]
    drawing = Drawing((LOW, LOW), (HIGH + 1, HIGH))
    drawing.area(HalfPlanes(planes + frame).vertices())
    drawing.line((LOW, 0), (HIGH + 1, 0), "faint")
    drawing.line((0, LOW), (0, HIGH), "faint")
    drawing.text((HIGH + 0.8, 0.2), "X")
    drawing.text((0.2, HIGH - 0.2), "Y")
    for i, (a, b, c) in enumerate(columns, 1):
        left, right = sorted(HalfPlanes([(a, b, c), (-a, -b, -c), *frame]).vertices())
        drawing.line(left, right)
        x = left[0] + 0.35
        drawing.node((x, (c - a * x) / b), f"i={i}")
    for x, y in HalfPlanes(planes).vertices():
        drawing.dot((x, y))
    return drawing
