"""Bolts in inches, their standard holes, and their classes."""

import re

from tirant.plugin import LENGTH, Calculation, Message
from tirant.units import inch, ksi
from tirant_materials import BoltSize, Thread

from .sizes import INCH_MARK, SIZE, SLACK, length_of, spelt

NAMES = r"[0-9.].*(?:\"|″|”|in)|unc$"

CLASSES = {"A307": 60 * ksi, "A325": 120 * ksi, "A490": 150 * ksi, "F3111": 200 * ksi}
"""The tensile strength of each class, from recall. AISC's checks take theirs from the ruleset."""

# Unified coarse threads to the inch, by diameter, from recall. Past 1-1/2 in they serve rods.
_THREADS = {
    0.5: 13, 0.625: 11, 0.75: 10, 0.875: 9, 1: 8, 1.125: 7, 1.25: 7, 1.375: 6, 1.5: 6,
    1.75: 5, 2: 4.5, 2.25: 4.5, 2.5: 4, 2.75: 4, 3: 4, 3.25: 4, 3.5: 4, 3.75: 4, 4: 4,
}  # fmt: skip
LARGEST_BOLT = 1.5 * inch + SLACK

_NAME = re.compile(rf"({SIZE}){INCH_MARK}")


def size_named(name: str) -> BoltSize | None:
    """The size of a folded name, such as `1-1/8in`."""
    found = _NAME.fullmatch(name)
    # Folding takes the space out of 1 1/8.
    size = found and re.sub(r"^([1-3])([1357]/[248])$", r"\1-\2", found[1])
    return _size(round(length_of(size) / inch, 6)) if size else None


def families() -> dict[str, list[str]]:
    """Every size."""
    return {"UNC": [str(_size(d)) for d in _THREADS]}


def standard_diameter(size: Thread) -> float:
    """The diameter of a standard hole. Table J3.3M serves the metric sizes that it lists."""
    d = size.d
    return d + ((2 if d < 24 else 3) if _is_metric(size) else _clearance(d))


def standard_hole(calc: Calculation, size: Thread, symbol: str = "d_h") -> float:
    """The same, stated in the working."""
    table = Message("AISC 360-22 Table J3.3")
    if _is_metric(size):
        table = Message("AISC 360-22 Table J3.3M")
        calc.rely_on_unconfirmed(Message("the standard holes of metric bolts"))
    title = Message("Standard hole for {size}", size=size.label)
    return calc.given(symbol, standard_diameter(size), LENGTH, title, table)


def _is_metric(size: Thread) -> bool:
    return size.d >= 16 and not isinstance(size, BoltSize)


def _size(inches: float) -> BoltSize | None:
    if inches not in _THREADS:
        return None
    d = inches * 25.4
    return BoltSize.named(f"{spelt(d)} in", d, 25.4 / _THREADS[inches], hole=d + _clearance(d))


def _clearance(d: float) -> float:
    return 25.4 / (16 if d < inch - SLACK else 8)
