"""The welded end of a bar, and whether it suits the section."""

from collections.abc import Iterator

from tirant.maths import sqrt
from tirant.plugin import (
    FLAG,
    LENGTH,
    Choice,
    Field,
    Message,
    Nested,
    Problem,
    Quantity,
    Record,
    field,
    record,
)
from tirant_materials.gussets import DISTANCE, GussetPlate
from tirant_materials.made_of import STRENGTH
from tirant_materials.parts import (
    HOLLOW,
    LEG,
    PART,
    REMOVE,
    at_most,
    leg_problems,
    more_than,
    part_problems,
)
from tirant_materials.sections import THICKNESS, Section

_FILLET = Quantity(LENGTH, usual=(1, 50))
_LENGTHS = ("side", "heel", "toe")
_OF_FILLETS = ("throat", "size", *_LENGTHS, "slot", "walls", "part")
# At this many throats, the reduction for a long joint leaves nothing.
_LONGEST = 900


@record
class Weld(Record):
    """The welded end of the bar: fillets on a gusset, or a butt weld."""

    type: Field[str] = field(
        Choice("fillet", "butt"), "Fillets, or full penetration of the section", default="fillet"
    )
    throat: Field[float | None] = field(
        _FILLET, "Throat of the fillets", default=None, weakens=True
    )
    size: Field[float | None] = field(
        _FILLET, "Leg of the fillets, in place of the throat", default=None, weakens=True
    )
    side: Field[float | None] = field(
        DISTANCE, "Overall length of each weld along the force", default=None, weakens=True
    )
    heel: Field[float | None] = field(
        DISTANCE, "Overall length at the heel of an angle", default=None, weakens=True
    )
    toe: Field[float | None] = field(
        DISTANCE, "Overall length at the toe of an angle", default=None, weakens=True
    )
    end: Field[bool] = field(
        FLAG, "A weld also runs across the end", default=False, specialised=True
    )
    full_size: Field[bool] = field(
        FLAG, "Each weld has its full throat to its ends", default=False, specialised=True
    )
    leg: Field[str | None] = field(LEG, "Welded leg of an unequal angle", default=None)
    part: Field[str | None] = field(PART, "Welded part of an I or a tee", default=None)
    slot: Field[float | None] = field(
        THICKNESS, "Width of the slot in a tube", default=None, weakens=True
    )
    walls: Field[str | None] = field(LEG, "Slotted walls of a rectangular tube", default=None)
    electrode: Field[float | None] = field(
        STRENGTH, "Tensile strength of the filler metal", default=None, specialised=True
    )
    gusset: Field[GussetPlate | None] = field(
        Nested(GussetPlate), "The gusset", default=None, specialised=True
    )

    @property
    def a(self) -> float | None:
        """The throat, whether it or the leg was given."""
        return self.throat if self.size is None else self.size / sqrt(2)

    @property
    def sides(self) -> tuple[float, float] | None:
        """The overall lengths of the welds along the two edges, the heel's first; if given."""
        if self.heel is not None and self.toe is not None:
            return self.heel, self.toe
        return None if self.side is None else (self.side, self.side)

    def width(self, section: Section) -> float:
        """The distance between the side welds, in the plane of the gusset."""
        across_b = self.leg == "short" or self.walls == "long" or self.part == "flange"
        return section.b if across_b else section.h

    def lags(self, section: Section) -> bool:
        """Whether the welds load a plate, a channel or a tube too unevenly for it all to count."""
        if self.side is None or section.shape not in ("plate", "channel", *HOLLOW):
            return False
        return section.shape != "plate" or not (self.end or self.side >= 2 * section.h)

    def problems(self) -> Iterator[Problem]:
        if self.type == "butt":
            stated = [name for name in _OF_FILLETS if getattr(self, name) is not None]
            for name in stated + ["end"] * self.end:
                cause = Message("This describes fillets; a butt weld fills the whole section.")
                yield Problem(name, cause, REMOVE)
        elif self.throat is not None and self.size is not None:
            cause = Message("The size of the fillets is given twice.")
            yield Problem("size", cause, Message("Keep either throat or size."))
        elif self.side is not None and (self.heel is not None or self.toe is not None):
            cause = Message("The length of the side welds is given twice.")
            yield Problem("side", cause, Message("Keep either side, or heel and toe."))
        elif (self.heel is None) != (self.toe is None):
            cause = Message("The lengths at the heel and at the toe go together.")
            yield Problem("toe" if self.toe is None else "heel", cause, Message("Give it."))
        elif self.sides is None and (self.a is not None or self.end):
            cause = Message("Fillets need side welds: an end weld alone is bent about its root.")
            yield Problem("side", cause, Message("Give side, or heel and toe on an angle."))
        elif (a := self.a) is not None:
            for name in _LENGTHS:
                length = getattr(self, name)
                if length is not None and length >= _LONGEST * a:
                    cause = Message("A weld of 900 throats or more is left with no resistance.")
                    yield Problem(name, cause, Message("Shorten it, or thicken the throat."))


