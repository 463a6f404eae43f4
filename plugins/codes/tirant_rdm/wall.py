"""The `wall` member."""

from collections.abc import Iterator

from tirant.plugin import (
    LENGTH,
    STRESS,
    Count,
    Field,
    Many,
    Member,
    Message,
    Nested,
    Problem,
    Quantity,
    Record,
    Several,
    field,
    record,
)
from tirant_rdm.fields import Limited

_THICKNESS = Quantity(LENGTH, usual=(20, 20_000))
_HEIGHT = Quantity(LENGTH, usual=(20, 5e6))


@record
class Course(Record):
    """A stretch of wall of one thickness."""

    thickness: Field[float] = field(_THICKNESS, "Thickness")
    height: Field[float] = field(_HEIGHT, "Height")


@record
class Floor(Record):
    """A floor or a roof that bears on the wall."""

    load: Field[float] = field(Quantity(STRESS, usual=(5e-5, 0.2)), "Service load per unit area")
    width: Field[float | None] = field(
        _HEIGHT, "Width of floor that the wall carries", default=None
    )
    span: Field[float | None] = field(
        _HEIGHT, "Span to the next support, half of which the wall carries", default=None
    )
    on: Field[int | None] = field(
        Count(), "Course on whose top it bears, from 1 at the top", default=None
    )

    def problems(self) -> Iterator[Problem]:
        if (self.width is None) == (self.span is None):
            cause = Message("The share of the floor must be given once.")
            yield Problem("width", cause, Message("Give either width or span."))


@record
class Wall(Limited, Member):
    """A long wall, loaded along its middle plane."""

    height: Field[float | None] = field(_HEIGHT, "Height of a uniform wall", default=None)
    thickness: Field[float | None] = field(_THICKNESS, "Its thickness", default=None)
    courses: Several[Course] = field(
        Many(Nested(Course)), "Courses of a stepped wall, from the top", default=()
    )
    floors: Several[Floor] = field(
        Many(Nested(Floor), least=0), "Floors carried", default=(), weakens=True
    )
    crushing_strength: Field[float | None] = field(
        Quantity(STRESS, usual=(0.5, 300)), "Crushing strength", default=None, weakens=True
    )
    safety_factor: Field[float | None] = field(
        Quantity(least=1, most=50), "Crushing strength over admissible stress", default=None
    )

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        if self.height is not None and self.courses:
            cause = Message("The height of the wall must be given once.")
            yield Problem("height", cause, Message("Give either height or courses."))
        elif self.courses and self.thickness is not None:
            cause = Message("Each course has its own thickness.")
            yield Problem("thickness", cause, Message("Remove it."))
        elif self.floors and not self.courses and self.thickness is None:
            cause = Message("The stress from the floors depends on the thickness.")
            yield Problem("thickness", cause, Message("Give it."))
        if self.safety_factor is not None and self.crushing_strength is None:
            cause = Message("This factor divides the crushing strength.")
            yield Problem("safety_factor", cause, Message("Give crushing_strength too."))
        last = max(len(self.courses), 1)
        for position, floor in enumerate(self.floors):
            if floor.on is not None and floor.on > last:
                cause = Message("The wall has no course {n}.", n=floor.on)
                remedy = Message("It must be from {least} to {most}.", least=1, most=last)
                yield Problem(("floors", position, "on"), cause, remedy)
