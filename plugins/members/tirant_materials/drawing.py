"""Drawings of a bar's holes with their critical chain, and of its bolted end."""

from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple, cast

from tirant import MemberResult
from tirant.drawing import GREY, RED, SHADE, WHITE, Pen, Place, Point, Sketch
from tirant.maths import cos, sin
from tirant.plugin import LENGTH, Message
from tirant.reporting import Language
from tirant_materials.bar import Bar
from tirant_materials.joints import Bolts
from tirant_materials.net_area import NetSection
from tirant_materials.sections import Section

_WIDEST, _TALLEST = 380, 210
_MOST_DIMENSIONS, _MOST_NUMBERED = 10, 40
_MOST_BOLTS = 500
_CHAIN, _FOLD, _CUT = Pen(RED, 1.8, (6, 3)), Pen(GREY, 0.6), Pen(GREY, 0.6, (8, 2, 2, 2))


class _Face(NamedTuple):
    """The flat view of a piece: its edges, and where legs or flanges stand up from it."""

    low: float
    high: float
    folds: tuple[float, ...] = ()

    @property
    def bands(self) -> list[tuple[float, float]]:
        """The flat parts, which may be holed; the widest first."""
        strips = list(pairwise((self.low, *self.folds, self.high)))
        widest = max(high - low for low, high in strips)
        return sorted((s for s in strips if s[1] - s[0] > widest / 4), key=lambda s: s[0] - s[1])


def holes(result: MemberResult, language: Language) -> str | None:
    """One piece with its holes, and the chain that gives the net area."""
    bar = cast(Bar, result.member)
    face = _face(bar.section)
    if face is None or len(bar.holes) != 1:
        return None
    # Each code has its own stage for the net section.
    nets = (each for each in result.detail.outputs.values() if isinstance(each, NetSection))
    group, net = bar.holes[0], next(nets, None)
    if group.in_a_flange(bar.section):
        face = _unfolded_channel(bar.section)
    elif group.thickness is not None and bar.section.shape != "plate":
        return None
    points = [(x, y) for x, y in group.at] or _spread(face, group.across or 0)
    if not group.at and any(b[1] - a[1] < group.d_0 for a, b in pairwise(points)):
        return None
    chain = [points[hole] for hole in net.chain] if net and group.at else points if net else []
    xs = [x for x, _ in points]
    margin = max(2.5 * group.d_0, (face.high - face.low) / 3)
    left, right = min(xs) - margin, max(xs) + margin
    sketch = _piece(face, left, right, chain, has_end=False)
    for point in points:
        sketch.circle(point, group.d_0 / 2)
    heels = (0.0, bar.section.h) if bar.section.shape == "channel" else (0.0,)
    levels = [face.low, face.high, *(heels if face.low < 0 else ())]
    _dimensions(sketch, [(left, y) for y in levels], 16, language)
    if group.at:
        stations = max(len(set(xs)), len({y for _, y in points}))
        measured = chain if stations > _MOST_DIMENSIONS else points
        _dimensions(sketch, [(x, face.low) for x, _ in measured], -16, language)
        _dimensions(
            sketch, [(right, y) for y in (*levels, *(y for _, y in measured))], -16, language
        )
        _number(sketch, points, group.d_0, net.chain if net else ())
    sentences = [_subject(bar.section, group.d_0, language)]
    if group.in_a_flange(bar.section):
        sentences.append(Message("The flanges are laid flat on each side of the web."))
    if chain:
        sentences.append(Message("The dashed line is the critical chain."))
    if not group.at:
        sentences.append(Message("The places of the holes were not given: they are drawn evenly."))
    return sketch.svg(" ".join(map(language.text, sentences)))


