"""Headers and units as analysis programs spell them."""

import re
from functools import lru_cache
from typing import NamedTuple

from tirant.formats import known_unit
from tirant.plugin import FORCE, MOMENT, Dimension, InputError, fold
from tirant_tables import split_header

# In a column of forces, the name of a mass can only mean its weight.
_WEIGHTS = dict.fromkeys(("t", "ton", "tonf", "tonne", "mton"), "tf") | {"kg": "kgf", "lb": "lbf"}
_LENGTH = "mm|cm|m|in|ft"
_PRODUCT = re.compile(rf"([a-z]+?)[-*·.x ]*({_LENGTH})|({_LENGTH})[-*·. ]([a-z]+)", re.IGNORECASE)
_LETTERS = re.compile(r"[A-Za-z][-A-Za-z*·. ]{0,11}")
_WIDE_BRACKETS = str.maketrans("（）［］", "()[]")
_SUBSCRIPTS = str.maketrans("", "", "_{}")


class Title(NamedTuple):
    """A header: its name, and its unit as it is written."""

    name: str
    unit: str | None

    @property
    def key(self) -> str:
        """The name without case, spacing or subscripts."""
        return fold(self.name).translate(_SUBSCRIPTS)

    @property
    def is_moment(self) -> bool:
        """Whether the unit is that of a moment."""
        return unit_of(self.unit, MOMENT) is not None

    def __str__(self) -> str:
        return f"{self.name} [{self.unit}]" if self.unit else self.name


@lru_cache(maxsize=4096)
def title_of(header: str, *, terse: bool = True) -> Title:
    """`Fx kN` has a unit too. Unless `terse`, one of a single letter has not: see `Max N`."""
    name, unit = split_header(" ".join(header.translate(_WIDE_BRACKETS).split()))
    before, _, last = name.rpartition(" ")
    if unit is None and before and (terse or len(last) > 1) and is_effect_unit(last):
        return Title(before, last)
    return Title(name, unit)


def is_effect_unit(written: str | None) -> bool:
    """Whether this is the unit of a force or of a moment."""
    return bool(unit_of(written, FORCE) or unit_of(written, MOMENT))


@lru_cache(maxsize=1024)
def unit_of(written: str | None, dimension: Dimension) -> str | None:
    """Tirant's spelling of a unit of force or of moment; None if it is not one."""
    text = written or ""
    # Most cells are no unit at all, and refusing one costs a search for the nearest.
    if not _LETTERS.fullmatch(text):
        return None
    if dimension is FORCE:
        text = _WEIGHTS.get(text.lower(), text)
    elif found := _PRODUCT.fullmatch(text):
        force, length = found[1] or found[4], found[2] or found[3]
        text = f"{_WEIGHTS.get(force.lower(), force)}*{length.lower()}"
    try:
        return known_unit(text, dimension)
    except InputError:
        return None
