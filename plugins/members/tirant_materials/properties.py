"""The area and the strengths of a bar, stated once in its working."""

from tirant.maths import minimum
from tirant.plugin import Calculation, Stress, formula, stage
from tirant_materials.made_of import modulus, strength, thinnest_band
from tirant_materials.prism import Prism
from tirant_materials.sections import section_area

_COLD_FORMED = (("S275N", 370), ("S355N", 470), ("S420", 500), ("S460", 530))
"""The tensile strength of cold-formed hollow sections, in the grades where it is lower."""


@formula("f_u", clause="EN 10219-1", unconfirmed=True)
def cold_formed_strength(f_u: Stress, f_u_max: Stress) -> Stress:
    """Tensile strength of a cold-formed hollow section."""
    return minimum(f_u, f_u_max)


@stage()
def gross_area(bar: Prism, calc: Calculation) -> float:
    """Section."""
    return section_area(calc, bar.section)


@stage()
def yield_strength(bar: Prism, calc: Calculation) -> float:
    """Material."""
    thickness = bar.section.thickness if bar.has_section else thinnest_band(calc, bar)
    return strength(calc, bar, "f_y", thickness)


@stage()
def tensile_strength(bar: Prism, calc: Calculation) -> float:
    """Material."""
    f_u = strength(calc, bar, "f_u", bar.section.thickness)
    if not bar.section.cold_formed or bar.f_u is not None or bar.material is None:
        return f_u
    grade = bar.material.name
    most = next((cap for start, cap in _COLD_FORMED if grade.startswith(start)), None)
    return f_u if most is None or f_u <= most else calc(cold_formed_strength, f_u, most)


@stage()
def elastic_modulus(bar: Prism, calc: Calculation) -> float:
    """Material."""
    return modulus(calc, bar)
