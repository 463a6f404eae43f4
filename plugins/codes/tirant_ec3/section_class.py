"""Whether a compressed section is class 4, EN 1993-1-1 Table 5.2, and the area that resists."""

from typing import NamedTuple

from tirant.maths import maximum, minimum, sqrt
from tirant.plugin import (
    AREA,
    Calculation,
    Length,
    Message,
    Parameter,
    Ratio,
    Stress,
    formula,
    stage,
)
from tirant_ec3.effective_area import effective_area
from tirant_ec3.parameters import (
    internal_limit,
    leg_limit,
    legs_limit,
    outstand_limit,
    ruleset_or,
    tube_limit,
)
from tirant_ec3.steel import steel_yield
from tirant_materials import AS_GIVEN, Bar, Section, gross_area

TABLE = "EN 1993-1-1 Table 5.2"
TOLERANCE = 1 + 1e-9
"""A part that is exactly at a limit is within it."""

_SHIFTED = Message(
    "The centroid of this class 4 angle shifts, which is not covered in a braced bar: give A_eff."
)


@formula("epsilon", clause=TABLE, empirical=True)
def strength_ratio(f_y: Stress) -> Ratio:
    """Coefficient of the grade."""
    return sqrt(235 / f_y)


@formula("rho_leg", clause=TABLE)
def long_leg(h: Length, t: Length, epsilon: Ratio, k: Ratio) -> Ratio:
    """Slenderness of the long leg, over its class 3 limit."""
    return h / t / (k * epsilon)


@formula("rho_legs", clause=TABLE)
def both_legs(b: Length, h: Length, t: Length, epsilon: Ratio, k: Ratio) -> Ratio:
    """Mean slenderness of the legs, over its class 3 limit."""
    return (b + h) / (2 * t) / (k * epsilon)


@formula("rho_web", clause=TABLE)
def web(h: Length, t_f: Length, r: Length, t_w: Length, epsilon: Ratio, k: Ratio) -> Ratio:
    """Slenderness of the web, over its class 3 limit."""
    return (h - 2 * t_f - 2 * r) / t_w / (k * epsilon)


@formula("rho_flange", clause=TABLE)
def half_flange(b: Length, t_w: Length, r: Length, t_f: Length, epsilon: Ratio, k: Ratio) -> Ratio:
    """Slenderness of the flange outstand, over its class 3 limit."""
    return ((b - t_w) / 2 - r) / t_f / (k * epsilon)


@formula("rho_flange", clause=TABLE)
def channel_flange(
    b: Length, t_w: Length, r: Length, t_f: Length, epsilon: Ratio, k: Ratio
) -> Ratio:
    """Slenderness of the flange outstand, over its class 3 limit."""
    return (b - t_w - r) / t_f / (k * epsilon)


@formula("rho_wall", clause=TABLE)
def box_wall(h: Length, t: Length, epsilon: Ratio, k: Ratio) -> Ratio:
    """Slenderness of the wall, over its class 3 limit."""
    return (h - 3 * t) / t / (k * epsilon)


@formula("rho_wall", clause=TABLE)
def tube_wall(d: Length, t: Length, epsilon: Ratio, k: Ratio) -> Ratio:
    """Slenderness of the wall, over its class 3 limit."""
    return d / t / (k * epsilon**2)


@formula("rho_stem", clause=TABLE)
def tee_stem(h: Length, t_f: Length, r: Length, t_w: Length, epsilon: Ratio, k: Ratio) -> Ratio:
    """Slenderness of the stem, over its class 3 limit."""
    return (h - t_f - r) / t_w / (k * epsilon)


class CompressedArea(NamedTuple):
    """The area that resists compression. With a `doubt`, it can only prove a failure."""

    area: float
    doubt: Message | None = None
    is_reduced: bool = False


@stage(clause=TABLE)
def compressed_area(bar: Bar, calc: Calculation) -> CompressedArea:
    """Section class."""
    A, section = gross_area(bar, calc), bar.section
    if bar.A_eff is not None:
        A_eff = minimum(bar.A_eff, A)
        return CompressedArea(calc.given("A_eff", A_eff, AREA, Message("Effective area"), AS_GIVEN))
    if section.shape in ("other", "plates") or (section.shape == "tee" and not section.t_w):
        calc.remark(Message("The section is taken to be class 3 or better."))
        calc.not_checked("A_eff", id="section-class")
        return CompressedArea(A)
    if section.shape in ("plate", "round"):
        return CompressedArea(A)
    epsilon = calc(strength_ratio, steel_yield(bar, calc))
    if not any(ratio > TOLERANCE for ratio in _slendernesses(calc, section, epsilon)):
        calc.remark(Message("The section is class 3 or better."))
        return CompressedArea(A)
    calc.remark(Message("The section is class 4."))
    if section.shape not in ("I", "box", "angle"):
        return CompressedArea(A, Message("The section is class 4: give A_eff."))
    A_eff = effective_area(calc, section, A, epsilon)
    is_reduced = bool(A_eff < A)
    doubt = _SHIFTED if is_reduced and section.shape == "angle" and bar.braced else None
    return CompressedArea(A_eff, doubt, is_reduced)


def _slendernesses(calc: Calculation, s: Section, epsilon: float) -> list[float]:
    def limit_of(parameter: Parameter[float], usual: float) -> float:
        # As a bare number, it is printed under the formula's own symbol.
        return 1.0 * ruleset_or(calc, parameter, usual)

    def internal() -> float:
        return limit_of(internal_limit[3], 42)

    match s.shape:
        case "angle":
            return [
                calc(long_leg, s.h, s.t_w, epsilon, limit_of(leg_limit, 15)),
                calc(both_legs, s.b, s.h, s.t_w, epsilon, limit_of(legs_limit, 11.5)),
            ]
        case "I" | "channel" | "tee":
            outstand = limit_of(outstand_limit[3], 14)
            upright, limit = (tee_stem, outstand) if s.shape == "tee" else (web, internal())
            flange = channel_flange if s.shape == "channel" else half_flange
            return [
                calc(upright, s.h, s.t_f, s.r, s.t_w, epsilon, limit),
                calc(flange, s.b, s.t_w, s.r, s.t_f, epsilon, outstand),
            ]
        case "box":
            return [calc(box_wall, maximum(s.h, s.b), s.t_w, epsilon, internal())]
    return [calc(tube_wall, s.h, s.t_w, epsilon, limit_of(tube_limit[3], 90))]
