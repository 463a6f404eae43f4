"""The units that results are printed in. Floats, JSON and CSV never change theirs."""

from collections.abc import Iterable

from tirant._text.dimensions import TEMPERATURE, Dimension

SI, US = DISPLAYS = ("SI", "US")

# For each dimension: the unit that formulas are worked in, then the one that is read.
_US_UNITS = {
    "length": ("in", "in"),
    "area": ("in2", "in2"),
    "section_modulus": ("in3", "in3"),
    "inertia": ("in4", "in4"),
    "warping": ("in6", "in6"),
    "force": ("kip", "kip"),
    "stress": ("ksi", "ksi"),
    "line_load": ("kip/in", "kip/ft"),
    "moment": ("kip*in", "kip*ft"),
    "mass": ("lb", "lb"),
    "density": ("lb/in3", "lb/ft3"),
    # Pounds times g must give kips, as kilograms times g give newtons.
    "acceleration": ("kip/lb", "ft/s2"),
    "speed": ("ft/s", "ft/s"),
    "temperature": ("degF", "degF"),
    "temperature_change": ("degF", "degF"),
    "expansion": ("1/degF", "1/degF"),
}


def common_display(displays: Iterable[str]) -> str:
    """The display of what concerns several rulesets: theirs if they agree."""
    return US if set(displays) == {US} else SI


def working_unit(dimension: Dimension, display: str) -> str:
    """The unit in which values are substituted in a formula."""
    if display == US and dimension.name in _US_UNITS:
        return _US_UNITS[dimension.name][0]
    return dimension.unit


def shown_unit(dimension: Dimension, display: str) -> str:
    """The unit that engineers read a value in."""
    if display == US and dimension.name in _US_UNITS:
        return "ft" if dimension.shown == "m" else _US_UNITS[dimension.name][1]
    return dimension.shown


def in_unit(value: float, dimension: Dimension, unit: str) -> float:
    """A float of the engine as a number of `unit`."""
    zero = 32 if dimension.name == TEMPERATURE.name and unit == "degF" else 0
    return value / dimension.sizes[unit] + zero
