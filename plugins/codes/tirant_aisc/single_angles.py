"""A single angle in compression (E5)."""

from tirant.maths import maximum, sqrt, where
from tirant.plugin import LENGTH, Calculation, Length, Message, Ratio, Stress, formula
from tirant_materials import Bar

from .buckling import buckling_length, flexural, strut_ratio
from .fields import FRAMING
from .geometry import radius
from .steel import E_of, F_y_of

_CLAUSE = "AISC 360-22 E5"
_MOST_SLENDER, _MOST_UNEQUAL = 200, 1.7


@formula("lambda_a", clause=_CLAUSE)
def planar_ratio(L: Length, r_a: Length) -> Ratio:
    """Effective slenderness of an angle in a planar truss."""
    return where(L / r_a <= 80, 72 + 0.75 * L / r_a, 32 + 1.25 * L / r_a)


@formula("lambda_a", clause=_CLAUSE)
def space_ratio(L: Length, r_a: Length) -> Ratio:
    """Effective slenderness of an angle in a space truss."""
    return where(L / r_a <= 75, 60 + 0.8 * L / r_a, 45 + L / r_a)


@formula("lambda_s", clause=_CLAUSE)
def short_leg_ratio(
    lambda_a: Ratio, k_1: Ratio, b_l: Length, b_s: Length, k_2: Ratio, L: Length, r_z: Length
) -> Ratio:
    """Effective slenderness of an angle that is held by its short leg."""
    return maximum(lambda_a + k_1 * ((b_l / b_s) ** 2 - 1), k_2 * L / r_z)


@formula("lambda_t", clause=_CLAUSE)
def twisting_limit(E: Stress, F_y: Stress) -> Ratio:
    """Greatest b/t of a leg for which twisting may be neglected."""
    return 0.71 * sqrt(E / F_y)


def mode_of_angle(bar: Bar, calc: Calculation) -> float:
    """F_e. Where E5 does not apply, that of a concentric force, which no angle exceeds."""
    section = bar.section
    if section.h / section.t_w > calc(twisting_limit, E_of(bar, calc), F_y_of(bar, calc)):
        calc.incomplete(Message("The legs are so thin that the angle twists: E4-4 is not covered."))
    longest = maximum(*(buckling_length(bar, calc, axis) for axis in "xy"))
    legs = _held_legs(bar)
    if case := _outside_E5(bar, legs):
        calc.incomplete(
            Message("{case}: E5 does not apply, and chapter H is not covered.", case=case)
        )
    if case or not legs:
        ratio = calc(strut_ratio.giving("lambda_z"), longest, radius(bar, calc, "z"))
        return flexural(bar, calc, ratio, "F_e")
    L = longest if bar.length is None else maximum(bar.length, longest)
    L = calc.given("L", L, LENGTH, Message("Length between work points"))
    is_short = legs == {"short"} and section.h != section.b
    is_space = FRAMING.of(bar) == "space"
    r_a = radius(bar, calc, "x" if is_short else "y")
    ratio = calc(space_ratio if is_space else planar_ratio, L, r_a)
    if is_short:
        k_1, k_2 = (6, 0.82) if is_space else (4, 0.95)
        ratio = calc(
            short_leg_ratio, ratio, k_1, section.h, section.b, k_2, L, radius(bar, calc, "z")
        )
    if ratio > _MOST_SLENDER:
        case = Message("The effective slenderness is above 200")
        calc.incomplete(
            Message("{case}: E5 does not apply, and chapter H is not covered.", case=case)
        )
    return flexural(bar, calc, ratio, "F_e")


def _held_legs(bar: Bar) -> set[str]:
    """The legs that its ends hold it by; none if it is held by both, or the ends are unknown."""
    legs = {bar.bolted_leg} if bar.bolted_leg else set()
    if bar.weld and bar.weld.type != "butt":
        legs.add(bar.weld.leg or "long")
    return legs


def _outside_E5(bar: Bar, legs: set[str]) -> Message | None:
    if not legs:
        is_concentric = bar.concentric or bar.weld is not None
        return None if is_concentric else Message("The angle has no bolts, weld or concentric")
    if len(legs) > 1:
        return Message("The ends hold different legs")
    if bar.bolts and bar.bolts.count * bar.bolts.lines == 1:
        return Message("The angle is held by one bolt")
    if bar.section.h >= _MOST_UNEQUAL * bar.section.b:
        return Message("One leg is 1.7 times the other, or more")
    return None
