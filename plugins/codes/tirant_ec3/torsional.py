"""Torsional and flexural-torsional buckling, EN 1993-1-1 6.3.1.4."""

from collections.abc import Sequence
from typing import Protocol

from tirant.maths import maximum, pi, sqrt
from tirant.plugin import (
    FORCE,
    LENGTH,
    ULS,
    Area,
    Calculation,
    Dimension,
    Force,
    Incomplete,
    Inertia,
    Length,
    Message,
    Ratio,
    Stress,
    Warping,
    check,
    formula,
)
from tirant_ec3.battens import battened_pair
from tirant_ec3.compression import buckling_resistance, is_strut, verify_strut
from tirant_ec3.curves import curve_about, reduction_on
from tirant_ec3.parameters import gamma_M1, shear_modulus
from tirant_ec3.section_class import compressed_area
from tirant_ec3.steel import section_constant, steel_modulus, steel_yield
from tirant_materials import (
    AS_GIVEN,
    Bar,
    critical_force,
    gross_area,
    principal_moments,
    shear_centre,
    slenderness_of_force,
    torsion_constant,
    warping_constant,
)

_CLAUSE = "EN 1993-1-1 6.3.1.4"
_OPEN = ("I", "channel", "angle", "tee", "other")
_NEWTON_STEPS = 30


class _States(Protocol):
    def given(
        self, symbol: str, value: float, unit: Dimension, title: Message, source: Message, /
    ) -> float: ...


@formula("i_0")
def polar_radius(I_y: Inertia, I_z: Inertia, A: Area, offsets: Sequence[Length]) -> Length:
    """Polar radius of gyration about the shear centre."""
    return sqrt(sum((offset**2 for offset in offsets), (I_y + I_z) / A))


@formula("N_cr_T")
def torsional_force(
    G: Stress, I_t: Inertia, E: Stress, I_w: Warping, L_T: Length, i_0: Length
) -> Force:
    """Elastic critical force in torsion."""
    return (G * I_t + pi**2 * E * I_w / L_T**2) / i_0**2


@formula("N_cr_T")
def unwarped_force(G: Stress, I_t: Inertia, i_0: Length) -> Force:
    """Elastic critical force in torsion."""
    return G * I_t / i_0**2


@formula("N_cr_T")
def force_of_pieces(n: Ratio, N_cr_T_1: Force) -> Force:
    """The same, for all the pieces."""
    return n * N_cr_T_1


@formula("beta_T")
def coupling(offset: Length, i_0: Length) -> Ratio:
    """Coupling of flexure and torsion."""
    return 1 - offset**2 / i_0**2


@formula("N_cr_TF")
def coupled_force(N_s: Force, N_cr_T: Force, beta: Ratio) -> Force:
    """Elastic critical force in flexure and torsion."""
    return (N_s + N_cr_T - sqrt((N_s + N_cr_T) ** 2 - 4 * beta * N_s * N_cr_T)) / (2 * beta)


@check("ec3.torsional-buckling", Bar, clause=_CLAUSE, reads=("A_eff",))
def torsional_buckling(bar: Bar, calc: Calculation) -> None:
    """Torsional and flexural-torsional buckling."""
    s = bar.section
    if s.shape not in _OPEN or bar.braced or not bar.has_section or not is_strut(bar, calc):
        return
    if s.shape in ("tee", "other") and s.I_t is None:
        calc.not_checked("section.I_t")
        return
    if s.shape == "other" and s.y_0 is None and s.z_0 is None:
        calc.warn(
            Message("The shear centre is taken at the centroid: if it is not, give y_0 or z_0.")
        )
    # `buckling` asks for the lengths that are missing.
    if any(bar.buckling_length_about(axis) is None for axis in "yz") and "chi" not in calc.values:
        return
    f_y, section = steel_yield(bar, calc), compressed_area(bar, calc)
    N_cr_TF = _critical_force(bar, calc)
    slender = calc(slenderness_of_force.giving("lambda_bar_T"), section.area, f_y, N_cr_TF)
    chi = reduction_on(calc, curve_about(bar, calc, "z"), slender, "_T")
    resistance = buckling_resistance.giving("N_b_T_Rd")
    N_b_T_Rd = calc(resistance, chi, section.area, f_y, calc[gamma_M1])
    verify_strut(calc, N_b_T_Rd, section)
    _suggest_restraints(bar, calc, N_b_T_Rd)


