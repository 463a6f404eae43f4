"""Drawings that plugins supply for calculation notes."""

from collections.abc import Callable, Sequence
from importlib import import_module
from typing import Any, NamedTuple, Self

from tirant._text.messages import Language


class Drawing(NamedTuple):
    """Draws the members, or the structures, of the class `subject`.

    `draw` takes the member's result, or the structure, and gives one SVG, several, or None.
    The `<title>` of an SVG is its caption. `tirant.drawing` has the tools.
    """

    name: str
    subject: type
    draw: Callable[[Any, Language], str | Sequence[str] | None]

    @classmethod
    def deferred(cls, subject: type, module: str, function: str) -> Self:
        """A drawing whose module is imported only when a note needs it."""

        def draw(drawn: object, language: Language) -> Any:
            return getattr(import_module(module), function)(drawn, language)

        return cls(f"{module}.{function}", subject, draw)
