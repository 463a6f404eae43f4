"""A drawing of a bar's cross-section, with the axes that its buckling and its moments refer to."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import cast

from tirant import MemberResult
from tirant.drawing import BLUE, GREY, INK, RED, SHADE, WHITE, Pen, Place, Point, Sketch
from tirant.plugin import LENGTH, Message
from tirant.reporting import Language
from tirant_materials.bar import Bar
from tirant_materials.centroids import angle_centroid, channel_centroid
from tirant_materials.outlines import corner_radii
from tirant_materials.pairs import facing_leg
from tirant_materials.sections import Section

_SIZE, _OVERHANG, _ARC_STEPS = 150, 16, 6
_AXIS, _PRINCIPAL = Pen(GREY, 0.7, (8, 2, 2, 2)), Pen(BLUE, 0.7, (8, 2, 2, 2))
_DRAWN = ("I", "channel", "angle", "tee", "box", "pipe", "tube", "plate")
_ABOUT_AXES = ("chi", "M_y_Ed", "M_z_Ed")

Corner = tuple[float, float, float]
"""A corner of an outline, and the radius that rounds it."""


def cross_section(result: MemberResult, language: Language) -> str | None:
    """One piece, or a battened pair, of a bar that buckles or bends."""
    bar = cast(Bar, result.member)
    s, values = bar.section, result.values
    if s.shape not in _DRAWN or not s.h or not any(symbol in values for symbol in _ABOUT_AXES):
        return None
    depth, width = s.h, s.t_w if s.shape == "plate" else s.b or s.h
    if bar.battens and s.shape == "angle" and facing_leg(bar) == "short":
        depth, width = width, depth
    gap = bar.battens.gap if bar.battens else None
    sketch = Sketch(_SIZE / max(depth, width if gap is None else 0.7 * (2 * width + gap)))
    left = _draw_pieces(sketch, s, depth, width, gap)
    y, z = _centroid(s, depth, width)
    centroid = (y if gap is None else -gap / 2, z)

    def size(length: float) -> str:
        return language.text(Message("{value}", value=LENGTH.of(length)))

    sketch.dimension((left, 0), (left, depth), 2 * _OVERHANG, size(depth))
    if s.shape not in ("pipe", "tube"):
        sketch.dimension((0, 0), (width, 0), -2 * _OVERHANG, size(width))
    _draw_axis(sketch, (left, z), (width, z), "y", _AXIS)
    _draw_axis(sketch, (centroid[0], 0), (centroid[0], depth), "z", _AXIS)
    sentences = [Message("Cross-section: {section}.", section=s.described)]
    if s.pieces > 1 and gap is None:
        sentences.append(Message("One piece is drawn."))
    if gap is not None:
        sentences.append(Message("The gap is {gap}.", gap=LENGTH.of(gap)))
    elif s.shape == "angle":
        _draw_principal_axes(sketch, s, centroid)
        sentences.append(Message("u and v are the principal axes."))
    sketch.circle(centroid, 2 / sketch.scale, Pen(INK, 0.6), INK)
    if "N_cr_TF" in values and (centre := _shear_centre(s, centroid, values, gap)):
        sketch.circle(centre, 2.2 / sketch.scale, Pen(RED, 0.6), RED)
        sides = ((-9, 8), (9, 9), (-9, -9), (9, -9))
        sketch.label("S", *(Place(centre, side) for side in sides), colour=RED)
        sentences.append(Message("S is the shear centre."))
    return sketch.svg(" ".join(map(language.text, sentences)))


def _draw_pieces(sketch: Sketch, s: Section, h: float, b: float, gap: float | None) -> float:
    """Draw up and to the right of the origin, and return where the steel ends on the left."""
    if s.shape in ("pipe", "tube"):
        sketch.circle((h / 2, h / 2), h / 2, fill=SHADE)
        sketch.circle((h / 2, h / 2), h / 2 - s.t_w)
        return 0
    outline = list(_rounded(_corners(s, h, b)))
    sketch.polygon(outline, fill=SHADE)
    if s.shape == "box":
        inner = corner_radii(s.t_w, cold_formed=s.cold_formed)[1]
        sketch.polygon(_rounded(_rectangle(s.t_w, h, b, inner)), fill=WHITE)
    if gap is None:
        return 0
    sketch.polygon([(-gap - y, z) for y, z in outline], fill=SHADE)
    return -gap - b


def _corners(s: Section, h: float, b: float) -> list[Corner]:
    t, t_f, r = s.t_w, s.t_f, s.r
    near, far = (b - t) / 2, (b + t) / 2
    top = [(b, h - t_f, 0), (b, h, 0), (0, h, 0)]
    match s.shape:
        case "I":
            right = [(0, 0, 0), (b, 0, 0), (b, t_f, 0), (far, t_f, r), (far, h - t_f, r)]
            return [*right, *top, (0, h - t_f, 0), (near, h - t_f, r), (near, t_f, r), (0, t_f, 0)]
        case "tee":
            stem = [(near, h - t_f, r), (near, 0, 0), (far, 0, 0), (far, h - t_f, r)]
            return [*stem, *top, (0, h - t_f, 0)]
        case "channel":
            return [(0, 0, 0), (b, 0, 0), (b, t_f, 0), (t, t_f, r), (t, h - t_f, r), *top]
        case "angle":
            toe = min(r / 2, t)
            return [(0, 0, 0), (b, 0, 0), (b, t, toe), (t, t, r), (t, h, toe), (0, h, 0)]
        case "box":
            return _rectangle(0, h, b, corner_radii(t, cold_formed=s.cold_formed)[0])
    return _rectangle(0, h, b, 0)


def _rectangle(inset: float, h: float, b: float, r: float) -> list[Corner]:
    right, top = b - inset, h - inset
    return [(inset, inset, r), (right, inset, r), (right, top, r), (inset, top, r)]


def _rounded(corners: Sequence[Corner]) -> Iterator[Point]:
    """The outline through square corners, each cut by a quarter circle."""
    for rank, (y, z, r) in enumerate(corners):
        back = _towards((y, z), corners[rank - 1][:2])
        on = _towards((y, z), corners[(rank + 1) % len(corners)][:2])
        for step in range(_ARC_STEPS + 1 if r else 1):
            turn = step / _ARC_STEPS * math.pi / 2
            a, b = r * (1 - math.sin(turn)), r * (1 - math.cos(turn))
            yield y + a * back[0] + b * on[0], z + a * back[1] + b * on[1]


def _towards(start: Point, end: Point) -> Point:
    length = math.dist(start, end) or 1.0
    return (end[0] - start[0]) / length, (end[1] - start[1]) / length


def _centroid(s: Section, h: float, b: float) -> Point:
    match s.shape:
        case "angle":
            return angle_centroid(b, h, s.t_w, s.r), angle_centroid(h, b, s.t_w, s.r)
        case "channel":
            return channel_centroid(h, b, s.t_w, s.t_f), h / 2
        case "tee":
            return b / 2, h - s.t_f / 2 - abs(s.z_0 or 0.0)
    return b / 2, h / 2


def _shear_centre(
    s: Section, centroid: Point, values: Mapping[str, float], gap: float | None
) -> Point | None:
    """Where it lies, if not at the centroid."""
    if s.shape == "angle" and gap is None:
        return s.t_w / 2, s.t_w / 2
    if s.shape == "channel" and gap is None and "y_0" in values:
        return centroid[0] - abs(values["y_0"]), centroid[1]
    if s.shape == "tee":
        return centroid[0], s.h - s.t_f / 2
    # The pieces of a pair that is battened too widely twist one by one.
    return (centroid[0], s.t_w / 2) if s.shape == "angle" and "chi_y" in values else None


def _draw_axis(sketch: Sketch, start: Point, end: Point, name: str, pen: Pen) -> None:
    y, z = _towards(start, end)
    tip = sketch.beside(end, _OVERHANG * y, _OVERHANG * z)
    sketch.line([sketch.beside(start, -_OVERHANG * y, -_OVERHANG * z), tip], pen)
    sketch.label(name, Place(tip, (8 * y, 8 * z)), colour=pen.colour)


def _draw_principal_axes(sketch: Sketch, s: Section, centroid: Point) -> None:
    if s.I_y is None or s.I_z is None or s.I_min is None:
        return
    spread = s.I_y + s.I_z - 2 * s.I_min
    turn = math.asin(math.sqrt(max(min(s.I_y, s.I_z) - s.I_min, 0) / spread))
    for name, angle, reach in (("u", turn, 0.45 * s.b), ("v", turn + math.pi / 2, 0.35 * s.h)):
        y, z = reach * math.cos(angle), reach * math.sin(angle)
        ends = (centroid[0] - y, centroid[1] - z), (centroid[0] + y, centroid[1] + z)
        _draw_axis(sketch, *ends, name, _PRINCIPAL)