def weld_problems(weld: Weld, section: Section) -> Iterator[Problem]:
    """Welds that cannot be made on the section."""
    if weld.type == "butt":
        if weld.leg is not None:
            yield from leg_problems("weld", weld.leg, section)
        return
    faults = list(_shape_problems(weld, section)) or list(_slot_problems(weld, section))
    yield from faults
    if not faults and weld.gusset and weld.gusset.width is not None:
        w = weld.width(section)
        if weld.gusset.width <= w:
            cause = Message("The gusset leaves no room for the welds beside the bar.")
            yield Problem("weld.gusset.width", cause, more_than(w))


def _shape_problems(weld: Weld, section: Section) -> Iterator[Problem]:
    shape = section.shape
    butt = Message('Give type = "butt" if the whole section is welded through.')
    if shape != "angle" and weld.sides is None:
        cause = Message("Without lengths, this describes an angle welded by one leg.")
        yield Problem("weld", cause, Message('Give throat and side, or type = "butt".'))
    elif shape in ("I", "tee") and weld.part is None:
        cause = Message("Fillets on an I or a tee need the part that is welded.")
        yield Problem("weld.part", cause, butt)
    elif shape not in ("plate", "angle", "channel", "I", "tee", *HOLLOW):
        cause = Message("Fillets are not covered on {section}.", section=section.described)
        yield Problem("weld", cause, butt)
    elif shape == "channel" and weld.part == "flange":
        yield Problem("weld.part", Message("A channel is welded by its web."), REMOVE)
    elif shape != "angle" and weld.heel is not None:
        yield Problem("weld.heel", Message("Only an angle has a heel."), Message("Give side."))
    else:
        yield from leg_problems("weld", weld.leg, section)
        yield from part_problems("weld", weld.part, section)


def _slot_problems(weld: Weld, section: Section) -> Iterator[Problem]:
    if weld.walls is not None and section.shape != "box":
        yield Problem("weld.walls", Message("Only a box has long and short walls."), REMOVE)
    elif section.shape not in HOLLOW:
        if weld.slot is not None:
            yield Problem("weld.slot", Message("Only a tube is slotted."), REMOVE)
    elif weld.end:
        yield Problem("weld.end", Message("A slotted tube has no end weld."), REMOVE)
    elif weld.slot is None:
        cause = Message("A tube is welded to a gusset that runs through a slot.")
        yield Problem("weld.slot", cause, Message("Give the width of the slot."))
    elif section.shape == "box" and weld.walls is None and section.h != section.b:
        cause = Message("The box is not square, so the walls that are slotted matter.")
        yield Problem("weld.walls", cause, Message('Give walls = "long" or "short".'))
    elif weld.gusset and weld.slot < weld.gusset.thickness - 1e-6:
        cause = Message("The slot is narrower than the gusset.")
        yield Problem("weld.slot", cause, Message("Widen it, or thin the gusset."))
    else:
        wall = section.b if section.shape == "box" and weld.walls != "long" else section.h
        if weld.slot > wall - 3 * section.t_w:
            cause = Message("The slot is wider than the wall that it is cut in.")
            yield Problem("weld.slot", cause, at_most(wall - 3 * section.t_w))
