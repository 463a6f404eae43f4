"""The drawings that plugins supply for a member or a structure."""

import re
from collections.abc import Iterator
from xml.etree import ElementTree

from tirant import Engine, MemberResult
from tirant.plugin import Message
from tirant.reporting import Language
from tirant_notes.document import TEXT_WIDTH, Block, Figure, Paragraph

SVG = "http://www.w3.org/2000/svg"

_MM_PER_PIXEL = 25.4 / 96
_TALLEST = 190


def figures(subject: object, language: Language, engine: Engine) -> Iterator[Block]:
    """Each drawing of a member's result, or of a structure. One that fails is named instead."""
    drawn = subject.member if isinstance(subject, MemberResult) else subject
    for drawing in engine.drawings:
        if not isinstance(drawn, drawing.subject):
            continue
        try:
            made = drawing.draw(subject, language) or ()
            yield from map(_figure, [made] if isinstance(made, str) else made)
        except Exception as error:
            fault = Message(
                "Drawing {name} could not be made: {error}: {detail}",
                name=drawing.name,
                error=type(error).__name__,
                detail=str(error),
            )
            yield Paragraph([language.text(fault)])


def _figure(text: str) -> Figure:
    svg = text[text.index("<svg") :]
    root = ElementTree.fromstring(svg)
    if root.tag == "svg":
        # A browser forgives a missing namespace, but the PDF and Word writers do not.
        svg = svg.replace("<svg", f'<svg xmlns="{SVG}"', 1)
    box = root.get("viewBox", "").replace(",", " ").split()[2:]
    sizes = box or [re.sub("[a-z]+$", "", root.attrib[side]) for side in ("width", "height")]
    width, height = map(float, sizes)
    scale = min(_MM_PER_PIXEL, TEXT_WIDTH / width, _TALLEST / height)
    return Figure(svg, root.findtext("{*}title", ""), width * scale, height * scale)
