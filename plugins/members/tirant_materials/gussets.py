"""The plate that a bar is bolted or welded to."""

from tirant.plugin import LENGTH, Choice, Field, Quantity, Record, field, record
from tirant_materials.materials import MATERIAL, Material
from tirant_materials.sections import SIDE, THICKNESS

DISTANCE = Quantity(LENGTH, usual=(2, 2000))


@record
class GussetPlate(Record):
    """The plate that the bar is welded to."""

    thickness: Field[float] = field(THICKNESS, "Thickness of the gusset")
    material: Field[Material | None] = field(MATERIAL, "By default the member's", default=None)
    width: Field[float | None] = field(
        SIDE,
        "Twice the distance from the bar's axis to the nearer edge, across the bar's tip",
        default=None,
        weakens=True,
    )
    length: Field[float | None] = field(
        Quantity(LENGTH, least=0, usual=(2, 2000)),
        "Free length from the bar's tip to the supported edge",
        default=None,
    )
    support: Field[str] = field(
        Choice("one-edge", "two-edges"), "Edges that are welded to the frame", default="one-edge"
    )


@record
class Gusset(GussetPlate):
    """The plate that the bar is bolted to."""

    e1: Field[float | None] = field(DISTANCE, "End distance; by default the member's", default=None)
    e2: Field[float | None] = field(
        DISTANCE, "Edge distance; by default the member's", default=None
    )
