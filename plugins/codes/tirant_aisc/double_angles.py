"""Two angles back to back, and their connectors (E6)."""

from typing import NamedTuple

from tirant.maths import maximum, sqrt
from tirant.plugin import (
    LENGTH,
    ULS,
    Calculation,
    Incomplete,
    Length,
    Message,
    Ratio,
    check,
    formula,
    stage,
)
from tirant_materials import Bar, Battens, torsion_constant, warping_constant

from .buckling import (
    Twist,
    buckling_length,
    coupled,
    flexural,
    flexural_constant,
    polar_radius,
    strut_ratio,
    tabulated_twist,
)
from .geometry import TABLES, leg_centroid, radius
from .shapes import Shape, tabulated_pair
from .sizes import SLACK

_ENDS = Message("The ends of a double angle must be welded or have pretensioned bolts (E6).")


class Pair(NamedTuple):
    """The radii of the pair; y lies in the gap."""

    r_x: float
    r_y: float
    r_o: float
    H: float


@formula("r_y_pair")
def pair_radius(r: Length, x: Length, gap: Length) -> Length:
    """Radius of gyration of the pair about its axis of symmetry."""
    return sqrt(r**2 + (x + gap / 2) ** 2)


@formula("y_o")
def shear_centre_offset(y: Length, t: Length) -> Length:
    """From the centroid of the pair to its shear centre."""
    return y - t / 2


@formula("lambda_i", clause="AISC 360-22 E6")
def ratio_between_connectors(a: Length, r_i: Length) -> Ratio:
    """Slenderness of one angle between connectors."""
    return a / r_i


@formula("lambda_m", clause="AISC 360-22 E6")
def modified_ratio(lambda_y: Ratio, K: Ratio, lambda_i: Ratio) -> Ratio:
    """Slenderness of the pair, modified for its connectors."""
    return sqrt(lambda_y**2 + (K * lambda_i) ** 2)


@formula("lambda_i_max", clause="AISC 360-22 E6")
def greatest_between_connectors(lambda_x: Ratio, lambda_m: Ratio) -> Ratio:
    """Greatest slenderness between connectors."""
    return 0.75 * maximum(lambda_x, lambda_m)


@check("aisc.battens", Bar, clause="AISC 360-22 E6", reads=("battens",))
def battens(bar: Bar, calc: Calculation) -> None:
    """Spacing of the connectors."""
    if bar.battens and is_double_angle(bar) and not bar.braced and calc.is_compressed(ULS):
        lambda_x, lambda_m, lambda_i = _ratios(bar, calc)
        calc.require(lambda_i, at_most=calc(greatest_between_connectors, lambda_x, lambda_m))


def is_double_angle(bar: Bar) -> bool:
    """Whether the section is two angles."""
    return bar.section.shape == "angle" and bar.section.pieces == 2


def modes_of_pair(bar: Bar, calc: Calculation) -> list[float]:
    """F_e of flexure across the gap, and of flexure with twisting about the other axis."""
    section, pair = bar.section, pair_radii(bar, calc)
    if _facing(bar) is None:
        raise Incomplete(Message("Say which legs are back to back: give battens.leg."))
    if bar.battens is None:
        calc.incomplete(
            Message("A double angle in compression needs its connectors: give battens.")
        )
        ratio = calc(strut_ratio.giving("lambda_x"), buckling_length(bar, calc, "x"), pair.r_x)
        return [flexural(bar, calc, ratio, "F_e_x")]
    calc.warn(_ENDS)
    lambda_x, lambda_m, _ = _ratios(bar, calc)
    F_ex, F_ey = flexural(bar, calc, lambda_x, "F_e_x"), flexural(bar, calc, lambda_m, "F_e_y")
    # J, C_w and the area are all twice those of one angle, so those of one angle serve.
    J, C_w = torsion_constant(calc, section), warping_constant(calc, section)
    return [F_ex, coupled(bar, calc, F_ey, Twist(section.area, J, C_w, pair.r_o, pair.H))]


@stage()
def pair_radii(bar: Bar, calc: Calculation) -> Pair:
    """Section."""
    section, facing, gap = bar.section, _facing(bar) or "short", _gap(bar)
    if isinstance(section, Shape) and (row := tabulated_pair(section, facing, gap)):
        title = Message("Radius of gyration of the pair")
        r_x, r_y = (calc.given(f"{r}_pair", row[r], LENGTH, title, TABLES) for r in ("r_x", "r_y"))
        return Pair(r_x, r_y, *tabulated_twist(calc, row["r_o"], row["H"]))
    other = "short" if facing == "long" else "long"
    r_x, r = (radius(bar, calc, axis) for axis in ("xy" if facing == "long" else "yx"))
    r_y = calc(pair_radius, r, leg_centroid(calc, section, facing, "x"), gap)
    y_o = calc(shear_centre_offset, leg_centroid(calc, section, other, "y"), section.t_w)
    r_o = calc(polar_radius, y_o, r_x, r_y)
    return Pair(r_x, r_y, r_o, calc(flexural_constant, y_o, r_o))


@stage(clause="AISC 360-22 E6")
def _ratios(bar: Bar, calc: Calculation) -> tuple[float, float, float]:
    """Slenderness of the pair."""
    connectors: Battens = bar.battens  # type: ignore[assignment]
    pair = pair_radii(bar, calc)
    lambda_x, lambda_y = (
        calc(strut_ratio.giving(f"lambda_{axis}"), buckling_length(bar, calc, axis), r)
        for axis, r in (("x", pair.r_x), ("y", pair.r_y))
    )
    lambda_i = calc(ratio_between_connectors, connectors.spacing, radius(bar, calc, "z"))
    K = 1.0 if connectors.fixing == "snug" else 0.5 if lambda_i > 40 else 0.0
    return lambda_x, calc(modified_ratio, lambda_y, K, lambda_i), lambda_i


def _facing(bar: Bar) -> str | None:
    """The legs that are back to back: by the section's name, the battens, then the joint."""
    section = bar.section
    named = section.facing if isinstance(section, Shape) else ""
    if named and bar.battens and bar.battens.leg not in (None, named):
        raise Incomplete(Message("battens.leg contradicts the name of the section."))
    if named or section.h == section.b:
        return named or "long"
    return next(
        (part.leg for part in (bar.battens, bar.bolts, bar.weld) if part and part.leg), None
    )


def _gap(bar: Bar) -> float:
    named = bar.section.gap if isinstance(bar.section, Shape) else None
    if bar.battens is None:
        return 0.0 if named is None else named
    if named is not None and abs(named - bar.battens.gap) > SLACK:
        raise Incomplete(Message("battens.gap contradicts the name of the section."))
    return bar.battens.gap
