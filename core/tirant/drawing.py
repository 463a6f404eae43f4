"""Tools for the drawings of calculation notes: plain SVG, to scale, with labels kept apart.

Every format can show what a `Sketch` makes. Import this module when drawing, not at start-up.
"""

import math
from collections.abc import Iterable, Iterator
from html import escape
from itertools import pairwise
from typing import Literal, NamedTuple

from tirant._reports.wording import printable
from tirant._text.symbols import split_symbol

__all__ = [
    "BLUE",
    "GREY",
    "INK",
    "RED",
    "SHADE",
    "WHITE",
    "Pen",
    "Place",
    "Point",
    "Sketch",
    "upright",
]

Point = tuple[float, float]

INK, GREY, SHADE, WHITE = "#16181d", "#5a6270", "#e8ebf0", "#ffffff"
RED, BLUE = "#b01e1e", "#1f5fa8"

# The first is the font of the PDF note; browsers go on to the others.
_FONTS = "Libertinus Serif, Helvetica, Arial, sans-serif"
_FONT_SIZE, _LETTER_WIDTH = 11, 6.1
_CELL, _MARGIN = 3, 6
_STARTS = {"start": 0.0, "middle": -0.5, "end": -1.0}


class Pen(NamedTuple):
    """A line: its colour as `#rrggbb`, and its width and its dashes in pixels."""

    colour: str = INK
    width: float = 1.2
    dashes: tuple[float, ...] = ()


class Place(NamedTuple):
    """Where a label stands: `shift` pixels from `point`, turned `angle` degrees anticlockwise."""

    point: Point
    shift: Point = (0, 0)
    anchor: Literal["start", "middle", "end"] = "middle"
    angle: float = 0


_OUTLINE, _FINE = Pen(), Pen(GREY, 0.6)


