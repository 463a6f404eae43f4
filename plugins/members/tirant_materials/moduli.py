"""Section moduli. They are those of the whole section, whose pieces bend one by one."""

from tirant.plugin import (
    Calculation,
    Incomplete,
    Inertia,
    Length,
    Message,
    Ratio,
    SectionModulus,
    formula,
)
from tirant_materials.centroids import FILLET_AREA, FILLET_ARM
from tirant_materials.outlines import corner_radii, hollow_section, rolled_I
from tirant_materials.sections import Section, known_moment, tube_inertia

_MISFIT = 0.03
"""How far a second moment may be below that of the ideal outline. Sloping flanges are beyond it."""


@formula("W_el")
def elastic_section_modulus(I: Inertia, d: Length) -> SectionModulus:
    """Elastic modulus of the section."""
    return 2 * I / d


@formula("W_el")
def least_section_modulus(I: Inertia, d: Length) -> SectionModulus:
    """Lower bound on the elastic modulus of the section."""
    return I / d


@formula("W_el")
def modulus_of_pieces(n: Ratio, W_1: SectionModulus) -> SectionModulus:
    """Modulus of all the pieces."""
    return n * W_1


@formula("W_pl_y")
def plastic_I_about_y(h: Length, b: Length, t_w: Length, t_f: Length, r: Length) -> SectionModulus:
    """Plastic modulus of the section."""
    h_w = h - 2 * t_f
    fillets = 4 * FILLET_AREA * r**2 * (h_w / 2 - FILLET_ARM * r)
    return b * t_f * (h - t_f) + t_w * h_w**2 / 4 + fillets


@formula("W_pl_z")
def plastic_I_about_z(h: Length, b: Length, t_w: Length, t_f: Length, r: Length) -> SectionModulus:
    """Plastic modulus of the section."""
    fillets = 4 * FILLET_AREA * r**2 * (t_w / 2 + FILLET_ARM * r)
    return t_f * b**2 / 2 + (h - 2 * t_f) * t_w**2 / 4 + fillets


@formula("W_pl")
def plastic_box(h: Length, b: Length, t: Length, r_o: Length, r_i: Length) -> SectionModulus:
    """Plastic modulus of the section."""

    def solid(depth: float, width: float, r: float) -> float:
        return width * depth**2 / 4 - 4 * FILLET_AREA * r**2 * (depth / 2 - FILLET_ARM * r)

    return solid(h, b, r_o) - solid(h - 2 * t, b - 2 * t, r_i)


@formula("W_pl")
def plastic_tube(d: Length, t: Length) -> SectionModulus:
    """Plastic modulus of the section."""
    return (d**3 - (d - 2 * t) ** 3) / 6


def section_modulus(calc: Calculation, section: Section, axis: str, plastic: bool = False) -> float:
    """W_el about `y` or `z`; or W_pl, of one I or one hollow section that `fits_outline`."""
    s = section
    if plastic:
        return _plastic(calc, s, axis)
    if s.shape in ("other", "plates", "tee") or not s.h:
        raise Incomplete(Message("Bending of this section is not covered: it has no modulus."))
    symbol = f"W_el_{axis}" + ("" if s.pieces == 1 else "_1")
    if s.shape == "angle":
        one = calc(least_section_modulus.giving(symbol), known_moment(calc, s, "v"), s.h)
    elif s.shape == "channel" and axis == "z":
        one = calc(least_section_modulus.giving(symbol), known_moment(calc, s, axis), s.b)
    else:
        depth = s.h if axis == "y" else s.t_w if s.shape == "plate" else s.b or s.h
        one = calc(elastic_section_modulus.giving(symbol), known_moment(calc, s, axis), depth)
    return one if s.pieces == 1 else calc(modulus_of_pieces.giving(f"W_el_{axis}"), s.pieces, one)


def fits_outline(section: Section) -> bool:
    """Whether the formulas of an I with parallel flanges, or of a hollow section, describe it."""
    s = section
    if s.shape == "tube":
        return True
    if s.I_y is None or s.I_z is None or not (s.h and s.t_w):
        return False
    if s.shape == "I":
        _, I_y, I_z = rolled_I(s.h, s.b, s.t_w, s.t_f, s.r)
    elif s.shape == "box":
        ideal = hollow_section(s.h, s.b, s.t_w, cold_formed=s.cold_formed)
        I_y, I_z = ideal.I_y or 0.0, ideal.I_z or 0.0
    elif s.shape == "pipe":
        I_y = I_z = tube_inertia(s.h, s.t_w)
    else:
        return False
    return bool((s.I_y >= (1 - _MISFIT) * I_y) & (s.I_z >= (1 - _MISFIT) * I_z))


def _plastic(calc: Calculation, s: Section, axis: str) -> float:
    if s.shape == "I":
        about = plastic_I_about_y if axis == "y" else plastic_I_about_z
        return calc(about, s.h, s.b, s.t_w, s.t_f, s.r)
    if s.shape == "box":
        h, b = (s.h, s.b) if axis == "y" else (s.b, s.h)
        radii = corner_radii(s.t_w, cold_formed=s.cold_formed)
        return calc(plastic_box.giving(f"W_pl_{axis}"), h, b, s.t_w, *radii)
    return calc(plastic_tube.giving(f"W_pl_{axis}"), s.h, s.t_w)
