"""Whether a compressed section is class 4, EN 1993-1-1 Table 5.2."""

from typing import NamedTuple

from tirant.maths import minimum, sqrt
from tirant.plugin import AREA, Calculation, Length, Message, Ratio, Stress, formula, stage
from tirant_ec3.steel import steel_yield
from tirant_materials import AS_GIVEN, Bar, Section, gross_area

_TABLE = "EN 1993-1-1 Table 5.2"


@formula("epsilon", clause=_TABLE)
def strength_ratio(f_y: Stress) -> Ratio:
    """Coefficient of the grade."""
    return sqrt(235 / f_y)


@formula("rho_leg", clause=_TABLE)
def long_leg(h: Length, t: Length, epsilon: Ratio) -> Ratio:
    """Slenderness of the long leg, over its class 3 limit."""
    return h / t / (15 * epsilon)


@formula("rho_legs", clause=_TABLE)
def both_legs(b: Length, h: Length, t: Length, epsilon: Ratio) -> Ratio:
    """Mean slenderness of the legs, over its class 3 limit."""
    return (b + h) / (2 * t) / (11.5 * epsilon)


@formula("rho_web", clause=_TABLE)
def web(h: Length, t_f: Length, r: Length, t_w: Length, epsilon: Ratio) -> Ratio:
    """Slenderness of the web, over its class 3 limit."""
    return (h - 2 * t_f - 2 * r) / t_w / (42 * epsilon)


@formula("rho_flange", clause=_TABLE)
def half_flange(b: Length, t_w: Length, r: Length, t_f: Length, epsilon: Ratio) -> Ratio:
    """Slenderness of the flange outstand, over its class 3 limit."""
    return ((b - t_w) / 2 - r) / t_f / (14 * epsilon)


@formula("rho_flange", clause=_TABLE)
def channel_flange(b: Length, t_w: Length, r: Length, t_f: Length, epsilon: Ratio) -> Ratio:
    """Slenderness of the flange outstand, over its class 3 limit."""
    return (b - t_w - r) / t_f / (14 * epsilon)


@formula("rho_wall", clause=_TABLE)
def box_wall(h: Length, t: Length, epsilon: Ratio) -> Ratio:
    """Slenderness of the wall, over its class 3 limit."""
    return (h - 3 * t) / t / (42 * epsilon)


@formula("rho_wall", clause=_TABLE)
def tube_wall(d: Length, t: Length, epsilon: Ratio) -> Ratio:
    """Slenderness of the wall, over its class 3 limit."""
    return d / t / (90 * epsilon**2)


class CompressedArea(NamedTuple):
    """The area that resists compression. If it is `overrated`, it can only prove a failure."""

    area: float
    overrated: bool = False


@stage(clause=_TABLE)
def compressed_area(bar: Bar, calc: Calculation) -> CompressedArea:
    """Section class."""
    A, section = gross_area(bar, calc), bar.section
    if bar.A_eff is not None:
        A_eff = minimum(bar.A_eff, A)
        return CompressedArea(calc.given("A_eff", A_eff, AREA, Message("Effective area"), AS_GIVEN))
    if section.shape in ("other", "plates", "tee"):
        calc.remark(Message("The section is taken to be class 3 or better."))
        calc.not_checked("A_eff", id="section-class")
        return CompressedArea(A)
    if section.shape in ("plate", "round"):
        return CompressedArea(A)
    ratios = _slendernesses(calc, section, calc(strength_ratio, steel_yield(bar, calc)))
    slender = any(ratio > 1 + 1e-9 for ratio in ratios)
    calc.remark(
        Message("The section is class 4.")
        if slender
        else Message("The section is class 3 or better.")
    )
    return CompressedArea(A, slender)


def _slendernesses(calc: Calculation, s: Section, epsilon: float) -> list[float]:
    match s.shape:
        case "angle":
            return [calc(long_leg, s.h, s.t_w, epsilon), calc(both_legs, s.b, s.h, s.t_w, epsilon)]
        case "I" | "channel":
            flange = half_flange if s.shape == "I" else channel_flange
            return [
                calc(web, s.h, s.t_f, s.r, s.t_w, epsilon),
                calc(flange, s.b, s.t_w, s.r, s.t_f, epsilon),
            ]
        case "box":
            return [calc(box_wall, s.h, s.t_w, epsilon)]
    return [calc(tube_wall, s.h, s.t_w, epsilon)]
