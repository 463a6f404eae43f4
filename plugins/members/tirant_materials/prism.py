"""A bar without its holes and its ends: all that its weight and its movement depend on."""

from tirant.plugin import (
    FLAG,
    LENGTH,
    TEMPERATURE_CHANGE,
    Field,
    LoadedMember,
    Quantity,
    field,
    record,
    signed,
)
from tirant_materials.made_of import MadeOf
from tirant_materials.section_reader import SECTION
from tirant_materials.sections import Section

SPAN = Quantity(LENGTH, usual=(20, 5e6))


@record
class Prism(MadeOf, LoadedMember):
    """A length of one section and one material, and how its supports hold it."""

    section: Field[Section] = field(SECTION, "Cross-section")
    cold_formed: Field[bool | None] = field(
        FLAG, "The hollow section is cold-formed; if not, it is hot-finished", default=None
    )
    length: Field[float | None] = field(SPAN, "Length", default=None)
    elongation_limit: Field[float | None] = field(
        LENGTH, "Limit on the elongation in service", default=None
    )
    temperature_change: Field[float | None] = field(
        signed(TEMPERATURE_CHANGE), "Change of temperature, warming positive", default=None
    )
    restrained: Field[bool] = field(FLAG, "The supports prevent thermal movement", default=False)
    support_give: Field[float | None] = field(
        Quantity(LENGTH, least=0), "Movement that the supports allow", default=None
    )
    hanging: Field[bool] = field(FLAG, "The bar hangs, and carries its own weight", default=False)
