"""Plates and rods by their sizes in inches: `PL1/2x14`, thickness first, and `rod 3/4`."""

import re

from tirant.units import inch
from tirant_materials import Section, circle_area, rectangle_area

from .sizes import INCH_MARK, SIZE, length_of, spelt

NAMES = r"(?:pl|rod)[0-9.]|rod$"

_PLATE = re.compile(rf"pl({SIZE}){INCH_MARK}?x({SIZE}){INCH_MARK}?")
_ROD = re.compile(rf"rod({SIZE}){INCH_MARK}?")
_IN_INCHES = re.compile(rf"/|{INCH_MARK}")
# No flat or rod that carries a load is this small in millimetres.
_THICKEST, _WIDEST, _STOUTEST = 2, 19, 2


def stock_named(name: str) -> Section | None:
    """The plate or the rod. Without a fraction or an inch mark, larger sizes are millimetres."""
    found = _PLATE.fullmatch(name) or _ROD.fullmatch(name)
    if found is None:
        return None
    limits = (_THICKEST, _WIDEST) if found.re is _PLATE else (_STOUTEST,)
    sizes = found.groups()
    if not _IN_INCHES.search(name) and any(
        float(s) > n for s, n in zip(sizes, limits, strict=True)
    ):
        return None
    if found.re is _ROD:
        d = length_of(sizes[0])
        return Section(
            shape="round",
            designation=_marked(f"rod {spelt(d)}"),
            area=circle_area(d),
            h=d,
            b=d,
            t_w=d,
            thickness=d,
        )
    t, width = sorted(map(length_of, sizes))
    return Section(
        shape="plate",
        designation=_marked(f"PL{spelt(t)}x{spelt(width)}"),
        area=rectangle_area(width, t),
        h=width,
        t_w=t,
        thickness=t,
    )


def families() -> dict[str, list[str]]:
    """Rods by eighths of an inch."""
    return {"rod": [_marked(f"rod {spelt(eighths * inch / 8)}") for eighths in range(4, 33)]}


def _marked(name: str) -> str:
    """A name that cannot be taken for millimetres."""
    return name if "/" in name else f"{name} in"
