"""Sentences that are kept apart from their values until a language prints them."""

import copy
import math
import re
from collections.abc import Callable
from typing import Self

from tirant._text.dimensions import Amount, Dimension, Value
from tirant._text.displays import SI, in_unit, shown_unit

LIMIT = 1 + 1e-9
"""The greatest utilisation that passes."""

_SUPERSCRIPTS = str.maketrans({"2": "²", "3": "³", "4": "⁴", "6": "⁶", "*": "·"})
_SIGNS = {"degC": "°C", "degF": "°F", "deg": "°", "1/degF": "1/°F"}


class Verbatim(str):
    """A user's own words, where fixed wording could stand too. No language translates them."""

    __slots__ = ()


class Message:
    """An English template and its values: `Message("No key {key}.", key=key)`.

    Only the template is translated. A value may be text, a number, an amount, another message,
    an `OSError`, a list of those, or a function that gives one when it is printed. A dimension
    prints as its unit.
    `str(message)` is the English.
    """

    __slots__ = ("template", "values")

    def __init__(self, template: str, /, **values: object) -> None:
        self.template = template
        self.values = values

    def __str__(self) -> str:
        return ENGLISH.text(self)

    def __repr__(self) -> str:
        return f"Message({str(self)!r})"

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Message):
            return NotImplemented
        return self.template == other.template and self.values == other.values

    def __hash__(self) -> int:
        return hash(self.template)


class ByDisplay(dict[str, Message]):
    """A value of a message that is worded apart for each display."""


class Language:
    """Prints messages, numbers and units for readers of one language, in one `display`."""

    display = SI

    def __init__(
        self, code: str, translate: Callable[[str], str] = str, decimal_mark: str = "."
    ) -> None:
        self.code = code
        self.translate = translate
        self.decimal_mark = decimal_mark

    def displaying(self, display: str) -> Self:
        """The same language in other units: `result.rules.display`, or `report.display`."""
        if display == self.display:
            return self
        twin = copy.copy(self)
        twin.display = display
        return twin

    def text(self, message: Message | str) -> str:
        """A message, or a plugin's fixed wording such as a title. Never pass a user's text."""
        if isinstance(message, str):
            return self._translated(message)
        template = self._translated(message.template)
        if not message.values:
            return template
        return template.format_map({k: self._value(v) for k, v in message.values.items()})

    def number(self, value: float, digits: int = 4) -> str:
        """A number to `digits` significant figures; whole figures are kept up to 10⁹."""
        return plain_number(value, digits).replace(".", self.decimal_mark)

    def amount(self, value: float, dimension: Dimension, digits: int = 4) -> str:
        """A number in the unit that engineers read it in."""
        return with_unit(self.figure(value, dimension, digits), self.unit(dimension))

    def figure(self, value: float, dimension: Dimension, digits: int = 4) -> str:
        """The number of an amount, for a drawing or a table that states the unit once."""
        return self.number(self.scaled(value, dimension), digits)

    def scaled(self, value: float, dimension: Dimension) -> float:
        """A float of the engine as a number of the displayed unit."""
        return in_unit(value, dimension, shown_unit(dimension, self.display))

    def unit(self, dimension: Dimension) -> str:
        """The displayed unit. Only one is made of English words."""
        unit = shown_unit(dimension, self.display)
        return self.text(Message("rpm")) if unit == "rpm" else unit

    def utilisation(self, ratio: float) -> str:
        """Three decimals, and never 1.000 for a ratio that fails."""
        if ratio >= 1000:
            return self.number(ratio)
        shown = max(ratio, 1.001) if ratio > LIMIT else ratio
        return f"{shown:.3f}".replace(".", self.decimal_mark)

    def _translated(self, text: str) -> str:
        return str(text) if not text or isinstance(text, Verbatim) else self.translate(text)

    def _listed(self, items: list[str]) -> str:
        """Commas cannot part items that have decimal commas."""
        clash = self.decimal_mark == "," and any(re.search(r"\d,\d", item) for item in items)
        return (self.text(Message("; ")) if clash else ", ").join(items)

    def _value(self, value: object) -> str:
        match value:
            case Message():
                return self.text(value)
            case Amount():
                return self.amount(value.value, value.dimension, 6)
            case Value():
                return self.amount(value, value.dimension)
            case Dimension():
                return unit_sign(self.unit(value))
            case ByDisplay():
                return self.text(value[self.display])
            case float():
                return self.number(value, 6)
            case OSError(strerror=str(reason)):
                return self.text(reason) if Message(reason) in _SYSTEM_REASONS else reason
            case list() | tuple():
                return self._listed([self._value(item) for item in value])
        return self._value(value()) if callable(value) else str(value)


ENGLISH = Language("en")

# What the system usually says of a file, which Python gives in English.
_SYSTEM_REASONS = (
    Message("No such file or directory"),
    Message("Permission denied"),
    Message("Is a directory"),
    Message("Not a directory"),
    Message("No space left on device"),
    Message("Read-only file system"),
)


def plain_number(value: float, digits: int = 4) -> str:
    """A number as a calculator takes it: a decimal point and no trailing zeros."""
    if value == 0 or not math.isfinite(value):
        return "0" if value == 0 else str(float(value))
    magnitude = math.floor(math.log10(abs(value)))
    if not -4 <= magnitude < 9:
        return re.sub(r"\.?0*e\+?(-?)0*", r"e\1", f"{value:.{max(digits - 1, 1)}e}")
    text = f"{value:.{max(digits - 1 - magnitude, 0)}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


def unit_sign(unit: str) -> str:
    """A unit as it is printed: `mm2` as mm²."""
    return _SIGNS.get(unit) or unit.translate(_SUPERSCRIPTS)


def with_unit(number: str, unit: str) -> str:
    """A printed number followed by its unit."""
    sign = unit_sign(unit)
    return number + sign if sign in ("", "°") else f"{number} {sign}"
