"""A sketch of a truss, and the places on it where labels may go."""

import math
from collections.abc import Sequence

from tirant.drawing import Pen, Place, Point, Sketch, upright
from tirant.plugin import LENGTH, Message
from tirant.reporting import Language
from tirant_truss.drawing_joints import draw_joints
from tirant_truss.drawing_views import View
from tirant_truss.model import Link, Truss

TIGHT = 34
"""In pixels: a bar with room for one label."""

_WIDEST, _TALLEST, _TALLEST_IN_SPACE = 560, 300, 520
_CROWDED = Message("Some labels are left out for lack of room: see the tables.")
_METRES = LENGTH.shown_in("m")
_AROUND = [(-1, 1), (1, 1), (0, 1.3), (-1, -1), (1, -1), (0, -1.3), (-1.3, 0), (1.3, 0)]


class Sheet(Sketch):
    """A truss in one view. `share` makes it lower than usual. `written` notes each label's fate."""

    def __init__(self, truss: Truss, view: View, language: Language, share: float = 1) -> None:
        self.truss, self.view, self.language = truss, view, language
        self.points = {node: view.of(point) for node, point in truss.nodes.items()}
        self.written: list[bool] = []
        xs, ys = zip(*self.points.values(), strict=True)
        self._bounds = left, bottom, right, top = min(xs), min(ys), max(xs), max(ys)
        tallest = share * (_TALLEST if truss.is_plane else _TALLEST_IN_SPACE)
        super().__init__(1 / max((right - left) / _WIDEST, (top - bottom) / tallest))

    @property
    def shortest(self) -> float:
        """The length of the shortest bar, in pixels."""
        return min(map(self.pixels, self.truss.bars))

    def ends(self, bar: Link) -> list[Point]:
        """Where the ends of a bar appear."""
        return [self.points[bar.start], self.points[bar.end]]

    def pixels(self, bar: Link) -> float:
        """How long a bar appears."""
        return math.dist(*self.ends(bar)) * self.scale

    def frame(self, pen: Pen) -> None:
        """Every bar, all alike."""
        for bar in self.truss.bars:
            self.line(self.ends(bar), pen)

    def joints(self) -> None:
        """The supports and the pins; in space, the axes too."""
        draw_joints(self, self.truss, self.points)
        if not self.truss.is_plane:
            self.view.draw_axes(self, self.beside(self._bounds[:2], -52, 0))

    def overall(self) -> None:
        """The width and the height of a plane truss."""
        left, bottom, right, top = self._bounds
        if right > left and self.truss.is_plane:
            a, b = (self.beside((x, bottom), 0, -26) for x in (left, right))
            self.dimension(a, b, -12, self.language.amount(right - left, _METRES))
        if top > bottom and self.truss.is_plane:
            a, b = (self.beside((right, y), 26, 0) for y in (bottom, top))
            self.dimension(a, b, -12, self.language.amount(top - bottom, _METRES))

    def name_nodes(self) -> None:
        """The name of each node that has room for it."""
        for name, bars in self.truss.bars_by_node().items():
            others = [self.points[bar.other(name)] for bar in bars]
            x, y = (sum(values) / len(others) for values in zip(*others, strict=True))
            places = around(self.points[name], 9 + 3 * len(name), 11, away_from=(x, y))
            self.written.append(max(map(self.pixels, bars)) >= TIGHT and self.label(name, *places))

    def along(self, bar: Link, side: int) -> list[Place]:
        """Places above (1), on (0) or below (-1) a bar, from its middle outwards."""
        a, b = self.ends(bar)
        angle = upright(a, b)
        turn = math.radians(angle)
        shift = (-11 * side * math.sin(turn), 11 * side * math.cos(turn))
        return [
            Place((a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1])), shift, angle=angle)
            for t in (0.5, 0.6, 0.4, 0.7, 0.3, 0.77, 0.23)
        ]

    def finished(self, *caption: Message) -> str:
        """The drawing, with a word on the labels that it lacks."""
        sentences: Sequence[Message] = caption if all(self.written) else (*caption, _CROWDED)
        return self.svg(" ".join(map(self.language.text, sentences)))


def around(point: Point, across: float, up: float, *, away_from: Point) -> list[Place]:
    """Places round a point, the farthest from another point first; square ones are clearer."""
    dx, dy = point[0] - away_from[0], point[1] - away_from[1]
    ways = sorted(_AROUND, key=lambda way: -(way[0] * dx + way[1] * dy) / (3 if all(way) else 1))
    return [Place(point, (k * i * across, k * j * up)) for k in (1, 1.5) for i, j in ways]