def bolted_end(result: MemberResult, language: Language) -> str | None:
    """The bolted part of one piece, with the distances that were given."""
    bar = cast(Bar, result.member)
    bolts, face = bar.bolts, _bolted_face(bar)
    if bolts is None or face is None or bolts.count * bolts.lines > _MOST_BOLTS:
        return None
    d_0, along = result.values.get("d_0", bolts.d_0), bolts.play[0]
    e_1, p_1 = bolts.e1 or 2 * d_0 + along / 2, bolts.p1 or 3 * d_0 + along
    xs, ys = [e_1 + k * p_1 for k in range(bolts.count)], _lines(bolts, face)
    right = xs[-1] + max(3 * d_0, face.high / 3)
    sketch = _piece(face, 0, right, [(xs[-1], y) for y in ys], has_end=True)
    for x in xs:
        for y in ys:
            _hole(sketch, (x, y), d_0 / 2, *bolts.play)
    sketch.dimension((right, 0), (right, face.high), -16, language.figure(face.high, LENGTH))
    on_web = len(face.folds) > 1 and bolts.part != "flange"
    distances = [("e_1", bolts.e1, 1, (0.0, 0.0), (e_1, 0.0), -16)]
    distances += [("e_2", bolts.e2, 1, (0.0, 0.0), (0.0, ys[0]), 16)] * (not on_web)
    distances += [
        ("p_1", bolts.p1, bolts.count - 1, (xs[0], 0.0), (xs[-1], 0.0), -16),
        ("p_2", bolts.p2, bolts.lines - 1, (0.0, ys[0]), (0.0, ys[-1]), 16),
    ]
    for symbol, given, times, start, end, offset in distances:
        if given is not None and times:
            size = language.figure(given, LENGTH)
            if times > 1:
                sketch.dimension(start, end, offset, f"{times} × {size}")
            else:
                sketch.dimension(start, end, offset, size, symbol=symbol)
    sentences = [
        Message("Bolted end: {count} × {size}.", count=len(xs) * len(ys), size=str(bolts.size)),
        _subject(bar.section, d_0, language, unfolded=False),
        Message("The dashed line is the net section."),
    ]
    if bolts.slot:
        length = language.amount(bolts.slot.length, LENGTH)
        sentences.append(Message("The slots are {length} long.", length=length))
    if bolts.part == "flange":
        sentences.append(Message("One flange is drawn."))
    if any(given is None and times for _, given, times, *_ in distances):
        sentences.append(Message("A distance without a dimension was not given."))
    return sketch.svg(" ".join(map(language.text, sentences)))


def _hole(sketch: Sketch, centre: Point, radius: float, along: float, across: float) -> None:
    """A round hole, or a slot that is longer by `along` or `across`."""
    if not (along or across):
        sketch.circle(centre, radius)
        return
    (x, y), start = centre, -90 if along else 0
    outline = [
        (x + way * along / 2 + radius * cos(turn), y + way * across / 2 + radius * sin(turn))
        for way, first in ((1, start), (-1, start + 180))
        for turn in range(first, first + 181, 15)
    ]
    sketch.polygon(outline, fill=WHITE)


def _unfolded_channel(s: Section) -> _Face:
    return _Face(-s.b, s.h + s.b, (-s.t_w, 0, s.t_f, s.h - s.t_f, s.h, s.h + s.t_w))


def _face(section: Section) -> _Face | None:
    match section.shape:
        case "plate":
            return _Face(0, section.h)
        case "plates":
            return _Face(0, max(section.widths))
        case "angle":
            return _Face(-section.b, section.h, (-section.t_w, 0, section.t_w))
        case "channel" | "I":
            return _Face(0, section.h, (section.t_f, section.h - section.t_f))
    return None


def _bolted_face(bar: Bar) -> _Face | None:
    """The plate, the web, or the bolted leg with its toe below. None where that is not known."""
    section = bar.section
    if section.shape == "angle":
        leg = section.b if bar.bolted_leg == "short" else section.h
        return _Face(0, leg, (leg - section.t_w,)) if bar.bolted_leg else None
    if bar.bolts and bar.bolts.part == "flange":
        b, t = section.b, section.t_w
        return _Face(0, b, (b - t,) if section.shape == "channel" else ((b - t) / 2, (b + t) / 2))
    through_another_part = bar.bolts is not None and bar.bolts.thickness is not None
    return None if through_another_part and section.shape != "plate" else _face(section)


