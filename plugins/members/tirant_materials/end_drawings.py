"""Drawings of a bar's welded end and of its pin."""

import math
from typing import cast

from tirant import MemberResult
from tirant.drawing import BLUE, GREY, RED, SHADE, WHITE, Pen, Place, Point, Sketch
from tirant.plugin import LENGTH, Message
from tirant.reporting import Language
from tirant_materials.bar import Bar
from tirant_materials.pins import Pin, PinPlate
from tirant_materials.sections import Section
from tirant_materials.welds import Weld

_WELD, _FINE, _CUT = Pen(RED, 4), Pen(GREY, 0.6), Pen(GREY, 0.6, (8, 2, 2, 2))
_GUSSET, _NO_LINE = Pen(GREY, 0.9), Pen(SHADE, 0)


def welded_end(result: MemberResult, language: Language) -> str | None:
    """One piece on its gusset, with its fillets to scale."""
    bar = cast(Bar, result.member)
    weld, section = bar.weld, bar.section
    if weld is None or weld.sides is None:
        return None
    (top, bottom), w = weld.sides, weld.width(section)
    lap = max(top, bottom)
    left, right, margin = -0.3 * w, lap + max(0.6 * w, 0.25 * lap), 0.22 * w
    sketch = Sketch(min(380 / (right - left), 170 / (w + 2 * margin), 2.2))
    _broken_plate(sketch, left, lap, -margin, w + margin)
    sketch.rectangle((0, 0), (right, w), _NO_LINE, SHADE)
    sketch.line([(right, 0), (0, 0), (0, w), (right, w)])
    sketch.line([(right, 0), (right, w)], _CUT)
    for y in _folds(section, weld, w):
        sketch.line([(0, y), (right, y)], _FINE)
    # On a tube the gusset is in the plane of the drawing, so the welds show at the outline too.
    sketch.line([(0, w), (top, w)], _WELD)
    sketch.line([(0, 0), (bottom, 0)], _WELD)
    if weld.end:
        sketch.line([(0, 0), (0, w)], _WELD)
    clear = margin * sketch.scale + 12
    sketch.dimension((0, w), (top, w), clear, language.figure(top, LENGTH))
    sketch.dimension((0, 0), (bottom, 0), -clear, language.figure(bottom, LENGTH))
    sketch.dimension((right, 0), (right, w), -14, language.figure(w, LENGTH), symbol="w")
    _force(sketch, (right, w / 2), 1, start=44)
    sentences = [
        Message(
            "Welded end of {section}; dimensions in {unit}.", section=section.described, unit=LENGTH
        ),
        Message("The thick lines are the fillets."),
    ]
    if weld.a is not None:
        a = language.amount(weld.a, LENGTH)
        sentences[1] = Message("The thick lines are fillets of throat {a}.", a=a)
    if section.shape == "angle":
        sentences.append(Message("The heel is at the top."))
    elif weld.slot is not None:
        sentences.append(Message("The gusset runs through the tube, and is welded on both faces."))
    return sketch.svg(" ".join(map(language.text, sentences)))


def pinned_end(result: MemberResult, language: Language) -> list[str]:
    """The section along the pin, then the outline of each plate whose edges are given."""
    pin = cast(Bar, result.member).pin
    return [] if pin is None else [_along_the_pin(pin, language), *_outlines(pin, language)]


def _folds(section: Section, weld: Weld, w: float) -> tuple[float, ...]:
    """Where a leg, a flange, a web or a wall stands up from the welded face."""
    if section.shape == "angle":
        return (w - section.t_w,)
    if weld.part == "flange":
        return (w - section.t_w) / 2, (w + section.t_w) / 2
    t = section.t_w if weld.slot is not None else section.t_f
    return () if section.shape == "plate" else (t, w - t)


def _broken_plate(sketch: Sketch, left: float, right: float, low: float, high: float) -> None:
    """A gusset whose only true edge is the one that the bar crosses."""
    sketch.line([(right, low), (left, low), (left, high), (right, high)], _CUT)
    sketch.line([(right, low), (right, high)], _GUSSET)


