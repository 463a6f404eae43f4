"""Compression and flexural buckling, EN 1993-1-1 6.2.4 and 6.3.1."""

from collections.abc import Sequence

from tirant.maths import maximum, minimum
from tirant.plugin import (
    ULS,
    Area,
    Calculation,
    Force,
    Message,
    Ratio,
    Stress,
    check,
    formula,
)
from tirant_ec3.battens import battened_pair
from tirant_ec3.curves import curve_about, reduction_on
from tirant_ec3.lapped import doubt_eccentricity
from tirant_ec3.parameters import gamma_M0, gamma_M1
from tirant_ec3.section_class import CompressedArea, compressed_area
from tirant_ec3.steel import is_listed, steel_modulus, steel_yield
from tirant_ec3.tension import required_area
from tirant_materials import (
    Bar,
    critical_force,
    least_area,
    net_section,
    relative_slenderness,
    slenderness_of_force,
    unfilled_area,
)

_TORSIONAL = "ec3.torsional-buckling"
_UNKNOWN_JOINT = Message(
    "The joint of a holed angle changes how it buckles: "
    "describe its bolts, or state concentric = true."
)


@formula("N_c_Rd", clause="EN 1993-1-1 (6.10)")
def squash_resistance(A: Area, f_y: Stress, gamma_M0: Ratio) -> Force:
    """Resistance of the section in compression."""
    return A * f_y / gamma_M0


@formula("lambda_bar_eff", clause="EN 1993-1-1 BB.1.2", unconfirmed=True)
def angle_slenderness(lambda_bar_v: Ratio, lambda_bar_z: Ratio) -> Ratio:
    """Effective slenderness of an angle held by one leg."""
    return maximum(lambda_bar_v, 0.35 + 0.7 * lambda_bar_v, 0.5 + 0.7 * lambda_bar_z)


@formula("chi")
def least_reduction(chi: Sequence[Ratio]) -> Ratio:
    """Reduction about the worst axis."""
    return minimum(*chi)


@formula("N_b_Rd", clause="EN 1993-1-1 (6.47)")
def buckling_resistance(chi: Ratio, A: Area, f_y: Stress, gamma_M1: Ratio) -> Force:
    """Resistance to flexural buckling."""
    return chi * A * f_y / gamma_M1


@check("ec3.compression", Bar, clause="EN 1993-1-1 6.2.4", reads=("A_eff",))
def compression(bar: Bar, calc: Calculation) -> None:
    """Compression of the section."""
    if not is_strut(bar, calc):
        return
    f_y, section = steel_yield(bar, calc), compressed_area(bar, calc)
    A = section.area
    if (A_net := unfilled_area(bar, calc)) is not None:
        A = calc(least_area.giving("A_c"), [A, A_net])
    N_c_Rd = calc(squash_resistance, A, f_y, calc[gamma_M0])
    verify_strut(calc, N_c_Rd, section)
    if bar.A_net is not None or any(holes.bolt is None for holes in bar.holes):
        _name_the_filling(bar, calc, f_y, N_c_Rd)
    calc(required_area, calc.largest_force(ULS), calc[gamma_M0], f_y)
    # Where it is pulled too, net-rupture has said so.
    if bar.holed_in_one_leg and not calc.is_pulled(ULS):
        calc.incomplete(_UNKNOWN_JOINT)
    if bar.section.shape in ("box", "pipe") and bar.cold_formed is None:
        _name_the_finish(bar, calc)
    if bar.section.pieces == 1 and bar.section.shape in ("angle", "channel"):
        calc.warn(
            Message("In compression, the eccentricity of the ends is not covered.")
            if is_listed(calc, _TORSIONAL)
            else Message("In compression, eccentricity and torsional buckling are not covered.")
        )
        if bar.bolts and bar.bolted_leg and bar.bolts.count == 1:
            calc.incomplete(
                Message("A single angle held by one bolt is not covered in compression.")
            )


@check("ec3.buckling", Bar, clause="EN 1993-1-1 6.3.1", reads=("A_eff", "buckling_length"))
def buckling(bar: Bar, calc: Calculation) -> None:
    """Flexural buckling."""
    if not is_strut(bar, calc):
        return
    if bar.braced:
        calc.remark(Message("The member is stated to be braced, so buckling is not checked."))
        return
    f_y, section, E = steel_yield(bar, calc), compressed_area(bar, calc), steel_modulus(bar, calc)
    pair = battened_pair(bar, calc)

    def about(axis: str) -> float:
        if pair is None:
            return relative_slenderness(bar, calc, section.area, f_y, E, axis)
        N_cr = critical_force(bar, calc, E, axis, getattr(pair, f"I_{axis}"), whole=True)
        return calc(slenderness_of_force.giving(f"lambda_bar_{axis}"), section.area, f_y, N_cr)

    if bar.section.shape == "angle" and pair is None:
        lambda_bar = about("v")
        if bar.bolts or bar.welded_leg:
            lambda_bar_z = about("z")
            lambda_bar = calc(angle_slenderness, lambda_bar, lambda_bar_z)
        chi = reduction_on(calc, curve_about(bar, calc, "v"), lambda_bar, "")
    else:
        curves = {axis: curve_about(bar, calc, axis) for axis in "yz"}
        reductions = [reduction_on(calc, curves[a], about(a), f"_{a}") for a in "yz"]
        chi = calc(least_reduction, reductions)
    N_b_Rd = calc(buckling_resistance, chi, section.area, f_y, calc[gamma_M1])
    verify_strut(calc, N_b_Rd, section)
    doubt_eccentricity(bar, calc, f_y / calc[gamma_M1], N_b_Rd)
    # An angle's effective area, and a pair's stiffness, count on its twisting being checked.
    relies = pair is not None or (bar.section.shape == "angle" and section.is_reduced)
    if relies and not is_listed(calc, _TORSIONAL):
        calc.leave_to(_TORSIONAL)


def is_strut(bar: Bar, calc: Calculation) -> bool:
    """Whether it is compressed or, having no load, is described well enough to be rated."""
    if calc.loads.characteristic or calc.loads.combined:
        return calc.is_compressed(ULS)
    return bar.braced or bar.length is not None or bar.buckling_length is not None


def verify_strut(calc: Calculation, resistance: float, section: CompressedArea) -> None:
    """Verify the greatest compression."""
    if section.doubt:
        calc.incomplete(section.doubt)
    calc.verify(calc.compression(ULS), resistance)


def _name_the_finish(bar: Bar, calc: Calculation) -> None:
    if not bar.section.cold_formed:
        calc.assume("cold_formed", True, Message("a cold-formed section"))


def _name_the_filling(bar: Bar, calc: Calculation, f_y: float, N_c_Rd: float) -> None:
    """Holes that are given without their bolt may well be empty."""
    N, if_empty = calc.compression(ULS), net_section(bar, calc).area * f_y / calc[gamma_M0]
    if if_empty < N <= N_c_Rd:
        warning = Message(
            "In compression the holes are taken to be filled by bolts. If they are empty, the "
            "member fails, with a utilisation of {ratio}: give the net area as A_eff.",
            ratio=N / if_empty,
        )
        calc.warn(warning, decisive=True)
