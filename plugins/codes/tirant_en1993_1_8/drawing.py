"""The drawing of a gusset with its Whitmore section."""

from typing import cast

from tirant import MemberResult
from tirant.drawing import BLUE, GREY, RED, SHADE, Pen, Place, Sketch
from tirant.maths import tan
from tirant.plugin import LENGTH, Message
from tirant.reporting import Language
from tirant_en1993_1_8.gusset_plates import End, end_of
from tirant_en1993_1_8.gussets import Whitmore, spread_from
from tirant_en1993_1_8.layouts import bolts_of, known
from tirant_materials import Bar, GussetPlate

_MOST_BOLTS = 500
_CUT, _SPREAD = Pen(GREY, 0.6, (8, 2, 2, 2)), Pen(BLUE, 1, (5, 3))


def whitmore_sections(result: MemberResult, language: Language) -> list[str]:
    """Each gusset that was checked, with the spread of the force from the start of the joint."""
    bar = cast(Bar, result.member)
    sections = (each for each in result.detail.outputs.values() if isinstance(each, Whitmore))
    return [_gusset(bar, end_of(bar, s.end), s.b_w, s.theta, language) for s in sections]


def _gusset(bar: Bar, end: End, b_w: float, theta: float, language: Language) -> str:
    """The bar's tip is at x = 0, and its axis at y = 0."""
    gusset = cast(GussetPlate, end.gusset)
    half, free = known(gusset.width) / 2, gusset.length
    g, L = spread_from(bar, end) or (0.0, 0.0)
    edge = _lap(bar, end, L)
    left, right = -known(free, 0.3 * half), edge + 0.5 * half
    sketch = Sketch(min(380 / (right - left), 105 / half, 2))
    sketch.rectangle((left, -half), (edge, half), Pen(SHADE, 0), SHADE)
    sketch.line([(left, -half), (edge, -half), (edge, half), (left, half)])
    sketch.line([(left, -half), (left, half)], _CUT if free is None else Pen(width=3.5))
    sketch.line([(left, 0), (right, 0)], _CUT)
    if end.name == "bolts":
        _bolts(sketch, bar)
    else:
        _welds(sketch, bar, right)
    if L:
        # Where the spread meets the edge of the plate first, it stops there.
        reach = min(L, (b_w - g) / 2 / tan(theta)) if theta else L
        for side in (-1, 1):
            sketch.line([(L, side * g / 2), (L - reach, side * b_w / 2)], _SPREAD)
    sketch.line([(0, -b_w / 2), (0, b_w / 2)], Pen(BLUE, 2.4))
    offset = -left * sketch.scale + 16
    sketch.dimension(
        (0, -b_w / 2), (0, b_w / 2), offset, language.figure(b_w, LENGTH), symbol="b_w"
    )
    if b_w < 2 * half:
        sketch.dimension((left, -half), (left, half), 46, language.figure(2 * half, LENGTH))
    for start, stop in ((left, 0.0) if free else (0.0, 0.0), (0.0, L)):
        if stop > start:
            sketch.dimension(
                (start, -half), (stop, -half), -16, language.figure(stop - start, LENGTH)
            )
    tail, tip = (sketch.beside((right, 0), pixels, 0) for pixels in (8, 44))
    sketch.arrow(tail, tip, Pen(width=1.6))
    sketch.label("N", Place((right, 0), (49, 0), "start"))
    sentences = [
        Message(
            "Gusset {t} thick, drawn as a rectangle; dimensions in {unit}. "
            "The thick blue line is the Whitmore section.",
            t=language.amount(gusset.thickness, LENGTH),
            unit=LENGTH,
        )
    ]
    if L:
        sentences.append(Message("The force spreads at {angle}°.", angle=language.number(theta)))
    if free is not None:
        sentences.append(Message("The supported edge is on the left."))
    return sketch.svg(" ".join(map(language.text, sentences)))


def _lap(bar: Bar, end: End, L: float) -> float:
    """From the Whitmore section to the edge of the gusset that the bar crosses."""
    if end.name == "weld" and bar.weld and bar.weld.sides:
        return max(bar.weld.sides)
    bolts = bolts_of(bar)
    return L + known(bolts.gusset.e1 if bolts.gusset else None, bolts.e1, 2 * bolts.d_0)


def _bolts(sketch: Sketch, bar: Bar) -> None:
    bolts = bolts_of(bar)
    rows, lines = range(bolts.count), range(bolts.lines)
    if len(rows) * len(lines) > _MOST_BOLTS:
        return
    p_1, p_2 = known(bolts.p1), known(bolts.p2, 2.4 * bolts.d_0)
    for row in rows:
        for line in lines:
            sketch.circle((row * p_1, (line - (bolts.lines - 1) / 2) * p_2), bolts.d_0 / 2)


def _welds(sketch: Sketch, bar: Bar, right: float) -> None:
    if bar.weld is None or bar.weld.sides is None:
        return
    y = bar.weld.width(bar.section) / 2
    for length, level in zip(bar.weld.sides, (y, -y), strict=True):
        sketch.line([(0, level), (right, level)], Pen(GREY, 0.9))
        sketch.line([(0, level), (length, level)], Pen(RED, 3))
