"""The area and the strengths of a bar, stated once in its working."""

from typing import TYPE_CHECKING

from tirant.plugin import Calculation, stage
from tirant_materials.made_of import modulus, strength
from tirant_materials.sections import section_area

if TYPE_CHECKING:
    from tirant_materials.bar import Bar


@stage()
def gross_area(bar: "Bar", calc: Calculation) -> float:
    """Section."""
    return section_area(calc, bar.section)


@stage()
def yield_strength(bar: "Bar", calc: Calculation) -> float:
    """Material."""
    return strength(calc, bar, "f_y", bar.section.thickness)


@stage()
def tensile_strength(bar: "Bar", calc: Calculation) -> float:
    """Material."""
    return strength(calc, bar, "f_u", bar.section.thickness)


@stage()
def elastic_modulus(bar: "Bar", calc: Calculation) -> float:
    """Material."""
    return modulus(calc, bar)
