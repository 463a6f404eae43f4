"""How a truss is laid on the page: a plane one as it is, a space one in axonometry."""

import math
from collections.abc import Mapping
from itertools import combinations, islice
from operator import mul
from typing import NamedTuple

from tirant.drawing import GREY, Pen, Place, Point, Sketch
from tirant_truss.model import Truss, Vector

# Turn about z, then tilt, in degrees. The first is preferred, and none lines up with a usual grid.
_ANGLES = [(turn, tilt) for tilt in (24, 16, 34, 48) for turn in (32, 21, 57, 68, 12)]
_MOST_COMPARED = 120
_BETTER = 1.15
_AXIS = 26


class View(NamedTuple):
    """The directions, in the truss's own axes, that point right and up on the page."""

    right: Vector
    up: Vector

    def of(self, vector: Vector) -> Point:
        """Where a point, or a direction, appears."""
        return sum(map(mul, vector, self.right)), sum(map(mul, vector, self.up))

    @property
    def axes(self) -> list[Point]:
        """The direction on the page of each axis."""
        return [(x / math.hypot(x, y), y / math.hypot(x, y)) for x, y in zip(*self, strict=True)]

    def draw_axes(self, sketch: Sketch, origin: Point) -> None:
        """Three short arrows, named x, y and z."""
        for name, (x, y) in zip("xyz", self.axes, strict=True):
            tip = sketch.beside(origin, _AXIS * x, _AXIS * y)
            sketch.arrow(origin, tip, Pen(GREY, 0.8))
            sketch.label(name, Place(tip, (8 * x, 8 * y)), colour=GREY)


def view_of(truss: Truss) -> View:
    """Of a few views from above, the one in which nodes lie farthest from other nodes and bars."""
    best, most = View((1.0, 0.0), (0.0, 1.0)), -1.0
    for turn, tilt in () if truss.is_plane else _ANGLES:
        a, b = math.radians(turn), math.radians(tilt)
        up = (-math.sin(a) * math.sin(b), math.cos(a) * math.sin(b), math.cos(b))
        view = View((math.cos(a), math.sin(a), 0.0), up)
        points = {n: view.of(p) for n, p in islice(truss.nodes.items(), _MOST_COMPARED)}
        if (clearance := _clearance(truss, points)) > _BETTER * most:
            best, most = view, clearance
    return best


def _clearance(truss: Truss, points: Mapping[str, Point]) -> float:
    """The harmonic mean of the gaps that are smallest, so that one overlap does not decide."""
    gaps = [math.dist(p, q) for p, q in combinations(points.values(), 2)]
    for _, start, end in truss.bars[:_MOST_COMPARED]:
        if start in points and end in points:
            others = (point for node, point in points.items() if node not in (start, end))
            gaps += (2 * _to_segment(point, points[start], points[end]) for point in others)
    smallest = sorted(gaps)[: len(points)]
    floor = max(gaps) / 500 or 1.0
    return len(smallest) / sum(1 / max(gap, floor) for gap in smallest)


def _to_segment(point: Point, a: Point, b: Point) -> float:
    (x, y), (dx, dy) = (point[0] - a[0], point[1] - a[1]), (b[0] - a[0], b[1] - a[1])
    along = min(max((x * dx + y * dy) / (dx * dx + dy * dy or 1.0), 0.0), 1.0)
    return math.hypot(x - along * dx, y - along * dy)
