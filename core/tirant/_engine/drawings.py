"""Drawings that plugins supply for calculation notes."""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from tirant._text.messages import Language


class Drawing(NamedTuple):
    """Draws the members, or the structures, of the class `subject`.

    `draw` takes the member's result, or the structure, and gives one SVG, several, or None.
    The `<title>` of an SVG is its caption. `tirant.drawing` has the tools.
    """

    name: str
    subject: type
    draw: Callable[[Any, Language], str | Sequence[str] | None]
