"""Reads numbers, quantities and names as people write them."""

import math
import re
import unicodedata
from functools import lru_cache

from tirant._text.dimensions import DIMENSIONS, FORCE, LENGTH, MASS, STRESS, TEMPERATURE, Dimension
from tirant._text.errors import InputError, nearest, quoted, refusal
from tirant._text.inches import inches_in
from tirant._text.messages import Message

_NUMBER = re.compile(
    r"([-+]?) ?((?:[0-9]{1,3}(?: [0-9]{3})+(?![0-9])|[0-9]+)(?:[.,][0-9]*)?|[.,][0-9]+)"
    r"([eE][-+]?[0-9]+)?"
)
_TWO_READINGS = re.compile(r"[1-9][0-9]{0,2},[0-9]{3}")
_TYPOGRAPHY = str.maketrans(
    dict.fromkeys("\u2010\u2011\u2013\u2212", "-") | {"\u00ba": "°", "\u2103": "°C"}
)
_UNIT_SPELLING = str.maketrans(
    {
        "²": "2",
        "³": "3",
        "⁴": "4",
        "⁶": "6",
        "^": "",
        " ": "",
        "·": "*",
        ".": "*",
        "µ": "u",
        "μ": "u",
    }
)
# Ignoring case would read these a billion times too large or too small.
_CASE_MATTERS = frozenset({"mN", "mn", "mPa", "Mm", "Mbar"})
_ZERO_CELSIUS = {"K": 273.15, "degF": 32.0, "°F": 32.0}


def fold(name: str) -> str:
    """A name without case, accents or spacing, for look-up: `L 70×7` gives `l70x7`."""
    if name.isascii():
        return "".join(name.lower().split())
    letters = unicodedata.normalize("NFKD", name.replace("×", "x")).casefold()
    return "".join(c for c in letters if not c.isspace() and not unicodedata.combining(c))


def parse_quantity(text: str, dimension: Dimension, unit: str | None = None) -> float:
    """A quantity in the engine's units. `unit` serves if the text has none."""
    tidy = " ".join(text.translate(_TYPOGRAPHY).split())
    found = _NUMBER.match(tidy)
    written_unit = tidy[found.end() :].strip() if found else ""
    is_plain = found and (not written_unit or written_unit in dimension.sizes)
    if not is_plain and dimension.name == LENGTH.name:
        inches = inches_in(tidy, unit)
        if inches is not None:
            return inches * LENGTH.sizes["in"]
    if not found or (not is_plain and re.match(r"[.,'\u2019]|(?!1 ?/)[0-9]", written_unit)):
        raise refusal(
            Message("{text} is not a number.", text=quoted(text)),
            Message(
                "Write it as {example}; only spaces may group thousands.",
                example=example_of(dimension),
            ),
        )
    sign, digits, exponent = found.groups("")
    if _TWO_READINGS.fullmatch(digits) and not exponent:
        raise refusal(
            Message("{text} has two readings.", text=quoted(text)),
            Message(
                "Write {thousands} or {decimal}.",
                thousands=digits.replace(",", ""),
                decimal=digits.replace(",", "."),
            ),
        )
    number = float(sign + digits.replace(" ", "").replace(",", ".") + exponent)
    return convert(number, written_unit or unit, dimension)


def convert(number: float, unit: str | None, dimension: Dimension) -> float:
    """A number, or a column, from `unit` to the engine's unit."""
    if not unit:
        if dimension.unit:
            raise refusal(
                Message("{number} has no unit.", number=number),
                Message(
                    'Write it as {example}, or state units = {{ {name} = "{unit}" }}.',
                    example=example_of(dimension),
                    name=dimension.name,
                    unit=dimension.shown,
                ),
            )
        return number
    known = known_unit(unit, dimension)
    if dimension.name == TEMPERATURE.name:
        number = number - _ZERO_CELSIUS.get(known, 0.0)
    size = dimension.sizes[known]
    # 70 × 0.01 is just over 0.7, and would step past a limit of 0.7; 70 / 100 is not.
    divisor = round(1 / size)
    return number / divisor if divisor > 1 and math.isclose(divisor * size, 1) else number * size


def known_unit(unit: str, dimension: Dimension) -> str:
    """The table's spelling of `unit`, which must measure `dimension`."""
    known = _spelling(unit, dimension)
    if known is None:
        raise _wrong_unit(unit, dimension)
    return known


def example_of(dimension: Dimension) -> str:
    """A well-written quantity, for remedies."""
    return f'"12.5 {dimension.shown}"' if dimension.unit else "1.25"


def is_finite(number: float) -> bool:
    """Whether a number is finite. For a column, whether each row is."""
    return abs(number) < math.inf


@lru_cache(maxsize=1024)
def _spelling(unit: str, dimension: Dimension) -> str | None:
    written = unit.translate(_TYPOGRAPHY).translate(_UNIT_SPELLING)
    if written in dimension.sizes:
        return written
    if _CASE_MATTERS.intersection(re.findall("[A-Za-z]+", written)):
        return None
    # A product may be written without its sign, as in kNm, or with a hyphen, as in kip-ft.
    lower = re.sub("(?<=[a-z])-(?=[a-z])", "*", written.lower())
    return next(
        (u for u in dimension.sizes if lower in (u.lower(), u.lower().replace("*", ""))), None
    )


def _wrong_unit(unit: str, dimension: Dimension) -> InputError:
    wanted = Message(dimension.name.replace("_", " "))
    if not dimension.unit:
        cause = Message("This is a plain number, but it has the unit {unit}.", unit=quoted(unit))
        return refusal(cause, Message("Remove the unit."))
    cause = Message("{unit} is not a unit of {dimension}.", unit=quoted(unit), dimension=wanted)
    weight = re.sub(r"(?i)^(kg|t|lb)\b", r"\1f", unit)
    if dimension.name in (FORCE.name, STRESS.name) and _spelling(weight, dimension):
        remedy = Message(
            "{unit} measures {mass}: write {weight}.",
            unit=unit,
            mass=Message(MASS.name),
            weight=weight,
        )
        return refusal(cause, remedy)
    if any(_spelling(unit, other) for other in DIMENSIONS.values()):
        return refusal(cause, Message("Write it as {example}.", example=example_of(dimension)))
    return refusal(cause, nearest(unit, dimension.sizes))
