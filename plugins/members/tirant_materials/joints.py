"""The end joint of a bar, and whether it fits on the section."""

from collections.abc import Iterator

from tirant.plugin import (
    FLAG,
    LENGTH,
    Choice,
    Count,
    Field,
    Message,
    Nested,
    Problem,
    Quantity,
    Record,
    field,
    record,
)
from tirant_materials.holes import DIAMETER, flat_width, normal_hole, part_thickness
from tirant_materials.materials import MATERIAL, Material
from tirant_materials.sections import THICKNESS, Section
from tirant_materials.threads import BOLT_CLASS, THREAD, Thread

LEG = Choice("long", "short")
PRELOADED_CLASSES = ("8.8", "10.9")

_DISTANCE = Quantity(LENGTH, usual=(2, 2000))
_OVERSIZES = ((14, 3), (22, 4), (24, 6), (64, 8))


@record
class Gusset(Record):
    """The plate that the bar is bolted to."""

    thickness: Field[float] = field(THICKNESS, "Thickness of the gusset")
    material: Field[Material | None] = field(MATERIAL, "By default the member's", default=None)
    e1: Field[float | None] = field(
        _DISTANCE, "End distance; by default the member's", default=None
    )
    e2: Field[float | None] = field(
        _DISTANCE, "Edge distance; by default the member's", default=None
    )


@record
class Bolts(Record):
    """A rectangular group of bolts at the end of the bar."""

    size: Field[Thread] = field(THREAD, "Bolt size")
    class_: Field[str | None] = field(BOLT_CLASS, "Bolt class", default=None, specialised=True)
    count: Field[int] = field(Count(most=1000), "Bolts in one line along the force")
    lines: Field[int] = field(Count(most=1000), "Number of lines", default=1)
    p1: Field[float | None] = field(
        _DISTANCE, "Pitch along the force", default=None, specialised=True
    )
    p2: Field[float | None] = field(
        _DISTANCE, "Spacing between lines", default=None, specialised=True
    )
    e1: Field[float | None] = field(_DISTANCE, "End distance", default=None, specialised=True)
    e2: Field[float | None] = field(_DISTANCE, "Edge distance", default=None, specialised=True)
    d0: Field[float | None] = field(
        DIAMETER, "Hole diameter; by default a normal hole", default=None
    )
    leg: Field[str | None] = field(LEG, "Bolted leg of an unequal angle", default=None)
    thickness: Field[float | None] = field(
        THICKNESS,
        "Thickness of the bolted part; by default the plate, the leg or the web",
        default=None,
    )
    shear_planes: Field[int | None] = field(
        Count(most=20),
        "Shear planes; by default the number of pieces, at most 2",
        default=None,
        specialised=True,
    )
    threaded: Field[bool] = field(
        FLAG, "The thread is in the shear plane", default=True, specialised=True
    )
    category: Field[str] = field(
        Choice("A", "B", "C"),
        "A bearing; B no slip in service; C no slip at all",
        default="A",
        specialised=True,
    )
    friction: Field[float | None] = field(
        Quantity(most=1, usual=(0.1, 0.7)), "Slip factor", default=None, specialised=True
    )
    exposed: Field[bool] = field(
        FLAG, "The joint is exposed to the weather", default=False, specialised=True
    )
    gusset: Field[Gusset | None] = field(
        Nested(Gusset), "The gusset", default=None, specialised=True
    )

    @property
    def d_0(self) -> float:
        """The diameter of the holes."""
        return normal_hole(self.size) if self.d0 is None else self.d0

    @property
    def oversized(self) -> bool:
        """Whether the holes are larger than normal ones."""
        return bool(self.d_0 > normal_hole(self.size) + 1e-6)

    def pierced(self, section: Section) -> float:
        """The thickness of the bolted part of one piece; zero if it is not known."""
        if self.thickness is not None:
            return self.thickness
        # A bolt through a hollow section pierces two walls, or one and a slotted plate.
        return 0.0 if section.shape in ("tube", "box", "pipe") else part_thickness(section)

    def problems(self) -> Iterator[Problem]:
        d, d_0 = self.size.d, self.d_0
        largest = d + next(extra for up_to, extra in _OVERSIZES if d <= up_to)
        if d_0 < d or d_0 > largest + 1e-6:
            yield Problem(
                "d0",
                Message(
                    "A hole of {d_0} does not suit an {size} bolt.",
                    d_0=LENGTH.of(d_0),
                    size=str(self.size),
                ),
                Message(
                    "It must be from {least} to {most}.",
                    least=LENGTH.of(d),
                    most=LENGTH.of(largest),
                ),
            )
        distances = {"e1": self.e1, "e2": self.e2}
        if self.gusset:
            distances |= {"gusset.e1": self.gusset.e1, "gusset.e2": self.gusset.e2}
        for name, distance in distances.items():
            if distance is not None and distance <= d_0 / 2:
                yield Problem(name, Message("The holes cross an edge."), _more_than(d_0 / 2))
        for name, pitch, number in (("p1", self.p1, self.count), ("p2", self.p2, self.lines)):
            if pitch is not None and number > 1 and pitch <= d_0:
                yield Problem(name, Message("The holes overlap."), _more_than(d_0))
        if self.category != "A":
            yield from self._slip_problems()

    def _slip_problems(self) -> Iterator[Problem]:
        cause = Message("Category {category} resists by friction.", category=self.category)
        if self.friction is None:
            yield Problem("friction", cause, Message("Give the slip factor."))
        if self.class_ not in PRELOADED_CLASSES:
            yield Problem("class", cause, Message("Use one of: {names}.", names=PRELOADED_CLASSES))