def _lines(bolts: Bolts, face: _Face) -> list[float]:
    """The level of each line of bolts: from the edge distance, else centred on the flat part."""
    is_two_tips = bolts.part == "flange" and len(face.folds) > 1
    low, high = (face.low, face.high) if is_two_tips else face.bands[0]
    e_2 = bolts.e2 if low == 0 else None
    room = (high - low) / bolts.lines if e_2 is None else (high - e_2) / (bolts.lines - 0.5)
    p_2 = bolts.p2 or (room if is_two_tips else min(room, 3 * bolts.d_0))
    first = (low + high - (bolts.lines - 1) * p_2) / 2 if e_2 is None else e_2
    return [first + k * p_2 for k in range(bolts.lines)]


def _spread(face: _Face, count: int) -> list[Point]:
    """Holes in one cross-section, shared among the flat parts."""
    bands = face.bands
    shares = [len(range(k, count, len(bands))) for k in range(len(bands))]
    return sorted(
        (0.0, low + (k + 0.5) * (high - low) / share)
        for (low, high), share in zip(bands, shares, strict=True)
        for k in range(share)
    )


def _piece(
    face: _Face, left: float, right: float, chain: Sequence[Point], *, has_end: bool
) -> Sketch:
    """The steel, the force on it, and a chain from edge to edge."""
    sketch = Sketch(min(_WIDEST / (right - left), _TALLEST / (face.high - face.low), 1.8))
    sketch.rectangle((left, face.low), (right, face.high), Pen(SHADE, 0), SHADE)
    for y in (face.low, face.high, *face.folds):
        sketch.line([(left, y), (right, y)], _FOLD if y in face.folds else Pen())
    for x, way in ((left, -1), (right, 1)):
        is_cut = way > 0 or not has_end
        sketch.line([(x, face.low), (x, face.high)], _CUT if is_cut else Pen())
        if is_cut:
            middle = (x, (face.low + face.high) / 2)
            tip = sketch.beside(middle, 88 * way, 0)
            sketch.arrow(sketch.beside(middle, 52 * way, 0), tip, Pen(width=1.6))
            sketch.label("N > 0", Place(middle, (70 * way, 12)))
    if chain:
        below, above = (chain[0][0], face.low), (chain[-1][0], face.high)
        sketch.line([below, *chain, sketch.beside(above, 0, 8)], _CHAIN)
    return sketch


def _dimensions(sketch: Sketch, points: Iterable[Point], offset: int, language: Language) -> None:
    """A string of dimensions through points that lie on one line."""
    stations = sorted(set(points))
    if len(stations) > _MOST_DIMENSIONS + 3:
        stations = [stations[0], stations[-1]]
    for a, b in pairwise(stations):
        sketch.dimension(a, b, offset, language.figure(b[0] - a[0] + b[1] - a[1], LENGTH))


def _number(sketch: Sketch, points: Sequence[Point], d_0: float, chain: Sequence[int]) -> None:
    """The numbers by which the working names the holes."""
    gap = 0.7 * d_0 * sketch.scale / 2 + 9
    shifts = [(gap, gap), (-gap, gap), (gap, -gap), (-gap, -gap)]
    if d_0 * sketch.scale > 26:
        shifts.insert(0, (0, 0))
    for hole in range(len(points)) if len(points) <= _MOST_NUMBERED else chain:
        sketch.label(str(hole + 1), *(Place(points[hole], shift) for shift in shifts))


def _subject(section: Section, d_0: float, language: Language, *, unfolded: bool = True) -> Message:
    if section.shape == "angle" and unfolded:
        template = Message(
            "{section}, both legs laid flat about the heel", section=section.described
        )
    else:
        template = section.described()
    return Message(
        "Section: {piece}; holes of {diameter}; dimensions in {unit}.",
        piece=template,
        diameter=language.amount(d_0, LENGTH),
        unit=LENGTH,
    )