class Sketch:
    """A drawing in the subject's own units, x to the right and y up, at `scale` pixels a unit.

    A page is 650 pixels wide. The frame grows to hold whatever is drawn.
    """

    def __init__(self, scale: float = 1) -> None:
        self.scale = scale
        self._shapes: list[str] = []
        self._labels: list[str] = []
        self._corners: list[Point] = []
        self._inked: set[tuple[int, int]] = set()
        self._written: set[tuple[int, int]] = set()

    def beside(self, point: Point, right: float, up: float) -> Point:
        """The point that lies so many pixels from another."""
        return point[0] + right / self.scale, point[1] + up / self.scale

    def line(self, points: Iterable[Point], pen: Pen = _OUTLINE) -> None:
        """An open line through the points."""
        self._path("polyline", [*map(self._pixel, points)], pen, "none")

    def polygon(self, points: Iterable[Point], pen: Pen = _OUTLINE, fill: str = "none") -> None:
        """A closed outline."""
        self._path("polygon", [*map(self._pixel, points)], pen, fill)

    def rectangle(self, a: Point, b: Point, pen: Pen = _OUTLINE, fill: str = "none") -> None:
        """The rectangle that has `a` and `b` as opposite corners."""
        self.polygon([a, (b[0], a[1]), b, (a[0], b[1])], pen, fill)

    def circle(self, centre: Point, radius: float, pen: Pen = _OUTLINE, fill: str = WHITE) -> None:
        """A circle."""
        (x, y), r = self._pixel(centre), radius * self.scale
        self._corners += [(x - r, y - r), (x + r, y + r)]
        turns = (k * math.tau / 12 for k in range(13))
        self._inked.update(_cells([(x + r * math.cos(t), y + r * math.sin(t)) for t in turns]))
        self._shapes.append(f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{r:.1f}" {_paint(pen, fill)}/>')

    def arrow(self, tail: Point, tip: Point, pen: Pen = _OUTLINE) -> None:
        """A line with a head at `tip`."""
        c, s = _direction(tail, tip)
        barbs = [self.beside(tip, -8 * c - side * s, -8 * s + side * c) for side in (-2.8, 2.8)]
        self.line([tail, self.beside(tip, -6 * c, -6 * s)], pen)
        self.polygon([tip, *barbs], Pen(pen.colour, 0.6), pen.colour)

    def label(self, text: str, *places: Place, symbol: str = "", colour: str = INK) -> bool:
        """Write `text`, or `symbol = text`, at the first of the places that is clear.

        Failing that it goes over lines, but never over another label: then this returns False.
        """
        if not text and not symbol:
            return True
        letter, index = split_symbol(symbol) if symbol else ("", "")
        text = f" = {text}" if symbol and text else text
        width = _LETTER_WIDTH * (len(letter + text) + 0.75 * len(index))
        for over_lines in (False, True):
            for place in places:
                box = self._box(place, width)
                cells = _covered(box)
                crosses = not cells.isdisjoint(self._inked)
                if cells.isdisjoint(self._written) and (over_lines or not crosses):
                    self._written |= cells
                    self._corners += box
                    if crosses:
                        self._labels.append(_shape("polygon", box, Pen(WHITE, 0), WHITE))
                    self._labels.append(self._text(place, _spans(letter, index, text), colour))
                    return True
        return False

    def dimension(self, a: Point, b: Point, offset: float, text: str, *, symbol: str = "") -> None:
        """A dimension line, `offset` pixels to the left of the way from `a` to `b`."""
        c, s = _direction(a, b)
        side = math.copysign(1, offset)

        def off(point: Point, across: float, along: float = 0) -> Point:
            return self.beside(point, along * c - across * s, along * s + across * c)

        self.line([off(a, offset), off(b, offset)], _FINE)
        for end in (a, b):
            self.line([off(end, 3 * side), off(end, offset + 3 * side)], _FINE)
            self.line([off(end, offset - 2.5, -2.5), off(end, offset + 2.5, 2.5)], Pen(INK, 1))
        middle = ((a[0] + b[0]) / 2, (a[1] + b[1]) / 2)
        angle = upright(a, b)
        tiers = (off(middle, offset + side * (11 + 14 * tier)) for tier in range(4))
        self.label(text, *(Place(point, angle=angle) for point in tiers), symbol=symbol)

    def svg(self, caption: str) -> str:
        """The finished drawing."""
        xs, ys = zip(*self._corners or [(0.0, 0.0)], strict=True)
        left, top = min(xs) - _MARGIN, min(ys) - _MARGIN
        width, height = max(xs) + _MARGIN - left, max(ys) + _MARGIN - top
        opening = (
            f'<svg xmlns="http://www.w3.org/2000/svg" class="tirant-sketch" role="img" '
            f'viewBox="{left:.1f} {top:.1f} {width:.1f} {height:.1f}" font-family="{_FONTS}" '
            f'stroke-linejoin="round"><title>{_escaped(caption)}</title>'
        )
        return "".join([opening, *self._shapes, *self._labels, "</svg>"])

    def _pixel(self, point: Point, shift: Point = (0, 0)) -> Point:
        return point[0] * self.scale + shift[0], -point[1] * self.scale - shift[1]

    def _path(self, tag: str, pixels: list[Point], pen: Pen, fill: str) -> None:
        self._corners += pixels
        self._inked.update(_cells(pixels + pixels[:1] * (tag == "polygon")))
        self._shapes.append(_shape(tag, pixels, pen, fill))

    def _box(self, place: Place, width: float) -> list[Point]:
        start, half = _STARTS[place.anchor] * width, _FONT_SIZE / 2 - 0.5
        corners = [(start, -half), (start + width, -half), (start + width, half), (start, half)]
        return [self._turned(place, along, up) for along, up in corners]

    def _turned(self, place: Place, along: float, up: float) -> Point:
        x, y = self._pixel(place.point, place.shift)
        c, s = math.cos(math.radians(place.angle)), math.sin(math.radians(place.angle))
        return x + along * c - up * s, y - along * s - up * c

    def _text(self, place: Place, spans: str, colour: str) -> str:
        x, y = self._turned(place, 0, -0.34 * _FONT_SIZE)
        turn = f' transform="rotate({-place.angle:.1f} {x:.1f} {y:.1f})"' if place.angle else ""
        return (
            f'<text x="{x:.1f}" y="{y:.1f}" font-size="{_FONT_SIZE}" fill="{_escaped(colour)}" '
            f'text-anchor="{place.anchor}"{turn}>{spans}</text>'
        )


def upright(a: Point, b: Point) -> float:
    """The angle at which text along a line reads from below or from the right."""
    angle = math.degrees(math.atan2(b[1] - a[1], b[0] - a[0]))
    return 90 - (90 - round(angle, 1)) % 180


def _direction(a: Point, b: Point) -> Point:
    length = math.dist(a, b) or 1.0
    return (b[0] - a[0]) / length, (b[1] - a[1]) / length


def _escaped(text: str) -> str:
    return escape(printable(text))


def _spans(letter: str, index: str, text: str) -> str:
    if not index:
        return _escaped(letter + text)
    lowered = f'<tspan dy="2.5" font-size="{0.75 * _FONT_SIZE}">{_escaped(index)}</tspan>'
    return f'{_escaped(letter)}{lowered}<tspan dy="-2.5">{_escaped(text)}</tspan>'


def _paint(pen: Pen, fill: str) -> str:
    dashes = f' stroke-dasharray="{" ".join(map(str, pen.dashes))}"' if pen.dashes else ""
    stroke = f'stroke="{_escaped(pen.colour)}" stroke-width="{pen.width:g}"'
    return f'fill="{_escaped(fill)}" {stroke}{dashes}'


def _shape(tag: str, pixels: list[Point], pen: Pen, fill: str) -> str:
    points = " ".join(f"{x:.1f},{y:.1f}" for x, y in pixels)
    return f'<{tag} points="{points}" {_paint(pen, fill)}/>'


def _cells(pixels: list[Point]) -> Iterator[tuple[int, int]]:
    """The cells of a coarse grid that a line runs through."""
    for (x, y), (x_2, y_2) in pairwise(pixels):
        steps = min(int(math.hypot(x_2 - x, y_2 - y) / _CELL), 1000) + 1
        dx, dy = (x_2 - x) / steps, (y_2 - y) / steps
        for step in range(steps + 1):
            yield round((x + step * dx) / _CELL), round((y + step * dy) / _CELL)


def _covered(box: list[Point]) -> set[tuple[int, int]]:
    """The cells under a label, as five lines along it."""
    a, b, c, d = box

    def between(p: Point, q: Point, share: float) -> Point:
        return p[0] + share * (q[0] - p[0]), p[1] + share * (q[1] - p[1])

    lines = ([between(a, d, k / 4), between(b, c, k / 4)] for k in range(5))
    return {cell for line in lines for cell in _cells(line)}
