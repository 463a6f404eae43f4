"""The pinned end of a bar: a solid pin through one lug, between the two cheeks of a fork."""

from collections.abc import Iterator

from tirant.plugin import (
    FLAG,
    LENGTH,
    Field,
    Message,
    Nested,
    Problem,
    Quantity,
    Record,
    field,
    record,
)
from tirant_materials.gussets import DISTANCE
from tirant_materials.holes import DIAMETER
from tirant_materials.made_of import STRENGTH, MadeOf
from tirant_materials.materials import MATERIAL, Material
from tirant_materials.parts import more_than
from tirant_materials.sections import THICKNESS
from tirant_materials.threads import BOLT_CLASS


@record
class PinPlate(Record):
    """The lug, or one cheek of the fork."""

    thickness: Field[float] = field(THICKNESS, "Thickness of one plate")
    e1: Field[float | None] = field(
        DISTANCE, "From the centre of the hole to the end", default=None
    )
    e2: Field[float | None] = field(
        DISTANCE, "From the centre of the hole to the nearer side", default=None
    )
    material: Field[Material | None] = field(MATERIAL, "By default the member's", default=None)


@record
class Pin(Record):
    """A solid pin through a lug, between the two cheeks of a fork."""

    diameter: Field[float] = field(DIAMETER, "Diameter of the pin")
    d0: Field[float] = field(DIAMETER, "Diameter of the holes")
    gap: Field[float] = field(
        Quantity(LENGTH, least=0, usual=(0.1, 100)), "Gap on each side of the lug"
    )
    replaceable: Field[bool] = field(FLAG, "The pin must come out undamaged", default=False)
    material: Field[Material | None] = field(MATERIAL, "Steel of the pin", default=None)
    class_: Field[str | None] = field(
        BOLT_CLASS, "Bolt class, in place of the material", default=None
    )
    f_y: Field[float | None] = field(STRENGTH, "Yield strength of the pin", default=None)
    f_u: Field[float | None] = field(STRENGTH, "Tensile strength of the pin", default=None)
    lug: Field[PinPlate] = field(Nested(PinPlate), "The middle plate")
    fork: Field[PinPlate] = field(Nested(PinPlate), "Each of the two outer plates")

    @property
    def steel(self) -> MadeOf:
        """What the pin is made of, unless it has a class."""
        return MadeOf(material=self.material, f_y=self.f_y, f_u=self.f_u)

    def problems(self) -> Iterator[Problem]:
        if self.d0 <= self.diameter:
            yield Problem("d0", Message("The pin does not fit its hole."), more_than(self.diameter))
        for name, plate in (("lug", self.lug), ("fork", self.fork)):
            for key, distance in (("e1", plate.e1), ("e2", plate.e2)):
                if distance is not None and distance <= self.d0 / 2:
                    cause = Message("The holes cross an edge.")
                    yield Problem(f"{name}.{key}", cause, more_than(self.d0 / 2))
        strengths = [self.f_y is not None, self.f_u is not None]
        remedy = Message("Give a material, or a class, or f_y and f_u.")
        if self.class_ is not None and (self.material or any(strengths)):
            yield Problem("class", Message("The steel of the pin is given twice."), remedy)
        elif not (self.class_ or self.material or all(strengths)):
            yield Problem("material", Message("The steel of the pin is not known."), remedy)
        elif self.f_y is not None and self.f_u is not None and self.f_u < self.f_y:
            cause = Message("The tensile strength is below the yield strength.")
            yield Problem("f_u", cause, Message("Check f_y and f_u."))
