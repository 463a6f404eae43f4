"""A bar without its holes and its ends: all that its weight and its movement depend on."""

from tirant.plugin import (
    FLAG,
    LENGTH,
    Field,
    LoadedMember,
    Quantity,
    field,
    record,
    signed,
)
from tirant_materials.made_of import MadeOf
from tirant_materials.section_reader import SECTION
from tirant_materials.sections import NO_SECTION, Section
from tirant_materials.temperatures import WARMING

SPAN = Quantity(LENGTH, usual=(20, 5e6))


@record
class Prism(MadeOf, LoadedMember):
    """A length of one section and one material, and how its supports hold it."""

    section: Field[Section] = field(SECTION, "Cross-section", default=NO_SECTION)
    cold_formed: Field[bool | None] = field(
        FLAG, "The hollow section is cold-formed; if not, it is hot-finished", default=None
    )
    length: Field[float | None] = field(SPAN, "Length", default=None)
    elongation_limit: Field[float | None] = field(
        LENGTH, "Limit on the elongation in service", default=None
    )
    measured_elongation: Field[float | None] = field(
        signed(LENGTH), "Elongation measured under the service force, which gives E", default=None
    )
    temperature_change: Field[float | None] = field(
        WARMING, "Change of temperature, warming positive", default=None
    )
    restrained: Field[bool] = field(FLAG, "The supports prevent thermal movement", default=False)
    support_give: Field[float | None] = field(
        Quantity(LENGTH, least=0), "Movement that the supports allow", default=None
    )
    hanging: Field[bool] = field(FLAG, "The bar hangs, and carries its own weight", default=False)

    @property
    def has_section(self) -> bool:
        """Whether the section is given. Without it there are values, and never a pass."""
        return self.section is not NO_SECTION

    @property
    def makes_actions(self) -> bool:
        """Whether its weight or its thermal force, which grow with its area, join the loads."""
        return self.hanging or (self.restrained and self.temperature_change is not None)
