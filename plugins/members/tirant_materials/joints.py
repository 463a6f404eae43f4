"""The bolted end of a bar, and whether it fits on the section."""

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
from tirant_materials.gussets import DISTANCE, Gusset
from tirant_materials.holes import DIAMETER, flat_width, normal_hole, part_thickness
from tirant_materials.parts import (
    HOLLOW,
    LEG,
    PART,
    at_most,
    leg_problems,
    more_than,
    part_problems,
)
from tirant_materials.sections import THICKNESS, Section
from tirant_materials.threads import BOLT_CLASS, THREAD, Thread

PRELOADED_CLASSES = ("8.8", "10.9")

_OVERSIZES = ((14, 3), (22, 4), (24, 6), (64, 8))
_LONGEST_SLOT = 2.5


@record
class Slot(Record):
    """Slotted holes, as wide as a normal hole."""

    length: Field[float] = field(DIAMETER, "Overall length of the slots")
    along: Field[bool | None] = field(FLAG, "The slots run with the force", default=None)


@record
class Bolts(Record):
    """A rectangular group of bolts at the end of the bar."""

    size: Field[Thread] = field(THREAD, "Bolt size")
    class_: Field[str | None] = field(BOLT_CLASS, "Bolt class", default=None, specialised=True)
    count: Field[int] = field(Count(most=1000), "Bolts in one line along the force")
    lines: Field[int] = field(Count(most=1000), "Number of lines", default=1)
    p1: Field[float | None] = field(
        DISTANCE, "Pitch along the force", default=None, specialised=True
    )
    p2: Field[float | None] = field(
        DISTANCE, "Spacing between lines", default=None, specialised=True
    )
    e1: Field[float | None] = field(DISTANCE, "End distance", default=None, specialised=True)
    e2: Field[float | None] = field(DISTANCE, "Edge distance", default=None, specialised=True)
    d0: Field[float | None] = field(
        DIAMETER, "Hole diameter; by default a normal hole", default=None
    )
    leg: Field[str | None] = field(LEG, "Bolted leg of an unequal angle", default=None)
    part: Field[str | None] = field(
        PART,
        "Bolted part of an I, a channel or a tee; by default the web",
        default=None,
        weakens=True,
    )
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
    slot: Field[Slot | None] = field(Nested(Slot), "Slotted holes", default=None, weakens=True)
    packing: Field[float | None] = field(
        Quantity(LENGTH, least=0, usual=(0.3, 200)),
        "Total thickness of the packings",
        default=None,
        weakens=True,
    )
    countersunk: Field[float | None] = field(
        THICKNESS, "Depth of the countersink in the member", default=None, weakens=True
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
        if self.part == "flange":
            return section.t_f
        # A bolt through a hollow section pierces two walls, or one and a slotted plate.
        return 0.0 if section.shape in HOLLOW else part_thickness(section)

    def flanges(self, section: Section) -> int:
        """The number of parts of one piece that each have this group of bolts."""
        return 2 if self.part == "flange" and section.shape != "tee" else 1

    @property
    def play(self) -> tuple[float, float]:
        """How much longer than a round hole a slot is: along the force, and across it."""
        if self.slot is None:
            return 0.0, 0.0
        s = self.slot.length - self.d_0
        return (s, 0.0) if self.slot.along else (0.0, s)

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
        if faults := list(self._slot_problems()):
            yield from faults
        else:
            yield from self._layout_problems()
        if self.category != "A":
            yield from self._slip_problems()

    def _slot_problems(self) -> Iterator[Problem]:
        if self.slot is None:
            return
        longest = _LONGEST_SLOT * self.size.d
        if self.countersunk is not None:
            cause = Message("A countersunk bolt needs a round hole.")
            yield Problem("countersunk", cause, Message("Keep either it or slot."))
        elif self.oversized:
            cause = Message("A slot is as wide as a normal hole.")
            yield Problem("d0", cause, at_most(normal_hole(self.size)))
        elif self.slot.length <= self.d_0:
            cause = Message("The slot is no longer than it is wide.")
            yield Problem("slot.length", cause, more_than(self.d_0))
        elif self.slot.length > longest + 1e-6:
            cause = Message("The slot is longer than 2.5 diameters of its bolt.")
            yield Problem("slot.length", cause, at_most(longest))

    def _layout_problems(self) -> Iterator[Problem]:
        along, across = (self.d_0 + s for s in self.play)
        edges = [("e1", self.e1, along), ("e2", self.e2, across)]
        if gusset := self.gusset:
            edges += [("gusset.e1", gusset.e1, along), ("gusset.e2", gusset.e2, across)]
        for name, distance, hole in edges:
            if distance is not None and distance <= hole / 2:
                yield Problem(name, Message("The holes cross an edge."), more_than(hole / 2))
        pitches = (("p1", self.p1, self.count, along), ("p2", self.p2, self.lines, across))
        for name, pitch, number, hole in pitches:
            if pitch is not None and number > 1 and pitch <= hole:
                yield Problem(name, Message("The holes overlap."), more_than(hole))
        if gusset and gusset.width is not None:
            holed = (self.lines - 1) * (across if self.p2 is None else self.p2) + across
            if gusset.width <= holed:
                yield Problem("gusset.width", Message("The holes cross an edge."), more_than(holed))

    def _slip_problems(self) -> Iterator[Problem]:
        cause = Message("Category {category} resists by friction.", category=self.category)
        if self.friction is None:
            yield Problem("friction", cause, Message("Give the slip factor."))
        if self.class_ not in PRELOADED_CLASSES:
            yield Problem("class", cause, Message("Use one of: {names}.", names=PRELOADED_CLASSES))


def bolt_problems(bolts: Bolts, section: Section, *, both_legs: bool) -> Iterator[Problem]:
    """Bolts that do not fit on the section."""
    faults = list(part_problems("bolts", bolts.part, section))
    if not both_legs:
        faults += leg_problems("bolts", bolts.leg, section)
    if faults:
        yield from faults
        return
    if (bolts.shear_planes or 0) > 2 * section.pieces:
        cause = Message("One piece has two faces, so it gives at most two shear planes.")
        remedy = Message("Give at most {most}.", most=2 * section.pieces)
        yield Problem("bolts.shear_planes", cause, remedy)
    t, d_0 = bolts.pierced(section), bolts.d_0 + bolts.play[1]
    if not t > 0:
        cause = Message("The thickness that the holes pierce is not known.")
        yield Problem("bolts.thickness", cause, Message("Give it."))
        return
    if bolts.countersunk is not None and bolts.countersunk > t:
        cause = Message("The countersink is deeper than the ply.")
        yield Problem("bolts.countersunk", cause, at_most(t))
    width = flat_width(section, leg=None if both_legs else bolts.leg or "long")
    if bolts.part == "flange":
        width = section.b
    elif bolts.part is None and bolts.thickness is not None and section.shape in ("channel", "I"):
        width = section.h + 2 * section.b
    pitch = d_0 if bolts.p2 is None or both_legs else bolts.p2
    # Without e2, or on a web, the narrowest possible edge strip is assumed.
    on_a_web = section.shape in ("channel", "I") and bolts.part != "flange"
    e_2 = d_0 / 2 if bolts.e2 is None or on_a_web else bolts.e2
    if e_2 + (bolts.lines - 1) * pitch + d_0 / 2 >= width or bolts.lines * d_0 * t >= section.area:
        cause = Message("The holes do not fit across {section}.", section=section.described)
        yield Problem("bolts", cause, Message("Check size, lines, e2 and p2."))
