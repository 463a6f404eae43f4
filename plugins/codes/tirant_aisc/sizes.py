"""Sizes as US names write them: 3, 0.500, 3/8 and 1-1/8, all in inches."""

from collections.abc import Sequence

from tirant.plugin import LENGTH, Quantity, Scope
from tirant.units import inch

SIZE = r"(?:(?:[0-9]{1,3}-)?[0-9]{1,2}/[0-9]{1,2}|[0-9]{1,3}(?:\.[0-9]{1,5})?|\.[0-9]{1,5})"
INCH_MARK = r"(?:\"|″|”|in\.?)"
SLACK = 1e-6
"""In mm. Inches are not exact in floats, and a size must not slip past its own row of a table."""

_SIZE = Quantity(LENGTH)
_INCHES = Scope({LENGTH.name: "in"})


def length_of(size: str) -> float:
    """A size in the engine's units."""
    return _SIZE.read(size, _INCHES)


def spelt(length: float) -> str:
    """A length as a drawing gives it in inches: in sixty-fourths if it can be, else in decimals."""
    from fractions import Fraction

    whole, rest = divmod(Fraction(round(length / inch, 6)), 1)
    if rest.denominator > 64 or not rest:
        return f"{length / inch:g}"
    return f"{whole}-{rest}" if whole else str(rest)


def by_size(table: Sequence[tuple[float, float]], size: float) -> float | None:
    """The value in the first row whose size is not below `size`. The table is in inches."""
    return next((value * inch for most, value in table if size <= most * inch + SLACK), None)