def twisting_length(bar: Bar, calc: _States) -> float | None:
    """The length between sections that are held against twist, if any length is known."""
    title = Message("Length between restraints against twist")
    if bar.lateral_length is not None:
        return calc.given("L_T", bar.lateral_length, LENGTH, title, AS_GIVEN)
    lengths = (bar.length, bar.buckling_length_about("y"), bar.buckling_length_about("z"))
    if not (known := [length for length in lengths if length is not None]):
        return None
    source = Message("the longest length, as lateral_length is not given")
    return calc.given("L_T", maximum(*known), LENGTH, title, source)


def _critical_force(bar: Bar, calc: Calculation) -> float:
    s, E, pair = bar.section, steel_modulus(bar, calc), battened_pair(bar, calc)
    if pair is None:
        (I_y, I_z), (y_0, z_0) = principal_moments(calc, s), shear_centre(calc, s)
    else:
        (I_y, I_z, z_0), y_0 = pair, None
    A = gross_area(bar, calc) if pair or s.pieces == 1 else s.area
    i_0 = calc(polar_radius, I_y, I_z, A, [each for each in (y_0, z_0) if each is not None])
    N_cr_T = _torsional_force(bar, calc, E, i_0)

    def flexural(axis: str) -> float:
        I = I_y if axis == "y" else I_z
        if s.shape == "angle" and pair is None:
            axis = "u" if axis == "y" else "v"
        return critical_force(bar, calc, E, axis, I, whole=pair is not None)

    title = Message("Elastic critical force in flexure and torsion")
    if y_0 is not None and z_0 is not None:
        N = _least_root(flexural("y"), flexural("z"), N_cr_T, (y_0 / i_0) ** 2, (z_0 / i_0) ** 2)
        source = Message(
            "least root of i₀²(N − N_y)(N − N_z)(N − N_T) = N²[y₀²(N − N_z) + z₀²(N − N_y)]"
        )
        return calc.given("N_cr_TF", N, FORCE, title, source)
    for axis, offset in (("y", y_0), ("z", z_0)):
        if offset is not None:
            return calc(coupled_force, flexural(axis), N_cr_T, calc(coupling, offset, i_0))
    return calc.given("N_cr_TF", N_cr_T, FORCE, title, Message("the two modes are independent"))


def _torsional_force(bar: Bar, calc: Calculation, E: float, i_0: float) -> float:
    s, G = bar.section, calc[shear_modulus]
    symbol = "N_cr_T" if s.pieces == 1 else "N_cr_T_1"
    I_t = section_constant(bar, calc, torsion_constant)
    if s.I_w is None and s.shape not in ("I", "channel"):
        one = calc(unwarped_force.giving(symbol), G, I_t, i_0)
    elif (L_T := twisting_length(bar, calc)) is None:
        raise Incomplete(Message("Torsional buckling needs length or lateral_length."))
    else:
        I_w = section_constant(bar, calc, warping_constant)
        one = calc(torsional_force.giving(symbol), G, I_t, E, I_w, L_T, i_0)
    return one if s.pieces == 1 else calc(force_of_pieces, s.pieces, one)


def _least_root(N_y: float, N_z: float, N_T: float, y: float, z: float) -> float:
    """Newton's steps from zero rise towards the least root of this cubic, and never pass it."""
    a, b = 1 - y - z, N_y * (1 - z) + N_z * (1 - y) + N_T
    c, d = N_y * N_z + (N_y + N_z) * N_T, N_y * N_z * N_T
    N = 0.0
    for _ in range(_NEWTON_STEPS):
        # At a double root the slope vanishes with the value: rounding must not throw the step.
        slope = maximum((3 * a * N - 2 * b) * N + c, 1e-6 * c)
        N = N + (d - ((a * N - b) * N + c) * N) / slope
    return N


def _suggest_restraints(bar: Bar, calc: Calculation, resistance: float) -> None:
    """A bar that is held sideways at short intervals may be held against twist there too."""
    L_z, L_T = bar.buckling_length_about("z"), calc.values.get("L_T")
    if bar.lateral_length is not None or L_z is None or L_T is None:
        return
    if L_z < L_T and calc.compression(ULS) > resistance:
        calc.warn(
            Message(
                "It is taken to twist over its longest length: "
                "if it is held against twist more closely, give lateral_length."
            )
        )
