"""The closed table of dimensions and their units."""

import math
from collections.abc import Mapping
from typing import NamedTuple, Self

_KGF = 9.80665
_POUND = 0.45359237
_LBF = _POUND * _KGF
_INCH = 25.4
_FOOT = 12 * _INCH

_LENGTHS = {"mm": 1.0, "cm": 10.0, "dm": 100.0, "m": 1e3, "km": 1e6, "um": 1e-3}
_LENGTHS |= {"in": _INCH, "ft": _FOOT}
_FORCES = {"N": 1.0, "daN": 10.0, "kN": 1e3, "MN": 1e6, "kgf": _KGF, "tf": 1e3 * _KGF}
_FORCES |= {"lbf": _LBF, "kip": 1e3 * _LBF, "kips": 1e3 * _LBF}
_MASSES = {"kg": 1.0, "g": 1e-3, "t": 1e3, "lb": _POUND}
_PRESSURES = {"MPa": 1.0, "Pa": 1e-6, "kPa": 1e-3, "GPa": 1e3, "bar": 0.1, "mbar": 1e-4}
_PRESSURES |= {"hbar": 10.0, "psi": _LBF / _INCH**2, "ksi": 1e3 * _LBF / _INCH**2}
_PRESSURES |= {"psf": _LBF / _FOOT**2}
_DEGREES = {"degC": 1.0, "°C": 1.0, "K": 1.0, "degF": 5 / 9, "°F": 5 / 9}


def _lengths_to(power: int) -> dict[str, float]:
    return {f"{unit}{power}": size**power for unit, size in _LENGTHS.items()}


def _per(above: Mapping[str, float], below: Mapping[str, float]) -> dict[str, float]:
    return {f"{a}/{b}": x / y for a, x in above.items() for b, y in below.items()}


class Dimension(NamedTuple):
    """A kind of quantity: the unit of its floats, the units that text may use, its usual range."""

    name: str
    unit: str
    shown: str
    sizes: Mapping[str, float]
    usual: tuple[float, float] = (0.0, math.inf)
    figures: int = 4

    def shown_in(self, unit: str) -> Self:
        """The same dimension, printed in another of its units."""
        if unit not in self.sizes:
            raise ValueError(f"{unit!r} is not a unit of {self.name}")
        return self._replace(shown=unit)

    def shown_to(self, figures: int) -> Self:
        """The same dimension, with more figures in the working."""
        return self._replace(figures=figures)

    def of(self, value: float) -> "Amount":
        """A number that a message prints with its unit."""
        return Amount(value, self)

    def __hash__(self) -> int:
        return hash((self.name, self.shown))

    def __repr__(self) -> str:
        return f"<{self.name} in {self.shown or 'no unit'}>"


class Amount(NamedTuple):
    """A number with its dimension."""

    value: float
    dimension: Dimension


