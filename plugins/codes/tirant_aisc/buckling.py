"""The elastic buckling stress of each mode (E3, E4)."""

from collections.abc import Sequence
from typing import NamedTuple

from tirant.maths import maximum, minimum, pi, sqrt
from tirant.plugin import (
    LENGTH,
    RATIO,
    Area,
    Calculation,
    Incomplete,
    Inertia,
    Length,
    Message,
    Ratio,
    Stress,
    Warping,
    formula,
    stage,
)
from tirant_materials import Bar, shear_centre, torsion_constant, warping_constant

from .geometry import TABLES, radius
from .parameters import G_aisc, strut_slenderness
from .shapes import Shape
from .steel import E_of


class Twist(NamedTuple):
    """What resists the twisting of a section with one axis of symmetry."""

    A: float
    J: float
    C_w: float
    r_o: float
    H: float


@formula("lambda", clause="AISC 360-22 E2")
def strut_ratio(L_c: Length, r: Length) -> Ratio:
    """Effective slenderness."""
    return L_c / r


@formula("F_e", clause="AISC 360-22 (E3-4)")
def flexural_stress(E: Stress, lambda_: Ratio) -> Stress:
    """Elastic stress for flexural buckling."""
    return pi**2 * E / lambda_**2


@formula("F_e_z", clause="AISC 360-22 (E4-2)")
def torsional_stress(
    E: Stress, C_w: Warping, L_cz: Length, G: Stress, J: Inertia, I_x: Inertia, I_y: Inertia
) -> Stress:
    """Elastic stress for torsional buckling."""
    return (pi**2 * E * C_w / L_cz**2 + G * J) / (I_x + I_y)


@formula("F_e_z", clause="AISC 360-22 E4")
def twisting_stress(
    E: Stress, C_w: Warping, L_cz: Length, G: Stress, J: Inertia, A_g: Area, r_o: Length
) -> Stress:
    """Elastic stress for twisting about the shear centre."""
    return (pi**2 * E * C_w / L_cz**2 + G * J) / (A_g * r_o**2)


@formula("F_e_t", clause="AISC 360-22 (E4-3)")
def coupled_stress(F_ey: Stress, F_ez: Stress, H: Ratio) -> Stress:
    """Elastic stress for flexural-torsional buckling."""
    return (F_ey + F_ez) / (2 * H) * (1 - sqrt(1 - 4 * F_ey * F_ez * H / (F_ey + F_ez) ** 2))


@formula("r_o", clause="AISC 360-22 E4")
def polar_radius(y_o: Length, r_x: Length, r_y: Length) -> Length:
    """Polar radius of gyration about the shear centre."""
    return sqrt(y_o**2 + r_x**2 + r_y**2)


@formula("H", clause="AISC 360-22 E4")
def flexural_constant(y_o: Length, r_o: Length) -> Ratio:
    """Flexural constant."""
    return 1 - y_o**2 / r_o**2


@formula("F_e")
def least_stress(F_e: Sequence[Stress]) -> Stress:
    """Elastic buckling stress of the weakest mode."""
    return minimum(*F_e)


@stage()
def buckling_length(bar: Bar, calc: Calculation, axis: str) -> float:
    """Effective lengths."""
    if axis == "z":
        L_c = bar.lateral_length
        if L_c is None:
            stated = [bar.length, *(bar.buckling_length_about(each) for each in "yz")]
            L_c = maximum(*(length for length in stated if length is not None))
        title = Message("Length that is free to twist (lateral_length)")
    else:
        L_c = bar.buckling_length_about("y" if axis == "x" else "z")
        title = Message("Effective length about AISC's axis {axis}", axis=axis)
    if L_c is None:
        raise Incomplete(
            Message(
                "The member is compressed: give length or buckling_length, or state braced = true."
            )
        )
    return calc.given(f"L_c{axis}", L_c, LENGTH, title)


def flexural(bar: Bar, calc: Calculation, ratio: float, symbol: str) -> float:
    """F_e at an effective slenderness."""
    if ratio > (limit := calc[strut_slenderness]):
        calc.warn(Message("L_c/r is above {limit}, which E2 advises against.", limit=limit))
    return calc(flexural_stress.giving(symbol), E_of(bar, calc), ratio)


def coupled(bar: Bar, calc: Calculation, F_e: float, twist: Twist) -> float:
    """Twisting, coupled with the bending about the axis of symmetry, whose stress is `F_e`."""
    E, L_cz = E_of(bar, calc), buckling_length(bar, calc, "z")
    F_ez = calc(twisting_stress, E, twist.C_w, L_cz, calc[G_aisc], twist.J, twist.A, twist.r_o)
    return calc(coupled_stress, F_e, F_ez, twist.H)


def modes_of_one_piece(bar: Bar, calc: Calculation) -> list[float]:
    """F_e of each mode of anything but an angle. Several pieces buckle one by one."""
    section = bar.section
    lengths = {axis: buckling_length(bar, calc, axis) for axis in "xy"}
    stresses = {}
    for axis, L_c in lengths.items():
        ratio = calc(strut_ratio.giving(f"lambda_{axis}"), L_c, radius(bar, calc, axis))
        stresses[axis] = flexural(bar, calc, ratio, f"F_e_{axis}")
    modes = list(stresses.values())
    if section.shape in ("tee", "channel"):
        F_e = stresses["y" if section.shape == "tee" else "x"]
        modes.append(coupled(bar, calc, F_e, _twist(bar, calc)))
    elif section.shape == "I" and (L_cz := buckling_length(bar, calc, "z")) > lengths["y"]:
        E, G = E_of(bar, calc), calc[G_aisc]
        C_w, J = warping_constant(calc, section), torsion_constant(calc, section)
        modes.append(calc(torsional_stress, E, C_w, L_cz, G, J, section.I_y, section.I_z))  # type: ignore[arg-type]
    return modes


def tabulated_twist(calc: Calculation, r_o: float, H: float) -> tuple[float, float]:
    """r_o and H, stated in the working."""
    return (
        calc.given("r_o", r_o, LENGTH, polar_radius.title, TABLES),
        calc.given("H", H, RATIO, flexural_constant.title, TABLES),
    )


def _twist(bar: Bar, calc: Calculation) -> Twist:
    section = bar.section
    if isinstance(section, Shape) and section.r_o is not None and section.H is not None:
        r_o, H = tabulated_twist(calc, section.r_o, section.H)
    else:
        y_o = next(offset for offset in shear_centre(calc, section) if offset is not None)
        r_o = calc(polar_radius, y_o, radius(bar, calc, "x"), radius(bar, calc, "y"))
        H = calc(flexural_constant, y_o, r_o)
    J, C_w = torsion_constant(calc, section), warping_constant(calc, section)
    return Twist(section.area, J, C_w, r_o, H)
