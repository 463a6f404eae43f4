"""A bar without its holes and its ends: all that its weight and its movement depend on."""

from collections.abc import Iterator, Mapping

from tirant.maths import minimum
from tirant.plugin import (
    FLAG,
    LENGTH,
    Field,
    LoadedMember,
    Message,
    Problem,
    Quantity,
    field,
    record,
    signed,
)
from tirant_materials.made_of import MadeOf
from tirant_materials.outlines import corner_radii, hollow_section
from tirant_materials.section_reader import SECTION
from tirant_materials.sections import NO_SECTION, Section
from tirant_materials.temperatures import WARMING

SPAN = Quantity(LENGTH, usual=(20, 5e6))
_THICKEST_FORMED = 40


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

    def implied(self) -> Mapping[str, object]:
        s = self.section
        if not self.cold_formed or s.cold_formed or any(self._forming_problems()):
            return {}
        b = s.b if s.shape == "box" else None
        formed = hollow_section(s.h, b, s.t_w, cold_formed=True, pieces=s.pieces)
        return {"section": formed.changed(designation=s.designation, from_sizes=True)}

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        if self.cold_formed and self.has_section:
            yield from self._forming_problems()

    def _forming_problems(self) -> Iterator[Problem]:
        s = self.section
        if s.shape not in ("box", "pipe") or not s.t_w:
            cause = Message("Only a CHS, an SHS or an RHS may be cold-formed.")
            yield Problem("cold_formed", cause, Message("Remove it."))
        elif s.t_w > _THICKEST_FORMED or (
            s.shape == "box" and 2 * corner_radii(s.t_w, cold_formed=True)[0] > minimum(s.h, s.b)
        ):
            cause = Message("A wall of {t} is too thick to be cold-formed.", t=LENGTH.of(s.t_w))
            yield Problem("cold_formed", cause, Message("Remove it."))

    @property
    def has_section(self) -> bool:
        """Whether the section is given. Without it there are values, and never a pass."""
        return self.section is not NO_SECTION

    @property
    def makes_actions(self) -> bool:
        """Whether its weight or its thermal force, which grow with its area, join the loads."""
        return self.hanging or (self.restrained and self.temperature_change is not None)
