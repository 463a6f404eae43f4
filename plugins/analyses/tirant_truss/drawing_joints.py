"""The signs for the supports and the pins of a truss."""

from collections.abc import Mapping

from tirant.drawing import GREY, SHADE, Pen, Place, Point, Sketch
from tirant_truss.model import SUPPORTS, Truss

_PIN, _MOST_PINS = 3, 150


def draw_joints(sketch: Sketch, truss: Truss, points: Mapping[str, Point]) -> None:
    """Each support, and each pin unless there are too many to tell apart, at their `points`."""
    xs = [x for x, _ in points.values()]
    for node, kind in truss.supports.items():
        point = points[node]
        outwards = -1 if point[0] <= (min(xs) + max(xs)) / 2 else 1
        way = (outwards, 0) if kind == "roller-x" else (0, 1 if hangs(truss, node) else -1)
        _support(sketch, point, way, kind != "pin")
        if kind not in SUPPORTS:
            sketch.label(kind, Place(point, (0, 29 * way[1])), colour=GREY)
    for point in points.values() if len(xs) <= _MOST_PINS else ():
        sketch.circle(point, _PIN / sketch.scale)


def hangs(truss: Truss, node: str) -> bool:
    """Whether the bars at a node go down from it, and none goes up."""
    bars = (bar for bar in truss.bars if node in (bar.start, bar.end))
    rises = [truss.nodes[bar.other(node)][-1] - truss.nodes[node][-1] for bar in bars]
    return max(rises, default=0) <= 0 and min(rises, default=0) < 0


def _support(sketch: Sketch, node: Point, way: Point, rolls: bool) -> None:
    """A triangle that stands on the ground, or on two rollers, in the direction `way`."""

    def at(depth: float, side: float) -> Point:
        return sketch.beside(node, depth * way[0] + side * way[1], depth * way[1] + side * way[0])

    sketch.polygon([node, at(13, -8), at(13, 8)], Pen(width=1), SHADE)
    ground = 18 if rolls else 13
    for side in (-4.5, 4.5) if rolls else ():
        sketch.circle(at(15.5, side), 2.3 / sketch.scale, Pen(width=0.8))
    sketch.line([at(ground, -12), at(ground, 12)], Pen(width=1))
    for side in range(-12, 12, 4):
        sketch.line([at(ground, side), at(ground + 4, side + 4)], Pen(GREY, 0.6))
