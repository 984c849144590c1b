"""Draw a model of two variables: its region, the path, the optimum, lattice points and cuts."""

import math
from collections.abc import Iterator
from itertools import pairwise, product
from typing import Any

from gmpy2 import floor, log10, mpq

from judge.authoring.drawing import Drawing, Point
from judge.models.notation import decimal
from judge.models.reading.draft import ModelFile
from judge.models.solving.account import Account
from judge.models.solving.planar import sides_of
from judge.models.solving.solution import Solution
from templates.lp.half_planes import HalfPlanes

MAX_LATTICE_LINES = 50
MAX_LINES = 30

Plane = tuple[Any, Any, Any]


def plot(file: ModelFile, solution: Solution, account: Account | None) -> str:
    sides, names = sides_of(file.model), list(file.model.variables)
    planes = [side.plane for side in sides]
    path = [tuple(point.values()) for point in account.path()] if account else []
    best = [tuple(solution.x.values())] if solution.x else []
    marks = HalfPlanes(planes).vertices(mpq) + path + best
    frame = _Frame(marks if best else [*marks, *_intercepts(planes)])
    frame.axes(names)
    frame.region(planes)
    labelled = {(side.row, side.plane[2] * side.sign): side for side in sides if side.row}
    for side in [*labelled.values()][:MAX_LINES]:
        frame.boundary(side.plane, str(side.row), "")
    frame.lattice(planes, [name in file.integers for name in names])
    for number, cut in _cuts(account):
        frame.boundary(cut, f"cut {number}", "dashed")
    for start, end in pairwise(path):
        frame.picture.line(frame.at(start), frame.at(end), "strong")
    for point in path:
        frame.picture.dot(frame.at(point))
    for point in best:
        frame.picture.dot(frame.at(point), "strong")
        if solution.ray:
            frame.ray(point, tuple(solution.ray.values()))
    frame.picture.text((0.5, 1.07), _caption(solution))
    return frame.picture.svg()


def _caption(solution: Solution) -> str:
    if solution.value is None or solution.x is None:
        return solution.status
    point = ", ".join(map(_short, solution.x.values()))
    kind = "optimum" if solution.status == "optimal" else "so far"
    return f"{kind} {_short(solution.value)} at ({point})"


def _short(value: Any) -> str:
    return text if len(text := str(value)) < 10 else decimal(value, 5)


def _name(name: str) -> str:
    """XML has no way to hold a control character."""
    return "".join(char if char.isprintable() else "?" for char in name[:20])


def _intercepts(planes: list[Plane]) -> Iterator[tuple[Any, Any]]:
    for a, b, c in planes[:MAX_LINES]:
        yield mpq(c) / a if a else 0, mpq(c) / b if b else 0


def _cuts(account: Account | None) -> Iterator[tuple[int, Plane]]:
    """Those that are lines. A cut may weigh the two parts of a free variable differently."""
    for number, (row, bound, weights) in enumerate(account.cuts[:MAX_LINES] if account else (), 1):
        assert account
        parts = {(name, sign * a) for (name, sign), a in zip(account.form.columns, row)}
        if weights is not None and len(parts) == 2:
            a, b = (dict(parts)[name] for name in account.model.variables)
            yield number, (a, b, bound)


class _Frame:
    """A box around some points and the origin, drawn as the unit square."""

    def __init__(self, points: list[Any]) -> None:
        self.spans = []
        for values in zip((0, 0), *points):
            margin = mpq(max(values) - min(values) or 5) / 8
            self.spans.append((min(values) - margin, max(values) + 2 * margin))
        (left, right), (bottom, top) = self.spans
        self.box = [(-1, 0, -left), (1, 0, right), (0, -1, -bottom), (0, 1, top)]
        self.picture, self.labels = Drawing((-0.14, -0.13), (1.1, 1.13)), 0

    def at(self, point: Any) -> Point:
        x, y = (float((v - low) / (high - low)) for v, (low, high) in zip(point, self.spans))
        return x, y

    def corners(self, planes: list[Plane]) -> list[Point]:
        return [self.at(point) for point in HalfPlanes([*self.box, *planes]).vertices(mpq)]

    def axes(self, names: list[str]) -> None:
        for k, (low, high) in enumerate(self.spans):
            start, end = self.corners(_line((1 - k, k, 0)))
            self.picture.line(start, end, "faint")
            step = mpq(10) ** int(floor(log10(high - low)))
            step /= 5 if high - low < 2 * step else 2 if high - low < 4 * step else 1
            for count in range(math.ceil(low / step), math.floor(high / step) + 1):
                along = self.at([count * step] * 2)[k]
                place = (-0.07, along) if k else (along, -0.04)
                self.picture.text(place, decimal(count * step, 4))
        self.picture.text((0.5, -0.1), _name(names[0]))
        self.picture.text((0.0, 1.02), _name(names[1]))

    def region(self, planes: list[Plane]) -> None:
        corners = self.corners(planes)
        if len(corners) == 2:
            self.picture.line(corners[0], corners[1], "wide")
        elif corners:
            self.picture.area(corners)

    def boundary(self, plane: Plane, label: str, style: str) -> None:
        if len(ends := self.corners(_line(plane))) == 2:
            (x, y), (u, v) = sorted(ends)
            self.picture.line((x, y), (u, v), style)
            share, self.labels = (0.92, 0.08, 0.95, 0.16)[self.labels % 4], self.labels + 1
            self.picture.text((x + share * (u - x), y + share * (v - y)), _name(label))

    def lattice(self, planes: list[Plane], integer: list[bool]) -> None:
        """The feasible points, or the feasible lines if one variable is integer."""
        steps = [range(math.ceil(low), math.floor(high) + 1) for low, high in self.spans]
        if any(whole and span[MAX_LATTICE_LINES:] for whole, span in zip(integer, steps)):
            self.picture.text((0.75, -0.1), "too many lattice points to draw")
        elif all(integer):
            for x, y in product(*steps):
                if all(a * x + b * y <= c for a, b, c in planes):
                    self.picture.dot(self.at((x, y)), "faint")
        elif any(integer):
            for level in steps[integer.index(True)]:
                if ends := self.corners([*planes, *_line((integer[0], integer[1], level))]):
                    self.picture.line(ends[0], ends[-1], "faint")

    def ray(self, start: Any, direction: Any) -> None:
        (x, y), (p, q) = start, direction
        ends = self.corners([*_line((q, -p, q * x - p * y)), (-p, -q, -p * x - q * y)])
        self.picture.line(ends[0], ends[-1], "strong dashed")


def _line(plane: Plane) -> list[Plane]:
    a, b, c = plane
    return [plane, (-a, -b, -c)]