@record
class Weld(Record):
    """An angle welded by one leg."""

    leg: Field[str | None] = field(LEG, "Welded leg of an unequal angle", default=None)


def bolt_problems(bolts: Bolts, section: Section, *, both_legs: bool) -> Iterator[Problem]:
    """Bolts that do not fit on the section."""
    if not both_legs and (faults := list(leg_problems("bolts", bolts.leg, section))):
        yield from faults
        return
    if (bolts.shear_planes or 0) > 2 * section.pieces:
        cause = Message("One piece has two faces, so it gives at most two shear planes.")
        remedy = Message("Give at most {most}.", most=2 * section.pieces)
        yield Problem("bolts.shear_planes", cause, remedy)
    t, d_0 = bolts.pierced(section), bolts.d_0
    if not t > 0:
        cause = Message("The thickness that the holes pierce is not known.")
        yield Problem("bolts.thickness", cause, Message("Give it."))
        return
    width = flat_width(section, leg=None if both_legs else bolts.leg or "long")
    if bolts.thickness is not None and section.shape in ("channel", "I"):
        width = section.h + 2 * section.b
    pitch = d_0 if bolts.p2 is None or both_legs else bolts.p2
    # Without e2, or on a web, the narrowest possible edge strip is assumed.
    e_2 = d_0 / 2 if bolts.e2 is None or section.shape in ("channel", "I") else bolts.e2
    if e_2 + (bolts.lines - 1) * pitch + d_0 / 2 >= width or bolts.lines * d_0 * t >= section.area:
        cause = Message("The holes do not fit across {section}.", section=section.described)
        yield Problem("bolts", cause, Message("Check size, lines, e2 and p2."))


def leg_problems(name: str, leg: str | None, section: Section) -> Iterator[Problem]:
    """An unequal angle must say which leg is held, and only an angle has legs."""
    if section.shape != "angle":
        if leg is not None:
            yield Problem(f"{name}.leg", Message("Only an angle has legs."), Message("Remove it."))
    elif leg is None and section.h != section.b:
        cause = Message("The angle is unequal, so the leg that is held matters.")
        yield Problem(f"{name}.leg", cause, Message('Give leg = "long" or "short".'))


def _more_than(least: float) -> Message:
    return Message("It must be more than {least}.", least=LENGTH.of(least))