def _force(sketch: Sketch, point: Point, way: int, *, start: int = 8, text: str = "N") -> None:
    tail, tip = (sketch.beside(point, way * pixels, 0) for pixels in (start, start + 36))
    sketch.arrow(tail, tip, Pen(width=1.6))
    sketch.label(text, Place(tip, (way * 5, 0), "start" if way > 0 else "end"))


def _along_the_pin(pin: Pin, language: Language) -> str:
    d, lug, fork = pin.diameter, pin.lug.thickness / 2, pin.fork.thickness
    inner, outer = lug + pin.gap, lug + pin.gap + fork
    ends = [plate.e1 or 1.5 * pin.d0 for plate in (pin.lug, pin.fork)]
    reach = max(ends) + 0.6 * d
    sketch = Sketch(min(340 / (2 * reach), 160 / (2.4 * outer), 3))
    plates = [(-lug, lug, -ends[0], reach), (inner, outer, ends[1], -reach)]
    for low, high, end, cut in (*plates, (-outer, -inner, ends[1], -reach)):
        sketch.rectangle((end, low), (cut, high), _NO_LINE, SHADE)
        sketch.line([(cut, low), (end, low), (end, high), (cut, high)])
        sketch.line([(cut, low), (cut, high)], _CUT)
        sketch.rectangle((-pin.d0 / 2, low), (pin.d0 / 2, high), _FINE, WHITE)
        way = 1 if cut > 0 else -1
        _force(sketch, (cut, (low + high) / 2), way, start=52, text="N" if way > 0 else "N/2")
    tip = 1.2 * outer
    sketch.rectangle((-d / 2, -tip), (d / 2, tip), Pen(BLUE, 1.4), WHITE)
    sketch.dimension((-d / 2, tip), (d / 2, tip), 12, language.figure(d, LENGTH), symbol="d")
    sketch.dimension((reach, -lug), (reach, lug), -14, language.figure(2 * lug, LENGTH))
    sketch.dimension((-reach, inner), (-reach, outer), 14, language.figure(fork, LENGTH))
    caption = Message(
        "Section along the pin: the lug between the cheeks of the fork, with gaps of {gap} "
        "and holes of {d_0}; dimensions in {unit}.",
        unit=LENGTH,
        gap=language.amount(pin.gap, LENGTH),
        d_0=language.amount(pin.d0, LENGTH),
    )
    return sketch.svg(language.text(caption))


def _outlines(pin: Pin, language: Language) -> list[str]:
    named = ((Message("Lug"), pin.lug), (Message("Fork"), pin.fork))
    plates = [(name, plate) for name, plate in named if plate.e1 and plate.e2]
    if not plates:
        return []
    size = max(max(_edges(plate)) for _, plate in plates)
    sketch = Sketch(min(62 / size, 2))
    for place, (name, plate) in enumerate(plates):
        e_1, e_2 = _edges(plate)
        x = place * 270 / sketch.scale
        end, cut = x - e_1, x + size
        sketch.rectangle((end, -e_2), (cut, e_2), _NO_LINE, SHADE)
        sketch.line([(cut, -e_2), (end, -e_2), (end, e_2), (cut, e_2)])
        sketch.line([(cut, -e_2), (cut, e_2)], _CUT)
        sketch.circle((x, 0), pin.d0 / 2)
        # Under tension the pin bears on the side of the hole that faces the end.
        sketch.circle((x - (pin.d0 - pin.diameter) / 2, 0), pin.diameter / 2, Pen(BLUE, 1.4))
        sketch.dimension((end, -e_2), (x, -e_2), -14, language.figure(e_1, LENGTH), symbol="e_1")
        sketch.dimension((end, 0), (end, e_2), 14, language.figure(e_2, LENGTH), symbol="e_2")
        sketch.label(language.text(name), Place((x, size), (0, 12)))
        _force(sketch, (cut, 0), 1, text="")
    caption = Message(
        "The plates round the pin, as far as e₁ and e₂ give them; dimensions in {unit}.",
        unit=LENGTH,
    )
    return [sketch.svg(language.text(caption))]


def _edges(plate: PinPlate) -> tuple[float, float]:
    return plate.e1 or math.nan, plate.e2 or math.nan
