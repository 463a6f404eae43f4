"""The `preloaded-joint` and `friction-joint` members."""

from collections.abc import Iterator

from tirant.plugin import (
    AREA,
    FLAG,
    FORCE,
    LENGTH,
    Count,
    Field,
    LoadedMember,
    Loads,
    Message,
    Nested,
    Problem,
    Quantity,
    Record,
    field,
    record,
)
from tirant_bolts.parameters import FRICTION
from tirant_materials import BOLT_CLASS, SECTION, THREAD, MadeOf, Section, Thread, circle_area

_ONE_FIELD_WAYS = ("contact_area", "contact_face", "stiffness_ratio")
_IN_GRIP = Quantity(LENGTH, least=0, usual=(0.5, 5000))


@record
class PreloadedBolts(Record):
    """Like bolts that share a load equally."""

    size: Field[Thread] = field(THREAD, "Bolt size")
    class_: Field[str] = field(BOLT_CLASS, "Bolt class")
    count: Field[int] = field(Count(), "Number of bolts")


@record
class FrictionBolts(Record):
    """Like bolts that clamp a joint. With a size and a class, their preload is checked too."""

    count: Field[int] = field(Count(), "Number of bolts")
    size: Field[Thread | None] = field(THREAD, "Bolt size", default=None)
    class_: Field[str | None] = field(BOLT_CLASS, "Bolt class", default=None)


@record
class TightenedJoint(LoadedMember):
    """A joint whose bolts are tightened to a preload."""

    preload: Field[float | None] = field(
        FORCE, "Least preload that tightening gives each bolt", default=None
    )
    thread_friction: Field[float | None] = field(
        FRICTION, "Friction in the thread; by default the ruleset's", default=None
    )


@record
class PreloadedJoint(MadeOf, TightenedJoint):
    """Bolts that hold parts together against a load along them. The material is the parts'."""

    loads: Field[Loads] = field(
        Nested(Loads), "Loads on the whole joint, positive when they separate", default=Loads()
    )
    bolts: Field[PreloadedBolts] = field(Nested(PreloadedBolts), "The bolts")
    pulsating: Field[bool | None] = field(FLAG, "The load cycles from zero to full", default=None)
    waist: Field[float | None] = field(
        LENGTH, "Diameter of a reduced shank", default=None, weakens=True
    )
    contact_area: Field[float | None] = field(AREA, "Clamped area for each bolt", default=None)
    contact_face: Field[Section | None] = field(
        SECTION, "Clamped face for each bolt, from which its hole is deducted", default=None
    )
    shank_length: Field[float | None] = field(_IN_GRIP, "Plain shank in the grip", default=None)
    thread_length: Field[float | None] = field(_IN_GRIP, "Thread in the grip", default=None)
    stiffness_ratio: Field[float | None] = field(
        Quantity(usual=(0.1, 100)), "Stiffness of the clamped parts over the bolt's", default=None
    )

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        d = self.bolts.size.d
        if self.waist is not None and self.waist >= d:
            remedy = Message("It must be less than {most}.", most=LENGTH.of(d))
            yield Problem("waist", Message("The waist is no thinner than the bolt."), remedy)
        if self.contact_face is not None and self.contact_face.total_area <= circle_area(d):
            cause = Message("The bolt's hole leaves nothing of the face.")
            yield Problem("contact_face", cause, Message("Check the value and its unit."))
        yield from self._stiffness_problems()

    def _stiffness_problems(self) -> Iterator[Problem]:
        lengths = {"shank_length": self.shank_length, "thread_length": self.thread_length}
        given = {name: length for name, length in lengths.items() if length is not None}
        ways = [n for n in _ONE_FIELD_WAYS if getattr(self, n) is not None]
        if len(ways) + bool(given) > 1:
            yield Problem(
                ways[-1],
                Message("The stiffness is given in more than one way."),
                Message("Give one of contact_area, contact_face, stiffness_ratio and the lengths."),
            )
        elif len(given) == 1:
            (missing,) = lengths.keys() - given.keys()
            cause = Message("The stiffness needs both lengths within the grip.")
            yield Problem(missing, cause, Message("Give it, even if it is zero."))
        elif given and sum(given.values()) <= 0:
            cause = Message("The grip has no length.")
            yield Problem("thread_length", cause, Message("Check shank_length and thread_length."))


@record
class FrictionJoint(TightenedJoint):
    """Parts that are clamped, and carry a load across the bolts by friction."""

    loads: Field[Loads] = field(
        Nested(Loads), "Loads across the bolts, in either direction", default=Loads()
    )
    bolts: Field[FrictionBolts] = field(Nested(FrictionBolts), "The bolts")
    friction: Field[float] = field(FRICTION, "Friction between the parts")
    interfaces: Field[int] = field(Count(most=100), "Surfaces that would slip", default=1)
