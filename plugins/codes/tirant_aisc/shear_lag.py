"""The shear lag factor U (D3, Table D3.1). The greatest that applies is taken."""

from collections.abc import Sequence
from typing import NamedTuple

from tirant.maths import asin, maximum, minimum, pi, sin
from tirant.plugin import (
    RATIO,
    Angle,
    Area,
    Calculation,
    Length,
    Message,
    Ratio,
    formula,
    stage,
)
from tirant_materials import Bar, Bolts, Section, Weld

from .ends import Element, bolted_element, weld_length, welded_element
from .geometry import HOLLOW, eccentricity
from .parameters import hole_damage
from .shapes import Shape

_TABLE = "AISC 360-22 Table D3.1"
_TITLE = Message("Shear lag factor")


class ShearLag(NamedTuple):
    """U; and the field without which it is only a lower bound, if one is missing."""

    U: float
    lacks: str = ""


@formula("l")
def joint_length(n: Ratio, p_1: Length) -> Length:
    """Length of the joint."""
    return (n - 1) * p_1


@formula("U_2", clause=_TABLE)
def eccentric_lag(x_bar: Length, l: Length) -> Ratio:
    """Shear lag of a section that is held by some of its elements."""
    return 1 - x_bar / l


@formula("U_4", clause=_TABLE)
def side_weld_lag(l: Length, w: Length, x_bar: Length) -> Ratio:
    """Shear lag with side welds alone."""
    return 3 * l**2 / (3 * l**2 + w**2) * (1 - x_bar / l)


@formula("U_min", clause="AISC 360-22 D3")
def connected_share(n: Ratio, w: Length, t: Length, A_1: Area) -> Ratio:
    """Share of the section that is connected."""
    return minimum(n * w * t / A_1, 1)


@formula("t_p")
def gusset_in_slot(b_slot: Length, clearance: Length) -> Length:
    """Thickness of the gusset, from the width of its slot."""
    return maximum(b_slot - clearance, 0)


@formula("theta", clause=_TABLE)
def half_arc(t_p: Length, D: Length) -> Angle:
    """Half the arc on one side of the gusset."""
    return 90 - asin(t_p / D)


@formula("x_bar", clause=_TABLE)
def round_eccentricity(D: Length, theta: Angle, t_p: Length) -> Length:
    """From the gusset to the centroid of half a round HSS."""
    return D / 2 * sin(theta) / (theta * pi / 180) - t_p / 2


@formula("U_5", clause=_TABLE)
def round_lag(x_bar: Length, l: Length) -> Ratio:
    """Shear lag of a slotted round HSS."""
    lag: float = (1 + (x_bar / l) ** 3.2) ** -10
    return lag


@formula("b", clause=_TABLE)
def box_overhang(B: Length, t_p: Length) -> Length:
    """Width of the HSS on one side of the gusset."""
    return (B - t_p) / 2


@formula("x_bar", clause=_TABLE)
def box_eccentricity(b: Length, H: Length, t: Length) -> Length:
    """From the gusset to the centroid of half a rectangular HSS."""
    return b - (2 * b**2 + t * H - 2 * t**2) / (2 * H + 4 * b - 4 * t)


@formula("U", clause=_TABLE)
def greatest_lag(U: Sequence[Ratio]) -> Ratio:
    """Shear lag factor."""
    return maximum(*U)


@formula("U")
def least_lag(U: Sequence[Ratio]) -> Ratio:
    """Shear lag factor of the worse end."""
    return minimum(*U)


@stage(clause=_TABLE)
def shear_lag(bar: Bar, calc: Calculation) -> ShearLag:
    """Shear lag."""
    both = bar.bolts is not None and bar.weld is not None
    ends = []
    if bar.bolts:
        ends.append(_of_bolts(bar, calc, bar.bolts, "U_bolts" if both else "U"))
    if bar.weld:
        ends.append(_of_welds(bar, calc, bar.weld, "U_weld" if both else "U"))
    if both:
        return ShearLag(calc(least_lag, [end.U for end in ends]), ends[0].lacks or ends[1].lacks)
    return ends[0] if ends else _whole(calc, "U")


