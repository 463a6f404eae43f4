"""The drawing of a tie's cross-section, with its bars and its stirrup."""

from typing import cast

from tirant import MemberResult
from tirant.drawing import GREY, INK, SHADE, Pen, Place, Sketch
from tirant.plugin import LENGTH, Message
from tirant.reporting import Language
from tirant_concrete.tie import ConcreteTie, PlacedBar

_WIDEST, _TALLEST = 380, 190
_LEADER = Pen(GREY, 0.6)


def cross_section(result: MemberResult, language: Language) -> str | None:
    """The section to scale; None without its sides."""
    tie = cast(ConcreteTie, result.member)
    if tie.width is None or tie.height is None:
        return None
    x, y = tie.width / 2, tie.height / 2
    sketch = Sketch(min(_WIDEST / tie.width, _TALLEST / tie.height))
    sketch.rectangle((-x, -y), (x, y), fill=SHADE)
    sketch.dimension((-x, -y), (x, -y), -16, language.figure(tie.width, LENGTH), symbol="b")
    sketch.dimension((-x, -y), (-x, y), 16, language.figure(tie.height, LENGTH), symbol="h")
    sentences = [Message("Cross-section; dimensions in {unit}.", unit=LENGTH)]
    bars = tie.bar_layout()
    if not bars:
        sentences.append(Message("No bars were given."))
    elif tie.cover is None:
        sentences.append(Message("The cover was not given: the bars are drawn at the least cover."))
    else:
        cover = language.text(Message("cover {size}", size=language.figure(tie.cover, LENGTH)))
        if tie.strip:
            sketch.label(cover, Place((0, y), (0, 12)))
        else:
            sketch.dimension((-x, y), (tie.cover - x, y), 12, cover)
    if tie.strip:
        sentences.append(Message("It is a strip of a wall, which goes on to either side."))
    if bars and tie.stirrups:
        top = bars[0].y + (bars[0].diameter + tie.stirrups.diameter) / 2
        side = x if tie.strip else x - (y - top)
        thick = Pen(GREY, round(tie.stirrups.diameter * sketch.scale, 1))
        if tie.strip:
            for level in (-top, top):
                sketch.line([(-side, level), (side, level)], thick)
        else:
            sketch.rectangle((-side, -top), (side, top), thick)
        _callout(
            sketch,
            (side, -top if tie.strip else 0),
            x,
            language.text(_stirrups(tie.stirrups.diameter, tie.stirrups.spacing, language)),
        )
    for bar in bars:
        sketch.circle((bar.x, bar.y), bar.diameter / 2, Pen(INK, 0.5), INK)
    if bars:
        corner: PlacedBar = max(bars)
        _callout(sketch, (corner.x, corner.y), x, str(tie.bars))
    return sketch.svg(" ".join(map(language.text, sentences)))


def _stirrups(diameter: float, spacing: float | None, language: Language) -> Message:
    if spacing is None:
        return Message("stirrups Ø{diameter}", diameter=diameter)
    # Ø8 names a bar, in any units.
    apart = language.figure(spacing, LENGTH)
    return Message("stirrups Ø{diameter} at {spacing}", diameter=diameter, spacing=apart)


def _callout(sketch: Sketch, point: tuple[float, float], face: float, text: str) -> None:
    """A leader from `point` to a label beyond the right-hand face."""
    end = sketch.beside((face, point[1]), 18, 0)
    sketch.line([point, end], _LEADER)
    sketch.label(text, *(Place(end, (5, up), "start") for up in (0, 13, -13)))