RATIO = Dimension("ratio", "", "", {"": 1.0, "%": 0.01})
LENGTH = Dimension("length", "mm", "mm", _LENGTHS, (0.05, 5e6))
AREA = Dimension("area", "mm2", "mm2", _lengths_to(2), (0.05, 1e9))
INERTIA = Dimension("inertia", "mm4", "mm4", _lengths_to(4), (1e-3, 1e14))
SECTION_MODULUS = Dimension("section_modulus", "mm3", "mm3", _lengths_to(3))
WARPING = Dimension("warping", "mm6", "mm6", _lengths_to(6))
FORCE = Dimension("force", "N", "kN", _FORCES, (0.0, 1e9))
STRESS = Dimension("stress", "MPa", "MPa", _PRESSURES | _per(_FORCES, _lengths_to(2)), (1e-4, 1e6))
LINE_LOAD = Dimension("line_load", "N/mm", "kN/m", _per(_FORCES, _LENGTHS))
MOMENT = Dimension(
    "moment",
    "N*mm",
    "kN*m",
    {f"{f}*{unit}": x * y for f, x in _FORCES.items() for unit, y in _LENGTHS.items()},
)
# Kilograms times m/s² give newtons, so weights need no factor beside N and mm.
MASS = Dimension("mass", "kg", "kg", _MASSES, (0.0, 1e8))
DENSITY = Dimension("density", "kg/mm3", "kg/m3", _per(_MASSES, _lengths_to(3)), (1e-7, 2.5e-5))
ACCELERATION = Dimension(
    "acceleration",
    "m/s2",
    "m/s2",
    {"m/s2": 1.0, "cm/s2": 0.01, "ft/s2": _FOOT / 1e3, "kip/lb": 1e3 * _KGF},
    (0.0, 100.0),
)
SPEED = Dimension(
    "speed",
    "m/s",
    "m/s",
    {"m/s": 1.0, "m/min": 1 / 60, "km/h": 1 / 3.6, "ft/s": _FOOT / 1e3, "ft/min": _FOOT / 6e4},
    (0.0, 200.0),
)
TIME = Dimension("time", "s", "s", {"s": 1.0, "min": 60.0, "h": 3600.0})
ROTATION = Dimension(
    "rotation",
    "rad/s",
    "rpm",
    {"rad/s": 1.0, "rpm": math.tau / 60, "tr/min": math.tau / 60, "tr/s": math.tau},
    (0.0, 5e4),
)
ANGLE = Dimension("angle", "deg", "deg", {"deg": 1.0, "°": 1.0, "rad": 180 / math.pi})
TEMPERATURE = Dimension("temperature", "degC", "degC", _DEGREES, (0.0, 1500.0))
TEMPERATURE_CHANGE = Dimension("temperature_change", "K", "K", _DEGREES, (0.0, 1500.0))
EXPANSION = Dimension(
    "expansion",
    "1/K",
    "1/K",
    {f"{one}/{unit}": 1 / size for unit, size in _DEGREES.items() for one in ("1", "")},
    (1e-7, 3e-4),
)

DIMENSIONS = {
    dimension.name: dimension
    for dimension in (
        *(RATIO, LENGTH, AREA, INERTIA, FORCE, STRESS, LINE_LOAD, MOMENT, MASS, DENSITY),
        *(SECTION_MODULUS, WARPING),
        *(ACCELERATION, SPEED, TIME, ROTATION, ANGLE, TEMPERATURE, TEMPERATURE_CHANGE, EXPANSION),
    )
}


class Measured(float):
    """A float that came from a unit, as `350 * kN` does, so it is not taken for a bare number."""

    __slots__ = ()

    def __mul__(self, other: float) -> float:
        return _measured(float.__mul__(self, other))

    def __add__(self, other: float) -> float:
        return _measured(float.__add__(self, other))

    def __sub__(self, other: float) -> float:
        return _measured(float.__sub__(self, other))

    def __truediv__(self, other: float) -> float:
        return _measured(float.__truediv__(self, other))

    def __pow__(self, other: float) -> float:  # type: ignore[override]
        return _measured(float.__pow__(self, other))

    def __neg__(self) -> float:
        return Measured(-float(self))

    __rmul__ = __mul__
    __radd__ = __add__


def _measured(result: float) -> float:
    return result if result is NotImplemented else Measured(result)


class Value(float):
    """A number in the working: a float that knows its symbol and its dimension."""

    __slots__ = ("dimension", "symbol")
    symbol: str
    dimension: Dimension

    def __new__(cls, number: float, symbol: str, dimension: Dimension) -> Self:
        self = float.__new__(cls, number)
        self.symbol = symbol
        self.dimension = dimension
        return self

    def __reduce__(self) -> tuple[type[Self], tuple[float, str, Dimension]]:
        return type(self), (float(self), self.symbol, self.dimension)

    @property
    def unit(self) -> str:
        """The unit that the number is in."""
        return self.dimension.unit