def _whole(calc: Calculation, symbol: str) -> ShearLag:
    return ShearLag(_tabulated(calc, symbol, 1.0, 1))


def _tabulated(calc: Calculation, symbol: str, U: float, case: int) -> float:
    source = Message("{table}, case {case}", table=Message(_TABLE), case=case)
    return calc.given(symbol, U, RATIO, _TITLE, source)


def _of_bolts(bar: Bar, calc: Calculation, bolts: Bolts, symbol: str) -> ShearLag:
    section, element = bar.section, bolted_element(bar, bolts)
    if section.shape == "plate" or (section.shape == "angle" and bar.bolted_leg is None):
        return _whole(calc, symbol)
    factors = [_floor(calc, section, element)]
    if bolts.count > 1 and bolts.p1 is not None:
        x_bar = eccentricity(calc, section, element.part)
        factors.append(calc(eccentric_lag, x_bar, calc(joint_length, bolts.count, bolts.p1)))
    if section.shape == "angle" and bolts.count >= 3:
        factors.append(_tabulated(calc, "U_8", 0.8 if bolts.count >= 4 else 0.6, 8))
    elif section.shape in ("I", "tee") and element.part == "flange" and bolts.count >= 3:
        is_wide = 3 * section.b >= 2 * _whole_depth(section)
        factors.append(_tabulated(calc, "U_7", 0.9 if is_wide else 0.85, 7))
    elif section.shape in ("I", "tee") and element.part == "web" and bolts.count >= 4:
        factors.append(_tabulated(calc, "U_7", 0.7, 7))
    lacks = "bolts.p1" if bolts.count > 1 and bolts.p1 is None else ""
    return ShearLag(calc(greatest_lag.giving(symbol), factors), lacks)


def _of_welds(bar: Bar, calc: Calculation, weld: Weld, symbol: str) -> ShearLag:
    if weld.type == "butt":
        return _whole(calc, symbol)
    section, element, l = bar.section, welded_element(bar, weld), weld_length(weld)
    # A weld that is shorter than x̄ leaves nothing, and not less than nothing.
    factors = [0.0 if section.shape in ("plate", *HOLLOW) else _floor(calc, section, element)]
    if l is not None and section.shape in HOLLOW:
        factors.append(_of_slot(calc, section, weld, l))
    elif l is not None:
        x_bar = eccentricity(calc, section, element.part)
        lag = (
            calc(eccentric_lag, x_bar, l)
            if weld.end
            else calc(side_weld_lag, l, element.width, x_bar)
        )
        factors.append(lag)
    if l is not None and section.shape in ("plate", *HOLLOW) and factors[1] > 0:
        del factors[0]
    return ShearLag(calc(greatest_lag.giving(symbol), factors), "weld.side" if l is None else "")


def _of_slot(calc: Calculation, section: Section, weld: Weld, l: float) -> float:
    if weld.gusset:
        t_p = weld.gusset.thickness
    else:
        t_p = calc(gusset_in_slot, weld.slot, calc[hole_damage])  # type: ignore[arg-type]
    if section.shape != "box":
        theta = calc(half_arc, t_p, section.h)
        return calc(round_lag, calc(round_eccentricity, section.h, theta, t_p), l)
    H = weld.width(section)
    b = calc(box_overhang, section.h + section.b - H, t_p)
    return calc(eccentric_lag.giving("U_5"), calc(box_eccentricity, b, H, section.t_w), l)


def _floor(calc: Calculation, section: Section, element: Element) -> float:
    flanges = {"I": 2, "tee": 1}.get(section.shape, 0) if element.part == "web" else 0
    t = section.t_f if element.part == "flange" else section.t_w
    return calc(
        connected_share, element.number, element.width - flanges * section.t_f, t, section.area
    )


def _whole_depth(section: Section) -> float:
    """The depth of an I, or of the I that a tee was cut from."""
    if isinstance(section, Shape) and section.whole_depth is not None:
        return section.whole_depth
    return 2 * section.h if section.shape == "tee" else section.h
