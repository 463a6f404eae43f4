"""The area and the strengths of a bar, stated once in its working."""

from tirant.plugin import Calculation, stage
from tirant_materials.made_of import modulus, strength, thinnest_band
from tirant_materials.prism import Prism
from tirant_materials.sections import section_area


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
    return strength(calc, bar, "f_u", bar.section.thickness)


@stage()
def elastic_modulus(bar: Prism, calc: Calculation) -> float:
    """Material."""
    return modulus(calc, bar)
