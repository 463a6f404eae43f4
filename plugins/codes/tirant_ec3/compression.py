"""Compression and flexural buckling, EN 1993-1-1 6.2.4 and 6.3.1."""

from collections.abc import Sequence

from tirant.maths import maximum, minimum, sqrt
from tirant.plugin import (
    ULS,
    Area,
    Calculation,
    Force,
    Incomplete,
    Message,
    Ratio,
    Stress,
    check,
    formula,
)
from tirant_ec3.parameters import gamma_M0, gamma_M1, imperfection
from tirant_ec3.section_class import CompressedArea, compressed_area
from tirant_ec3.steel import steel_modulus, steel_yield
from tirant_ec3.tension import required_area
from tirant_materials import Bar, Section, least_area, relative_slenderness, unfilled_area

_CLASS_4 = Message("The section is class 4: give A_eff.")
_UNKNOWN_JOINT = Message(
    "The joint of a holed angle changes how it buckles: "
    "describe its bolts, or state concentric = true."
)
_NO_PROPERTIES = Message("Buckling needs the section as { area, thickness, I_y, I_z, curve }.")


@formula("N_c_Rd", clause="EN 1993-1-1 (6.10)")
def squash_resistance(A: Area, f_y: Stress, gamma_M0: Ratio) -> Force:
    """Resistance of the section in compression."""
    return A * f_y / gamma_M0


@formula("lambda_bar_eff", clause="EN 1993-1-1 BB.1.2", unconfirmed=True)
def angle_slenderness(lambda_bar_v: Ratio, lambda_bar_z: Ratio) -> Ratio:
    """Effective slenderness of an angle held by one leg."""
    return maximum(lambda_bar_v, 0.35 + 0.7 * lambda_bar_v, 0.5 + 0.7 * lambda_bar_z)


@formula("Phi", clause="EN 1993-1-1 6.3.1.2")
def buckling_coefficient(alpha: Ratio, lambda_bar: Ratio) -> Ratio:
    """Coefficient of the buckling curve."""
    return 0.5 * (1 + alpha * (lambda_bar - 0.2) + lambda_bar**2)


@formula("chi", clause="EN 1993-1-1 (6.49)")
def reduction(Phi: Ratio, lambda_bar: Ratio) -> Ratio:
    """Reduction for buckling."""
    return minimum(1, 1 / (Phi + sqrt(Phi**2 - lambda_bar**2)))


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
    if not _is_strut(bar, calc):
        return
    f_y, section = steel_yield(bar, calc), compressed_area(bar, calc)
    A = section.area
    if (A_net := unfilled_area(bar, calc)) is not None:
        A = calc(least_area.giving("A_c"), [A, A_net])
    _verify(calc, calc(squash_resistance, A, f_y, calc[gamma_M0]), section)
    calc(required_area, calc.largest_force(ULS), calc[gamma_M0], f_y)
    # Where it is pulled too, net-rupture has said so.
    if bar.holed_in_one_leg and not calc.is_pulled(ULS):
        calc.incomplete(_UNKNOWN_JOINT)
    if bar.section.pieces == 1 and bar.section.shape in ("angle", "channel"):
        calc.warn(Message("In compression, eccentricity and torsional buckling are not covered."))
        if bar.bolts and bar.bolted_leg and bar.bolts.count == 1:
            calc.incomplete(
                Message("A single angle held by one bolt is not covered in compression.")
            )


@check("ec3.buckling", Bar, clause="EN 1993-1-1 6.3.1", reads=("A_eff",))
def buckling(bar: Bar, calc: Calculation) -> None:
    """Flexural buckling."""
    if not _is_strut(bar, calc):
        return
    if bar.braced:
        calc.remark(Message("The member is stated to be braced, so buckling is not checked."))
        return
    f_y, section, E = steel_yield(bar, calc), compressed_area(bar, calc), steel_modulus(bar, calc)

    def about(axis: str) -> float:
        return relative_slenderness(bar, calc, section.area, f_y, E, axis)

    if bar.section.shape == "angle":
        lambda_bar = about("v")
        if bar.bolts or bar.welded_leg:
            lambda_bar_z = about("z")
            lambda_bar = calc(angle_slenderness, lambda_bar, lambda_bar_z)
        chi = _reduction(calc, lambda_bar, "b", "")
    else:
        reductions = [
            _reduction(calc, about(axis), curve, f"_{axis}")
            for axis, curve in zip("yz", _curves(bar.section), strict=True)
        ]
        chi = calc(least_reduction, reductions)
    _verify(calc, calc(buckling_resistance, chi, section.area, f_y, calc[gamma_M1]), section)


def _is_strut(bar: Bar, calc: Calculation) -> bool:
    """Whether it is compressed or, having no load, is described well enough to be rated."""
    if calc.loads.characteristic or calc.loads.combined:
        return calc.is_compressed(ULS)
    return bar.braced or bar.length is not None or bar.buckling_length is not None


def _curves(section: Section) -> str:
    """The curves about y and z, EN 1993-1-1 Table 6.2."""
    match section.shape:
        case "I":
            return "ab" if section.h / section.b > 1.2 and section.t_f <= 40 else "bc"
        case "box" | "pipe" if not section.cold_formed:
            return "aa"
        case "other" | "plates":
            if section.curve is None:
                raise Incomplete(_NO_PROPERTIES)
            return 2 * section.curve
    return "cc"


def _reduction(calc: Calculation, lambda_bar: float, curve: str, suffix: str) -> float:
    calc.remark(Message("The buckling curve is {curve}.", curve=curve))
    Phi = calc(buckling_coefficient.giving(f"Phi{suffix}"), calc[imperfection[curve]], lambda_bar)
    return calc(reduction.giving(f"chi{suffix}"), Phi, lambda_bar)


def _verify(calc: Calculation, resistance: float, section: CompressedArea) -> None:
    if section.overrated:
        calc.incomplete(_CLASS_4)
    calc.verify(calc.compression(ULS), resistance)
